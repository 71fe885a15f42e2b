"""Antithetic pairs (Hammersley and Morton, 1956): rows 2j and 2j + 1 use u and 1 - u."""

import numpy as np

from variate.designs.design import Design
from variate.numerics.arrays import Floats


def mirror(uniforms: Floats) -> Floats:
    return 1.0 - uniforms


class Antithetic(Design):
    name = "antithetic"

    def points(self, start: int, rows: int) -> Floats:
        odd = start & 1
        firsts = self.dimensions.uniforms(start >> 1, (odd + rows + 1) >> 1)
        both = np.empty((len(firsts), 2 * firsts.shape[1]))
        both[:, 0::2], both[:, 1::2] = firsts, mirror(firsts)
        return both[:, odd : odd + rows]

"""Fisher's distribution of any size: independent binomial counts, kept when their sum is right.

The widest colour is not drawn. It takes what is left, and the row is kept with the chance of that
count over the chance of its mode, which is about 1 / sqrt(colours) of the time at the least.
"""

import math

import numpy as np

from variate.generators.source import ATTEMPTS, Source
from variate.methods.core.cell_heights import Heights
from variate.methods.core.cells import Cells
from variate.methods.core.sampler import Sampler
from variate.methods.urns import splits
from variate.methods.urns.tilting import Tilt
from variate.numerics import portable
from variate.numerics.arrays import Array, Ints
from variate.runtime.budget import checkpoint


class FisherByRejection(Sampler):
    dtype = np.dtype(np.int64)

    def __init__(self, tilt: Tilt, total: int) -> None:
        variances = tilt.variances()
        self._total, self._widest = total, int(np.argmax(variances))
        size, _, p, q = (field[self._widest] for field in tilt)
        # The widest colour is counted from its nearer end, and drawn as nothing.
        self._sign, mean = (1, size * p) if p <= q else (-1, size * q)
        mode = np.floor(mean)
        self._centre = int(mode) if p <= q else int(size) - int(mode)
        counts, means = (mode, (size - int(mode)) * 1.0), (mean, size * max(p, q))
        self._heights = Heights.of(Cells(0, counts, means, mode - mean, variances.max()))
        others = np.where(np.arange(len(variances)) == self._widest, 0, tilt.counts)
        self._others = splits.binomial.bind(others, tilt.p, tilt.q, cost=splits.BINOMIAL_COST)
        attempts = math.sqrt((math.fsum(variances.tolist()) + 0.2) / (variances.max() + 0.2))
        self.row_shape, self.nbytes = others.shape, self._others.nbytes
        self.cost = attempts * (self._others.cost + 60)

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        out, waiting = np.empty((len(rows), *self.row_shape), np.int64), np.arange(len(rows))
        for attempt in range(ATTEMPTS):
            if not waiting.size:
                return out
            checkpoint()
            addresses = rows[waiting], columns[waiting]
            counts = self._others.at(source.child(f"attempt {attempt}"), *addresses)
            taken = np.einsum("ij->i", counts)
            counts[:, self._widest] = rest = self._total - taken
            with np.errstate(all="ignore"):
                height = self._heights.at(self._sign * 1.0 * (rest - self._centre))
            kept = portable.log(source.uniforms(*addresses, 1, attempt)[0]) <= height
            out[waiting[kept]] = counts[kept]
            waiting = waiting[~kept]
        raise RuntimeError("a draw was rejected at every attempt")

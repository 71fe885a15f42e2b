"""A formula in x with the values and the bounds that the interpreter gives it."""

import numpy as np

from variate.formulas.bounds import Bounds
from variate.formulas.function import Function
from variate.formulas.graph import Block
from variate.formulas.program import Program
from variate.generators.philox import Philox


class Evaluated(Function):
    def __init__(self, text):
        super().__init__(text, "x")
        self._program = Program([self.result], lambda node: node is self.argument)

    def __call__(self, x):
        """NaN where the formula is undefined."""
        points = np.asarray(x, float).ravel()
        block, given = Block.run(Philox(b""), 0, len(points)), [points] * len(self._program.given)
        with np.errstate(all="ignore"):
            values = self._program.result(block, given)
        return np.broadcast_to(values, points.shape).reshape(np.shape(x))

    def bounds(self, low, high):
        given = Bounds(np.asarray(low, float), np.asarray(high, float))
        found = self._program.bounds(lambda *_: None, [given] * len(self._program.given))
        return Bounds(*(np.broadcast_to(part, np.shape(low)) for part in found[self.result]))

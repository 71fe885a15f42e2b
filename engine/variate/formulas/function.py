"""A formula as a function of one number, such as a density."""

import numpy as np

from variate.formulas.bounds import Bounds
from variate.formulas.checker import Checker
from variate.formulas.graph import Argument, Block, Node
from variate.formulas.program import Program
from variate.formulas.syntax import parse
from variate.formulas.tokens import FormulaText, Span
from variate.formulas.values import INTEGER, REAL
from variate.generators.philox import Philox
from variate.numerics.arrays import Floats, Numbers

_UNUSED = Philox(b"")


class Function:
    """A formula that draws nothing. Its values and its bounds are the same on every CPU."""

    def __init__(self, text: str, argument: str) -> None:
        """Raises a `Refusal` that gives the position of any mistake."""
        source, checker = FormulaText(text), Checker()
        own = self.argument = checker.variables[argument] = Node(
            Argument(), (), REAL, None, Span(source)
        )
        tree = parse(source)
        result = checker.check(tree)
        if result.length or result.dtype not in (INTEGER, REAL):
            raise tree.span.refusal(f"the formula must give one number, got {result.described()}")
        self.result = checker.real(result)
        self._program = Program([self.result], lambda node: node is own)
        # Roughly the nanoseconds that one value takes.
        self.cost = self._program.cost()
        # How many operations it takes, counting one for each element of a vector.
        self.size = sum(step.width for step in self._program.every_node() if step.operands)

    def __call__(self, x: Numbers) -> Floats:
        """The values at `x`, which are NaN where the formula is undefined."""
        points, program = np.asarray(x, REAL).ravel(), self._program
        out = np.empty(len(points))
        with np.errstate(all="ignore"):
            for first in range(0, len(points), program.block_rows):
                held = slice(first, first + program.block_rows)
                block = Block.run(_UNUSED, 0, len(out[held]))
                out[held] = program.result(block, [points[held]] * len(program.given))
        return out.reshape(np.shape(x))

    def bounds(self, low: Numbers, high: Numbers) -> Bounds:
        """For each interval of the argument, one that holds all the values there."""
        given = Bounds(np.asarray(low, REAL), np.asarray(high, REAL))
        found = self._program.bounds(lambda *_: None, [given] * len(self._program.given))
        shape = np.broadcast(low, high).shape
        return Bounds(*(np.broadcast_to(part, shape) for part in found[self.result]))

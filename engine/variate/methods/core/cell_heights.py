"""log(f(centre + step) / f(mode)) for a pmf given as `Cells`, with one logarithm for each cell.

With x one more than a cell's count at the centre, a step s divides f by Gamma(x + s) / Gamma(x).
Stirling's formula splits the logarithm of that into s log x, which joins the means in one `slope`
for all cells, and a `bend` in which nothing cancels.
"""

from typing import NamedTuple

import numpy as np

from variate.methods.core.cells import Cells
from variate.numerics.arrays import Broadcast, Numbers
from variate.numerics.coefficients import LOG, STIRLING
from variate.numerics.elementary import EXPONENT_BIAS, log, log1p, split_exponent
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.jit.intrinsics import fma, polynomial
from variate.numerics.special import stirling_error

DIRECTIONS = (1.0, -1.0, -1.0, 1.0)
# A cell this full bends nothing, so it stands in for one that a distribution does not have.
ABSENT = 2.0**200
# Stands in for log 0: exp of it is 0, and 0 times it is still a number.
_LOG_NOTHING = -1e4
_LN2 = 0.6931471805599453


@inline
def log_less_linear(ratio: float, t: float) -> float:
    """log(ratio) - t for ratio = 1 + t: `log1pmx` with one polynomial, since both are known."""
    m, raised = split_exponent(ratio)
    power = raised - EXPONENT_BIAS
    f = t if power == 0.0 else m - 1.0
    s = f / (2.0 + f)
    return fma(s, fma(s * s, polynomial(s * s, LOG), -f), fma(power, _LN2, f - t))


@inline
def bend(step: float, x: float) -> float:
    """log Gamma(x + step) less its part that is linear in the step. Infinite below a count of 0."""
    moved = x + step
    per_both = 1.0 / (x * moved)
    per_x, per_moved = per_both * moved, per_both * x
    t = step * per_x
    curve = fma(moved - 0.5, log_less_linear(moved * per_x, t), (step - 0.5) * t)
    result = fma(per_moved, polynomial(per_moved - 0.5, STIRLING), curve)
    return result if moved > 0.5 else np.inf


@inline
def bend_of_four(step: float, a: float, b: float, c: float, d: float) -> float:
    return (bend(step, a) + bend(-step, b)) + (bend(-step, c) + bend(step, d))


@elementwise
@inline
def _log_quotient(mean: float, x: float, gap: float) -> float:
    """log(mean / x), where `gap` is x - mean, known exactly."""
    return log1p(-gap / x) if abs(gap) < 0.5 * x else max(log(mean / x), _LOG_NOTHING)


@elementwise
@inline
def _level(slope: float, a: float, b: float, c: float, d: float) -> float:
    """The bend at the centre, less the logarithm of how far f rises to a neighbour."""
    up = log((1.0 - 1.0 / b) * (1.0 - 1.0 / c)) + slope
    down = log((1.0 - 1.0 / a) * (1.0 - 1.0 / d)) - slope
    here = (stirling_error(a) + stirling_error(b)) + (stirling_error(c) + stirling_error(d))
    return here - max(0.0, max(up, down))


_bend_of_four = elementwise(bend_of_four)


class Heights(NamedTuple):
    """The height at a step is level + slope step, less the `bend` of each cell."""

    level: Numbers
    slope: Numbers
    a: Numbers
    b: Numbers = ABSENT
    c: Numbers = ABSENT
    d: Numbers = ABSENT

    @classmethod
    def of(cls, cells: Cells) -> "Heights":
        slope, lifted = 0.0, [count + 1.0 for count in cells.counts]
        for sign, x, mean in zip(DIRECTIONS, lifted, cells.means, strict=False):
            slope = slope + sign * _log_quotient(mean, x, sign * cells.excess + 1.0)
        unlevelled = cls(0.0, slope, *lifted)
        return unlevelled._replace(level=_level(*unlevelled[1:]))

    def at(self, step: Broadcast) -> Numbers:
        return self.level + self.slope * step - _bend_of_four(step, *self[2:])

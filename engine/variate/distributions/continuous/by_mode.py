"""Distributions of a min, a mode and a max, whose ends may be solved from two quantiles.

The standard distribution on [0, 1] has one unknown, the position of its mode. That position settles
where the mode stands between the two quantiles, and is found by bisection.
"""

from abc import abstractmethod
from typing import TYPE_CHECKING

import numpy as np

from variate.distributions.base import Interval
from variate.distributions.parameters import Parameterization, require_mode
from variate.distributions.quantiles import ByQuantiles, Quantiles, line
from variate.numerics.arrays import Floats, Numbers
from variate.numerics.ordinals import least_float
from variate.runtime.budget import checkpoint

# A mode may pass its limit by this share of the distance between the quantiles, as rounding does.
_ROUNDING = 1e-9
_MODES = np.arange(65) / 64


class ByMode(ByQuantiles):
    parameterizations = (
        Parameterization("min", "mode", "max"),
        Parameterization("mode", "quantiles"),
    )
    solve_time = 10e6

    if TYPE_CHECKING:
        mode: Numbers

    @abstractmethod
    def standard_quantiles(self, mode: float, levels: Floats) -> Floats:
        """Of the distribution on [0, 1] that has this mode. They must be portable."""

    def check(self) -> None:
        require_mode(*self.numbers("min", "mode", "max"))

    def support(self) -> Interval:
        return Interval(*self.numbers("min", "max"))

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        checkpoint(slow=True)
        levels, points = quantiles.levels, quantiles.points
        half = points[1] / 2 - points[0] / 2
        wanted = (self.mode / 2 - points[0] / 2) / half

        def excess(mode: float) -> float:
            first, second = self.standard_quantiles(mode, levels)
            return float((mode - first) / (second - first) - wanted)

        # With both quantiles on one side there may be two answers. The less skewed one is taken.
        found = np.array([excess(mode) for mode in _MODES])
        crossings = np.flatnonzero((found[:-1] < 0) != (found[1:] < 0))
        if crossings.size:
            k = crossings[np.argmin(np.abs(_MODES[crossings] - 0.5))]
            low, high, below = _MODES[k], _MODES[k + 1], found[k] < 0
            mode = least_float(lambda x: x > low and (excess(x) < 0) != below, high)
        elif np.abs(found).min() <= _ROUNDING:
            mode = _MODES[np.argmin(np.abs(found))]
        else:
            least, most = (self.mode + 2 * half * x for x in (found.min(), found.max()))
            raise self.impossible(f", for which mode must lie between {least:.6g} and {most:.6g}")
        _, width = line(self.standard_quantiles(mode, levels), points)
        return {"min": self.mode - width * mode, "max": self.mode + width * (1 - mode)}

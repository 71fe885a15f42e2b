"""The continuous uniform distribution."""

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import Parameterization, Reals, parameter, require_span
from variate.distributions.quantiles import (
    ByQuantiles,
    Quantiles,
    TwoQuantiles,
    line,
    two_quantiles,
)
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM
from variate.methods.core import sweep
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.lanes import LaneSampler, lanes
from variate.numerics.arrays import Array, Floats


class Uniform(ByQuantiles):
    """Every value from min up to max is equally likely. It never gives max itself."""

    name = "uniform"
    other_names = ("unif", "rectangular")
    aliases = {"a": "min", "b": "max"}
    parameterizations = (Parameterization(min=0.0, max=1.0), Parameterization("quantiles"))
    row_wise_cost = CLOSED_FORM
    example = {"min": 0, "max": 10}
    open_above = True
    takes_zero = True
    textbook = Textbook(
        density="1 / (max - min)",
        mean="(min + max) / 2",
        variance="(max - min)^2 / 12",
        scipy="stats.uniform(min, max - min)",
        r="runif(n, min, max)",
    )

    min: Reals = parameter("The lower end.", None)
    max: Reals = parameter("The upper end, which is never drawn.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        low, width = line(quantiles.levels, quantiles.points)
        return {"min": low, "max": low + width}

    def check(self) -> None:
        require_span(*self.support())

    def support(self) -> Interval:
        return Interval(*self.numbers("min", "max"))

    def moments(self) -> Moments:
        low, high = self.support()
        return Moments(low + (high - low) / 2, (high - low) / np.sqrt(12))

    def density(self) -> Density:
        return Density(
            np.zeros_like, LinearTransform(self.min, self.max - self.min), 0.0, 1.0, (0.5,)
        )

    def log_density_at(self, x: Floats) -> Floats:
        return np.full(len(x), -np.log(self.max - self.min))

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        width = self.max - self.min
        return (x - self.min) / width, (self.max - x) / width

    def quantile_at(self, p: Floats) -> Array:
        width = self.max - self.min
        return np.asarray(np.where(p <= 0.5, self.min + width * p, self.max - width * (1 - p)))

    def inversion(self) -> LaneSampler:
        low, high = self.support()
        if not self.width and (low, high) == (0, 1):
            return _unchanged.bind(cost=1)
        return _invert.bind(low, high - low, np.nextafter(high, low), cost=1)


@lanes
def _unchanged(u: sweep.Uniform) -> sweep.Finite:
    return u


@lanes
def _invert(u: sweep.Uniform, low: float, width: float, top: float) -> sweep.Finite:
    # Rounded twice, not fused: NumPy, Python and R do the same, so their values are matched.
    return min(low + width * u, top)

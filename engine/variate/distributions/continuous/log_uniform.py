"""The log-uniform distribution."""

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import Parameterization, Positive, parameter, require_span
from variate.distributions.quantiles import (
    ByQuantiles,
    Quantiles,
    TwoQuantiles,
    line,
    two_quantiles,
)
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM
from variate.methods.core.density import Density, LogTransform
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats
from variate.numerics.elementary import clamp, scaled_exp


class LogUniform(ByQuantiles):
    """Every order of magnitude from min to max is equally likely: learning rates, vague priors."""

    name = "log_uniform"
    other_names = ("reciprocal",)
    aliases = {"a": "min", "b": "max"}
    parameterizations = (Parameterization("min", "max"), Parameterization("quantiles"))
    row_wise_cost = CLOSED_FORM
    example = {"min": 0.001, "max": 10}
    textbook = Textbook(
        density="1 / (x * w)",
        mean="(max - min) / w",
        variance="(max^2 - min^2) / (2 * w) - ((max - min) / w)^2",
        where="w = log(max / min)",
        scipy="stats.loguniform(min, max)",
        r="exp(runif(n, log(min), log(max)))",
    )

    min: Positive = parameter("The lower end.", None)
    max: Positive = parameter("The upper end.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        low, width = line(quantiles.levels, quantiles.logs())
        return {"min": portable.exp(low), "max": portable.exp(low + width)}

    def check(self) -> None:
        require_span(self.min, self.max)

    def support(self) -> Interval:
        return Interval(self.min, self.max)

    def _transform(self) -> LogTransform:
        """From -1/2 to 1/2 about the median, since max / min may overflow."""
        median = np.sqrt(self.min) * np.sqrt(self.max)
        return LogTransform(median, LogTransform(self.min).coordinate(self.max))

    def moments(self) -> Moments:
        half = self._transform().rate / 2
        mean = (self.max - self.min) / (2 * half) if half else self.min
        # The variance over the squared mean is half coth(half) - 1, which cancels near 0.
        series = half * half * (1 / 3 - half * half / 45)
        direct = half + 2 * half / portable.expm1(2 * half) - 1
        return Moments(mean, mean * np.sqrt(series if half < 3e-3 else direct))

    def density(self) -> Density:
        return Density(np.zeros_like, self._transform(), -0.5, 0.5)

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        span = self._transform().rate
        return LogTransform(self.min, span).coordinate(x), -LogTransform(self.max, span).coordinate(
            x
        )

    def quantile_at(self, p: Floats) -> Array:
        span = self._transform().rate
        rising, falling = LogTransform(self.min, span), LogTransform(self.max, span)
        return np.asarray(np.where(p <= 0.5, rising.value(p), falling.value(p - 1)))

    def inversion(self) -> LaneSampler:
        transform = self._transform()
        return _invert.bind(transform.scale, transform.rate, self.min, self.max, cost=2)


@lanes
def _invert(u: Uniform, median: float, span: float, low: float, high: float) -> float:
    return clamp(scaled_exp(median, span * (u - 0.5)), low, high)

"""The lognormal distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import (
    NonNegatives,
    Parameterization,
    Positives,
    Reals,
    parameter,
)
from variate.distributions.quantiles import (
    ByQuantiles,
    Quantiles,
    TwoQuantiles,
    line,
    two_quantiles,
)
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM
from variate.methods.cdf.closed_forms import NORMAL
from variate.methods.continuous.truncated_normal import truncated_normal_quantile
from variate.methods.core.density import Density, LogTransform, exponential
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.sweep import Table, Uniform
from variate.methods.inversion.normal_table import from_normal, tabled_normal
from variate.numerics import portable
from variate.numerics.arrays import Floats, Numbers


class Lognormal(ByQuantiles):
    """A positive, right-skewed quantity whose logarithm is normal: costs, sizes, durations."""

    name = "lognormal"
    other_names = ("lognorm", "lnorm")
    aliases = {"mu": "log_mean", "meanlog": "log_mean", "sigma": "log_sd", "sdlog": "log_sd"}
    parameterizations = (
        Parameterization(log_mean=0.0, log_sd=1.0),
        Parameterization("mean", "sd"),
        Parameterization("quantiles"),
    )
    row_wise_cost = CLOSED_FORM
    closed_form = NORMAL
    example = {"mean": 20, "sd": 8}
    textbook = Textbook(
        density="exp(-z^2 / 2) / (x * log_sd * sqrt(2 * pi))",
        mean="exp(log_mean + log_sd^2 / 2)",
        variance="(exp(log_sd^2) - 1) * exp(2 * log_mean + log_sd^2)",
        where="z = (log(x) - log_mean) / log_sd",
        scipy="stats.lognorm(log_sd, scale=exp(log_mean))",
        r="rlnorm(n, log_mean, log_sd)",
    )

    log_mean: Reals = parameter("The mean of the logarithm.", None)
    log_sd: NonNegatives = parameter("The standard deviation of the logarithm.", None)
    mean: Positives = parameter("The mean of the values.", None)
    sd: NonNegatives = parameter("The standard deviation of the values.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        log_mean, log_sd = line(portable.normal_quantile(quantiles.levels), quantiles.logs())
        return {"log_mean": log_mean, "log_sd": log_sd}

    def _transform(self) -> tuple[Numbers, Numbers, Numbers]:
        """x = scale exp(rate z + shift). A small exponent keeps the digits of a narrow
        distribution."""
        if self.mean is None:
            log_mean, log_sd = self.numbers("log_mean", "log_sd")
            moved = np.clip(log_mean, -700, 700)
            return portable.exp(moved), log_sd, log_mean - moved
        mean, sd = self.numbers("mean", "sd")
        ratio = sd / mean
        huge = 2 * (portable.log(sd) - portable.log(mean))
        variance = np.where(ratio < 1e100, portable.log1p(ratio * ratio), huge)
        return mean, np.where(ratio < 1e-100, ratio, np.sqrt(variance))[()], -variance / 2

    def derived(self) -> dict[str, Numbers]:
        if self.mean is None:
            return super().derived()
        scale, rate, shift = self._transform()
        return {"log_mean": portable.log(scale) + shift, "log_sd": rate}

    def support(self) -> Interval:
        scale, rate, shift = self._transform()
        return Interval(0.0, math.inf).or_point(rate == 0, scale * portable.exp(shift))

    def moments(self) -> Moments:
        if self.mean is not None:
            return Moments(*self.numbers("mean", "sd"))
        log_mean, log_sd = self.numbers("log_mean", "log_sd")
        variance = log_sd * log_sd
        spread = np.where(log_sd < 1e-100, log_sd, np.sqrt(-portable.expm1(-variance)))
        mean = portable.exp(log_mean + variance / 2)
        return Moments(mean, portable.exp(log_mean + variance) * spread)

    def density(self) -> Density:
        return Density(lambda z: -0.5 * z * z, LogTransform(*self._transform()))

    def inversion(self) -> LaneSampler:
        return _invert.bind(*self._transform(), cost=3)

    def quantile_between(self, u: Floats, low: Floats, high: Floats) -> Floats:
        """For `of_arrays`: the quantiles once each is truncated to its own bounds."""
        transform = LogTransform(*self._transform())
        z = truncated_normal_quantile(u, 0.0, 1.0, *map(transform.coordinate, (low, high)))
        return np.asarray(transform.value(z))


def _invert_centre(
    z: Uniform, table: Table, scale: float, rate: float, shift: float
) -> tuple[float, bool]:
    return exponential(z, scale, rate, shift), z == z


@from_normal(_invert_centre)
def _invert(u: Uniform, table: Table, scale: float, rate: float, shift: float) -> float:
    return exponential(tabled_normal(u, table), scale, rate, shift)

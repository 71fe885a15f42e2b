"""The Kumaraswamy distribution."""

import math
from dataclasses import dataclass

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import Positives, parameter
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM, Continuous
from variate.methods.cdf.closed_forms import LOG_EXPONENTIAL
from variate.methods.cdf.moments import norm
from variate.methods.core.density import Density
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.methods.inversion.from_density import OwnTransform
from variate.numerics import portable
from variate.numerics.arrays import Broadcast, Numbers
from variate.numerics.elementary import exp, expm1, exponential_quantile, log, log1p

_LOG_TWO = 0.6931471805599453
# Below exp(-this), x and 1 - exp(-x) are the same float.
_NEGLIGIBLE = 40.0


def _log_rest(log_rate: Numbers) -> Numbers:
    """log(1 - exp(-rate)), from the log of the rate."""
    rate = portable.exp(log_rate)
    near = np.where(log_rate < -_NEGLIGIBLE, log_rate, portable.log(-portable.expm1(-rate)))
    return np.where(rate < _LOG_TWO, near, portable.log1p(-portable.exp(-rate)))


@dataclass(frozen=True)
class _Hazard(OwnTransform):
    """exp(y) = -b log(1 - x^a), which is a standard exponential."""

    a: float
    b: float

    def value(self, y: Broadcast) -> Numbers:
        return portable.exp(_log_rest(y - portable.log(self.b)) / self.a)

    def coordinate(self, x: Broadcast) -> Numbers:
        log_rate = portable.log(self.a) + portable.log(-portable.log(np.clip(x, 0.0, 1.0)))
        rate = -self.a * portable.log(np.clip(x, 0.0, 1.0))
        logs = np.where(rate > _NEGLIGIBLE, -rate, portable.log(-_log_rest(log_rate)))
        return (logs + portable.log(self.b))[()]

    def log_slope(self, y: Broadcast) -> Numbers:
        log_rate = y - portable.log(self.b)
        rest = _log_rest(log_rate)
        return rest / self.a + (log_rate - rest) - portable.exp(log_rate) - portable.log(self.a)


class Kumaraswamy(Continuous):
    """A share between 0 and 1, shaped much like a beta, whose CDF and quantiles are formulas."""

    name = "kumaraswamy"
    aliases = {"alpha": "a", "beta": "b"}
    row_wise_cost = CLOSED_FORM
    closed_form = LOG_EXPONENTIAL
    example = {"a": 2, "b": 5}
    textbook = Textbook(
        density="a * b * x^(a - 1) * (1 - x^a)^(b - 1)",
        mean="b * beta(1 + 1 / a, b)",
        variance="b * beta(1 + 2 / a, b) - (b * beta(1 + 1 / a, b))^2",
        scipy=None,
        r="extraDistr::rkumar(n, a, b)",
    )

    a: Positives = parameter("The larger it is, the less mass lies near 0.")
    b: Positives = parameter("The larger it is, the less mass lies near 1.")

    def support(self) -> Interval:
        return Interval(0.0, 1.0)

    def effective_support(self) -> Interval:
        return self.support()

    def moments(self) -> Moments:
        a, b = np.broadcast_arrays(*self.numbers("a", "b"))
        return Moments(*np.vectorize(_moments)(a, b))

    def density(self) -> Density:
        return Density(lambda y: -portable.expm1mx(y), _Hazard(self.a, self.b))

    def inversion(self) -> LaneSampler:
        return _invert.bind(*self.numbers("a", "b"), cost=8)


def _moments(a: float, b: float) -> tuple[float, float]:
    """By the trapezoid rule in y, since the beta functions cancel for a narrow distribution."""
    # A small a puts the mean far up the tail, and a small b the variance far down it.
    step = 0.05
    y = np.arange(min(math.log(b), 0.0) - 45, 6.7, step)
    weights, logs = step * np.exp(y - np.exp(y)), _log_rest(y - math.log(b)) / a
    mean = np.sum(weights * np.exp(logs))
    # Near 1 the distances from 1 keep the digits.
    offsets = np.expm1(logs) if mean > 0.5 else np.exp(logs)
    return float(mean), float(norm(np.sqrt(weights) * (offsets - np.sum(weights * offsets))))


@lanes
def _invert(u: Uniform, a: float, b: float) -> float:
    rate = exponential_quantile(u) / b
    return exp((log(-expm1(-rate)) if rate < _LOG_TWO else log1p(-exp(-rate))) / a)

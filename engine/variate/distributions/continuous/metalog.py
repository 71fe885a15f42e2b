"""The metalog distribution."""

import functools
import math
from typing import Annotated

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.continuous.logistic import Logistic, standard_log_density
from variate.distributions.parameters import Real, parameter, require, require_span, solving
from variate.distributions.preparation import inverse_of
from variate.distributions.quantiles import QuantileCount, Quantiles
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import Continuous
from variate.methods.cdf.closed_forms import LOGISTIC
from variate.methods.continuous.metalog import Bounds, MetalogTransform
from variate.methods.core.density import AsinhTransform, Density
from variate.methods.core.sampler import AttemptSampler
from variate.numerics import portable
from variate.numerics.arrays import Numbers
from variate.numerics.metalog_curve import MOST_TERMS, fit_curve
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint
from variate.runtime.lazy import lazy

_FIT_TIME = 1e6
# Values are measured from the nearer bound, so one further off would round away their digits.
_FARTHEST_BOUND = 1e6
# The moments are sums over the log-odds sinh(w), which reach the slowest of tails.
_GRID = np.arange(-2000, 2001) / 100


@functools.lru_cache(256)
def _fit(quantiles: Quantiles, bounds: Bounds) -> MetalogTransform:
    checkpoint(slow=True)
    points = quantiles.inside(bounds.low, bounds.high)
    median = points[len(points) // 2]
    nearest = min(median - bounds.low, bounds.high - median)
    if _FARTHEST_BOUND * max(points[-1] - points[0], abs(median)) < nearest < math.inf:
        name, bound = (
            ("min", bounds.low) if nearest == median - bounds.low else ("max", bounds.high)
        )
        rule = "must be within a million times the size or range of the quantiles"
        raise Refusal(f"{name} {rule}, got {show(bound)}: leave it out", name)
    bounds = bounds.about(median)
    return MetalogTransform(fit_curve(quantiles.levels, bounds.unfold(points)), bounds)


class Metalog(Continuous):
    """A smooth distribution that passes through all of the given quantiles (Keelin, 2016).

    It has a term for each quantile, and may be bounded on either side. Some sets of quantiles have
    no metalog, and are refused.
    """

    name = "metalog"
    density_time = 5000.0
    closed_form = LOGISTIC
    example = {"quantiles": {"0.1": 5, "0.5": 12, "0.9": 40}, "min": 0, "max": 200}
    textbook = Textbook(
        density="It is `1 / Q'(u)` at `x = Q(u)`. With `t = log(u / (1 - u))` and `c = u - 1/2`, "
        "`Q(u)` is `a1 + a2 t + a3 c t + a4 c + a5 c^2 + a6 c^2 t + ...`, or with bounds "
        "its exponential or logistic function.",
        mean="It has no closed form with bounds, and is integrated.",
        variance="It has no closed form with bounds, and is integrated.",
        scipy=None,
        r=None,
    )

    quantiles: Annotated[Quantiles, QuantileCount(MOST_TERMS)] = parameter(
        f"From 2 to {MOST_TERMS} values by their cumulative probability."
    )
    min: Real = parameter("The lower bound, if there is one.", None)
    max: Real = parameter("The upper bound, if there is one.", None)

    def check(self) -> None:
        if self.min is not None and self.max is not None:
            require_span(self.min, self.max)
        if (point := self.quantiles.constant) is None:
            self._transform  # noqa: B018 (an infeasible set is refused with the other parameters)
        else:
            low, high = self._bounds
            require(low <= point <= high, "quantiles", point, "lie from {} to {}", low, high)

    @property
    def _bounds(self) -> tuple[float, float]:
        return (
            -math.inf if self.min is None else self.min,
            math.inf if self.max is None else self.max,
        )

    @lazy
    def _transform(self) -> MetalogTransform:
        solving("quantiles", _FIT_TIME)
        try:
            return _fit(self.quantiles, Bounds(*self._bounds))
        except ArithmeticError as fault:
            raise Refusal(
                f"quantiles must be feasible for a metalog, got {show(dict(self.quantiles))}: "
                f"{fault}. Try fewer quantiles, other bounds, or a cdf_table",
                "quantiles",
            ) from None

    def derived(self) -> dict[str, Numbers]:
        if self.quantiles.constant is not None:
            return {}
        curve, bounds = self._transform.curve, self._transform.bounds
        coefficients = curve.coefficients()
        coefficients[0] += (bounds.side or 1) * portable.log(bounds.unit)
        return {"coefficients": coefficients}

    def support(self) -> Interval:
        point = self.quantiles.constant
        return Interval(*self._bounds) if point is None else Interval(point, point)

    def moments(self) -> Moments:
        if (point := self.quantiles.constant) is not None:
            return Moments(point, 0.0)
        t = AsinhTransform().value(_GRID)
        log_weights = (
            standard_log_density(t) + AsinhTransform().log_slope(_GRID) - portable.log(100.0)
        )
        return Moments(*self._transform.moments(t, log_weights))

    def effective_support(self) -> Interval:
        return self.support()

    def density(self) -> Density:
        return Density(standard_log_density, self._transform)

    def inversion(self) -> AttemptSampler:
        return self._transform.applied_to(inverse_of(Logistic()), *self.support())

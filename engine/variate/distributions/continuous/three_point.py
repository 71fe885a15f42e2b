"""The three-point estimate: a modified PERT distribution given by a high percentile in place of its
max."""

from typing import Annotated

import numpy as np

from variate.distributions.base import Interval
from variate.distributions.continuous.pert import PertFamily, standard_quantile
from variate.distributions.parameters import Reals, parameter, require, require_mode, solving
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.numerics.arrays import Numbers
from variate.runtime.budget import checkpoint
from variate.runtime.lazy import lazy
from variate.validation.number import Number

# These bounds keep the search for max accurate and short.
_Level = Annotated[Numbers, Number(ge=1e-6, lt=1, lists="allowed")]
_Shape = Annotated[Numbers, Number(ge=0, le=10_000, lists="allowed")]
# The nanoseconds of the search for one column, and the columns that take under a millisecond.
_SEARCH_TIME, _QUICK_COLUMNS = 15e3, 32


class ThreePoint(PertFamily):
    """An estimate from its least and most likely value and a high percentile, by default the 90th.

    People judge a bad case better than the worst one. The max follows from the percentile.
    """

    name = "three_point"
    other_names = ("three_point_estimate",)
    row_wise_cost = RowWiseCost(draw=_SEARCH_TIME, invert=_SEARCH_TIME)
    example = {"min": 10, "mode": 12, "high": 20}
    textbook = Textbook(
        density="z^(alpha - 1) * (1 - z)^(beta - 1) / B(alpha, beta) / (max - min)",
        mean="(min + shape * mode + max) / (shape + 2)",
        variance="(max - min)^2 * alpha * beta / (alpha + beta)^2 / (alpha + beta + 1)",
        where="z = (x - min) / (max - min); alpha = 1 + shape * (mode - min) / (max - min); beta "
        "= 2 + shape - alpha",
        scipy="stats.beta(alpha, beta, min, max - min)",
        r="min + (max - min) * rbeta(n, alpha, beta)",
    )

    min: Reals = parameter("The smallest value.")
    mode: Reals = parameter("The most likely value.")
    high: Reals = parameter("The value that is not exceeded with probability p.")
    p: _Level = parameter("The probability of a value up to high.", 0.9)
    shape: _Shape = parameter("The weight of the mode.", 3.0)

    def check(self) -> None:
        low, mode, high = self.numbers("min", "mode", "high")
        require_mode(low, mode, high, "high")
        solving("high", _SEARCH_TIME * (self.width or 1))
        require(self._max - low < np.inf, "high", high, "leave the implied max below 1.8e308")

    @lazy
    def _max(self) -> Numbers:
        if (self.width or 1) > _QUICK_COLUMNS:
            checkpoint(slow=True)
        low, mode, high, p, shape = self.numbers("min", "mode", "high", "p", "shape")
        # How far high lies from min to max.
        fraction = standard_quantile(p, shape, 0.0, np.fmax((mode - low) / (high - low), 0.0))
        return np.maximum(low + (high - low) / fraction, high)

    def support(self) -> Interval:
        return Interval(self.numbers("min")[0], self._max)

    def derived(self) -> dict[str, Numbers]:
        return {"max": self._max, **super().derived()}

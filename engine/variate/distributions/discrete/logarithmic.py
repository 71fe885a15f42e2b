"""The logarithmic series distribution."""

import math
from typing import Annotated

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.discrete.decaying import Decaying
from variate.distributions.method_spec import method
from variate.distributions.parameters import parameter
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.generators.source import Source
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.methods.inversion.from_pmf import QUICK_TABLE, Mass
from variate.numerics import portable
from variate.numerics.arrays import Array, Ints
from variate.numerics.elementary import exp, exponential_quantile, log_ordinary
from variate.validation.number import SAFE_INTEGER_LIMIT, Number


class Logarithmic(Decaying):
    """A count k from 1 up, with a chance in proportion to p^k / k: the individuals of a species."""

    name = "logarithmic"
    other_names = ("log_series", "logser", "logarithmic_series")
    aliases = {"theta": "p"}
    row_wise_cost = RowWiseCost(draw=15)
    example = {"p": 0.8}
    textbook = Textbook(
        density="p^x / (x * w)",
        mean="p / ((1 - p) * w)",
        variance="p * (w - p) / ((1 - p) * w)^2",
        where="w = -log(1 - p)",
        scipy="stats.logser(p)",
        r="extraDistr::rlgser(n, p)",
    )

    p: Annotated[float, Number(ge=0, lt=1)] = parameter("The nearer to 1, the longer the tail.")

    def support(self) -> Interval:
        return Interval(1, np.where(self.p > 0, math.inf, 1)[()])

    def moments(self) -> Moments:
        # Below this p the square in log1pmx underflows, and the first order is exact.
        if self.p < 1e-100:
            return Moments(1.0, math.sqrt(self.p / 2))
        total = -portable.log1p(-self.p)
        mean = self.p / total / (1 - self.p)
        return Moments(mean, mean * np.sqrt(-portable.log1pmx(-self.p) / self.p))

    def bound(self, chance: float) -> float:
        # Each count is less than p times as likely as the one before.
        return float(1 + portable.log(chance) / portable.log(self.p))

    def mass(self) -> Mass:
        log_p = portable.log(self.p)
        return Mass(lambda step: log_p * step - portable.log1p(step), 1, 1, math.inf, 1.0)

    def auto(self) -> str:
        if self.bound(1e-19) <= QUICK_TABLE:
            return "inversion"
        return "characterization" if self._fits_floats() else "two_stage"

    def _fits_floats(self) -> bool:
        return self.bound(1e-9) < SAFE_INTEGER_LIMIT

    @method("characterization")
    def characterization(self) -> LaneSampler:
        """A geometric count whose chance of success is (1 - p)^u (Kemp, 1981)."""
        self.needs("characterization", self._fits_floats(), "a p below 1 - 2.3e-15", self.p)
        return _mix.bind(portable.log1p(-self.p), cost=5)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        return _mix.bind(portable.log1p(-self.p)).each(source, rows, columns)


@lanes
def _mix(u: Uniform, v: Uniform, log_rest: float) -> int:
    success = min(exp(u * log_rest), 1.0 - 2.0**-53)
    return 1 + int(-log_ordinary(v) / exponential_quantile(success))

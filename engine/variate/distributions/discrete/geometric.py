"""The geometric distribution."""

import math
from typing import Annotated

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.method_spec import method
from variate.distributions.parameters import SuccessRates, parameter
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import Discrete, RowWiseCost
from variate.generators.source import Source
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.methods.inversion.from_pmf import WIDEST_INVERSION, Mass, too_wide_to_invert
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats, Ints, Numbers
from variate.numerics.elementary import clamp, exponential_quantile, log1p
from variate.numerics.jit.intrinsics import floor
from variate.validation.number import INT64_MAX, Number

# Below this p one uniform skips integers in the tail.
SMALL_P = 2.0**-40
_BLOCK = 2**30


class Geometric(Discrete):
    """The trials up to and including the first success, or with start 0 the failures before it."""

    name = "geometric"
    other_names = ("geom",)
    row_wise_cost = RowWiseCost(draw=15, invert=15)
    example = {"p": 0.2}
    textbook = Textbook(
        density="p * (1 - p)^(x - start)",
        mean="start + (1 - p) / p",
        variance="(1 - p) / p^2",
        scipy="stats.geom(p, loc=start - 1)",
        r="start + rgeom(n, p)",
    )

    p: SuccessRates = parameter("The probability of success in each trial.")
    start: Annotated[Numbers, Number(integer=True, ge=0, le=1, lists="allowed")] = parameter(
        "The smallest value: 1 counts trials, and 0 counts failures.", 1
    )

    def _rate(self) -> Numbers:
        """The failures are the integer part of an exponential variate with this rate."""
        return -portable.log1p(-self.numbers("p")[0])

    def support(self) -> Interval:
        p, start = self.numbers("p", "start")
        return Interval(start, np.where(p == 1, start, math.inf)[()])

    def moments(self) -> Moments:
        p, start = self.numbers("p", "start")
        return Moments(start + (1 - p) / p, np.sqrt(1 - p) / p)

    def effective_support(self) -> Interval:
        (start,) = self.numbers("start")
        return Interval(start, start - portable.log(1e-9) / self._rate())

    def mass(self) -> Mass:
        rate = self._rate()
        return Mass(lambda step: -rate * step, self.start, self.start, math.inf, 1 / rate)

    def log_mass_at(self, x: Array) -> Floats:
        return np.asarray(math.log(self.p) - self._rate() * (x - self.start))

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        log_above = -self._rate() * ((x - self.start) + 1.0)
        return -np.expm1(log_above), np.exp(log_above)

    def auto(self) -> str:
        return "inversion" if np.min(self.numbers("p")[0]) >= SMALL_P else "characterization"

    def inversion(self) -> LaneSampler:
        spread = 1 / self._rate()
        if np.max(spread) > WIDEST_INVERSION:
            raise too_wide_to_invert()
        return _invert.bind(spread, *self.numbers("start"), cost=2)

    @method("characterization")
    def characterization(self) -> LaneSampler:
        """Whole blocks of 2^30 failures and the rest, which are independent, one uniform each."""
        rate = self._rate()
        return _split.bind(1 / rate, portable.expm1(-rate * _BLOCK), *self.numbers("start"))

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        methods = Geometric.inversion, Geometric.characterization
        return self.each_by_choice(self.numbers("p")[0] >= SMALL_P, methods, source, rows, columns)


@lanes
def _invert(u: Uniform, spread: float, start: int) -> int:
    # The least count whose CDF reaches u: one less than the ceiling.
    return start + int(max(-floor(-spread * exponential_quantile(u)) - 1.0, 0.0))


@lanes
def _split(u: Uniform, v: Uniform, spread: float, block_mass: float, start: int) -> int:
    blocks = min(spread / _BLOCK * exponential_quantile(u), INT64_MAX // _BLOCK + 0.5)
    failures = int(blocks) * _BLOCK + int(clamp(-spread * log1p(v * block_mass), 0.0, _BLOCK - 1.0))
    return start + min(failures, INT64_MAX - start)

"""Zipf's distribution."""

import math
from typing import Annotated, Any

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.discrete.decaying import Decaying
from variate.distributions.parameters import NonNegative, parameter, require
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.generators.source import Source
from variate.methods.cdf.search import search_quantiles
from variate.methods.discrete.zipf import zipf_by_rejection
from variate.methods.inversion.from_pmf import Mass
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats, Ints
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.validation.number import INT64_MAX, Number

# After this many terms, the rest of a sum is an integral and one correction, to 1e-13.
_HEAD = 2048


class Zipf(Decaying):
    """A rank k, with a chance in proportion to k^-exponent: word counts, page hits, cache keys.

    Without a max, an exponent below 1.47 overflows int64 too often, and is refused.
    """

    name = "zipf"
    other_names = ("zeta", "zipfian")
    aliases = {"a": "exponent", "s": "exponent", "alpha": "exponent", "n": "max"}
    row_wise_cost = RowWiseCost(draw=50)
    example = {"exponent": 1.2, "max": 1000}
    textbook = Textbook(
        density="x^-exponent / h(exponent)",
        mean="h(exponent - 1) / h(exponent)",
        variance="h(exponent - 2) / h(exponent) - (h(exponent - 1) / h(exponent))^2",
        where="h = lambda s: sum(k^-s for k in range(1, max + 1))",
        scipy="stats.zipfian(exponent, max)",
        r="sample.int(max, n, replace = TRUE, prob = (1:max)^-exponent)",
    )

    exponent: NonNegative = parameter("The larger it is, the more the first ranks dominate.")
    max: Annotated[int, Number(integer=True, ge=1)] = parameter("The last rank, if any.", None)

    def check(self) -> None:
        converges = self.max is not None or self.exponent > 1
        require(converges, "exponent", self.exponent, "be greater than 1 unless max is given")

    def support(self) -> Interval:
        return Interval(1, math.inf if self.max is None else self.max)

    def _tail_sum(self, power: float) -> float:
        """The sum of k^power over the ranks after the head, by the midpoint rule."""
        if self.max is not None and self.max <= _HEAD:
            return 0.0
        start, end = _HEAD + 0.5, (self.max or math.inf) + 0.5
        span, rise = portable.log(end / start), power + 1
        integral = portable.expm1(rise * span) / rise if rise else span
        bend = power / 24 * portable.expm1((power - 1) * span) if power < 1 or self.max else 0.0
        return float(portable.exp(rise * portable.log(start)) * (integral - bend / start / start))

    def moments(self) -> Moments:
        # About the first rank, where a steep distribution has nearly all its mass.
        steps = np.arange(min(self.max or _HEAD, _HEAD), dtype=float)
        weights = portable.exp(self.mass().log(steps))
        zeroth, first, second = (self._tail_sum(k - self.exponent) for k in range(3))
        total = math.fsum(weights) + zeroth
        mean = (math.fsum(weights * steps) + first - zeroth) / total
        square = (math.fsum(weights * steps * steps) + second - 2 * first + zeroth) / total
        return Moments(1 + mean, np.sqrt(square - mean * mean) if second < math.inf else math.inf)

    def bound(self, chance: float) -> float:
        # The ranks after k weigh less than the integral from k, and the first weighs 1.
        excess = np.maximum(self.exponent - 1, 0.0)
        far = portable.exp(-portable.log(chance * excess) / excess) + 1
        return min(float(far), self.max or math.inf)

    def too_wide(self, dtype: np.dtype[Any], column: int | None = None) -> Refusal:
        return (
            super().too_wide(dtype)
            if self.max
            else Refusal(f"{super().too_wide(dtype)}, or give max")
        )

    def mass(self) -> Mass:
        return Mass(lambda step: -self.exponent * portable.log1p(step), 1, *self.support(), 1.0)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        last = INT64_MAX if self.max is None else self.max
        return zipf_by_rejection(self.exponent, self.support().high, last).each(
            source, rows, columns
        )

    def _sum_from(self, rank: Array | float) -> Floats:
        """Hurwitz's zeta function, which reaches a tail too heavy for numerical summation."""
        checkpoint(slow=True)
        from scipy.special import zeta

        return np.asarray(zeta(self.exponent, rank))

    def log_mass_at(self, x: Array) -> Floats:
        if self.max:
            return super().log_mass_at(x)
        return np.asarray(-self.exponent * np.log(x) - np.log(self._sum_from(1.0)))

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        if self.max:
            return super().tails_at(x)
        above = self._sum_from(x + 1.0) / self._sum_from(1.0)
        return 1 - above, above

    def quantile_at(self, p: Floats) -> Array:
        if self.max:
            return super().quantile_at(p)
        return search_quantiles(self.tails_at, np.array([1, 2, 3, INT64_MAX]), p)

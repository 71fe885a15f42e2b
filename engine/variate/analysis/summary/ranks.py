"""Which order statistics give the quantiles, their intervals and the tail means of n draws."""

import functools
import math
from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from variate.numerics.arrays import Flags, Ints
from variate.numerics.ordinals import least_where

# Each end of a 95% interval misses with at most this probability. _Z is its normal deviate.
_MISS, _Z = 0.025, 1.959963984540054
# Above this variance the expansion below is within a thousandth of a rank, and needs no search.
_NEARLY_NORMAL = 1e6
# Otherwise it is within this many ranks.
_SLACK = 4


def _binomial_point(n: int, ps: tuple[float, ...], upper: bool) -> list[int]:
    """For each p, the 2.5% or the 97.5% point of the number of draws below the true quantile."""
    from scipy.special import betainc  # Slow to load, and no draw needs it.

    p, z = np.array(ps), _Z if upper else -_Z
    variance = n * p * (1 - p)
    # Cornish and Fisher's expansion, with a correction for continuity.
    near = np.ceil(n * p + z * np.sqrt(variance) + (z * z - 1) * (1 - 2 * p) / 6 - 0.5)
    points = near.clip(0, min(n, 2**62)).astype(np.int64)
    skewed = variance < _NEARLY_NORMAL

    def reached(k: Ints) -> Flags:
        beyond = np.where(k < n, betainc(k + 1, n - k, p[skewed]), 0.0)
        return np.asarray(beyond <= (_MISS if upper else 1 - _MISS))

    bracket = np.maximum(points[skewed] - _SLACK, -1), np.minimum(points[skewed] + _SLACK, n)
    points[skewed] = least_where(reached, *bracket)
    return list(points.tolist())


@functools.lru_cache(maxsize=16)
def interval_ranks(n: int, ps: tuple[float, ...]) -> tuple[tuple[int | None, int | None], ...]:
    """For each p, the 0-based ranks of two draws that hold the true quantile between them 95% of
    the time or more, whatever the distribution. None where n is too small to bound that side."""
    points = zip(_binomial_point(n, ps, False), _binomial_point(n, ps, True), strict=True)
    return tuple((low - 1 if low else None, high if high < n else None) for low, high in points)


def rank_at(p: float, n: int) -> int:
    """The least draw with a share p at or below it. p is read as the decimal it was written as."""
    return max(0, math.ceil(Fraction(repr(p)) * n) - 1)


class Position(NamedTuple):
    """A quantile lies `part` of the way from the draw of one rank to that of another."""

    low: int
    high: int
    part: Fraction = Fraction(0)

    @classmethod
    def of(cls, p: float, n: int, integer: bool) -> "Position":
        at = Fraction(rank_at(p, n)) if integer else Fraction(repr(p)) * (n - 1)
        return cls(math.floor(at), math.ceil(at), at % 1)

    def quantile(self, draws: Mapping[int, Any]) -> Any:
        low, high = draws[self.low], draws[self.high]
        if low == high:
            return low
        # In integers, so that it is rounded once and cannot overflow.
        (a, b), (c, d) = low.as_integer_ratio(), high.as_integer_ratio()
        part, denominator = self.part.as_integer_ratio()
        return (a * d * (denominator - part) + c * b * part) / (b * d * denominator)

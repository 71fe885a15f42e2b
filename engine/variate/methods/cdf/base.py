"""A distribution of one number, seen as a mass that can be cut and weighed."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from variate.methods.core.sampler import AttemptSampler
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats, Numbers
from variate.numerics.elementary import LARGEST
from variate.refusal import Refusal
from variate.validation.number import INT64_MAX

# Tails are followed to exp(-DEPTH). The largest of 2^63 draws, at the largest uniform, lies at
# exp(-81), so this leaves room for order statistics of order statistics.
DEPTH = 200.0
EPSILON = 2.0**-52

# A bound or an end of a support. Python compares its integers with floats exactly.
End = int | float


class Tails(NamedTuple):
    """P(X <= x) and P(X > x), each to its own relative precision."""

    below: Floats
    above: Floats
    # About what rounding may have done to the smaller of the two.
    error: Floats

    @classmethod
    def weighted(cls, weights: Floats, parts: Iterable["Tails"]) -> "Tails":
        total: Numbers = 0.0
        for weight, part in zip(weights, parts, strict=True):
            total = total + weight * np.array(part)
        below, above, error = total
        return cls(below, above, error + EPSILON * np.minimum(below, above))

    def log_odds(self) -> Floats:
        return np.asarray(portable.log(self.below / self.above))


def log_sum(logs: Sequence[float] | Floats) -> float:
    """The log of a sum, from the logs of its terms."""
    peak = np.max(logs, initial=-math.inf)
    if peak == -math.inf:
        return -math.inf
    return float(peak + portable.log(math.fsum(portable.exp(np.subtract(logs, peak)).tolist())))


def shares(logs: Sequence[float] | Floats) -> Floats:
    """Weights that sum to 1, from their logs."""
    weights = portable.exp(np.subtract(logs, np.max(logs)))
    return np.asarray(weights / math.fsum(weights.tolist()))


class Cdf(ABC):
    """A mass on [low, high], of any total. Everything about it is portable.

    A cut is a CDF in its own right, as precise in a far tail as the whole is in its middle.
    """

    low: End
    high: End
    # Whether the values are integers.
    integer: bool = False
    # How far its tails can be followed, as for DEPTH.
    depth: float = DEPTH
    # The work of `tails` at one point, in integrals.
    terms: int = 1

    @property
    @abstractmethod
    def log_total(self) -> float:
        """Up to a constant, which its cuts share."""

    @property
    def listed(self) -> bool:
        """Whether `breaks` holds every value that has a mass of its own."""
        return True

    @abstractmethod
    def tails(self, x: Array) -> Tails:
        """At integers if it is `integer`, else at floats."""

    def log_pdf(self, x: Floats) -> Floats:
        """The log-density of what is not in atoms, where the whole has a mass of 1."""
        return np.full(len(x), -math.inf)

    @abstractmethod
    def breaks(self) -> Array:
        """The finite values at which its CDF jumps or bends sharply."""

    @abstractmethod
    def cut(self, low: End, high: End) -> "Cdf | None":
        """`within`, for bounds of its own type that lie inside its ends."""

    def within(self, low: End, high: End) -> "Cdf | None":
        """The mass between two bounds, both included, or None if there is none."""
        low, high = overlap((self.low, self.high), (low, high), self.integer)
        if (low, high) == (self.low, self.high):
            return self
        return self.cut(low, high) if low <= high else None

    def own_inverse(self) -> AttemptSampler | None:
        """Its inversion, if it has a better way than a fit to its `tails`."""
        return None

    def as_drawn(self) -> "Cdf":
        """What its inversion is fitted to, where released values rest on a coarser CDF."""
        return self

    def quadrature(self) -> tuple[Array, Floats] | None:
        """Values and weights that give its mean and variance exactly, if it is a table."""
        return None

    def parts(self) -> "list[tuple[float, Cdf]]":
        """Its shares, if it is a mixture."""
        return []


def type_range(integer: bool) -> tuple[End, End]:
    """The least and the greatest int64, or finite float."""
    return (-INT64_MAX - 1, INT64_MAX) if integer else (-LARGEST, LARGEST)


def neighbour(end: End, direction: int, integer: bool) -> End:
    """The next integer or float, up for 1 and down for -1."""
    return end + direction if integer else math.nextafter(end, direction * math.inf)


def overlap(first: tuple[End, End], second: tuple[End, End], integer: bool) -> tuple[End, End]:
    """The ends of what two intervals share, as integers or floats. They cross if it is nothing."""
    low, high = max(first[0], second[0]), min(first[1], second[1])
    if not integer:
        return float(low), float(high)
    return (
        math.ceil(low) if math.isfinite(low) else low,
        math.floor(high) if math.isfinite(high) else high,
    )


class Unresolved(Cdf):
    """A cut that floats cannot describe. It is harmless beside a far heavier one."""

    # The same cut in a coordinate of its own, if its distribution has one. It serves where the cut
    # is all there is. Beside others the rough `log_total` stays, since released values rest on it.
    magnified: Cdf | None = None

    def __init__(self, low: End, high: End, integer: bool, log_total: float = -math.inf) -> None:
        self.low, self.high, self.integer = low, high, integer
        self._log_total = float(np.fmax(log_total, -math.inf))

    @property
    def log_total(self) -> float:
        return self._log_total

    def _refusal(self) -> Refusal:
        return Refusal(
            f"the window from {self.low} to {self.high} is too narrow or too far into the "
            "tail for float64 to tell how its mass is spread: widen it towards the centre"
        )

    def tails(self, x: Array) -> Tails:
        raise self._refusal()

    def breaks(self) -> Array:
        raise self._refusal()

    def cut(self, low: End, high: End) -> Cdf:
        return Unresolved(low, high, self.integer, self._log_total)

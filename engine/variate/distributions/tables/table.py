"""What the distributions given by a table share: their rules, and their moments."""

import math
from typing import ClassVar

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import require
from variate.distributions.univariate import Univariate
from variate.distributions.weights import shares
from variate.numerics.arrays import Broadcast, Floats
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.validation.number import Many

# A table of up to this many entries is sorted and set up within a millisecond.
_QUICK_ENTRIES = 4096


class Tabulated(Univariate):
    """A distribution of one value that is given by a table."""

    kind: ClassVar[str] = "table"

    def effective_support(self) -> Interval:
        return self.support()


def announce_table(entries: int) -> None:
    if entries > _QUICK_ENTRIES:
        checkpoint(slow=True)


def require_sorted(name: str, entries: Many) -> None:
    values = entries.array
    if len(values) < 2:
        raise Refusal(f"{name} must have at least 2 entries, got {len(values)}", name)
    before = np.append(values[0], values[:-1])
    require(values >= before, name, values, "be at least the entry before it ({})", before)
    rule = "be within 1.8e308 of the entry before it ({})"
    require(values - before < np.inf, name, values, rule, before)


def weighted_moments(origin: Broadcast, offsets: Floats, weights: Floats) -> Moments:
    """Of the values origin + offsets. Scaling keeps their squares in range."""
    power, chances = math.frexp(np.abs(offsets).max())[1], shares(weights)[0]
    scaled = np.ldexp(offsets, -power)
    mean = np.sum(chances * scaled)
    sd = np.sqrt(np.sum(chances * np.square(scaled - mean)))
    return Moments(origin + np.ldexp(mean, power), np.ldexp(sd, power))

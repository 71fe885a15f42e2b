"""The data of a fit, and the changes of variable that make its scale harmless."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from variate.numerics.arrays import Floats, Ints
from variate.runtime.budget import checkpoint

# A sketch keeps this many values at each end as they are, and about this many groups between.
_SKETCH_ENDS, _SKETCH_GROUPS = 64, 384

Parameters = dict[str, float]


class NoFit(Exception):
    """The distribution has no maximum-likelihood estimate for these data. The text says why."""


class Frame(NamedTuple):
    """A standard value z stands for centre + unit * z."""

    centre: float
    unit: float

    def value(self, z: float) -> float:
        return 2 * (self.centre / 2 + self.unit / 2 * z)

    def loc_and_scale(self, loc: float, scale: float) -> Parameters:
        return {"loc": self.value(loc), "scale": self.unit * scale}


@dataclass(frozen=True)
class Data:
    """The distinct values in rising order, and how often each occurs."""

    x: Floats
    counts: Ints
    shares: Floats
    n: int

    @classmethod
    def of(cls, values: Floats) -> "Data":
        x, counts = np.unique(values, return_counts=True)
        return cls(x, counts, counts / len(values), len(values))

    @property
    def least(self) -> float:
        return float(self.x[0])

    @property
    def most(self) -> float:
        return float(self.x[-1])

    def mean(self, terms: Floats) -> float:
        """The mean of one term for each distinct value. Every step of a search comes here."""
        checkpoint()
        return float(np.einsum("i,i", self.shares, terms))

    def root_mean_square(self, terms: Floats) -> float:
        largest = float(np.abs(terms).max())
        return largest * math.sqrt(self.mean((terms / largest) ** 2)) if largest else 0.0

    def _at(self, *ranks: int) -> list[float]:
        return list(self.x[self.counts.cumsum().searchsorted(ranks, "right")].tolist())

    def median(self) -> float:
        low, high = self._at((self.n - 1) // 2, self.n // 2)
        return low if low == high else low / 2 + high / 2

    def quartiles(self) -> list[float]:
        """The lower and the upper."""
        return self._at(self.n // 4, 3 * self.n // 4)

    def rising(self, x: Floats) -> "Data":
        """The data after a change of variable that keeps their order."""
        return Data(x, self.counts, self.shares, self.n)

    def negated(self) -> "Data":
        return Data(-self.x[::-1], self.counts[::-1].copy(), self.shares[::-1].copy(), self.n)

    def standard(self, centre: float | None = None) -> tuple[Frame, "Data"]:
        """Measured from `centre`, or the median, in units of about the mean distance from it."""
        centre = self.median() if centre is None else centre
        # A power of two scales exactly, and keeps the differences in range.
        exponent = math.frexp(max(-self.least, self.most, abs(centre)))[1]
        offsets = np.ldexp(self.x, -exponent) - math.ldexp(centre, -exponent)
        unit = min(self.mean(np.abs(offsets)), 0.5)
        return Frame(centre, math.ldexp(unit, exponent)), self.rising(offsets / unit)

    def logs(self, origin: float | None = None) -> tuple[float, "Data"]:
        """`origin`, or the median, and log(x / origin) to full precision."""
        origin = self.median() if origin is None else origin
        excess = (self.x - origin) / origin
        far = np.log(self.x) - math.log(origin)
        return origin, self.rising(np.where(np.abs(excess) < 0.5, np.log1p(excess), far))

    def sketch(self) -> "Data":
        """A few hundred values with nearly the same likelihood, on which a search is cheap."""
        size = len(self.x)
        if size <= 2 * (_SKETCH_ENDS + _SKETCH_GROUPS):
            return self
        # The groups grow towards the middle, where the values lie closest.
        half = np.geomspace(_SKETCH_ENDS, size // 2, _SKETCH_GROUPS // 2).astype(np.intp)
        lower = np.concatenate([np.arange(_SKETCH_ENDS), half])
        starts = np.unique(np.concatenate([lower, size - lower[1:]]))
        shares = np.add.reduceat(self.shares, starts)
        means = np.add.reduceat(self.shares * self.x, starts) / shares
        x = means.clip(self.x[starts], self.x[np.append(starts[1:], size) - 1])
        return Data(x, np.add.reduceat(self.counts, starts), shares, self.n)

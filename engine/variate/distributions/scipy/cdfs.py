"""The `Cdf` of one of SciPy's continuous distributions.

Many of its survival functions are 1 - cdf, which leaves a tail few digits, while its densities keep
theirs. So the density is integrated, and SciPy's CDF serves only where that cannot be done.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from variate.distributions.scipy.bridge import Standard
from variate.distributions.scipy.densities import DENSITIES, KINKS
from variate.distributions.scipy.limits import SLOW
from variate.distributions.scipy.quantile_table import QuantileTable
from variate.distributions.scipy.transforms import ByQuantile
from variate.methods.cdf.base import EPSILON, Cdf, End, Tails, Unresolved
from variate.methods.cdf.inversion import invert_cdf
from variate.methods.cdf.mixture import MixtureCdf
from variate.methods.cdf.rough_integral import RoughIntegral
from variate.methods.cdf.search import search_quantiles
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Floats
from variate.numerics.elementary import LARGEST
from variate.refusal import Refusal
from variate.runtime.lazy import lazy

# The log-odds of the quantiles that show where a density's peaks are. The middle one is 0.
_HINTS = np.linspace(-12, 12, 25)
# Floats are too coarse to integrate a pole within this share of its position, or this near to 0.
_NEAR_POLE, _NEAR_ZERO = 1e-3, 1e-290
# A density whose integral misses 1 by more than this has lost some digits, or some mass.
_TOTAL_ERROR = 1e-10
# A table of SciPy's quantiles is tried if, at these levels, its CDF is off by less than this.
_LEVELS, _TABLE_ERROR = np.arange(1, 16) / 16, 2e-12
# A window is refused if the rounding of SciPy's CDF is more than this share of its mass.
_MOST_BLUR = 1e-9


@dataclass(frozen=True)
class Placed:
    """loc + scale z, where z follows `standard`."""

    standard: Standard
    loc: float
    scale: float

    def standardised(self, x: Array | End) -> Floats:
        return np.asarray((x - np.float64(self.loc)) / self.scale)

    def log_pdf(self, z: Floats) -> Floats:
        """A formula that fails far out is taken to have no mass there."""
        logs = self.standard.evaluate("logpdf", z)
        return np.where(logs < np.inf, logs, -np.inf)

    @lazy
    def hints(self) -> Floats:
        return np.asarray(ByQuantile(self.standard).value(_HINTS))

    @lazy
    def marks(self) -> Floats:
        """0, the median and any kinks."""
        find = KINKS.get(self.standard.name)
        kinks = find(*self.standard.shapes.values()) if find else ()
        return np.array([0.0, np.nan_to_num(self.hints[len(_HINTS) // 2]), *kinks])


@dataclass
class _Part(Cdf):
    """The mass between two values of z. `low` and `high` are the same two as values of x."""

    placed: Placed
    first: float
    last: float
    low: End
    high: End

    def _inside(self, x: Array) -> Floats:
        z = np.clip(self.placed.standardised(x), self.first, self.last)
        return np.where(x <= self.low, self.first, np.where(x >= self.high, self.last, z))

    def log_pdf(self, x: Floats) -> Floats:
        logs = self.placed.log_pdf(self._inside(x)) - math.log(self.placed.scale) - self.log_total
        return np.where((x > self.low) & (x < self.high), logs, -np.inf)

    def breaks(self) -> Array:
        marks = self.placed.loc + self.placed.scale * self.placed.marks
        points = np.clip([self.low, *marks, self.high], self.low, self.high)
        return np.asarray(points[np.isfinite(points)])

    def cut(self, low: End, high: End) -> Cdf | None:
        if low == high:
            return None
        first, last = self._inside(np.array([low, high])).tolist()
        if not first < last:
            return Unresolved(low, high, False)
        return replace(self, first=first, last=last, low=low, high=high)


class _ByDensity(_Part):
    @lazy
    def _integral(self) -> RoughIntegral | None:
        placed, costly = self.placed, self.placed.standard.name in SLOW
        try:
            ends = self.first, self.last
            return RoughIntegral(placed.log_pdf, *ends, placed.marks, placed.hints, costly)
        except Refusal:
            return None

    @property
    def log_total(self) -> float:
        return self._integral.log_total if self._integral else -math.inf

    @property
    def depth(self) -> float:  # type: ignore[override]
        return self._integral.depth if self._integral else 0.0

    def tails(self, x: Array) -> Tails:
        if self._integral is None:
            raise self.placed.standard.failure("its density is too noisy or too faint there")
        z = self._inside(x)
        return self._integral.tails(z, 2 * EPSILON * np.abs(z))


class _ByCdf(_Part):
    """By differences of SciPy's CDF, or of its survival function in the upper half."""

    def _rising(self, z: Floats) -> Floats:
        upper = (
            self.first >= self.placed.marks[1] and self.first > self.placed.standard.support()[0]
        )
        tail = self.placed.standard.evaluate("sf" if upper else "cdf", z)
        return -tail if upper else tail

    @lazy
    def _ends(self) -> Floats:
        return self._rising(np.array([self.first, self.last]))

    @property
    def _mass(self) -> float:
        return float(np.fmax(self._ends[1] - self._ends[0], 0.0))

    @property
    def _rounding(self) -> float:
        # Only next to 0 is a tail sure not to have been worked out as 1 less the other.
        near_zero = max(abs(self.first), abs(self.last)) <= _NEAR_ZERO
        return 4 * EPSILON * float(np.abs(self._ends).max() if near_zero else 1.0)

    @property
    def log_total(self) -> float:
        return float(np.log(self._mass))

    @property
    def depth(self) -> float:  # type: ignore[override]
        return self.log_total - float(np.log(self._rounding))

    def tails(self, x: Array) -> Tails:
        z = self._inside(x)
        here = np.clip(self._rising(z), *self._ends)
        moved = np.exp(self.placed.log_pdf(z)) * 2 * EPSILON * np.abs(z)
        error = np.where((z > self.first) & (z < self.last), self._rounding + moved, 0.0)
        return Tails(*np.array([here - self._ends[0], self._ends[1] - here, error]) / self._mass)


def _blur(cdf: Cdf) -> float:
    """The rounding of SciPy's CDF, as a share of the mass."""
    if isinstance(cdf, _ByCdf):
        return math.exp(-cdf.depth)
    return sum(share * _blur(part) for share, part in cdf.parts())


def _joined(placed: Placed, kinds: list[type[_Part]], edges: list[float]) -> Cdf:
    """Each of `kinds` between two edges. A part whose mass is lost in rounding is left out."""
    spans = zip(kinds, edges, edges[1:], strict=False)
    parts = [
        kind(placed, *z, *(placed.loc + placed.scale * end for end in z))
        for kind, *z in spans
        if z[0] < z[1]
    ]
    held = [(part.log_total, part) for part in parts if part.log_total > -math.inf]
    if len(held) < 2:
        return held[0][1] if held else parts[0]
    return MixtureCdf(held, False)


def by_density(placed: Placed) -> Cdf | None:
    """None if the density does not add up to 1."""
    low, high = placed.standard.support()
    edges: list[float] = [low]
    kinds: list[type[_Part]] = []
    for pole in sorted({low, high, *([0.0] if low < 0 < high else [])} - {-math.inf, math.inf}):
        reach = min(max(_NEAR_POLE * abs(pole), _NEAR_ZERO), (high - low) / 4)
        near, far = placed.log_pdf(pole + (reach if pole < high else -reach) * np.array([1e-6, 1]))
        if near > far + 0.1:
            edges += [max(pole - reach, low), min(pole + reach, high)]
            kinds += [_ByDensity, _ByCdf]
    whole = _joined(placed, [*kinds, _ByDensity], [*edges, high])
    return whole if abs(whole.log_total) <= _TOTAL_ERROR else None


def by_cdf(placed: Placed) -> Cdf:
    """Right to about 1e-16 in absolute terms, if SciPy's CDF is."""
    low, high = placed.standard.support()
    return _joined(placed, [_ByCdf, _ByCdf], [low, placed.marks[1], high])


class TableFirst(Cdf):
    """An accurate `Cdf`, which is drawn from a table of SciPy's quantiles where that is right."""

    def __init__(self, accurate: Cdf, table: QuantileTable, placed: Placed) -> None:
        self._accurate, self._table, self._placed = accurate, table, placed
        self.low, self.high = accurate.low, accurate.high

    @property
    def log_total(self) -> float:
        return self._accurate.log_total

    @property
    def depth(self) -> float:  # type: ignore[override]
        return self._accurate.depth

    def tails(self, x: Array) -> Tails:
        if self.log_total == -math.inf or _blur(self._accurate) > _MOST_BLUR:
            raise self._placed.standard.failure("the window is too narrow or too far out")
        return self._accurate.tails(x)

    def log_pdf(self, x: Floats) -> Floats:
        return self._accurate.log_pdf(x)

    def breaks(self) -> Array:
        return self._accurate.breaks()

    def cut(self, low: End, high: End) -> Cdf | None:
        cut = self._accurate.within(low, high)
        return TableFirst(cut, self._table, self._placed) if cut else None

    def as_drawn(self) -> Cdf:
        # A fit to the table of a window takes seconds, so only the whole is drawn that way.
        whole = (self.low, self.high) == (self._table.low, self._table.high)
        return self._table if whole and not isinstance(self._table.outcome, Refusal) else self

    def _table_is_hopeless(self) -> bool:
        """A table of a noisy CDF takes seconds to fail, and this takes milliseconds to foresee."""
        marks = np.union1d(self.breaks(), np.clip([self.low, self.high], -LARGEST, LARGEST))
        try:
            x = search_quantiles(lambda x: self.tails(x)[:2], marks, _LEVELS)
            true, _, error = self.tails(x)
        except Refusal:
            return False
        z = self._placed.standardised(np.r_[self.low, x, self.high])
        t = ByQuantile(self._placed.standard).coordinate(z)
        # The shares of the window, from the log-odds, in a form that cancels in neither tail.
        rise = np.log(-np.expm1(t[0] - t[1:])) - np.logaddexp(0, -t[1:])
        stated = np.exp(rise[:-1] - rise[-1])
        rounding = 32 * EPSILON * (1 + abs(self.log_total))
        return not np.all(np.abs(stated - true) <= _TABLE_ERROR + rounding + 8 * error)

    def own_inverse(self) -> AttemptSampler | None:
        if self._placed.standard.name in DENSITIES:
            return self._accurate.own_inverse()  # It is the same table.
        window = self._table.within(self.low, self.high)
        if window and (window is self._table or not self._table_is_hopeless()):
            try:
                return invert_cdf(window, "")
            except Refusal:
                pass
        return self._accurate.own_inverse()

"""Inversion of a distribution on the integers, of any width, from its log-pmf."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.lanes import LaneSampler, squeezed_by
from variate.methods.core.sweep import IndexTable, Table, Uniform
from variate.methods.inversion.from_density import guess, locate, tables
from variate.methods.inversion.guide_table import guide_table
from variate.methods.inversion.quantile_fit import distinct, fit_quantile, significant_edges
from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.numerics.elementary import clamp
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import floor
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.validation.number import INT64_MAX

# A table of this many entries is built in well under a millisecond.
QUICK_TABLE = 2**14
# A distribution wider than this changes so slowly that its sums are integrals, to 1e-14.
LARGEST_TABLE = 2**16
# Even a wide pmf may be steep near an end of its support, so this many values there stay atoms.
_ATOMS = 4096
# Past this spread one uniform no longer reaches every likely integer.
WIDEST_INVERSION = 2.0**50
LAST_FLOAT = float(2**63 - 1024)


@dataclass(frozen=True)
class Mass:
    """The log-pmf, up to a constant, at offsets from `centre`, which is at or next to the mode.

    A distribution too wide for a table is also evaluated between the integers, and must be smooth
    there. `breakpoints` and `scale` are as for a `Density`. The ends are integers or infinite.
    """

    log: Callable[[Floats], Floats]
    centre: int
    low: int | float
    high: int | float
    scale: float
    breakpoints: tuple[float, ...] = (0.0,)

    def as_density(self) -> Density:
        # Integer steps keep the ladder on the integers.
        scale = math.ldexp(1.0, max(0, math.frexp(self.scale)[1] - 1))
        ends = float(self.low - self.centre), float(self.high - self.centre)
        return Density(self.log, LinearTransform(), *ends, self.breakpoints, scale)

    def window(self) -> tuple[float, float]:
        """The first and last offset of the values that hold all but 1e-19 of the mass."""
        edges = significant_edges(self.as_density(), 44.0)
        if len(edges) > 1:
            # Doublings overshoot, so the outer steps are looked at more closely.
            parts = np.arange(16) / 16
            inner = np.floor(edges[:-1, None] + np.diff(edges)[:, None] * parts)
            edges = distinct(inner.ravel(), edges[-1:])
            weights = np.fmax(self.log(edges), -np.inf) + portable.log(np.gradient(edges))
            kept = np.flatnonzero(weights >= weights.max() - 46.0)
            edges = edges[max(kept[0] - 1, 0) : kept[-1] + 2]
        return float(edges[0]), float(edges[-1])


@inline
def _nearest(y: float, centre: int, low: int, high: int) -> int:
    below = floor(y)
    offset = int(clamp(below + 1.0 if y - below > 0.5 else below, -LAST_FLOAT, LAST_FLOAT))
    return centre + (high if y >= LAST_FLOAT else min(max(offset, low), high))


def _quick(
    u: Uniform, knots: Table, terms: Table, guide: IndexTable, centre: int, low: int, high: int
) -> tuple[int, bool]:
    y, found = guess(u, knots, terms, guide)
    return _nearest(y, centre, low, high), found


@squeezed_by(_quick)
def _invert(
    u: Uniform, knots: Table, terms: Table, guide: IndexTable, centre: int, low: int, high: int
) -> int:
    return _nearest(locate(u, knots, terms, guide), centre, low, high)


def smooth_between_atoms(mass: Mass, first: float, last: float) -> tuple[Floats, Density, Floats]:
    """Splits a wide pmf into atoms at its lower end, a density, and atoms at its upper end.

    By Euler-Maclaurin, the sum of f up to k is the integral of f - f''/24 up to k + 1/2.
    """

    def smoothed(y: Floats) -> Floats:
        here = mass.log(y)
        bend = portable.expm1(mass.log(y - 1) - here) + portable.expm1(mass.log(y + 1) - here)
        return np.asarray(here + np.where(np.abs(bend) < 1, portable.log1p(-bend / 24), 0.0))

    unsmoothed = mass.as_density()
    steps = np.arange(_ATOMS, dtype=np.float64)
    below = steps[: _ATOMS if first < unsmoothed.low + _ATOMS else 0] + unsmoothed.low
    above = unsmoothed.high - steps[: _ATOMS if last > unsmoothed.high - _ATOMS else 0][::-1]
    low = below[-1] + 0.5 if below.size else max(unsmoothed.low + _ATOMS, first - (last - first))
    high = above[0] - 0.5 if above.size else min(unsmoothed.high - _ATOMS, last + (last - first))
    return (
        below,
        Density(
            smoothed, unsmoothed.transform, low, high, unsmoothed.breakpoints, unsmoothed.scale
        ),
        above,
    )


def _invert_wide(mass: Mass, first: float, last: float) -> LaneSampler:
    below, between, above = smooth_between_atoms(mass, first, last)
    fit = fit_quantile(between, mass.log(below), mass.log(above))
    least = max(max(mass.low, -INT64_MAX) - mass.centre, -INT64_MAX)
    most = min(min(mass.high, INT64_MAX) - mass.centre, INT64_MAX)
    return _invert.bind(*tables(fit), mass.centre, least, most, cost=8)


def invert_mass(mass: Mass) -> LaneSampler:
    """A guide table for a narrow distribution, and a quantile fitted to 1e-12 for a wide one."""
    if mass.scale > WIDEST_INVERSION:
        raise too_wide_to_invert()
    first, last = mass.window()
    if last - first >= LARGEST_TABLE:
        return _invert_wide(mass, first, last)
    if last - first >= 2 * QUICK_TABLE:
        checkpoint(slow=True)
    logs = mass.log(np.arange(first, min(last, INT64_MAX - mass.centre) + 1))
    return guide_table(portable.exp(logs - logs.max()), mass.centre + int(first))


def too_wide_to_invert() -> Refusal:
    return Refusal(
        "method 'inversion' cannot draw every integer of a distribution whose spread is over 1e15, "
        "since one uniform has too few bits: use 'auto'",
        "method",
    )

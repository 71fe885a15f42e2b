"""Inversion of any CDF: by its own way, by a fitted table, or failing both by a search."""

import numpy as np

from variate.methods.cdf.base import Cdf
from variate.methods.cdf.fit import Spans, fit_spans
from variate.methods.core.lanes import LaneSampler, squeezed_by
from variate.methods.core.sampler import AttemptSampler
from variate.methods.core.sweep import IndexTable, Table, Uniform
from variate.methods.inversion.from_pmf import LAST_FLOAT, WIDEST_INVERSION
from variate.numerics import portable
from variate.numerics.arrays import Array, Flags, Floats
from variate.numerics.elementary import clamp, log_ordinary
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import bits_of, floor, fma, polynomial, small_int
from variate.numerics.ordinals import distance, least_where, numbered
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint

# The rarest uniform has |t| = 36.7. The guide's cells are far narrower than most spans.
_LARGEST_LOG_ODDS, _CELLS_PER_UNIT = 40.0, 128.0
# All but 2e-6 of the mass has |t| below this. Further out any inversion skips some integers.
_LIKELY = 13.8
# A span's row holds its first value, its width, its last value and seven terms.
_ROW = 10
# Nanoseconds for one integral at one point.
_INTEGRAL_TIME = 150.0


@inline
def _cell(u: float) -> tuple[float, int]:
    t = clamp(log_ordinary(u / (1.0 - u)), -_LARGEST_LOG_ODDS, _LARGEST_LOG_ODDS)
    return t, small_int((t + _LARGEST_LOG_ODDS) * _CELLS_PER_UNIT)


@inline
def _guess(u: float, knots: Table, guide: IndexTable) -> tuple[int, float, bool]:
    """The guide's span, how far t is into it, and whether that is the right span."""
    t, cell = _cell(u)
    span = guide[cell]
    return span, t - knots[span], t <= knots[span + 1]


@inline
def _search(u: float, knots: Table, guide: IndexTable) -> tuple[int, float]:
    t, cell = _cell(u)
    span, last = guide[cell], guide[cell + 2]
    while span < last:
        middle = (span + last) >> 1
        span, last = (span, middle) if t <= knots[middle + 1] else (middle + 1, last)
    return span, t - knots[span]


@inline
def _share(rows: Table, at: int, step: float) -> float:
    c = rows
    terms = (c[at + 3], c[at + 4], c[at + 5], c[at + 6], c[at + 7], c[at + 8], c[at + 9])
    return clamp(step * polynomial(step, terms), 0.0, 1.0)


@inline
def _real_value(rows: Table, span: int, step: float) -> float:
    at = span * _ROW
    return min(fma(rows[at + 1], _share(rows, at, step), rows[at]), float(rows[at + 2]))


@inline
def _integer_value(rows: Table, span: int, step: float) -> int:
    at = span * _ROW
    first, last = bits_of(rows[at]), bits_of(rows[at + 2])
    offset = int(clamp(-floor(-rows[at + 1] * _share(rows, at, step)), 1.0, LAST_FLOAT))
    return first + min(offset, last - first)


def _quick_real(u: Uniform, knots: Table, rows: Table, guide: IndexTable) -> tuple[float, bool]:
    span, step, found = _guess(u, knots, guide)
    return _real_value(rows, span, step), found


@squeezed_by(_quick_real)
def _real(u: Uniform, knots: Table, rows: Table, guide: IndexTable) -> float:
    span, step = _search(u, knots, guide)
    return _real_value(rows, span, step)


def _quick_integer(u: Uniform, knots: Table, rows: Table, guide: IndexTable) -> tuple[int, bool]:
    span, step, found = _guess(u, knots, guide)
    return _integer_value(rows, span, step), found


@squeezed_by(_quick_integer)
def _integer(u: Uniform, knots: Table, rows: Table, guide: IndexTable) -> int:
    span, step = _search(u, knots, guide)
    return _integer_value(rows, span, step)


def _knots(spans: Spans) -> Floats:
    """Where each span starts, and an end that no t passes. Only an atom starts at infinity."""
    return np.maximum.accumulate(np.append(np.clip(spans.start, -800.0, 800.0), 800.0))


def _table(spans: Spans, integer: bool) -> LaneSampler:
    first, last = numbered(spans.first, integer), numbered(spans.last, integer)
    ends = first.view(np.float64), distance(last, first), last.view(np.float64)
    knots = _knots(spans)
    # The margin covers the rounding of t on its way to a cell.
    cells = (
        np.arange(2 * _LARGEST_LOG_ODDS * _CELLS_PER_UNIT + 3) / _CELLS_PER_UNIT
        - _LARGEST_LOG_ODDS
        - 1e-12
    )
    guide = np.searchsorted(knots[1:-1], cells).astype(np.int32)
    rows = np.ascontiguousarray(np.column_stack([*ends, spans.terms]))
    return (_integer if integer else _real).bind(knots, rows, guide, cost=8)


class _Search(AttemptSampler):
    """The table where it is settled, and elsewhere a bisection of the CDF within its span."""

    rejects = False

    def __init__(self, cdf: Cdf, spans: Spans) -> None:
        self._cdf, self._spans, self._knots = cdf, spans, _knots(spans)
        self._table = _table(spans, cdf.integer)
        self.dtype = self._table.dtype
        self.cost = 64 * _INTEGRAL_TIME * cdf.terms
        # The CDF is kept, with a few arrays as long as its breaks.
        self.nbytes = 2 * self._table.nbytes + 6 * cdf.breaks().nbytes + 2**16 * cdf.terms

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        checkpoint(slow=True)
        values, accepted = self._table.attempt(uniforms)
        cdf, u = self._cdf, uniforms[0]
        with np.errstate(all="ignore"):
            t = np.clip(portable.log(u / (1 - u)), -_LARGEST_LOG_ODDS, _LARGEST_LOG_ODDS)
            span = np.searchsorted(self._knots[1:-1], t)
            rough = ~self._spans.settled[span]
            t, span = t[rough], span[rough]
            found = least_where(
                lambda ordinals: cdf.tails(numbered(ordinals, cdf.integer)).log_odds() >= t,
                self._spans.first[span],
                self._spans.last[span],
            )
        values[rough] = numbered(found, cdf.integer)
        return values, accepted


def invert_cdf(cdf: Cdf, other_method: str) -> AttemptSampler:
    if own := cdf.own_inverse():
        return own
    spans = fit_spans(cdf, _LARGEST_LOG_ODDS + 1)
    likely = (spans.end > -_LIKELY) & (spans.start < _LIKELY)
    if cdf.integer and np.any(likely & (spans.last - spans.first > WIDEST_INVERSION)):
        rule = "method 'inversion' cannot draw every integer when the spread is over 1e15"
        raise Refusal(f"{rule}: use '{other_method}', or a narrower distribution", "method")
    return _table(spans, cdf.integer) if spans.settled.all() else _Search(cdf, spans)

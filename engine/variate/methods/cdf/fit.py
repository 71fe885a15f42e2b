"""Fits a quantile function from a CDF alone, as polynomials in t = log(u / (1 - u)).

Unlike a fit to a density, this takes atoms, gaps and parts on any scale. Values are split by their
ordinals, so at most 64 halvings isolate any jump, and no mass can hide between two nodes.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from variate.methods.cdf.base import EPSILON, Cdf
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.elementary import LARGEST
from variate.numerics.interpolation import NODES, TERMS
from variate.numerics.ordinals import distance, numbered, ordinal
from variate.numerics.row_interpolation import chebyshev_nodes, interpolate_rows
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.validation.number import INT64_MAX

# A fifth of the 1e-12 that we promise, and the relative error of a tail probability.
_U_ERROR, _TAIL_ERROR = 2e-13, 1e-10
# Where the fit only narrows a later search, it may be this far off in t.
_ROUGH_ERROR = 1e-4
# No polynomial is tried across more than this in t, or on fewer values than its nodes need.
_WIDEST, _FEWEST_VALUES = 4.0, 64
# Past these the table would take over 10 MB, or its set-up a few seconds.
_MOST_BREAKS, _MOST_SPANS, _MOST_INTEGRALS = 2**16, 2**17, 2**24
# Spans shrink geometrically towards a break. With few breaks it pays to start them so.
_FEW_BREAKS = 16
_LADDER = 1 << np.arange(6, 62, 2)
_LINE = np.eye(TERMS - 1)[0]


class Spans(NamedTuple):
    """Span j takes t in (start, end] to a value whose ordinal is in (first, last].

    Its polynomial in t - start, less the constant 0, gives the share of the way there. An atom has
    first = last. An unsettled span is only a rough guide.
    """

    first: Ints
    last: Ints
    start: Floats
    end: Floats
    terms: Floats
    settled: Flags

    @classmethod
    def between(cls, edges: Ints, t: Floats) -> "Spans":
        """Straight, unsettled spans between the rows of `edges`."""
        first, last = edges[:-1].ravel(), edges[1:].ravel()
        start, end = t[:-1].ravel(), t[1:].ravel()
        slope = np.where(end > start, np.minimum(1 / (end - start), 1e300), 0.0)
        return cls(first, last, start, end, slope[:, None] * _LINE, np.zeros(len(first), np.bool_))

    def only(self, kept: Array) -> "Spans":
        fields: list[Array] = list(self)
        return Spans(*(field[kept] for field in fields))


def _first_edges(cdf: Cdf) -> tuple[Ints, bool]:
    """The ordinals to start from, and whether they set apart every atom that could be blurred."""
    top = INT64_MAX if cdf.integer else int(ordinal(np.array([LARGEST]))[0])
    bottom = -top - cdf.integer
    marks = ordinal(cdf.breaks())
    complete = (cdf.integer or cdf.listed) and len(marks) <= _MOST_BREAKS
    marks = np.append(marks[:: -(-len(marks) // _MOST_BREAKS) or 1], [0, top])
    edges = [marks, np.maximum(marks, bottom + 1) - 1, np.array([bottom])]
    if len(marks) <= _FEW_BREAKS:
        # An ordinal that wraps round is as good an edge as any other.
        edges += [(marks[:-2, None] + sign * _LADDER).ravel() for sign in (1, -1)]
    return np.unique(np.clip(np.concatenate(edges), bottom, top)), complete


def _odds(cdf: Cdf, ordinals: Ints) -> Floats:
    t = cdf.tails(numbered(ordinals.ravel(), cdf.integer)).log_odds()
    if np.isnan(t).any():
        raise Refusal("numerical inversion cannot reach its accuracy at these parameters")
    return t.reshape(ordinals.shape)


def _fit(cdf: Cdf, spans: Spans, slack: float) -> Spans:
    """Interpolates every second node, and settles the spans that those between confirm."""
    low, high = numbered(spans.first, cdf.integer), numbered(spans.last, cdf.integer)
    width = distance(high, low)
    steps = chebyshev_nodes()[:-1, None] * width
    x = np.vstack([low + (np.ceil(steps).astype(np.int64) if cdf.integer else steps), high])
    tails = cdf.tails(x.ravel())
    share, t = distance(x, low) / width, tails.log_odds().reshape(x.shape) - spans.start
    terms = interpolate_rows(t.T, share.T).T[1:]
    fitted = 0.0
    for term in terms[::-1]:
        fitted = (fitted + term) * t
    missed = np.abs(fitted - share).max(axis=0)

    tail = np.minimum(tails.below, tails.above).reshape(x.shape)
    noise = (tails.error.reshape(x.shape) / tail).max(axis=0) + EPSILON * np.abs(spans.start)
    allowed = np.minimum(_U_ERROR / tail.max(axis=0), _TAIL_ERROR) + 4 * noise + slack
    steepest = (np.diff(t, axis=0) / np.diff(share, axis=0)).max(axis=0)
    # The second bound keeps the polynomial monotone where there is little mass to misplace.
    close = (missed * steepest <= allowed) & (missed <= 1e-3)
    light = spans.end - spans.start <= allowed
    terms = np.where(close[:, None], terms.T, spans.terms)
    return spans._replace(terms=terms, settled=close | light)


def _split(cdf: Cdf, spans: Spans, parts: int) -> Spans:
    gap, index = spans.last - spans.first, np.arange(parts + 1)[:, None]
    edges: Array = spans.first + gap // parts * index + np.minimum(gap % parts, index)
    return Spans.between(edges, np.vstack([spans.start, _odds(cdf, edges[1:-1]), spans.end]))


def _joined(groups: list[Spans]) -> Spans:
    return Spans(*map(np.concatenate, zip(*groups, strict=True)))


def fit_spans(cdf: Cdf, reach: float, negligible: Callable[[Spans], Flags] | None = None) -> Spans:
    """Spans in order that cover |t| <= reach. Mass beyond the type's range stops at its end.

    Spans that are `negligible` to the caller are left unsettled.
    """
    checkpoint(slow=True)
    edges, complete = _first_edges(cdf)
    t = np.concatenate([[-np.inf], _odds(cdf, edges[:-1]), [np.inf]])
    waiting = Spans.between(np.append(edges[0], edges), t)
    done: list[Spans] = []
    points = len(edges)
    # Each round leaves at most a quarter of a span's ordinals, so there are at most 32.
    while len(waiting.first):
        checkpoint()
        first, last, start, end, *_ = waiting
        held = (
            (end > start) & (end > -reach) & (start < reach) & ((first < last) | ~(start > -np.inf))
        )
        atom = last - first <= 1
        atoms = waiting.only(held & atom)
        done.append(atoms._replace(first=atoms.last, terms=0 * atoms.terms, settled=~atoms.settled))
        if negligible:
            left = held & ~atom & negligible(waiting)
            done.append(waiting.only(left))
            held &= ~left
        count = int(np.count_nonzero(held & ~atom))
        points += count * (NODES + 3)
        if (
            points * cdf.terms > _MOST_INTEGRALS
            or sum(len(d.first) for d in done) + count > _MOST_SPANS
        ):
            done.append(waiting.only(held & ~atom))
            break
        suited = (end - start <= _WIDEST) & (last - first >= _FEWEST_VALUES)
        tried = _fit(cdf, waiting.only(held & suited), 0.0 if complete else _ROUGH_ERROR)
        passed = tried.only(tried.settled)
        done.append(passed._replace(settled=passed.settled & complete))
        failed, unsuited = tried.only(~tried.settled), waiting.only(held & ~atom & ~suited)
        waiting = _joined([_split(cdf, failed, 4), _split(cdf, unsuited, 8)])
    spans = _joined(done)
    return spans.only(np.argsort(spans.last, kind="stable"))

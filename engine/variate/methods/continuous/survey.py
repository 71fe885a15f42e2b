"""Turns a density that is only a formula into polynomials on pieces, and loses no mode of it.

A piece is split until a polynomial follows the density there, and until interval arithmetic shows
that nothing stands between its nodes. Pieces are split by the ordinals of their floats, so the
search needs no hint of where the mass lies, or on what scale.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from variate.methods.cdf.base import DEPTH, EPSILON
from variate.methods.continuous.readings import (
    TINY,
    Formula,
    Pieces,
    negative_at,
    not_integrable,
    read_pieces,
)
from variate.numerics import portable
from variate.numerics.arrays import Flags, Floats
from variate.numerics.newton_form import fit_newton, lobatto_nodes
from variate.numerics.ordinals import numbered, ordinal
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint

# An infinite end stands for this, which leaves a formula room before it overflows.
FARTHEST = 1e300
# The mass that one piece may misplace or hide: as a share of the whole, and of its own tail.
_U_ERROR, _TAIL_ERROR = 1e-13, 1e-11
# The estimated error, as a share of the mass, up to which a result is exact, and is served at all.
EXACT, _SERVED = 1e-11, 1e-6
# At most so many pieces are read, and so many operations done on them: about a second.
_MOST_PIECES, _MOST_OPERATIONS = 2**16, 2**22
# A round of reading takes about as long as this many pieces more.
_ROUND_PIECES = 100
# Where few pieces are far from settled, it saves rounds to cut them into about so many in all.
_FINE_PIECES, _FINEST, _COARSE = 256, 64, 4
_MOST_RESTARTS = 3
# Where the far tails have too much detail, they are followed only a little past the rarest uniform.
_LEAST_DEPTH = 42.0
_POWERS = np.r_[0:12, 12:32:2, 32:64:8, 64:1000:32]
_RUNGS = np.append(np.ldexp(1.0, np.r_[-_POWERS, _POWERS]), TINY)
_LADDER = np.r_[-_RUNGS, 0.0, _RUNGS]


class NoMass(Refusal):
    """The density is 0 all over the window."""


class _TooMuchDetail(Refusal):
    pass


class Survey(NamedTuple):
    """Between two edges the density is in proportion to a polynomial in Newton's form."""

    edges: Floats
    nodes: Floats
    terms: Floats
    # The mean of each polynomial, and the log of each piece's mass.
    means: Floats
    logs: Floats
    # The estimated error, as a share of the whole. It is infinite if a mode may have been missed.
    error: float
    # How far the tails have been followed, as for `DEPTH`.
    depth: float


def _joined(*groups: Pieces) -> Pieces:
    pieces = Pieces(*map(np.concatenate, zip(*groups, strict=True)))
    return pieces.only(np.argsort(pieces.low, kind="stable"))


def _judge(pieces: Pieces, depth: float) -> tuple[Flags, Flags]:
    """Which pieces their polynomials do not follow, and which may hide a mode."""
    unit = pieces.box.max()
    if unit == -np.inf:
        return np.zeros(len(pieces.low), np.bool_), ~pieces.verified & (pieces.bound > -np.inf)
    boxes = portable.exp(pieces.box - unit)
    masses = boxes * pieces.mass
    before, after = (np.cumsum(np.append(0.0, way[:-1])) for way in (masses, masses[::-1]))
    # An unresolved peak has no mass yet. Too high a total only puts off some splits.
    total = max(before[-1] + masses[-1], 1e-3)
    tail = np.minimum(before, after[::-1]) + boxes * pieces.least
    allowed = np.minimum(_U_ERROR * total, _TAIL_ERROR * tail) + portable.exp(-depth) * total
    rough = (boxes * pieces.error > allowed) & ~pieces.noisy
    return rough, ~pieces.verified & (pieces.bound - unit > portable.log(_U_ERROR * total))


def _cut(pieces: Pieces, unsure: Flags) -> tuple[Floats, Floats]:
    far = unsure | (pieces.error > 1e-4)
    fine = min(max(_FINE_PIECES // max(int(np.count_nonzero(far)), 1), _COARSE), _FINEST)
    parts = np.where(far, fine, _COARSE)
    first = ordinal(pieces.low)
    gap, index = ordinal(pieces.high) - first, np.minimum(np.arange(fine + 1)[:, None], parts)
    edges = numbered(first + gap // parts * index + np.minimum(gap % parts, index), False) + 0.0
    kept = edges[1:] > edges[:-1]
    return edges[:-1][kept], edges[1:][kept]


def _refuse_cliffs(pieces: Pieces, log_total: float) -> None:
    """Where overflow takes over, the density must already be negligible."""
    sizes = np.maximum(-pieces.low, pieces.high)
    heavy = pieces.only(pieces.top + portable.log(sizes) > log_total - 30)
    first = np.searchsorted(pieces.high, heavy.low - 1e-10 * np.abs(heavy.low))
    last = np.searchsorted(pieces.low, heavy.high + 1e-10 * np.abs(heavy.high))
    lost = np.append(0, np.cumsum(pieces.lost))
    if (cliffs := lost[last] > lost[first]).any():
        where = f"near x = {heavy.low[cliffs][-1]:.6g}"
        raise Refusal(f"the formula overflows {where}: rewrite it, or set min and max")


class _Surveyor:
    def __init__(self, formula: Formula, low: float, high: float, depth: float) -> None:
        self._depth = depth
        self._formula, self._open = formula, (low == -math.inf, high == math.inf)
        self._low = -FARTHEST if self._open[0] else low
        self._high = FARTHEST if self._open[1] else high
        self._left = min(_MOST_PIECES, _MOST_OPERATIONS // formula.size)

    def _read(self, low: Floats, high: Floats) -> Pieces:
        checkpoint()
        self._left -= len(low) + _ROUND_PIECES
        return read_pieces(self._formula, low, high)

    def run(self, marks: Sequence[float]) -> Survey:
        edges = np.unique(np.clip([*_LADDER, *marks, -np.inf, np.inf], self._low, self._high)) + 0.0
        for _ in range(_MOST_RESTARTS):
            pieces = self._read(edges[:-1], edges[1:])
            self._refuse_open_tails(pieces, pieces.box.max() - 1.0)
            pieces, complete = self._refine(pieces)
            # A pole that turns up late is an edge from the start of the next try.
            poles = np.where(pieces.pole < 0, pieces.low, pieces.high)[
                pieces.final & (pieces.pole != 0)
            ]
            if np.isin(poles, edges).all():
                break
            edges = np.union1d(edges, poles)
        return self._finish(pieces, complete)

    def _refine(self, pieces: Pieces) -> tuple[Pieces, bool]:
        """The pieces, and whether every one that matters has been verified."""
        complete = True
        while True:
            rough, unsure = (flags & ~pieces.final for flags in _judge(pieces, self._depth))
            # The last quarter of the work is kept for the polynomials.
            if _COARSE * np.count_nonzero(unsure) > 0.75 * self._left:
                complete = False
            chosen = rough | (unsure & complete)
            if not chosen.any():
                return pieces, not unsure.any()
            low, high = _cut(pieces.only(chosen), unsure[chosen])
            if len(low) > self._left:
                self._refuse_open_tails(pieces, pieces.box.max() - 20.0)
                worst = np.argmax(np.where(rough, pieces.box, -np.inf))
                raise _TooMuchDetail(
                    "the density has too much detail to integrate to 1e-12, as near x = "
                    f"{pieces.low[worst]:.6g}: set min and max closer together"
                )
            pieces = _joined(pieces.only(~chosen), self._read(low, high))

    def _refuse_open_tails(self, pieces: Pieces, most: float) -> float:
        """The log of the mass past the ends, which must not be over exp(most)."""
        beyond = -math.inf
        for end, sign, field in (0, -1.0, "min"), (-1, 1.0, "max"):
            if not self._open[end] or pieces.box[end] < most - DEPTH:
                continue
            # The highest readings of two stretches, so that a wave does not pass for a slope.
            x = sign * FARTHEST * np.outer([1e-20, 1.0], 1 + lobatto_nodes())
            inner, outer = np.fmax.reduce(self._formula(x.ravel()).reshape(2, -1), axis=1)
            falling, reach = (inner - outer) / portable.log(1e20) - 1, portable.log(FARTHEST)
            where, advice = f"as x goes to {sign * math.inf}", f": set {field}"
            if not falling > 1e-9 and outer + reach > most - 40:
                raise not_integrable(f"it does not fall faster than 1 / |x| {where}", advice)
            beyond = np.fmax(beyond, outer + reach - portable.log(falling))
            if beyond > most:
                rule = f"the density falls too slowly {where}, and may not be integrable"
                raise Refusal(f"{rule}: over 1e-9 of its mass is beyond 1e300{advice}")
        return float(beyond)

    def _finish(self, pieces: Pieces, complete: bool) -> Survey:
        at_pole = pieces.final & (pieces.pole != 0) & (pieces.top > -np.inf)
        if at_pole.any():
            laws = (self._power_law(pieces.only(np.array([k]))) for k in np.flatnonzero(at_pole))
            pieces = _joined(pieces.only(~at_pole), *laws)
        logs, unit = pieces.box + portable.log(pieces.mass), pieces.box.max()
        if not (logs > -np.inf).any():
            raise NoMass("the density must be positive somewhere, but is 0 from min to max")
        log_total = unit + portable.log(math.fsum(portable.exp(logs - unit).tolist()))
        beyond = self._refuse_open_tails(pieces, log_total + portable.log(1e-9)) - log_total
        boxes = portable.exp(pieces.box - log_total)
        if (negative := boxes * pieces.deficit > _U_ERROR).any():
            raise negative_at(pieces.deficit_at[negative])
        _refuse_cliffs(pieces, log_total)
        # What the other pieces may be off is within the promise.
        errors = boxes * pieces.error * (pieces.final | pieces.noisy)
        error = math.fsum([*errors.tolist(), portable.exp(beyond)])
        if not error <= _SERVED:
            raise Refusal(
                f"the density changes too quickly near x = {pieces.low[np.argmax(errors)]:.15g} "
                "for float64 to follow it, or is not integrable there: shift or rescale x"
            )
        some = np.flatnonzero(np.maximum(pieces.box, pieces.bound) > -np.inf)
        kept = np.arange(some[0], some[-1] + 1)
        pieces, error = pieces.only(kept), error if complete else math.inf
        edges = np.append(pieces.low, pieces.high[-1])
        return Survey(
            edges,
            pieces.nodes,
            pieces.terms,
            pieces.mass,
            logs[kept],
            error,
            min(self._depth, -beyond),
        )

    def _power_law(self, piece: Pieces) -> Pieces:
        """The piece next to a pole, halved again and again under the power law that it follows."""
        side, width = -float(piece.pole[0]), float(piece.high[0] - piece.low[0])
        pole = float(piece.low[0] if side > 0 else piece.high[0])
        x = np.unique(pole + side * np.ldexp(width, -np.arange(90)))[:: -int(side)]
        x = x[x != pole]
        distances = np.abs(x - pole)
        steps, logs = portable.log(distances / width), self._formula(x[:5])
        power = (logs[-1] - logs[0]) / steps[len(logs) - 1] if len(x) > 1 else 0.0
        if not power > -1 + 1e-9:
            raise not_integrable(f"it grows as fast as 1 / distance towards x = {show(pole)}")
        strayed = np.abs(logs - logs[0] - power * steps[: len(logs)]).max()
        error = max(strayed - 4 * EPSILON * abs(logs[0]), 0.0) / min(1.0, power + 1) / (power + 1)

        outer, inner = distances, np.append(distances[1:], 0.0)
        ends = x, np.append(x[1:], pole)
        low, high = np.minimum(*ends), np.maximum(*ends)
        nodes = np.repeat(lobatto_nodes()[:, None], len(x), axis=1)
        shares = 1 - (1 - inner / outer) * (1 - nodes if side > 0 else nodes)
        # The last piece is one float wide, and is flat at its mean height.
        heights = np.where(inner > 0, portable.exp(power * portable.log(shares)), 1 / (power + 1))
        fit, top = fit_newton(nodes, heights, inner == 0), logs[0] + power * steps
        box = top + portable.log(high - low)
        return piece.only(np.zeros(len(x), np.int64))._replace(
            low=low,
            high=high,
            top=top,
            box=box,
            bound=box,
            nodes=fit.nodes,
            terms=fit.terms,
            mass=fit.integral,
            error=error * fit.integral,
        )


def survey(formula: Formula, low: float, high: float, marks: Sequence[float]) -> Survey:
    """`marks` are known jumps, kinks and poles. They only save work."""
    checkpoint(slow=True)
    with np.errstate(all="ignore"):
        try:
            return _Surveyor(formula, low, high, DEPTH).run(marks)
        except _TooMuchDetail:
            return _Surveyor(formula, low, high, _LEAST_DEPTH).run(marks)

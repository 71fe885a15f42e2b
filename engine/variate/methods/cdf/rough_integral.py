"""The integral of a density that is known only through outside code, at the values themselves.

Such code may be noisy, and may overflow or underflow far out. So refinement is bounded, and what it
leaves unsettled is kept as an error. Nothing here is portable.
"""

import itertools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from variate.methods.cdf.base import DEPTH, EPSILON, Tails
from variate.methods.cdf.integral import NODES, WEIGHTS, Integral
from variate.methods.cdf.interpolated import Interpolated
from variate.numerics.arrays import Array, Broadcast, Flags, Floats
from variate.numerics.elementary import LARGEST
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint

LogDensity = Callable[[Floats], Floats]

# Steps away from a mark, from just above the subnormal floats up to overflow.
_LADDER = np.ldexp(1.0, np.arange(-1000, 1024, 2))
# Next to a mark, the steps over which the log-density changes by less than this make one piece.
_LEVEL = 1e-3
# Across a piece the log-density may change by this much. Eight nodes then see all of its mass.
_STEEPEST = 6.0
# A piece must agree this well with its halves, relative to the tail that it lies in.
_AGREEMENT = 3e-13
# A smooth piece settles within a few halvings, and at a kink one half does. Noise never does.
_MOST_STRIKES = 4
_MOST_ROUNDS, _MOST_PIECES = 80, 2**14
# A tail counts as known while its relative error is below the first; the whole, below the second.
_TAIL_ERROR, _MOST_ERROR = 1e-8, 1e-9


def _failure() -> Refusal:
    return Refusal("its density is too noisy, or too far out, to be integrated")


def _ladder(log: LogDensity, marks: Floats, low: float, high: float) -> Floats:
    """Points at growing distances from each mark, up to halfway to the next."""
    limits = [low, *(a / 2 + b / 2 for a, b in itertools.pairwise(marks)), high]
    parts = [marks, np.clip(limits, -LARGEST, LARGEST)]
    for mark, *sides in zip(marks, limits, limits[1:], strict=False):
        for limit in sides:
            steps = _LADDER[(math.ulp(mark) <= _LADDER) & (abs(limit - mark) > _LADDER)]
            if len(steps):
                rungs = mark + np.copysign(steps, limit - mark)
                logs = log(rungs)
                level = (np.abs(logs - logs[0]) < _LEVEL) | (logs == logs[0])
                parts.append(rungs[max(int(np.cumprod(level).sum()) - 1, 0) :])
    edges = np.unique(np.concatenate(parts))
    return np.asarray(edges[np.isfinite(edges)])


class _Pieces(NamedTuple):
    start: Floats
    end: Floats
    mass: Floats
    # What is left unsettled, and how many halvings in a row have not helped.
    error: Floats
    strikes: Floats

    def only(self, kept: Array) -> "_Pieces":
        return _Pieces(*(field[kept] for field in self))


class RoughIntegral(Integral):
    """Between `low` and `high`. `marks` hold its kinks and poles, and `hints` outline its peaks."""

    def __init__(
        self, log: LogDensity, low: float, high: float, marks: Floats, hints: Floats, costly: bool
    ) -> None:
        checkpoint(slow=True)
        self._log = log
        marks = np.unique(np.clip([low, high, *marks], low, high))
        edges = _ladder(log, marks[np.isfinite(marks)], low, high)
        edges = np.union1d(edges, hints[(hints > low) & (hints < high)])
        logs = log(edges)
        bounds = np.maximum(logs[:-1], logs[1:]) + np.log(np.diff(edges))
        least = np.minimum(logs[:-1], logs[1:]) + np.log(np.diff(edges))
        self._peak, self._unit = 0.0, least.max(initial=-np.inf)
        if not np.isfinite(self._unit):
            raise _failure()
        first, last = np.flatnonzero(bounds > self._unit - DEPTH)[[0, -1]]
        pieces = self._settle(edges[first : last + 2])

        self._edges = np.append(pieces.start, pieces.end[-1])
        before, after = _running_sums(pieces.mass)
        self._total = before[-1]
        self._before, self._after = before / self._total, after / self._total
        self.log_total = float(self._unit + np.log(self._total))
        # Towards an infinite end, the mass past the last value at which the density can be had.
        known = np.r_[edges[logs > -np.inf], self._edges[log(self._edges) > -np.inf]]
        outermost = np.array([known.min(), known.max()])
        lost = np.exp(log(outermost) + np.log(np.abs(outermost)) - self.log_total)
        lost = np.where(np.isinf([low, high]), lost, 0.0)
        errors = _running_sums(pieces.error / self._total)
        self._errors = np.where(before < after, *errors)
        tails = np.minimum(self._before, self._after)
        unsure = max(*lost, tails[self._errors > _TAIL_ERROR * tails].max(initial=0.0))
        self.depth = min(DEPTH, float(-np.log(unsure)))
        if not errors[0][-1] + lost.sum() <= _MOST_ERROR:
            raise _failure()
        if costly:
            self._log = Interpolated(log, self._edges)

    def _between(self, start: Floats, end: Floats) -> Floats:
        return self._weigh(start, end)[0]

    def _weigh(self, start: Floats, end: Floats) -> tuple[Floats, Floats]:
        """The mass of each piece, and the log-density at its nodes."""
        width = end - start
        logs = self._log(np.minimum(start + NODES[:, None] * width, end))
        return WEIGHTS @ np.exp(logs + (np.log(width) - self._unit)), logs

    def _settle(self, edges: Floats) -> _Pieces:
        start, end = edges[:-1], edges[1:]
        pieces = _Pieces(start, end, self._between(start, end), *np.zeros((2, len(start))))
        waiting = np.ones(len(start), np.bool_)
        for _ in range(_MOST_ROUNDS):
            checkpoint()
            if not waiting.any() or len(waiting) > _MOST_PIECES:
                break
            before, after = _running_sums(pieces.mass)
            tails = np.minimum(before[1:], after[:-1])
            halves, again = self._halve(pieces.only(waiting), tails[waiting])
            pieces = _Pieces(*map(np.concatenate, zip(pieces.only(~waiting), halves, strict=True)))
            waiting = np.append(waiting[~waiting], again)
            order = np.lexsort((pieces.end, pieces.start))
            pieces, waiting = pieces.only(order), waiting[order]
        return pieces.only(pieces.start < pieces.end)

    def _halve(self, pieces: _Pieces, tails: Floats) -> tuple[_Pieces, Flags]:
        """The halves of some pieces, and which of those must be halved in turn."""
        start, end, whole, _, strikes = pieces
        middle = start / 2 + end / 2
        masses, logs = self._weigh(np.r_[start, middle], np.r_[middle, end])
        both = masses.reshape(2, -1).sum(axis=0)
        logs = np.vstack([*np.hsplit(logs, 2), self._log(np.array([start, end]))])
        top = logs.max(axis=0)
        rise = np.nan_to_num(top - logs.min(axis=0), posinf=np.inf)
        most = np.exp(top + np.log(end - start) - self._unit)
        # The rounding of a large log-density, and that of the nodes of a narrow piece.
        coarse = np.maximum(np.abs(start), np.abs(end)) / (end - start)
        rounding = 4 * EPSILON * both * (np.abs(top) + coarse * np.minimum(rise, 1e3))
        missed = np.fmax(np.abs(whole - both) - rounding, 0.0)
        steep = (rise > _STEEPEST) & (most > _AGREEMENT * tails)
        rough = ~steep & (missed > _AGREEMENT * tails)
        # The pieces that were halved last time lie side by side.
        paired = (np.diff(np.r_[end, np.inf]) > 0) & (end == np.r_[start[1:], np.nan])
        paired &= rough & np.r_[rough[1:], False]
        strikes = np.where(paired | np.r_[False, paired[:-1]], strikes + 1, strikes)
        divisible = (most > math.exp(-DEPTH - 20)) & (coarse < 2.0**50)
        again = (steep | (rough & (strikes < _MOST_STRIKES))) & divisible
        error = np.where(rough, missed / 2, 0.0)
        halves = np.r_[start, middle], np.r_[middle, end], masses, *np.tile([error, strikes], 2)
        return _Pieces(*halves), np.tile(again, 2)

    def tails(self, y: Floats, blur: Broadcast) -> Tails:
        below, above, error = super().tails(y, blur)
        tail = np.minimum(below, above)
        rounded = np.nan_to_num(4 * EPSILON * tail * np.abs(self._unit + np.log(tail)))
        return Tails(below, above, error + rounded + np.interp(y, self._edges, self._errors))


def _running_sums(masses: Floats) -> tuple[Floats, Floats]:
    """What lies before each edge, and after it."""
    return np.r_[0.0, np.cumsum(masses)], np.r_[np.cumsum(masses[::-1])[::-1], 0.0]

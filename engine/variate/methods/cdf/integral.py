"""Both tails of a density, by Gauss-Legendre quadrature on pieces that are refined to suit it."""

from dataclasses import replace

import numpy as np

from variate.methods.cdf.base import DEPTH, EPSILON, Tails
from variate.methods.cdf.interpolated import Interpolated
from variate.methods.core.density import Density
from variate.methods.inversion.quantile_fit import significant_edges
from variate.numerics import portable
from variate.numerics.arrays import Broadcast, Floats
from variate.numerics.newton_form import GAUSS_ROOTS, GAUSS_WEIGHTS
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint

# The 8-point rule, moved to [0, 1].
NODES = (1 + np.array([*(-root for root in GAUSS_ROOTS), *GAUSS_ROOTS[::-1]])) / 2
WEIGHTS = np.array([*GAUSS_WEIGHTS, *GAUSS_WEIGHTS[::-1]]) / 2

# A piece must agree this well with its halves, which are then 2^16 times closer to the truth.
_AGREEMENT = 1e-11
# Only the piece at a root-like end is still unsettled after so many halvings, and it is by then
# far lighter than a uniform can tell. The cap on pieces stops at a density that is mere noise.
_MOST_ROUNDS, _MOST_PIECES = 60, 2**16
_HALVINGS = np.ldexp(1.0, -np.arange(1000))


def _failure() -> Refusal:
    return Refusal("numerical integration cannot reach its accuracy at these parameters")


def restrict(density: Density, low: float, high: float) -> tuple[Density, float]:
    """The density between two coordinates, and the coordinate of its peak there.

    A bound that cuts off a peak makes a new one, which in a far tail is much narrower.
    """
    marks = np.unique(np.clip(density.breakpoints, low, high))
    peak = float(marks[np.argmax(np.fmax(density.log(marks), -np.inf))])
    scale = min(density.scale, high - low)
    for end, inward in (low, 1.0), (high, -1.0):
        if end in marks and end not in density.breakpoints:
            steps = scale * _HALVINGS
            logs = density.log(np.clip(end + inward * np.append(steps, 0.0), low, high))
            gentle = ~(logs[:-1] < logs[-1] - 2)
            scale = float(steps[np.argmax(gentle) if gentle.any() else -1])
    return replace(density, low=low, high=high, breakpoints=tuple(marks), scale=scale), peak


class Integral:
    def __init__(self, density: Density, costly: bool = False) -> None:
        checkpoint(slow=True)
        self._log = density.log
        edges = significant_edges(density, DEPTH)
        logs = np.fmax(density.log(edges), -np.inf)
        # Masses are held in units of exp(peak + unit), so that none that matters is out of range.
        self._peak = logs.max()
        bounds = np.maximum(logs[:-1], logs[1:]) - self._peak + portable.log(np.diff(edges))
        self._unit = bounds.max(initial=-np.inf)
        if not np.isfinite(self._unit):
            raise _failure()
        if np.any(bounds[np.abs(edges[1:]) > 1e306] > self._unit - 40):
            raise Refusal("this distribution's tail is too heavy to integrate: truncate it first")

        self._edges = self._refine(edges)
        masses = self._between(self._edges[:-1], self._edges[1:])
        before = np.concatenate([[0.0], np.cumsum(masses)])
        self._total = before[-1]
        self._before = before / self._total
        self._after = np.concatenate([np.cumsum(masses[::-1])[::-1], [0.0]]) / self._total
        self.log_total = float(self._peak + self._unit + portable.log(self._total))
        if costly:
            self._log = Interpolated(density.log, self._edges)

    def _between(self, start: Floats, end: Floats) -> Floats:
        width = end - start
        logs = self._log(np.minimum(start + NODES[:, None] * width, end)) - self._peak
        terms = portable.exp(np.fmax(logs + (portable.log(width) - self._unit), -np.inf))
        return np.asarray(sum(weight * term for weight, term in zip(WEIGHTS, terms, strict=True)))

    def _refine(self, edges: Floats) -> Floats:
        found, start, end = [edges], edges[:-1], edges[1:]
        floor = portable.exp(-DEPTH - 20)
        for _ in range(_MOST_ROUNDS):
            middle = start / 2 + end / 2
            found.append(middle)
            all_three = self._between(np.r_[start, start, middle], np.r_[end, middle, end])
            whole, left, right = all_three.reshape(3, -1)
            # A large log-density is rounded, and so is the coordinate of a narrow piece.
            noise = abs(self._peak) + np.maximum(np.abs(start), np.abs(end)) / (end - start)
            allowed = (_AGREEMENT + 8 * EPSILON * noise) * (left + right)
            # The nodes of a steep piece may all miss the mass at its end.
            tops = np.fmax(self._log(start), self._log(end)) - self._peak - self._unit
            most = portable.exp(tops + portable.log(end - start))
            rough = (np.abs(whole - left - right) > allowed) | (most > 1e3 * (left + right))
            rough &= (most > floor) & (start < middle) & (middle < end)
            start, end = np.r_[start[rough], middle[rough]], np.r_[middle[rough], end[rough]]
            if len(start) > _MOST_PIECES:
                raise _failure()
            if not len(start):
                break
        return np.unique(np.concatenate(found))

    def tails(self, y: Floats, blur: Broadcast) -> Tails:
        """At coordinates that rounding may have moved by `blur`."""
        edges = self._edges
        below, error = 1.0 * (y >= edges[-1]), np.zeros(len(y))
        above = 1 - below
        inside = np.flatnonzero((y > edges[0]) & (y < edges[-1]))
        if inside.size:
            y, blur = y[inside], np.broadcast_to(blur, y.shape)[inside]
            after = np.searchsorted(edges, y)
            # From the nearer edge, so that a tail keeps its digits right up to a finite end.
            near = after - (y - edges[after - 1] < edges[after] - y)
            edge = edges[near]
            part = np.sign(y - edge) * self._between(np.minimum(edge, y), np.maximum(edge, y))
            below[inside] = np.maximum(self._before[near] + part / self._total, 0.0)
            above[inside] = np.maximum(self._after[near] - part / self._total, 0.0)
            moved = portable.exp(self._log(y) - self.log_total + portable.log(blur))
            rounded = EPSILON * (4 + abs(self._peak)) * np.minimum(below, above)[inside]
            error[inside] = np.fmax(moved, 0.0) + rounded
        return Tails(below, above, error)

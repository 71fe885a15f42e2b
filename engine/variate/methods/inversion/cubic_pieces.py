"""A quantile function made of cubic pieces, which is inverted exactly and cut exactly."""

from dataclasses import dataclass

import numpy as np

from variate.methods.core.lanes import LaneSampler, squeezed_by
from variate.methods.core.sweep import IndexTable, Table, Uniform
from variate.methods.inversion.guide_table import cumulative, find_entry, guide_to
from variate.numerics.arrays import Broadcast, Floats, Ints, Numbers
from variate.numerics.elementary import SMALLEST_NORMAL, clamp
from variate.numerics.hermite import expand, rise, step_to
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import fma, small_int

# A piece's row holds the CDF at its two ends, the values there, and the slopes there.
_ROW = 6


@dataclass(frozen=True)
class Pieces:
    """Pieces in rising order, each of positive weight. One of no width is an atom.

    `start` and `end` are the slopes of the quantile function, as multiples of the piece's secant.
    """

    left: Floats
    right: Floats
    weights: Floats
    start: Floats
    end: Floats

    def _locate(self, x: Broadcast, pieces: Ints) -> Numbers:
        """The share of each piece's weight that lies below x."""
        left, right = self.left[pieces], self.right[pieces]
        height = np.where(x > left, (np.minimum(x, right) - left) / (right - left), 0.0)
        return step_to(height, 1.0, *expand(0.0, self.start[pieces], self.end[pieces]))

    def _piece_at(self, x: Broadcast) -> Ints:
        return np.asarray(np.searchsorted(self.right[:-1], x, side="right"))

    def cdf(self, x: Broadcast) -> Numbers:
        piece, knots = self._piece_at(x), np.append(0.0, cumulative(self.weights))
        inside = knots[piece] + (knots[piece + 1] - knots[piece]) * self._locate(x, piece)
        return np.where(x >= self.right[-1], 1.0, inside)[()]

    def pdf(self, x: Broadcast) -> Numbers:
        """The density of what is not in atoms. It is infinite where a cubic is flat."""
        piece = self._piece_at(x)
        left, right = self.left[piece], self.right[piece]
        slope = expand(self._locate(x, piece), self.start[piece], self.end[piece])[0]
        height = self.weights[piece] / np.cumsum(self.weights)[-1] / (right - left) / slope
        return np.where((left <= x) & (x <= right) & (left < right), height, 0.0)[()]

    def turns(self) -> Floats:
        """The values between which the density is smooth and monotone."""
        _, square, cube = expand(0.0, self.start, self.end)
        steepest = np.clip(np.nan_to_num(-square / (3 * cube)), 0, 1)
        inner = self.left + (self.right - self.left) * rise(steepest, self.start, self.end)
        return np.unique([self.left, np.where(steepest < 1, inner, self.right), self.right])

    def between(self, low: float, high: float) -> "Pieces":
        """What lies in [low, high], with the weights that it had. There may be no pieces left."""
        atoms = (self.left >= low) & (self.right <= high)
        kept = np.flatnonzero(atoms | ((self.right > low) & (self.left < high)))
        left, right = np.maximum(self.left[kept], low), np.minimum(self.right[kept], high)
        weights, start, end = self.weights[kept], self.start[kept], self.end[kept]
        cut = np.flatnonzero(~atoms[kept])
        first = self._locate(left[cut], kept[cut])
        # Measured from the cut, so that a narrow window keeps its digits.
        height = (right - left)[cut] / (self.right - self.left)[kept[cut]]
        height = np.maximum(height, SMALLEST_NORMAL)
        linear, square, cube = expand(first, start[cut], end[cut])
        share = step_to(height, np.maximum(1 - first, 2.0**-53), linear, square, cube)
        weights[cut] = np.maximum(weights[cut] * share, SMALLEST_NORMAL)
        secant = linear + share * (square + share * cube)
        slopes = linear, linear + share * (2 * square + 3 * share * cube)
        start[cut], end[cut] = (np.where(secant > 0, np.clip(s / secant, 0, 4), 1) for s in slopes)
        return Pieces(left, right, weights, start, end)

    def sampler(self) -> LaneSampler:
        cdf = cumulative(self.weights)
        guide, below = guide_to(cdf), np.append(0.0, cdf[:-1])
        rows = np.stack([below, cdf, self.left, self.right, self.start, self.end], axis=1)
        return _invert.bind(len(guide), cdf, guide, rows, cost=5 if len(cdf) < 2**14 else 30)


@inline
def _value(u: float, rows: Table, piece: int) -> float:
    at = piece * _ROW
    below, left, right = rows[at], rows[at + 2], rows[at + 3]
    height = rise((u - below) / (rows[at + 1] - below), rows[at + 4], rows[at + 5])
    return clamp(fma(right - left, height, left), left, right)


def _guess(
    u: Uniform, cells: float, cdf: Table, guide: IndexTable, rows: Table
) -> tuple[float, bool]:
    entry = guide[small_int(u * cells)]
    piece = max(entry, ~entry)
    return _value(u, rows, piece), u <= rows[piece * _ROW + 1]


@squeezed_by(_guess)
def _invert(u: Uniform, cells: float, cdf: Table, guide: IndexTable, rows: Table) -> float:
    return _value(u, rows, find_entry(u, cells, cdf, guide))

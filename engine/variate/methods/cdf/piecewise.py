"""A mass given by a table of intervals, such as a histogram."""

import math

import numpy as np

from variate.methods.cdf.base import EPSILON, Cdf, End, Tails
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.cubic_pieces import Pieces
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats
from variate.numerics.hermite import rise


class PiecewiseCdf(Cdf):
    # A point of a cubic is found by iteration, once for each tail.
    terms = 4

    def __init__(self, pieces: Pieces, unit: int | None = None) -> None:
        self._pieces = pieces
        self._unit = math.frexp(pieces.weights.max())[1] if unit is None else unit
        self.low, self.high = float(pieces.left[0]), float(pieces.right[-1])
        # The lower tail of the mirror image is the upper tail, to its own precision.
        mirrored = -pieces.right, -pieces.left, pieces.weights, pieces.end, pieces.start
        self._mirror = Pieces(*(np.ascontiguousarray(field[::-1]) for field in mirrored))

    @property
    def log_total(self) -> float:
        # A table's weights lie near the top of the range, where their log would lose digits.
        fraction, power = math.frexp(math.fsum(self._pieces.weights.tolist()))
        return float(portable.log(fraction) + (power - self._unit) * portable.log(2.0))

    def tails(self, x: Array) -> Tails:
        below, above = self._pieces.cdf(x), self._mirror.cdf(-x)
        # The mirror image counts an atom at x as above it.
        at_atom = np.isin(x, self._pieces.left[self._pieces.left == self._pieces.right])
        above[at_atom] = self._mirror.cdf(np.nextafter(-x[at_atom], -np.inf))
        return Tails(below, above, 8 * EPSILON * np.minimum(below, above))

    def log_pdf(self, x: Floats) -> Floats:
        return np.asarray(portable.log(self._pieces.pdf(x)))

    def breaks(self) -> Array:
        return np.union1d(self._pieces.left, self._pieces.right)

    def quadrature(self) -> tuple[Array, Floats]:
        # Four of Gauss's nodes integrate the square of a cubic exactly.
        nodes, weights = (part[:, None] for part in np.polynomial.legendre.leggauss(4))
        pieces = self._pieces
        rises = (pieces.right - pieces.left) * rise((nodes + 1) / 2, pieces.start, pieces.end)
        return (pieces.left + rises).ravel(), (
            weights * (pieces.weights / pieces.weights.max())
        ).ravel()

    def cut(self, low: End, high: End) -> Cdf | None:
        part = self._pieces.between(low, high)
        return PiecewiseCdf(part, self._unit) if part.weights.size else None

    def own_inverse(self) -> AttemptSampler:
        return self._pieces.sampler()

"""Distributions whose quantile function is a row of straight or cubic pieces."""

from abc import abstractmethod

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.preparation import inverse_of
from variate.distributions.tables.table import Tabulated, weighted_moments
from variate.distributions.univariate import Continuous
from variate.methods.cdf.base import Cdf, End
from variate.methods.cdf.piecewise import PiecewiseCdf
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.lanes import LaneSampler
from variate.methods.inversion.cubic_pieces import Pieces
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats
from variate.numerics.hermite import rise
from variate.runtime.lazy import lazy


class Piecewise(Tabulated, Continuous):
    """A table of intervals and their weights."""

    @abstractmethod
    def tabulate(self) -> Pieces: ...

    @lazy
    def pieces(self) -> Pieces:
        with np.errstate(all="ignore"):
            return self.tabulate()

    def support(self) -> Interval:
        return Interval(self.pieces.left[0], self.pieces.right[-1])

    def moments(self) -> Moments:
        pieces, (low, high) = self.pieces, self.support()
        # Four of Gauss's nodes integrate the square of a cubic exactly.
        nodes, weights = (part[:, None] for part in np.polynomial.legendre.leggauss(4))
        origin = pieces.left[np.argmax(pieces.weights)] if low > 0 or high < 0 else 0.0
        rises = (pieces.right - pieces.left) * rise((nodes + 1) / 2, pieces.start, pieces.end)
        offsets = (pieces.left - origin) + rises
        return weighted_moments(origin, offsets.ravel(), (weights * pieces.weights).ravel())

    def density(self) -> Density:
        """Of what is not in atoms. There is a breakpoint at every knot."""
        pieces, marks = self.pieces, tuple(self.pieces.turns().tolist())
        return Density(
            lambda x: portable.log(pieces.pdf(x)), LinearTransform(), *self.support(), marks
        )

    def cdf_between(self, low: End, high: End) -> Cdf:
        return PiecewiseCdf(self.pieces)

    def log_density_at(self, x: Floats) -> Floats:
        return self.kept_cdf.log_pdf(x)

    def log_mass_at(self, x: Array) -> Floats:
        pieces = self.pieces
        narrow = pieces.left == pieces.right
        values, which = np.unique(np.append(pieces.left[narrow], np.inf), return_inverse=True)
        masses = np.bincount(which, np.append(pieces.weights[narrow], 0.0) / pieces.weights.sum())
        position = np.searchsorted(values, x)
        return np.log(np.where(values[position] == x, masses[position], 0.0))

    def quantile_at(self, p: Floats) -> Floats:
        """The search settles which side of a gap; within a piece its own inverse rounds less."""
        searched = super().quantile_at(p)
        return np.where(np.isin(searched, self.marks()), searched, inverse_of(self).quantile(p))

    def inversion(self) -> LaneSampler:
        return self.pieces.sampler()

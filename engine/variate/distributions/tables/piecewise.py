"""Laws whose quantile function is a row of straight or cubic pieces."""

import functools
from abc import abstractmethod
from typing import Any

import numpy as np

from variate.distributions.law import Interval, Moments
from variate.distributions.tables.table import Part, Tabulated, weighted_moments
from variate.distributions.univariate import Continuous
from variate.methods.density import Density, Linear
from variate.methods.lanes import LaneSampler
from variate.methods.pieces import Pieces
from variate.numerics import portable
from variate.numerics.arrays import Numbers
from variate.numerics.hermite import rise
from variate.refusal import Refusal, show


class Piecewise(Tabulated, Continuous):
    """A table of stretches and their weights."""

    @abstractmethod
    def tabulate(self) -> Pieces: ...

    @functools.cached_property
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

    def cumulative(self, x: Numbers) -> Numbers:
        return self.pieces.cdf(x)

    def pdf(self, x: Numbers) -> Numbers:
        return self.pieces.pdf(x)

    def between(self, low: float, high: float) -> "Piecewise":
        part = self.pieces.between(low, high)
        if not part.weights.size:
            raise self.no_mass(low, high)
        return _Stretch(part=part)

    def density(self) -> Density:
        pieces = self.pieces
        widths = pieces.right - pieces.left
        if not widths.all():
            atom = show(pieces.left[np.argmin(widths)])
            raise Refusal(f"{self.name} has an atom at {atom}, and so no density: use inversion")
        marks, scale = tuple(pieces.turns().tolist()), float(widths.min())
        return Density(
            lambda x: portable.log(pieces.pdf(x)), Linear(), *self.support(), marks, scale
        )

    def inversion(self) -> LaneSampler:
        return self.pieces.sampler()


class _Stretch(Part, Piecewise):
    def tabulate(self) -> Any:
        return self.part

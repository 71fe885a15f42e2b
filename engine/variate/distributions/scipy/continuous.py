"""SciPy's continuous distributions."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.continuous.logistic import standard_log_density
from variate.distributions.preparation import inverse_of
from variate.distributions.scipy.base import FromScipy
from variate.distributions.scipy.densities import DENSITIES
from variate.distributions.scipy.transforms import ByQuantile, Moved
from variate.distributions.univariate import Continuous
from variate.methods.core.density import Density
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.from_density import invert_density
from variate.numerics.arrays import Floats
from variate.refusal import Refusal
from variate.runtime.lazy import lazy

# The moments are sums over these log-odds, with an error of 1e-7 at a kink and far less elsewhere.
_STEPS_PER_UNIT, _REACH = 1024, 30
# They are trusted if the last unit of log-odds at each end adds no more than this share.
_SETTLED = 1e-7
# A formula that agrees with them this well is the more precise.
_AGREEMENT = 1e-9


def _settled(terms: Floats) -> bool:
    ends = terms[:_STEPS_PER_UNIT].sum() + terms[-_STEPS_PER_UNIT:].sum()
    return bool(ends <= _SETTLED * terms.sum() < math.inf)


class ScipyContinuous(FromScipy, Continuous):
    """Inverted through a table, so that a draw is quick and cannot fail."""

    if TYPE_CHECKING:
        loc: float
        scale: float

    @lazy
    def _density(self) -> Density:
        distribution, ends = self.standard, self.standard.support()
        if own := DENSITIES.get(distribution.name):
            try:
                density = own(*distribution.shapes.values())
            except Refusal as refusal:
                raise distribution.failure(refusal) from None
            # SciPy gives the von Mises distribution the whole line.
            first, last = density.transform.value(np.array([density.low, density.high]))
            ends = (first, last) if math.isfinite(density.low) else ends
        else:
            density = Density(standard_log_density, ByQuantile(distribution))
        return replace(density, transform=Moved(density.transform, self.loc, self.scale, ends))

    def support(self) -> Interval:
        transform = self._density.transform
        assert isinstance(transform, Moved)
        return Interval(*(self.loc + self.scale * end for end in transform.ends))

    def moments(self) -> Moments:
        """From the table, since many of SciPy's formulas cancel. Heavy tails need the formulas."""
        t = np.arange(-_REACH * _STEPS_PER_UNIT, _REACH * _STEPS_PER_UNIT + 1) / _STEPS_PER_UNIT
        z = inverse_of(self.model_copy(update={"loc": 0, "scale": 1})).quantile(
            1 / (1 + np.exp(-t))
        )
        weights, median = np.exp(standard_log_density(t)) / _STEPS_PER_UNIT, z[len(z) // 2]
        shift, distances = np.sum(weights * (z - median)), weights * np.abs(z - median)
        mean, squares = median + shift, weights * np.square(z - median - shift)
        sd = np.sqrt(squares.sum())
        # Where SciPy has no formula it integrates, slowly and no better.
        asked = self.standard.has_own("stats") or not _settled(squares)
        stated_mean, stated_sd = self.standard.moments() if asked else (math.nan, math.nan)
        # What lies beyond the table can only add, so a formula that gives less is out of range.
        outward = np.sign(distances[-1] - distances[0]) * (stated_mean - mean)
        if not _settled(distances):
            mean = stated_mean if outward >= -1e-3 * distances.sum() else math.nan
        elif abs(stated_mean - mean) <= _AGREEMENT * distances.sum():
            mean = stated_mean
        if not _settled(squares):
            sd = stated_sd if stated_sd >= 0.999 * sd else math.inf
        elif abs(stated_sd - sd) <= _AGREEMENT * sd:
            sd = stated_sd
        return Moments(self.loc + self.scale * mean, self.scale * sd)

    def effective_support(self) -> Interval:
        return self.support()

    def check_range(self, dtype: np.dtype[np.generic]) -> None:
        # A table that cannot be made has its own reason to give.
        inverse_of(self)
        super().check_range(dtype)

    def density(self) -> Density:
        # No one may rely on SciPy's functions before the table has checked them.
        inverse_of(self)
        return self._density

    def inversion(self) -> AttemptSampler:
        return invert_density(self._density, *self.support())

"""SciPy's discrete distributions."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.preparation import inverse_of
from variate.distributions.registry import parse_distribution
from variate.distributions.scipy.base import FromScipy
from variate.distributions.scipy.counts import COUNTS
from variate.distributions.univariate import Discrete
from variate.methods.core.mapped import Mapped
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.from_pmf import Mass, invert_mass
from variate.numerics.arrays import Ints
from variate.refusal import Refusal
from variate.runtime.lazy import lazy
from variate.validation.number import INT64_MAX


class ScipyDiscrete(FromScipy, Discrete):
    """A count, moved by loc."""

    if TYPE_CHECKING:
        loc: int

    @lazy
    def _counts(self) -> Discrete | Mass:
        distribution = self.standard
        distribution.support()
        counts = COUNTS[distribution.name](*distribution.shapes.values())
        if isinstance(counts, Mass):
            if not np.isfinite(counts.log(np.zeros(1))).all():
                raise distribution.failure("its pmf is not finite")
            return counts
        try:
            own = parse_distribution(counts)
        except Refusal as refusal:
            raise distribution.failure(f"as {counts['name']}, {refusal}") from None
        assert isinstance(own, Discrete)
        return own

    def support(self) -> Interval:
        counts = self._counts
        ends = (counts.low, counts.high) if isinstance(counts, Mass) else counts.support()
        low, high = (int(end) + self.loc if np.isfinite(end * 1.0) else end for end in ends)
        if INT64_MAX <= abs(low) < np.inf:
            raise self.too_wide(np.dtype(np.int64))
        return Interval(low, high if high <= INT64_MAX else np.inf)

    def moments(self) -> Moments:
        counts = self._counts
        mean, sd = self.standard.moments() if isinstance(counts, Mass) else counts.moments()
        return Moments(self.loc + mean, sd)

    def effective_support(self) -> Interval:
        return self.support()

    def check_range(self, dtype: np.dtype[np.generic]) -> None:
        inverse_of(self)
        super().check_range(dtype)

    def mass(self) -> Mass:
        mass = self._counts if isinstance(self._counts, Mass) else self._counts.mass()
        return replace(
            mass, centre=mass.centre + self.loc, low=mass.low + self.loc, high=mass.high + self.loc
        )

    def inversion(self) -> AttemptSampler:
        counts, loc = self._counts, self.loc

        def move(values: Ints) -> Ints:
            # A count that has overflowed stays at the largest int64.
            return np.where(values < INT64_MAX - max(loc, 0), values + loc, INT64_MAX)

        try:
            inverse = invert_mass(counts) if isinstance(counts, Mass) else inverse_of(counts)
        except Refusal:
            raise self.standard.failure("it is spread too widely for inversion") from None
        return Mapped(inverse, move, 3) if loc else inverse

"""Composed distributions that are inverted through a `Cdf`."""

from abc import abstractmethod
from typing import Any, ClassVar

import numpy as np

from variate.distributions.base import PLAIN_SET_UP, Distribution, Interval, Moments
from variate.distributions.composed.base import Composed, inside
from variate.distributions.preparation import inverse_of
from variate.distributions.univariate import (
    COSTLY_DENSITY,
    Continuous,
    Divisible,
    Univariate,
)
from variate.methods.cdf.base import Cdf, End, overlap
from variate.methods.cdf.inversion import invert_cdf
from variate.methods.cdf.moments import integrate_moments
from variate.methods.continuous.ufp_exact import Profile
from variate.methods.core.sampler import AttemptSampler
from variate.refusal import Refusal

# Nanoseconds to fit a quantile function, for each plain distribution whose CDF goes into it.
_FIT_TIME = 10 * PLAIN_SET_UP
# A costly density adds this, even when it is read from polynomials.
_COSTLY_FIT_TIME = 9 * _FIT_TIME
# And to read its density at one point, for each integral in its CDF.
_READING_TIME = 300.0


class ScalarComposed(Composed, Divisible):
    """A composed distribution of one number."""

    # The method that draws its parts by their own methods.
    without_inversion: ClassVar[str]

    @abstractmethod
    def build_cdf(self) -> Cdf: ...

    def require_cdf(self) -> None:
        for path, part in self.parts().items():
            with inside(*path):
                part.require_cdf()

    @property
    def atomic(self) -> bool:
        return all(part.atomic for part in self.parts().values())

    def inversion(self) -> AttemptSampler:
        return invert_cdf(self.kept_cdf.as_drawn(), self.without_inversion)

    def profile(self) -> Profile:
        cdf = self.kept_cdf.as_drawn()
        if not cdf.listed:
            rule = "method 'ufp_exact' needs a density, but this distribution has many point masses"
            raise Refusal(f"{rule}: use 'inversion'", "method")
        return Profile(cdf.log_pdf, cdf.breaks(), _READING_TIME * cdf.terms)

    def moments(self) -> Moments:
        """By numerical integration. They are not known if a part has no CDF."""
        if not self.has_cdf:
            return Moments(np.nan, np.nan)
        with np.errstate(all="ignore"):
            return Moments(*integrate_moments(self.kept_cdf))

    def effective_support(self) -> Interval:
        return self.support()

    def check_range(self, dtype: np.dtype[Any]) -> None:
        if self.surely_fits(dtype):
            return
        if self.inverted:
            inverse_of(self)  # Any refusal of its own comes first, since it names the true cause.
            Univariate.check_range(self, dtype)
            return
        for path, part in self.parts().items():
            with inside(*path):
                part.check_range(dtype)


def _costly_parts(distribution: Distribution) -> int:
    if isinstance(distribution, Composed):
        return sum(map(_costly_parts, distribution.parts().values()))
    return (
        isinstance(distribution, Continuous)
        and distribution.portable
        and distribution.density_time >= COSTLY_DENSITY
    )


def fit_time(distribution: Distribution) -> float:
    """Estimated nanoseconds that a part adds to the fit of a quantile function."""
    return _FIT_TIME + _COSTLY_FIT_TIME * _costly_parts(distribution)


def ends(distribution: Distribution) -> tuple[End, End]:
    """The support of a distribution of one number, as Python's numbers."""
    low, high = (np.asarray(end).item() for end in distribution.support())
    return overlap((low, high), (low, high), distribution.discrete)

"""Composed distributions that are inverted through a `Cdf`, and the `Cdf` of each part."""

import functools
from abc import abstractmethod
from typing import Any, ClassVar

import numpy as np

from variate.distributions.base import PLAIN_SET_UP, Distribution, Interval, Moments
from variate.distributions.composed.base import Composed, inside
from variate.distributions.preparation import inverse_of
from variate.distributions.tables.atomic import Atomic
from variate.distributions.tables.piecewise import Piecewise
from variate.distributions.univariate import Continuous, Discrete, Divisible, Univariate
from variate.methods.cdf.atoms import Atoms
from variate.methods.cdf.base import Cdf, End, overlap
from variate.methods.cdf.by_table import ByTable
from variate.methods.cdf.counts import Counts
from variate.methods.cdf.inversion import invert_cdf
from variate.methods.cdf.moments import integrate_moments
from variate.methods.cdf.piecewise import PiecewiseCdf
from variate.methods.cdf.smooth import Costly, Smooth
from variate.methods.continuous.ufp_exact import Profile
from variate.methods.core.sampler import AttemptSampler
from variate.refusal import Refusal
from variate.runtime.lazy import lazy

# Nanoseconds to fit a quantile function, for each plain distribution whose CDF goes into it.
_FIT_TIME = 10 * PLAIN_SET_UP
# A costly density adds this, even when it is read from polynomials.
_COSTLY_FIT_TIME = 9 * _FIT_TIME
# And to read its density at one point, for each integral in its CDF.
_READING_TIME = 300.0
# A density of this many nanoseconds is far slower than a polynomial through it.
_COSTLY_DENSITY = 2000.0


class ScalarComposed(Composed, Divisible):
    """A composed distribution of one number."""

    # The method that draws its parts by their own methods.
    without_inversion: ClassVar[str]

    @abstractmethod
    def build_cdf(self) -> Cdf: ...

    @lazy
    def kept_cdf(self) -> Cdf:
        return self.build_cdf()

    def inversion(self) -> AttemptSampler:
        return invert_cdf(self.kept_cdf, self.without_inversion)

    def profile(self) -> Profile:
        cdf = self.kept_cdf
        if not cdf.listed:
            rule = (
                "method ufp_exact needs a density, got a distribution with too many atoms to list"
            )
            raise Refusal(f"{rule}: use inversion", "method")
        return Profile(cdf.log_pdf, cdf.breaks(), _READING_TIME * cdf.terms)

    def moments(self) -> Moments:
        """By numerical integration. They are not known if a part has no inversion."""
        if not self.invertible:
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
        and distribution.density_time >= _COSTLY_DENSITY
    )


def fit_time(distribution: Distribution) -> float:
    """Estimated nanoseconds that a part adds to the fit of a quantile function."""
    return _FIT_TIME + _COSTLY_FIT_TIME * _costly_parts(distribution)


def ends(distribution: Distribution) -> tuple[End, End]:
    """The support of a distribution of one number, as Python's numbers."""
    low, high = (np.asarray(end).item() for end in distribution.support())
    return overlap((low, high), (low, high), distribution.discrete)


def cdf_of(distribution: Distribution) -> Cdf:
    if isinstance(distribution, ScalarComposed):
        return distribution.kept_cdf
    low, high = ends(distribution)
    if low == high:
        return Atoms(np.array([low]), np.zeros(1))
    return _plain_cdf(
        distribution, low, np.nextafter(high, low).item() if distribution.open_above else high
    )


@functools.singledispatch
def _plain_cdf(distribution: Distribution, low: End, high: End) -> Cdf:
    raise NotImplementedError(f"{distribution.name} has neither a density, a pmf nor a table")


@_plain_cdf.register
def _(distribution: Continuous, low: End, high: End) -> Cdf:
    kind = Costly if _costly_parts(distribution) else Smooth
    return (kind if distribution.portable else ByTable)(distribution.density(), low, high)


@_plain_cdf.register
def _(distribution: Discrete, low: End, high: End) -> Cdf:
    return Counts(distribution.mass())


@_plain_cdf.register
def _(distribution: Piecewise, low: End, high: End) -> Cdf:
    return PiecewiseCdf(distribution.pieces)


@_plain_cdf.register
def _(distribution: Atomic, low: End, high: End) -> Cdf:
    return Atoms(distribution.atoms().values, distribution.log_chances())

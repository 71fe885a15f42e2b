"""Composed laws that are inverted through a `Measure`, and the measure of any law of one number."""

import functools
from abc import abstractmethod
from typing import Any, ClassVar

import numpy as np

from variate.distributions.composed.composed import PLAIN_SET_UP, Composed, inside
from variate.distributions.law import Interval, Law, Moments
from variate.distributions.tables.atomic import Atomic
from variate.distributions.tables.piecewise import Piecewise
from variate.distributions.univariate import Continuous, Discrete, Divisible, Univariate
from variate.methods.measures.atoms import Atoms
from variate.methods.measures.by_table import ByTable
from variate.methods.measures.counts import Counts
from variate.methods.measures.inversion import invert_measure
from variate.methods.measures.measure import End, Measure, overlap
from variate.methods.measures.moments import measure_moments
from variate.methods.measures.smooth import Costly, Smooth
from variate.methods.measures.stretches import Stretches
from variate.methods.sampler import AttemptSampler
from variate.methods.ufp_exact import Profile
from variate.refusal import Refusal

# Nanoseconds to fit a quantile function, for each plain law whose CDF goes into it.
_FIT_TIME = 10 * PLAIN_SET_UP
# A costly density adds this, even when it is read from polynomials.
_COSTLY_FIT_TIME = 9 * _FIT_TIME
# And to read its density at one point, for each integral in its CDF.
_READING_TIME = 300.0
# A density of this many nanoseconds is far slower than a polynomial through it.
_COSTLY_DENSITY = 2000.0


class Measured(Composed, Divisible):
    """A composed law of one number."""

    # The method that draws its parts by their own methods.
    without_inversion: ClassVar[str]

    @abstractmethod
    def measure(self) -> Measure: ...

    @functools.cached_property
    def kept_measure(self) -> Measure:
        return self.measure()

    @functools.cached_property
    def _inversion(self) -> AttemptSampler:
        """Fitted once, though the range check, `auto` and a design may each ask for it."""
        return invert_measure(self.kept_measure, self.without_inversion)

    def inversion(self) -> AttemptSampler:
        return self._inversion

    def profile(self) -> Profile:
        measure = self.kept_measure
        if not measure.listed:
            rule = "method ufp_exact needs a density, got a law with too many atoms to list"
            raise Refusal(f"{rule}: use inversion", "method")
        return Profile(measure.log_pdf, measure.breaks(), _READING_TIME * measure.terms)

    def moments(self) -> Moments:
        """By numerical integration. They are not known if a part has no inversion."""
        if not self.invertible:
            return Moments(np.nan, np.nan)
        with np.errstate(all="ignore"):
            return Moments(*measure_moments(self.kept_measure))

    def marginals(self) -> Any:
        return None

    def reach(self) -> Interval:
        return self.support()

    def check_range(self, dtype: np.dtype[Any]) -> None:
        if self.reach_fits(dtype):
            return
        if self.inverted:
            self.inverse()  # Any refusal of its own comes first, since it names the true cause.
            Univariate.check_range(self, dtype)
            return
        for place, part in self.parts().items():
            with inside(*place):
                part.check_range(dtype)


def _costly_parts(law: Law) -> int:
    if isinstance(law, Composed):
        return sum(map(_costly_parts, law.parts().values()))
    return isinstance(law, Continuous) and law.portable and law.density_time >= _COSTLY_DENSITY


def fit_time(law: Law) -> float:
    """Estimated nanoseconds that a part adds to the fit of a quantile function."""
    return _FIT_TIME + _COSTLY_FIT_TIME * _costly_parts(law)


def ends(law: Law) -> tuple[End, End]:
    """The support of a law of one number, as Python's numbers."""
    low, high = (np.asarray(end).item() for end in law.support())
    return overlap((low, high), (low, high), law.discrete)


def measure_of(law: Law) -> Measure:
    if isinstance(law, Measured):
        return law.kept_measure
    low, high = ends(law)
    if low == high:
        return Atoms(np.array([low]), np.zeros(1))
    return _plain_measure(law, low, np.nextafter(high, low).item() if law.open_above else high)


@functools.singledispatch
def _plain_measure(law: Law, low: End, high: End) -> Measure:
    raise NotImplementedError(f"{law.name} has neither a density, a pmf nor a table")


@_plain_measure.register
def _(law: Continuous, low: End, high: End) -> Measure:
    kind = Costly if _costly_parts(law) else Smooth
    return (kind if law.portable else ByTable)(law.density(), low, high)


@_plain_measure.register
def _(law: Discrete, low: End, high: End) -> Measure:
    return Counts(law.mass())


@_plain_measure.register
def _(law: Piecewise, low: End, high: End) -> Measure:
    return Stretches(law.pieces)


@_plain_measure.register
def _(law: Atomic, low: End, high: End) -> Measure:
    return Atoms(law.atoms().values, law.log_chances())

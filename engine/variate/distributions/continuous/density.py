"""The distribution of a user's own density."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.composed.base import inside
from variate.distributions.evaluation import FieldAndMethod
from variate.distributions.models.formula import Expression
from variate.distributions.parameters import Parameterization, Real, parameter, require
from variate.distributions.preparation import inverse_of
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import Univariate
from variate.distributions.weights import RealList
from variate.formulas.function import Function
from variate.formulas.log_density import LogDensity
from variate.methods.cdf.base import Cdf, End
from variate.methods.cdf.moments import integrate_moments
from variate.methods.continuous.survey import FARTHEST
from variate.methods.continuous.surveyed import Surveyed
from variate.methods.core.sampler import AttemptSampler
from variate.refusal import Refusal
from variate.runtime.lazy import lazy

# Each round of set-up goes through every operation of the formula, and starts at every breakpoint.
MOST_OPERATIONS, MOST_BREAKPOINTS = 500, 1000
# The nanoseconds of a usual set-up, and what each operation adds.
_SET_UP, _OPERATION_SET_UP = 1e7, 1e6


class _PdfAsParameter(Univariate):
    pdf = FieldAndMethod(lambda text, method: method)


class Density(_PdfAsParameter):
    """The distribution whose density is a formula in x, which need not be normalised.

    Use it for a posterior of one parameter, or a distribution that the catalogue lacks. It needs no
    hint of where the mass lies, and finds modes however narrow, jumps and poles. It replaces
    SciPy's `NumericalInversePolynomial`.
    """

    name = "density"
    kind = "continuous"
    other_names = ("custom",)
    aliases = {"logpdf": "log_pdf"}
    parameterizations = (Parameterization("pdf"), Parameterization("log_pdf"))
    example = {"pdf": "x^2 * exp(-x)", "min": 0}
    textbook = Textbook(
        density="The formula, divided by its integral from `min` to `max`.",
        mean="It is found by numerical integration.",
        variance="It is found by numerical integration.",
        scipy=None,
        r=None,
    )

    pdf: Expression = parameter("The density, up to a constant factor.", None)
    log_pdf: Expression | None = parameter("Its logarithm, up to a constant term.", None)
    min: Real | None = parameter("The smallest value. Left out, there is none.", None)
    max: Real | None = parameter("The largest value. Left out, there is none.", None)
    breakpoints: RealList | None = parameter("Known poles, which saves finding them.", None)

    @property
    def _field(self) -> str:
        return "pdf" if self.log_pdf is None else "log_pdf"

    def check(self) -> None:
        low, high = self.support()
        require(high > low, "max", high, "be greater than min ({})", low)
        require(low < FARTHEST or high < math.inf, "min", low, "be below 1e300 if there is no max")
        require(high > -FARTHEST or low > -math.inf, "max", high, "be above -1e300 with no min")
        if (count := len(self.breakpoints or ())) > MOST_BREAKPOINTS:
            rule = f"breakpoints must have at most {MOST_BREAKPOINTS} entries"
            raise Refusal(f"{rule}, got {count}", "breakpoints")
        if (size := self._function.size) > MOST_OPERATIONS:
            rule = f"{self._field} must take at most {MOST_OPERATIONS} operations a value"
            raise Refusal(f"{rule}, got {size}", self._field)

    @lazy
    def _function(self) -> Function:
        with inside(self._field):
            return Function(self.given()[self._field], "x")

    @lazy
    def _surveyed(self) -> Surveyed:
        function, is_log = self._function, self.log_pdf is not None
        with inside(self._field), np.errstate(all="ignore"):
            return Surveyed(
                lambda low, high: LogDensity(function, is_log, low, high),
                *self.support(),
                self.breakpoints or (),
            )

    def support(self) -> Interval:
        return Interval(
            -math.inf if self.min is None else self.min, math.inf if self.max is None else self.max
        )

    def exact_support(self) -> Interval:
        return Interval(self._surveyed.low, self._surveyed.high)

    def effective_support(self) -> Interval:
        return self.support()

    def check_range(self, dtype: np.dtype[Any]) -> None:
        inverse_of(self)  # Its own refusal comes first, since that names the true cause.
        super().check_range(dtype)

    def moments(self) -> Moments:
        with np.errstate(all="ignore"):
            return Moments(*integrate_moments(self._surveyed))

    def estimate(self, rows: int) -> float:
        return _SET_UP + _OPERATION_SET_UP * self._function.size

    @property
    def has_rough_cdf(self) -> bool:
        return not inverse_of(self).exact

    def warnings(self, design: str) -> Iterable[str]:
        if self.has_rough_cdf:
            yield (
                "the density could not be verified to 1e-12, because rounding blurs its formula or "
                "x stands in terms that nearly cancel: write it with fewer uses of x, as in "
                "(x - 1)^2 for x^2 - 2*x + 1"
            )

    def cdf_between(self, low: End, high: End) -> Cdf:
        return self._surveyed

    def inversion(self) -> AttemptSampler:
        return self._surveyed.inverse()

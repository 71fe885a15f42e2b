"""The stable distribution."""

import math
from typing import Annotated, Any

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.method_spec import method
from variate.distributions.parameters import NonNegative, Real, parameter, require
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost, Univariate
from variate.generators.source import Source
from variate.methods.cdf.base import Cdf, End
from variate.methods.cdf.inversion import invert_cdf
from variate.methods.continuous import stable
from variate.methods.continuous.stable_cdf import StableCdf, StableCurve
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.sampler import AttemptSampler
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats, Ints, Numbers
from variate.validation.number import Number

# Nanoseconds to fit the quantile function, since each point of the CDF is an integral.
_INVERSION_TIME = 2e8
# Already at this alpha half of the values overflow or round to 0.
_LEAST_ALPHA = 0.001


class Stable(Univariate):
    """The limit of sums of heavy-tailed terms: extreme returns, impulsive noise, Lévy flights.

    Its tails fall as a power `alpha` of x. At 2 it is normal with an sd of `scale sqrt(2)`, and at
    1 with no skew it is Cauchy. The parameters are Nolan's S1, as by default in SciPy's
    `levy_stable`: `loc` is the mean where there is one, and with any skew the bulk moves far from
    it as `alpha` nears 1.
    """

    name = "stable"
    kind = "continuous"
    other_names = ("levy_stable", "alpha_stable")
    aliases = {"gamma": "scale", "delta": "loc"}
    row_wise_cost = RowWiseCost(draw=60)
    example = {"alpha": 1.5, "beta": 0.5}
    textbook = Textbook(
        density="It has no closed form. With `w = tan(pi alpha / 2)`, or `-2 log|t| / pi` if "
        "`alpha` is 1, the characteristic function is "
        "`exp(i loc t - |scale t|^alpha (1 - i beta sign(t) w))`.",
        mean="loc, for alpha > 1",
        variance="It is infinite, unless `alpha` is 2.",
        scipy="stats.levy_stable(alpha, beta, loc, scale)",
        r="stabledist::rstable(n, alpha, beta, scale, loc, pm = 1)",
    )

    alpha: Annotated[float, Number(ge=_LEAST_ALPHA, le=2)] = parameter(
        "The smaller, the heavier the tails."
    )
    beta: Annotated[float, Number(ge=-1, le=1)] = parameter(
        "The skew, to the right if above 0.", 0.0
    )
    loc: Real = parameter("The location, which moves the distribution.", 0.0)
    scale: NonNegative = parameter("The spread.", 1.0)

    def check(self) -> None:
        rule = "keep loc + 2 beta scale log(scale) / pi below 1.8e308 at an alpha of 1"
        require(np.isfinite(self._origin()), "scale", self.numbers("scale")[0], rule)

    def _origin(self) -> Numbers:
        """What is added to scale times a standard variate."""
        alpha, beta, loc, scale = self.numbers("alpha", "beta", "loc", "scale")
        if not np.any(moved := (alpha == 1) & (scale > 0)):
            return loc
        return np.where(moved, loc + 2 / math.pi * beta * scale * portable.log(scale), loc)[()]

    def support(self) -> Interval:
        alpha, beta, loc, scale = self.numbers("alpha", "beta", "loc", "scale")
        low, high = (np.where((alpha < 1) & (beta == s), loc, -s * math.inf) for s in (1, -1))
        return Interval(low, high).or_point(scale == 0, loc)

    def moments(self) -> Moments:
        if self.scale == 0 or self.alpha == 2:
            return Moments(self.loc, self.scale * math.sqrt(2))
        if self.alpha > 1:
            return Moments(self.loc, math.inf)
        return Moments(
            *((self.beta * math.inf, math.inf) if abs(self.beta) == 1 else [math.nan] * 2)
        )

    def effective_support(self) -> Interval:
        if self.scale == 0:
            return self.support()
        # The two tails together stay below z^-alpha, once z is past the bulk.
        bulk = 1.0 if self.alpha == 1 else 2 / abs(self.alpha - 1)
        reach = self.scale * (bulk + portable.exp(22 / self.alpha))
        return Interval(self._origin() - reach, self._origin() + reach)

    def check_range(self, dtype: np.dtype[Any]) -> None:
        if self.surely_fits(dtype):
            return
        largest = float(np.finfo(dtype).max)
        # The standard variate must not overflow either.
        top = min(largest, abs(self._origin()) + self.scale * 1.7e308)
        below, above, _ = self._curve().tails(np.array([-top, top]))
        if not (self.scale > 0 and below[0] + above[1] <= 1e-9):
            raise self.too_wide(dtype)

    def _curve(self) -> StableCurve:
        return StableCurve(self.alpha, self.beta, float(self._origin()), self.scale)

    def cdf_between(self, low: End, high: End) -> Cdf:
        return StableCdf(self._curve(), low, high)

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        return self._curve().tails(x)[:2]

    @property
    def inversion_time(self) -> float:
        # A small alpha spreads the values over more octaves.
        return _INVERSION_TIME / min(max(self.alpha, 0.05), 1.0)

    @property
    def set_up_time(self) -> float:
        return self.inversion_time if self.method.name == "inversion" else super().inversion_time

    def inversion(self) -> AttemptSampler:
        return invert_cdf(self.kept_cdf, "characterization")

    def auto(self) -> str:
        return "characterization"

    @method("characterization")
    def characterization(self) -> LaneSampler:
        """Chambers, Mallows and Stuck's formula in a uniform angle and an exponential."""
        return self._of_index_one() if self.alpha == 1 else self._general()

    def _general(self) -> LaneSampler:
        return stable.general(*self.numbers("alpha", "beta", "loc", "scale"))

    def _of_index_one(self) -> LaneSampler:
        beta, scale = self.numbers("beta", "scale")
        return stable.of_index_one(beta, self._origin(), scale)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        methods = Stable._of_index_one, Stable._general
        return self.each_by_choice(self.numbers("alpha")[0] == 1, methods, source, rows, columns)

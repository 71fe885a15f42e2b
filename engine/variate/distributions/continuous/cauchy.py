"""The Cauchy distribution."""

import math

from variate.distributions.base import Moments
from variate.distributions.continuous.location_scale import LocationScale
from variate.distributions.continuous.student_t import StudentT
from variate.distributions.textbook import Textbook
from variate.methods.cdf.closed_forms import CAUCHY
from variate.methods.core.density import Density
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Array, Floats
from variate.numerics.elementary import cos_pi, sin_pi
from variate.numerics.jit.intrinsics import fma


class Cauchy(LocationScale):
    """A bell curve with tails so heavy that it has no mean: the ratio of two normals.

    loc is the median, and the quartiles lie scale to either side of it.
    """

    name = "cauchy"
    other_names = ("lorentz", "lorentzian")
    aliases = {"median": "loc", "x0": "loc", "gamma": "scale"}
    example = {"loc": 0, "scale": 2}
    textbook = Textbook(
        density="1 / (pi * scale * (1 + z^2))",
        mean="It is undefined.",
        variance="It is undefined.",
        where="z = (x - loc) / scale",
        scipy="stats.cauchy(loc, scale)",
        r="rcauchy(n, loc, scale)",
    )

    def standard_moments(self) -> Moments:
        return Moments(math.nan, math.nan)

    def density(self) -> Density:
        return StudentT(df=1, loc=self.loc, scale=self.scale).density()

    def log_density_at(self, x: Floats) -> Floats:
        return CAUCHY.log_pdf((x - self.loc) / self.scale) - math.log(self.scale)

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        z = (x - self.loc) / self.scale
        return CAUCHY.cdf(z), CAUCHY.sf(z)

    def quantile_at(self, p: Floats) -> Array:
        return self.loc + self.scale * CAUCHY.quantile(p)

    def inversion(self) -> LaneSampler:
        return _invert.bind(self.loc, self.scale, cost=2)


@lanes
def _invert(u: Uniform, loc: float, scale: float) -> float:
    return fma(scale, -cos_pi(u) / sin_pi(u), loc)

"""The skew-normal distribution."""

import math

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.continuous.location_scale import WITH_SHAPE, LocationScale
from variate.distributions.method_spec import method
from variate.distributions.parameters import Real, parameter
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.generators.source import Source
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.lanes import LaneSampler, squeezed_by
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Array, Ints, Numbers
from variate.numerics.jit.intrinsics import fma
from variate.numerics.normal_tail import log_normal_cdf
from variate.numerics.special import central_normal_quantile, normal_quantile

# From a smaller width, all the doublings that a float allows would not reach the long tail.
_NARROWEST = 1e-300


class SkewNormal(LocationScale):
    """A bell curve that leans to one side (Azzalini, 1985). loc is not its mean."""

    name = "skew_normal"
    other_names = ("skewnorm",)
    aliases = {"alpha": "shape", "a": "shape", "xi": "loc", "omega": "scale"}
    parameterizations = WITH_SHAPE
    row_wise_cost = RowWiseCost(draw=20)
    example = {"shape": 4, "loc": 10, "scale": 3}
    textbook = Textbook(
        density="exp(-z^2 / 2) * erfc(-shape * z / sqrt(2)) / (scale * sqrt(2 * pi))",
        mean="loc + scale * m",
        variance="scale^2 * (1 - m^2)",
        where="z = (x - loc) / scale; m = shape * sqrt(2 / pi / (1 + shape^2))",
        scipy="stats.skewnorm(shape, loc, scale)",
        r="sn::rsn(n, loc, scale, shape)",
    )

    shape: Real = parameter("The slant: 0 is the normal, and above 0 the right tail is longer.")

    def _weights(self) -> tuple[Numbers, Numbers]:
        """Those of the folded and of the plain normal. Their squares sum to 1."""
        size = np.maximum(abs(self.shape), 1.0)
        folded, plain = self.shape / size, 1 / size
        length = np.sqrt(folded * folded + plain * plain)
        return folded / length, plain / length

    def standard_moments(self) -> Moments:
        mean = self._weights()[0] * math.sqrt(2 / math.pi)
        return Moments(mean, math.sqrt(1 - mean * mean))

    def density(self) -> Density:
        return Density(
            lambda z: log_normal_cdf(self.shape * z) - 0.5 * z * z,
            LinearTransform(self.loc, self.scale),
            scale=max(self._weights()[1], _NARROWEST),
        )

    def auto(self) -> str:
        return "characterization"

    @method("characterization")
    def characterization(self) -> LaneSampler:
        """A weighted sum of a folded normal and a plain one."""
        return _draw.bind(*self._weights(), self.loc, self.scale, cost=8)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        return self.characterization().each(source, rows, columns)


def _draw_centre(
    u: Uniform, v: Uniform, folded: float, plain: float, loc: float, scale: float
) -> tuple[float, bool]:
    (first, central), (second, also) = central_normal_quantile(u), central_normal_quantile(v)
    return fma(scale, fma(folded, abs(first), plain * second), loc), central & also


@squeezed_by(_draw_centre)
def _draw(u: Uniform, v: Uniform, folded: float, plain: float, loc: float, scale: float) -> float:
    return fma(scale, fma(folded, abs(normal_quantile(u)), plain * normal_quantile(v)), loc)

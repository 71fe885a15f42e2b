"""The inverse Gaussian distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.method_spec import method
from variate.distributions.parameters import Parameterization, Positive, parameter
from variate.distributions.quantile_search import SEARCH_TIME, search
from variate.distributions.quantiles import ByQuantiles, Quantiles, TwoQuantiles, two_quantiles
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.generators.source import Source
from variate.methods.core.density import Density, LogTransform
from variate.methods.core.lanes import LaneSampler, squeezed_by
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.arrays import Array, Ints, Numbers
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import fma, sqrt
from variate.numerics.special import central_normal_quantile, normal_quantile

# Past these ratios of shape to mean, the distribution is Lévy's, or a constant, to every digit.
_LEAST_RATIO, _MOST_RATIO = 1e-150, 1e40


class InverseGaussian(ByQuantiles):
    """The time that a Brownian motion with drift takes to reach a level. NumPy calls it wald."""

    name = "inverse_gaussian"
    other_names = ("wald", "invgauss", "inverse_normal")
    aliases = {"lambda": "shape", "scale": "shape"}
    parameterizations = (Parameterization("mean", "shape"), Parameterization("quantiles"))
    solve_time = SEARCH_TIME
    row_wise_cost = RowWiseCost(draw=20)
    example = {"mean": 2, "shape": 5}
    textbook = Textbook(
        density="sqrt(shape / (2 * pi * x^3)) * exp(-shape * (x - mean)^2 / (2 * mean^2 * x))",
        mean="mean",
        variance="mean^3 / shape",
        scipy="stats.invgauss(mean / shape, scale=shape)",
        r="statmod::rinvgauss(n, mean, shape)",
    )

    mean: Positive = parameter("The mean.", None)
    shape: Positive = parameter("The variance is mean^3 / shape.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        def family(centre: float, spread: float) -> dict[str, float]:
            # However large the mean, the body of the distribution stays near the shape.
            typical, variance = portable.exp(centre), spread * spread
            return {"mean": typical * (1 + variance), "shape": typical * (1 + 1 / variance)}

        return search(self, quantiles.logs(), family)

    def _mean_and_ratio(self) -> tuple[Numbers, Numbers]:
        mean = np.minimum(self.mean, self.shape / _LEAST_RATIO)
        return mean, np.minimum(self.shape / mean, _MOST_RATIO)

    def support(self) -> Interval:
        return Interval(0.0, math.inf)

    def moments(self) -> Moments:
        return Moments(self.mean, self.mean * (math.sqrt(self.mean) / math.sqrt(self.shape)))

    def density(self) -> Density:
        mean, ratio = self._mean_and_ratio()
        left = (1 + math.sqrt(1 + 4 * ratio * ratio)) / 4
        return two_sided_density(left, ratio * ratio / (4 * left), mean * (ratio / (2 * left)))

    def auto(self) -> str:
        return "characterization"

    @method("characterization")
    def characterization(self) -> LaneSampler:
        """One of the two roots of a squared normal (Michael, Schucany and Haas, 1976)."""
        mean, ratio = self._mean_and_ratio()
        return _draw.bind(mean, 0.5 / np.sqrt(ratio), cost=5)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        return self.characterization().each(source, rows, columns)


def two_sided_density(left: float, right: float, peak: float) -> Density:
    """x^(right - left - 1) exp(-left peak / x - right x / peak), in a form that does not cancel."""
    return Density(
        lambda y: -left * portable.expm1mx(-y) - right * portable.expm1mx(y),
        LogTransform(peak),
        scale=min(1.0, 1 / math.sqrt(left + right)),
    )


@inline
def _pick_root(z: float, v: float, mean: float, spread: float) -> float:
    # The roots are mean / r and mean r. The usual formula gets the first as a difference.
    h = spread * abs(z)
    r = fma(2.0 * h, h + sqrt(fma(h, h, 1.0)), 1.0)
    return mean * r if v * (1.0 + r) < 1.0 else mean / r


def _draw_centre(u: Uniform, v: Uniform, mean: float, spread: float) -> tuple[float, bool]:
    z, central = central_normal_quantile(u)
    return _pick_root(z, v, mean, spread), central


@squeezed_by(_draw_centre)
def _draw(u: Uniform, v: Uniform, mean: float, spread: float) -> float:
    return _pick_root(normal_quantile(u), v, mean, spread)

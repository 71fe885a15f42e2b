"""The gamma distribution."""

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.continuous.gamma_family import GammaFamily, GammaSize
from variate.distributions.parameters import NonNegatives, Parameterization, Positives, parameter
from variate.distributions.quantile_search import SEARCH_TIME, gamma_shape, search
from variate.distributions.quantiles import ByQuantiles, Quantiles, TwoQuantiles, two_quantiles
from variate.distributions.textbook import Textbook
from variate.numerics import portable
from variate.numerics.arrays import Numbers

# At this shape the spread is far below the spacing of floats, as it is at any larger one.
_CONSTANT_SHAPE = 1e40


class Gamma(GammaFamily, ByQuantiles):
    """A positive, right-skewed quantity, such as the wait for several events at a constant rate."""

    name = "gamma"
    aliases = {"alpha": "shape", "k": "shape", "theta": "scale"}
    parameterizations = (
        Parameterization("shape", scale=1.0),
        Parameterization("shape", "rate"),
        Parameterization("mean", "sd"),
        Parameterization("quantiles"),
    )
    solve_time = SEARCH_TIME
    example = {"shape": 2, "scale": 3}
    textbook = Textbook(
        density="x^(shape - 1) * exp(-x / scale) / (gamma(shape) * scale^shape)",
        mean="shape * scale",
        variance="shape * scale^2",
        scipy="stats.gamma(shape, scale=scale)",
        r="rgamma(n, shape, scale = scale)",
    )

    shape: Positives = parameter("The larger it is, the more symmetric the distribution.", None)
    scale: NonNegatives = parameter("The mean is shape times scale.", None)
    rate: Positives = parameter("1 / scale.", None)
    mean: Positives = parameter("The mean.", None)
    sd: NonNegatives = parameter("The standard deviation.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        def family(centre: float, spread: float) -> dict[str, float]:
            shape = gamma_shape(spread)
            return {"shape": shape, "scale": portable.exp(centre + 1 / shape) / (shape + 0.5)}

        return search(self, quantiles.logs(), family)

    def gamma_size(self) -> GammaSize:
        if self.scale is not None:
            return GammaSize.of(*self.numbers("shape", "scale"))
        if self.rate is not None:
            shape, rate = self.numbers("shape", "rate")
            return GammaSize.of(shape, rate=rate)
        mean, sd = self.numbers("mean", "sd")
        ratio = mean / sd
        return GammaSize(np.minimum(ratio * ratio, _CONSTANT_SHAPE), np.maximum(mean, sd / ratio))

    def derived(self) -> dict[str, Numbers]:
        if self.scale is not None:
            return super().derived()
        shape, unit = self.gamma_size()
        return {"shape": shape, "scale": unit / np.maximum(shape, 1)}

    def moments(self) -> Moments:
        return super().moments() if self.mean is None else Moments(*self.numbers("mean", "sd"))

"""The multivariate t distribution."""

import math
from typing import Any

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.continuous.student_t import StudentT
from variate.distributions.multivariate.elliptical import REPAIR, EllipticalDistribution
from variate.distributions.multivariate.matrix import Matrix
from variate.distributions.parameters import Positive, parameter
from variate.distributions.textbook import Textbook
from variate.distributions.weights import RealList
from variate.methods.core.density import Density, LogTransform
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.from_density import invert_density
from variate.numerics import portable
from variate.numerics.elementary import LARGEST


class MultivariateT(EllipticalDistribution):
    """A multivariate normal row stretched by one random factor, so that extremes come together.

    Use it for returns or errors with heavy tails. `scale` is not the covariance, which is
    df / (df - 2) times it. NumPy has no such distribution; it replaces SciPy's `multivariate_t`.
    """

    name = "multivariate_t"
    other_names = ("multivariate_student_t", "mvt")
    aliases = {"mean": "loc", "mu": "loc", "shape": "scale", "sigma": "scale"}
    example = {"df": 5, "loc": [0, 10], "scale": [[1, 0.6], [0.6, 4]]}
    parts = ("loc", "scale")
    textbook = Textbook(
        density="For `k` columns it is `gamma((df + k) / 2) (1 + q / df)^(-(df + k) / 2) / "
        "(gamma(df / 2) sqrt(det(df pi scale)))`, with `q = (x - loc)' scale^-1 (x - "
        "loc)`.",
        mean="`loc`, if `df > 1`.",
        variance="The covariance matrix is `scale df / (df - 2)`, if `df > 2`.",
        scipy="stats.multivariate_t(loc, scale, df)",
        r="mvtnorm::rmvt(n, scale, df, loc)",
    )

    df: Positive = parameter("The degrees of freedom. Fewer give heavier tails.")
    loc: RealList | None = parameter("The centre of each column. Left out, it is zeros.", None)
    scale: Matrix = parameter("The scale matrix, as a list of rows. It may be singular.")
    repair: bool = parameter(REPAIR, False)

    def check_range(self, dtype: np.dtype[Any]) -> None:
        # The factor that scales a row must itself fit, however small the scale.
        self.marginal(0.0, 1.0).check_range(np.dtype(np.float64))
        super().check_range(dtype)

    def moments(self) -> Moments:
        centre, scales = self.centre_and_scales()
        mean, sd = self.marginal(0.0, 1.0).moments()
        return Moments(
            *(np.where(scales > 0, *pair) for pair in ((centre + mean, centre), (scales * sd, 0.0)))
        )

    def marginal(self, centre: float, scale: float) -> StudentT:
        return StudentT(df=self.df, loc=centre, scale=scale)

    def radius(self) -> AttemptSampler:
        """sqrt(df / chi-square), through the log of that ratio, which cannot underflow."""
        shape = self.df / 2
        width = 1 / math.sqrt(max(shape, 1.0))
        distribution = Density(
            lambda y: -shape * portable.expm1mx(-y), LogTransform(rate=0.5), scale=width
        )
        return invert_density(distribution, 0.0, LARGEST)

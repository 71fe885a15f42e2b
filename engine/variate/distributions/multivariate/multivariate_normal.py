"""The multivariate normal distribution."""

from variate.distributions.base import Moments
from variate.distributions.continuous.normal import Normal
from variate.distributions.multivariate.elliptical import REPAIR, EllipticalDistribution
from variate.distributions.multivariate.matrix import Matrix
from variate.distributions.parameters import parameter
from variate.distributions.textbook import Textbook
from variate.distributions.weights import RealList


class MultivariateNormal(EllipticalDistribution):
    """A row of normal values with a given covariance.

    Use it for correlated errors or returns; for other margins, use `joint` with a copula. The
    matrix may be singular. One that is not positive semidefinite is refused, whatever its units,
    unless `repair` is set. It replaces NumPy's `multivariate_normal`, with the same bits on every
    CPU.
    """

    name = "multivariate_normal"
    other_names = ("mvnormal", "mvn", "multinormal", "multivariate_gaussian")
    aliases = {"loc": "mean", "covariance": "cov", "sigma": "cov"}
    example = {"mean": [0, 10], "cov": [[1, 0.6], [0.6, 4]]}
    parts = ("mean", "cov")
    textbook = Textbook(
        density="It is `exp(-q / 2) / sqrt(det(2 pi cov))`, with `q = (x - mean)' cov^-1 (x - "
        "mean)`.",
        mean="`mean`.",
        variance="The covariance matrix is `cov`.",
        scipy="stats.multivariate_normal(mean, cov)",
        r="mvtnorm::rmvnorm(n, mean, cov)",
    )

    mean: RealList | None = parameter("The mean of each column. Left out, it is zeros.", None)
    cov: Matrix = parameter("The covariance matrix, as a list of rows.")
    repair: bool = parameter(REPAIR, False)

    def moments(self) -> Moments:
        return Moments(*self.centre_and_scales())

    def marginal(self, centre: float, scale: float) -> Normal:
        return Normal(mean=centre, sd=scale)

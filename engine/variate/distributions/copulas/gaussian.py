"""The Gaussian copula."""

import functools
from collections.abc import Callable

from variate.distributions.continuous.normal import Normal
from variate.distributions.copulas.elliptical import Elliptical
from variate.distributions.multivariate.matrix import Correlations
from variate.distributions.parameters import Parameterization, parameter
from variate.methods.composed.records import Coupling
from variate.methods.continuous.symmetric_cdf import SymmetricCdf
from variate.numerics import portable
from variate.numerics.arrays import Numbers

# The tail is 4e-18 here, far below the smallest uniform.
_TABLE_LIMIT = 8.6


@functools.cache
def _normal_cdf() -> SymmetricCdf:
    return SymmetricCdf(Normal().density(), _TABLE_LIMIT, _TABLE_LIMIT)


class Gaussian(Elliptical):
    """The dependence of correlated normals: the usual choice. Joint extremes are rare under it."""

    name = "gaussian"
    other_names = ("normal", "gauss")
    parameterizations = (
        Parameterization("spearman"),
        Parameterization("kendall"),
        Parameterization("correlation"),
    )

    spearman: Correlations = parameter("Spearman's rank correlation: a number, or a matrix.", None)

    def stated(self) -> tuple[str, Callable[[Numbers], Numbers]]:
        if self.spearman is None:
            return super().stated()
        return "spearman", lambda rho: 2 * portable.sin_pi(rho / 6)

    def coupling(self, size: int) -> Coupling:
        normals, cdf = self.normals(size), _normal_cdf()
        return Coupling(lambda u: cdf(normals(u)), 0, self.row_time(size), 8 * size * size)

"""The Frank copula."""

import math

import numpy as np

from variate.distributions.copulas.archimedean import STRONGEST, Archimedean
from variate.methods.composed.records import Coupling
from variate.methods.multivariate import frank_copula as frank
from variate.numerics import portable
from variate.numerics.ordinals import least_float

# Below this the columns are independent to every digit.
_WEAKEST = 1e-18
# From here on even the most negative theta that exists is weaker than that.
_MOST_OPPOSED = 62
# The Bernoulli numbers B2, B4, ... give tau as a series in theta, to 1e-16 below _SERIES_LIMIT.
_BERNOULLI = (1 / 6, -1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730, 7 / 6, -3617 / 510, 43867 / 798)
_SERIES = [4 * b / math.factorial(2 * k + 1) for k, b in enumerate(_BERNOULLI, 1)]
_SERIES_LIMIT = 1.0
_ORDERS = np.arange(1.0, 41.0)


class Frank(Archimedean):
    """Dependence of either sign, alike in both tails and weak in them. At theta 0 there is none."""

    name = "frank"

    def tau_at(self, theta: float) -> float:
        """1 - 4 (1 - D(theta)) / theta, where D is Debye's function."""
        size = abs(theta)
        if size < _SERIES_LIMIT:
            total = 0.0
            for term in reversed(_SERIES):
                total = total * size * size + term
            return theta * total
        beyond = portable.exp(-size * _ORDERS) * (size + 1 / _ORDERS) / _ORDERS
        debye = (math.pi * math.pi / 6 - math.fsum(beyond)) / size
        return math.copysign(1 - 4 * (1 - debye) / size, theta)

    def theta_at(self, tau: float) -> float:
        size = least_float(lambda theta: self.tau_at(theta) >= abs(tau), STRONGEST)
        return math.copysign(STRONGEST if tau == -1 else size, tau)

    def least_theta(self, size: int) -> float:
        return -math.inf if size == 2 else frank.least_theta(min(size, _MOST_OPPOSED))

    def row_time(self, size: int) -> float:
        opposed = size > 2 and self._theta < -_WEAKEST
        return size * (200 + 100.0 * size) if opposed else super().row_time(size)

    def unrotated(self, size: int) -> Coupling:
        theta, cost = self.strength(size), self.row_time(size)
        if abs(theta) < _WEAKEST:
            return Coupling(np.asarray)
        if size == 2:
            return Coupling(lambda u: frank.pair(u, theta), 0, cost)
        if theta > 0:
            return Coupling(lambda u: frank.by_frailty(u, theta), 2, cost)
        table = frank.eulerian(size - 1)
        return Coupling(lambda u: frank.by_bisection(u, theta, table), 0, cost)

"""The Joe copula."""

import math

import numpy as np

from variate.distributions.copulas.archimedean import STRONGEST, Archimedean
from variate.methods.composed.records import Coupling
from variate.methods.multivariate import joe_copula
from variate.numerics.ordinals import least_float

# Kendall's tau is a series, of which so many terms are added up and the rest integrated.
_TERMS = np.arange(2.0, 2000.0)


class Joe(Archimedean):
    """High values come together, and low ones hardly at all. At theta 1 there is no dependence."""

    name = "joe"

    def tau_at(self, theta: float) -> float:
        """1 - 4 times the sum, from k = 1, of 1 / (k (theta k + 2) (theta (k - 1) + 2))."""
        if theta == 1:
            return 0.0
        k, end, shift = _TERMS, _TERMS[-1] + 0.5, 2 / theta
        terms = 1 / (k * (k + shift) * (k - 1 + shift))
        # The terms beyond are 1 / (k + centre)^3, to a relative error of 1e-6.
        far = end + (2 * shift - 1) / 3
        rest = math.fsum([*terms.tolist(), 0.5 / (far * far)])
        return 1 - 2 / (theta + 2) - shift * shift * rest

    def theta_at(self, tau: float) -> float:
        if tau <= 0:
            return 1.0 if tau == 0 else 0.0
        return least_float(lambda theta: theta >= 1 and self.tau_at(theta) >= tau, STRONGEST)

    def least_theta(self, size: int) -> float:
        return 1.0

    def row_time(self, size: int) -> float:
        return 100.0 + 50.0 * size

    def unrotated(self, size: int) -> Coupling:
        index = 1 / self.strength(size)
        if index == 1:
            return Coupling(np.asarray)
        return Coupling(lambda u: joe_copula.by_frailty(u, index), 1, self.row_time(size))

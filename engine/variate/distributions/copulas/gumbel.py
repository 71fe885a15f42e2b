"""The Gumbel copula."""

import numpy as np

from variate.distributions.copulas.archimedean import Archimedean
from variate.methods.composed.records import Coupling
from variate.numerics.arrays import Floats
from variate.numerics.elementary import exp, log, sin_pi
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise


class Gumbel(Archimedean):
    """High values come together, more than low ones do. At theta 1 the columns are independent."""

    name = "gumbel"
    other_names = ("gumbel_hougaard",)

    def theta_at(self, tau: float) -> float:
        return 1 / (1 - tau)

    def tau_at(self, theta: float) -> float:
        return 1 - 1 / theta

    def least_theta(self, size: int) -> float:
        return 1.0

    def unrotated(self, size: int) -> Coupling:
        """Marshall and Olkin's method (1988): exponentials over one positive stable variate."""
        index = 1 / self.strength(size)
        if index == 1:
            return Coupling(np.asarray)

        def couple(u: Floats) -> Floats:
            return np.asarray(_next(u[:size], _log_frailty(u[size], u[size + 1], index), index))

        return Coupling(couple, 2, self.row_time(size))


@elementwise
@inline
def _log_frailty(angle: float, u: float, index: float) -> float:
    """The log of a stable variate to the power `index`, by Kanter's formula (1975)."""
    rest = 1.0 - index
    tilt = index * log(sin_pi(index * angle)) + rest * log(sin_pi(rest * angle) / -log(u))
    return tilt - log(sin_pi(angle))


@elementwise
@inline
def _next(u: float, log_frailty: float, index: float) -> float:
    return exp(-exp(index * log(-log(u)) - log_frailty))

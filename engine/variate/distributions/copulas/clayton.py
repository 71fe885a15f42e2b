"""The Clayton copula."""

import numpy as np

from variate.distributions.copulas.archimedean import Archimedean
from variate.methods.composed.records import Coupling
from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.numerics.elementary import exp, expm1, log, log1p
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise

# Below this the columns are independent to every digit.
_WEAKEST = 1e-30


class Clayton(Archimedean):
    """Low values come together, more than high ones do. At theta 0 the columns are independent."""

    name = "clayton"

    def theta_at(self, tau: float) -> float:
        return 2 * tau / (1 - tau)

    def tau_at(self, theta: float) -> float:
        return theta / (theta + 2)

    def least_theta(self, size: int) -> float:
        return -1 / (size - 1)

    def unrotated(self, size: int) -> Coupling:
        """Each column by its distribution given those before it, which holds for a negative theta
        too.

        The running sum of u^-theta - 1, plus 1, grows by a power of each fresh uniform.
        """
        theta = self.strength(size)
        if abs(theta) < _WEAKEST:
            return Coupling(np.asarray)
        # At the least theta the last column is a function of the others, and its power infinite.
        powers = -theta / np.maximum(1 + theta * np.arange(size), 1e-300)[:, None]

        def couple(u: Floats) -> Floats:
            steps = powers * portable.log(u)
            before = np.vstack([np.zeros_like(u[0]), np.cumsum(steps[:-1], axis=0)])
            return np.asarray(_next(before, steps, theta))

        return Coupling(couple, 0, self.row_time(size))


@elementwise
@inline
def _next(before: float, step: float, theta: float) -> float:
    """u^-theta = 1 + exp(before) (exp(step) - 1), without overflow or cancellation."""
    after = before + step
    excess = exp(before) * expm1(step)
    total = log1p(excess) if excess > -0.5 else log(exp(after) - expm1(before))
    return exp(-(total if after < 700.0 else after + log(-expm1(-step))) / theta)

"""The quantile of a nearly normal distribution, to 1e-12, by three orders of correction."""

from typing import NamedTuple

from variate.numerics.arrays import Broadcast, Numbers
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import polynomial
from variate.numerics.special import normal_quantile


class Expansion(NamedTuple):
    """The quantile as a polynomial in that of the standard normal."""

    q0: Numbers
    q1: Numbers
    q2: Numbers
    q3: Numbers
    q4: Numbers

    @classmethod
    def of(cls, c3: Broadcast, c4: Broadcast, c5: Broadcast, step: Broadcast = 0.0) -> "Expansion":
        """For the log-density -y^2/2 + c3 y^3 + c4 y^4 + c5 y^5, after Cornish and Fisher.

        With a `step`, the distribution lies on a lattice of that spacing, and its pmf f has
        log(f(y + step/2) / f(y - step/2)) = step times the slope of that log-density. Its quantile
        is the lattice point nearest to the polynomial's value.
        """
        square, cube, cross, lattice = c3 * c3, c3 * c3 * c3, c3 * c4, step * step
        return cls(
            c3 * (2 - lattice / 3) + 196 / 3 * cube + 48 * cross + 8 * c5,
            1 + (9.5 * square + 3 * c4 - lattice / 24),
            c3 * (1 + lattice / 12) + 137 / 3 * cube + 30 * cross + 4 * c5,
            2.5 * square + c4,
            8 * cube + 6 * cross + c5,
        )

    def moved(self, origin: Broadcast, scale: Broadcast) -> "Expansion":
        return Expansion(origin + scale * self.q0, *(scale * term for term in self[1:]))


@inline
def expand(u: float, q0: float, q1: float, q2: float, q3: float, q4: float) -> float:
    return polynomial(normal_quantile(u), (q0, q1, q2, q3, q4))

"""What the Clayton, Gumbel and Frank copulas share: one parameter for every pair of columns."""

from abc import abstractmethod
from typing import Self

from variate.distributions.copulas.base import Copula, RankCorrelation
from variate.distributions.parameters import Parameterization, Real, parameter
from variate.refusal import Refusal, show
from variate.runtime.lazy import lazy

# From here on the columns agree to every digit.
STRONGEST = 1e20
# A bound such as -1/3 cannot be written exactly, so it may be missed by this much of itself.
_ROUNDING = 1e-14


class Archimedean(Copula):
    aliases = {**Copula.aliases, "alpha": "theta"}
    parameterizations = (Parameterization("theta"), Parameterization("kendall"))

    theta: Real = parameter("The strength of the dependence.", None)
    kendall: RankCorrelation = parameter("Kendall's tau between every pair of columns.", None)

    @abstractmethod
    def theta_at(self, tau: float) -> float:
        """For a tau below 1."""

    @abstractmethod
    def tau_at(self, theta: float) -> float: ...

    @abstractmethod
    def least_theta(self, size: int) -> float:
        """Below this the copula does not exist for so many columns."""

    @lazy
    def _theta(self) -> float:
        if self.kendall is None:
            return self.theta
        return STRONGEST if self.kendall == 1 else self.theta_at(self.kendall)

    def strength(self, size: int) -> float:
        """Theta, whichever way it was given."""
        return max(min(self._theta, STRONGEST), self.least_theta(size), -STRONGEST)

    def sized(self, size: int) -> Self:
        least = self.least_theta(size)
        if self._theta < least - _ROUNDING * abs(min(least, 0.0)):
            name = "theta" if self.kendall is None else "kendall"
            bound = least if self.kendall is None else self.tau_at(least)
            rule = f"must be at least {show(bound)} for {self.subject()} on {size} columns"
            raise Refusal(f"{name} {rule}, got {show(getattr(self, name))}", name)
        return self

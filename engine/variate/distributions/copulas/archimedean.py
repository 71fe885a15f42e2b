"""What the Archimedean copulas share: one parameter for every pair of columns, and rotations."""

from abc import abstractmethod
from typing import Annotated, Any, Self

import numpy as np
from pydantic import PlainValidator, WithJsonSchema

from variate.distributions.copulas.base import Copula, RankCorrelation
from variate.distributions.parameters import Parameterization, Real, parameter
from variate.methods.composed.records import Coupling
from variate.numerics.arrays import Floats
from variate.refusal import Refusal, show
from variate.runtime.lazy import lazy
from variate.validation.number import Number

# From here on the columns agree to every digit.
STRONGEST = 1e20
# A bound such as -1/3 cannot be written exactly, so it may be missed by this much of itself.
_ROUNDING = 1e-14
# The columns that each rotation, anticlockwise in degrees, turns from u into 1 - u.
_FLIPPED = {0: slice(0), 90: slice(1), 180: slice(None), 270: slice(1, 2)}


def _read_rotation(value: Any) -> int:
    if (degrees := Number().read_one(value, "rotation")) not in _FLIPPED:
        raise Refusal(f"rotation must be 0, 90, 180 or 270 degrees, got {show(value)}")
    return int(degrees)


Rotation = Annotated[
    int, PlainValidator(_read_rotation), WithJsonSchema({"type": "integer", "enum": [*_FLIPPED]})
]


class Archimedean(Copula):
    aliases = {**Copula.aliases, "alpha": "theta"}
    parameterizations = (Parameterization("theta"), Parameterization("kendall"))

    theta: Real = parameter("The strength of the dependence.", None)
    kendall: RankCorrelation = parameter("Kendall's tau between every pair of columns.", None)
    rotation: Rotation | None = parameter(
        "In degrees. 180 swaps the tails. Of two columns, 90 reverses the first and 270 the "
        "second, which changes the sign of kendall but not that of theta.",
        None,
    )

    @abstractmethod
    def unrotated(self, size: int) -> Coupling: ...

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
        tau = -self.kendall if self._opposed else self.kendall
        return STRONGEST if tau == 1 else self.theta_at(tau)

    @property
    def _opposed(self) -> bool:
        return self.rotation in (90, 270)

    def strength(self, size: int) -> float:
        """Theta, whichever way it was given."""
        return max(min(self._theta, STRONGEST), self.least_theta(size), -STRONGEST)

    def sized(self, size: int) -> Self:
        if self._opposed and size != 2:
            rule = f"rotation must be 0 or 180 on {size} columns"
            raise Refusal(f"{rule}, got {self.rotation}, which needs two", "rotation")
        least = self.least_theta(size)
        if self._theta < least - _ROUNDING * abs(min(least, 0.0)):
            name = "theta" if self.kendall is None else "kendall"
            bound = least if self.kendall is None else self.tau_at(least)
            rule = f"must be at least {show(bound)} for {self.subject()} on {size} columns"
            if self._opposed and self.kendall is not None:
                rule = f"must be at most {show(0.0 - bound)} at a rotation of {self.rotation}"
            raise Refusal(f"{name} {rule}, got {show(getattr(self, name))}", name)
        return self

    def coupling(self, size: int) -> Coupling:
        plain, flipped = self.unrotated(size), _FLIPPED[self.rotation or 0]

        def rotated(u: Floats) -> Floats:
            coupled = np.array(plain.apply(u))
            coupled[flipped] = 1 - coupled[flipped]
            return coupled

        return plain._replace(apply=rotated) if self.rotation else plain

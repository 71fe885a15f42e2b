"""What every copula declares."""

from abc import abstractmethod
from typing import Annotated, Any, ClassVar, Self

from variate.distributions.parameters import Parameterization, complete_parameterization
from variate.methods.composed.records import Coupling
from variate.validation.inputs import WireObject
from variate.validation.number import Number

RankCorrelation = Annotated[float, Number(ge=-1, le=1)]


class Copula(WireObject):
    """A distribution of several uniforms. Its fields do not know how many."""

    name: ClassVar[str]
    other_names: ClassVar[tuple[str, ...]] = ()
    parameterizations: ClassVar[tuple[Parameterization, ...]]
    aliases = {"tau": "kendall", "kendall_tau": "kendall", "spearman_rho": "spearman"}

    @classmethod
    def subject(cls) -> str:
        return f"the {cls.name} copula"

    @classmethod
    def complete(cls, given: dict[str, Any]) -> dict[str, Any]:
        return complete_parameterization(cls.subject(), cls.parameterizations, given)

    @abstractmethod
    def sized(self, size: int) -> Self:
        """The copula to use for `size` columns, or a `Refusal` if it does not exist there."""

    @abstractmethod
    def coupling(self, size: int) -> Coupling: ...

    def set_up_time(self, size: int) -> float:
        """Roughly the nanoseconds that `sized` and `coupling` take."""
        return 3e6

    def row_time(self, size: int) -> float:
        """Roughly the nanoseconds that coupling one row takes."""
        return 30.0 * size

    def dump(self) -> dict[str, Any]:
        return {"name": self.name, **super().dump()}

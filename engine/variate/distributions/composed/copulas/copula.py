"""What every copula declares."""

from abc import abstractmethod
from typing import Annotated, Any, ClassVar, Self

from variate.distributions.parameters import Form, complete_form
from variate.inputs import Model
from variate.methods.records import Coupling
from variate.number import Number

RankCorrelation = Annotated[float, Number(ge=-1, le=1)]


class Copula(Model):
    """A law of several uniforms. Its fields do not know how many."""

    name: ClassVar[str]
    other_names: ClassVar[tuple[str, ...]] = ()
    forms: ClassVar[tuple[Form, ...]]
    aliases = {"tau": "kendall", "kendall_tau": "kendall", "spearman_rho": "spearman"}

    @classmethod
    def subject(cls) -> str:
        return f"the {cls.name} copula"

    @classmethod
    def complete(cls, given: dict[str, Any]) -> dict[str, Any]:
        return complete_form(cls.subject(), cls.forms, given)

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

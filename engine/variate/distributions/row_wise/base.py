"""A distribution object with gaps in it, and what draws from one."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from variate.distributions import registry
from variate.distributions.base import Distribution
from variate.distributions.composed.base import inside
from variate.distributions.method_spec import read_method
from variate.distributions.preparation import inverse_of, prepare_as
from variate.distributions.univariate import Discrete, Univariate
from variate.generators.source import Source
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.refusal import Refusal
from variate.validation.inputs import key_for
from variate.validation.number import Number

# The values, which are 0 in the invalid rows, and which rows those are.
Drawn = tuple[Array, Flags]


@dataclass(frozen=True)
class Varying:
    """Stands for a number that each row takes from the array at this index."""

    index: int

    def __repr__(self) -> str:
        """As a refusal shows it."""
        return "a formula"


def gaps(value: Any) -> Iterator[Varying]:
    """Every `Varying` in a part of a distribution object, at any depth."""
    if isinstance(value, Varying):
        yield value
    elif isinstance(value, Mapping | list | tuple):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from gaps(item)


def varies(value: Any) -> bool:
    return any(gaps(value))


def _filled(value: Any, numbers: Sequence[Any]) -> Any:
    if isinstance(value, Varying):
        return np.asarray(numbers[value.index]).item()
    if not varies(value):
        return value
    if isinstance(value, Mapping):
        return {key: _filled(item, numbers) for key, item in value.items()}
    return [_filled(item, numbers) for item in value]


def number_rule(kind: type[Distribution], name: str) -> Number | None:
    """The rule of a field that holds one number."""
    rules = (rule for rule in kind.model_fields[name].metadata if isinstance(rule, Number))
    return next((rule for rule in rules if rule.lists != "only"), None)


@dataclass(frozen=True)
class Template:
    """A distribution's class, and its fields under their own names."""

    kind: type[Univariate]
    fields: dict[str, Any]

    @classmethod
    def read(cls, given: Any) -> "Template":
        """Refuses whatever is wrong in every row: a name, or a constant out of its range."""
        if isinstance(given, Distribution):
            given = {"name": given.name, **given.given()}
        fields = dict(given) if isinstance(given, Mapping) else {"name": given}
        kind = registry.find(fields.pop(key_for(fields, "name"), None))
        if not issubclass(kind, Univariate) or kind.name not in registry.own_distributions():
            raise Refusal(f"the parameters of {kind.name} must be constants, the same in every row")
        fields = kind.read_names(fields)  # type: ignore[operator]
        with inside("method"):
            if read_method(fields.pop("method", "auto"), kind.method_specs()).name != "auto":
                raise Refusal(f"method must be left out when {kind.name}'s parameters vary by row")
        for name, field in kind.model_fields.items():
            if field.is_required() and name not in fields:
                raise Refusal(f"{name} is required", name)
            if name in fields and not varies(fields[name]) and (rule := number_rule(kind, name)):
                with inside(name):
                    fields[name] = rule.read_one(fields[name], name)
        return cls(kind, fields)

    @property
    def discrete(self) -> bool:
        """A distribution that holds another in `of` draws the same type of number."""
        if (of := self.fields.get("of")) is None:
            return issubclass(self.kind, Discrete)
        with inside("of"):
            return (Template.read(of) if varies(of) else registry.parse_distribution(of)).discrete

    def at(self, numbers: Sequence[Any]) -> Distribution:
        """The distribution of a row, from that row's entry of each array."""
        return registry.parse_distribution(
            {"name": self.kind.name, **_filled(self.fields, numbers)}
        )


class RowWise(ABC):
    """Takes an int64 or float64 array for each `Varying`, with an entry for each value to draw.

    A row is invalid if its parameters are, or if its value overflows.
    """

    # Whether `quantile` may be called.
    invertible: bool
    # Roughly the nanoseconds of one value by `draw`, and by `quantile`.
    cost: float
    quantile_cost: float
    # Whether some parameters take far longer than that. It then reports its work to the budget.
    irregular = False

    def __init__(self, template: Template) -> None:
        self.template, self.discrete = template, template.discrete
        self.dtype = np.dtype(np.int64 if self.discrete else np.float64)

    @abstractmethod
    def draw(self, arrays: Sequence[Array], source: Source, rows: Ints, columns: Ints) -> Drawn:
        """One value at each address."""

    @abstractmethod
    def quantile(self, arrays: Sequence[Array], u: Floats) -> Drawn:
        """One value for each uniform in (0, 1), and non-decreasing in it."""

    def refusal(self, numbers: Sequence[Any]) -> Refusal:
        """What is wrong with an invalid row, given its entry of each array."""
        try:
            distribution = self.template.at(numbers)
            prepare_as(distribution)
            inverse_of(distribution)
        except Refusal as refusal:
            return refusal
        name = self.template.kind.name
        return Refusal(
            f"{name} with these parameters drew a value beyond the range of {self.dtype}"
        )


def entries(arrays: Sequence[Array], chosen: Ints) -> list[Array]:
    return [array[chosen] for array in arrays]

"""How a distribution declares a method, and how a request names one."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from variate.methods.core.sampler import Sampler
from variate.refusal import Refusal
from variate.runtime.lazy import lazy
from variate.validation.inputs import Choice, WireObject, key_for

Builder = TypeVar("Builder", bound=Callable[..., Sampler])


class Method(WireObject):
    """A method by name. A method with options declares them in a subclass."""

    name: str

    @lazy
    def key(self) -> str:
        """Its name and options, as text that is quick to hash."""
        return str(self.dump())

    def dump(self) -> Any:
        return super().dump() if len(self.__pydantic_fields__) > 1 else self.name


AUTO, INVERSION = Method(name="auto"), Method(name="inversion")


@dataclass(frozen=True)
class MethodSpec:
    """One method of a distribution. `attribute` names the distribution's function that prepares
    it."""

    name: str
    attribute: str
    exact: bool
    options: type[Method]


def method(
    name: str, *, exact: bool = True, options: type[Method] = Method
) -> Callable[[Builder], Builder]:
    """Declare a distribution's function as the method `name`.

    The function returns a `Sampler`, or raises a `Refusal` that names a method that works. It is
    passed its options, if it has any. A subclass may override it without repeating the decorator.
    """

    def mark(builder: Builder) -> Builder:
        builder.spec = MethodSpec(name, builder.__name__, exact, options)  # type: ignore[attr-defined]
        return builder

    return mark


def read_method(value: Any, specs: Mapping[str, MethodSpec]) -> Method:
    """The method for a name, or for an object with `name` and options."""
    value = value.given() if isinstance(value, Method) else value
    given = dict(value) if isinstance(value, dict) else {"name": value}
    key = key_for(given, "name")
    if key is None:
        raise Refusal("method must be a name, or an object with a name", "name")
    name = Choice("auto", *specs).read(given.pop(key), "method")
    options = specs[name].options if name in specs else Method
    return options.parse({**given, "name": name})

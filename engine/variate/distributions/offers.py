"""How a law offers a method, and how a request names one."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from variate.inputs import Choice, Model, key_for
from variate.methods.sampler import Sampler
from variate.refusal import Refusal

Builder = TypeVar("Builder", bound=Callable[..., Sampler])


class Method(Model):
    """A method by name. A method with options declares them in a subclass."""

    name: str

    def dump(self) -> Any:
        return super().dump() if len(self.__pydantic_fields__) > 1 else self.name


AUTO = Method(name="auto")


@dataclass(frozen=True)
class Offer:
    """One method of a law. `attribute` names the law's function that prepares it."""

    name: str
    attribute: str
    exact: bool
    options: type[Method]


def method(
    name: str, *, exact: bool = True, options: type[Method] = Method
) -> Callable[[Builder], Builder]:
    """Offer a law's function as the method `name`.

    The function returns a `Sampler`, or raises a `Refusal` that names a method that works. It is
    passed its options, if it has any. A subclass may override it without repeating the decorator.
    """

    def mark(builder: Builder) -> Builder:
        builder.offer = Offer(name, builder.__name__, exact, options)  # type: ignore[attr-defined]
        return builder

    return mark


def read_method(value: Any, offers: Mapping[str, Offer]) -> Method:
    """The method for a name, or for an object with `name` and options."""
    value = value.given() if isinstance(value, Method) else value
    given = dict(value) if isinstance(value, dict) else {"name": value}
    key = key_for(given, "name")
    if key is None:
        raise Refusal("method must be a name, or an object with a name", "name")
    name = Choice("auto", *offers).read(given.pop(key), "method")
    options = offers[name].options if name in offers else Method
    return options.parse({**given, "name": name})

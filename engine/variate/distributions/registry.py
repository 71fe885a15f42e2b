"""Finds every law under this package, so that adding one touches one file.

A module offers the laws that it defines, and those in its `LAWS`, if it makes a family of them.
"""

import functools
import importlib
import pkgutil
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

from pydantic import PlainSerializer, PlainValidator, WithJsonSchema

from variate.distributions.law import Law
from variate.inputs import fold
from variate.refusal import Refusal, show, suggestion


def _declared() -> Iterator[type[Law]]:
    for found in pkgutil.walk_packages([str(Path(__file__).parent)], f"{__package__}."):
        module = importlib.import_module(found.name)
        yield from getattr(module, "LAWS", ())
        for member in vars(module).values():
            defined_here = isinstance(member, type) and member.__module__ == found.name
            if defined_here and issubclass(member, Law) and "name" in vars(member):
                yield member


@functools.cache
def laws() -> dict[str, type[Law]]:
    """Every law by its wire name, in alphabetical order."""
    return {law.name: law for law in sorted(_declared(), key=lambda law: law.name)}


@functools.cache
def _spellings() -> dict[str, str]:
    others = {other: name for name, law in laws().items() for other in law.other_names}
    own = {name: name for name in laws()}
    return {fold(spelling): name for spelling, name in (others | own).items()}


def find(name: Any) -> type[Law]:
    """The law with this name or alias, in any spelling."""
    if not isinstance(name, str):
        raise Refusal(f"name must be the name of a distribution, got {show(name)}")
    if law := laws().get(name) or laws().get(_spellings().get(fold(name), "")):
        return law
    hint = suggestion(fold(name), _spellings()) or "; the catalogue lists them all"
    raise Refusal(f"no distribution is named {show(name)}{hint}")


def parse_law(value: Any) -> Law:
    """A law from a model, a distribution object or a bare name."""
    if isinstance(value, Law):
        return value
    if isinstance(value, str):
        return find(value).parse({})
    if not isinstance(value, dict):
        raise Refusal(f"a distribution must be a name or an object with a name, got {show(value)}")
    fields = dict(value)
    key = "name" if "name" in fields else next((k for k in fields if fold(str(k)) == "name"), None)
    if key is None:
        raise Refusal("name is required: it says which distribution to draw", "name")
    try:
        law = find(fields.pop(key))
    except Refusal as refusal:
        raise refusal.under("name") from None
    return law.parse(fields)


# The type of a field that holds a law.
AnyLaw = Annotated[
    Law,
    PlainValidator(parse_law),
    PlainSerializer(lambda law: law.dump()),
    WithJsonSchema({"x-distribution": True}),
]

"""Advice for a field that is given at the wrong level of a request, the commonest first slip.

The nearest name would mislead: `shape` beside `distribution` is no misspelling of `state`.
"""

from functools import cache
from typing import Any, TypeVar

from variate import Distribution, Refusal
from variate.distributions import registry
from variate.refusal import show
from variate.validation.inputs import WireObject, fold, key_for

Body = TypeVar("Body", bound=WireObject)

_NESTED = '{"distribution": {"name": "gamma", "shape": 2}, "n": 5}'


@cache
def spellings(model: type[WireObject]) -> dict[str, str]:
    """The model's fields, by their folded names and aliases."""
    names = {**model.field_aliases(), **{name: name for name in model.model_fields}}
    return {fold(spelt): name for spelt, name in names.items() if name in model.model_fields}


def parse_body(model: type[Body], data: Any) -> Body:
    """`model.parse`, which says where a misplaced field belongs."""
    try:
        return model.parse(data)
    except Refusal:
        if isinstance(data, dict):
            _check_levels(spellings(model), data)
        raise


def distribution_named_in(distribution: Any) -> type[Distribution]:
    return registry.find(
        _field(distribution, "name") if isinstance(distribution, dict) else distribution
    )


def _check_levels(outer: dict[str, str], data: dict[str, Any]) -> None:
    distribution = _field(data, "distribution")
    try:
        inner = spellings(distribution_named_in(distribution))
    except Refusal:
        inner = {}
    for key in data:
        if fold(key) not in outer and fold(key) in {"name", *inner}:
            rule = "A distribution's name and parameters go inside distribution"
            raise Refusal(f"the request has no field {show(key)}. {rule}, as in {_NESTED}", key)
    for key in distribution if inner and isinstance(distribution, dict) else ():
        if fold(key) not in inner and fold(key) in outer:
            rule = "is a field of the request: put it beside distribution"
            raise Refusal(f"{show(key)} {rule}, as in {_NESTED}", "distribution", key)


def _field(data: dict[str, Any], name: str) -> Any:
    return data.get(key_for(data, name))

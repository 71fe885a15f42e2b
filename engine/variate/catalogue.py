"""Every distribution as plain data, made from the registry: parameters, methods and an example."""

import functools
import inspect
from typing import Any, NotRequired

from typing_extensions import TypedDict  # pydantic cannot read the standard one before Python 3.12.

from variate.distributions import registry
from variate.distributions.base import Distribution
from variate.distributions.method_spec import Method
from variate.formulas.functions import FUNCTIONS
from variate.refusal import show
from variate.validation.inputs import plain
from variate.validation.schema import Schema, schema_of


class ParameterSet(TypedDict):
    """One way to give a distribution. Parameters that are in no set go with any of them."""

    required: list[str]
    defaults: dict[str, Any]


class Entry(TypedDict):
    """A distribution in the catalogue."""

    name: str
    kind: str
    summary: str
    notes: NotRequired[str]
    aliases: list[str]
    parameters: dict[str, Schema]
    required: list[str]
    forms: list[ParameterSet]
    parameter_aliases: dict[str, str]
    methods: list[str]
    approximate_methods: list[str]
    method_options: dict[str, dict[str, Schema]]
    example: dict[str, Any]
    # For `formula`: each function's arguments, where ? marks one that is optional.
    functions: NotRequired[dict[str, str]]


def entries() -> list[Entry]:
    """All the distributions, in alphabetical order."""
    return [_entry(distribution) for distribution in registry.distributions().values()]


def entry(name: str) -> Entry:
    """The distribution with this name or alias, or a `Refusal`."""
    return _entry(registry.find(name))


def signatures(distribution: Entry) -> list[str]:
    """Each way to give a distribution, as in "shape, scale=1"."""
    in_forms = {
        name for form in distribution["forms"] for name in (*form["required"], *form["defaults"])
    }
    common = {
        name: schema.get("default")
        for name, schema in distribution["parameters"].items()
        if name not in in_forms
    }

    def spell(name: str, default: Any, required: list[str]) -> str:
        if name in required:
            return name
        return f"[{name}]" if default is None else f"{name}={show(default)}"

    return [
        ", ".join(
            spell(name, default, form["required"] + distribution["required"])
            for name, default in (
                dict.fromkeys(form["required"]) | form["defaults"] | common
            ).items()
        )
        for form in distribution["forms"] or [ParameterSet(required=[], defaults={})]
    ]


@functools.cache
def _entry(distribution: type[Distribution]) -> Entry:
    schema, specs = schema_of(distribution), distribution.method_specs().values()
    parameters = _without(schema["properties"], "method")
    summary, *notes = (
        " ".join(part.split()) for part in (inspect.getdoc(distribution) or "").split("\n\n")
    )
    found = Entry(
        name=distribution.name,
        kind=distribution.kind,
        summary=summary,
        aliases=list(distribution.other_names),
        parameters=parameters,
        required=schema.get("required", []),
        forms=[
            ParameterSet(required=list(form.required), defaults=plain(form.defaults))
            for form in distribution.parameterizations
        ],
        parameter_aliases={
            alias: name
            for alias, name in distribution.field_aliases().items()
            if name in parameters and alias not in parameters
        },
        methods=["auto", *(spec.name for spec in specs)],
        approximate_methods=[spec.name for spec in specs if not spec.exact],
        method_options={
            spec.name: _without(schema_of(spec.options)["properties"], "name")
            for spec in specs
            if spec.options is not Method
        },
        example={"name": distribution.name, **plain(distribution.example)},
    )
    if notes:
        found["notes"] = "\n\n".join(notes)
    if distribution.name == "formula":
        found["functions"] = {name: own.signature for name, own in FUNCTIONS.items()}
    return found


def _without(properties: dict[str, Schema], left_out: str) -> dict[str, Schema]:
    return {name: schema for name, schema in properties.items() if name != left_out}

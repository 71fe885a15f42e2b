"""The schemas of the distributions: one for each, and `Distribution`, which is any of them."""

import re

from variate import catalogue
from variate.catalogue import Entry
from variate.validation.schema import Schema
from variate_service.spec.declarations import reference

ANY_OF_THEM = (
    "An object with a `name` and that distribution's parameters, a bare name for its defaults, "
    "a formula such as `round(normal(20, 5))`, or a constant."
)
_NAME_OR_FORMULA: Schema = {
    "type": "string",
    "if": {"pattern": "^[A-Za-z_][A-Za-z0-9_.]*$"},
    "then": {"anyOf": [reference("DistributionName"), {"enum": ["row", "pi", "e"]}]},
}


def schemas() -> dict[str, Schema]:
    entries = catalogue.entries()
    distributions = {_schema_name(entry["name"]): _distribution(entry) for entry in entries}
    by_name = {entry["name"]: reference(_schema_name(entry["name"]))["$ref"] for entry in entries}
    return {
        "Distribution": {
            "description": ANY_OF_THEM,
            # Not by way of DistributionObject: generated clients cannot nest one union in another.
            "oneOf": [*map(reference, distributions), _NAME_OR_FORMULA, {"type": "number"}],
        },
        "DistributionName": {"type": "string", "enum": list(by_name)},
        "DistributionObject": {
            "oneOf": [reference(name) for name in distributions],
            "discriminator": {"propertyName": "name", "mapping": by_name},
        },
        **distributions,
    }


def _schema_name(distribution: str) -> str:
    return "".join(word.capitalize() for word in re.split(r"[._]", distribution)) + "Distribution"


def _distribution(entry: Entry) -> Schema:
    name = {"name": {"type": "string", "const": entry["name"]}}
    description = [entry["summary"], entry.get("notes"), _forms(entry)]
    return {
        "type": "object",
        "title": entry["name"],
        "description": "\n\n".join(filter(None, description)),
        "properties": {**name, **entry["parameters"], "method": _method(entry)},
        "required": ["name", *entry["required"]],
        "additionalProperties": False,
        "examples": [entry["example"]],
    }


def _forms(entry: Entry) -> str | None:
    if not entry["forms"]:
        return None
    return (
        f"Give one set of parameters: {' or '.join(f'({s})' for s in catalogue.signatures(entry))}."
    )


def _method(entry: Entry) -> Schema:
    """A name, or an object with a name and that method's options."""
    options = entry["method_options"]
    without_options = [name for name in entry["methods"] if name not in options]
    objects = [(without_options, {}), *(([name], fields) for name, fields in options.items())]
    return {
        "description": "The algorithm. `auto` is exact, and is chosen from the parameters alone.",
        "default": "auto",
        "anyOf": [
            {"type": "string", "enum": entry["methods"]},
            *(
                {
                    "type": "object",
                    "properties": {"name": {"type": "string", "enum": names}, **fields},
                    "required": ["name"],
                    "additionalProperties": False,
                }
                for names, fields in objects
            ),
        ],
    }

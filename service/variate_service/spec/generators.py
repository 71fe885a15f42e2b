"""Respells schemas, with the same meaning, so that openapi-generator makes working clients.

Its clients mangle a union that is part of another, directly or inside a list or an object. They
also merge the choices of an `anyOf` of objects, and fields whose names differ only in case.
"""

from variate.validation.schema import Schema

_KEPT_OUTSIDE = ("description", "title")


def untyped(schema: Schema, outline: Schema | None = None) -> Schema:
    """Validators apply `schema`. Generators skip `if`, so they see `outline`, or plain JSON."""
    about = {key: schema[key] for key in _KEPT_OUTSIDE if key in schema}
    rest = {key: value for key, value in schema.items() if key not in about}
    return {**about, **(outline or {}), "if": {}, "then": rest}


def for_generators(schema: Schema) -> Schema:
    """For `rewrite`."""
    fields = schema.get("properties", {})
    if len(set(map(str.lower, fields))) < len(fields):
        named = {"properties": {"name": fields["name"]}, "required": ["name"]}
        return untyped(schema, {"type": "object", **named, "additionalProperties": True})
    choices = [choice for choice in schema.get("anyOf", ()) if choice != {"type": "null"}]
    if len(choices) < 2:
        return schema
    others = {key: value for key, value in schema.items() if key != "anyOf"}
    if any("$ref" in choice or _holds_union(choice) for choice in choices):
        return untyped(schema)
    # Each such object has a name or a field of its own, so no value fits two of the choices.
    exclusive = any("properties" in choice for choice in choices)
    return {**others, "oneOf": schema["anyOf"]} if exclusive else schema


def _holds_union(schema: Schema) -> bool:
    inner = schema.get("items") or schema.get("additionalProperties")
    if not isinstance(inner, dict):
        return False
    types = inner.get("type")
    several = isinstance(types, list) and len(set(types) - {"null"}) > 1
    return several or bool({"anyOf", "oneOf", "$ref", "if"} & set(inner)) or _holds_union(inner)

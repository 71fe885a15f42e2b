"""JSON Schemas of the wire format, each self-contained. A nested distribution is
`ANY_DISTRIBUTION`."""

import functools
from collections.abc import Callable
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema
from pydantic_core import core_schema

from variate.validation.inputs import plain

Schema = dict[str, Any]

ANY_DISTRIBUTION = "x-distribution"
# Keywords whose values are data, or map a user's names to schemas.
_DATA = frozenset({"default", "const", "enum", "examples"})
_BY_NAME = frozenset({"properties", "patternProperties"})


class _Plain(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def encode_default(self, dft: Any) -> Any:
        return super().encode_default(plain(dft))

    def field_is_required(self, field: Any, total: bool) -> bool:
        return self._writes_every_field() or super().field_is_required(field, total)

    def _writes_every_field(self) -> bool:
        """Whether the model is a reply that writes out every field, the null ones too."""
        return self._config.json_schema_serialization_defaults_required

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> Schema:
        """A field whose default is None is simply optional."""
        if self._writes_every_field():
            return self.generate_inner(schema["schema"])
        if schema.get("default") is None:
            inner = schema["schema"]
            return self.generate_inner(inner["schema"] if inner["type"] == "nullable" else inner)
        inner_schema = self.generate_inner(schema["schema"])
        return {**inner_schema, "default": self.encode_default(schema["default"])}


def rewrite(schema: Any, change: Callable[[Schema], Schema]) -> Any:
    """A copy of `schema` with `change` applied to every schema in it, innermost first."""
    if isinstance(schema, list):
        return [rewrite(item, change) for item in schema]
    if not isinstance(schema, dict):
        return schema
    copy = {}
    for keyword, value in schema.items():
        if keyword in _BY_NAME:
            copy[keyword] = {name: rewrite(item, change) for name, item in value.items()}
        else:
            copy[keyword] = value if keyword in _DATA else rewrite(value, change)
    return change(copy)


@functools.cache
def schema_of(model: Any) -> Schema:
    """The schema of a model, or of any type that pydantic reads. Callers must not change it."""
    schema = TypeAdapter(model).json_schema(schema_generator=_Plain, ref_template="{model}")
    definitions = schema.pop("$defs", {})

    def inline(part: Schema) -> Schema:
        part.pop("title", None)
        part.pop("discriminator", None)  # It names the definitions.
        if "$ref" in part:
            return {**rewrite(definitions[part.pop("$ref")], inline), **part}
        return part

    inlined: Schema = rewrite(schema, inline)
    return inlined

"""How a route describes itself. A module under `routes` lists these in its `OPERATIONS`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from variate.validation.schema import Schema

TEXT: Schema = {"type": "string"}
BYTES: Schema = {"type": "string", "format": "binary"}
# The keyword by which a field takes another schema of the document, by name.
SAME_AS = "x-same-as"
# What any route with a JSON body may answer.
BODY_ERRORS = (400, 408, 413, 415, 422, 503)


@dataclass(frozen=True)
class Operation:
    """`body` and `reply` are models or TypedDicts. Each becomes a schema under its class name."""

    method: Literal["get", "post"]
    path: str
    name: str
    summary: str
    description: str = ""
    body: type | None = None
    example: Mapping[str, Any] | None = None
    parameters: Sequence[Schema] = ()
    reply: type | None = None
    # Replies other than JSON by media type, and the headers of a reply with their meanings.
    other_replies: Mapping[str, Schema] = field(default_factory=dict)
    headers: Mapping[str, str] = field(default_factory=dict)
    # Statuses besides 200, those of a body, and 401.
    statuses: Sequence[int] = ()


LAW_IN_PATH: Schema = {
    "name": "name",
    "in": "path",
    "required": True,
    "description": "A law's name, or an alias.",
    "schema": {"$ref": "#/components/schemas/DistributionName"},
    "example": "gamma",
}

"""Assembles the OpenAPI document."""

import importlib
import pkgutil
from collections.abc import Iterator
from typing import Any

from variate.validation.schema import ANY_DISTRIBUTION, Schema, rewrite, schema_of
from variate_service import routes
from variate_service.problems import MEDIA_TYPE, ProblemDetails
from variate_service.spec import laws
from variate_service.spec.laws import reference
from variate_service.spec.operation import BODY_ERRORS, SAME_AS, TEXT, Operation

# The version of the routes, which changes less often than the package's.
API_VERSION = "1"
_DESCRIPTION = """\
Draws random variates. Draw number `i` is a pure function of the distribution, the seed, the stream
and `i`, so a request can be replayed, paged, resumed or split over replicas.
It is not a cryptographic generator.

The schemas give the plain spelling of each request. Aliases, other letter cases and numbers written
as text are accepted too."""
_STATUSES = {
    304: "The client already holds this reply.",
    400: "The body or the query cannot be read.",
    401: "The service needs an API key, and got none or a wrong one.",
    404: "No law has this name.",
    406: "`Accept` allows none of the formats.",
    408: "The body came too slowly.",
    413: "The body is too large.",
    415: "The body is compressed.",
    422: "A field is invalid, or the request is past a limit.",
    503: "The service is busy or not ready. Try again after `Retry-After` seconds.",
}


def document() -> dict[str, Any]:
    operations = sorted(_operations(), key=_order)
    paths: dict[str, dict[str, Any]] = {}
    for operation in operations:
        paths.setdefault(operation.path, {})[operation.method] = _describe(operation)
    models = [model for one in operations for model in (one.body, one.reply) if model]
    schemas = {model.__name__: schema_of(model) for model in [*models, ProblemDetails]}
    return {
        "openapi": "3.1.0",
        "info": {"title": "Variate", "version": API_VERSION, "description": _DESCRIPTION},
        "paths": paths,
        "components": {
            "schemas": {
                name: rewrite(schema, _link) for name, schema in (schemas | laws.schemas()).items()
            },
            "securitySchemes": {
                "bearer": {"type": "http", "scheme": "bearer"},
                "apiKey": {"type": "apiKey", "in": "header", "name": "X-API-Key"},
            },
        },
    }


def _operations() -> Iterator[Operation]:
    for found in pkgutil.iter_modules(routes.__path__, f"{routes.__name__}."):
        yield from getattr(importlib.import_module(found.name), "OPERATIONS", ())


def _order(operation: Operation) -> tuple[bool, bool, bool, str]:
    """Drawing first, then the other computations, the catalogue and the probes."""
    path = operation.path
    return not path.startswith("/v1/"), "/sample" not in path, operation.body is None, path


def _link(schema: Schema) -> Schema:
    name = "Distribution" if schema.pop(ANY_DISTRIBUTION, False) else schema.pop(SAME_AS, None)
    return {**reference(name), **schema} if name else schema


def _describe(operation: Operation) -> dict[str, Any]:
    described: dict[str, Any] = {"operationId": operation.name, "summary": operation.summary}
    statuses = set(operation.statuses)
    if operation.description:
        described["description"] = operation.description
    if operation.parameters:
        described["parameters"] = list(operation.parameters)
    if operation.body:
        content: dict[str, Any] = {"schema": reference(operation.body.__name__)}
        if operation.example:
            content["example"] = operation.example
        described["requestBody"] = {"required": True, "content": {"application/json": content}}
        statuses.update(BODY_ERRORS)
    if operation.path.startswith("/v1/"):
        # Whether a key is needed is the operator's choice.
        described["security"] = [{}, {"bearer": []}, {"apiKey": []}]
        statuses.add(401)
    others = {str(status): _other_reply(status) for status in sorted(statuses)}
    return {**described, "responses": {"200": _success(operation), **others}}


def _success(operation: Operation) -> dict[str, Any]:
    json = {"application/json": reference(operation.reply.__name__)} if operation.reply else {}
    replies = {**json, **operation.other_replies}
    success: dict[str, Any] = {
        "description": "Success.",
        "content": {media_type: {"schema": schema} for media_type, schema in replies.items()},
    }
    if operation.headers:
        success["headers"] = {
            name: {"description": meaning, "schema": TEXT}
            for name, meaning in operation.headers.items()
        }
    return success


def _other_reply(status: int) -> dict[str, Any]:
    reply: dict[str, Any] = {"description": _STATUSES[status]}
    if status >= 400:
        reply["content"] = {MEDIA_TYPE: {"schema": reference(ProblemDetails.__name__)}}
    return reply

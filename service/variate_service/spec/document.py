"""Adds to FastAPI's document what no route declares: the distributions, and the optional keys."""

from typing import Any

from variate.validation.schema import ANY_DISTRIBUTION, Schema, rewrite, schema_of
from variate_service.problems import MEDIA_TYPE, ProblemDetails
from variate_service.spec import distributions
from variate_service.spec.declarations import SAME_AS, problems, reference

# The version of the routes, which changes less often than the package's.
API_VERSION = "1"
DESCRIPTION = """\
Draws random variates. Draw number `i` is a pure function of the distribution, the seed, the stream
and `i`, so a request can be replayed, paged, resumed or split over replicas.
It is not a cryptographic generator.

The schemas give the plain spelling of each request. Aliases, other letter cases and numbers written
as text are accepted too."""
_KEYS = {
    "bearer": {"type": "http", "scheme": "bearer"},
    "apiKey": {"type": "apiKey", "in": "header", "name": "X-API-Key"},
}
# FastAPI's own errors, which leave this service as problems.
_UNUSED = ("HTTPValidationError", "ValidationError")


def completed(declared: dict[str, Any]) -> dict[str, Any]:
    schemas = {
        **{k: v for k, v in declared["components"]["schemas"].items() if k not in _UNUSED},
        ProblemDetails.__name__: schema_of(ProblemDetails),
        **distributions.schemas(),
    }
    paths = {
        path: {method: _operation(path, operation) for method, operation in operations.items()}
        for path, operations in declared["paths"].items()
    }
    return {
        **declared,
        "paths": paths,
        "components": {
            "schemas": {name: rewrite(schema, _tidied) for name, schema in schemas.items()},
            "securitySchemes": _KEYS,
        },
    }


def _operation(path: str, declared: dict[str, Any]) -> dict[str, Any]:
    operation: dict[str, Any] = rewrite(declared, _tidied)
    responses = operation["responses"]
    if "422" in responses and MEDIA_TYPE not in responses["422"]["content"]:
        del responses["422"]
    if path.startswith("/v1/"):
        # Whether a key is needed is the operator's choice.
        operation["security"] = [{}, *({name: []} for name in _KEYS)]
        responses["401"] = problems(401)[401]
    return {**operation, "responses": dict(sorted(responses.items()))}


def _tidied(schema: Schema) -> Schema:
    """With its link resolved, and without the titles that pydantic makes up from fields' names."""
    for field in schema.get("properties", {}).values():
        field.pop("title", None)
    name = "Distribution" if schema.pop(ANY_DISTRIBUTION, False) else schema.pop(SAME_AS, None)
    return {**reference(name), **schema} if name else schema

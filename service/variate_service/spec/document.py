"""Adds to FastAPI's document what no route declares: the distributions, and the optional keys."""

from typing import Any

from variate.validation.schema import ANY_DISTRIBUTION, Schema, rewrite, schema_of
from variate_service.problems import MEDIA_TYPE, ProblemDetails
from variate_service.spec import distributions
from variate_service.spec.declarations import SAME_AS, problems, reference
from variate_service.spec.generators import for_generators

# The version of the routes, which changes less often than the package's.
API_VERSION = "1"
DESCRIPTION = """\
Draws random variates. Draw number `i` is a pure function of the distribution, the seed, the stream
and `i`, so a request can be replayed, paged, resumed or split over replicas.
It is not a cryptographic generator.

The schemas give the plain spelling of each request. Aliases, other letter cases and numbers written
as text are accepted too.

Try it in the [playground](./), read the [catalogue](v1/distributions) of distributions, or make a
client from the [whole spec](openapi.json)."""
TAGS = [
    {"name": "draws", "description": "Values, in any format."},
    {"name": "analysis", "description": "Figures in place of values, and fits to data."},
    {"name": "catalogue", "description": "The distributions and generators that there are."},
    {"name": "operations", "description": "Probes and metrics. They need no key."},
]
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
    schemas |= {k: _without_nulls(v) for k, v in schemas.items() if k.endswith("Request")}
    paths = {
        path: {method: _operation(path, operation) for method, operation in operations.items()}
        for path, operations in declared["paths"].items()
    }
    return {
        **declared,
        "paths": paths,
        "components": {
            "schemas": {
                name: rewrite(rewrite(schema, _tidied), for_generators)
                for name, schema in schemas.items()
            },
            "securitySchemes": _KEYS,
        },
    }


def for_the_docs_page(spec: dict[str, Any]) -> dict[str, Any]:
    """Without each distribution's schema. They hold one another, and Swagger UI takes seconds to
    unfold them. Of the other replies, only a 422 shows its body."""
    omitted = distributions.schemas()
    kept = {k: v for k, v in spec["components"]["schemas"].items() if k not in omitted}
    kept["Distribution"] = {
        "description": f"{distributions.ANY_OF_THEM} `GET /v1/distributions` lists them all.",
        "type": ["object", "string", "number"],
        "examples": [{"name": "gamma", "shape": 2, "scale": 3}],
    }
    kept["DistributionName"] = {"type": "string"}
    paths = {
        path: {method: _briefly(operation) for method, operation in operations.items()}
        for path, operations in spec["paths"].items()
    }
    return {**spec, "paths": paths, "components": {**spec["components"], "schemas": kept}}


def _briefly(operation: dict[str, Any]) -> dict[str, Any]:
    responses = {
        status: reply if status in ("200", "422") else {"description": reply["description"]}
        for status, reply in operation["responses"].items()
    }
    return {**operation, "responses": responses}


def _without_nulls(request: Schema) -> Schema:
    """Leaving a field out is the plain spelling of null. Only a recipe's `dtype` is ever null."""
    fields = dict(request["properties"])
    for name, field in fields.items():
        choices = [choice for choice in field.get("anyOf", ()) if choice != {"type": "null"}]
        if choices and name != "dtype":
            rest = {key: value for key, value in field.items() if key != "anyOf"}
            fields[name] = {**({"anyOf": choices} if choices[1:] else choices[0]), **rest}
    return {**request, "properties": fields}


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

"""Pieces that the declarations of several routes share."""

from typing import Any

from fastapi import Body

from variate.validation.schema import Schema
from variate_service.problems import MEDIA_TYPE, ProblemDetails

Responses = dict[int | str, dict[str, Any]]

TEXT: Schema = {"type": "string"}
BYTES: Schema = {"type": "string", "format": "binary"}
# pydantic cannot refer to a schema that it did not make, so this keyword stands in for `$ref`.
SAME_AS = "x-same-as"
# What any route with a JSON body may answer.
BODY_ERRORS = (400, 408, 413, 415, 422, 503)

UNCHANGED: Responses = {304: {"description": "The client already holds this reply."}}
# A model for the examples.
PROJECT = {
    "name": "model",
    "variables": {
        "design": "pert(8, 10, 16)",
        "build": "pert(15, 20, 35)",
        "delay": "if(bernoulli(20%), pert(5, 10, 25), 0)",
        "days": "design + build + delay",
    },
}

_MEANINGS = {
    400: "The body or the query cannot be read.",
    401: "The service needs an API key, and got none or a wrong one.",
    404: "No distribution has this name.",
    406: "`Accept` allows none of the formats.",
    408: "The body came too slowly.",
    413: "The body is too large.",
    415: "The body is compressed.",
    416: "`Range` asks for none of the reply's bytes.",
    422: "A field is invalid, or the request is past a limit.",
    503: "The service is busy or not ready. Try again after `Retry-After` seconds.",
}


def reference(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def same_as(name: str) -> Schema:
    """For `WithJsonSchema`: the field takes this schema of the document."""
    return {SAME_AS: name}


def problems(*statuses: int) -> Responses:
    """For a route's `responses`: the errors that it may answer with."""
    content = {MEDIA_TYPE: {"schema": reference(ProblemDetails.__name__)}}
    return {status: {"description": _MEANINGS[status], "content": content} for status in statuses}


def example(body: dict[str, Any], **others: dict[str, Any]) -> Any:
    """Marks a parameter as the request's body, and gives the docs some to try, by their titles."""
    bodies = {"simple": body, **others}
    return Body(
        openapi_examples={
            name: {"summary": name.replace("_", " ").capitalize(), "value": value}
            for name, value in bodies.items()
        }
    )

"""`POST /v1/sample` and `GET /v1/sample/{name}`."""

from functools import partial
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Path, Response
from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema

from variate import Refusal
from variate.distributions import registry
from variate.refusal import show
from variate.validation.schema import Schema, schema_of
from variate_service.admission.limits import Limits
from variate_service.drawing import INLINE_INPUT_BYTES, draw
from variate_service.formats import FORMATS, SUFFIXES, Json, media_type
from variate_service.headers import HEADERS
from variate_service.parsing.formulas import is_arithmetic, is_formula, written_out
from variate_service.parsing.query import decode_query
from variate_service.parsing.request import SampleRequest
from variate_service.problems import HttpProblem
from variate_service.recent_plans import SEED_IN_BODY, SEED_IN_QUERY, Template
from variate_service.routes.catalogue import distribution_in_path
from variate_service.routing.bodies import JsonBody
from variate_service.routing.call import Call
from variate_service.routing.lean import LeanRoute
from variate_service.spec.declarations import (
    BODY_ERRORS,
    BYTES,
    PROJECT,
    TEXT,
    UNCHANGED,
    example,
    problems,
    same_as,
)
from variate_service.spec.generators import untyped

router = APIRouter(tags=["draws"], route_class=LeanRoute)

_Dtype = Literal["float64", "float32", "int64", "int32", "text"]
_Value = float | str
_EXAMPLE = example(
    {"distribution": {"name": "gamma", "shape": 2, "scale": 3}, "n": 5, "seed": 42},
    from_two_percentiles={
        "distribution": {"name": "lognormal", "quantiles": {"0.1": 5, "0.9": 40}},
        "n": 5,
        "decimals": 1,
    },
    a_formula={"distribution": "max(0, round(normal(20, 5)))", "n": 5, "seed": 1},
    a_model_as_a_table={"distribution": PROJECT, "n": 5, "decimals": 1, "format": "csv"},
)
# What the first of those gives. A test keeps it true.
_REPLY_EXAMPLE: dict[str, Any] = {
    "recipe": {
        "distribution": {"name": "gamma", "shape": 2.0, "scale": 3.0, "method": "inversion"},
        "n": 5,
        "seed": 42,
        "stream": 0,
        "offset": 0,
        "generator": "philox",
        "design": "random",
        "dtype": "float64",
    },
    "shape": [5],
    "dtype": "float64",
    "next_offset": 5,
    "exact": True,
    "portable": True,
    "values": [
        9.292232652712134,
        14.291059922344623,
        2.8746846883527373,
        5.027908367745064,
        1.5588927541366926,
    ],
}
_RECIPE = untyped(same_as(SampleRequest.__name__), {"type": "object", "additionalProperties": True})
# In a query a large integer needs no quotes, and a seed is text.
_COUNT = {"type": "integer", "format": "int64", "minimum": 0}
_IN_A_QUERY = {
    **dict.fromkeys(("n", "offset", "total"), _COUNT),
    **dict.fromkeys(("seed", "stream", "state"), TEXT),
}
_QUERY_EXAMPLES = {"n": 5, "seed": "42"}

DrawnInPath = Annotated[
    str,
    Path(
        description="A distribution's name or a formula, with or without a format's suffix.",
        openapi_examples={"gamma": {"value": "gamma"}, "as CSV": {"value": "gamma.csv"}},
    ),
]


class SampleReply(BaseModel):
    """The values, and all that is needed to draw them again."""

    model_config = ConfigDict(json_schema_extra={"examples": [_REPLY_EXAMPLE]})

    recipe: Annotated[dict[str, Any], WithJsonSchema(_RECIPE)] = Field(
        description="The request with its seed, defaults and method filled in."
    )
    shape: list[int] = Field(description="`[n]`, or `[n, k]` for rows of k values.")
    dtype: Literal[_Dtype, "mixed"]
    next_offset: int | str = Field(description="Decimal text from 2^53 up.")
    exact: bool = Field(description="False for an approximate method.")
    portable: bool = Field(description="True if every machine gives these values.")
    warnings: list[str] = Field(
        default_factory=list, description="What is valid but probably not meant, if anything."
    )
    columns: list[str] = Field(default_factory=list, description="If the columns have names.")
    column_dtypes: list[_Dtype] = Field(default_factory=list)
    values: list[_Value] | list[list[_Value]]
    state: str = Field(default_factory=str, description="If `return_state` asked for it.")


_DRAWN = {
    "content": {
        media_type(encoder): {"schema": BYTES if encoder.binary else TEXT}
        for encoder in FORMATS.values()
        if encoder is not Json
    },
    "headers": {name: {"description": text, "schema": TEXT} for name, text in HEADERS.items()},
}


def _query_parameters() -> list[Schema]:
    """The fields of the request, beside the distribution's parameters."""
    parameters: list[Schema] = [
        {
            "name": "parameters",
            "in": "query",
            "description": "The distribution's parameters and `method`. Write a list as JSON.",
            "schema": {"type": "object", "additionalProperties": True},
            "style": "form",
            "explode": True,
            "example": {"shape": 2},
        }
    ]
    for name, schema in schema_of(SampleRequest)["properties"].items():
        if name != "distribution":
            about = {"name": name, "in": "query", "description": schema["description"]}
            if name in _QUERY_EXAMPLES:
                about["example"] = _QUERY_EXAMPLES[name]
            parameters.append({**about, "schema": _IN_A_QUERY.get(name, schema)})
    return parameters


@router.post(
    "/v1/sample",
    operation_id="sample",
    summary="Draw values",
    response_model=SampleReply,
    responses={200: _DRAWN, **problems(*BODY_ERRORS, 406)},
)
async def sample(call: Call, body: Annotated[JsonBody[SampleRequest], _EXAMPLE]) -> Response:
    """`format`, or else `Accept`, chooses the format. Large replies stream."""
    short = len(body.content) <= INLINE_INPUT_BYTES
    template = Template(body.content, SEED_IN_BODY, body.content_type) if short else None
    return await draw(call, body.decode, template)


@router.get(
    "/v1/sample/{name:path}",
    operation_id="sampleByName",
    summary="Draw values, with the request in the query",
    response_model=SampleReply,
    responses={
        200: _DRAWN,
        206: {**_DRAWN, "description": "The bytes that `Range` asked for."},
        **UNCHANGED,
        **problems(400, 404, 406, 416, 422, 503),
    },
    openapi_extra={"parameters": _query_parameters()},
)
async def sample_by_name(call: Call, name: DrawnInPath) -> Response:
    """The path holds a name or a formula, and may end in a format's suffix, as `normal.csv` does.

    A seeded reply has an ETag, can be cached, and can be fetched in ranges of bytes.
    """
    query = call.scope["query_string"]
    decode = partial(_decode, name, query, call.service.limits)
    short = len(name) + len(query) <= INLINE_INPUT_BYTES
    return await draw(call, decode, Template(query, SEED_IN_QUERY, name) if short else None)


def _decode(path: str, query: bytes, limits: Limits) -> dict[str, Any]:
    stem, _, suffix = path.rpartition(".")
    chosen = SUFFIXES.get(suffix.lower()) if stem else None
    name = stem if chosen else path
    if suffix.isalpha() and not chosen and registry.look_up(stem):
        known = ", ".join(SUFFIXES)
        raise HttpProblem(404, f"No format has the suffix {show(suffix)}. Use one of {known}.")
    given = written_out(name) if is_formula(name) else {"name": name}
    if given["name"] == name and is_arithmetic(name):
        advice = f"Give n and parameters in the query, or write {show(f'({name})')} for a formula."
        raise HttpProblem(404, f"No distribution is named {show(name)}. {advice}")
    distribution = distribution_in_path(given["name"])
    request = decode_query(distribution, given | {"name": distribution.name}, query, limits)
    if chosen and SUFFIXES.get(str(request.setdefault("format", chosen)).lower()) != chosen:
        rule = f"format must agree with the path's .{suffix}, or be left out"
        raise Refusal(f"{rule}, got {show(request['format'])}", "format")
    return request

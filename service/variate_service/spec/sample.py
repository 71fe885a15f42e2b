"""What the two drawing routes say of themselves."""

from typing import Annotated, Any, Literal, NotRequired

from pydantic import Field, WithJsonSchema
from typing_extensions import TypedDict

from variate.validation.schema import Schema, schema_of
from variate_service.formats import FORMATS, Json, media_type
from variate_service.parsing.request import SampleRequest
from variate_service.spec.operation import BYTES, LAW_IN_PATH, SAME_AS, TEXT, Operation

_Dtype = Literal["float64", "float32", "int64", "int32", "text"]
_Value = float | str

HEADERS = {
    "Variate-Seed": "The seed, as an integer.",
    "Variate-Shape": "The number of rows, then of columns if there are any: `1000` or `1000,3`.",
    "Variate-Dtype": "The type of the values.",
    "Variate-Next-Offset": "The `offset` of the next page.",
    "Variate-Recipe": "The recipe as JSON, in formats other than json, if it fits in 2 KiB.",
}


class SampleReply(TypedDict):
    """The values, and all that is needed to draw them again."""

    recipe: Annotated[
        dict[str, Any],
        WithJsonSchema({SAME_AS: SampleRequest.__name__}),
        Field(description="The request with its seed, defaults and method filled in."),
    ]
    shape: Annotated[list[int], Field(description="`[n]`, or `[n, k]` for rows of k values.")]
    dtype: _Dtype | Literal["mixed"]
    next_offset: Annotated[int | str, Field(description="Decimal text from 2^53 up.")]
    exact: Annotated[bool, Field(description="False for an approximate method.")]
    portable: Annotated[bool, Field(description="True if every machine gives these values.")]
    columns: NotRequired[list[str]]
    column_dtypes: NotRequired[list[_Dtype]]
    values: list[_Value] | list[list[_Value]]
    state: NotRequired[Annotated[Any, Field(description="If `return_state` asked for it.")]]


def _query() -> list[Schema]:
    fields = dict(schema_of(SampleRequest)["properties"])
    del fields["distribution"]
    own = {
        "name": "parameters",
        "in": "query",
        "description": "The law's parameters and `method`. Write a list or an object as JSON.",
        "schema": {"type": "object", "additionalProperties": {"type": ["number", "string"]}},
        "example": {"shape": 2},
    }
    return [own, *(_in_query(name, schema) for name, schema in fields.items())]


def _in_query(name: str, schema: Schema) -> Schema:
    parameter = {"name": name, "in": "query", "description": schema["description"]}
    if schema.get("type") in ("object", "array"):
        return {**parameter, "content": {"application/json": {"schema": schema}}}
    return {**parameter, "schema": schema}


def operations() -> list[Operation]:
    others = {media_type(f): BYTES if f.binary else TEXT for f in FORMATS.values() if f is not Json}
    return [
        Operation(
            "post",
            "/v1/sample",
            "sample",
            "Draw values",
            "`format`, or else `Accept`, chooses the format. Large replies stream.",
            body=SampleRequest,
            example={"distribution": {"name": "gamma", "shape": 2, "scale": 3}, "n": 5, "seed": 42},
            reply=SampleReply,
            other_replies=others,
            headers=HEADERS,
            statuses=[406],
        ),
        Operation(
            "get",
            "/v1/sample/{name}",
            "sampleByName",
            "Draw values, with the request in the query",
            "A seeded reply has an ETag and can be cached.",
            parameters=[LAW_IN_PATH, *_query()],
            reply=SampleReply,
            other_replies=others,
            headers=HEADERS,
            statuses=[304, 400, 404, 406, 422, 503],
        ),
    ]

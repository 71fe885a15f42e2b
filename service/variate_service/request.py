"""The body of a draw as it comes over the wire: the engine's request, and a format."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from variate import Request
from variate.inputs import fold

Format = Annotated[
    Literal["json", "ndjson", "csv", "raw", "npy", "arrow"],
    BeforeValidator(lambda name: fold(name) if isinstance(name, str) else name),
]


class SampleRequest(Request):
    """What to draw, and how to send it."""

    format: Format | None = Field(
        None, description="The reply's format. Left out, `Accept` chooses, and else it is json."
    )

"""The body of a draw as it comes over the wire: the engine's request, and a format."""

from typing import Annotated

from pydantic import Field

from variate.request import Request
from variate.validation.inputs import Choice
from variate_service.formats import FORMATS


class SampleRequest(Request):
    """What to draw, and how to send it."""

    format: Annotated[str, Choice(*FORMATS, aliases={"jsonl": "ndjson"})] | None = Field(
        None, description="The reply's format. Left out, `Accept` chooses, and else it is json."
    )

    @classmethod
    def subject(cls) -> str:
        return "the request"

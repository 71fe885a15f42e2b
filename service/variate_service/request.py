"""The body of a draw as it comes over the wire: the engine's request, and a format."""

from typing import Annotated, Any, Self

from pydantic import Field

from variate import Request
from variate.inputs import Choice
from variate.refusal import Problem, Refusal
from variate_service.formats import FORMATS

_NESTED = '{"distribution": {"name": "gamma", "shape": 2}}'


class SampleRequest(Request):
    """What to draw, and how to send it."""

    format: Annotated[str, Choice(*FORMATS, aliases={"jsonl": "ndjson"})] | None = Field(
        None, description="The reply's format. Left out, `Accept` chooses, and else it is json."
    )

    @classmethod
    def subject(cls) -> str:
        return "the request"

    @classmethod
    def parse(cls, data: Any) -> Self:
        try:
            return super().parse(data)
        except Refusal as refusal:
            pointer, detail = refusal.problems[0]
            if "; it takes distribution," not in detail:
                raise
            advice = f"A law's name and parameters go inside distribution, as in {_NESTED}"
            raise Refusal.listing([Problem(pointer, f"{detail}. {advice}")]) from None

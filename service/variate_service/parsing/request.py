"""The body of a draw as it comes over the wire: the engine's request, and a format."""

from typing import Annotated

from pydantic import Field

from variate.request import Request
from variate.validation.inputs import Choice
from variate_service.formats import FORMATS, SUFFIXES, Encoder, negotiate
from variate_service.formats.text import Csv, UnguardedCsv


class SampleRequest(Request):
    """What to draw, and how to send it."""

    format: Annotated[str, Choice(*FORMATS, aliases=SUFFIXES)] | None = Field(
        None, description="The reply's format. Left out, `Accept` chooses, and else it is json."
    )
    csv_guard: bool = Field(
        True,
        description="In CSV, put a ' before text that a spreadsheet would run as a formula. "
        "Turn it off for a program.",
    )

    @classmethod
    def subject(cls) -> str:
        return "the request"

    def encoding(self, accept: bytes | type[Encoder] = b"") -> type[Encoder]:
        """Where it names no format, `accept` chooses: the header's value, or a format itself."""
        if self.format:
            chosen = FORMATS[self.format]
        else:
            chosen = negotiate(accept) if isinstance(accept, bytes) else accept
        return chosen if self.csv_guard or chosen is not Csv else UnguardedCsv

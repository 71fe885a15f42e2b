"""Errors as RFC 9457 problem details."""

from collections.abc import Sequence
from http import HTTPStatus
from typing import NotRequired

import orjson
from typing_extensions import TypedDict

from variate.refusal import Problem, Refusal

MEDIA_TYPE = "application/problem+json"

# An error never grows with its input.
MAX_TEXT = 1000

Headers = list[tuple[bytes, bytes]]

RETRY_SOON = (b"retry-after", b"1")


class TextPosition(TypedDict):
    """A part of a formula's text: code points from 0, and its line and column from 1."""

    start: int
    end: int
    line: int
    column: int


class FieldError(TypedDict):
    """A JSON pointer into the request, and the field's name, rule and value."""

    pointer: str
    detail: str
    position: NotRequired[TextPosition]


class ProblemDetails(TypedDict):
    """An error, as in RFC 9457."""

    type: str
    title: str
    status: int
    detail: str
    errors: NotRequired[list[FieldError]]
    # The columns to choose from, where a CSV has several of numbers.
    columns: NotRequired[list[str]]


class HttpProblem(Exception):
    """A request that gets an error reply."""

    columns: Sequence[str] = ()

    def __init__(
        self,
        status: int,
        detail: str,
        *,
        errors: Sequence[Problem] = (),
        headers: Sequence[tuple[bytes, bytes]] = (),
    ) -> None:
        super().__init__(detail)
        self.status = status
        self.detail = detail
        self.errors = errors
        self.headers: Headers = [
            (b"content-type", MEDIA_TYPE.encode()),
            (b"cache-control", b"no-store"),
            *headers,
        ]

    @classmethod
    def of(cls, refusal: Refusal, status: int = 422) -> "HttpProblem":
        first, *others = refusal.problems
        more = f" (And {len(others)} more: see errors.)" if others else ""
        return cls(status, located(first) + more, errors=refusal.problems)

    def body(self) -> bytes:
        document: ProblemDetails = {
            "type": "about:blank",
            "title": HTTPStatus(self.status).phrase,
            "status": self.status,
            "detail": _bounded(self.detail),
        }
        if self.errors:
            document["errors"] = list(map(_field_error, self.errors))
        if self.columns:
            document["columns"] = list(self.columns)
        return orjson.dumps(document)


def busy(cause: str) -> HttpProblem:
    detail = f"The service is busy: {cause}. Try again shortly."
    return HttpProblem(503, detail, headers=[RETRY_SOON])


def located(problem: Problem) -> str:
    """A message names its field and any index, but not the nested distribution that has it."""
    steps = problem.pointer.rstrip("/0123456789").count("/")
    return f"{problem.detail} (at {problem.pointer})" if steps > 2 else problem.detail


def _field_error(problem: Problem) -> FieldError:
    error = FieldError(pointer=_bounded(problem.pointer), detail=_bounded(problem.detail))
    if problem.position:
        start, end, line, column = problem.position
        error["position"] = TextPosition(start=start, end=end, line=line, column=column)
    return error


def _bounded(text: str) -> str:
    return text if len(text) <= MAX_TEXT else text[:MAX_TEXT] + "..."

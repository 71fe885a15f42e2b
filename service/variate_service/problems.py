"""Errors as RFC 9457 problem details."""

from collections.abc import Sequence
from http import HTTPStatus

import orjson

from variate.refusal import Problem, Refusal

MEDIA_TYPE = "application/problem+json"

# A body with a fault in every entry must not come back many times its size.
MAX_ERRORS = 20
MAX_TEXT = 1000

Headers = list[tuple[bytes, bytes]]


class HttpProblem(Exception):
    """A request that gets an error reply."""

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
        return cls(status, first.detail + more, errors=refusal.problems)

    def body(self) -> bytes:
        document: dict[str, object] = {
            "type": "about:blank",
            "title": HTTPStatus(self.status).phrase,
            "status": self.status,
            "detail": _bounded(self.detail),
        }
        if self.errors:
            document["errors"] = [
                {"pointer": _bounded(error.pointer), "detail": _bounded(error.detail)}
                for error in self.errors[:MAX_ERRORS]
            ]
        return orjson.dumps(document)


def _bounded(text: str) -> str:
    return text if len(text) <= MAX_TEXT else text[:MAX_TEXT] + "..."

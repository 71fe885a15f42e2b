"""What can go wrong, as exceptions that carry the server's own message."""

import time
from collections.abc import Sequence
from email.utils import mktime_tz, parsedate_tz
from typing import NamedTuple

import httpx


class VariateError(Exception):
    """The base of every error that the client raises."""


class Unreachable(VariateError, ConnectionError):
    """No server gave a whole reply, on any try."""


class UnexpectedReply(VariateError):
    """A reply that the Variate service would not send: the URL may lead to something else."""


class RequestWarning(UserWarning):
    """The request is valid, but the service thinks that it is probably not what was meant."""


class FieldError(NamedTuple):
    """A JSON pointer into the request, and what is wrong there."""

    pointer: str
    detail: str


class Problem(VariateError):
    """An error reply. `request_id` finds the request in the server's log."""

    def __init__(
        self,
        detail: str,
        status: int = 422,
        errors: Sequence[FieldError] = (),
        request_id: str | None = None,
        retry_after: float | None = None,
    ) -> None:
        super().__init__(detail)
        self.detail = detail
        self.status = status
        self.errors = tuple(errors)
        self.request_id = request_id
        self.retry_after = retry_after

    def __str__(self) -> str:
        if len(self.errors) > 1:
            return "; ".join(f"{detail} (at {pointer})" for pointer, detail in self.errors)
        return self.detail

    def concerns(self, field: str) -> bool:
        """Whether this top-level field of the request is all that is wrong."""
        return [error.pointer for error in self.errors] == [f"/{field}"]


class InvalidRequest(Problem, ValueError):
    """The request is invalid, or past one of the server's limits."""


class Unauthorized(Problem):
    """The API key is missing or wrong."""


class NotFound(Problem, LookupError):
    """There is no such distribution or route."""


class ServiceBusy(Problem):
    """The service was still too busy at the last try."""


class ServerError(Problem):
    """The service, or a gateway in front of it, failed."""


_BY_STATUS: dict[int, type[Problem]] = {
    **dict.fromkeys([400, 413, 415, 422, 431], InvalidRequest),
    **dict.fromkeys([401, 403], Unauthorized),
    404: NotFound,
    **dict.fromkeys([429, 503], ServiceBusy),
}


def problem_in(response: httpx.Response) -> Problem:
    """The exception for an error reply that has been read. A gateway's may not be JSON."""
    status = response.status_code
    try:
        document = response.json()
        detail = str(document["detail"])
        errors = [FieldError(e["pointer"], e["detail"]) for e in document.get("errors", ())]
    except (ValueError, LookupError, TypeError):
        detail, errors = f"{response.url.path} answered {status} {response.reason_phrase}", []
    kind = _BY_STATUS.get(status, ServerError if status >= 500 else Problem)
    wait = _seconds(response.headers.get("retry-after", ""))
    return kind(detail, status, errors, response.headers.get("x-request-id"), wait)


def _seconds(retry_after: str) -> float | None:
    if retry_after.isdecimal():
        return float(retry_after)
    date = parsedate_tz(retry_after)
    return max(0.0, mktime_tz(date) - time.time()) if date else None

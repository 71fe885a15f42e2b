"""Lets pages from the chosen origins call the service."""

from collections.abc import Iterable, Sequence

from fastapi import Response
from starlette.datastructures import Headers
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware

from variate_service.middleware.errors import not_allowed, problem_reply
from variate_service.problems import HttpProblem

_STANDARD_HEADERS = ("Accept-Ranges", "Content-Range", "ETag", "Retry-After", "X-Request-ID")


def cors(origins: Sequence[str], own_headers: Iterable[str]) -> list[Middleware]:
    if not origins:
        return []
    allow = Middleware(
        _ExplainedCors,
        allow_origins=origins,
        allow_methods=("GET", "HEAD", "POST"),
        allow_headers=("*",),  # Tracing libraries and gateways add their own.
        expose_headers=(*own_headers, *_STANDARD_HEADERS),
    )
    return [allow]


class _ExplainedCors(CORSMiddleware):
    def preflight_response(self, request_headers: Headers) -> Response:
        if self.is_allowed_origin(origin := request_headers["origin"]):
            return super().preflight_response(request_headers)
        return problem_reply(HttpProblem(400, not_allowed(origin)))

"""Lets pages from the chosen origins call the service."""

from collections.abc import Iterable, Sequence

from fastapi import Request
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.types import ASGIApp, Receive, Scope, Send

from variate.refusal import show
from variate_service.middleware.errors import error_reply
from variate_service.problems import HttpProblem
from variate_service.record import record_of
from variate_service.settings import variable


def cors(origins: Sequence[str], own_headers: Iterable[str]) -> list[Middleware]:
    stack = [] if "*" in origins else [Middleware(_ExplainPreflight, origins)]
    if origins:
        allow = Middleware(
            CORSMiddleware,
            allow_origins=origins,
            allow_methods=("GET", "HEAD", "POST"),
            allow_headers=("*",),  # Tracing libraries and gateways add their own.
            expose_headers=(*own_headers, "ETag", "Retry-After", "X-Request-ID"),
        )
        stack.append(allow)
    return stack


class _ExplainPreflight:
    """Refuses the preflight of an origin that is not allowed, and names the setting."""

    def __init__(self, app: ASGIApp, origins: Sequence[str]) -> None:
        self._app = app
        self._origins = origins

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        app = self._app
        if scope.get("method") == "OPTIONS":
            headers = record_of(scope).headers
            origin = headers.get(b"origin", b"").decode("latin-1")
            preflight = origin and b"access-control-request-method" in headers
            if preflight and origin not in self._origins:
                app = await error_reply(Request(scope), self._refusal(origin))
        await app(scope, receive, send)

    def _refusal(self, origin: str) -> HttpProblem:
        cure = f"To let pages from {show(origin)} call it, add that to {variable('cors_origins')}."
        if self._origins:
            return HttpProblem(400, f"The service does not allow this origin (CORS). {cure}")
        allow = [(b"allow", b"GET, HEAD, POST")]
        return HttpProblem(405, f"The service has CORS switched off. {cure}", headers=allow)

"""Optional API keys."""

import hashlib
import hmac
from collections.abc import Iterable, Sequence

from fastapi import APIRouter
from pydantic import SecretStr
from starlette.routing import BaseRoute, Match
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from variate_service.problems import HttpProblem
from variate_service.record import record_of

_MISSING = "Send an API key, as Authorization: Bearer KEY or as X-API-Key: KEY."


class RequireKey:
    """Without a valid key, a request goes on only if one of the `exempt` routes matches it.

    The routes themselves are asked, so no spelling of a path can mean one thing here and another
    to the router.
    """

    def __init__(
        self,
        app: ASGIApp,
        keys: Iterable[SecretStr],
        *,
        api: Sequence[APIRouter],
        exempt: Sequence[APIRouter],
    ) -> None:
        self._app = app
        self._digests = [_digest(key.get_secret_value().encode()) for key in keys]
        self._api, self._exempt = api, exempt

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            record = record_of(scope)
            offered = _offered(record.headers)
            # Digests hide a key's length, and the sum visits every key whichever one matches.
            if sum(hmac.compare_digest(one, known) for one in offered for known in self._digests):
                record.has_key = True
                send = _private(send)
            elif (route := _match(self._api, scope)) or not _match(self._exempt, scope):
                scope["route"] = route  # For the metrics.
                raise HttpProblem(
                    401,
                    "The API key is not valid." if offered else _MISSING,
                    headers=[(b"www-authenticate", b'Bearer realm="variate"')],
                )
        await self._app(scope, receive, send)


def _offered(headers: dict[bytes, bytes]) -> list[bytes]:
    """Either header will do: a gateway in front may use Authorization for its own ends."""
    scheme, _, token = headers.get(b"authorization", b"").partition(b" ")
    bearer = token if scheme.lower() == b"bearer" else b""
    return [_digest(key.strip()) for key in (bearer, headers.get(b"x-api-key")) if key]


def _digest(key: bytes) -> bytes:
    return hashlib.sha256(key).digest()


def _match(routers: Sequence[APIRouter], scope: Scope) -> BaseRoute | None:
    routes = (route for router in routers for route in router.routes)
    return next((route for route in routes if route.matches(scope)[0] != Match.NONE), None)


def _private(send: Send) -> Send:
    """Keeps a reply that says nothing about caching out of shared caches."""

    async def send_privately(message: Message) -> None:
        if message["type"] == "http.response.start":
            headers = message.get("headers", ())
            if all(name != b"cache-control" for name, _ in headers):
                message["headers"] = [*headers, (b"cache-control", b"private")]
        await send(message)

    return send_privately

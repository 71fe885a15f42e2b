"""Gives each request an id, a line in the log and its count in the metrics."""

import time

from fastapi.routing import APIRoute
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from variate_service.logs import Log
from variate_service.metrics import Metrics
from variate_service.record import ID_HEADER, Record

_UNLOGGED = frozenset({"/healthz", "/readyz", "/metrics"})


class RecordRequests:
    """It also lets every GET route answer HEAD, by dropping the body."""

    def __init__(self, app: ASGIApp, metrics: Metrics, log: Log | None) -> None:
        self._app = app
        self._metrics = metrics
        self._log = log

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        started = time.perf_counter()
        record = Record(scope)
        scope = dict(scope)  # The server, and any outer application, keep their path and method.
        if head := record.method == "HEAD":
            scope["method"] = "GET"

        async def record_and_send(message: Message) -> None:
            if message["type"] == "http.response.start":
                record.status = message["status"]
                message["headers"] = [*message.get("headers", ()), (ID_HEADER, record.id)]
                await send(message)
                return
            if head:
                message["body"] = b""
            await send(message)
            record.sent += len(message.get("body", b""))
            if not message.get("more_body"):
                record.outcome = record.status

        try:
            await self._app(scope, receive, record_and_send)
        finally:
            seconds = time.perf_counter() - started
            matched = scope.get("route")
            route = matched.path_format if isinstance(matched, APIRoute) else "other"
            self._metrics.count_request(route, record.outcome, seconds)
            if self._log and not (record.outcome == 200 and route in _UNLOGGED):
                self._log.access(scope, record, seconds)

"""The outermost application: every request passes here, and the drawing routes go no further."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass

from starlette.types import ASGIApp, Receive, Scope, Send

from variate import Refusal
from variate_service.admission.pools import busy
from variate_service.logs import Log, logger
from variate_service.metrics import Metrics
from variate_service.middleware.exchange import Disconnected, Exchange
from variate_service.middleware.keys import Keys
from variate_service.problems import HttpProblem
from variate_service.settings import Settings

# In logs and metrics only, as nginx has it: the client left before the reply was complete.
CLIENT_LEFT = 499
_API = "/v1/"
_QUIET = frozenset({"/healthz", "/readyz", "/metrics"})


@dataclass(frozen=True)
class Route:
    methods: tuple[str, ...]
    handle: Callable[[Exchange], Awaitable[None]]


class Front:
    """Serves `routes`, whose templates may end in `{name}`, and leaves the rest to `fallback`."""

    def __init__(
        self,
        routes: Mapping[str, Route],
        fallback: ASGIApp,
        settings: Settings,
        metrics: Metrics,
        log: Log | None,
    ) -> None:
        self._routes = routes
        self._fallback = fallback
        self._root = settings.root_path
        self._keys = Keys(settings.api_keys)
        self._metrics = metrics
        self._log = log if settings.access_log else None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._fallback(scope, receive, send)
            return
        started = time.perf_counter()
        exchange = Exchange(scope, receive, send)
        status = CLIENT_LEFT
        try:
            try:
                await self._dispatch(exchange)
            except Refusal as refusal:
                await self._refuse(exchange, HttpProblem.of(refusal))
            except HttpProblem as problem:
                await self._refuse(exchange, problem)
            status = exchange.status
        except Disconnected:
            pass
        except asyncio.CancelledError:  # The drain's time is up. The server would answer 500.
            if not exchange.status:
                await exchange.refuse(busy("it is shutting down"))
                status = exchange.status
        except Exception:
            status = 500
            logger.exception("A request failed.", extra={"request_id": exchange.id.decode()})
            # A reply that has begun is left unfinished, and the server cuts the connection.
            if not exchange.status:
                detail = "The service failed. Its log has the cause under this X-Request-ID."
                await exchange.refuse(HttpProblem(500, detail))
        finally:
            seconds = time.perf_counter() - started
            self._metrics.requests(exchange.route, status).inc()
            self._metrics.duration(exchange.route).observe(seconds)
            if self._log and not (status == 200 and exchange.route in _QUIET):
                self._log.access(exchange, status, seconds)

    async def _dispatch(self, exchange: Exchange) -> None:
        scope = exchange.scope
        path = self._path_below_root(scope) if self._root else scope["path"]
        if not path:  # The playground's relative links need the slash.
            await exchange.reply(308, [(b"location", f"{self._root}/".encode())], b"")
            return
        template = path.removesuffix("/")
        if template not in self._routes:
            template = template.rpartition("/")[0] + "/{name}"
        route = self._routes.get(template)
        if route:
            exchange.route = template
        if self._keys.required and path.startswith(_API):
            self._keys.check(exchange.headers)
            exchange.keyed = True
        if not route:
            if path.startswith(_API):
                scope["path"] = scope["path"].removesuffix("/")
            try:
                await self._fallback(scope, exchange.receive, exchange.send)
            finally:
                exchange.route = getattr(scope.get("route"), "path", None) or "other"
        elif scope["method"] in route.methods:
            await route.handle(exchange)
        else:
            allowed = ", ".join(route.methods)
            raise HttpProblem(
                405,
                f"{template} takes {allowed}, not {scope['method']}. See /docs.",
                headers=[(b"allow", allowed.encode())],
            )

    def _path_below_root(self, scope: Scope) -> str:
        """Gateways differ on whether they strip the root path, so both ways work."""
        path: str = scope["path"]
        if path == self._root or path.startswith(self._root + "/"):
            path = path.removeprefix(self._root)
        scope["root_path"], scope["path"] = self._root, self._root + path
        return path

    @staticmethod
    async def _refuse(exchange: Exchange, problem: HttpProblem) -> None:
        if exchange.status:
            raise RuntimeError("A request was refused after its reply had begun.") from problem
        await exchange.refuse(problem)

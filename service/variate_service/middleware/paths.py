"""Brings the spellings of a path that gateways and callers use to the one that routes match."""

from collections.abc import Awaitable

from starlette.responses import RedirectResponse
from starlette.types import ASGIApp, Receive, Scope, Send


class NormalisePath:
    """Afterwards `path` starts with `root_path`, whether or not a gateway had stripped it."""

    def __init__(self, app: ASGIApp, root_path: str) -> None:
        self._app = app
        self._root_path = root_path

    def __call__(self, scope: Scope, receive: Receive, send: Send) -> Awaitable[None]:
        if scope["type"] != "http":
            return self._app(scope, receive, send)
        # The server's --root-path, or the prefix that we are mounted under, comes first.
        root = scope.get("root_path") or self._root_path
        path = scope["path"]
        if root and (path == root or path.startswith(root + "/")):
            path = path.removeprefix(root)
        if path.startswith("/v1/"):
            path = path.removesuffix("/")
        scope["root_path"], scope["path"] = root, root + path
        # The playground's relative links need the slash.
        app = self._app if path else RedirectResponse(root + "/", 308)
        return app(scope, receive, send)

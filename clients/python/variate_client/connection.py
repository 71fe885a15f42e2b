"""Sets up httpx from the caller's settings, and keeps their secrets from going astray."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import httpx

DEFAULT_URL = "http://127.0.0.1:8000"
# Seconds, or any other form that httpx takes.
Timeout = float | tuple[float | None, ...] | httpx.Timeout | None

_KEY_HEADER = "x-api-key"
# A server that is gone should not hold up its slices for the whole timeout.
_CONNECT_SECONDS = 10


def connect(
    urls: Sequence[str], api_key: str | None, timeout: Timeout, settings: Mapping[str, Any]
) -> httpx.AsyncClient:
    if timeout is None or isinstance(timeout, int | float):
        connecting = min(timeout or _CONNECT_SECONDS, _CONNECT_SECONDS)
        timeout = httpx.Timeout(timeout, connect=connecting, pool=None)
    http = httpx.AsyncClient(timeout=timeout, **settings)  # type: ignore[arg-type]
    if api_key:
        http.headers[_KEY_HEADER] = _key(api_key)
    trusted = {origin for url in urls for origin in _trusted_origins(httpx.URL(url))}

    async def keep_key_home(request: httpx.Request) -> None:
        """httpx drops only `Authorization` when it follows a redirect to another origin."""
        if _origin(request.url) not in trusted:
            request.headers.pop(_KEY_HEADER, None)

    http.event_hooks["request"].insert(0, keep_key_home)
    return http


def base_url(url: str) -> str:
    try:
        parsed = httpx.URL(url)
    except httpx.InvalidURL:  # Its message may quote a piece of the password.
        parsed = httpx.URL()
    if parsed.scheme not in ("http", "https") or not parsed.host:
        rule = f"must start with http:// or https://, as {DEFAULT_URL}"
        raise ValueError(f"url {rule}, got {without_password(url)!r}")
    return str(parsed).rstrip("/")


def without_password(url: str) -> str:
    """It goes by the text alone, since a URL that is not valid may hold a password too."""
    return re.sub(r"^(\w+://)?.*@", r"\1", str(url), flags=re.DOTALL)


def _origin(url: httpx.URL) -> tuple[str, str, int | None]:
    return url.scheme, url.host, url.port


def _trusted_origins(url: httpx.URL) -> set[tuple[str, str, int | None]]:
    """Its own, and the HTTPS of the same host where the port is the usual one."""
    return {_origin(url), ("https", url.host, None)} if url.port is None else {_origin(url)}


def _key(api_key: str) -> str:
    """A key read from a file ends in a line break. httpx would put a bad one in its message."""
    key = api_key.strip()
    if not (key.isascii() and key.isprintable()):
        raise ValueError("api_key must be printable ASCII")
    return key

"""Writes a whole reply straight to uvicorn's socket.

Its two ASGI messages, with a check of every header, cost more than a small draw.
"""

from starlette.types import Send
from uvicorn.protocols.http.httptools_impl import STATUS_LINE, RequestResponseCycle

from variate_service.problems import Headers


def head(status: int, headers: Headers) -> bytes:
    return b"%b%b" % (STATUS_LINE[status], header_lines(headers))


def header_lines(headers: Headers) -> bytes:
    return b"\r\n".join([*map(b": ".join, headers), b"\r\n"])


def sent_at_once(send: Send, headers: Headers, body: bytes) -> bool:
    """Sends a 200, unless middleware wraps `send` or the connection needs uvicorn's attention."""
    cycle = getattr(send, "__self__", None)
    if (
        type(cycle) is not RequestResponseCycle
        or not cycle.keep_alive
        or cycle.disconnected
        or cycle.flow.write_paused
        or cycle.scope["method"] == "HEAD"
    ):
        return False
    cycle.transport.writelines((head(200, cycle.default_headers + headers), body))
    cycle.response_started = cycle.response_complete = True
    cycle.message_event.set()
    cycle.on_response()
    return True

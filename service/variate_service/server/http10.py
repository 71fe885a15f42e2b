"""Replies to HTTP/1.0, which has no chunks. nginx speaks it to an upstream by default."""

import socket
import struct

from starlette.types import ASGIApp, Message, Receive, Scope, Send
from uvicorn.protocols.http.httptools_impl import RequestResponseCycle


def without_chunks(app: ASGIApp, cycle: RequestResponseCycle) -> ASGIApp:
    """A reply of unknown length is sent as it is, and ends when the connection closes.

    Until its last piece, any close is made a reset, so that a reply cut short looks like an error.
    """
    unframed = False

    async def run(scope: Scope, receive: Receive, send: Send) -> None:
        async def send_unframed(message: Message) -> None:
            nonlocal unframed
            if message["type"] == "http.response.start":
                unframed = all(name != b"content-length" for name, _ in message["headers"])
                if unframed:
                    cycle.chunked_encoding = False
            elif unframed:
                cycle.expected_content_length = len(message.get("body", b""))
                _reset_on_close(cycle, message.get("more_body", False))
            await send(message)

        await app(scope, receive, send_unframed)

    return run


def _reset_on_close(cycle: RequestResponseCycle, reset: bool) -> None:
    if not cycle.transport.is_closing():
        linger = struct.pack("ii", reset, 0)
        cycle.transport.get_extra_info("socket").setsockopt(
            socket.SOL_SOCKET, socket.SO_LINGER, linger
        )

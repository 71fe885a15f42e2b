"""The responses of the computing routes: one sent whole, and one drawn as the client reads it."""

from collections.abc import Callable, Iterator
from functools import partial

from fastapi import Response
from starlette.types import Receive, Scope, Send

from variate_service.formats.base import PIECE_BYTES, Piece
from variate_service.problems import Headers
from variate_service.routing.call import Call

_LARGE_REPLY_BYTES = 2**20


class Reply(Response):
    """A response whose headers are already bytes. With no `content` it gets no Content-Length."""

    def __init__(self, headers: Headers, content: bytes | None = None, status: int = 200) -> None:
        if content is not None:
            headers.append((b"content-length", b"%d" % len(content)))
        self.status_code, self.raw_headers, self.body = status, headers, content or b""

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        status, large = self.status_code, len(self.body) > _LARGE_REPLY_BYTES
        await send({"type": "http.response.start", "status": status, "headers": self.raw_headers})
        await send({"type": "http.response.body", "body": self.body, "more_body": large})
        if large:  # This waits for the client, so a request that holds memory keeps its slot.
            await send({"type": "http.response.body"})


class Download(Response):
    """Pieces drawn in the bulk pool, each when the client has taken the one before.

    Nothing is sent until the first is ready, so a request that finds no slot can still get a 503.
    """

    def __init__(
        self,
        call: Call,
        headers: Headers,
        pieces: Iterator[Piece],
        *,
        length: int | None,
        count_rows: Callable[[int], None],
        status: int = 200,
    ) -> None:
        self.status_code, self.raw_headers = status, headers
        self._call, self._pieces = call, pieces
        self._length, self._count_rows = length, count_rows

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        await self._call.while_connected(self._stream(send))

    async def _stream(self, send: Send) -> None:
        call, pool = self._call, self._call.service.pools.bulk
        draw = partial(next, self._pieces)
        async with pool.slot(call.queue_time):
            data, rows, final = await pool.run(draw, call.queue_time)
            while not (data or final):
                self._count_rows(rows)
                data, rows, final = await pool.run(draw)
            # With a length or in chunks, a reply that stops early cannot look complete.
            headers = self.raw_headers
            if (length := len(data) if final else self._length) is not None:
                headers.append((b"content-length", b"%d" % length))
            status = self.status_code
            await send({"type": "http.response.start", "status": status, "headers": headers})
            while True:
                self._count_rows(rows)
                # The timeout on sending is for each message, so a row group goes in several.
                while len(data) > 2 * PIECE_BYTES:
                    view = memoryview(data)
                    front, data = view[:PIECE_BYTES], view[PIECE_BYTES:]
                    await send({"type": "http.response.body", "body": front, "more_body": True})
                # This waits while the client is behind, which bounds a download's memory.
                await send({"type": "http.response.body", "body": data, "more_body": not final})
                if final:
                    return
                data, rows, final = await pool.run(draw)

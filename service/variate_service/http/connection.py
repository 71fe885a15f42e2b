"""uvicorn's HTTP protocol, with the bounds on slow and oversized clients that it leaves out."""

import asyncio
from functools import cache

from uvicorn.protocols.http.httptools_impl import STATUS_LINE, HttpToolsProtocol

from variate_service.problems import HttpProblem
from variate_service.settings import Settings

MAX_HEAD_BYTES = 64 * 1024


@cache
def _timeouts() -> tuple[float, float]:
    # uvicorn builds connections itself, so the settings cannot be passed in.
    settings = Settings()
    return settings.receive_timeout, settings.send_timeout


class Connection(HttpToolsProtocol):
    """One timer a connection looks for stalls, so that a request pays for no timer of its own."""

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._receive_timeout, self._send_timeout = _timeouts()
        self._period = min(self._receive_timeout, self._send_timeout) / 8
        self._head_bytes = 0
        self._receiving = 0.0
        self._sending = 0.0
        self._watch = self.loop.call_later(self._period, self._look_for_stall)

    def connection_lost(self, exc: Exception | None) -> None:
        self._watch.cancel()
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        self._head_bytes += len(data)
        super().data_received(data)
        if self._head_bytes > MAX_HEAD_BYTES:
            self._refuse(431, f"The URL and headers may have at most {MAX_HEAD_BYTES:,} bytes.")

    def on_body(self, body: bytes) -> None:
        self._head_bytes = 0
        super().on_body(body)

    def on_message_complete(self) -> None:
        self._head_bytes = 0
        self._receiving = 0.0
        super().on_message_complete()

    def resume_writing(self) -> None:
        self._sending = 0.0
        super().resume_writing()

    def send_400_response(self, msg: str) -> None:
        self._refuse(400, "The request is not valid HTTP/1.1, or its URL is over 64 KiB.")

    def _look_for_stall(self) -> None:
        # Between requests with no keep-alive timer set, the client owes us a head, or the rest of
        # a body that was refused. A body that is wanted is timed by its reader.
        between = self.cycle is None or self.cycle.response_complete
        owed = between and self.timeout_keep_alive_task is None
        self._receiving = self._receiving + self._period if owed else 0.0
        unsent = self.transport.get_write_buffer_size()
        self._sending = self._sending + self._period if unsent else 0.0
        if self._sending > self._send_timeout or (
            self._receiving > self._receive_timeout and not unsent
        ):
            self.transport.abort()  # Closing would wait for the client to read.
        else:
            self._watch = self.loop.call_later(self._period, self._look_for_stall)

    def _refuse(self, status: int, detail: str) -> None:
        if self.transport.is_closing():
            return
        cycle = self.cycle
        if cycle is None or cycle.response_complete or not cycle.response_started:
            problem = HttpProblem(status, detail, headers=[(b"connection", b"close")])
            body = problem.body()
            headers = [*problem.headers, (b"content-length", b"%d" % len(body))]
            head = b"".join(b"%b: %b\r\n" % header for header in headers)
            self.transport.write(STATUS_LINE[status] + head + b"\r\n" + body)
        if cycle is not None and not cycle.response_complete:
            cycle.disconnected = True  # Nothing of its reply may follow ours.
        self.transport.close()

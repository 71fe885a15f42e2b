"""uvicorn's HTTP protocol, with the bounds on slow and oversized clients that it leaves out."""

import asyncio
from functools import cache

import httptools
from uvicorn.protocols.http.httptools_impl import STATUS_LINE, HttpToolsProtocol

from variate_service.problems import Headers, HttpProblem
from variate_service.settings import Settings

MAX_HEAD_BYTES = 64 * 1024
_NOT_HTTP = (
    "The request is not valid HTTP/1.1. Its URL may have up to 64 KiB, "
    "with spaces and non-ASCII characters percent-encoded."
)


def header_lines(headers: Headers) -> bytes:
    return b"\r\n".join([*map(b": ".join, headers), b"\r\n"])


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
        self._period = min(*_timeouts(), self.timeout_keep_alive) / 8
        self._idle_since: float | None = None
        self._declining = False
        self._head_bytes = 0
        self._receiving = 0.0
        self._sending = 0.0
        self._watch = self.loop.call_later(self._period, self._look_for_stall)

    def connection_lost(self, exc: Exception | None) -> None:
        self._watch.cancel()
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        self._idle_since = None
        self._head_bytes += len(data)
        try:
            self.parser.feed_data(data)
        except httptools.HttpParserUpgrade as upgrade:
            self._decline_upgrade(data[upgrade.args[0] :])
        except httptools.HttpParserError:
            self._refuse(400, _NOT_HTTP)
        if self._head_bytes > MAX_HEAD_BYTES:
            self._refuse(431, f"The URL and headers may have at most {MAX_HEAD_BYTES:,} bytes.")

    def on_body(self, body: bytes) -> None:
        self._head_bytes = 0
        super().on_body(body)

    def on_message_complete(self) -> None:
        self._head_bytes = 0
        self._receiving = 0.0
        if self.cycle and self.cycle.response_complete:  # The end of a body that was refused.
            self._idle_since = self.loop.time()
        super().on_message_complete()

    def on_message_begin(self) -> None:
        self._idle_since = None
        super().on_message_begin()

    def on_response_complete(self) -> None:
        if self.pipeline or self.transport.is_closing():
            super().on_response_complete()
        else:  # The same, without uvicorn's keep-alive timer.
            self.server_state.total_requests += 1
            self.flow.resume_reading()
            self._idle_since = self.loop.time()

    def resume_writing(self) -> None:
        self._sending = 0.0
        super().resume_writing()

    def _should_upgrade(self) -> bool:
        return True  # So that uvicorn leaves such a request to `_decline_upgrade`.

    def _decline_upgrade(self, rest: bytes) -> None:
        """Java's client and `curl --http2` offer HTTP/2, and the parser then skips the body.

        The request is read again without the offer.
        """
        kept = [header for header in self.headers if header[0] != b"upgrade"]
        if len(kept) == len(self.headers) or self._declining:  # CONNECT, or a pipeline of offers.
            self._refuse(400, _NOT_HTTP)
            return
        line = b"%b %b HTTP/1.1\r\n" % (self.scope["method"].encode(), self.url)
        self.parser = httptools.HttpRequestParser(self)
        self._declining = True
        self.data_received(line + header_lines(kept) + rest)
        self._declining = False

    def _look_for_stall(self) -> None:
        unsent = self.transport.get_write_buffer_size()
        self._sending = self._sending + self._period if unsent else 0.0
        if not unsent and self._waits_for_client():
            self._receiving += self._period
        if self._sending > self._send_timeout:
            self.transport.abort()  # Closing would wait for the client to read.
            return
        if self._receiving > self._receive_timeout:
            limit = f"{self._receive_timeout:g} s (VARIATE_RECEIVE_TIMEOUT)"
            self._refuse(408, f"A request must arrive within {limit}.")
        elif self._idle_since and self.loop.time() - self._idle_since > self.timeout_keep_alive:
            self.transport.close()
        self._watch = self.loop.call_later(self._period, self._look_for_stall)

    def _waits_for_client(self) -> bool:
        cycle = self.cycle
        if cycle is None or cycle.response_complete:
            # Unless it is idle, it owes a head, or the rest of a body that was refused.
            return self._idle_since is None
        return cycle.more_body and not (self.flow.read_paused or cycle.waiting_for_100_continue)

    def _refuse(self, status: int, detail: str) -> None:
        if self.transport.is_closing():
            return
        cycle = self.cycle
        if cycle is None or cycle.response_complete or not cycle.response_started:
            problem = HttpProblem(status, detail, headers=[(b"connection", b"close")])
            body = problem.body()
            headers = [*problem.headers, (b"content-length", b"%d" % len(body))]
            self.transport.write(STATUS_LINE[status] + header_lines(headers) + body)
        if cycle is not None and not cycle.response_complete:
            cycle.disconnected = True  # Nothing of its reply may follow ours.
        self.transport.close()

"""uvicorn's HTTP protocol, with the bounds on slow and oversized clients that it leaves out.

Its class is not public. tests/service/test_uvicorn.py lists what is used of it.
"""

import asyncio
from functools import cache
from typing import Any

import httptools
from uvicorn.protocols.http.httptools_impl import (
    STATUS_LINE,
    HttpToolsProtocol,
    RequestResponseCycle,
)

from variate_service.logs import logger
from variate_service.problems import Headers, HttpProblem
from variate_service.record import ID_HEADER, SCOPE_KEY, record_of, request_id
from variate_service.server.http10 import without_chunks
from variate_service.settings import Settings

MAX_HEAD_BYTES = 64 * 1024
# What a head holds besides its method, URL and headers' names and values.
_LINE_BYTES, _HEADER_BYTES = len("  HTTP/1.1\r\n\r\n"), len(": \r\n")
_TOO_LARGE = 431, f"The URL and headers may have at most {MAX_HEAD_BYTES:,} bytes."
_NOT_HTTP = (
    400,
    "The request is not valid HTTP. Percent-encode spaces and non-ASCII characters in its URL.",
)
# Closing with input unread resets the connection, and the client may then lose our last reply.
_LINGER_SECONDS = 1


class _HeadTooLarge(Exception):
    """Stops the parser."""


@cache
def _settings() -> Settings:
    return Settings()  # uvicorn builds connections itself, so the settings cannot be passed in.


class Connection(HttpToolsProtocol):
    """One timer for each connection looks for stalls, so that no request needs one of its own."""

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._receive_timeout = _settings().receive_timeout
        self._send_timeout = _settings().send_timeout
        self._period = min(self._receive_timeout, self._send_timeout, self.timeout_keep_alive) / 8
        # `cycle` is the last request that was read. Behind a pipeline, another is being answered.
        self._answering: RequestResponseCycle | None = None
        self._in_body = False
        self._declining = False
        self._unparsed_bytes = 0  # Since the last head, or piece of a body, was complete.
        # Once this is set no more is parsed. It is sent after the replies to earlier requests.
        self._refusal: bytes | None = None
        self._idle_since: float | None = None
        self._receiving = self._sending = 0.0
        self._watch = self.loop.call_later(self._period, self._look_for_stall)

    def connection_lost(self, exc: Exception | None) -> None:
        self._watch.cancel()
        if self._answering:  # uvicorn tells only the last request of a pipeline.
            _disconnect(self._answering)
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        if self._refusal is not None:
            return
        self._idle_since = None
        self._unparsed_bytes += len(data)
        try:
            self.parser.feed_data(data)
        except httptools.HttpParserUpgrade as upgrade:
            self._decline_upgrade(data[upgrade.args[0] :])
        except httptools.HttpParserError as error:
            self._refuse(*_TOO_LARGE if isinstance(error.__context__, _HeadTooLarge) else _NOT_HTTP)
        if self._unparsed_bytes > MAX_HEAD_BYTES:  # A head that may never end.
            self._refuse(*_TOO_LARGE)

    def on_message_begin(self) -> None:
        self._idle_since = None
        super().on_message_begin()

    def on_headers_complete(self) -> None:
        # Measured from its parts, since a packet may also hold a body or other requests.
        if self._head_bytes() > MAX_HEAD_BYTES:
            raise _HeadTooLarge
        self._unparsed_bytes = 0
        earlier = self.cycle
        super().on_headers_complete()
        self._in_body = self.cycle is not earlier

    def on_body(self, body: bytes) -> None:
        self._unparsed_bytes = 0
        super().on_body(body)

    def on_message_complete(self) -> None:
        self._unparsed_bytes, self._receiving, self._in_body = 0, 0.0, False
        if self.cycle and self.cycle.response_complete:  # The end of a body that was refused.
            self._idle_since = self.loop.time()
        super().on_message_complete()

    def on_response_complete(self) -> None:
        self._answering = None
        if self.pipeline or self.transport.is_closing():
            super().on_response_complete()
            return
        # The same, without uvicorn's keep-alive timer.
        self.server_state.total_requests += 1
        self.flow.resume_reading()
        self._idle_since = self.loop.time()
        if self._refusal is not None:
            self._end_with(self._refusal)

    def resume_writing(self) -> None:
        self._sending = 0.0
        super().resume_writing()

    def _start_asgi_task(self, cycle: RequestResponseCycle, app: Any) -> None:
        self._answering = cycle
        if cycle.scope["http_version"] != "1.1":
            app = without_chunks(app, cycle)
        super()._start_asgi_task(cycle, app)

    def _head_bytes(self) -> int:
        size = len(self.parser.get_method()) + len(self.url) + _LINE_BYTES
        for name, value in self.headers:
            size += len(name) + len(value) + _HEADER_BYTES
        return size

    def _should_upgrade(self) -> bool:
        return True  # So that uvicorn leaves such a request to `_decline_upgrade`.

    def _decline_upgrade(self, rest: bytes) -> None:
        """Java's client and `curl --http2` offer HTTP/2, and the parser then skips the body.

        The request is read again without the offer.
        """
        kept = [header for header in self.headers if header[0] != b"upgrade"]
        if len(kept) == len(self.headers) or self._declining:  # CONNECT, or a pipeline of offers.
            self._refuse(*_NOT_HTTP)
            return
        method, version = self.scope["method"].encode(), self.scope["http_version"].encode()
        line = b"%b %b HTTP/%b\r\n" % (method, self.url, version)
        self.parser = httptools.HttpRequestParser(self)
        self._declining = True
        self.data_received(line + _header_lines(kept) + rest)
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
        if (cycle := self._answering) is None:
            # Unless it is idle, it owes a head, or the rest of a body that was refused.
            return self._idle_since is None
        return cycle.more_body and not (self.flow.read_paused or cycle.waiting_for_100_continue)

    def _refuse(self, status: int, detail: str) -> None:
        """Refuses the request that is being read, and ends the connection."""
        if self._refusal is not None or self.transport.is_closing():
            return
        refused = self.cycle if self._in_body else None
        has_reply = refused and refused.response_started
        self._refusal = b"" if has_reply else self._error_reply(status, detail, refused)
        if refused:
            _disconnect(refused)
            if refused is self._answering:
                self._answering = None
            elif self.pipeline:
                self.pipeline.popleft()
        self.flow.resume_reading()
        if self._answering is None:
            self._end_with(self._refusal)

    def _error_reply(self, status: int, detail: str, cycle: RequestResponseCycle | None) -> bytes:
        if cycle and SCOPE_KEY in cycle.scope:  # The application has it, and will log it.
            identity = record_of(dict(cycle.scope)).id
        else:
            identity = request_id(dict(self.headers or ()).get(ID_HEADER))
            if _settings().access_log:
                logger.info("%d: %s", status, detail, extra={"request_id": identity.decode()})
        problem = HttpProblem(status, detail, headers=self.server_state.default_headers)
        body = problem.body()
        framing = [(b"content-length", b"%d" % len(body)), (b"connection", b"close")]
        headers = [*problem.headers, (ID_HEADER, identity), *framing]
        return STATUS_LINE[status] + _header_lines(headers) + body

    def _end_with(self, data: bytes) -> None:
        self.transport.write(data)
        self.transport.write_eof()
        self.loop.call_later(_LINGER_SECONDS, self.transport.close)


def _disconnect(cycle: RequestResponseCycle) -> None:
    """Tells the application that its client has gone, and discards whatever it still sends."""
    cycle.disconnected = True
    cycle.message_event.set()


def _header_lines(headers: Headers) -> bytes:
    return b"\r\n".join([*map(b": ".join, headers), b"\r\n"])

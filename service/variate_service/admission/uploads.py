"""Reads a request body within its limit on size. The connection limits its time."""

from collections.abc import Awaitable, Callable

from variate.refusal import show
from variate_service.admission.limits import Limits
from variate_service.admission.pools import Lane
from variate_service.middleware.exchange import Disconnected, Exchange
from variate_service.problems import HttpProblem

# Any connection may hold this much, as it may in its socket's buffer. More needs a place.
FREE_BYTES = 64 * 1024


class BodyReader:
    def __init__(self, limits: Limits, uploads: Lane) -> None:
        self._limits = limits
        self._uploads = uploads

    async def __call__(
        self, answer: Callable[[Exchange, bytes], Awaitable[None]], exchange: Exchange
    ) -> None:
        """Reads the body and has it answered. A large one keeps its place until then."""
        encoding = exchange.headers.get(b"content-encoding")
        if encoding and encoding.lower() != b"identity":
            given = show(encoding.decode("latin-1"))
            raise HttpProblem(
                415, f"Send the body uncompressed, not with Content-Encoding {given}."
            )
        declared = int(exchange.headers.get(b"content-length", 0))
        self._limits.check_body_size(declared)
        body = bytearray()
        if declared <= FREE_BYTES and await self._read(exchange, body, FREE_BYTES):
            await answer(exchange, bytes(body))
            return
        async with self._uploads.place():
            await self._read(exchange, body, float("inf"))
            await answer(exchange, bytes(body))

    async def _read(self, exchange: Exchange, body: bytearray, pause_at: float) -> bool:
        """Whether the body ended before growing past `pause_at`."""
        while len(body) <= pause_at:
            message = await exchange.receive()
            if message["type"] == "http.disconnect":
                raise Disconnected
            body += message["body"]
            self._limits.check_body_size(len(body))
            if not message.get("more_body"):
                return True
        return False

"""Routes that compute one JSON document from a JSON body, under the same limits as a draw."""

import time
from collections.abc import Callable, Generator
from functools import partial
from typing import Any

from variate_service.admission.limits import Limits
from variate_service.admission.pools import Lanes
from variate_service.formats.text import dump_json
from variate_service.middleware.exchange import Exchange
from variate_service.parsing.body import decode_body

# A job gets the decoded body, checks it against the limits, and returns the reply. A long one is a
# generator that yields every few milliseconds: there it takes turns, and stops if its client left.
Steps = Generator[Any, None, Any]
Job = Callable[[Any, Limits], Any]

# A job still running after this long is no short one, and goes on among the downloads.
SHORT_SECONDS = 0.1
# Each turn on a thread is worth a hop of some 100 microseconds.
_TURN_SECONDS = 0.01


class Jobs:
    def __init__(self, limits: Limits, lanes: Lanes) -> None:
        self._limits = limits
        self._lanes = lanes

    async def answer(self, job: Job, exchange: Exchange, body: bytes) -> None:
        steps = self._steps(job, body, exchange.headers.get(b"content-type", b""))
        reply = await exchange.while_connected(self._finish(steps))
        headers = [(b"content-type", b"application/json"), (b"cache-control", b"no-store")]
        await exchange.reply(200, headers, reply)

    def _steps(self, job: Job, body: bytes, content_type: bytes) -> Generator[Any, None, bytes]:
        result = job(decode_body(body, content_type, self._limits), self._limits)
        return dump_json((yield from result) if isinstance(result, Generator) else result)

    async def _finish(self, steps: Generator[Any, None, bytes]) -> bytes:
        reply = await self._lanes.short.call(partial(_advance, steps, SHORT_SECONDS))
        if reply is None:
            async with self._lanes.bulk.place():
                while reply is None:
                    reply = await self._lanes.bulk.run(partial(_advance, steps, _TURN_SECONDS))
        return reply


def _advance(steps: Generator[Any, None, bytes], seconds: float) -> bytes | None:
    """The reply, if the job ends in about this time."""
    deadline = time.monotonic() + seconds
    try:
        while time.monotonic() < deadline:
            next(steps)
    except StopIteration as end:
        reply: bytes = end.value
        return reply
    return None

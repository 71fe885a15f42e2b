"""A request as the computing routes see it."""

import asyncio
from collections.abc import Callable, Coroutine
from functools import cached_property, partial
from typing import Any, TypeVar

from starlette.requests import ClientDisconnect, Request
from starlette.types import Receive, Scope

from variate_service.admission.pools import QueueTime
from variate_service.admission.turns import Turns
from variate_service.record import record_of
from variate_service.service import Service

T = TypeVar("T")

# After this long, move a job to the bulk pool.
SHORT_SECONDS = 0.1
# Long enough to make up for the 100 microseconds that it takes to hand work to a thread.
_TURN_SECONDS = 0.01


class Call(Request):
    memory = 0  # The bytes that it has been admitted with.

    def __init__(self, scope: Scope, receive: Receive) -> None:
        super().__init__(scope, receive)
        self.service: Service = scope["app"].service
        self.record = record_of(scope)

    @cached_property
    def queue_time(self) -> QueueTime:
        return QueueTime(self.service.settings.queue_timeout)

    async def in_short_pool(self, job: Callable[[], T]) -> T:
        return await self.while_connected(self.service.pools.short.call(job, self.queue_time))

    async def in_turns(self, prepare: Callable[[], Callable[[], T]]) -> T:
        """Does the job that `prepare` gives, which may be long, and so shares the threads."""
        return await self.while_connected(self._take_turns(prepare))

    async def hold_memory(self, needed: int, *, wait: bool = True) -> None:
        """Counts `needed` bytes in all against this request, until its reply ends."""
        queue_time = self.queue_time if wait else None
        self.memory = await self.service.memory.grow(self.memory, needed, queue_time)

    async def while_connected(self, work: Coroutine[Any, Any, T]) -> T:
        """Does `work`, but drops it if the client leaves. The body must have been read.

        The server silently discards what is sent to a closed connection, so we have to listen.
        """
        task = asyncio.ensure_future(work)
        watcher = asyncio.ensure_future(self._disconnection())
        try:
            await asyncio.wait((task, watcher), return_when=asyncio.FIRST_COMPLETED)
            if not task.done():
                raise ClientDisconnect
            return task.result()
        finally:
            task.cancel()
            watcher.cancel()

    async def _take_turns(self, prepare: Callable[[], Callable[[], T]]) -> T:
        pools, turns = self.service.pools, Turns[T]()
        try:
            await pools.short.call(lambda: turns.start(prepare(), SHORT_SECONDS), self.queue_time)
            if not turns.result.done():
                async with pools.bulk.slot(self.queue_time):
                    while not turns.result.done():
                        await pools.bulk.run(partial(turns.resume, _TURN_SECONDS))
            return turns.result.result()
        finally:
            turns.cancel()

    async def _disconnection(self) -> None:
        while (await self.receive())["type"] != "http.disconnect":
            pass

"""A request as the computing routes see it."""

import asyncio
from collections.abc import Callable, Coroutine
from functools import cached_property
from typing import Any, TypeVar

from starlette.requests import ClientDisconnect, Request
from starlette.types import Receive, Scope

from variate_service.admission.pools import QueueTime
from variate_service.record import record_of
from variate_service.service import Service

T = TypeVar("T")


class Call(Request):
    def __init__(self, scope: Scope, receive: Receive) -> None:
        super().__init__(scope, receive)
        self.service: Service = scope["app"].service
        self.record = record_of(scope)

    @cached_property
    def queue_time(self) -> QueueTime:
        return QueueTime(self.service.settings.queue_timeout)

    async def in_short_pool(self, job: Callable[[], T]) -> T:
        return await self.while_connected(self.service.pools.short.call(job, self.queue_time))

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

    async def _disconnection(self) -> None:
        while (await self.receive())["type"] != "http.disconnect":
            pass

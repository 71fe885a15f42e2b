"""Runs an async client for blocking callers."""

import asyncio
import os
import queue
import threading
import weakref
from collections.abc import Awaitable, Callable
from typing import TypeVar

from variate_client.async_client import AsyncClient

Result = TypeVar("Result")
# Calls that a job wants made on the thread that waits for it. None says that the job has ended.
Errands = queue.SimpleQueue[Callable[[], object] | None]


class Background:
    """An event loop on a thread of its own, which works inside a notebook's running loop too."""

    def __init__(self, client: AsyncClient) -> None:
        self.client = client
        self.pid = os.getpid()
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(
            target=_serve, args=(self._loop, client), name="variate-client", daemon=True
        )
        self._thread.start()
        # The collector may run this while any lock is held, so it must never wait for the thread.
        self._stop = weakref.finalize(self, _stop, self._loop, self.pid)

    def close(self) -> None:
        self._stop()
        if self.pid == os.getpid() and self._thread is not threading.current_thread():
            self._thread.join()

    def run(self, job: Callable[[], Awaitable[Result]], errands: Errands | None = None) -> Result:
        """Waits for `job`, and cancels it if the wait is interrupted or an errand fails."""
        if not self._stop.alive:
            raise RuntimeError("the client is closed")

        async def start() -> Result:
            return await job()

        errands = errands or Errands()
        future = asyncio.run_coroutine_threadsafe(start(), self._loop)
        future.add_done_callback(lambda _: errands.put(None))
        try:
            while errand := errands.get():
                errand()
            return future.result()
        finally:
            future.cancel()


def _serve(loop: asyncio.AbstractEventLoop, client: AsyncClient) -> None:
    async def wind_down() -> None:
        unfinished = asyncio.all_tasks() - {asyncio.current_task()}
        for task in unfinished:
            task.cancel()
        await asyncio.gather(*unfinished, return_exceptions=True)
        await client.aclose()

    with asyncio.Runner(loop_factory=lambda: loop) as runner:
        loop.run_forever()
        runner.run(wind_down())


def _stop(loop: asyncio.AbstractEventLoop, pid: int) -> None:
    if pid == os.getpid():  # A forked child has the parent's sockets, but not its thread.
        loop.call_soon_threadsafe(loop.stop)

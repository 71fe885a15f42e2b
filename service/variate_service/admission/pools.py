"""Admission: a bounded number of requests at work, a bounded queue behind them, and then 503."""

import asyncio
import threading
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from typing import TypeVar

from variate.runtime.budget import Budget
from variate_service.metrics import Metrics
from variate_service.problems import busy
from variate_service.settings import Settings

T = TypeVar("T")


class QueueTime:
    """How long one request may still wait, over all the queues that it passes through."""

    def __init__(self, seconds: float) -> None:
        self._limit = self._left = seconds

    async def wait(self, turn: Awaitable[object], resource: str) -> None:
        started = time.monotonic()
        try:
            async with asyncio.timeout(self._left):
                await turn
        except TimeoutError:
            raise busy(f"no {resource} came free in {self._limit:g} s") from None
        finally:
            self._left -= time.monotonic() - started


class Pool:
    """Slots for one kind of request, and threads that serve those requests in turn."""

    def __init__(self, name: str, settings: Settings, metrics: Metrics) -> None:
        self._slots = asyncio.Semaphore(settings.max_concurrency)
        self._room = settings.max_concurrency + settings.max_queue
        self._threads = ThreadPoolExecutor(settings.threads, thread_name_prefix=f"variate-{name}")
        # Were results to pile up, the event loop would send them all before it read a request.
        self._free_threads = asyncio.Semaphore(settings.threads)
        self._active = metrics.active.labels(name)
        self._queued = metrics.queued.labels(name)

    @asynccontextmanager
    async def slot(self, queue_time: QueueTime) -> AsyncIterator[None]:
        if not self._room:
            raise busy("its queue is full")
        self._room -= 1
        try:
            with self._queued.track_inprogress():
                await queue_time.wait(self._slots.acquire(), "slot")
            try:
                with self._active.track_inprogress():
                    yield
            finally:
                self._slots.release()
        finally:
            self._room += 1

    async def run(self, job: Callable[[], T], queue_time: QueueTime | None = None) -> T:
        """Does `job` off the event loop, for a request that holds a slot.

        Work that has begun passes no `queue_time`, and waits for a thread as long as it takes.
        """
        turn = self._free_threads.acquire()
        await (queue_time.wait(turn, "thread") if queue_time else turn)
        cancelled = threading.Event()
        try:
            loop = asyncio.get_running_loop()
            return await loop.run_in_executor(self._threads, _run_until, cancelled, job)
        except asyncio.CancelledError:
            cancelled.set()
            raise
        finally:
            self._free_threads.release()

    async def call(self, job: Callable[[], T], queue_time: QueueTime) -> T:
        """Takes a slot for the length of one job."""
        async with self.slot(queue_time):
            return await self.run(job, queue_time)

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)


class Pools:
    """Kept apart so that downloads cannot starve short jobs, nor slow uploads either of them."""

    def __init__(self, settings: Settings, metrics: Metrics) -> None:
        self.upload = Pool("upload", settings, metrics)
        self.short = Pool("short", settings, metrics)
        self.bulk = Pool("bulk", settings, metrics)

    def close(self) -> None:
        for pool in (self.upload, self.short, self.bulk):
            pool.close()


def _run_until(cancelled: threading.Event, job: Callable[[], T]) -> T:
    with Budget(cancelled=cancelled):
        return job()

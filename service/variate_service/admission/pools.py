"""Admission: a bounded number of requests at work, a bounded queue behind them, and then 503."""

import asyncio
import threading
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from typing import TypeVar

from variate.runtime.budget import Budget
from variate_service.metrics import Metrics
from variate_service.problems import HttpProblem
from variate_service.settings import Settings

T = TypeVar("T")

RETRY_AFTER_SECONDS = 1


class Lane:
    """Places for one kind of request, and threads that serve them in turn."""

    def __init__(self, name: str, settings: Settings, metrics: Metrics) -> None:
        self._places = asyncio.Semaphore(settings.max_concurrency)
        self._room = settings.max_concurrency + settings.max_queue
        self._patience = settings.queue_timeout
        self._threads = ThreadPoolExecutor(settings.threads, thread_name_prefix=f"variate-{name}")
        # Were results to pile up, the event loop would send them all before it read a request.
        self._turns = asyncio.Semaphore(settings.threads)
        self._active = metrics.active.labels(name)
        self._queued = metrics.queued.labels(name)

    @asynccontextmanager
    async def place(self) -> AsyncIterator[None]:
        if not self._room:
            raise busy("its queue is full")
        self._room -= 1
        try:
            await self._wait_for_place()
            try:
                with self._active.track_inprogress():
                    yield
            finally:
                self._places.release()
        finally:
            self._room += 1

    async def run(self, job: Callable[[], T]) -> T:
        """Does `job` off the event loop, for a request that holds a place."""
        abandoned = threading.Event()
        try:
            async with self._turns:
                loop = asyncio.get_running_loop()
                return await loop.run_in_executor(self._threads, _run_until, abandoned, job)
        except asyncio.CancelledError:
            abandoned.set()
            raise

    async def call(self, job: Callable[[], T]) -> T:
        """Takes a place for the length of one job."""
        async with self.place():
            return await self.run(job)

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)

    async def _wait_for_place(self) -> None:
        try:
            with self._queued.track_inprogress():
                async with asyncio.timeout(self._patience):
                    await self._places.acquire()
        except TimeoutError:
            raise busy(f"no place came free in {self._patience:g} s") from None


class Lanes:
    """Kept apart so that downloads cannot starve short jobs, nor slow uploads either of them."""

    def __init__(self, settings: Settings, metrics: Metrics) -> None:
        self.upload = Lane("upload", settings, metrics)
        self.short = Lane("short", settings, metrics)
        self.bulk = Lane("bulk", settings, metrics)

    def close(self) -> None:
        for lane in (self.upload, self.short, self.bulk):
            lane.close()


def _run_until(cancelled: threading.Event, job: Callable[[], T]) -> T:
    with Budget(cancelled=cancelled):
        return job()


def busy(cause: str) -> HttpProblem:
    return HttpProblem(
        503,
        f"The service is busy: {cause}. Try again shortly.",
        headers=[(b"retry-after", b"%d" % RETRY_AFTER_SECONDS)],
    )

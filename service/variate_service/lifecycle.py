"""A worker's life: not ready while its kernels load, ready, and not ready again once told to go."""

import asyncio
import gc
import logging
import signal
import threading
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from types import FrameType

from variate import warmup
from variate_service.admission.pools import Lanes
from variate_service.logs import logger

# For the requests that the drain has cut short to answer and be logged.
_LAST_WORDS_SECONDS = 0.01


class Lifecycle:
    def __init__(self, lanes: Lanes) -> None:
        self._lanes = lanes
        self._warm = False
        self._draining = False

    def why_not_ready(self) -> str | None:
        if self._draining:
            return "The service is shutting down."
        return None if self._warm else "The service is loading its kernels."

    @asynccontextmanager
    async def lifespan(self, _: object) -> AsyncIterator[None]:
        """Listens at once, so that probes are answered while the kernels load."""
        if threading.current_thread() is threading.main_thread():
            self._drain_on(signal.SIGTERM)
            self._drain_on(signal.SIGINT)
        warming = asyncio.create_task(self._warm_up())
        try:
            yield
        finally:
            warming.cancel()
            self._lanes.close()
            await asyncio.sleep(_LAST_WORDS_SECONDS)
            # One of several workers ends by its signal, and so runs no exit handler.
            for handler in logging.getLogger().handlers:
                handler.flush()

    async def _warm_up(self) -> None:
        started = time.perf_counter()
        try:
            await self._lanes.short.run(warmup.warm_essentials)
        except Exception:
            logger.exception("The kernels could not be loaded, so this worker will not be ready.")
        else:
            gc.freeze()  # A full collection would otherwise stop to walk all of numba, every time.
            self._warm = True
            logger.info("Ready: kernels loaded in %.1f s.", time.perf_counter() - started)

    def _drain_on(self, number: signal.Signals) -> None:
        """Steps in before the server's own handler, which it puts back when it ends."""
        server_handler = signal.getsignal(number)
        if not callable(server_handler):
            return

        def handler(received: int, frame: FrameType | None) -> None:
            self._draining = True
            server_handler(received, frame)

        signal.signal(number, handler)

"""A worker is not ready while its kernels load, then ready, and not ready once told to stop."""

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
from variate_service.admission.pools import Pools
from variate_service.logs import logger
from variate_service.metrics import Metrics

# Time for the requests that were cut short at shutdown to answer and be logged.
_FINAL_REPLIES_SECONDS = 0.01


class Lifecycle:
    def __init__(self, pools: Pools, metrics: Metrics) -> None:
        self._metrics = metrics
        self._pools = pools
        self._has_lifespan = False
        self._warm = False
        self._draining = False

    async def why_not_ready(self) -> str | None:
        if self._draining:
            return "The service is shutting down."
        if not (self._warm or self._has_lifespan):
            # A mounted application is told of no start, so its first probe loads the kernels.
            await self._warm_up()
        return None if self._warm else "The service is loading its kernels."

    @asynccontextmanager
    async def lifespan(self, _: object) -> AsyncIterator[None]:
        """Listens at once, so that probes are answered while the kernels load."""
        self._has_lifespan = True
        if threading.current_thread() is threading.main_thread():
            self._drain_on(signal.SIGTERM)
            self._drain_on(signal.SIGINT)
        warming = asyncio.create_task(self._warm_up())
        try:
            yield
        finally:
            warming.cancel()
            self._pools.close()
            await asyncio.sleep(_FINAL_REPLIES_SECONDS)
            # One of several workers ends by its signal, and so runs no exit handler.
            self._metrics.flush()
            for handler in logging.getLogger().handlers:
                handler.flush()

    async def _warm_up(self) -> None:
        started = time.perf_counter()
        try:
            await self._pools.short.run(warmup.warm_essentials)
        except Exception:
            logger.exception("The kernels could not be loaded, so this worker will not be ready.")
            return
        if self._has_lifespan:  # The process is ours.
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

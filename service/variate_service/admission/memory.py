"""Admission by memory: what the requests in progress are estimated to hold has a bound."""

import asyncio
from contextlib import suppress
from pathlib import Path

from variate_service.admission.pools import QueueTime
from variate_service.problems import busy
from variate_service.settings import Settings

# A request may hold this much uncounted, since the slots of the pools bound the sum.
SMALL_BYTES = 8 * 2**20
_USUAL_BYTES = 2**30
# The limit of the container that we run in, under cgroups v2 and v1.
_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")
# The peak of parsing a body and setting up its tables, for a byte and for an entry of a list.
_FOR_A_BYTE, _FOR_AN_ENTRY = 12, 160


def needed_for(body: bytes) -> int:
    return _FOR_A_BYTE * len(body) + _FOR_AN_ENTRY * body.count(b",")


class Memory:
    """A request that needs more than all there is gets all of it, and so runs alone."""

    def __init__(self, settings: Settings) -> None:
        self._total = self._free = settings.max_memory_bytes or _default_total(settings.workers)
        self._released = asyncio.Event()

    async def grow(self, held: int, needed: int, queue_time: QueueTime | None) -> int:
        """From `held` bytes to `needed`; gives what is then held. None means not to wait."""
        if needed <= SMALL_BYTES or (more := min(needed, self._total) - held) <= 0:
            return held
        while more > self._free:
            if queue_time is None:
                raise busy("its memory is in use")
            await queue_time.wait(self._released.wait(), "memory")
        self._free -= more
        return held + more

    def release(self, held: int) -> None:
        self._free += held
        released, self._released = self._released, asyncio.Event()
        released.set()


def _default_total(workers: int) -> int:
    """The other half of a container is for the program itself, its caches and small requests."""
    for path in _CONTAINER_LIMITS:
        with suppress(OSError, ValueError):
            return min(_USUAL_BYTES, int(Path(path).read_text()) // (2 * workers))
    return _USUAL_BYTES

"""Splits a fill over threads. Values are addressed by row, so this changes the time alone."""

import functools
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from variate.numerics.arrays import Array

MOST_THREADS = 256
# Waking a thread costs tens of microseconds, so each gets at least this much work.
_LEAST_NANOSECONDS = 50_000


@functools.cache
def _pool() -> ThreadPoolExecutor:
    return ThreadPoolExecutor(MOST_THREADS, "variate")


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_pool.cache_clear)


def fill_in_parts(
    fill: Callable[[int, Array], None], start: int, out: Array, threads: int, work: float
) -> None:
    """Call fill(first row, part of `out`) on up to `threads` threads, this one among them."""
    parts = min(threads, len(out), int(work / _LEAST_NANOSECONDS))
    if parts < 2:
        fill(start, out)
        return
    size = -(-len(out) // parts)
    others = [
        _pool().submit(fill, start + first, out[first : first + size])
        for first in range(size, len(out), size)
    ]
    fill(start, out[:size])
    for other in others:
        other.result()

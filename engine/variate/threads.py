"""Splits a fill over threads. Values are addressed by row, so this changes the time alone."""

import functools
import os
from collections.abc import Callable, Iterator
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


def _pieces(rows: int, threads: int, least: int) -> Iterator[slice]:
    """Ever smaller, so that threads end together though one starts late or has a slower core."""
    first = 0
    while first < rows:
        size = max(least, (rows - first) * 2 // (3 * threads))
        yield slice(first, first + size)
        first += size


def fill_in_parts(
    fill: Callable[[int, Array], None], start: int, out: Array, threads: int, work: float
) -> None:
    """Call fill(first row, part of `out`) on up to `threads` threads, this one among them."""
    most = min(len(out), int(work / _LEAST_NANOSECONDS))
    threads = min(threads, most)
    if threads < 2:
        fill(start, out)
        return
    # Threads can share a list's iterator, though not a generator.
    pieces = iter(list(_pieces(len(out), threads, len(out) // min(most, 32 * threads))))

    def take_pieces() -> None:
        for piece in pieces:
            fill(start + piece.start, out[piece])

    others = [_pool().submit(take_pieces) for _ in range(threads - 1)]
    take_pieces()
    for other in others:
        if not other.cancel():
            other.result()

"""Runs a long job in turns, so that the jobs and downloads of a pool share its threads."""

import threading
import time
from collections.abc import Callable, Generator
from concurrent.futures import Future
from typing import TypeVar

from variate.runtime.budget import Budget

T = TypeVar("T")

_TURN_SECONDS = 0.01
# A step with no checkpoint, such as a compile, runs on past this without holding the pool's thread.
_LONGEST_TURN_SECONDS = 1.0


def in_turns(job: Callable[[], T], limit: Callable[[float], None]) -> Generator[None, None, T]:
    """Each `next` lets the job run for one turn, and closing the generator cancels it.

    The job has a thread of its own, which sleeps at the engine's checkpoints between turns. `limit`
    is told its estimated work.
    """
    may_run, has_stopped, cancelled = (
        threading.Semaphore(0),
        threading.Semaphore(0),
        threading.Event(),
    )
    result: Future[T] = Future()
    turn_ends = time.monotonic() + _TURN_SECONDS

    def pause() -> None:
        nonlocal turn_ends
        if time.monotonic() > turn_ends and not cancelled.is_set():
            has_stopped.release()
            may_run.acquire()
            turn_ends = time.monotonic() + _TURN_SECONDS

    def run() -> None:
        try:
            with Budget(cancelled=cancelled, pause=pause, limit=limit):
                result.set_result(job())
        except BaseException as error:
            result.set_exception(error)
        finally:
            has_stopped.release()

    threading.Thread(target=run, name="variate-job", daemon=True).start()
    try:
        while True:
            paused = has_stopped.acquire(timeout=_LONGEST_TURN_SECONDS)
            if result.done():
                return result.result()
            yield
            if paused:
                may_run.release()
    finally:
        cancelled.set()
        may_run.release()

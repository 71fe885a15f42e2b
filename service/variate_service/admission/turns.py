"""Runs a long job in turns, so that the jobs and downloads of a pool share its threads."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from typing import Generic, TypeVar

from variate.runtime.budget import Budget

T = TypeVar("T")

# A step with no checkpoint, such as a compile, runs on past this without holding the pool's thread.
_LONGEST_TURN_SECONDS = 1.0


class Turns(Generic[T]):
    """A job on a thread of its own, which sleeps at the engine's checkpoints between its turns."""

    def __init__(self) -> None:
        self.result: Future[T] = Future()
        self._may_run, self._has_stopped = threading.Semaphore(0), threading.Semaphore(0)
        self._cancelled = threading.Event()
        self._paused = False
        self._turn_ends = 0.0

    def start(self, job: Callable[[], T], seconds: float) -> None:
        """Gives the job its first turn, and blocks for that long."""
        self._turn_ends = time.monotonic() + seconds
        threading.Thread(target=self._run, args=(job,), name="variate-job", daemon=True).start()
        self._paused = self._has_stopped.acquire(timeout=_LONGEST_TURN_SECONDS)

    def resume(self, seconds: float) -> None:
        """Gives the job another turn, and blocks for that long."""
        self._turn_ends = time.monotonic() + seconds
        if self._paused:
            self._may_run.release()
        self._paused = self._has_stopped.acquire(timeout=_LONGEST_TURN_SECONDS)

    def cancel(self) -> None:
        """Ends the job at its next checkpoint, if it has not finished."""
        self._cancelled.set()
        self._may_run.release()

    def _run(self, job: Callable[[], T]) -> None:
        try:
            with Budget(cancelled=self._cancelled, pause=self._pause):
                self.result.set_result(job())
        except BaseException as error:
            self.result.set_exception(error)
        finally:
            self._has_stopped.release()

    def _pause(self) -> None:
        if time.monotonic() > self._turn_ends and not self._cancelled.is_set():
            self._has_stopped.release()
            self._may_run.acquire()

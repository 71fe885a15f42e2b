"""The work budget: how a caller bounds, pauses and cancels the engine's work.

The caller opens a `Budget`, and the engine calls `checkpoint` before and during anything costly.
With no budget open, a checkpoint does nothing. Times are estimates in nanoseconds.
"""

import threading
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Self


class TooSlowHere(Exception):
    """The work needs a compile or a costly table: repeat it on a thread that may block."""


class Cancelled(Exception):
    """The result is no longer wanted."""


@dataclass
class _Account:
    limit: Callable[[float], None]
    total: float = 0.0


class Budget:
    """The terms for the work inside a `with` block. Terms left out are those of the block outside.

    `quick` makes a slow step raise `TooSlowHere` before it starts, as an event loop needs. Setting
    `cancelled` makes the next checkpoint raise `Cancelled`. `pause` is called between steps, and
    may block to give other work a turn. `limit` is told the estimated total whenever that grows,
    and may raise a `Refusal`; nested blocks with the same `limit` share one total.
    """

    __slots__ = ("_account", "_cancelled", "_pause", "_quick", "_token")

    def __init__(
        self,
        *,
        quick: bool = False,
        cancelled: threading.Event | None = None,
        pause: Callable[[], None] | None = None,
        limit: Callable[[float], None] | None = None,
    ) -> None:
        self._quick, self._cancelled, self._pause = quick, cancelled, pause
        self._account = _Account(limit) if limit else None

    def __enter__(self) -> Self:
        if outer := _current.get():
            self._quick = self._quick or outer._quick
            self._cancelled = self._cancelled or outer._cancelled
            self._pause = self._pause or outer._pause
            own, shared = self._account, outer._account
            if own is None or (shared and shared.limit == own.limit):
                self._account = shared
        self._token = _current.set(self)
        return self

    def __exit__(self, *exception: object) -> None:
        _current.reset(self._token)

    def _check(self, work: float, slow: bool) -> None:
        if work and self._account:
            self._account.total += work
            self._account.limit(self._account.total)
        if slow and self._quick:
            raise TooSlowHere
        # A slow step may be announced under a lock, which must not be held through a pause.
        if self._pause and not slow:
            self._pause()
        if self._cancelled and self._cancelled.is_set():
            raise Cancelled


_current: ContextVar[Budget | None] = ContextVar("budget", default=None)


def checkpoint(*, work: float = 0.0, slow: bool = False) -> None:
    """Let the caller's budget refuse, pause or cancel what comes next.

    Call it bare in any Python loop that can run for over some tens of milliseconds. Pass `slow`
    before a step of over about a millisecond that the cost of a draw does not count, such as a
    compile. Pass `work` to count towards the limit, before looking in any cache, so that the same
    request always gets the same verdict.
    """
    if budget := _current.get():
        budget._check(work, slow)

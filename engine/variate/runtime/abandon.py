"""Lets another thread stop work whose result is no longer wanted, even inside one long row."""

import threading
from collections.abc import Callable
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")

_signal: ContextVar[threading.Event | None] = ContextVar("abandoned", default=None)


class Abandoned(Exception):
    """Whoever asked for the work has gone."""


def run_until(abandoned: threading.Event, job: Callable[[], T]) -> T:
    """Does `job`, which raises `Abandoned` soon after the event is set."""
    token = _signal.set(abandoned)
    try:
        return job()
    finally:
        _signal.reset(token)


def stop_if_abandoned() -> None:
    """Call in any Python loop that can run for over a tenth of a second for one row or set-up."""
    if (abandoned := _signal.get()) and abandoned.is_set():
        raise Abandoned

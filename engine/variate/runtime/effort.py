"""Lets a caller that must not block, such as an event loop, decline slow steps."""

from contextvars import ContextVar

_quick = ContextVar("quick", default=False)


class SlowStep(Exception):
    """The work needs a compile or a costly table: repeat it where blocking is harmless."""


class quick_only:
    """Within this context, a slow step raises `SlowStep` before it starts."""

    __slots__ = ("_token",)

    def __enter__(self) -> None:
        self._token = _quick.set(True)

    def __exit__(self, *exception: object) -> None:
        _quick.reset(self._token)


def announce_slow_step() -> None:
    """Call before anything that takes more than about a millisecond."""
    if _quick.get():
        raise SlowStep

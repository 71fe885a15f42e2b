"""A bound on the solving that reading one distribution may take, through any nesting.

Other work is estimated from a distribution that has been read, which is too late for this.
"""

from contextvars import ContextVar

from variate.refusal import Refusal

# Estimated nanoseconds. Reading cannot be interrupted.
LONGEST_READ = 10e9

_spent: ContextVar[float | None] = ContextVar("spent", default=None)


class reading:
    """The outermost of these contexts opens the allowance."""

    __slots__ = ("_token",)

    def __enter__(self) -> None:
        self._token = _spent.set(0.0) if _spent.get() is None else None

    def __exit__(self, *exception: object) -> None:
        if self._token:
            _spent.reset(self._token)


def spend(nanoseconds: float, field: str) -> None:
    """Call before solving, and before looking in a cache, so that the verdict never varies."""
    if (spent := _spent.get()) is None:
        return
    _spent.set(spent + nanoseconds)
    if spent + nanoseconds > LONGEST_READ:
        raise Refusal(
            f"{field} must be solved within {LONGEST_READ / 1e9:.0f} seconds of estimated work in "
            "one request, and this distribution passes that: give its parameters, "
            "which describe reports",
            field,
        )

"""Tells a person who is waiting that the engine is compiling. Logs and pipes get nothing."""

import contextlib
import math
import sys
import time

_NOTICE = "variate: compiling for this machine, which takes some seconds on first use"
_NOTEBOOKS = ("ipykernel", "marimo")
# One call compiles many kernels in a row, and they share a line. This many seconds end a row.
_PAUSE = 10.0
_last_active = -math.inf


def compiling_starts() -> None:
    if time.monotonic() - _last_active > _PAUSE:
        # Standard error may be missing or closed.
        with contextlib.suppress(AttributeError, OSError, ValueError):
            if sys.stderr.isatty() or any(name in sys.modules for name in _NOTEBOOKS):
                print(_NOTICE, file=sys.stderr, flush=True)
    compiling_goes_on()


def compiling_goes_on() -> None:
    global _last_active
    _last_active = time.monotonic()

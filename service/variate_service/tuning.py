"""Process-wide settings, for a process that does nothing but run Variate."""

import ctypes
import gc
import platform
import sys
from collections.abc import Iterator
from contextlib import contextmanager

# How long a thread that runs Python may keep the event loop waiting. The default is 5 ms, and a
# request can wait several times.
_SWITCH_SECONDS = 0.0005
# glibc's mallopt parameters.
_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3


@contextmanager
def lasting_imports() -> Iterator[None]:
    """What modules hold is never garbage, so the collector need not walk it, now or later."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def tune_process() -> None:
    sys.setswitchinterval(_SWITCH_SECONDS)
    if platform.libc_ver()[0] == "glibc":
        # glibc gives each piece of a reply back to the kernel, and faulting the next one in costs
        # more than drawing it. Let it keep a few pieces' worth.
        mallopt = ctypes.CDLL(None).mallopt
        mallopt(_MMAP_THRESHOLD, 4 * 2**20)
        mallopt(_TRIM_THRESHOLD, 16 * 2**20)

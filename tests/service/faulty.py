"""`variate`, with faults that a request's stream sets off: no honest input can cause them.

"fail" raises after the first piece, "crash" before it, and "hold:PATH" makes set-up a slow step
that lasts until PATH exists.
"""

import sys
import time
from pathlib import Path

from variate import Plan
from variate.numerics.effort import announce_slow_step
from variate_service.cli import main

honest_of, honest_chunks = Plan.of, Plan.chunks


def of(request):
    fault, _, path = str(request.stream).partition(":")
    if fault == "crash":
        raise ZeroDivisionError("a secret of the inside")
    if fault == "hold":
        announce_slow_step()
        deadline = time.monotonic() + 60
        while not Path(path).exists() and time.monotonic() < deadline:
            time.sleep(0.01)
    return honest_of(request)


def chunks(plan, rows):
    for block in honest_chunks(plan, rows):
        yield block
        if plan.request.stream == "fail":
            raise MemoryError


if __name__ == "__main__":
    Plan.of, Plan.chunks = staticmethod(of), chunks
    sys.exit(main())

"""`variate`, with faults that a request's stream sets off: no honest input can cause them."""

import os
import sys
import time
from pathlib import Path

from variate import Plan
from variate.runtime.budget import checkpoint
from variate_service.cli import main

COMMAND = (sys.executable, __file__)
# Raise after the first piece; raise in set-up; make set-up last until the file GATE exists.
FAIL, CRASH, HOLD = 901, 902, 903
GATE = "VARIATE_TEST_GATE"

honest_init, honest_chunks = Plan.__init__, Plan.chunks


def init(plan, request):
    if request.stream == CRASH:
        raise ZeroDivisionError("a secret of the inside")
    if request.stream == HOLD:
        checkpoint(slow=True)
        deadline = time.monotonic() + 60
        while not Path(os.environ[GATE]).exists() and time.monotonic() < deadline:
            time.sleep(0.01)
    honest_init(plan, request)


def chunks(plan, rows):
    for block in honest_chunks(plan, rows):
        yield block
        if plan.request.stream == FAIL:
            raise MemoryError


if __name__ == "__main__":
    Plan.__init__, Plan.chunks = init, chunks
    sys.exit(main())

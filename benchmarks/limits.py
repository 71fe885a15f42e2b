"""How soon a request past a limit is refused, how costs grow below one, and how long a start takes.

It starts its own servers on loopback, and needs Linux to read their peak memory.
"""

import itertools
import os
import subprocess
import sys
import tempfile
import time

from benchmarks.timing import machine, print_table, race
from tests.service.process import Server
from tests.system.oversized import GROWING, MIB, PAST_A_LIMIT

SIZES = (100_000, 1_000_000)
FIRST_REQUEST = "/v1/sample/pert?min=5&mode=7&max=10&n=5&seed=42"


def refusals(server):
    for name, make in PAST_A_LIMIT.items():
        body = make()
        (seconds,) = race(
            lambda body=body: server.client.post("/v1/sample", content=body), rounds=3
        )
        yield name, server.client.post("/v1/sample", content=body).status_code, 1000 * seconds


def cost(server, bodies):
    """The least milliseconds, and the most MiB above where the server stood."""
    waiting = iter(bodies)

    def send():
        server.client.post("/v1/sample", content=next(waiting)).raise_for_status()

    peak = server.watch_peak()
    (seconds,) = race(send, rounds=len(bodies) - 1)
    return 1000 * seconds, peak() / MIB


def growth(server):
    shifts = itertools.count()
    for name, make in GROWING.items():
        server.client.post("/v1/sample", content=make(1000, 0))
        costs = [cost(server, [make(size, next(shifts)) for _ in range(3)]) for size in SIZES]
        yield name, *itertools.chain(*zip(*costs, strict=True))


def starts():
    with tempfile.TemporaryDirectory() as cache:
        for name in ("first, with no kernels", "second"):
            started = time.perf_counter()
            with Server(cache_dir=cache, precompile=True) as server:
                ready = time.perf_counter() - started
                server.client.get(FIRST_REQUEST).raise_for_status()
                yield name, ready, time.perf_counter() - started


def first_draws():
    """A new Python process that imports the engine and draws, beside one that imports numba."""
    draw = "import variate; variate.sample('normal', 10)"
    floor = "import numba; from pydantic import BaseModel"
    cases = ("no kernels", draw, 1), ("stored kernels", draw, 7), ("numba and pydantic", floor, 7)
    with tempfile.TemporaryDirectory() as cache:
        environment = {**os.environ, "VARIATE_CACHE_DIR": cache}
        for name, code, rounds in cases:
            timings = []
            for _ in range(rounds):
                started, used = time.perf_counter(), sum(os.times()[2:4])
                subprocess.run([sys.executable, "-c", code], env=environment, check=True)
                timings.append((time.perf_counter() - started, sum(os.times()[2:4]) - used))
            yield name, *min(timings)


def main():
    print_table("A first draw in Python", ["with", "s", "s of CPU"], first_draws())
    print_table(f"Starts. {machine()}", ["start", "ready, s", "first PERT reply, s"], starts())
    with Server() as server:
        print_table("Refusals, upload included", ["past", "status", "ms"], refusals(server))
        columns = [f"{unit} at {size:,}" for unit in ("ms", "peak MiB") for size in SIZES]
        print_table("Growth below the limits", ["size in", *columns], growth(server))


if __name__ == "__main__":
    main()

"""Requests a second, beside a careful FastAPI and NumPy service. It needs wrk and Linux.

The peer has an async route with a pydantic body. It writes with orjson's NumPy option or a
memoryview, and tables with Polars. wrk has one core and the server another. Every request draws
normal values under a new seed; a table has an integer and a text beside each.
Variate has its default settings, so metrics and the access log are on. The peers have neither.
"""

import argparse
import contextlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import httpx

from benchmarks.peer_services import KINDS
from benchmarks.timing import machine, print_table, times
from tests.service.process import ROOT, Server, free_port, wait_for


class Case(NamedTuple):
    title: str
    n: int
    format: str
    # Enough to keep the server busy, and few enough that the slowest peer answers each in time.
    connections: int
    decimals: int | None = None
    table: bool = False


class Result(NamedTuple):
    rate: float
    p50: float
    p99: float


CASES = [
    Case("100 values, JSON", 100, "json", 16),
    Case("100,000 values, JSON", 100_000, "json", 2),
    Case("100,000 values, JSON, 4 decimals", 100_000, "json", 2, decimals=4),
    Case("2^20 values, raw", 2**20, "raw", 2),
    Case("100,000 values, CSV", 100_000, "csv", 2),
    Case("100,000 values, NDJSON", 100_000, "ndjson", 2),
    Case("100,000 rows with text, CSV", 100_000, "csv", 2, table=True),
    Case("100,000 rows with text, NDJSON", 100_000, "ndjson", 2, table=True),
]
_COLUMNS = {
    "x": "normal",
    "id": {"name": "integer", "min": 1, "max": 10**6 - 1},
    "kind": {"name": "categorical", "values": KINDS},
}

_SCRIPT = """
local template, seed
function init(args) template, seed = args[1], tonumber(args[2]) end
function request()
  seed = seed + 1
  local headers = {["Content-Type"] = "application/json"}
  return wrk.format("POST", nil, headers, string.format(template, seed))
end
function done(summary, latency)
  local e = summary.errors
  print(summary.requests / summary.duration * 1e6, latency:percentile(50) / 1000,
        latency:percentile(99) / 1000, e.connect + e.read + e.write + e.status + e.timeout)
end
"""


def body(case):
    """With %d in place of the seed."""
    distribution = {"name": "joint", "columns": _COLUMNS} if case.table else {"name": "normal"}
    rounding = {"decimals": case.decimals} if case.decimals else {}
    request = {"distribution": distribution, "n": case.n, "format": case.format, **rounding}
    return json.dumps(request | {"seed": "?"}).replace('"?"', "%d")


def load(url, case, seconds, script, core):
    first_seed = int.from_bytes(os.urandom(4))
    wrk = ["wrk", "-t1", f"-c{case.connections}", f"-d{seconds}", "--timeout", "30", "-s", script]
    command = [*on(core), *wrk, f"{url}/v1/sample", "--", body(case), str(first_seed)]
    *figures, errors = subprocess.check_output(command, text=True).splitlines()[-1].split()
    if int(errors):
        sys.exit(f"{errors} requests to {url} failed.")
    return Result(*map(float, figures))


def on(core):
    return ["taskset", "--cpu-list", str(core)]


def answers(url, case):
    with contextlib.suppress(httpx.ConnectError):
        headers = {"content-type": "application/json"}
        post = {"content": body(case) % 0, "headers": headers, "trust_env": False, "timeout": 60}
        return httpx.post(f"{url}/v1/sample", **post).raise_for_status()


@contextlib.contextmanager
def peer(name, core):
    port = free_port()
    uvicorn = [sys.executable, "-m", "uvicorn", f"benchmarks.peer_services:{name}"]
    options = ["--port", str(port), "--log-level", "error", "--no-access-log", "--lifespan", "off"]
    with subprocess.Popen([*on(core), *uvicorn, *options], cwd=ROOT) as process:
        try:
            yield f"http://127.0.0.1:{port}"
        finally:
            process.terminate()


def rows(urls, cases, arguments, script, core):
    for case in cases:
        for url in urls:
            wait_for(lambda url=url, case=case: answers(url, case))
        # The servers take turns, so that a busy moment hits all alike.
        rounds = [
            [load(url, case, arguments.seconds, script, core) for url in urls]
            for _ in range(arguments.rounds)
        ]
        rounds.sort(key=lambda results: results[0].rate / results[1].rate)
        ours, careful, ceiling = rounds[len(rounds) // 2]
        yield case.title, *ours, *careful, times(ours.rate / careful.rate), ceiling.rate


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=int, default=2, help="length of each measurement")
    parser.add_argument("--rounds", type=int, default=7, help="the one of median ratio is shown")
    parser.add_argument("--only", default="", help="run the cases with this in their title")
    arguments = parser.parse_args()
    cores = sorted(os.sched_getaffinity(0))
    if not shutil.which("wrk") or len(cores) < 2:
        sys.exit("This benchmark needs wrk, and two cores.")
    serving, loading = cores[0], cores[-1]
    with (
        tempfile.TemporaryDirectory() as folder,
        Server(command=(*on(serving), sys.executable, "-m", "variate_service")) as ours,
        peer("careful", serving) as careful,
        peer("ceiling", serving) as ceiling,
    ):
        script = Path(folder, "requests.lua")
        script.write_text(_SCRIPT)
        cases = [case for case in CASES if arguments.only in case.title]
        latency = ["p50 ms", "p99 ms"]
        print_table(
            f"HTTP, requests a second on one core. {machine()}",
            ["reply", "Variate", *latency, "FastAPI and NumPy", *latency, "ratio", "ceiling"],
            rows((ours.url, careful, ceiling), cases, arguments, script, loading),
        )


if __name__ == "__main__":
    main()

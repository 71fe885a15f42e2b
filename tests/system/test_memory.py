"""Memory, at the real limits. Linux only: it reads the peak from /proc and sets an rlimit."""

import json
import resource
from pathlib import Path

import psutil
import pytest

from tests.service.process import Server
from tests.service.replies import problem
from variate_service.formats import FORMATS

MIB = 2**20
BODY = 8 * MIB - 100


@pytest.fixture(scope="module")
def server():
    with Server(access_log=False) as running:
        for format in FORMATS:
            running.client.get(f"/v1/sample/normal?n=1e6&format={format}")
        yield running


def peak_growth(server, action):
    """How far `action` takes the server's resident memory above where it stood."""
    proc = Path(f"/proc/{server.process.pid}")
    (proc / "clear_refs").write_text("5")  # Resets the high-water mark.
    before = server.memory()
    action()
    [line] = [line for line in (proc / "status").read_text().splitlines() if "VmHWM" in line]
    return int(line.split()[1]) * 1024 - before


@pytest.mark.parametrize("format", FORMATS)
def test_a_hundred_million_values_stream_in_constant_memory(server, format):
    def download():
        with server.client.stream("GET", f"/v1/sample/normal?n=1e8&format={format}") as reply:
            assert sum(map(len, reply.iter_raw())) >= 8 * 10**8

    assert peak_growth(server, download) < 100 * MIB


@pytest.fixture
def capped(server):
    """The server may take 256 MiB more than it has, and then allocation fails."""
    process = psutil.Process(server.process.pid)
    soft, hard = process.rlimit(resource.RLIMIT_DATA)
    process.rlimit(resource.RLIMIT_DATA, (process.memory_info().data + 256 * MIB, hard))
    yield server
    process.rlimit(resource.RLIMIT_DATA, (soft, hard))


def repeated(item):
    return b'{"distribution": [' + item * (BODY // len(item)) + b"1]}"


PAST_A_LIMIT = {
    "MAX_BODY_BYTES": lambda: b" " * (64 * MIB),
    "MAX_BODY_BYTES, chunked": lambda: (b" " * MIB for _ in range(512)),
    "MAX_DEPTH": lambda: b"[" * BODY,
    "MAX_DEPTH, objects": lambda: b'{"of":' * (BODY // 6),
    "MAX_FIELDS": lambda: repeated(b"{},"),
    "MAX_TABLE_SIZE": lambda: repeated(b"1,"),
    "MAX_TABLE_SIZE, text": lambda: repeated(b'",",'),
    "MAX_MATRIX_SIZE": lambda: repeated(b"[1],"),
    "MAX_VALUES": lambda: json.dumps({"distribution": "normal", "n": 10**18}),
}


@pytest.mark.parametrize("case", PAST_A_LIMIT)
def test_past_a_limit_is_a_refusal_under_a_memory_cap(capped, case):
    reply = capped.client.post("/v1/sample", content=PAST_A_LIMIT[case]())
    setting = case.partition(",")[0]
    assert setting in problem(reply, 413 if setting == "MAX_BODY_BYTES" else 422)["detail"]
    assert capped.client.get("/readyz").status_code == 200


def test_memory_stays_flat_over_ever_new_parameters(server):
    def soak(rounds):
        for index in rounds:
            step = index / 1000
            for law in (
                {"name": "normal", "mean": step},
                {"name": "poisson", "mean": 1e6 + step},
                {"name": "binomial", "trials": 10**6 + index, "p": 0.3},
                {"name": "gamma", "shape": 2 + step, "method": "inversion"},
                {"name": f"law{index}"},
            ):
                body = {"distribution": law, "n": 10, "seed": f"seed {index}", "stream": str(step)}
                headers = {"accept": f"*/*;v={index}"}
                reply = server.client.post("/v1/sample", json=body, headers=headers)
                assert reply.status_code == (422 if len(law) == 1 else 200)

    soak(range(3000))  # Fills the bounded caches.
    before = server.memory()
    soak(range(3000, 6000))
    assert server.memory() - before < 8 * MIB

"""Memory, at the real limits. Linux only: it reads the peak from /proc and sets an rlimit."""

import contextlib
import json
import resource

import psutil
import pytest

from tests.service.process import Server
from tests.service.replies import problem, response
from tests.system.oversized import MIB, PAST_A_LIMIT
from variate_service.formats import FORMATS


@pytest.fixture(scope="module")
def server():
    with Server(access_log=False) as running:
        for format in FORMATS:
            running.client.get(f"/v1/sample/normal?n=1e6&format={format}")
        for one in ("subset?size=3", "sum?of=lognormal&count=2"):  # Compiles ahead of the cap.
            running.client.get(f"/v1/sample/{one}").raise_for_status()
        yield running


@pytest.mark.parametrize("format", FORMATS)
def test_a_large_reply_streams_in_constant_memory(server, format):
    # The other text formats share JSON's path, and a fifth as many values still make 400 MB.
    n = 2 * 10**7 if format in ("csv", "ndjson") else 10**8
    growth = server.watch_peak()
    with server.client.stream("GET", f"/v1/sample/normal?n={n}&format={format}") as reply:
        assert sum(map(len, reply.iter_raw())) >= 8 * n
    assert growth() < 100 * MIB


@pytest.fixture
def capped(server):
    """The server may take 256 MiB more than it has, and then allocation fails."""
    process = psutil.Process(server.process.pid)
    soft, hard = process.rlimit(resource.RLIMIT_DATA)
    process.rlimit(resource.RLIMIT_DATA, (process.memory_info().data + 256 * MIB, hard))
    yield server
    process.rlimit(resource.RLIMIT_DATA, (soft, hard))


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
            for one in (
                {"name": "normal", "mean": step},
                {"name": "poisson", "mean": 1e6 + step},
                {"name": "binomial", "trials": 10**6 + index, "p": 0.3},
                {"name": "gamma", "shape": 2 + step, "method": "inversion"},
                {"name": f"unknown{index}"},
            ):
                body = {"distribution": one, "n": 10, "seed": f"seed {index}", "stream": str(step)}
                headers = {"accept": f"*/*;v={index}"}
                reply = server.client.post("/v1/sample", json=body, headers=headers)
                assert reply.status_code == (422 if len(one) == 1 else 200)

    soak(range(700))  # Fills the bounded caches.
    before = server.memory()
    soak(range(700, 1400))
    assert server.memory() - before < 4 * MIB


def test_downloads_of_large_tables_are_admitted_by_memory():
    """Sixteen at once would hold over twice the cap. Each must get its reply or a 503."""
    values = [f"{index:05x}" for index in range(400_000)]
    request = {"distribution": {"name": "categorical", "values": values}, "n": 10**7}
    body = json.dumps(request | {"format": "csv"}, separators=(",", ":")).encode()
    head = b"POST /v1/sample HTTP/1.1\r\nContent-Length: %d\r\n\r\n" % len(body)
    with Server(max_memory_bytes=256 * MIB, queue_timeout=5, send_timeout=1000) as server:
        small = "/v1/sample/categorical.csv?values=a,b&n=1e6"
        server.client.get(small).raise_for_status()  # Compiles ahead of the cap.
        process = psutil.Process(server.process.pid)
        cap = process.memory_info().data + 400 * MIB
        process.rlimit(resource.RLIMIT_DATA, (cap, cap))
        growth = server.watch_peak()
        with contextlib.ExitStack() as stack:
            connections = [stack.enter_context(server.connect(head + body)) for _ in range(16)]
            replies = [stack.enter_context(response(connection)) for connection in connections]
            assert sorted(reply.status for reply in replies) == [200] * 2 + [503] * 14
            assert all(b"memory" in reply.read() for reply in replies if reply.status == 503)
            assert server.client.get(small).status_code == 200
        # What they held is free again, and is used again.
        for _ in range(6):
            with server.connect(head + body) as connection, response(connection) as reply:
                assert reply.status == 200
        assert growth() < 320 * MIB

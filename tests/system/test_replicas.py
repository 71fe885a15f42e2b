"""Three real replicas behind nginx."""

import io
import itertools
import json
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import httpx
import numpy as np
import pytest

import variate
from tests.service.process import PATIENCE, Server, free_port, wait_for
from tests.system.gateway import Gateway

GAMMA = {"name": "gamma", "shape": 2, "scale": 3}
DOWNLOADS = 'variate_active_requests{lane="bulk"}'
# Far more than the sockets on the way can hold, so that a reply is still being drawn.
LONG = 4_000_000


class Cluster:
    def __init__(self, stack, folder):
        self._stack = stack
        self.replicas = [self._start(free_port()) for _ in range(3)]
        self.gateway = stack.enter_context(Gateway(folder, [one.port for one in self.replicas]))

    def _start(self, port):
        return self._stack.enter_context(Server(port=port, drain_delay=1))

    def replace(self, replica):
        """Start another in the place of one that has been told to end."""
        status = replica.process.wait(PATIENCE)
        self.replicas[self.replicas.index(replica)] = self._start(replica.port)
        return status

    def downloading(self):
        def the_only_one():
            busy = [one for one in self.replicas if one.metric(DOWNLOADS)]
            return len(busy) == 1 and busy[0]

        return wait_for(the_only_one)


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with ExitStack() as stack:
        yield Cluster(stack, tmp_path_factory.mktemp("nginx"))


def request(n, offset=0, format="raw"):
    return {"distribution": GAMMA, "n": n, "offset": offset, "seed": 7, "format": format}


def expected(n, offset=0):
    return variate.sample(GAMMA, n, seed=7, offset=offset).tobytes()


class Load:
    """Clients that ask without a pause for a restart, and never ask twice. Any fault is raised."""

    def __init__(self, gateway):
        self._stop, self._pool = threading.Event(), ThreadPoolExecutor()
        self.answered = 0
        self._runs = [self._pool.submit(self._run, gateway.client(), n) for n in (3, 50, 200_000)]

    def _run(self, client, n):
        for offset in itertools.count():
            reply = client.post("/v1/sample", json=request(n, offset))
            assert reply.status_code == 200, reply.text
            assert reply.content == expected(n, offset)
            self.answered += 1
            if self._stop.wait(0.02):  # Within the rate limit.
                return

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._stop.set()
        self._pool.shutdown()
        for run in self._runs:
            run.result()


@pytest.mark.parametrize("format", ["raw", "ndjson"])
def test_slices_from_different_replicas_join_into_one_reply(cluster, format):
    client = cluster.gateway.client()
    ends = [0, 1, 10, 999, 2048, 5000, 70_001, 70_002, 100_000, 150_000]
    slices = [
        client.post("/v1/sample", json=request(end - start, start, format))
        for start, end in itertools.pairwise(ends)
    ]
    whole = client.post("/v1/sample", json=request(ends[-1], 0, format))
    assert whole.status_code == 200
    assert b"".join(reply.content for reply in slices) == whole.content
    assert len({cluster.gateway.replicas_tried(reply)[-1] for reply in slices}) == 3


def test_a_client_past_the_rate_limit_is_refused_and_others_are_not(cluster):
    # Sent all at once, so that the rate does not hang on the speed of this test.
    ask = b"GET /healthz HTTP/1.1\r\nHost: test\r\n"
    with ExitStack() as stack:
        address = ("127.0.0.1", cluster.gateway.port)
        greedy = [
            stack.enter_context(socket.create_connection(address, PATIENCE)) for _ in range(20)
        ]
        for connection in greedy:
            connection.sendall((ask + b"\r\n") * 99 + ask + b"Connection: close\r\n\r\n")
        received = b"".join(stack.enter_context(one.makefile("rb")).read() for one in greedy)
    assert received.count(b"HTTP/1.1 200") >= 200
    head, _, body = received.decode().partition("HTTP/1.1 429")[2].partition("\r\n\r\n")
    assert json.JSONDecoder().raw_decode(body)[0]["status"] == 429
    assert {
        "Content-Type: application/problem+json",
        "Retry-After: 1",
        "Access-Control-Allow-Origin: *",
    } < set(head.splitlines())
    assert cluster.gateway.client().get("/v1/sample/normal").status_code == 200


def test_bodies_pass_up_to_the_services_own_limit(cluster):
    client, body = cluster.gateway.client(), b'{"distribution": "normal"}'.ljust(8 * 2**20)
    assert client.post("/v1/sample", content=body).status_code == 200
    assert client.post("/v1/sample", content=body + b" ").json()["status"] == 413


def test_the_services_errors_pass_through_and_its_metrics_do_not(cluster):
    client = cluster.gateway.client()
    assert "did you mean 'gamma'" in client.get("/v1/sample/gama").json()["detail"]
    assert client.get("/metrics").json()["status"] == 404


def test_a_rolling_restart_under_load_loses_no_request(cluster):
    with Load(cluster.gateway) as load:
        for replica in list(cluster.replicas):
            before = load.answered
            replica.process.terminate()
            assert cluster.replace(replica) == 0
            assert load.answered > before
        served = 'variate_requests_total{route="/v1/sample",status="200"}'
        wait_for(lambda: all(replica.metric(served) for replica in cluster.replicas))
    assert any(", " in record["replica"] for record in cluster.gateway.records())


def test_a_download_outlives_the_restart_of_its_replica(cluster):
    with cluster.gateway.client().stream("POST", "/v1/sample", json=request(LONG)) as reply:
        replica = cluster.downloading()
        replica.process.terminate()
        wait_for(lambda: not replica.is_ready())
        assert reply.read() == expected(LONG)
    assert cluster.replace(replica) == 0


def whole_rows(received, format):
    """How many rows of a cut reply are complete, and their bytes."""
    if format == "raw":
        return len(received) // 8, received[: len(received) // 8 * 8]
    return received.count(b"\n"), received[: received.rfind(b"\n") + 1]


@pytest.mark.parametrize("format", ["raw", "ndjson"])
def test_a_killed_replica_loses_nothing_once_its_reply_is_resumed(cluster, format):
    client, received = cluster.gateway.client(), io.BytesIO()
    with client.stream("POST", "/v1/sample", json=request(LONG, 0, format)) as reply:
        replica, pieces = cluster.downloading(), reply.iter_bytes()
        received.write(next(pieces))
        replica.process.kill()
        with pytest.raises(httpx.TransportError):
            received.writelines(pieces)
    rows, kept = whole_rows(received.getvalue(), format)
    assert 0 < rows < LONG
    joined = kept + client.post("/v1/sample", json=request(LONG - rows, rows, format)).content
    values = joined if format == "raw" else np.array(joined.split(), float).tobytes()
    assert values == expected(LONG)
    cluster.replace(replica)


def test_a_request_not_yet_answered_by_a_killed_replica_goes_to_another(cluster):
    body = {"distribution": GAMMA, "n": 5 * 10**7, "seed": 7}
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(cluster.gateway.client().post, "/v1/summary", json=body)
        replica = cluster.downloading()
        replica.process.kill()
        reply = waiting.result()
    assert reply.json()["count"] == body["n"]
    assert cluster.gateway.replicas_tried(reply)[:-1] == [f"127.0.0.1:{replica.port}"]
    cluster.replace(replica)


def test_with_no_replica_up_the_gateway_says_when_to_retry(tmp_path):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with Gateway(tmp_path, [deaf.getsockname()[1]] * 3) as gateway:
            reply = gateway.client().post("/v1/sample", json=request(1))
    assert (reply.status_code, reply.json()["status"]) == (503, 503)
    assert reply.headers["retry-after"] == "2"

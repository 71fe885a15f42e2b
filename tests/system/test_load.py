"""Overload, slow clients and faults, against real processes."""

import contextlib
import http.client
import json
import re
import time

import httpx
import psutil
import pytest

from tests.service.process import Server, wait_for
from tests.service.replies import problem, response
from tests.system import faulty
from variate_service.formats import FORMATS

DOWNLOAD = "/v1/sample/uniform?n=1e8&seed=1&format=raw"
MIB = 2**20
# Far shorter than any timeout that would have the same effect, and far longer than any pause.
SOON = 20


def active(server, lane):
    return server.metric(f'variate_active_requests{{lane="{lane}"}}')


def queued(server, lane):
    return server.metric(f'variate_queued_requests{{lane="{lane}"}}')


def upload(server, length, sent=b"", path="/v1/sample"):
    head = f"POST {path} HTTP/1.1\r\nHost: test\r\nContent-Length: {length}\r\n\r\n"
    return server.connect(head.encode() + sent)


def is_cut(connection):
    """Reads until the server ends the connection; the socket's timeout fails the test."""
    with contextlib.suppress(ConnectionResetError):
        while connection.recv(MIB):
            pass
    return True


@pytest.fixture(scope="module")
def gate(tmp_path_factory):
    return tmp_path_factory.mktemp("gate") / "open"


@pytest.fixture(scope="module")
def small(gate):
    seconds = dict.fromkeys(["queue_timeout", "send_timeout", "max_work_seconds"], 1000)
    settings = {"max_concurrency": 2, "max_queue": 1, **seconds}
    with Server(command=faulty.COMMAND, test_gate=gate, **settings) as server:
        yield server


@pytest.fixture
def idle(small):
    """Two places and a queue of one, all free."""
    lanes = ("upload", "short", "bulk")
    wait_for(lambda: not any(active(small, lane) or queued(small, lane) for lane in lanes))
    return small


@pytest.fixture(scope="module")
def impatient():
    """No test needs one timeout to beat another, so the short ones are on two servers."""
    with Server(receive_timeout=3, send_timeout=2) as server:
        yield server


@pytest.fixture(scope="module")
def hasty():
    with Server(max_concurrency=1, queue_timeout=0.2, keep_alive_timeout=2) as server:
        server.client.headers["connection"] = "close"
        yield server


def test_past_the_queue_is_503_while_probes_and_small_draws_go_on(idle):
    with idle.get(DOWNLOAD) as first, idle.get(DOWNLOAD):
        wait_for(lambda: active(idle, "bulk") == 2)
        with idle.get(DOWNLOAD) as third:
            wait_for(lambda: queued(idle, "bulk") == 1)
            refused = idle.client.get(DOWNLOAD)
            assert "queue is full" in problem(refused, 503)["detail"]
            assert refused.headers["retry-after"] == "1"
            for path in ("/healthz", "/readyz", "/v1/sample/normal", "/v1/sample/normal?n=30000"):
                assert idle.client.get(path).status_code == 200
            first.close()
            assert response(third).status == 200


def test_a_request_that_waits_too_long_is_503(hasty):
    with hasty.get(DOWNLOAD) as holder:
        assert response(holder).status == 200
        assert "no slot" in problem(hasty.client.get(DOWNLOAD), 503)["detail"]


def test_slow_set_up_is_off_the_event_loop(idle, gate):
    idle.client.get("/v1/sample/uniform")
    with idle.get(f"/v1/sample/normal?stream={faulty.HOLD}") as held:
        wait_for(lambda: active(idle, "short") == 1)
        assert idle.client.get("/healthz").status_code == 200
        assert idle.client.get("/v1/sample/uniform").status_code == 200
        assert active(idle, "short") == 1
        gate.touch()
        assert response(held).status == 200


def test_a_client_that_leaves_frees_its_place_and_stops_the_draw(idle):
    drawn = 'variate_values_total{distribution="uniform"}'
    before = idle.metric(drawn)
    with idle.get(DOWNLOAD) as connection:
        connection.recv(1)
    wait_for(lambda: not active(idle, "bulk"), SOON)
    assert idle.metric(drawn) - before < 10**7
    wait_for(lambda: any(record.get("status") == 499 for record in idle.records()))


@pytest.mark.parametrize("path", ["/v1/sample", "/v1/summary"])
def test_a_client_that_leaves_stops_the_work_inside_one_long_row(idle, path):
    def request(count):
        return {"distribution": {"name": "sum", "of": "lognormal", "count": count}, "n": 10}

    def cpu_seconds():
        return sum(psutil.Process(idle.process.pid).cpu_times()[:2])

    def at_rest():
        before = cpu_seconds()
        time.sleep(0.5)
        return cpu_seconds() - before < 0.02

    idle.client.post(path, json=request(2)).raise_for_status()  # Compiles.
    body, start = json.dumps(request(4 * 10**8)).encode(), cpu_seconds()
    with upload(idle, len(body), body, path):
        wait_for(lambda: cpu_seconds() > start + 0.3)
        wait_for(lambda: active(idle, "short") + active(idle, "bulk") == 1)
    left = cpu_seconds()
    wait_for(at_rest)
    assert cpu_seconds() - left < 0.5  # A row takes several times that.


def test_a_client_that_leaves_the_queue_frees_its_room(idle):
    with idle.get(DOWNLOAD), idle.get(DOWNLOAD):
        wait_for(lambda: active(idle, "bulk") == 2)
        with idle.get(DOWNLOAD):
            wait_for(lambda: queued(idle, "bulk") == 1)
        wait_for(lambda: not queued(idle, "bulk"), SOON)
        assert active(idle, "bulk") == 2


def test_large_uploads_are_bounded_and_leave_small_ones_alone(idle):
    with upload(idle, 8 * MIB), upload(idle, 8 * MIB), upload(idle, 8 * MIB):
        wait_for(lambda: queued(idle, "upload") == 1)
        problem(idle.client.post("/v1/sample", content=b" " * MIB), 503)
        assert idle.client.post("/v1/sample", json={"distribution": "normal"}).status_code == 200


def test_a_client_that_stops_reading_holds_little_and_is_cut_off(impatient):
    impatient.client.get("/v1/sample/uniform?n=1e5&format=raw")
    wait_for(lambda: not active(impatient, "bulk"))
    before = impatient.memory()
    growth = []
    with impatient.get(DOWNLOAD) as connection:
        reply = response(connection)
        wait_for(
            lambda: growth.append(impatient.memory() - before) or not active(impatient, "bulk")
        )
        with pytest.raises((ConnectionResetError, http.client.IncompleteRead)):
            reply.read()
    assert max(growth) < 16 * MIB


def test_a_body_that_stops_coming_is_408(impatient):
    with upload(impatient, 100, b'{"distri') as connection:
        reply = response(connection)
        assert (reply.status, b"VARIATE_RECEIVE_TIMEOUT" in reply.read()) == (408, True)
        assert is_cut(connection)


def test_a_head_that_never_comes_or_never_ends_is_cut_off(impatient):
    with impatient.connect() as silent, impatient.connect(b"GET / HTTP/1.1\r\nX: ") as dripping:

        def drip():
            try:
                dripping.send(b"x")
            except OSError:
                return True
            return False

        wait_for(drip, SOON)
        assert is_cut(silent)


def test_an_idle_connection_outlasts_the_receive_timeout(impatient):
    with impatient.get("/healthz") as kept:
        assert response(kept).read()
        with impatient.connect() as silent:
            assert is_cut(silent)
        kept.sendall(b"GET /healthz HTTP/1.1\r\nHost: test\r\n\r\n")
        assert response(kept).read() == b'{"status":"ok"}'


def test_an_idle_connection_is_closed_at_the_keep_alive_timeout(hasty):
    with hasty.get("/healthz") as kept:
        assert response(kept).read()
        assert kept.recv(MIB) == b""


def test_pipelined_requests_are_answered_in_order(idle):
    request = "GET /v1/sample/uniform?seed={}&n={} HTTP/1.1\r\nHost: test\r\n{}\r\n"
    sizes = [1, 20_000, 1, 1, 100_000, 1]
    requests = [request.format(seed, n, "") for seed, n in enumerate(sizes)]
    requests.append(request.format(len(sizes), 1, "Connection: close\r\n"))
    with idle.connect("".join(requests).encode()) as connection:
        received = b"".join(iter(lambda: connection.recv(MIB), b""))
    assert re.findall(rb"variate-seed: (\d)", received) == [b"%d" % seed for seed in range(7)]


@pytest.mark.parametrize(
    ("data", "status"),
    [(b"GET / HTTP/1.1\r\nX: " + b"x" * 66_000, 431), (b"hello\r\n\r\n", 400)],
    ids=["endless header", "not HTTP"],
)
def test_what_is_not_a_request_gets_a_problem(idle, data, status):
    with idle.connect(data) as connection:
        reply = response(connection)
        assert reply.status == status
        assert reply.getheader("content-type") == "application/problem+json"


def test_an_offer_of_http_2_is_declined_and_the_body_is_read(idle):
    offer = {"connection": "Upgrade, HTTP2-Settings", "upgrade": "h2c", "http2-settings": ""}
    request = {"distribution": "normal", "seed": 1}
    replies = [idle.client.post("/v1/sample", json=request, headers=h) for h in (offer, offer, {})]
    assert replies[0].json()["values"]
    assert replies[0].content == replies[1].content == replies[2].content


@pytest.mark.parametrize("format", FORMATS)
def test_a_reply_that_fails_midway_never_looks_complete(idle, format):
    with pytest.raises(httpx.RemoteProtocolError, match="without sending complete message body"):
        idle.client.get(f"/v1/sample/uniform?n=1e6&stream={faulty.FAIL}&format={format}")


def test_a_failure_before_the_reply_is_a_500_that_the_log_explains(idle):
    reply = idle.client.get(f"/v1/sample/uniform?stream={faulty.CRASH}")
    assert "secret" not in str(problem(reply, 500))
    wait_for(
        lambda: any(
            record.get("request_id") == reply.headers["x-request-id"]
            and "ZeroDivisionError" in record.get("exception", "")
            for record in idle.records()
        )
    )

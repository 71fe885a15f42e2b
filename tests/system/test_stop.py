"""A signal to stop."""

import errno
import http.client
import signal
import socket

import numpy as np
import pytest

import variate
from tests.service.process import PATIENCE, Server, wait_for
from tests.service.replies import response


def refuses_connections(server):
    with socket.socket() as probe:
        probe.settimeout(PATIENCE)
        return probe.connect_ex(("127.0.0.1", server.port)) == errno.ECONNREFUSED


def test_sigterm_fails_readiness_and_serves_on_through_the_delay():
    with Server(drain_delay=1000) as server:
        server.process.send_signal(signal.SIGTERM)
        wait_for(lambda: server.client.get("/readyz").status_code == 503)
        assert server.client.get("/v1/sample/uniform").status_code == 200
        server.process.kill()


@pytest.mark.parametrize("workers", [1, 2])
def test_sigterm_closes_the_port_lets_requests_finish_and_exits(workers):
    n = 3_000_000
    with Server(workers=workers, drain_timeout=1000) as server:
        wait_for(lambda: server.log().count("Ready") == workers)
        with server.get(f"/v1/sample/uniform?n={n}&seed=1&format=raw") as connection:
            download = response(connection)
            server.process.send_signal(signal.SIGTERM)
            wait_for(lambda: refuses_connections(server))
            values = np.frombuffer(download.read(), "<f8")
        assert np.array_equal(values, variate.sample("uniform", n, seed=1))
        assert server.process.wait(PATIENCE) == 0
        assert any(record.get("bytes") == 8 * n for record in server.records())


def test_past_the_drain_a_download_is_cut_and_a_request_not_begun_is_503():
    download = "/v1/sample/uniform?n=1e8&format=raw"
    with Server(drain_timeout=1, max_concurrency=1, queue_timeout=1000) as server:
        with server.get(download) as first:
            begun = response(first)
            with server.get(download) as second:
                wait_for(lambda: server.metric('variate_queued_requests{lane="bulk"}'))
                server.process.send_signal(signal.SIGINT)
                waiting = response(second)
                assert (waiting.status, waiting.getheader("retry-after")) == (503, "1")
            with pytest.raises((ConnectionResetError, http.client.IncompleteRead)):
                begun.read()
        assert server.process.wait(PATIENCE) == 0
        assert "Traceback" not in server.log()

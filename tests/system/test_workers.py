"""Several worker processes behind one port."""

import contextlib

import psutil

from tests.service.process import Server, wait_for

ANSWERED = 'variate_requests_total{route="/v1/sample/{name}",status="200"}'
DOWNLOADING = 'variate_active_requests{lane="bulk"}'
NEW_CONNECTION = {"connection": "close"}


def workers(server):
    children = psutil.Process(server.process.pid).children()
    return [child for child in children if "spawn_main" in " ".join(child.cmdline())]


@contextlib.contextmanager
def stopped(worker):
    """Leaves every new connection to the other worker."""
    worker.suspend()
    try:
        wait_for(lambda: worker.status() == psutil.STATUS_STOPPED)
        yield
    finally:
        worker.resume()


def test_metrics_add_up_over_workers_and_outlive_one():
    with Server(workers=2) as server:
        wait_for(lambda: server.log().count("Ready") == 2)
        server.client.headers.update(NEW_CONNECTION)
        server.client.get("/healthz")
        first, second = workers(server)
        replies = []
        for other, count in ((first, 3), (second, 4)):
            with stopped(other):
                replies += [
                    server.client.get("/v1/sample/normal?n=10&seed=1") for _ in range(count)
                ]
        assert len({reply.headers["x-request-id"].split("-")[0] for reply in replies}) == 2
        assert len({reply.content for reply in replies}) == 1
        # A worker counts a request after its reply, and must not be stopped in between.
        wait_for(lambda: server.metric(ANSWERED) == 7)
        for other in (first, second):
            with stopped(other):
                assert server.metric(ANSWERED) == 7
                assert server.metric('variate_values_total{distribution="normal"}') == 70

        with stopped(second), server.get("/v1/sample/uniform?n=1e8&format=raw"):
            wait_for(lambda: server.metric(DOWNLOADING) == 1)
            first.kill()
        wait_for(lambda: server.log().count("Ready") == 3)
        assert (server.metric(DOWNLOADING), server.metric(ANSWERED)) == (0, 7)

        survivors = workers(server)
        server.process.terminate()
        assert server.process.wait(30) == 0
        assert not any(worker.is_running() for worker in survivors)

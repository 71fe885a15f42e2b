"""Several worker processes behind one port."""

import contextlib
import sys

import psutil
import pytest

from tests.service.process import PATIENCE, Server, wait_for
from variate_service.server.supervisor import MOST_FAILED_STARTS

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


@pytest.fixture
def crashing(tmp_path):
    """A service whose workers end as they start, after the given seconds."""

    def start(seconds):
        script = tmp_path / "crashing.py"
        script.write_text(
            "import sys, time\n"
            "if __name__ != '__main__':\n"
            f"    print('starting', flush=True); time.sleep({seconds}); sys.exit(7)\n"
            "from variate_service.cli import main\n"
            "sys.exit(main())\n"
        )
        return contextlib.closing(Server(command=(sys.executable, script), workers=2))

    return start


def test_workers_that_crash_as_they_start_stop_the_service(crashing):
    with crashing(0) as server:
        assert server.process.wait(PATIENCE) == 1
        assert "Workers fail as they start" in server.log()
        assert server.log().count("starting") <= 2 * MOST_FAILED_STARTS


def test_sigterm_is_obeyed_while_workers_are_failing(crashing):
    with crashing(3) as server:
        wait_for(lambda: "is replaced" in server.log())
        server.process.terminate()
        assert server.process.wait(30) == 0

"""What the server package needs of uvicorn's internals, and the protocol as a client sees it.

If the first tests fail after an upgrade, read uvicorn's changes beside variate_service/server.
"""

import inspect
import re
import socket
import time

import pytest
from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol, RequestResponseCycle
from uvicorn.supervisors.multiprocess import Multiprocess, Process

import variate
from tests.service.replies import response
from variate_service.server.connection import MAX_HEAD_BYTES, Connection
from variate_service.server.supervisor import Supervisor

OVERRIDDEN = {
    Connection: "connection_made connection_lost data_received on_message_begin on_body "
    "on_headers_complete on_message_complete on_response_complete resume_writing "
    "_start_asgi_task _should_upgrade",
    Supervisor: "__init__ keep_subprocess_alive join_all",
}
ATTRIBUTES = {
    HttpToolsProtocol: "cycle flow headers loop parser pipeline scope server_state "
    "timeout_keep_alive transport url",
    RequestResponseCycle: "chunked_encoding disconnected expected_content_length message_event "
    "more_body response_complete response_started scope transport waiting_for_100_continue",
    Multiprocess: "config processes should_exit sockets",
}


@pytest.mark.parametrize("ours", OVERRIDDEN)
def test_we_override_these_methods_and_no_others(ours):
    [theirs] = ours.__bases__
    shared = [n for n, f in vars(ours).items() if inspect.isfunction(f) and hasattr(theirs, n)]
    assert sorted(shared) == sorted(OVERRIDDEN[ours].split())
    for name in shared:
        takes = [list(inspect.signature(getattr(cls, name)).parameters) for cls in (ours, theirs)]
        assert takes[0] == takes[1], name


@pytest.mark.parametrize("theirs", ATTRIBUTES)
def test_uvicorn_still_sets_the_attributes_that_we_use(theirs):
    assigned = re.findall(r"self\.(\w+)(?:: [^=\n]+)? = ", inspect.getsource(theirs))
    assert not set(ATTRIBUTES[theirs].split()) - set(assigned)


def test_a_worker_can_still_be_asked_whether_it_is_ready():
    assert list(inspect.signature(Process.is_ready).parameters) == ["self", "timeout"]


def everything(connection):
    return b"".join(iter(lambda: connection.recv(2**20), b""))


@pytest.mark.parametrize("keep_alive", [b"", b"Connection: keep-alive\r\n"])
def test_http_1_0_gets_a_stream_without_chunks(server, keep_alive):
    target = "/v1/sample/normal.csv?n=1e5&seed=1"
    with server.connect(b"GET %b HTTP/1.0\r\n%b\r\n" % (target.encode(), keep_alive)) as connection:
        head, _, body = everything(connection).partition(b"\r\n\r\n")
    assert b"transfer-encoding" not in head.lower()
    assert body == server.client.get(target).content


@pytest.mark.parametrize(
    ("bad", "status"),
    [(b"not http\r\n\r\n", 400), (b"GET /" + b"x" * 70_000, 431)],
    ids=["not HTTP", "too long"],
)
def test_a_bad_request_in_a_pipeline_is_answered_after_the_download(server, bad, status):
    good = b"GET /v1/sample/uniform.raw?n=1e6&seed=1 HTTP/1.1\r\nHost: test\r\n\r\n"
    with server.connect(good) as connection:
        received = connection.recv(1)
        connection.sendall(bad)
        body = (received + everything(connection)).partition(b"\r\n\r\n")[2]
    assert body[: 8 * 10**6] == variate.sample("uniform", 10**6, seed=1).tobytes()
    assert body[8 * 10**6 :].startswith(b"HTTP/1.1 %d " % status)


def test_the_connections_own_errors_have_a_request_id(server):
    with server.connect(b"hello\r\n\r\n") as connection:
        assert response(connection).getheader("x-request-id")
    broken = (
        b"POST /v1/sample HTTP/1.1\r\nX-Request-ID: mine\r\nTransfer-Encoding: chunked\r\n\r\nz"
    )
    with server.connect(broken) as connection:
        reply = response(connection)
        assert (reply.status, reply.getheader("x-request-id")) == (400, "mine")


@pytest.mark.parametrize("cut", [None, 100, MAX_HEAD_BYTES - 1])
@pytest.mark.parametrize(("over", "status"), [(0, 200), (1, 431)])
def test_the_limit_on_a_head_is_the_same_however_it_arrives(server, cut, over, status):
    body = b'{"distribution": "uniform"}'.ljust(5000)
    start = b"POST /v1/sample HTTP/1.1\r\nContent-Length: %d\r\nPadding: " % len(body)
    data = start.ljust(MAX_HEAD_BYTES + over - 4, b"x") + b"\r\n\r\n" + body
    with server.connect() as connection:
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        connection.sendall(data[:cut])
        if cut:
            time.sleep(0.05)
            connection.sendall(data[cut:])
        assert response(connection).status == status


def test_a_long_head_counts_alone_when_another_request_shares_its_packet(server):
    head = b"GET /healthz HTTP/1.1\r\nPadding: " + b"x" * 40_000
    with server.connect(head + b"\r\n\r\n" + head) as connection:
        time.sleep(0.05)
        connection.sendall(b"\r\nConnection: close\r\n\r\n")
        assert everything(connection).count(b"HTTP/1.1 200 ") == 2

"""Retries, resumed downloads and several servers."""

import time
import traceback
from email.utils import formatdate

import httpx
import pytest
from numpy.testing import assert_array_equal

import variate
from tests.clients.wire import KEY, Cut, Wire
from tests.service.process import free_port
from variate_client import (
    Client,
    ServerError,
    ServiceBusy,
    Unauthorized,
    UnexpectedReply,
    Unreachable,
)
from variate_client.replicas import LONGEST_RETRY_AFTER

PAIRS = {"name": "normal", "mean": [0, 10]}


def busy(retry_after):
    return httpx.Response(503, headers={"retry-after": retry_after}, json={"detail": "Busy."})


@pytest.fixture
def slicer(url, wire):
    with Client(url, api_key=KEY, transport=wire, slice_bytes=1600, parallel=1, retries=2) as made:
        yield made


def test_every_try_of_an_unseeded_draw_has_the_same_seed(client, wire):
    wire.faults = [httpx.ConnectError("refused"), Cut(9), httpx.Response(502, text="<html>")]
    sample = client.sample("normal", 10)
    assert [body["seed"] for body in wire.bodies] == 4 * [sample.recipe["seed"]]
    assert_array_equal(sample, variate.sample("normal", 10, seed=sample.recipe["seed"]))


@pytest.mark.parametrize("quietly", [False, True])
def test_a_broken_download_resumes_at_its_first_missing_row(slicer, wire, quietly):
    wire.faults = [None, Cut(16 * 30 + 1, quietly=quietly)]
    seen = []
    sample = slicer.sample(PAIRS, 250, seed=1, offset=5, progress=lambda done, _: seen.append(done))
    assert_array_equal(sample, variate.sample(PAIRS, 250, seed=1, offset=5))
    assert wire.slices() == [(5, 100), (74, 31), (105, 100), (205, 50)]
    assert seen == list(range(1, 70)) + [done for done in seen if done > 69]
    assert seen[-1] == 250


def test_breaks_that_bring_rows_do_not_use_up_the_retries(slicer, wire):
    wire.faults = [None, *(Cut(16 * left) for left in range(90, 0, -10))]
    assert_array_equal(slicer.sample(PAIRS, 250, seed=1), variate.sample(PAIRS, 250, seed=1))


def test_breaks_that_bring_nothing_do(slicer, wire):
    wire.faults = [None, Cut(1599), Cut(1600), Cut(1650)]
    with pytest.raises(Unreachable, match="closed the connection"):
        slicer.sample(PAIRS, 250, seed=1)
    assert wire.slices() == 3 * [(0, 100)]


@pytest.mark.parametrize("header", [lambda: "1", lambda: formatdate(time.time() + 2, usegmt=True)])
def test_retry_after_is_waited_out(client, wire, header):
    started = time.monotonic()
    wire.faults = [busy(header())]
    client.sample("normal")
    assert time.monotonic() - started >= 1


def test_a_wait_that_is_too_long_is_left_to_the_caller(client, wire):
    wire.faults = [busy(f"{LONGEST_RETRY_AFTER + 1:.0f}")]
    with pytest.raises(ServiceBusy, match="Busy") as caught:
        client.sample("normal")
    assert caught.value.retry_after == LONGEST_RETRY_AFTER + 1


def test_another_server_is_asked_while_a_busy_one_rests(url, strict_server, wire):
    wire.faults = [busy(f"{LONGEST_RETRY_AFTER:.0f}")]
    with Client([url, strict_server.url], api_key=KEY, transport=wire) as client:
        client.sample("normal")
        client.sample("normal")
    assert wire.urls == [f"{url}/v1/sample", *2 * [f"{strict_server.url}/v1/sample"]]


def test_a_service_that_stays_busy_is_reported(slicer, wire):
    wire.faults = [busy("0") for _ in range(3)]
    with pytest.raises(ServiceBusy):
        slicer.sample("normal")
    assert len(wire.bodies) == 3


def test_a_failure_of_the_service_is_not_retried(client, wire):
    wire.faults = [httpx.Response(500, text="oops")]
    with pytest.raises(ServerError, match="500 Internal Server Error"):
        client.sample("normal")


def test_no_server_at_all_is_unreachable_and_the_message_holds_no_password():
    address = f"127.0.0.1:{free_port()}"
    with Client(f"http://me:secret@{address}") as client, pytest.raises(Unreachable) as caught:
        client.distributions()
    assert f"http://{address}" in str(caught.value)


@pytest.mark.parametrize("n", [1, 10**7])
@pytest.mark.parametrize("page", ["<html>Sign in to this network</html>", '{"hello": "world"}'])
def test_a_reply_from_something_else_is_not_taken_for_values(client, wire, page, n):
    wire.faults = [httpx.Response(200, text=page)]
    with pytest.raises(UnexpectedReply):
        client.sample("normal", n)


@pytest.mark.parametrize(
    "url",
    ["me:secret@host", "ftp://me:secret@host", "http://me:secret@", "http://me:secret/@host"],
)
def test_a_bad_url_is_quoted_without_its_password(url):
    with pytest.raises(ValueError, match="url must start with") as caught:
        Client(url)
    assert "secret" not in "".join(traceback.format_exception(caught.value, limit=0))


def redirecting(targets):
    """A transport that sends the paths of the keys on to their values, and notes who got a key."""

    class Gateway(Wire):
        keyed = set()

        async def handle_async_request(self, request):
            if "x-api-key" in request.headers:
                self.keyed.add(request.url.port)
            for old, new in targets.items():
                if str(request.url).startswith(old):
                    location = str(request.url).replace(old, new)
                    return httpx.Response(307, headers={"location": location})
            return await super().handle_async_request(request)

    return Gateway()


def test_a_redirected_draw_that_must_stay_with_one_server(url, strict_server):
    old, chi = f"{strict_server.url}/old", {"name": "scipy.chi", "df": 3}
    settings = {"transport": redirecting({old: url}), "follow_redirects": True, "slice_bytes": 800}
    with Client(old, api_key=KEY, **settings) as client:
        assert_array_equal(client.sample(chi, 500, seed=1), variate.sample(chi, 500, seed=1))


@pytest.mark.parametrize("key", [{"api_key": KEY}, {"headers": {"X-API-Key": KEY}}])
def test_the_key_does_not_follow_a_redirect_to_another_origin(url, key):
    port = free_port()
    gateway = redirecting({f"http://127.0.0.1:{port}": url})
    client = Client(f"http://127.0.0.1:{port}", transport=gateway, follow_redirects=True, **key)
    with client, pytest.raises(Unauthorized):
        client.sample("normal")
    assert gateway.keyed == {port}


@pytest.mark.parametrize("missing", [1, 8, 30])
def test_a_broken_download_of_text_is_fetched_again(slicer, wire, missing):
    wire.faults = [None, None, Cut(missing, quietly=True)]  # A refused npy, then the recipe.
    labels = {"name": "categorical", "values": ["a", "bc"]}
    assert_array_equal(slicer.sample(labels, 80, seed=1), variate.sample(labels, 80, seed=1))
    assert wire.slices()[1:] == [(0, 50), (0, 50), (50, 30)]

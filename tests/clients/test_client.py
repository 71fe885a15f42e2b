"""What a caller sees of the Python client."""

import asyncio
import gc
import pickle
import threading
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction

import httpx
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

import variate
from tests.clients.wire import KEY, Wire
from variate_client import (
    AsyncClient,
    Client,
    InvalidRequest,
    NotFound,
    RequestWarning,
    Unauthorized,
)

GAMMA = {"name": "gamma", "shape": 2, "scale": 3}


def test_a_small_draw_is_one_binary_request_that_its_recipe_repeats(client, wire):
    sample = client.sample(GAMMA, 1e3)
    assert [body["format"] for body in wire.bodies] == ["npy"]
    assert sample.flags.writeable
    assert sample.next_offset == 1000
    assert_array_equal(sample, variate.sample(GAMMA, 1000, seed=sample.recipe["seed"]))
    assert_array_equal(client.sample(**sample.recipe), sample)
    assert client.sample(GAMMA).recipe["seed"] != sample.recipe["seed"]


def test_the_engines_own_distributions_are_sent_as_objects(client):
    gamma = variate.Gamma(shape=2, method="rejection")
    for given in gamma, {"name": "truncated", "of": variate.Normal(sd=2), "min": 1}:
        assert_array_equal(client.sample(given, 5, seed=1), variate.sample(given, 5, seed=1))


def test_what_is_made_from_a_sample_has_no_recipe(client):
    sample = client.sample(GAMMA, 10)
    assert type(sample.mean()) is np.float64
    for derived in (sample * 2, sample[:3], sample.reshape(2, 5), np.sort(sample)):
        assert not hasattr(derived, "recipe")
        assert_array_equal(pickle.loads(pickle.dumps(derived)), derived)
    assert pickle.loads(pickle.dumps(sample)).recipe == sample.recipe


def test_parameters_may_be_numpy_values(client):
    law = {"name": "normal", "mean": np.arange(3), "sd": np.float32(2)}
    expected = variate.sample({"name": "normal", "mean": [0, 1, 2], "sd": 2}, 4, seed=2**64 - 1)
    assert_array_equal(client.sample(law, np.int64(4), seed=np.uint64(2**64 - 1)), expected)


@pytest.mark.parametrize(
    ("name", "field", "given", "plain"),
    [
        ("empirical", "data", pd.Series([1.5, None, 3]), [1.5, 3]),
        ("empirical", "data", pd.Series([1, None, 3], dtype="Int64"), [1, 3]),
        ("categorical", "values", {"a": 1, "b": 2}.keys(), ["a", "b"]),
        ("categorical", "values", pd.Index(["a", "b"]), ["a", "b"]),
        ("categorical", "values", iter("ab"), ["a", "b"]),
        ("normal", "mean", [Decimal("0.1"), Fraction(1, 4)], [0.1, 0.25]),
        ("normal", "quantiles", {np.float32(0.25): 1, 0.9: 3}, {0.25: 1, 0.9: 3}),
    ],
)
def test_parameters_may_be_what_a_caller_has_at_hand(client, name, field, given, plain):
    expected = variate.sample({"name": name, field: plain}, 9, seed=1)
    assert_array_equal(client.sample({"name": name, field: given}, 9, seed=1), expected)


def test_a_covariance_may_be_a_data_frame(client):
    law, cov = {"name": "multivariate_normal", "mean": [0, 0]}, [[2, 1], [1, 3]]
    sample = client.sample(law | {"cov": pd.DataFrame(cov, ["a", "b"], ["a", "b"])})
    assert sample.recipe["distribution"]["cov"] == cov


@pytest.mark.parametrize("dtype", [np.float32, np.dtype("float32"), float])
def test_a_dtype_may_be_numpys(client, dtype):
    assert client.sample("normal", dtype=dtype).dtype == dtype


def test_a_summary_is_of_the_draws_of_its_recipe(client):
    summary = client.summary(GAMMA, 1000, bins=np.arange(0, 99, 7), quantiles=[0.5])
    values = client.sample(**summary["recipe"])
    assert (summary["min"], summary["max"]) == (values.min(), values.max())
    assert summary["histogram"]["counts"] == np.histogram(values, np.arange(0, 99, 7))[0].tolist()


def test_describe(client):
    theory = client.describe("exponential", quantiles=[0.5])
    assert theory["quantiles"] == {"0.5": pytest.approx(np.log(2))}


def test_the_catalogue(client):
    assert client.generators()[0]["name"] == "philox"
    assert client.distribution("Gaussian") in client.distributions()
    with pytest.raises(NotFound, match="did you mean 'gamma'"):
        client.distribution("gama")


def test_a_refusal_has_the_servers_message_and_is_not_retried(client, wire):
    with pytest.raises(InvalidRequest, match="shape must be greater than 0, got -1") as caught:
        client.sample({"name": "gamma", "shape": -1}, 10)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.status, error.errors[0].pointer) == (422, "/distribution/shape")
    assert error.request_id
    assert len(wire.bodies) == 1


@pytest.mark.parametrize(
    "fields",
    [
        *({"n": n} for n in (-1, 2.5, True, "many", float("inf"), float("nan"), None)),
        {"offset": -1},
        {"offset": 2**63 - 1, "n": 10**7},
        {"format": "csv"},
        {"sead": 1},
    ],
)
def test_a_bad_field_is_named(client, fields):
    with pytest.raises(InvalidRequest) as caught:
        client.sample("normal", **fields)
    assert caught.value.concerns(next(iter(fields)))


@pytest.mark.parametrize(
    "settings", [{"url": "localhost:8000"}, {"url": []}, {"parallel": 0}, {"retries": -1}]
)
def test_a_bad_setting_is_named(settings):
    with pytest.raises(ValueError, match=next(iter(settings))):
        Client(**settings)


def test_a_key_may_end_in_a_line_break_and_is_never_echoed(url):
    with Client(url, api_key=f"{KEY}\n") as client:
        assert len(client.sample("normal")) == 1
    with pytest.raises(ValueError, match=r"^api_key must be printable ASCII$"):
        Client(url, api_key="two\nlines")


def test_a_wrong_key(url):
    with Client(url, api_key="wrong") as client, pytest.raises(Unauthorized, match="not valid"):
        client.sample("normal")


def test_progress_comes_on_the_callers_thread_and_can_stop_the_draw(client, wire):
    def progress(done, n):
        assert threading.current_thread() is caller
        raise KeyboardInterrupt

    caller = threading.current_thread()
    with pytest.raises(KeyboardInterrupt):
        client.sample("normal", 10**7, progress=progress)
    assert len(wire.bodies) < 1000  # The whole draw takes over 2,000.
    assert len(client.sample("normal", 3)) == 3


def test_threads_share_a_client(client):
    with ThreadPoolExecutor(4) as pool:
        samples = list(pool.map(lambda seed: client.sample(GAMMA, 50, seed=seed), range(8)))
    assert_array_equal(samples, [variate.sample(GAMMA, 50, seed=seed) for seed in range(8)])


def test_a_closed_client_leaves_no_thread(url):
    before = set(threading.enumerate())
    with Client(url, api_key=KEY) as client:
        client.sample("normal")
    assert set(threading.enumerate()) <= before
    with pytest.raises(RuntimeError, match="closed"):
        client.sample("normal")


def test_the_async_client_and_the_blocking_one_inside_its_loop(url, client):
    async def main():
        async with AsyncClient(url, api_key=KEY) as api:
            whole, short = await asyncio.gather(*(api.sample(GAMMA, n, seed=3) for n in (9000, 5)))
            chunks = [chunk async for chunk in api.chunks(GAMMA, 9000, rows=4000, seed=3)]
        return whole, short, np.concatenate(chunks), client.sample(GAMMA, 9000, seed=3)

    expected = variate.sample(GAMMA, 9000, seed=3)
    for sample, n in zip(asyncio.run(main()), (9000, 5, 9000, 9000), strict=True):
        assert_array_equal(sample, expected[:n])


def test_collecting_an_open_client_does_not_wait_for_its_thread(url):
    """The collector may run while a lock is held that the thread needs in order to end."""
    lock, closed = threading.Lock(), threading.Event()

    class NeedsTheLock(Wire):
        async def aclose(self):
            with lock:
                await super().aclose()
            closed.set()

    held = [Client(url, api_key=KEY, transport=NeedsTheLock())]
    held[0].sample("normal")
    collector = threading.Thread(target=lambda: (held.clear(), gc.collect()), daemon=True)
    with lock:
        collector.start()
        collector.join(20)
        assert not collector.is_alive()
    assert closed.wait(20)


@pytest.mark.parametrize(
    ("timeout", "connect", "read"),
    [
        (5, 5, 5),
        (60, 10, 60),
        (None, 10, None),
        (httpx.Timeout(40, read=50), 40, 50),
        ((3, 9), 3, 9),
    ],
)
def test_a_timeout_may_take_any_form_that_httpx_knows(url, timeout, connect, read):
    seen = []

    async def note(request):
        seen.append(request.extensions["timeout"])

    with Client(url, api_key=KEY, timeout=timeout, event_hooks={"request": [note]}) as client:
        client.generators()
    assert [(one["connect"], one["read"]) for one in seen] == [(connect, read)]


def test_a_pickled_client_keeps_its_settings(url):
    with Client([url], api_key=KEY) as first, pickle.loads(pickle.dumps(first)) as second:
        assert_array_equal(second.sample(GAMMA, 5, seed=1), variate.sample(GAMMA, 5, seed=1))

    async def main():
        async with AsyncClient(url, api_key=KEY) as one, pickle.loads(pickle.dumps(one)) as other:
            return await other.sample(GAMMA, 5, seed=1)

    assert_array_equal(asyncio.run(main()), variate.sample(GAMMA, 5, seed=1))


@pytest.mark.parametrize(
    "call",
    [
        lambda client: client.sample("normal", 3, seed="undefined"),
        lambda client: client.sample("normal", 12_000, seed="undefined"),
        lambda client: list(client.chunks("normal", 9, rows=3, seed="undefined")),
        lambda client: client.summary("normal", 9, seed="undefined"),
    ],
)
def test_a_warning_is_given_once_at_the_callers_line(client, call):
    with pytest.warns(RequestWarning) as caught:
        call(client)
    expected = variate.Plan.of({"distribution": "normal", "seed": "undefined"}).warnings
    assert [(str(one.message), one.filename) for one in caught] == [(*expected, __file__)]


def test_numbers_frames_and_csv_files_are_fitted(client, tmp_path):
    file = tmp_path / "waits.csv"
    file.write_bytes("lieu;durée\na;1,5\nb;\nc;2,5\nd;8\n".encode("cp1252"))
    waits = [1.5, np.nan, 2.5, 8]
    for data, column in [
        (np.array(waits), None),
        (pd.Series(waits), None),
        (pd.DataFrame({"id": range(4), "wait": waits}), "wait"),
        (file, "durée"),
        (str(file), "durée"),
        (file.read_bytes(), None),
    ]:
        reply = client.fit(data, ["normal", "exponential"], column=column)
        assert (reply["count"], reply["missing"]) == (3, 1)
        # The maximum-likelihood fit of either has the mean of the data.
        means = [client.describe(fit["distribution"])["mean"] for fit in reply["fits"]]
        assert means == pytest.approx([4, 4])

"""However a draw is cut up, it equals the draw made whole."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import variate
from tests.clients.wire import KEY, MAX_VALUES
from variate_client import Client, InvalidRequest

WIDE_INTEGERS = {"name": "integer", "min": 2**62, "max": 2**63 - 1}
REQUESTS = {
    "plain": {"distribution": "normal"},
    "text seed": {"distribution": "normal", "seed": "pilot", "stream": "costs"},
    "far offset": {"distribution": "normal", "seed": 2**64 - 1, "offset": 2**62},
    "rows": {"distribution": {"name": "normal", "mean": [0, 1, 2]}, "dtype": "float32"},
    "long recipe": {"distribution": {"name": "normal", "mean": 0, "sd": [1 / 3] * 120}, "n": 90},
    "64-bit integers": {"distribution": WIDE_INTEGERS},
}


def whole(request):
    plan = variate.Plan.of(request)
    return plan.values(), plan.recipe


@pytest.mark.parametrize("n", [0, 3, 2 * MAX_VALUES + 1])
@pytest.mark.parametrize("case", REQUESTS)
def test_a_sample_equals_one_request(client, case, n):
    request = {"seed": 7, **REQUESTS[case]}
    request["n"] = min(n, request.get("n", n))
    sample, (values, recipe) = client.sample(**request), whole(request)
    assert_array_equal(np.asarray(sample), values, strict=True)
    assert sample.recipe == recipe


@pytest.mark.parametrize("case", REQUESTS)
def test_chunks_join_into_the_sample_and_each_has_its_own_recipe(client, case):
    request = {"seed": 7, **REQUESTS[case], "n": 25}
    chunks = list(client.chunks(**request, rows=10))
    assert [len(chunk) for chunk in chunks] == [10, 10, 5]
    assert_array_equal(np.concatenate(chunks), whole(request)[0])
    assert_array_equal(client.sample(**chunks[1].recipe), chunks[1])


def test_chunks_are_fetched_as_they_are_needed(client, wire):
    assert len(next(client.chunks("normal", 1e15, rows=10))) == 10
    assert wire.slices() == [(0, 10)]


def test_slices_are_shared_among_the_servers(url, strict_server, wire):
    urls, seen = [url, strict_server.url], []
    with Client(urls, api_key=KEY, transport=wire, slice_bytes=800) as client:
        sample = client.sample("normal", 1000, progress=lambda *step: seen.append(step))
    assert_array_equal(sample, variate.sample("normal", 1000, seed=sample.recipe["seed"]))
    assert sorted(wire.slices()) == [(offset, 100) for offset in range(0, 1000, 100)]
    assert [wire.urls[1:].count(f"{base}/v1/sample") for base in urls] == [5, 5]
    assert seen == sorted(set(seen))
    assert seen[-1] == (1000, 1000)


def test_a_row_past_the_limit_is_refused_in_the_servers_words(client):
    with pytest.raises(InvalidRequest, match="VARIATE_MAX_VALUES"):
        client.sample({"name": "normal", "mean": [0] * (MAX_VALUES + 1)}, 4)

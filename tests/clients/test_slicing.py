"""However a draw is cut up, it equals the draw made whole."""

import numpy as np
import pandas as pd
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_array_equal

import variate
from tests.clients.wire import KEY, MAX_REPLAY, MAX_VALUES, Cut
from variate_client import Client, InvalidRequest
from variate_client.arrow import texts

# The case "sequential text" is meant.
pytestmark = pytest.mark.filterwarnings("ignore:generator mt19937 only chooses")

WIDE_INTEGERS = {"name": "integer", "min": 2**62, "max": 2**63 - 1}
TEXT = {"name": "categorical", "values": ["1", "é\0", "=A1", ""], "weights": [1, 2, 3, 4]}
NUMBERS = {"name": "joint", "columns": {"coût €": "normal", "id": WIDE_INTEGERS}}
TABLE = {"name": "joint", "columns": {**NUMBERS["columns"], "kind": TEXT}}
ORDERS = 'day = date("2026-01-01", row)\nprices = repeat(normal(20, 5), 2)'
REQUESTS = {
    "plain": {"distribution": "normal"},
    "text seed": {"distribution": "normal", "seed": "pilot", "stream": "costs"},
    "far offset": {"distribution": "normal", "seed": 2**64 - 1, "offset": 2**62},
    "rows": {"distribution": {"name": "normal", "mean": [0, 1, 2]}, "dtype": "float32"},
    "long recipe": {"distribution": {"name": "normal", "mean": 0, "sd": [1 / 3] * 120}, "n": 90},
    "64-bit integers": {"distribution": WIDE_INTEGERS},
    "named columns": {"distribution": NUMBERS},
    "text": {"distribution": TEXT},
    "text beside numbers": {"distribution": TABLE},
    "latin hypercube": {"distribution": "normal", "design": "Latin Hypercube", "offset": 4},
    "part of a hypercube": {"distribution": "normal", "design": "latin_hypercube", "total": 10**6},
    "sobol": {"distribution": {"name": "normal", "sd": [1, 2]}, "design": "sobol"},
    "antithetic": {"distribution": "normal", "design": "antithetic", "offset": 1},
    "philox by name": {"distribution": "normal", "generator": "PHILOX"},
    "ars by name": {"distribution": "normal", "generator": "ARS", "offset": 2**60},
    "formula": {"distribution": "round(normal(0, 1) * row, 2)", "offset": 3},
    "constant": {"distribution": 2.5},
    "texts in rows": {"distribution": 'repeat(["a", "bc"][bernoulli(0.5)], 2)'},
    "model": {"distribution": {"name": "model", "variables": ORDERS}, "decimals": 1},
    "jumps": {"distribution": "normal", "generator": "mrg32k3a", "stream": 2, "offset": 10**9},
    "replays": {"distribution": "normal", "generator": "mcg16807_shuffled", "offset": 9},
    "sequential text": {"distribution": TABLE, "generator": "mt19937"},
}


def whole(request):
    plan = variate.Plan.of(request)
    return plan.values(), plan.recipe


@pytest.mark.parametrize("n", [0, 3, 2 * MAX_VALUES + 1])
@pytest.mark.filterwarnings("ignore:generator mt19937 only chooses")
@pytest.mark.parametrize("case", REQUESTS)
def test_a_sample_equals_one_request(client, case, n):
    request = {"seed": 7, **REQUESTS[case]}
    request["n"] = min(n, request.get("n", n))
    sample, (values, recipe) = client.sample(**request), whole(request)
    assert_array_equal(np.asarray(sample), values, strict=True)
    assert sample.recipe == recipe


@pytest.mark.filterwarnings("ignore:generator mt19937 only chooses")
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


@pytest.mark.parametrize("generator", ["mcg16807_shuffled", "pcg64"])
def test_a_sequential_draw_carries_on_from_its_state(client, wire, generator):
    n = 2 * MAX_REPLAY
    wire.faults = [None, None, None, Cut(50)]
    first = client.sample("normal", n, generator=generator, offset=3, return_state=True)
    rest = client.sample("normal", n, generator=generator, state=first.state, offset=2)
    seed = first.recipe["seed"]
    expected = variate.sample("normal", 2 * n + 5, generator=generator, seed=seed)
    assert_array_equal(first, expected[3 : n + 3])
    assert_array_equal(rest, expected[n + 5 :])
    assert_array_equal(client.sample(**rest.recipe), rest)
    assert rest.state is None


def test_no_draws_leave_the_state_at_the_offset(client):
    state = client.sample("normal", 0, generator="pcg64", seed=1, offset=4, return_state=True).state
    expected = variate.sample("normal", 3, generator="pcg64", seed=1, offset=4)
    assert_array_equal(client.sample("normal", 3, generator="pcg64", state=state), expected)


@pytest.mark.parametrize("frame", [pd.DataFrame, pl.DataFrame])
@pytest.mark.parametrize("law", [NUMBERS, TABLE])
def test_named_columns_make_a_data_frame(client, frame, law):
    table, expected = frame(client.sample(law, 20, seed=1)), variate.sample(law, 20, seed=1)
    assert list(table.columns) == list(law["columns"])
    assert [str(dtype).lower() for dtype in table.dtypes][:2] == ["float64", "int64"]
    assert "object" not in str(list(table.dtypes)).lower()
    for name in law["columns"]:
        assert table[name].to_list() == expected[name].tolist()


def test_a_law_that_is_not_portable_comes_from_one_server(url, strict_server, wire):
    law = {"name": "scipy.chi", "df": 3}
    with Client([url, strict_server.url], api_key=KEY, transport=wire, slice_bytes=800) as client:
        assert_array_equal(client.sample(law, 500, seed=1), variate.sample(law, 500, seed=1))
    assert wire.urls == 6 * [f"{url}/v1/sample"]


@given(st.lists(st.text(max_size=120) | st.text("a\0", max_size=18), min_size=1), st.data())
def test_a_column_of_any_texts_is_decoded(labels, data):
    column = data.draw(st.lists(st.sampled_from(labels), min_size=1))
    assert decoded(column) == column


def test_more_texts_than_the_decoder_has_slots():
    column = [f"customer {number % 100_000}" for number in range(200_000)]
    assert decoded(column) == column


def decoded(column):
    encoded = [text.encode() for text in column]
    offsets = np.cumsum([0, *map(len, encoded)], dtype=np.int32)
    return texts(offsets, np.frombuffer(b"".join(encoded), np.uint8)).tolist()

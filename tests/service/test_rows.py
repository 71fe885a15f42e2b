"""Rows of several values, named columns and text, in every format."""

import io
import json

import numpy as np
import pyarrow as pa
import pytest

import variate
from tests.service.replies import csv_rows, numbers, problem
from variate_service.formats import FORMATS

LISTED = {"name": "normal", "mean": [0, 10, 20]}
LABELS = ["plain", 'a "quote", and\na line', "\u00e9t\u00e9 ],[ %b \U0001f3b2\x00\x1b[0m", "=1+1"]
AS_CELLS = {"=1+1": "'=1+1"}
TEXT = {"name": "categorical", "weights": [1] * 4, "values": LABELS}
NUMERIC = {"cost": "normal", "co\u00fbt, %s": {"name": "poisson", "mean": 4}}
MIXED = {"name": "joint", "columns": NUMERIC}
WITH_TEXT = {"name": "joint", "columns": {**NUMERIC, "@risk": TEXT}}
# Enough rows for several pieces.
sizes = pytest.mark.parametrize("n", [0, 3, 20_000])


def draw(client, distribution, n, format, **fields):
    request = {"distribution": distribution, "n": n, "seed": 7, "format": format, **fields}
    return client.post("/v1/sample", json=request)


def arrow_table(reply):
    table = pa.ipc.open_stream(reply.content).read_all()
    table.validate(full=True)
    return table


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("n", [0, 1, 45_000])
def test_list_parameters_give_rows(client, format, n):
    reply = draw(client, LISTED, n, format)
    assert reply.headers["variate-shape"] == f"{n},3"
    assert np.array_equal(numbers(reply, format), variate.sample(LISTED, n, seed=7))


def test_a_query_takes_lists_and_nested_distributions_as_json(client):
    reply = client.get("/v1/sample/normal?mean=[0,10,20]&n=2&seed=7")
    assert reply.content == draw(client, LISTED, 2, "json").content
    query = {"columns": json.dumps(NUMERIC), "seed": 7}
    reply = client.get("/v1/sample/joint", params=query)
    assert reply.content == draw(client, MIXED, 1, "json").content


@sizes
def test_named_columns_keep_their_names_and_types(client, n):
    names = list(WITH_TEXT["columns"])
    rows = [list(row) for row in variate.sample(WITH_TEXT, n, seed=7).tolist()]
    records = [dict(zip(names, row, strict=True)) for row in rows]

    document = draw(client, WITH_TEXT, n, "json").json()
    assert (document["shape"], document["columns"]) == ([n, 3], names)
    assert document["column_dtypes"] == ["float64", "int64", "text"]
    assert repr(document["values"]) == repr(rows)  # To ==, 4.0 is 4.

    lines = draw(client, WITH_TEXT, n, "ndjson").text.split("\n")[:-1]
    assert repr(list(map(json.loads, lines))) == repr(records)

    header, *cells = csv_rows(draw(client, WITH_TEXT, n, "csv"))
    assert header == [*names[:2], "'@risk"]
    assert [[float(x), int(k), text] for x, k, text in cells] == [
        [x, k, AS_CELLS.get(text, text)] for x, k, text in rows
    ]

    table = arrow_table(draw(client, WITH_TEXT, n, "arrow"))
    assert table.schema.types == [pa.float64(), pa.int64(), pa.string()]
    assert table.to_pylist() == records


@sizes
def test_one_column_of_text(client, n):
    texts = variate.sample(TEXT, n, seed=7).tolist()
    reply = draw(client, TEXT, n, "json")
    assert (reply.headers["variate-dtype"], reply.json()["values"]) == ("text", texts)
    assert list(map(json.loads, draw(client, TEXT, n, "ndjson").text.split("\n")[:-1])) == texts
    assert csv_rows(draw(client, TEXT, n, "csv"))[1:] == [[AS_CELLS.get(t, t)] for t in texts]
    assert arrow_table(draw(client, TEXT, n, "arrow"))["value"].to_pylist() == texts


@pytest.mark.parametrize("format", ["raw", "npy"])
@pytest.mark.parametrize("distribution", [TEXT, WITH_TEXT], ids=["alone", "joint"])
def test_a_format_that_cannot_hold_text_says_so(client, distribution, format):
    [error] = problem(draw(client, distribution, 1, format), 422)["errors"]
    assert error["pointer"] == "/format"
    assert "cannot hold text" in error["detail"]


@sizes
def test_mixed_numbers_are_records_in_npy_and_floats_in_raw(client, n):
    expected = variate.sample(MIXED, n, seed=7)
    loaded = np.load(io.BytesIO(draw(client, MIXED, n, "npy").content))
    assert (loaded.dtype, loaded.tolist()) == (expected.dtype, expected.tolist())
    raw = draw(client, MIXED, n, "raw")
    assert raw.headers["variate-dtype"] == "float64"
    assert numbers(raw, "raw").tolist() == [list(row) for row in expected.tolist()]


@pytest.mark.parametrize(("top", "status"), [(2**53 - 1, 200), (2**54, 422)])
def test_raw_never_rounds_an_integer_column(client, top, status):
    columns = {"x": "normal", "id": {"name": "integer", "min": 0, "max": top}}
    reply = draw(client, {"name": "joint", "columns": columns}, 1, "raw")
    assert reply.status_code == status
    assert status == 200 or "npy" in problem(reply, 422)["detail"]


@pytest.mark.parametrize(("width", "status"), [(4096, 200), (4097, 422)])
def test_arrow_has_a_limit_on_columns(client, width, status):
    assert draw(client, {"name": "normal", "mean": [0] * width}, 1, "arrow").status_code == status

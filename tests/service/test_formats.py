import io
import json

import numpy as np
import pyarrow as pa
import pytest

import variate
from tests.service.replies import READERS, csv_rows, numbers, problem
from variate_service.formats import FORMATS
from variate_service.formats.text import csv_cell

MEDIA_TYPES = {
    "json": "application/json",
    "ndjson": "application/x-ndjson",
    "csv": "text/csv",
    "raw": "application/octet-stream",
    "npy": "application/x-npy",
    "arrow": "application/vnd.apache.arrow.stream",
}
NORMAL = {"name": "normal", "mean": 3, "sd": 2}
INTEGER = {"name": "integer", "min": -(10**9), "max": 10**9}
every_format = pytest.mark.parametrize("format", FORMATS)


def draw(client, distribution, **fields):
    return client.post("/v1/sample", json={"distribution": distribution, "seed": 7, **fields})


def test_every_format_has_a_reader_here():
    assert set(FORMATS) == set(READERS) == set(MEDIA_TYPES)


@every_format
@pytest.mark.parametrize(
    ("law", "dtype"),
    [(NORMAL, "float64"), (NORMAL, "float32"), (INTEGER, "int64"), (INTEGER, "int32")],
)
@pytest.mark.parametrize("n", [0, 1, 100])
def test_real_readers_get_the_engines_values(client, format, law, dtype, n):
    reply = draw(client, law, n=n, offset=3, dtype=dtype, format=format)
    expected = variate.sample(law, n, seed=7, offset=3, dtype=dtype)
    assert numbers(reply, format).tolist() == expected.tolist()
    assert reply.headers["content-type"].partition(";")[0] == MEDIA_TYPES[format]
    assert reply.headers["variate-seed"] == "7"
    assert reply.headers["variate-shape"] == str(n)
    assert reply.headers["variate-dtype"] == dtype
    assert reply.headers["variate-next-offset"] == str(n + 3)
    if FORMATS[format].binary:
        assert numbers(reply, format).dtype == dtype


@every_format
def test_a_streamed_reply_joins_into_the_same_values(client, format):
    n = 140_001
    reply = draw(client, NORMAL, n=n, format=format)
    assert np.array_equal(numbers(reply, format), variate.sample(NORMAL, n, seed=7))
    sized = format in ("raw", "npy")
    assert ("content-length" in reply.headers) == sized
    assert ("transfer-encoding" in reply.headers) != sized


@pytest.mark.parametrize("format", ["json", "ndjson", "csv"])
@pytest.mark.parametrize("scale", [1e-320, 1e-7, 1e22, 1e307])
def test_floats_of_any_size_round_trip(client, format, scale):
    law = {"name": "uniform", "min": -scale, "max": scale}
    reply = draw(client, law, n=200, format=format)
    assert np.array_equal(numbers(reply, format), variate.sample(law, 200, seed=7))


def test_float32_as_text_stays_inside_the_support(client):
    # The float32 just under 0.7 has 0.7 for its shortest digits, and uniform never gives max.
    law = {"name": "uniform", "min": 0.6999999, "max": 0.7}
    values = draw(client, law, n=100, dtype="float32").json()["values"]
    assert max(values) == float(np.float32(0.7)) < 0.7


def test_integers_past_2_to_the_53_stay_whole(client):
    law = {"name": "integer", "min": 2**62 + 1, "max": 2**62 + 1}
    assert draw(client, law).json()["values"] == [2**62 + 1]
    assert csv_rows(draw(client, law, format="csv")) == [["value"], [str(2**62 + 1)]]


def test_npy_is_what_numpy_would_write(client):
    saved = io.BytesIO()
    np.save(saved, variate.sample(NORMAL, 5, seed=7))
    reply = draw(client, NORMAL, n=5, format="npy")
    assert len(reply.content) == len(saved.getvalue())
    assert reply.content[:10] == saved.getvalue()[:10]


def test_other_formats_carry_the_recipe(client):
    recipe = draw(client, NORMAL, stream="\u00e9t\u00e9\r\n\x7f").json()["recipe"]
    reply = draw(client, NORMAL, stream="\u00e9t\u00e9\r\n\x7f", format="arrow")
    assert json.loads(reply.headers["variate-recipe"]) == recipe
    assert reply.headers["variate-recipe"].isascii()
    assert (
        json.loads(pa.ipc.open_stream(reply.content).schema.metadata[b"variate.recipe"]) == recipe
    )


@pytest.mark.parametrize(
    ("accept", "format"),
    [
        *((media_type, format) for format, media_type in MEDIA_TYPES.items()),
        ("", "json"),
        ("*/*", "json"),
        ("text/html,application/xhtml+xml,*/*;q=0.8", "json"),
        ("text/html, image/gif, *; q=.2, */*; q=.2", "json"),
        ("Text/CSV; charset=utf-8", "csv"),
        ("text/*", "csv"),
        ("application/json;q=0.1, application/x-npy", "npy"),
    ],
)
def test_accept_chooses_the_format(client, accept, format):
    reply = client.get("/v1/sample/normal", headers={"accept": accept})
    assert reply.headers["content-type"].startswith(MEDIA_TYPES[format])


@pytest.mark.parametrize("accept", ["image/png", "application/json;q=0", "nonsense"])
def test_an_accept_that_cannot_be_met_is_406_unless_format_is_given(client, accept):
    reply = client.get("/v1/sample/normal", headers={"accept": accept})
    assert "text/csv" in problem(reply, 406)["detail"]
    assert client.get("/v1/sample/normal?format=CSV", headers={"accept": accept}).is_success


def test_an_unknown_format_is_refused_with_the_choices(client):
    [error] = problem(draw(client, NORMAL, format="xlsx"), 422)["errors"]
    assert error["pointer"] == "/format"
    assert "xlsx" in error["detail"]
    assert "arrow" in error["detail"]


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("plain", b"plain"),
        ("a-b=c", b"a-b=c"),
        ("", b'""'),
        ('say "hi", twice', b'"say ""hi"", twice"'),
        ("two\nlines", b'"two\nlines"'),
        ("=1+1", b"'=1+1"),
        ("+1", b"'+1"),
        ("-1", b"'-1"),
        ("@SUM(A1)", b"'@SUM(A1)"),
        ("  =1", b"'  =1"),
        ("\t1", b'"\'\t1"'),
        ("\r=1", b'"\'\r=1"'),
        ("\uff1d1", "'\uff1d1".encode()),
    ],
)
def test_csv_text_never_becomes_a_formula(text, cell):
    assert csv_cell(text) == cell

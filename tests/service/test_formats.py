import io
import json

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import variate
from tests.service.replies import READERS, TABLE_READERS, csv_rows, numbers, problem
from variate_service.formats import FORMATS, SUFFIXES
from variate_service.formats.text import csv_cell
from variate_service.headers import warning_headers

MEDIA_TYPES = {
    "json": "application/json",
    "ndjson": "application/x-ndjson",
    "csv": "text/csv",
    "raw": "application/octet-stream",
    "npy": "application/x-npy",
    "arrow": "application/vnd.apache.arrow.stream",
    "arrow_file": "application/vnd.apache.arrow.file",
    "parquet": "application/vnd.apache.parquet",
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
    ("distribution", "dtype"),
    [(NORMAL, "float64"), (NORMAL, "float32"), (INTEGER, "int64"), (INTEGER, "int32")],
)
@pytest.mark.parametrize("n", [0, 1, 100])
def test_real_readers_get_the_engines_values(client, format, distribution, dtype, n):
    reply = draw(client, distribution, n=n, offset=3, dtype=dtype, format=format)
    expected = variate.sample(distribution, n, seed=7, offset=3, dtype=dtype)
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
    distribution = {"name": "uniform", "min": -scale, "max": scale}
    reply = draw(client, distribution, n=200, format=format)
    assert np.array_equal(numbers(reply, format), variate.sample(distribution, 200, seed=7))


def test_float32_as_text_stays_inside_the_support(client):
    # The float32 just under 0.7 has 0.7 for its shortest digits, and uniform never gives max.
    distribution = {"name": "uniform", "min": 0.6999999, "max": 0.7}
    values = draw(client, distribution, n=100, dtype="float32").json()["values"]
    assert max(values) == float(np.float32(0.7)) < 0.7


def test_integers_past_2_to_the_53_stay_whole(client):
    distribution = {"name": "integer", "min": 2**62 + 1, "max": 2**62 + 1}
    assert draw(client, distribution).json()["values"] == [2**62 + 1]
    assert csv_rows(draw(client, distribution, format="csv")) == [["value"], [str(2**62 + 1)]]


def test_npy_is_what_numpy_would_write(client):
    saved = io.BytesIO()
    np.save(saved, variate.sample(NORMAL, 5, seed=7))
    reply = draw(client, NORMAL, n=5, format="npy")
    assert len(reply.content) == len(saved.getvalue())
    assert reply.content[:10] == saved.getvalue()[:10]


@pytest.mark.parametrize("format", TABLE_READERS)
def test_other_formats_carry_the_recipe(client, format):
    recipe = draw(client, NORMAL, stream="\u00e9t\u00e9\r\n\x7f").json()["recipe"]
    reply = draw(client, NORMAL, stream="\u00e9t\u00e9\r\n\x7f", format=format)
    assert json.loads(reply.headers["variate-recipe"]) == recipe
    assert reply.headers["variate-recipe"].isascii()
    metadata = TABLE_READERS[format](reply.content).schema.metadata
    assert json.loads(metadata[b"variate.recipe"]) == recipe


@pytest.mark.parametrize(
    ("accept", "format"),
    [
        *((media_type, format) for format, media_type in MEDIA_TYPES.items()),
        ("application/jsonl", "ndjson"),
        ("application/ndjson, application/json;q=0.5", "ndjson"),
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


def test_the_csv_guard_can_be_turned_off_and_the_two_are_cached_apart(client):
    column = json.dumps({"=x": {"name": "categorical", "values": ["-1,5"]}})
    replies = [
        client.get("/v1/sample/joint.csv", params={"columns": column, "seed": 1, **guard})
        for guard in ({}, {"csv_guard": "false"})
    ]
    assert list(map(csv_rows, replies)) == [[["'=x"], ["'-1,5"]], [["=x"], ["-1,5"]]]
    assert replies[0].headers["etag"] != replies[1].headers["etag"]


@every_format
@pytest.mark.parametrize("n", [20, 3000])
def test_decimals_give_the_values_and_the_text_of_round(client, format, n):
    reply = draw(client, {"name": "lognormal", "log_sd": 9}, n=n, decimals=3, format=format)
    exact = variate.sample({"name": "lognormal", "log_sd": 9}, n, seed=7)
    assert numbers(reply, format).tolist() == [round(value, 3) for value in exact.tolist()]
    if format in ("csv", "ndjson"):
        formula = "round(lognormal(log_sd=9), 3)"
        plain = draw(client, {"name": "categorical", "values": [2.675]}, decimals=2, format=format)
        assert plain.text.endswith("2.67\n")
        assert draw(client, formula, n=n, format=format).text == (
            draw(client, "1.0 * lognormal(log_sd=9)", n=n, decimals=3, format=format).text
        )


def test_a_rounded_float32_is_written_with_its_decimals_alone(client):
    fields = {"n": 50, "decimals": 2, "dtype": "float32"}
    values = draw(client, NORMAL, **fields).json()["values"]
    assert values == [round(value, 2) for value in variate.sample(NORMAL, 50, seed=7).tolist()]
    assert np.array_equal(np.float32(values), variate.sample(NORMAL, seed=7, **fields))


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_suffix_is_the_format(client, suffix):
    by_suffix = client.get(f"/v1/sample/normal.{suffix.upper()}?seed=1", headers={"accept": "a/b"})
    by_field = client.get(f"/v1/sample/normal?seed=1&format={SUFFIXES[suffix]}")
    assert by_suffix.status_code == 200
    assert by_suffix.content == by_field.content


def test_a_suffix_follows_any_name_and_must_agree_with_format(client):
    assert client.get("/v1/sample/scipy.fisk.csv?c=3").text.startswith("value\n")
    assert client.get("/v1/sample/normal.jsonl?format=ndjson").is_success
    assert ".csv" in problem(client.get("/v1/sample/normal.csv?format=npy"), 422)["detail"]
    assert "parquet" in problem(client.get("/v1/sample/normal.xlsx"), 404)["detail"]


@pytest.mark.parametrize("format", ["json", "ndjson", "csv", *TABLE_READERS])
def test_rows_of_text_keep_every_character(client, format):
    texts = ["", "a\0b", 'q"\\', "\u00e9\U0001f600", "two\nlines", "x" * 30]
    chain = {"name": "markov_chain", "steps": 3, "values": texts, "transitions": [[1 / 6] * 6] * 6}
    reply = draw(client, chain | {"start": 0}, n=400, format=format)
    if format in TABLE_READERS:
        rows = [list(row.values()) for row in TABLE_READERS[format](reply.content).to_pylist()]
    else:
        rows = csv_rows(reply)[1:] if format == "csv" else READERS[format](reply)
    assert rows == variate.sample(chain | {"start": 0}, 400, seed=7).tolist()


def test_parquet_comes_in_row_groups_of_a_useful_size(client):
    reply = draw(client, NORMAL, n=2_500_000, format="parquet")
    groups = pq.ParquetFile(pa.BufferReader(reply.content)).metadata
    sizes = [groups.row_group(index).num_rows for index in range(groups.num_row_groups)]
    assert (len(sizes), sum(sizes)) == (3, 2_500_000)


def test_warnings_are_in_json_and_in_the_headers_of_every_format(client):
    for _ in range(2):  # The second time, the plan is a recent one.
        doubtful = client.get("/v1/sample/normal?seed=undefined&stream=1e%2B05")
        warnings = doubtful.json()["warnings"]
        assert ["undefined" in warnings[0], "1e+05" in warnings[1]] == [True, True]
        assert json.loads(f"[{doubtful.headers['variate-warning']}]") == warnings
    as_npy = client.get("/v1/sample/normal.npy?seed=undefined&stream=1e%2B05")
    assert as_npy.headers["variate-warning"] == doubtful.headers["variate-warning"]
    recipe = doubtful.json()["recipe"]
    plain = client.get("/v1/sample/normal", params={k: recipe[k] for k in ("seed", "stream")})
    assert "warnings" not in plain.json()
    assert "variate-warning" not in plain.headers
    assert plain.headers["etag"] != doubtful.headers["etag"]


def test_a_warning_header_is_short_ascii_whatever_its_text():
    [(_, value)] = warning_headers(["\r\n\x7f\u00e9" * 1000, "no room " * 100])
    assert len(value) <= 1024
    assert value.decode("ascii").isprintable()
    assert json.loads(value).startswith("\r\n\x7f\u00e9")

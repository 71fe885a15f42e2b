"""A seeded GET has a length, and any range of its bytes can be fetched."""

import json
import random
import subprocess

import fsspec
import numpy as np
import pandas as pd
import polars as pl
import pyarrow.parquet
import pytest

import variate
from tests.service.in_process import get, request
from tests.service.replies import problem
from variate_service.app import create_app
from variate_service.formats import FORMATS
from variate_service.settings import Settings

KINDS = {"name": "categorical", "values": ["tea", "caf\u00e9", "a,b"]}
TABLE = {"name": "joint", "columns": {"x": "normal", "kind": KINDS}}


def span(first, last=""):
    return {"range": f"bytes={first}-{last}"}


def table_url(server, suffix, n):
    query = {"columns": json.dumps(TABLE["columns"]), "n": n, "seed": 1}
    return str(server.client.build_request("GET", f"/v1/sample/joint.{suffix}", params=query).url)


def check_ranges(client, url):
    whole = client.get(url)
    size = len(whole.raise_for_status().content)
    assert whole.headers["accept-ranges"] == "bytes"
    assert client.head(url).headers["content-length"] == str(size)
    chance = random.Random(1)
    some = [sorted(chance.choices(range(size), k=2)) for _ in range(3)]
    for first, last in ((0, 0), (0, size - 1), (size - 1, size - 1), (1, size + 9), *some):
        part = client.get(url, headers=span(first, last))
        assert (part.status_code, part.content) == (206, whole.content[first : last + 1])
        assert part.headers["content-range"] == f"bytes {first}-{min(last, size - 1)}/{size}"
        assert part.headers["etag"] == whole.headers["etag"]
    assert client.get(url, headers=span("", 5)).content == whole.content[-5:]


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("n", [3, 150_000])
def test_a_range_is_those_bytes_of_the_whole_reply(client, format, n):
    check_ranges(client, f"/v1/sample/normal.{format}?mean=[0,5]&n={n}&seed=text&offset=7")


@pytest.mark.parametrize(
    "target",
    [
        "uniform.npy?n=0",
        "uniform.raw?n=2e5&design=latin_hypercube&dtype=float32&decimals=3",
        "normal.npy?n=2e5&generator=mt19937&offset=5",
        "normal.json?n=1e5&generator=pcg64&return_state=true&stream=text",
        "formula.csv?expression=row%2Blog(uniform())&n=1e5",
    ],
)
def test_ranges_hold_under_any_source(client, target):
    check_ranges(client, f"/v1/sample/{target}&seed=some-text")


def test_every_edge_between_pieces(client):
    url = "/v1/sample/normal.json?n=1e5&seed=1"
    whole = client.get(url).content
    edge = len(b",".join(whole.partition(b'"values":[')[2].split(b",")[: 2**20 // 25]))
    edge += whole.index(b'"values":[') + 10
    for first, last in ((edge - 1, edge - 1), (edge - 1, edge), (edge, edge), (edge + 1, edge + 1)):
        assert client.get(url, headers=span(first, last)).content == whole[first : last + 1]


def test_the_end_of_a_huge_reply_draws_only_its_own_rows(server):
    drawn = 'variate_values_total{distribution="gumbel"}'
    before = server.metric(drawn)
    reply = server.client.get("/v1/sample/gumbel.raw?n=1e8&seed=1", headers=span("", 80))
    assert reply.content == variate.sample("gumbel", 10, seed=1, offset=10**8 - 10).tobytes()
    assert server.metric(drawn) - before == 10


def test_what_cannot_be_served_in_part_is_served_whole(client):
    url = "/v1/sample/normal.csv?n=9&seed=1"
    etag = client.get(url).headers["etag"]
    assert client.get(url, headers=span(3) | {"if-range": etag}).status_code == 206
    for headers in (
        span(3) | {"if-range": '"another"'},
        span(3) | {"if-range": f"W/{etag}"},
        span(5, 3),
        span(0, "1,4-5"),
        {"range": "rows=0-1"},
    ):
        assert client.get(url, headers=headers).status_code == 200
    assert client.get("/v1/sample/normal.raw?n=9", headers=span(3)).status_code == 200
    assert client.post("/v1/sample", json={"distribution": 1}, headers=span(3)).status_code == 200


@pytest.mark.parametrize("headers", [span(72), span("", 0)])
def test_a_range_past_the_end_is_416(client, headers):
    reply = client.get("/v1/sample/normal.raw?n=9&seed=1", headers=headers)
    problem(reply, 416)
    assert reply.headers["content-range"] == "bytes */72"


def test_past_the_stated_size_only_raw_and_npy_have_ranges():
    app = create_app(Settings(max_range_values=10))
    for target, has_ranges in (("csv?n=10", True), ("csv?n=11", False), ("npy?n=11", True)):
        url = f"/v1/sample/normal.{target}&seed=1"
        head = request(app, "HEAD", url)
        assert ("content-length" in head.headers) == has_ranges
        assert head.headers["accept-ranges"] == ("bytes" if has_ranges else "none")
        assert get(app, url, headers=span(3)).status_code == (206 if has_ranges else 200)


@pytest.mark.parametrize("suffix", ["csv", "raw"])
def test_a_bad_row_is_refused_before_a_range_that_holds_it(client, suffix):
    url = f"/v1/sample/formula.{suffix}?expression=1/(row-299999)&n=3e5&seed=1"
    assert "299" in problem(client.get(url, headers=span(8)), 422)["detail"]


def by_fsspec(read):
    def run(url):
        with fsspec.open(url, block_size=2**18) as file:
            return read(file)

    return run


READERS = {
    "pandas csv": pd.read_csv,
    "pandas parquet": pd.read_parquet,
    "pandas feather": pd.read_feather,
    "polars csv": pl.read_csv,
    "polars ndjson": pl.read_ndjson,
    "polars parquet": pl.read_parquet,
    "polars feather": pl.read_ipc,
    "polars lazy csv": lambda url: pl.scan_csv(url).collect(),
    "polars lazy parquet": lambda url: pl.scan_parquet(url).collect(),
    "fsspec parquet": by_fsspec(pyarrow.parquet.read_table),
    "fsspec feather": by_fsspec(lambda file: pyarrow.ipc.open_file(file).read_all()),
}


@pytest.mark.parametrize("n", [5, 60_000])
@pytest.mark.parametrize("reader", READERS)
def test_real_readers_open_a_url(server, reader, n):
    frame = READERS[reader](table_url(server, reader.split()[-1], n))
    expected = variate.sample(TABLE, n, seed=1)
    assert all(np.array_equal(frame[name].to_numpy(), expected[name]) for name in ("x", "kind"))


@pytest.mark.parametrize("suffix", ["csv", "parquet"])
def test_curl_resumes_a_download(server, tmp_path, suffix):
    url, file = table_url(server, suffix, 60_000), tmp_path / "draws"
    whole = server.client.get(url).content
    file.write_bytes(whole[: len(whole) * 2 // 3])
    subprocess.run(["curl", "-sSf", "--noproxy", "*", "-C", "-", "-o", file, url], check=True)
    assert file.read_bytes() == whole

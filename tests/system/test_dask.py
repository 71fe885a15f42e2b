"""`variate.to_dask` and the Python client on real Dask workers, and the page about them."""

import os
import re
import sys

import dask.dataframe as dd
import numpy as np
import psutil
import pytest
from distributed import Client, LocalCluster

import variate
import variate_client
from benchmarks.partitions import ORDERS, measure
from tests.service.process import ROOT, Server, wait_for
from tests.system.clients.commands import run

SOURCES = os.pathsep.join(str(ROOT / folder) for folder in ("engine", "clients/python"))


@pytest.fixture(scope="module")
def cluster():
    settings = {"n_workers": 2, "threads_per_worker": 1, "env": {"PYTHONPATH": SOURCES}}
    addresses = {"host": "127.0.0.1", "dashboard_address": None}
    scheduler = {"dashboard_address": "127.0.0.1:0", "dashboard": False}
    with (
        LocalCluster(**settings, **addresses, scheduler_kwargs=scheduler) as local,
        Client(local) as client,
    ):
        yield client


def test_parquet_files_hold_the_sample_though_a_worker_is_killed(cluster, tmp_path):
    n, parts = 400_000, 40
    gate = tmp_path / "gate"

    def hold_the_second_half(part):
        import time

        while len(part) and part.index[0] >= n // 2 and not gate.exists():
            (tmp_path / f"held-{os.getpid()}").touch()
            time.sleep(0.02)
        return part

    table = variate.to_dask(ORDERS, n, seed=5, partition_rows=n // parts)
    held = table.map_partitions(hold_the_second_half, meta=table)
    writing = cluster.compute(held.to_parquet(tmp_path / "orders", compute=False))
    victim = int(wait_for(lambda: list(tmp_path.glob("held-*")))[0].name.removeprefix("held-"))
    assert victim in [child.pid for child in psutil.Process().children(recursive=True)]
    psutil.Process(victim).kill()
    gate.touch()
    writing.result(timeout=120)

    assert len(list((tmp_path / "orders").iterdir())) == parts
    saved = dd.read_parquet(tmp_path / "orders").compute(scheduler="sync")
    assert (
        list(saved.itertuples(index=False, name=None)) == variate.sample(ORDERS, n, seed=5).tolist()
    )


def test_an_invalid_row_reaches_the_caller_as_a_refusal(cluster):
    with pytest.raises(variate.Refusal, match="row 70"):
        variate.to_dask("1 / (row - 70)", 100, partition_rows=10).compute()


def test_workers_share_a_client_of_the_service(cluster):
    def fetch(offset, client):
        return client.sample("normal", 10, seed=1, offset=offset)

    with Server() as server, variate_client.Client(server.url, trust_env=False) as client:
        parts = cluster.gather(cluster.map(fetch, range(0, 40, 10), client=client))
    np.testing.assert_array_equal(np.concatenate(parts), variate.sample("normal", 40, seed=1))


@pytest.mark.skipif(sys.platform != "linux", reason="It reads /proc.")
def test_memory_does_not_grow_with_the_rows():
    (*_, few), (*_, many) = (measure(rows, 10**5) for rows in (10**6, 6 * 10**6))
    # Held at once, the further rows would take some 170 MiB.
    assert many - few < 60


def test_the_page_prints_what_it_says(tmp_path):
    page = (ROOT / "docs/guides/dask.md").read_text()
    code = "\n".join(re.findall(r"^```python\n(.*?)^```", page, re.MULTILINE | re.DOTALL))
    expected = re.findall(r"^print\(.*# (.*)$", code, re.MULTILINE)
    assert len(expected) == 2
    assert (
        run(sys.executable, "-c", code, cwd=tmp_path, PYTHONPATH=SOURCES).splitlines() == expected
    )

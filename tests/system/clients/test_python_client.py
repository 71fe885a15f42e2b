"""The Python client beside real deaths, forks and installs."""

import asyncio
import contextlib
import json
import venv

import httpx
import numpy as np
import pytest

import variate
from tests.clients.wire import Wire
from tests.service.process import Server
from tests.system.clients.commands import PYTHON_CLIENT, python, run
from variate_client import AsyncClient

# Slices far larger than a socket's buffers, so that a server dies with its replies half sent.
SLICE_ROWS, N = 2**22, 2**24
GAMMA = {"name": "gamma", "shape": 2}


class Doomed(Wire):
    """Calls `disaster` once, when a reply from `url` has brought its first mebibyte."""

    def __init__(self, url, disaster):
        super().__init__()
        self.url, self.pending = url, [disaster]

    async def handle_async_request(self, request):
        response = await super().handle_async_request(request)
        if not str(request.url).startswith(f"{self.url}/"):
            return response
        return httpx.Response(
            response.status_code, headers=response.headers, content=self._watch(response)
        )

    async def _watch(self, response):
        async for piece in response.aiter_raw():
            yield piece
            if self.pending and response.num_bytes_downloaded > 2**20:
                self.pending.pop()()


def draw_through(urls, disaster, request):
    """An unseeded draw, with `disaster` striking the first server in the middle of a reply."""
    wire = Doomed(urls[0], disaster)

    async def draw():
        settings = {"slice_bytes": 8 * SLICE_ROWS, "retries": 25, "transport": wire}
        async with AsyncClient(urls, **settings) as client:
            return await client.sample(GAMMA, N, **request)

    sample = asyncio.run(draw())
    assert np.array_equal(sample, variate.sample(GAMMA, N, seed=sample.recipe["seed"], **request))
    assert any(offset % SLICE_ROWS for offset, _ in wire.slices()), "no download was resumed"


def test_a_replica_killed_midway_costs_nothing(server):
    with Server() as doomed:
        draw_through([doomed.url, server.url], doomed.process.kill, {"design": "latin_hypercube"})


@pytest.mark.parametrize("generator", ["philox", "mt19937"])
def test_a_lone_server_killed_midway_is_waited_for(generator):
    with Server() as first, contextlib.ExitStack() as later:

        def restart():
            first.process.kill()
            first.process.wait()
            later.callback(Server(port=first.port).close)

        draw_through([first.url], restart, {"generator": generator})


def test_a_forked_child_can_use_its_parents_client_and_leaves_it_working(server):
    printed = python(f"""
import multiprocessing
from variate_client import Client

client = Client({server.url!r})

def draw(seed):
    return client.sample("normal", 2, seed=seed)

draw(0)
with multiprocessing.get_context("fork").Pool(2) as pool:
    samples = pool.map(draw, range(4))
print([sample.tolist() for sample in [*samples, draw(4)]])
""")
    assert json.loads(printed) == [variate.sample("normal", 2, seed=s).tolist() for s in range(5)]


def test_it_installs_and_works_without_the_engine(server, tmp_path):
    venv.create(tmp_path, with_pip=True)
    alone = {"cwd": tmp_path, "PYTHONPATH": ""}
    run(tmp_path / "bin" / "pip", "install", "--quiet", "--no-compile", PYTHON_CLIENT, **alone)
    code = f"""
import importlib.util, variate_client
assert not any(map(importlib.util.find_spec, ["variate", "numba", "scipy", "pydantic"]))
print(variate_client.Client({server.url!r}).sample("normal", 3, seed=1).tolist())
"""
    printed = run(tmp_path / "bin" / "python", "-c", code, **alone)
    assert json.loads(printed) == variate.sample("normal", 3, seed=1).tolist()

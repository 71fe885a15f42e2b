"""Generators, states and designs over HTTP."""

import numpy as np

from tests.service.replies import numbers, problem
from variate.generators.registry import NAMES


def sample(client, **fields):
    return client.post("/v1/sample", json={"distribution": "uniform", **fields})


def test_each_listed_generator_draws_from_both_ends_of_its_seeds(client):
    listed = {entry["name"]: entry for entry in client.get("/v1/generators").json()["generators"]}
    assert tuple(listed) == NAMES
    for name, entry in listed.items():
        for seed in entry["seed_range"].values():
            assert sample(client, generator=name, seed=seed).json()["recipe"]["seed"] == seed
    assert listed["mcg16807"]["warning"].startswith("Weak")
    assert listed["philox"]["warning"] is None


def test_a_streamed_reply_ends_with_a_state_that_carries_on(client):
    n, peer = 100_000, np.random.RandomState(5).random_sample(100_003)
    first = sample(client, generator="mt19937", seed=5, n=n, return_state=True).json()
    assert first["values"] == peer[:n].tolist()
    assert sample(client, state=first["state"], n=3).json()["values"] == peer[n:].tolist()
    flat = client.get("/v1/sample/uniform", params={"state": first["state"], "n": 3})
    assert flat.json()["values"] == peer[n:].tolist()
    damaged = problem(sample(client, state=first["state"][:-40], generator="mt19937"), 422)
    assert damaged["errors"][0]["pointer"] == "/state"


def test_a_replay_is_served_up_to_its_limit(client):
    place = {"generator": "ufpg", "seed": 1, "format": "raw"}
    whole = numbers(sample(client, n=2_000_005, **place), "raw")
    assert (numbers(sample(client, n=5, offset=2_000_000, **place), "raw") == whole[-5:]).all()
    assert "replay" in problem(sample(client, offset=10**8 + 1, **place), 422)["detail"]


def test_a_latin_hypercube_is_paged_by_its_recipe(client):
    first = sample(client, design="latin_hypercube", n=60, total=100).json()
    rest = sample(client, **{**first["recipe"], "offset": first["next_offset"], "n": 40}).json()
    assert sorted(int(100 * u) for u in first["values"] + rest["values"]) == list(range(100))

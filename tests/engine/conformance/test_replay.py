"""Draw number i depends on the distribution, the seed, the stream and i, and on nothing else."""

import numpy as np
import orjson
import pytest
from numpy.testing import assert_array_equal

import variate
from tests.engine.pairs import PAIRS, accepted_cases
from variate.distributions.preparation import prepare


@pytest.mark.parametrize(("name", "method"), PAIRS)
def test_slices_and_recipes_give_the_same_values(name, method):
    for _, distribution in accepted_cases(name, method):
        n = 1100 if prepare(distribution).sampler.cost < 2000 else 40
        plan = variate.Plan.of({"distribution": distribution, "n": n, "seed": 7, "stream": "a"})
        whole = plan.values()
        stored = orjson.loads(orjson.dumps(plan.recipe, option=orjson.OPT_SORT_KEYS))
        assert_array_equal(variate.Plan.of(stored).values(), whole, str(distribution))
        assert_array_equal(np.concatenate(list(plan.chunks(n // 3 | 1))), whole, str(distribution))
        for offset, count in (0, 0), (5, 1), (6, 3), (n - 30, 30):
            part = variate.sample(distribution, count, seed=7, stream="a", offset=offset)
            assert_array_equal(part, whole[offset : offset + count], str(distribution))


@pytest.mark.parametrize(("name", "method"), PAIRS)
def test_the_last_rows_are_slices_too(name, method):
    _, distribution = next(accepted_cases(name, method))
    end = 2**63 - 1
    whole = variate.sample(distribution, 9, seed=2**64 - 1, offset=end - 9)
    assert_array_equal(variate.sample(distribution, 4, seed=2**64 - 1, offset=end - 4), whole[5:])


@pytest.mark.parametrize("distribution", ["normal", {"name": "gamma", "shape": [0.5, 3]}])
@pytest.mark.parametrize("dtype", [None, "float32"])
def test_threads_never_change_the_values(distribution, dtype):
    alone = variate.sample(distribution, 200_001, seed=3, offset=11, dtype=dtype)
    for threads in 2, 7:
        shared = variate.sample(
            distribution, 200_001, seed=3, offset=11, dtype=dtype, threads=threads
        )
        assert_array_equal(shared, alone)


def test_seeds_and_streams_are_hashed_rather_than_added():
    places = [(seed, stream) for seed in range(30) for stream in range(30)]
    values = [variate.sample("uniform", 20, seed=seed, stream=stream) for seed, stream in places]
    assert np.unique(values).size == 20 * len(places)


def test_digits_are_that_seed_and_other_text_is_another():
    first, same, other = (variate.sample("normal", 3, seed=seed) for seed in (42, "42", "42a"))
    assert_array_equal(first, same)
    assert not np.isin(other, first).any()


def test_a_fresh_seed_is_safe_in_javascript():
    seeds = {variate.Plan.of({"distribution": "normal"}).recipe["seed"] for _ in range(50)}
    assert len(seeds) == 50
    assert max(seeds) < 2**53

"""The generators beside NumPy, Python and R: each match that docs/guides/legacy.md claims."""

import random

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import variate
from tests.engine.generators.drawing import uniforms

# Past one block of uniforms, and many turns of a Mersenne Twister's table.
N = 20_001
WIDE_SEEDS = [0, 1, 2**32 - 1, 2**32, 2**53 + 1, 2**64 - 1]


@pytest.mark.parametrize("seed", WIDE_SEEDS)
def test_pcg64_is_numpys_default(seed):
    assert_array_equal(uniforms("pcg64", N, seed), np.random.default_rng(seed).random(N))


def test_a_pcg64_stream_is_a_spawned_child():
    child = np.random.default_rng(42).spawn(3)[-1]
    assert_array_equal(uniforms("pcg64", 9, stream=3), child.random(9))


@pytest.mark.parametrize("seed", WIDE_SEEDS[:3])
def test_mt19937_is_numpys_legacy_generator(seed):
    assert_array_equal(uniforms("mt19937", N, seed), np.random.RandomState(seed).random_sample(N))


@pytest.mark.parametrize("seed", WIDE_SEEDS)
def test_mt19937_python_is_the_random_module(seed):
    peer = random.Random(seed)
    assert uniforms("mt19937_python", N, seed).tolist() == [peer.random() for _ in range(N)]


def test_a_mersenne_twister_jumps_to_where_numpy_walks():
    offset = 3_000_001
    walked = np.random.RandomState(42).random_sample(offset + 700)[offset:]
    assert_array_equal(uniforms("mt19937", 700, offset=offset), walked)


@pytest.mark.parametrize(
    ("generator", "fields", "values"),
    [
        ("mt19937_r", {"seed": 2**32 - 5}, [0.7345947679132223, 0.33969277143478394]),
        ("mt19937_r", {"offset": 100_000}, [0.7005539587698877, 0.34122505132108927]),
        ("mrg32k3a", {"seed": 12345, "stream": 3}, [0.09570262089980422, 0.6628706180204379]),
    ],
)
def test_values_that_r_printed(generator, fields, values):
    """R 4.2.2: set.seed(-5); set.seed(42); and parallel::nextRNGStream three times."""
    assert uniforms(generator, 2, **fields).tolist() == values


def test_a_stream_counts_from_the_words_of_an_lecuyer_state():
    """R 4.2.2: parallel::nextRNGStream three times from six words of 12345."""
    request = {"distribution": "uniform", "generator": "mrg32k3a", "state": [12345] * 6}
    third = variate.Plan.of({**request, "stream": 3, "n": 1})
    assert variate.sample(**{**third.recipe, "n": 2}).tolist() == [
        0.09570262089980422,
        0.6628706180204379,
    ]
    assert variate.sample("uniform", state=third.state) == 0.6628706180204379


@pytest.mark.parametrize("values", [[1, -1, 5, 1], [2.5, 0.5, 1.5, 9.0], list("abca"), range(4)])
@pytest.mark.parametrize("weights", [[0.2, 0.1, 0.3, 0.4], [0, 0.5, 0, 0.5], None])
def test_as_listed_is_choices_and_choice(values, weights):
    listed = {"name": "categorical", "values": values, "weights": weights, "method": "as_listed"}
    python = variate.sample(listed, 500, seed=7, generator="mt19937_python")
    assert python.tolist() == random.Random(7).choices(values, weights, k=500)
    peer = np.random.default_rng(7).choice(values, 500, p=weights or [0.25] * 4)
    assert variate.sample(listed, 500, seed=7, generator="pcg64").tolist() == peer.tolist()


@pytest.mark.parametrize("used", [0, 1, 312, 1000])
def test_a_peers_own_state_carries_on(used):
    legacy, python, modern = np.random.RandomState(3), random.Random(3), np.random.default_rng(3)
    legacy.random_sample(used), python.getrandbits(32 * used), modern.random(used)
    _, key, position, *_ = legacy.get_state()
    halves = modern.bit_generator.state["state"]
    packed = halves["state"] | halves["inc"] << 128
    for generator, words, following in [
        ("mt19937", [*key, position], legacy.random_sample),
        ("mt19937_python", python.getstate()[1], python.random),
        ("pcg64", [packed >> shift & 0xFFFFFFFF for shift in range(0, 256, 32)], modern.random),
    ]:
        ours = uniforms(generator, 700, None, state=words)
        assert ours.tolist() == [following() for _ in range(700)]


UNIFORM = {"name": "uniform", "min": -2.3, "max": 7.1}
TRIANGULAR = {"name": "triangular", "min": 1, "mode": 2, "max": 5}
CATEGORICAL = {"name": "categorical", "weights": [0.2, 0.5, 0.3]}
BINOMIAL = {"name": "binomial", "trials": 20, "p": 0.3}
WEIBULL, PARETO = {"name": "weibull", "shape": 3}, {"name": "pareto", "shape": 3}
EXPONENTIAL = {"name": "exponential", "mean": 4}
# Our logarithm and the peer's may differ in the last bits.
CLOSE = 2e-15


@pytest.mark.parametrize(
    ("distribution", "peer", "tolerance"),
    [
        (UNIFORM, lambda rng, n: rng.uniform(-2.3, 7.1, n), 0),
        ({**UNIFORM, "min": [-2.3, 1]}, lambda rng, n: rng.uniform([-2.3, 1], 7.1, (n, 2)), 0),
        (CATEGORICAL, lambda rng, n: rng.choice(3, n, p=[0.2, 0.5, 0.3]), 0),
        (BINOMIAL, lambda rng, n: rng.binomial(20, 0.3, n), 0),
        (TRIANGULAR, lambda rng, n: rng.triangular(1, 2, 5, n), CLOSE),
    ],
)
def test_distributions_that_match_both_of_numpys_generators(distribution, peer, tolerance):
    for name, rng in ("pcg64", np.random.default_rng(1)), ("mt19937", np.random.RandomState(1)):
        ours = variate.sample(distribution, 2000, seed=1, generator=name)
        assert_allclose(ours, peer(rng, 2000), tolerance)


@pytest.mark.parametrize(
    ("distribution", "peer"),
    [
        (EXPONENTIAL, lambda rng, n: rng.exponential(4, n)),
        (WEIBULL, lambda rng, n: rng.weibull(3, n)),
        (PARETO, lambda rng, n: 1 + rng.pareto(3, n)),
        ({"name": "geometric", "p": 0.1}, lambda rng, n: rng.geometric(0.1, n)),
    ],
)
def test_distributions_that_match_numpys_legacy_generator(distribution, peer):
    ours = variate.sample(distribution, 2000, seed=1, generator="mt19937")
    assert_allclose(ours, peer(np.random.RandomState(1), 2000), CLOSE)


def test_polar_gives_numpys_legacy_normals_with_each_pair_swapped():
    ours = variate.sample(variate.Normal(method="polar"), 2000, seed=1, generator="mt19937")
    peer = np.random.RandomState(1).standard_normal((1000, 2))
    assert_allclose(ours.reshape(-1, 2)[:, ::-1], peer, CLOSE)


@pytest.mark.parametrize(
    ("distribution", "peer", "tolerance"),
    [
        (UNIFORM, lambda rng: rng.uniform(-2.3, 7.1), 0),
        (CATEGORICAL, lambda rng: rng.choices(range(3), [0.2, 0.5, 0.3])[0], 0),
        (EXPONENTIAL, lambda rng: rng.expovariate(0.25), CLOSE),
        (WEIBULL, lambda rng: rng.weibullvariate(1, 3), CLOSE),
        (PARETO, lambda rng: rng.paretovariate(3), CLOSE),
        (TRIANGULAR, lambda rng: rng.triangular(1, 5, 2), CLOSE),
    ],
)
def test_distributions_that_match_the_random_module(distribution, peer, tolerance):
    rng = random.Random(1)
    ours = variate.sample(distribution, 2000, seed=1, generator="mt19937_python")
    assert_allclose(ours, [peer(rng) for _ in ours], tolerance)

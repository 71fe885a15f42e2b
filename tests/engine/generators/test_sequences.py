"""Jumps, streams and seeds of every sequential generator, and the quality of ufpg."""

import hashlib
import struct

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy import stats

from benchmarks.generators import SURVEY_TESTS
from tests.engine.fit import FALSE_ALARM
from tests.engine.generators.drawing import drawn_with_state, plan, refusal, uniforms
from variate.generators.congruential import MODULUS, STREAM_SPACING
from variate.generators.registry import SEQUENTIAL
from variate.generators.sequential import Jumping
from variate.sources.sequential import MOST_REPLAYED

JUMPING = [name for name, kind in SEQUENTIAL.items() if issubclass(kind, Jumping)]
REPLAYING = [name for name in SEQUENTIAL if name not in JUMPING]


@pytest.mark.parametrize("name", SEQUENTIAL)
def test_slices(name):
    whole = uniforms(name, 40_000)
    for offset in 1, 623, 1563, 39_990:
        assert_array_equal(uniforms(name, 10, offset=offset), whole[offset : offset + 10])


@pytest.mark.parametrize("name", JUMPING)
@pytest.mark.parametrize("count", [1, 30_011])
def test_a_jump_ends_where_a_walk_does(name, count):
    jumped, walked = (SEQUENTIAL[name].seeded(42, 0) for _ in range(2))
    jumped.jump(count)
    walked.fill(np.empty(count))
    assert_array_equal(jumped.saved(), walked.saved())


@pytest.mark.parametrize("name", JUMPING)
def test_the_last_offset_is_two_shorter_jumps_away(name):
    far = plan(generator=name, seed=42, offset=2**63 - 4, n=3)
    assert far.replay == 0
    _, halfway = drawn_with_state(generator=name, seed=42, offset=2**62, n=0)
    assert_array_equal(plan(state=halfway, offset=2**62 - 4, n=3).values(), far.values())


@pytest.mark.parametrize("name", ["mcg16807", "mcg397204094", "mcg950706376"])
def test_a_congruential_generator_comes_round_after_its_period(name):
    assert_array_equal(uniforms(name, 5, offset=MODULUS - 1), uniforms(name, 5))


@pytest.mark.parametrize("name", REPLAYING)
def test_a_replay_has_a_limit(name):
    assert plan(generator=name, offset=MOST_REPLAYED).replay == MOST_REPLAYED
    assert "saved state" in refusal("/offset", generator=name, offset=MOST_REPLAYED + 1)


def test_a_long_replay_can_be_stopped():
    first = next(plan(generator="ufpg", offset=MOST_REPLAYED).chunks(10))
    assert first.shape == (0,)


@pytest.mark.parametrize("name", SEQUENTIAL)
def test_streams_are_unrelated(name):
    n = 4000
    streams = np.array([uniforms(name, n, stream=stream) for stream in (0, 1, 2, "costs")])
    # Among 16,000 uniforms of 31 bits, one repeat has a chance of 6%, and five of 1e-8.
    assert np.unique(streams).size > streams.size - 5
    correlations = np.corrcoef(streams)[np.triu_indices(4, 1)]
    assert np.abs(correlations).max() * np.sqrt(n) < stats.norm.isf(FALSE_ALARM / 12)


@pytest.mark.parametrize(("streams", "apart"), [(10, 10**8), (1000, 900_000)])
def test_congruential_streams_start_far_apart(streams, apart):
    starts = np.sort(np.arange(streams) * STREAM_SPACING % (MODULUS - 1))
    assert np.diff(starts, append=MODULUS - 1).min() > apart


@pytest.mark.parametrize("name", SEQUENTIAL)
def test_seeds_are_taken_up_to_each_end_of_their_range(name):
    seeds = SEQUENTIAL[name].seeds
    for seed in seeds[0], seeds[-1]:
        assert 0.4 < uniforms(name, 2000, seed).mean() < 0.6
    for seed in seeds[0] - 1, seeds[-1] + 1:
        if 0 <= seed < 2**64:
            assert f"for generator {name}, got {seed}" in refusal(
                "/seed", generator=name, seed=seed
            )


def test_a_stream_past_the_range_is_refused():
    assert plan(generator="mcg16807", stream=MODULUS - 2).recipe["stream"] == MODULUS - 2
    assert "mcg16807" in refusal("/stream", generator="mcg16807", stream=MODULUS - 1)


@pytest.mark.parametrize("name", SEQUENTIAL)
@pytest.mark.parametrize("seed", [None, "run 7"])
def test_fresh_and_hashed_seeds_fall_in_the_range(name, seed):
    first = plan(generator=name, seed=seed, n=3)
    assert first.seed in SEQUENTIAL[name].seeds
    assert seed or first.seed < 2**53
    assert_array_equal(plan(**first.recipe).values(), first.values())


def _ufpg_by_its_description(seed, stream, steps):
    table = struct.unpack("<192Q", hashlib.shake_256(b"ufpg").digest(1536))
    digest = hashlib.sha256(b"ufpg" + struct.pack("<QQ", seed, stream)).digest()
    (x, y), w, one = struct.unpack_from("<QQ", digest), 0, 2**64

    def take_in(total, v):
        column, rest = divmod(64 * v, one)
        cutoff, own, alias = table[3 * column : 3 * column + 3]
        return (total + rest + (own if rest // 2 < cutoff // 2 else alias)) % one

    for _ in range(steps):
        w = (w + 0x9E3779B97F4A7C15) % one
        x += w
        for _ in range(2):
            x = take_in(x, y)
            y = take_in(y, x)
        yield from ((x >> 11) / 2**53, (y >> 11) / 2**53)


def test_ufpg_is_as_described():
    assert uniforms("ufpg", 1000, 5, stream=2).tolist() == list(_ufpg_by_its_description(5, 2, 500))


def _triples(u):
    cells = (u[: len(u) // 3 * 3] * 24).astype(int).reshape(-1, 3) @ [1, 24, 24**2]
    return stats.chisquare(np.bincount(cells, minlength=24**3)).pvalue


@pytest.mark.parametrize("test", [*SURVEY_TESTS.values(), _triples], ids=[*SURVEY_TESTS, "triples"])
def test_ufpg_passes_the_tests_that_a_bare_sum_of_fractions_fails(test):
    assert test(uniforms("ufpg", 10**6)) > FALSE_ALARM


def test_those_tests_can_fail():
    bare = [0.123456789, 0.987654321 / np.e]
    for _ in range(300_000):
        bare.append((bare[-1] + bare[-2]) % 1)
    assert _triples(np.array(bare)) < FALSE_ALARM
    assert SURVEY_TESTS["runs"](np.array(bare)) < FALSE_ALARM
    u = uniforms("ufpg", 10**5)
    assert SURVEY_TESTS["correlation"](np.maximum(u[1:], u[:-1]) ** 2) < FALSE_ALARM
    assert SURVEY_TESTS["Kolmogorov-Smirnov"](u**1.05) < FALSE_ALARM

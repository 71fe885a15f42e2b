"""A saved state carries a run on, and a damaged one is refused."""

import zlib

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import variate
from tests.engine.generators.drawing import drawn_with_state, plan, refusal, uniforms
from variate.generators.registry import SEQUENTIAL

GAMMA = {"name": "gamma", "shape": 0.7, "method": "rejection"}


@pytest.mark.parametrize("name", SEQUENTIAL)
@pytest.mark.parametrize("distribution", ["uniform", GAMMA])
def test_a_state_carries_on_where_the_run_stopped(name, distribution):
    whole, end = drawn_with_state(distribution, generator=name, seed=9, n=2001)
    start, parts = {"generator": name, "seed": 9}, []
    for n in 0, 1, 1700, 300:
        part, state = drawn_with_state(distribution, n=n, **start)
        start = {"state": state}
        parts.append(part)
    assert_array_equal(np.concatenate(parts), whole)
    assert state == end


def test_a_state_is_the_same_before_and_after_drawing():
    fields = {"generator": "mt19937", "seed": 9, "n": 50, "offset": 7}
    assert plan(GAMMA, **fields).state == drawn_with_state(GAMMA, **fields)[1]


def test_one_run_can_draw_one_distribution_after_another():
    peer = np.random.RandomState(9)
    peer.exponential(size=5)
    _, state = drawn_with_state("exponential", generator="mt19937", seed=9, n=5)
    assert_array_equal(plan(state=state, n=4).values(), peer.random_sample(4))


def test_offsets_count_from_the_state_and_the_recipe_keeps_it():
    _, state = drawn_with_state(generator="pcg64", seed=42, stream=2, n=10)
    later = plan(state=state, stream=2, offset=5, n=3)
    assert_array_equal(later.values(), uniforms("pcg64", 3, stream=2, offset=15))
    assert (later.recipe["state"], later.recipe["generator"]) == (state, "pcg64")
    assert "seed" not in later.recipe
    assert_array_equal(plan(**later.recipe).values(), later.values())


def _sealed(body):
    return f"{body}{zlib.crc32(body.encode()):08x}"


def test_version_1_reads_as_it_is_specified():
    """The word 123457, which is IMSL's example seed, and a spare uniform of 0.25."""
    assert plan(state=_sealed("v1.mcg16807.0.QeIBAA..")).values() == pytest.approx(0.96622, 1e-5)
    spare = _sealed("v1.mcg16807.0.QeIBAA.AAAAAAAA0D8.")
    assert plan(state=spare, design="antithetic").values() == 0.25


@pytest.mark.parametrize("name", SEQUENTIAL)
def test_any_damage_to_the_text_is_refused(name):
    _, state = drawn_with_state(generator=name, seed=9)
    for place in np.linspace(0, len(state) - 1, 25).astype(int):
        other = "1" if state[place] == "0" else "0"
        for damaged in state[:place], state[:place] + other + state[place + 1 :]:
            refusal("/state", state=damaged, generator=name)


@pytest.mark.parametrize("name", SEQUENTIAL)
def test_words_that_are_all_zero_or_too_few_are_refused(name):
    size = SEQUENTIAL[name].size
    assert "all 0" in refusal("/state", generator=name, state=[0] * size)
    assert f"{size} words" in refusal("/state", generator=name, state=[1] * (size + 1))


_WORDS = np.random.default_rng(0).integers(2**32, size=1563)


@pytest.mark.parametrize(
    ("generator", "words", "fault"),
    [
        ("mt19937", [0] * 624 + [624], "same in nearly all"),
        ("mt19937", [1] + [0] * 624, "same in nearly all"),
        ("mt19937", [2**32 - 1] * 624 + [0], "same in nearly all"),
        ("mt19937", [*_WORDS[:624], 625], "position"),
        ("gfsr", _WORDS, "below 2^31"),
        ("gfsr", _WORDS >> 2, "same in nearly all"),
        ("gfsr", (_WORDS & 1) * (2**31 - 1), "copies or sums"),
        ("mrg32k3a", [0, 0, 0, 1, 2, 3], "first three"),
        ("mrg32k3a", [1, 2, 3, 4294944443, 2, 3], "last three"),
        ("mcg16807", [2**31 - 1], "from 1 to 2147483646"),
        ("mcg16807_shuffled", [*range(129)], "from 1 to 2147483646"),
        ("mcg16807_shuffled", [7] * 129, "repeats"),
        ("pcg64", [1, 2, 3, 4, 6, 6, 7, 8], "odd"),
        ("ufpg", [1, 2, 3, 4, 5, 6, 2], "0 or 1"),
    ],
)
def test_degenerate_words_are_refused(generator, words, fault):
    assert fault in refusal("/state", generator=generator, state=words)


def test_the_poorest_start_of_gfsr_is_not_taken_for_degenerate():
    whole = uniforms("gfsr", 20, 2**30)
    _, state = drawn_with_state(generator="gfsr", seed=2**30, n=10)
    assert_array_equal(plan(state=state, n=10).values(), whole[10:])


@pytest.mark.parametrize(
    ("pointer", "fields", "words"),
    [
        ("/state", {"state": _sealed("v1.mcg16807.0.QeIBA..")}, "middle of a number"),
        ("/state", {"state": _sealed("v1.mcg16807.0.QeIB..")}, "middle of a number"),
        ("/state", {"state": _sealed("v1.mcg16807.0.QeIBAA.AAAAAAAA-H8.")}, "between 0 and 1"),
        ("/state", {"state": _sealed(f"v1.mcg16807.{2**31}.QeIBAA..")}, "no stream"),
        ("/state", {"state": _sealed("v2.mcg16807.0.QeIBAA..")}, "return_state gave"),
        ("/state", {"state": _sealed("v1.gfsr.0.QeIBAA.."), "generator": "ufpg"}, "from generator"),
        ("/state", {"state": [5], "generator": "mcg16807", "seed": 5}, "one of them"),
        ("/state", {"state": [5]}, "philox has none"),
        ("/state", {"state": {"words": [5]}, "generator": "mcg16807"}, "or a list"),
        ("/state/0", {"state": [2**32], "generator": "mcg16807"}, "at most"),
        ("/state/0", {"state": [1.5], "generator": "mcg16807"}, "an integer"),
        ("/stream", {"state": [5], "generator": "mcg16807", "stream": 1}, "leave it out"),
        ("/return_state", {"return_state": True}, "next_offset"),
    ],
)
def test_other_refusals(pointer, fields, words):
    assert words in refusal(pointer, **fields)


def test_sample_does_not_drop_a_state_that_was_asked_for():
    with pytest.raises(variate.Refusal, match="use Plan"):
        variate.sample("uniform", generator="pcg64", return_state=True)

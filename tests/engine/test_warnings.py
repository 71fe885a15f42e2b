"""Requests that are valid, but probably not meant."""

import pickle

import numpy as np
import pytest
from scipy import stats

import variate
from tests.engine.generators.drawing import plan

_NUMBERS = ["1e+05", "1e 05", "1E5", "42.0", "-1", "+7", "1,000", "1_000", "0x2A", "42L", '"42"']
_NOTHINGS = ["undefined", "null", "None", "NA", "NaN", "[object Object]", "$SEED", "{{seed}}"]


@pytest.mark.parametrize("field", ["seed", "stream"])
@pytest.mark.parametrize("text", _NUMBERS + _NOTHINGS)
def test_text_that_looks_like_a_number_or_like_nothing(field, text):
    (warning,) = plan(**{field: text}).warnings
    assert warning.startswith(f"{field} {text!r} looks like a ")
    assert ("a number" if text in _NUMBERS else "a missing value") in warning


@pytest.mark.parametrize("seed", [None, 7, "7", "run-7", "2026-01-01", "v1.2", "12e345", "nancy"])
def test_other_seeds_pass_in_silence(seed):
    assert plan(seed=seed).warnings == ()


def test_a_reused_plan_warns_of_its_new_seed_alone():
    first = plan(seed="null", stream="1.0")
    assert [text.split()[0] for text in first.warnings] == ["seed", "stream"]
    assert first.reseeded(7).warnings == first.reseeded(None).warnings == first.warnings[1:]
    seed = pickle.loads(pickle.dumps(plan(seed="undefined").request)).seed
    assert "'undefined'" in plan(seed=7).reseeded(seed).warnings[0]


def test_a_generator_that_only_chooses_rows_of_philox():
    (warning,) = plan({"name": "dirichlet", "alpha": [1, 2]}, generator="mt19937").warnings
    assert "mt19937 only chooses" in warning
    assert plan({"name": "gamma", "shape": 2}, generator="mt19937").warnings == ()


@pytest.mark.parametrize(
    ("columns", "rows", "poor"), [(7, 20, False), (8, 151, True), (8, 152, False), (20, 50, True)]
)
def test_halton_where_it_is_poor(columns, rows, poor):
    cube = variate.Uniform(min=[0] * columns)
    assert ("permuted_halton" in "".join(plan(cube, n=rows, design="halton").warnings)) == poor
    assert plan(cube, n=rows, design="halton", total=10**6).warnings == ()
    assert plan(cube, n=rows, design="permuted_halton").warnings == ()


def test_sample_warns_at_the_callers_line_and_draws_all_the_same():
    with pytest.warns(variate.RequestWarning, match="missing value") as caught:
        values = variate.sample("normal", 3, seed="None")
    assert caught[0].filename == __file__
    assert np.array_equal(values, variate.sample(**plan("normal", n=3, seed="None").recipe))


def test_streams_cure_the_dependence_of_two_calls_with_one_seed():
    def rank_correlation(first, second):
        gaps = variate.sample("exponential", 10_000, seed=1, stream=first)
        services = variate.sample("lognormal", 10_000, seed=1, stream=second)
        return stats.spearmanr(gaps, services).statistic

    assert rank_correlation(0, 0) == pytest.approx(1)
    assert abs(rank_correlation("gaps", "services")) < 0.05


def test_a_start_that_is_an_index_and_another_states_value():
    def warnings(values, **start):
        chain = {"name": "markov_chain", "steps": 1, "transitions": np.eye(3), "values": values}
        return plan({**chain, **start}).warnings

    (warning,) = warnings([1, 2, 3], start=1)
    assert "starts at the value 2, and the value 1 has index 0" in warning
    assert warnings([-1, 0, 1], start=0)
    assert not warnings([-1, 0, 1])
    assert not warnings([1, 2, 3], start=0)
    assert not warnings([5, 1, 1], start=1)
    assert not warnings([1, 2, 3], start=[1, 0, 0])
    assert not warnings(["1", "2", "3"], start="1")

"""Mixtures of what the shared suite cannot compare: rows, records and awkward staircases."""

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

import variate
from tests.engine.distributions.composed.checks import (
    assert_inverts,
    assert_refused,
    distribution,
    joint,
    mixture,
    moments,
    normal,
    poisson,
    quantiles,
    repeated,
)


def test_inversion_gives_nothing_in_a_gap_and_an_atom_exactly():
    parts = "uniform", normal(1.5, 0), distribution("uniform", min=2, max=3)
    around = np.add.outer([0.25, 0.75], np.arange(-50, 51) * 2.0**-53).ravel()
    x = quantiles(mixture(*parts, weights=[1, 2, 1]), np.r_[around[:101], 0.5, around[101:]])
    assert (((x >= 0) & (x < 1)) | (x == 1.5) | ((x >= 2) & (x < 3))).all()
    assert (np.diff(x) >= 0).all()
    assert x[101] == 1.5


def test_a_uniform_equal_to_the_cdf_gives_the_lower_value():
    assert quantiles(mixture(normal(0, 0), normal(1, 0)), [0.5])[0] == 0


def test_what_underflows_is_zero():
    assert quantiles(mixture(distribution("gamma", shape=1e-4), "exponential"), [0.25])[0] == 0


def test_integers_far_apart_keep_their_last_digit():
    low, high = (
        distribution("integer", min=1, max=2),
        distribution("integer", min=2**62 + 1, max=2**62 + 2),
    )
    x = quantiles(mixture(low, high), [0.1, 0.4, 0.6, 0.9])
    assert x.tolist() == [1, 2, 2**62 + 1, 2**62 + 2]


def test_a_wide_count_among_real_numbers_stays_whole():
    both = mixture("uniform", distribution("integer", min=1, max=10**14))
    assert_inverts(both, lambda x: (min(x, 1) + mpmath.floor(x) / 10**14) / 2)
    counts = quantiles(both, [0.6, 0.7, 0.8, 0.9])
    assert_array_equal(counts, np.floor(counts))


@pytest.mark.parametrize("size", [2**16 - 8, 2**16 + 8])
def test_many_atoms_are_inverted_by_a_table_or_a_search(size):
    data = np.arange(size) + 0.5
    both = mixture(distribution("empirical", data=data), distribution("uniform", min=-1, max=0))
    assert_array_equal(quantiles(both, 0.5 + data[::4099] / size / 2), data[::4099])


def test_changing_the_weights_changes_only_the_rows_that_switch():
    before, after = (
        variate.sample(mixture("uniform", normal(100), weights=[share, 1 - share]), 1000, seed=1)
        for share in (0.5, 0.6)
    )
    same = (before < 1) == (after < 1)
    assert 850 < same.sum() < 950
    assert_array_equal(before[same], after[same])


def test_a_whole_row_comes_from_one_component():
    clusters = mixture(normal([0, 10]), normal([100, 110]), weights=[1, 3])
    rows = variate.sample(clusters, 4000, seed=1)
    assert_array_equal(rows[:, 0] > 50, rows[:, 1] > 60)
    assert stats.binomtest(int((rows[:, 0] > 50).sum()), 4000, 0.75).pvalue > 1e-7
    assert_allclose(moments(clusters), [[75, 85], [np.sqrt(1876)] * 2])


@pytest.mark.parametrize(("dtype", "kind"), [(None, "f8"), ("float32", "f4")])
def test_scenarios_of_named_columns(dtype, kind):
    calm = joint(state=distribution("categorical", values=["calm"]), loss=poisson(0))
    storm = joint(state=distribution("categorical", values=["storm"]), loss=normal(100))
    rows = variate.sample(mixture(calm, storm), 200, seed=1, dtype=dtype)
    assert rows.dtype == [("state", object), ("loss", kind)]
    assert set(rows["state"]) == {"calm", "storm"}
    assert_array_equal(rows["state"] == "storm", rows["loss"] > 50)


def test_a_component_that_overflows_is_taken_only_if_it_is_rare_enough():
    heavy = distribution("pareto", shape=0.01)
    assert np.isfinite(variate.sample(mixture("normal", heavy, weights=[1, 1e-7]), 5)).all()
    assert_refused(mixture("normal", heavy, weights=[1, 1e-5]), "outside the range", "")


def test_an_approximate_component_makes_the_whole_approximate():
    rough = mixture(distribution("normal", method="convolution"), "normal")
    assert not variate.Plan.of({"distribution": joint(a=rough)}).exact


@pytest.mark.parametrize(
    ("distribution", "words", "pointer"),
    [
        (mixture(), "a list of at least one distribution", "/components"),
        (mixture("normal", normal(sd=-1)), "sd must be at least 0", "/components/1/sd"),
        (mixture("normal", weights=[1, 2]), "as many entries as components", "/weights"),
        (mixture("normal", weights=[0]), "a positive entry", "/weights/0"),
        (mixture("normal", normal([0, 1])), "must draw one number", "/components/1"),
        (
            mixture(distribution("categorical", values=["a"]), "normal"),
            "must draw text",
            "/components/1",
        ),
        (mixture(joint(a="normal"), joint(b="normal")), "must draw the columns", "/components/1"),
        (mixture(normal([0, 1]), method="inversion"), "use 'composition'", "/method"),
        (
            mixture(repeated("normal", 2), method="inversion"),
            "method 'composition'",
            "/components/0",
        ),
        (mixture("normal", distribution("zipf", exponent=1.01)), "range of int64", "/components/1"),
    ],
)
def test_refusals(distribution, words, pointer):
    assert_refused(distribution, words, pointer)


def test_costly_components_count_for_more_set_up():
    parts = [distribution("metalog", quantiles={0.1: i, 0.9: i + 9}) for i in range(120)]
    assert variate.sample(mixture(*parts), 2).shape == (2,)
    assert_refused(mixture(*parts, method="inversion"), "seconds of set-up", "")

"""Sums: their terms' addresses, their range and their cost."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

import variate
from tests.engine.distributions.composed.checks import (
    assert_refused,
    distribution,
    joint,
    kth_of,
    mixture,
    moments,
    normal,
    poisson,
    repeated,
    truncated,
)
from variate.distributions.registry import parse_distribution
from variate.generators.philox import Philox
from variate.methods.composed.summation import Terms
from variate.methods.core.constant import constant
from variate.runtime.budget import Budget


def test_a_row_is_the_same_wherever_the_batches_of_terms_fall():
    long = repeated("normal", poisson(5000))
    alone = [variate.sample(long, seed=1, offset=row)[0] for row in range(7)]
    assert_array_equal(variate.sample(long, 7, seed=1), alone)


def test_nested_terms_are_independent():
    nested = repeated(repeated(mixture(repeated(normal([0, 0]), 5)), 3), 4)
    rows = variate.sample(nested, 5000, seed=1)
    assert stats.kstest(rows.sum(axis=1), stats.norm(0, math.sqrt(120)).cdf).pvalue > 1e-7


def test_one_distribution_may_be_both_the_term_and_the_count():
    coin = parse_distribution(distribution("bernoulli", p=0.5))
    heads = variate.sample(repeated(coin, coin), 2000, seed=1).sum()
    assert stats.binomtest(int(heads), 2000, 0.25).pvalue > 1e-7


def test_no_terms_give_zero():
    nothing = repeated("cauchy", 0)
    assert_array_equal(variate.sample(nothing, 3), [0, 0, 0])
    assert tuple(moments(nothing)) == (0, 0)


def test_integers_are_added_exactly():
    big = distribution("integer", min=2**61 + 1, max=2**61 + 1)
    assert variate.sample(repeated(big, 3))[0] == 3 * 2**61 + 3


def test_rounding_stays_within_the_support():
    assert variate.sample(repeated(normal(0.1, 0), 1000))[0] == 100


@pytest.mark.parametrize(("term", "end"), [(2**62, 2**63 - 1), (-1e308, -np.finfo(float).max)])
def test_mass_beyond_the_range_stops_at_its_end(term, end):
    address = np.zeros(1, np.int64)
    terms = Terms([constant(term, isinstance(term, int))] * 3)
    assert terms.at(Philox.seeded(1), address, address)[0] == end


def test_a_number_is_added_to_each_of_a_row():
    shared = distribution("sum", terms=[normal([1, 2], 0), poisson(5)])
    rows = variate.sample(shared, 50, seed=1)
    assert_array_equal(rows[:, 1], rows[:, 0] + 1)
    assert_allclose(moments(shared), [[6, 7], [math.sqrt(5)] * 2])


def test_the_moments_of_an_aggregate_loss():
    loss = repeated(distribution("gamma", mean=10, sd=5), poisson(4))
    assert tuple(moments(loss)) == pytest.approx((40, math.sqrt(4 * 125)))


def test_work_is_foreseen_through_any_nesting_with_no_set_up():
    def model(claims):
        years = kth_of(repeated(truncated("lognormal", 3.21), poisson(claims)), 10, 10)
        return parse_distribution(joint(worst=mixture(truncated(years, 0), "normal")))

    small, large = model(1e3), model(1e6)
    with Budget(quick=True):
        assert large.estimate(10**6) == pytest.approx(1000 * small.estimate(10**6), rel=0.01)
        assert large.estimate(1) > 10 * 1e6 / 2


@pytest.mark.parametrize(
    ("distribution", "words", "pointer"),
    [
        (distribution("sum", of="normal"), "count is required", "/count"),
        (distribution("sum", terms=["normal"], count=2), "cannot be mixed", "/count"),
        (repeated("normal", 2.5), "must be an integer", "/count"),
        (repeated("normal", "exponential"), "whose values are real", "/count"),
        (repeated("normal", distribution("integer", min=-1, max=3)), "start at -1", "/count"),
        (repeated("normal", distribution("zipf", exponent=2.2)), "bound it with 'truncated'", ""),
        (repeated(repeated("normal", 2**16), 2**16 + 1), "at most 4,294,967,296 terms", ""),
        (repeated(repeated("normal", 2**16), 2**16), "must take under 5 seconds", ""),
        (repeated(distribution("categorical", values=["a"]), 2), "draws text", "/of"),
        (distribution("sum", terms=[normal([0] * 3), normal([0] * 2)]), "rows of 2", "/terms/1"),
        (repeated(normal(1e308), 2), "within the range of float64", ""),
        (repeated(poisson(4e18), 3), "within the range of int64", ""),
        (repeated(distribution("pareto", shape=0.01), 2), "outside the range", "/of"),
    ],
)
def test_refusals(distribution, words, pointer):
    assert_refused(distribution, words, pointer)

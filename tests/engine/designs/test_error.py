"""Each design lowers the variance of an estimated integral by the factor that theory gives.

The estimates are independent over seeds, and the mean of their squared errors must lie within six
of its own standard errors of the theory: a false alarm about once in 10^7.
"""

import math

import numpy as np
import pytest

import variate

SEEDS = 600
E = math.e
# The mean and variance of exp(U), and its covariance with exp(1 - U).
MEAN, VARIANCE, MIRRORED = E - 1, (E**2 - 1) / 2 - (E - 1) ** 2, E - (E - 1) ** 2


def squared_errors(design, n, columns, integrand, truth):
    distribution = variate.Uniform(min=[0] * columns)
    samples = (variate.sample(distribution, n, seed=seed, design=design) for seed in range(SEEDS))
    return np.array([(integrand(u).mean() - truth) ** 2 for u in samples])


def assert_variance(squares, expected):
    margin = 6 * squares.std() / math.sqrt(len(squares))
    assert margin < 0.6 * expected, "too noisy to tell a wrong factor"
    assert squares.mean() == pytest.approx(expected, abs=margin)


def exp_of_sum(u):
    return np.exp(u.sum(axis=1))


@pytest.mark.parametrize(
    ("design", "variance"), [("random", VARIANCE), ("antithetic", VARIANCE + MIRRORED)]
)
def test_antithetic_pairs_gain_their_correlation(design, variance):
    """A factor of 31."""
    assert_variance(squared_errors(design, 100, 1, exp_of_sum, MEAN), variance / 100)


@pytest.mark.parametrize("n", [10, 2000])
def test_in_one_dimension_a_hypercube_gains_n_squared(n):
    assert_variance(squared_errors("latin_hypercube", n, 1, np.asarray, 0.5), 1 / (12 * n**3))


@pytest.mark.parametrize("n", [200, 2000])
def test_a_hypercube_removes_the_additive_part(n):
    """Stein (1987): of exp(U + V) only the interaction is left, which is a 25th of the variance."""
    assert_variance(squared_errors("latin_hypercube", n, 2, exp_of_sum, MEAN**2), VARIANCE**2 / n)


@pytest.mark.parametrize("n", [64, 4096])
def test_sobol_gains_n_on_a_step(n):
    """One point lies in each stratum, so only the stratum that holds the step adds any variance."""
    share = n / 3 % 1
    squares = squared_errors("sobol", n, 1, lambda u: u < 1 / 3, 1 / 3)
    assert_variance(squares, share * (1 - share) / n**2)


def test_sobol_gains_n_squared_on_a_line():
    """Owen's variance. Few seeds carry most of it, so the strata are few."""
    assert_variance(squared_errors("sobol", 4, 1, np.asarray, 0.5), 1 / (12 * 4**3))


@pytest.mark.parametrize(("column", "n"), [(0, 2**10), (1, 3**4), (2, 5**5)])
def test_halton_gains_n_on_a_line(column, n):
    """At a power of its base a column is a grid with one random shift, of variance 1 / 12n^2."""
    squares = squared_errors("halton", n, 3, lambda u: u[:, column], 0.5)
    assert_variance(squares, 1 / (12 * n**2))


@pytest.mark.parametrize(("design", "rate"), [("sobol", 2.5), ("halton", 1.7)])
def test_the_sequences_converge_faster_in_several_dimensions(design, rate):
    """Up to logarithms the variance falls as n^-3 for Sobol and n^-2 for Halton, not as 1 / n."""
    few, many = (np.median(squared_errors(design, n, 3, exp_of_sum, MEAN**3)) for n in (64, 4096))
    assert few / many > 64**rate

"""What the conformance suite cannot see of the distributions beyond the core: far tails, and last
bits."""

import math

import mpmath as mp
import numpy as np
import pytest
from numpy.testing import assert_allclose

import variate
from tests.engine import fit
from variate.distributions.preparation import inverse_of
from variate.distributions.registry import parse_distribution
from variate.numerics.normal_tail import log_normal_cdf


def _ncx2(x, df, noncentrality):
    series = mp.hyp0f1(mp.mpf(df) / 2, noncentrality * x / 4)
    return x ** (mp.mpf(df) / 2 - 1) * mp.exp(-x / 2) * series


def _ncf(x, df1, df2, noncentrality):
    a, b, odds = mp.mpf(df1) / 2, mp.mpf(df2) / 2, x * df1 / df2
    series = mp.hyp1f1(a + b, a, noncentrality / 2 * odds / (1 + odds))
    return x ** (a - 1) * (1 + odds) ** -(a + b) * series


# Up to a constant.
_DENSITIES = [
    ("cauchy", {}, lambda x: 1 / (1 + x * x), [0.3, -1e200]),
    ("laplace", {}, lambda x: mp.exp(-abs(x)), [1, -900]),
    ("logistic", {}, lambda x: mp.sech(x / 2) ** 2, [1, -900, 900]),
    ("gumbel", {}, lambda x: mp.exp(-x - mp.exp(-x)), [1, -7, 900]),
    ("rayleigh", {}, lambda x: x * mp.exp(-x * x / 2), [1, 1e-200, 100]),
    ("gev", {"shape": 1}, lambda x, shape: mp.exp(-1 / (1 + x)) / (1 + x) ** 2, [1, -0.999, 1e200]),
    ("generalized_pareto", {"shape": -0.5}, lambda x, shape: 2 - x, [1, 1.999999]),
    ("log_uniform", {"min": 1e-300, "max": 1e300}, lambda x, **_: 1 / x, [1, 1e-299, 1e299]),
    ("log_logistic", {"shape": 2}, lambda x, shape: x / (1 + x * x) ** 2, [1, 1e-200, 1e200]),
    ("inverse_gamma", {"shape": 0.5}, lambda x, shape: x**-1.5 * mp.exp(-1 / x), [1, 1e-3, 1e99]),
    (
        "inverse_gaussian",
        {"mean": 1e8, "shape": 2},
        lambda x, mean, shape: x**-1.5 * mp.exp(-((x / mean - 1) ** 2) / x),
        [1, 1e-3, 1e19],
    ),
    ("von_mises", {"kappa": 1e15}, lambda x, kappa: mp.exp(kappa * mp.cos(x)), [0, 3e-6, -3]),
    ("skew_normal", {"shape": 5}, lambda x, shape: mp.npdf(x) * mp.ncdf(5 * x), [1, -20, 100]),
    ("noncentral_chi_square", {"df": 1e-6, "noncentrality": 1e-3}, _ncx2, [1, 1e-300, 5e3]),
    # Across the switch from every term to every second one.
    ("noncentral_chi_square", {"df": 3, "noncentrality": 80}, _ncx2, [*range(40, 140, 9), 1e5]),
    ("noncentral_f", {"df1": 3, "df2": 0.2, "noncentrality": 200}, _ncf, [1, 1e-200, 70, 1e250]),
    ("noncentral_f", {"df1": 900, "df2": 40, "noncentrality": 5}, _ncf, [1, 0.01, 1e9]),
]


@pytest.mark.parametrize(("name", "parameters", "density", "points"), _DENSITIES)
def test_densities_hold_far_into_the_tails(name, parameters, density, points):
    with np.errstate(all="ignore"):
        ours = parse_distribution({"name": name, **parameters}).density()
        y = ours.transform.coordinate(np.array(points, float))
        logs = ours.log(y) - ours.transform.log_slope(y)
    with mp.workdps(50):
        true = [mp.log(density(mp.mpf(x), **parameters)) for x in points]
        expected = [float(log - true[0]) for log in true]
    assert_allclose(logs - logs[0], expected, rtol=1e-11, atol=1e-12)


def test_the_log_of_the_normal_cdf():
    points = [-1e150, -40, -2, -1.999, -0.3, 0, 1, 1.999, 2, 9, 40]
    expected = [float(mp.log(mp.ncdf(x))) for x in points]
    assert_allclose(log_normal_cdf(np.array(points)), expected, rtol=1e-14, atol=1e-14)


@pytest.mark.parametrize(
    "distribution",
    [
        {"name": "zipf", "exponent": 0.5, "max": 2**63 - 1},
        {"name": "zipf", "exponent": 0, "max": 10**15, "method": "inversion"},
        {"name": "logarithmic", "p": 1 - 2**-53},
        {"name": "logarithmic", "p": 1 - 3e-15},
        {"name": "beta_binomial", "trials": 2**62, "alpha": 3, "beta": 2},
    ],
)
def test_huge_counts_have_random_last_bits(distribution):
    values = variate.sample(distribution, 40_000, seed=1)
    values = values[values > 2**40]
    counts = np.bincount(values % 8, minlength=8)
    assert fit.count_p_value(counts, len(values), np.full(8, 1 / 8)) > fit.FALSE_ALARM


@pytest.mark.parametrize(
    ("distribution", "words"),
    [
        ({"name": "zipf", "exponent": 1}, "greater than 1 unless max"),
        ({"name": "zipf", "exponent": 1.45}, "give max"),
        ({"name": "zipf", "exponent": 1, "max": 2**62, "method": "inversion"}, "use 'auto'"),
        ({"name": "logarithmic", "p": 1}, "less than 1"),
        ({"name": "log_uniform", "min": 2, "max": 1}, "at least min"),
        ({"name": "log_logistic", "shape": 0.02}, "range of float64"),
        ({"name": "inverse_gamma", "shape": 0.02}, "range of float64"),
        ({"name": "gev", "shape": 40}, "range of float64"),
        ({"name": "cauchy", "scale": 1e301}, "range of float64"),
        ({"name": "noncentral_f", "df1": 2, "df2": 0.04, "noncentrality": 1}, "range of float64"),
        (
            {"name": "ncx2", "df": 2, "nc": 1, "method": {"name": "ufp_exact", "cells": 60_001}},
            r"at most \d+ cells",
        ),
    ],
)
def test_refusals_name_the_cause(distribution, words):
    with pytest.raises(variate.Refusal, match=words):
        variate.sample(distribution)


def test_the_heaviest_zipf_that_fits_is_drawn():
    values = variate.sample({"name": "zipf", "exponent": 1.47}, 50_000, seed=1)
    chance = np.array([float(1 / mp.zeta(1.47))])
    assert fit.count_p_value(np.array([np.sum(values == 1)]), len(values), chance) > fit.FALSE_ALARM


@pytest.mark.parametrize(
    ("distribution", "value"),
    [
        ({"name": "cauchy", "loc": 3, "scale": 0}, 3),
        ({"name": "gev", "shape": -2, "loc": 3, "scale": 0}, 3),
        ({"name": "generalized_pareto", "shape": 2, "loc": 3, "scale": 0}, 3),
        ({"name": "log_uniform", "min": 3, "max": 3}, 3),
        ({"name": "rayleigh", "scale": 0}, 0),
        ({"name": "zipf", "exponent": 0.5, "max": 1}, 1),
        ({"name": "logarithmic", "p": 0}, 1),
        ({"name": "beta_binomial", "trials": 0, "alpha": 1, "beta": 2}, 0),
    ],
)
def test_a_distribution_of_no_width_is_its_constant(distribution, value):
    assert variate.sample(distribution, 3).tolist() == [value] * 3
    with np.errstate(all="ignore"):
        assert parse_distribution(distribution).moments() == (value, 0)


@pytest.mark.parametrize("shape", [-0.99e-4, 1.01e-4, 1e-9])
def test_the_moments_of_a_gev_do_not_cancel_near_gumbel(shape):
    with mp.workdps(50):
        first, second = (mp.gamma(1 - k * mp.mpf(shape)) for k in (1, 2))
        expected = float((first - 1) / shape), math.sqrt((second - first**2) / shape**2)
    assert variate.Gev(shape=shape).moments() == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("sign", [1, -1])
def test_the_most_slanted_skew_normal_inverts_to_a_half_normal(sign):
    inverse = inverse_of(variate.SkewNormal(shape=sign * 1.7e308))
    median = float(mp.sqrt(2) * mp.erfinv(0.5))
    assert inverse.quantile(np.array([0.5]))[0] == pytest.approx(sign * median, rel=1e-10)

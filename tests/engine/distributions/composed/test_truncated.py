"""Truncation where a plain CDF has no digits left: far tails, narrow windows, huge integers."""

import math

import mpmath
import numpy as np
import pytest
from mpmath import ncdf
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

import variate
from tests.engine.distributions.composed.checks import (
    LEVELS,
    assert_inverts,
    assert_refused,
    distribution,
    kth_of,
    mixture,
    moments,
    normal,
    poisson,
    quantiles,
    repeated,
    truncated,
)


def given(signed_cdf, low, high):
    """The conditional CDF, from a CDF or from minus a survival function."""

    def cdf(x):
        first, last = signed_cdf(mpmath.mpf(low)), signed_cdf(mpmath.mpf(high))
        return (signed_cdf(min(max(x, low), high)) - first) / (last - first)

    return cdf


@pytest.mark.parametrize(
    ("of", "low", "high", "signed_cdf"),
    [
        ("normal", 100, 101, lambda x: -ncdf(-x)),
        ("normal", -1e9, -1000, ncdf),
        ("normal", 1, 1 + 1e-9, ncdf),
        (normal(1e6, 1e6), 0, 1e-12, lambda x: ncdf(x / 10**6 - 1)),
        (normal(-100), 0, 1e-12, lambda x: -ncdf(-x - 100)),
        ("lognormal", 1e50, 1e60, lambda x: -ncdf(-mpmath.log(x))),
        ("exponential", 1e6, 1e7, lambda x: -mpmath.exp(-x)),
        (distribution("gamma", shape=3), 2000, 3000, lambda x: -mpmath.gammainc(3, x)),
        (distribution("gamma", shape=3), 0, 1e-100, lambda x: mpmath.gammainc(3, 0, x)),
        (distribution("weibull", shape=2), 100, 200, lambda x: -mpmath.exp(-x * x)),
        (distribution("student_t", df=1), 1e100, 1e200, lambda x: -mpmath.atan(1 / x)),
        (distribution("student_t", df=0.01, scale=1e-50), 1, 1e300, lambda x: -(x**-0.01)),
        (distribution("pareto", shape=0.01), 1, 1e300, lambda x: -(x**-0.01)),
        (distribution("pareto", shape=1e-300), 1, 1e30, mpmath.log),
        (distribution("scipy.norm"), 100, 101, lambda x: -ncdf(-x)),
        (distribution("histogram", edges=[0, 1, 2], weights=[1, 1e-30]), 1.5, 2, lambda x: x),
        (mixture(normal(), normal(-0.01)), 100, 101, lambda x: -ncdf(-x) - ncdf(-x - 0.01)),
        (mixture(normal(0, 1e-9), normal(5)), 1, 9, lambda x: ncdf(x - 5)),
        (kth_of("normal", 10, 10), -101, -100, lambda x: ncdf(x) ** 10),
        (kth_of("normal", 1, 10), 100, 101, lambda x: -(ncdf(-x) ** 10)),
        (kth_of("normal", 3, 3), 0, 1e-13, lambda x: ncdf(x) ** 3),
    ],
)
def test_a_window_is_right_wherever_it_lies(of, low, high, signed_cdf):
    assert_inverts(truncated(of, low, high), given(signed_cdf, low, high), 2e-12)


def test_a_density_that_rounding_has_made_rough_is_still_fitted():
    corner = truncated(distribution("triangular", min=0, mode=1, max=2), 0, 1e-6)
    # The density is measured from the mode, whose rounding is 2e-10 of this window.
    assert_inverts(corner, lambda x: (x * 10**6) ** 2, 16 * 2.3e-10)


@pytest.mark.parametrize(
    ("of", "low", "high", "signed_cdf"),
    [
        (poisson(1e-6), 1, 50, lambda k: -mpmath.gammainc(k + 1, 0, 1e-6, regularized=True)),
        (poisson(100), 1100, 2000, lambda k: -mpmath.gammainc(k + 1, 0, 100, regularized=True)),
        (poisson(1e4), 0, 20, lambda k: mpmath.gammainc(k + 1, 1e4) * mpmath.rgamma(k + 1)),
        (distribution("geometric", p=1e-6), 10**8, 10**9, lambda k: -((1 - mpmath.mpf(1e-6)) ** k)),
        (distribution("geometric", p=1e-300), 1, 10**9, lambda k: k),
        (distribution("integer", min=-(2**62), max=2**62), 2**61 + 1, 2**61 + 7, lambda k: k),
        (distribution("zipf", exponent=1 + 1e-15), 1, 1000, mpmath.harmonic),
    ],
)
def test_so_is_a_window_of_integers(of, low, high, signed_cdf):
    assert_inverts(truncated(of, low, high), given(signed_cdf, low - 1, high))


def test_bounds_past_2_to_the_53_survive_a_recipe():
    request = {"distribution": truncated(poisson(2**60), 2**60 + 1, 2**60 + 2), "n": 50, "seed": 1}
    replayed = variate.Plan.of(variate.Plan.of(request).recipe).values()
    assert set(replayed.tolist()) == {2**60 + 1, 2**60 + 2}


def test_a_distribution_too_wide_to_invert_is_redrawn():
    for top, method in (2**51, "inversion"), (2**62, "rejection"):
        wide = truncated(distribution("integer", min=0, max=top), 5)
        plan = variate.Plan.of({"distribution": wide, "n": 2000, "seed": 1})
        assert plan.recipe["distribution"]["method"] == method
        assert stats.binomtest(int((plan.values() & 1).sum()), 2000).pvalue > 1e-7


@pytest.mark.parametrize(
    "of", [distribution("pareto", shape=0.01), distribution("student_t", df=0.01)]
)
def test_a_distribution_that_is_refused_unbounded_can_be_bounded(of):
    with pytest.raises(variate.Refusal, match="truncated"):
        variate.sample(of)
    assert np.abs(variate.sample(truncated(of, -1e9, 1e9), 100, seed=1)).max() <= 1e9
    assert_refused(truncated(of, 2), "min and max must keep all but 1e-9", "")


def test_a_window_of_no_width_gives_its_constant():
    assert_array_equal(variate.sample(truncated("normal", 1.5, 1.5), 3), [1.5] * 3)
    assert_array_equal(variate.sample(truncated(poisson(3), 1.5, 2.5), 3), [2] * 3)


def test_a_uniform_still_never_gives_its_max():
    assert quantiles(truncated("uniform", 1 - 1e-15), [1 - 2**-53])[0] < 1
    assert variate.sample(truncated("uniform", 1 - 1e-7), 100, seed=1, dtype="float32").max() < 1


@pytest.mark.parametrize(
    ("distribution", "words", "pointer"),
    [
        (truncated("normal", 2, 1), r"max must be at least min \(2\), got 1", "/max"),
        (truncated("uniform", 1, 3), "must hold some of the mass", "/min"),
        (truncated("exponential", None, 0), "must hold some of the mass", "/max"),
        (truncated(poisson(3), 1.2, 1.8), "must hold some of the mass", "/min"),
        (truncated(distribution("categorical", values=[1, 3]), 2, 2), "must hold some", "/min"),
        (truncated(mixture(normal(0, 0), normal(2, 0)), 1, 1), "must hold some", "/min"),
        (truncated(poisson(3), 1e19), "within the range of int64", "/min"),
        (truncated("normal", 1e9), "too far into the tail", ""),
        (truncated(normal(-1e6), 0), "too far into the tail", ""),
        (truncated(poisson(1), 1e9), "too far into the tail", ""),
        (truncated(kth_of("normal", 1, 10**9), 100), "too far into the tail", ""),
        (
            truncated(mixture(distribution("zipf", exponent=1.001), poisson(1)), 0, 9),
            "too heavy",
            "",
        ),
        (truncated(normal([0, 1]), 0), "single number, got normal, which draws rows of 2", "/of"),
        (truncated(distribution("categorical", values=["a"]), 0), "draws text", "/of"),
        (
            truncated(distribution("normal", method="polar"), 0),
            "must be 'auto' or 'inversion'",
            "/of/method",
        ),
        (truncated(repeated("normal", 4), 10), "needs 1 draw in 65,536", ""),
        (truncated(repeated("normal", 10**6), 0), "and the limit is 1.2 ms", "/of"),
    ],
)
def test_refusals(distribution, words, pointer):
    assert_refused(distribution, words, pointer)


def test_the_last_windows_before_those_refusals_are_right():
    excess = quantiles(truncated(normal(-1e4), 0))
    assert_allclose(-np.expm1(-1e4 * excess), LEVELS, atol=1e-7)
    assert_array_equal(quantiles(truncated(poisson(1), 10**7), [0.5, 1 - 1e-9]), [1e7, 1e7 + 1])
    assert variate.sample(truncated(repeated("normal", 4), 4.5), 20, seed=1).min() >= 4.5


@pytest.mark.parametrize(
    ("distribution", "mean", "sd"),
    [
        (truncated("normal", 0), math.sqrt(2 / math.pi), math.sqrt(1 - 2 / math.pi)),
        (truncated("exponential", 1000), 1001, 1),
        (truncated(distribution("geometric", p=0.25), 11), 14, math.sqrt(12)),
        (truncated(distribution("geometric", p=1e-8), 11), 1e8 + 10, 1e8),
        (truncated(distribution("pareto", shape=2.01), 2), 402 / 101, 2 / 1.01 * math.sqrt(201)),
        (truncated(distribution("pareto", shape=2), 2), 4, math.inf),
        (truncated(distribution("student_t", df=1), None, 0), -math.inf, math.inf),
        (truncated(distribution("pareto", shape=0.5), 1, 1e200), 1e100, 1e150 / math.sqrt(3)),
        (truncated(mixture("uniform", normal(3, 0)), 0.5), 2.25, math.sqrt(1.125 + 1 / 144)),
    ],
)
def test_moments(distribution, mean, sd):
    assert tuple(moments(distribution)) == pytest.approx((mean, sd), rel=1e-7)


@pytest.mark.parametrize("scale", [1, 1e-20])
def test_a_window_whose_standard_values_overflow(scale):
    tail = distribution("generalized_pareto", shape=50, scale=scale)
    cdf = given(lambda x: -((1 + 50 * x / scale) ** (mpmath.mpf(-1) / 50)), 1e300, 1.7e308)
    assert_inverts(truncated(tail, 1e300, 1.7e308), cdf)


def test_one_count_is_its_constant_however_far_out():
    assert variate.sample(truncated(poisson(1e15), 2.5, 3.5), 2).tolist() == [3, 3]


@pytest.mark.parametrize(
    "of", [distribution("zipf", exponent=1 + 1e-13), distribution("geometric", p=1e-20)]
)
def test_counts_that_overflow_need_a_max(of):
    with pytest.raises(variate.Refusal, match=r"min and max must keep .* int64"):
        variate.sample(truncated(of, 2))

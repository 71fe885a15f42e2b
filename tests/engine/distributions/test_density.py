"""A user's own density: hard shapes against their known CDFs, and what is refused."""

import math

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

import variate
from tests.engine.generators.drawing import plan, refusal
from tests.engine.oracles.density import normals
from variate.distributions.preparation import inverse_of
from variate.distributions.registry import parse_distribution

_TAIL = np.logspace(-15, -2, 60)
LEVELS = np.r_[_TAIL, np.linspace(0.011, 0.989, 501), 1 - _TAIL[::-1]]
GAMMA = {"name": "density", "pdf": "x^2 * exp(-x)", "min": 0}
BELL = "exp(-x^2 / 2)"


def density(pdf, low=None, high=None):
    return {"name": "density", "pdf": pdf, "min": low, "max": high}


def assert_inverts(given, cdf):
    distribution = parse_distribution(given)
    inverse = inverse_of(distribution)
    x = inverse.quantile(LEVELS)
    below, above = (
        np.clip(x + k * np.abs(np.spacing(x)), *distribution.support()) for k in (-2, 2)
    )
    assert inverse.exact
    assert (np.diff(x) >= 0).all()
    with np.errstate(all="ignore"):
        assert max(np.max(cdf(below) - LEVELS), np.max(LEVELS - cdf(above))) < 1e-12


@pytest.mark.parametrize(
    ("pdf", "low", "high", "cdf"),
    [
        ("x^200 * exp(-x)", 0, None, stats.gamma(201).cdf),
        ("exp(x) / (1 + exp(x))^2", None, None, stats.logistic.cdf),
        (BELL, 50, None, stats.truncnorm(50, np.inf).cdf),
        ("exp(-(x - 1e6)^2 / 2)", None, None, stats.norm(1e6).cdf),
        ("exp(-(x * 1e100)^2 / 2)", None, None, stats.norm(0, 1e-100).cdf),
        ("exp(-1 / x^2) / x^3", 0, None, lambda x: np.exp(-1 / x**2)),
        ("x^-0.99 * exp(-x)", 0, None, stats.gamma(0.01).cdf),
        ("x^-0.8 * (1 - x)^-0.7", 0, 1, stats.beta(0.2, 0.3).cdf),
        (
            "abs(x - 0.3)^-0.5",
            -0.7,
            1.3,
            lambda x: (1 + np.sign(x - 0.3) * abs(x - 0.3) ** 0.5) / 2,
        ),
        ("if(x > 1.3, (x - 1.3)^-0.75, 0)", 0, 2.3, lambda x: np.maximum(x - 1.3, 0) ** 0.25),
        ("(x > 0) * x^-0.98 * exp(-x)", None, None, stats.gamma(0.02).cdf),
        ("exp(log(expit(x)) + log(expit(-x)))", None, None, stats.logistic.cdf),
        (
            "round(x, 1)",
            0.05,
            0.25,
            stats.rv_histogram(([1, 2], [0.05, 0.15, 0.25]), density=False).cdf,
        ),
        (
            "exp(-floor(x) / 4)",
            0,
            None,
            lambda x: 1 - np.exp(-(x // 1) / 4) * (1 + x % 1 * np.expm1(-1 / 4)),
        ),
        ("-log(x)", 0, 1, lambda x: x - x * np.log(x)),
        ("exp(-abs(x - 0.3))", None, None, stats.laplace(0.3).cdf),
        ("0.3 < x < 0.3000001", None, None, stats.uniform(0.3, 0.3000001 - 0.3).cdf),
        ("(x > 0) * x^1.5 * exp(-x)", None, None, stats.gamma(2.5).cdf),
        ("mod(x, 1)", 0, 2, lambda x: (x // 1 + (x % 1) ** 2) / 2),
        ("cos(x)", -math.pi / 2, math.pi / 2, lambda x: (1 + np.sin(x)) / 2),
        ("x^2 - 2 * x + 1", 0, 2, lambda x: ((x - 1) ** 3 + 1) / 2),
        ("exp(-x) - exp(-2 * x)", 0, None, lambda x: np.expm1(-x) ** 2),
        ("1", 2, 5, stats.uniform(2, 3).cdf),
    ],
)
def test_overflow_poles_jumps_and_far_scales(pdf, low, high, cdf):
    assert_inverts(density(pdf, low, high), cdf)


@pytest.mark.parametrize(
    ("pdf", "parts"),
    [
        (f"{BELL} + 1e9 * exp(-((x - 1234.567) * 1e9)^2 / 2)", [(1, 0, 1), (1, 1234.567, 1e-9)]),
        (f"{BELL} + 0.01 * exp(-((x - 0.77) * 1e5)^2 / 2)", [(1, 0, 1), (1e-7, 0.77, 1e-5)]),
        (f"{BELL} + 1e-9 * exp(-(x + 3e12)^2 / 2)", [(1, 0, 1), (1e-9, -3e12, 1)]),
        (f"{BELL} + exp(-(x - 77) * (x - 77) * 5e7)", [(1, 0, 1), (1e-4, 77, 1e-4)]),
        ("sum([1, 3] * exp(-(x - [0, 1e3])^2 / 2))", [(1, 0, 1), (3, 1e3, 1)]),
    ],
)
def test_a_narrow_mode_is_never_lost(pdf, parts):
    assert_inverts(density(pdf), normals(*parts).cdf)


def test_a_narrow_mode_shows_in_a_summary():
    pdf = f"{BELL} + 1000 * exp(-((x - 37.3) * 1000)^2 / 2)"
    found = variate.summary(density(pdf), n=10**6, seed=7, thresholds=[20])
    assert found.exceedance[0].probability == pytest.approx(0.5, abs=0.0027)


def test_a_narrow_mode_survives_rejection_under_flat_hats():
    spiked = density(f"{BELL} + 1e6 * exp(-((x - 0.77) * 1e9)^2 / 2)")
    window = {"name": "truncated", "of": spiked, "min": -9, "method": "ufp_exact"}
    hits = np.abs(variate.sample(window, 10**5, seed=1) - 0.77) < 1e-8
    assert stats.binomtest(int(hits.sum()), len(hits), 1 / 1001).pvalue > 1e-7


def test_describe():
    found = variate.describe(GAMMA, quantiles=[0.5, 0.999999])
    assert (found.mean, found.sd) == pytest.approx((3, 3**0.5), rel=1e-9)
    assert list(found.quantiles.values()) == pytest.approx([2.67406031372, 19.1291681886], 1e-9)
    assert variate.describe(density("1 / (1 + x^2)")).sd is None
    tent = parse_distribution(density("max(0, 1 - abs(x - 2))"))
    assert tent.quantile([0, 1]) == pytest.approx([1, 3])


def test_planck_s_law_is_not_undone_by_cancellation_near_zero():
    planck = parse_distribution(density("x^3 / (exp(x) - 1)", 0))
    assert planck.pdf(2.0) == pytest.approx(8 / math.expm1(2) * 15 / math.pi**4, rel=1e-12)
    assert planck.moments().mean == pytest.approx(float(4 * mpmath.zeta(5) / mpmath.zeta(4)), 1e-9)


@pytest.mark.parametrize(("low", "high"), [(1, 2), (900, None), (None, 1e-30)])
def test_truncation_reaches_any_window(low, high):
    ours = {"name": "truncated", "of": GAMMA, "min": low, "max": high}
    known = {**ours, "of": {"name": "gamma", "shape": 3}}
    assert_allclose(*(variate.sample(each, 500, seed=1) for each in (ours, known)), rtol=1e-8)


def test_a_window_with_no_mass_is_refused():
    gap = {"name": "truncated", "of": density("abs(x) > 1", -2, 2), "min": -0.5, "max": 0.5}
    assert "must hold some of the mass" in refusal("/distribution/min", gap)


@pytest.mark.parametrize("design", ["random", "sobol"])
def test_it_goes_under_copulas_and_designs(design):
    def drawn(margin):
        copula = {"name": "clayton", "theta": 2}
        table = {"name": "joint", "columns": {"a": margin, "b": "normal"}, "copula": copula}
        return variate.sample(table, 512, seed=1, design=design)["a"]

    assert_allclose(drawn(GAMMA), drawn({"name": "gamma", "shape": 3}), rtol=1e-9)


def test_it_is_a_call_in_a_formula():
    found = variate.summary('2 * density(pdf="x^2 * exp(-x)", min=0)', n=10**5, seed=1)
    assert found.mean == pytest.approx(6, abs=0.06)


@pytest.mark.parametrize(
    "given",
    [{"log_pdf": "1e7 * log(x) - x", "min": 0}, {"pdf": "abs(sin(x))^-0.5", "min": 1, "max": 4}],
)
def test_what_rounding_blurs_is_served_but_not_as_exact(given):
    made = plan({"name": "density", **given})
    assert not made.exact
    assert "could not be verified" in made.warnings[0]


def test_what_is_inverted_through_a_blurred_density_is_not_exact_either():
    blurred = {"name": "density", "pdf": "abs(sin(x))^-0.5", "min": 1, "max": 4}
    assert not plan({"name": "truncated", "of": blurred, "max": 3.5}).exact


@pytest.mark.parametrize(
    ("pdf", "low", "high", "words"),
    [
        ("sin(x)", 0, 5, "negative at x = 3.2"),
        ("1 - 2 * exp(-((x - 0.3) * 1e6)^2)", 0, 1, "negative at x = 0.299999"),
        ("(1 - x^2 / 100) * exp(-x^2)", None, None, "negative at x = 10."),
        ("lgamma(x) * sort([x, -1])[0]", 3, 4, "negative at x = 3"),
        ("sqrt(x)", -1, 1, "undefined at x = -0.9"),
        ("0", 0, 1, "positive somewhere"),
        ("cosh(x) / sinh(x + 1)", 0, None, "overflows near x = 709.4"),
        ("x / log(1 + exp(x))", 1, None, "overflows near x = 709.7"),
        ("x == 0.5", 0, 1, "positive somewhere"),
        ("if(x > 1.3, 1 / (x - 1.3), 1)", 0, 2, "towards x = 1.3"),
        ("1", 0, None, "not integrable: it does not fall faster than 1 / |x| as x goes to inf"),
        ("x^2 * exp(-x)", None, None, "goes to -inf: set min"),
        ("1 / x", 1, None, "goes to inf: set max"),
        ("1 / x", 0, 1, "not integrable: it grows as fast as 1 / distance towards x = 0"),
        ("1 / (x - 0.3)^2", 0, 1, "towards x = 0.3"),
        ("1 / abs(x^2 - 2)", 0, 2, "near x = 1.414213562"),
        ("1 / (x * abs(log(x)))", 0, 0.5, "not integrable there"),
        ("x^-1.01", 1, None, "beyond 1e300"),
        ("(sin(x) / x)^2", None, None, "too much detail"),
        ("exp(-y)", 0, 1, "position 6"),
        ("+".join(["sin(x)"] * 300), 0, 1, "at most 500 operations"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_refusals_say_where(pdf, low, high, words):
    assert words in refusal("/distribution/pdf", density(pdf, low, high))

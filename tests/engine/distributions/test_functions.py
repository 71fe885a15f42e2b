"""pdf, pmf, cdf, sf and quantile: their far tails against mpmath, and what they take and refuse."""

import math
import pickle

import mpmath as mp
import numpy as np
import pytest

import variate
from variate import Refusal
from variate.distributions.registry import parse_distribution as parse


def _lower_gamma(a, x):
    return mp.gammainc(a, 0, x, regularized=True)


def _upper_gamma(a, x):
    return mp.gammainc(a, x, mp.inf, regularized=True)


def _beta(a, b, x):
    return mp.betainc(a, b, 0, x, regularized=True)


# A distribution, a function, the points, and the true value at one.
_TAILS = [
    ("normal(1, 2)", "sf", [9, 75], lambda x: mp.ncdf((1 - x) / 2)),
    ("weibull(shape=1.7, scale=2)", "sf", [9, 90], lambda x: mp.exp(-((x / 2) ** 1.7))),
    ("weibull(shape=1.7, scale=2)", "cdf", [1e-150], lambda x: (x / 2) ** 1.7),
    ("gamma(shape=4, scale=4)", "sf", [400, 1000, 2800], lambda x: _upper_gamma(4, x / 4)),
    ("gamma(shape=4, scale=4)", "cdf", [1e-3, 1e-70], lambda x: _lower_gamma(4, x / 4)),
    ("gamma(shape=1e-8)", "sf", [1e-200, 1, 500], lambda x: _upper_gamma(mp.mpf(1e-8), x)),
    ("gamma(shape=4)", "logpdf", [1e-200, 1e5], lambda x: 3 * mp.log(x) - x - mp.log(6)),
    ("beta(2, 15)", "sf", [0.99, 1 - 2**-50], lambda x: _beta(15, 2, 1 - x)),
    ("student_t(df=3)", "cdf", [-50, -1e95], lambda x: _beta(1.5, 0.5, 3 / (3 + x * x)) / 2),
    ("cauchy()", "sf", [3, 1e300], lambda x: mp.atan(1 / x) / mp.pi),
    ("uniform(0, 3)", "sf", [3 - 2**-50], lambda x: 1 - x / 3),
    ("triangular(0, 1, 2)", "cdf", [1e-100], lambda x: x * x / 2),
    ("triangular(0, 0, 2)", "cdf", [1e-100], lambda x: x - x * x / 4),
    ("poisson(4)", "sf", [30, 100, 220], lambda k: _lower_gamma(k + 1, 4)),
    ("poisson(600)", "cdf", [0, 50, 400], lambda k: _upper_gamma(k + 1, 600)),
    ("poisson(4)", "logpmf", [0, 10**6], lambda k: k * mp.log(4) - 4 - mp.loggamma(k + 1)),
    ("binomial(1000, 0.5)", "sf", [900, 999], lambda k: _beta(k + 1, 1000 - k, 0.5)),
    ("geometric(p=1e-20)", "cdf", [1, 5], lambda k: k * mp.mpf(1e-20)),
    ("zipf(exponent=1.01)", "sf", [7, 1e30], lambda k: mp.zeta(1.01, k + 1) / mp.zeta(1.01)),
    ("truncated(normal(), min=40)", "sf", [40.1, 55], lambda x: mp.ncdf(-x) / mp.ncdf(-40)),
    ("truncated(normal(), min=40)", "pdf", [40, 55], lambda x: mp.npdf(x) / mp.ncdf(-40)),
    ("truncated(normal(), min=0)", "cdf", [1e-30], lambda x: 2 * x * mp.npdf(0)),
    ("truncated(triangular(0, 1, 2), max=1e-30)", "cdf", [1e-31], lambda x: (x / 1e-30) ** 2),
    ("truncated(triangular(-2, -1, 0), min=-1e-30)", "pdf", [-1e-31], lambda x: -2e60 * x),
    ("order_statistic(normal(), k=5, size=5)", "cdf", [-3, -16], lambda x: mp.ncdf(x) ** 5),
    ("order_statistic(normal(), k=5, size=5)", "sf", [30], lambda x: 5 * mp.ncdf(-x)),
    ("order_statistic(normal(), k=5, size=5)", "pdf", [30], lambda x: 5 * mp.npdf(x)),
    (
        "order_statistic(geometric(p=1e-12), k=1, size=2)",
        "pmf",
        [1, 10**12],
        lambda k: (1 - mp.mpf(1e-12)) ** (2 * k - 2) * (1 - (1 - mp.mpf(1e-12)) ** 2),
    ),
    ("mixture(components=[normal(), exponential()])", "sf", [600], lambda x: mp.exp(-x) / 2),
    ("scipy.fisk(c=3)", "sf", [11, 1e10, 1e70], lambda x: 1 / (1 + x**3)),
    ("scipy.norm(loc=1, scale=2)", "sf", [9, 75], lambda x: mp.ncdf((1 - x) / 2)),
    ("scipy.pareto(b=0.05)", "sf", [1e100, 1e300], lambda x: x ** mp.mpf(-0.05)),
    ("scipy.arcsine()", "sf", [0.9, 1 - 1e-9], lambda x: 2 * mp.asin(mp.sqrt(1 - x)) / mp.pi),
    ("scipy.cosine()", "cdf", [-3.14], lambda x: (mp.pi + x + mp.sin(x)) / (2 * mp.pi)),
    ("scipy.exponweib(a=0.01, c=2)", "cdf", [1e-250, 1], lambda x: (-mp.expm1(-x * x)) ** 0.01),
    ("scipy.kappa4(h=-0.5, k=0.25)", "cdf", [-1e9, 3], lambda x: (1 + (1 - x / 4) ** 4 / 2) ** -2),
    ("scipy.kappa4(h=2, k=-1)", "cdf", [1.001, 50], lambda x: mp.sqrt(1 - 2 / (1 + x))),
    ("scipy.pearson3(skew=-0.5)", "cdf", [-40, 1], lambda x: _upper_gamma(16, 16 - 4 * x)),
    ("scipy.tukeylambda(lam=2)", "cdf", [-0.4, 0.1], lambda x: x + 0.5),
    ("scipy.poisson(mu=4, loc=3)", "sf", [103], lambda k: _lower_gamma(k - 2, 4)),
]


@pytest.mark.parametrize(("text", "function", "points", "truth"), _TAILS)
def test_far_tails(text, function, points, truth):
    with mp.workdps(60):
        expected = [float(truth(mp.mpf(x))) for x in points]
    assert all(expected)
    # SciPy's CDF is all there is next to a pole, and an end at pi is rounded.
    allowed = 1e-7 if "arcsine" in text else 1e-10
    assert getattr(parse(text), function)(points) == pytest.approx(expected, rel=allowed, abs=0)


def test_a_number_gives_a_number_and_an_array_its_shape():
    gamma = variate.Gamma(shape=2)
    assert isinstance(gamma.cdf(1), float)
    assert gamma.quantile([[0.1, 0.2]]).shape == (1, 2)
    assert gamma.sf([]).shape == (0,)
    edges = [-np.inf, -1, np.inf, np.nan]
    np.testing.assert_equal(gamma.cdf(edges), [0, 0, 1, np.nan])
    np.testing.assert_equal(gamma.pdf(edges), [0, 0, 0, np.nan])
    np.testing.assert_equal(gamma.quantile([0, 1, np.nan]), [0, np.inf, np.nan])


def test_many_quantiles_at_once():
    p = np.linspace(1e-9, 1 - 1e-9, 5000)
    assert variate.Gamma(shape=1).quantile(p) == pytest.approx(-np.log1p(-p), rel=1e-12, abs=0)


def test_list_parameters_run_along_the_last_axis():
    rates = variate.Gamma(shape=1, scale=[1, 2])
    assert rates.sf([[2], [4]]) == pytest.approx(np.exp([[-2, -1], [-4, -2]]))
    with pytest.raises(Refusal, match="a last axis of 1 or 2"):
        rates.cdf([1, 2, 3])


def test_the_density_at_an_end_is_its_limit():
    assert variate.Gamma(shape=[0.5, 1, 2], scale=4).pdf(0) == pytest.approx([np.inf, 0.25, 0])
    assert variate.Beta(alpha=3, beta=1).pdf([0, 1]) == pytest.approx([0, 3])
    assert variate.Gamma(shape=1e-3).cdf(0) == 0


def test_integers_are_exact():
    die, top = variate.Integer(min=1, max=6), 2**63 - 1
    assert die.pmf([2, 2.5, 7]) == pytest.approx([1 / 6, 0, 0])
    assert die.cdf([2.9, 3]).tolist() == [2 / 6, 0.5]
    assert die.quantile(np.arange(7) / 6).tolist() == [1, 1, 2, 3, 4, 5, 6]
    assert die.quantile(0.5).dtype == np.int64
    high = variate.Integer(min=top - 3, max=top)
    assert (high.cdf(top - 1), high.quantile(0.5)) == (0.75, top - 2)
    assert variate.Poisson(mean=4).quantile([0.5, 1]).tolist() == [4, np.inf]


def test_atoms_beside_a_density():
    risk = parse("mixture(components=[0, exponential()], weights=[3, 1])")
    assert risk.pmf([0, 1]) == pytest.approx([0.75, 0])
    assert risk.pdf(1) == pytest.approx(math.exp(-1) / 4)
    assert risk.cdf([-1e-300, 0]).tolist() == [0, 0.75]
    assert risk.quantile([0.75, 0.875]) == pytest.approx([0, math.log(2)], rel=1e-14, abs=0)


def test_text_has_a_pmf():
    site = variate.Categorical(values=["north", "south"], weights=[1, 3])
    assert site.pmf(["south", "west"]) == pytest.approx([0.75, 0])


def test_the_cdf_of_a_cdf_table_is_its_parameter_too():
    table = pickle.loads(pickle.dumps(variate.CdfTable(x=[0, 4], cdf=[0, 1])))
    assert (table.cdf, table.cdf(1), table.dump()["cdf"]) == ((0, 1), 0.25, [0, 1])


@pytest.mark.parametrize(
    ("text", "function", "argument", "words"),
    [
        ("sum(of=normal(), count=2)", "cdf", 0, "of sum cannot be computed"),
        ("truncated(sum(of=normal(), count=2), min=0)", "sf", -1, "of sum cannot be computed"),
        ("poisson(3)", "pdf", 1, "use pmf"),
        ('categorical(values=["a"])', "cdf", "a", "a pmf but no cdf"),
        ("normal()", "quantile", 1.5, "from 0 to 1, got 1.5"),
        ("normal()", "cdf", "one", "takes a number"),
        ("normal()", "cdf", None, "takes a number"),
    ],
)
def test_refusals(text, function, argument, words):
    with pytest.raises(Refusal, match=words):
        getattr(parse(text), function)(argument)

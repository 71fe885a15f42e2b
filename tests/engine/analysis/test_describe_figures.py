"""Each figure of a description is right or null: in heavy tails, across gaps and for formulas."""

import math

import numpy as np
import pytest
from scipy import stats

import variate
from tools import scipy_sweep
from variate.distributions import registry
from variate.distributions.registry import parse_distribution as parse


def _lognormal_above_one(s):
    mean, square = (2 * math.exp(k * k * s * s / 2) * stats.norm.cdf(k * s) for k in (1, 2))
    return mean, math.sqrt(square - mean * mean)


@pytest.mark.parametrize(
    ("text", "mean", "sd"),
    [
        ("truncated(scipy.lognorm(s=3.3), min=1)", *_lognormal_above_one(3.3)),
        # The variance lies where the tail is below 1e-100.
        ("truncated(lognormal(log_sd=12), min=1)", *_lognormal_above_one(12)),
        ("truncated(scipy.pareto(b=1.5), max=1e9)", 3 - 3 / math.sqrt(1e9), 307.987549057),
        ("truncated(pareto(shape=2.01), min=2)", 4.02 / 1.01, 2 / 1.01 * math.sqrt(201)),
        ("truncated(scipy.lomax(c=1.5), min=1)", 5, None),
        ("truncated(scipy.lomax(c=1.5, scale=1e5), max=2e5)", 57011.8671683, ...),
        ("scipy.dgamma(a=50)", 0, math.sqrt(2550)),
        # SciPy has no formula for these, and the tails are heavy.
        ("scipy.kappa4(h=1, k=-0.45)", 1 / 0.55, 1 / 0.55 / math.sqrt(0.1)),
        ("scipy.mielke(k=2.2, s=2.2)", stats.fisk.mean(2.2), stats.fisk.std(2.2)),
        ("scipy.halfcauchy()", None, None),
        # Its tail is as heavy as Cauchy's, with a weight of 1e-196.
        ("scipy.alpha(a=30)", None, None),
        ("order_statistic(truncated(scipy.expon(), min=1), k=2, size=2)", 2.5, math.sqrt(1.25)),
    ],
)
def test_moments(text, mean, sd):
    found = variate.describe(text)
    assert found.mean == (mean and pytest.approx(mean, rel=1e-8))
    assert sd is ... or found.sd == (sd and pytest.approx(sd, rel=1e-8))


def test_the_moments_of_a_cut_from_a_large_table():
    data = np.random.default_rng(1).exponential(size=100_000)
    of = {"name": "empirical", "data": data.tolist()}
    found = variate.describe({"name": "truncated", "of": of, "min": 0.1})
    kept = data[data >= 0.1]
    assert (found.mean, found.sd) == pytest.approx((kept.mean(), kept.std()), rel=1e-12)


_CLAIMS = "truncated(empirical(data=[120, 450, 450, 3000, 25000]), min=200, max=10000)"


@pytest.mark.parametrize(
    ("text", "support"),
    [
        (_CLAIMS, (450, 3000)),
        (f"order_statistic({_CLAIMS}, k=1, size=2)", (450, 3000)),
        (f"sum(of={_CLAIMS}, count=2)", (900, 6000)),
        (f"mixture(components=[{_CLAIMS}, 500])", (450, 3000)),
        ("truncated(histogram(edges=[0, 1, 5, 6], weights=[1, 0, 1]), min=2)", (5, 6)),
        ("truncated(mixture(components=[uniform(0, 1), uniform(3, 4)]), max=2)", (0, 1)),
        ("truncated(sum(of=exponential(), count=2), min=7)", (7, None)),
        ("truncated(sum(of=categorical(values=[0, 10]), count=2), min=3)", None),
        ("scipy.pearson3(skew=0.5)", (-4, None)),
    ],
)
def test_the_support_ends_where_the_values_do(text, support):
    found = variate.describe(text).support
    assert (found and (found.min, found.max)) == pytest.approx(support)


@pytest.mark.parametrize(
    ("text", "p", "x"),
    [
        ("truncated(scipy.fisk(c=3), min=11)", 0.5, 13.86086676),
        ("scipy.exponweib(a=0.2, c=2)", 0.5, 0.178181644157),
        ("scipy.pearson3(skew=0.0001)", 0.9, 1.28156227131),
        ("scipy.kappa4(h=3, k=0.5)", 0.5, 2 - 2 * math.sqrt(7 / 24)),
        ("scipy.exponnorm(K=0.0001)", 0.5, 1e-4),
        ("truncated(triangular(0, 1, 2), max=1e-10)", 0.25, 5e-11),
    ],
)
def test_hard_but_valid_distributions_are_described_and_drawn(text, p, x):
    assert variate.describe(text, quantiles=[p]).quantiles[str(p)] == pytest.approx(x, rel=1e-8)
    drawn = variate.sample(text, 1000, seed=1, design="latin_hypercube")
    assert np.mean(drawn <= x) == pytest.approx(p, abs=1e-3)


@pytest.mark.parametrize("name", ["burr", "arcsine", "landau", "rice", "skellam", "tukeylambda"])
def test_the_tails_of_scipys_distributions_are_described_and_drawn(name):
    whole = parse({"name": f"scipy.{name}", **registry.find(f"scipy.{name}").example})
    for _, bounds in scipy_sweep.windows(whole):
        scipy_sweep.check(parse({"name": "truncated", "of": whole, **bounds}))


@pytest.mark.parametrize("low", [7.43, 11.0])
def test_the_far_tail_of_a_sum(low):
    """1 in 200, and 1 in 5,000."""
    window = f"truncated(sum(of=exponential(), count=2), min={low})"
    n = int(200_000 * stats.gamma.sf(low, 2)) + 500
    values = variate.sample(window, n, seed=7)
    assert stats.kstest(stats.gamma.sf(values, 2) / stats.gamma.sf(low, 2), "uniform").pvalue > 1e-7
    assert len(set(values)) == n
    assert (variate.sample(window, 3, seed=7, offset=400) == values[400:403]).all()
    across = variate.sample(window, 4, seed=7, offset=2**40 - 2)
    assert variate.sample(window, 1, seed=7, offset=2**40)[0] == across[2] != values[0]


def test_a_window_that_scipy_cannot_reach_is_blamed_when_it_is_ranked():
    with pytest.raises(variate.Refusal, match="too narrow or too far out"):
        variate.sample("order_statistic(truncated(scipy.moyal(), max=-30), k=1, size=2)")


def test_points():
    near, far = variate.describe("gamma(shape=4, scale=4)", at=[30, 400]).points
    assert (near.x, near.cdf, near.density) == pytest.approx((30, 0.940854540167, 0.009722186194))
    assert far.sf == pytest.approx(6.38988770224e-39, rel=1e-10, abs=0)
    assert variate.describe("normal").points is None
    assert variate.describe("gamma(shape=0.5)", at=0).points[0].density is None


def test_points_of_counts_and_of_columns():
    top = 2**63 - 1
    points = variate.describe(f"integer({top - 3}, {top})", at=[top - 1, 0.5]).points
    assert [(p.x, p.density, p.cdf) for p in points] == [(str(top - 1), 0.25, 0.75), (0.5, 0, 0)]
    columns = {"a": "normal", "b": "sum(of=normal(), count=2)"}
    a, b = variate.describe({"name": "joint", "columns": columns}, at=[0]).columns
    assert (a.points[0].cdf, b.points[0].cdf) == (0.5, None)


@pytest.mark.parametrize(
    ("text", "support", "mean", "variance"),
    [
        ("uniform(0, 6) + 2 * uniform(0, 3)", (0, 12), 6, 6),
        ("uniform(1, 3) * bernoulli(0.5)", (0, 3), 1, 13 / 6 - 1),
        ("exponential() * bernoulli(0.5)", (0, None), 0.5, 0.75),
        ("if(uniform(0, 1) < 0.25, 4, 0)", (0, 4), 1, 3),
        ("max(uniform(0, 2), uniform(1, 3))", (1, 3), None, None),
        ("sin(uniform(0, 1))", None, None, None),
        ("poisson(gamma(shape=2)) + 1", None, None, None),
    ],
)
def test_a_formula_has_what_is_known_exactly(text, support, mean, variance):
    found = variate.describe(text, at=[1])
    assert (found.support and (found.support.min, found.support.max)) == support
    assert (found.mean, found.variance) == pytest.approx((mean, variance))
    assert (found.quantiles, found.curve, found.points[0].cdf) == (None, None, None)


def test_a_line_in_one_draw_has_every_figure():
    found = variate.describe("10 - exponential() / 2", quantiles=[0.1], at=[9])
    assert (found.support.min, found.support.max, found.mean, found.sd) == (None, 10, 9.5, 0.5)
    assert found.quantiles["0.1"] == pytest.approx(10 + math.log(0.1) / 2)
    point = found.points[0]
    assert (point.density, point.cdf) == pytest.approx((2 * math.exp(-2), math.exp(-2)))
    assert found.curve.y == pytest.approx(2 * np.exp(2 * (np.array(found.curve.x) - 10)))


def test_variables_that_share_a_draw_are_not_taken_as_independent():
    lines = "x = uniform(0, 6)\ny = uniform(0, 6)\nnone = x - x\ntwice = x + x\nsquare = x * x\n"
    model = {"name": "model", "variables": lines + "total = x + y\nagain = total + x"}
    found = {column.name: column for column in variate.describe(model).columns}
    figures = {name: (column.mean, column.variance) for name, column in found.items()}
    assert figures["none"] == (0, 0)
    assert figures["twice"] == pytest.approx((6, 12))
    assert figures["total"] == pytest.approx((6, 6))
    assert (figures["square"], figures["again"]) == ((None, None), (9, None))

    tied = {**model, "copulas": [{"of": ["x", "y"], "name": "gaussian", "spearman": 0.5}]}
    (total,) = variate.describe({**tied, "outputs": ["total"]}).columns
    assert (total.mean, total.sd, total.support) == (6, None, None)
    given = variate.describe({**model, "where": "x > y"}).columns
    assert {(column.mean, column.support) for column in given} == {(None, None)}

"""The urns of many colours: published values, moments, and the choice of method."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

import variate
from tests.engine import fit
from tests.engine.oracles import urns
from variate.distributions.preparation import prepare
from variate.distributions.registry import parse_distribution
from variate.generators.philox import Philox
from variate.methods.urns import splits

EXAMPLE = {"counts": [20, 30, 20], "draws": 24, "weights": [1, 2.5, 1.8]}
ROWS = {"multivariate_fisher": urns.fisher_rows, "multivariate_wallenius": urns.wallenius_rows}
FISHER, WALLENIUS = ROWS
PUBLISHED = {FISHER: 0.00637633984837, WALLENIUS: 0.00359093889324}


def moments(distribution):
    with np.errstate(all="ignore"):
        return parse_distribution(distribution).moments()


@pytest.mark.parametrize(
    ("name", "method"),
    [(FISHER, "conditional"), (FISHER, "rejection"), (WALLENIUS, "urn"), (WALLENIUS, "bisection")],
)
def test_the_published_chance_of_a_row(name, method):
    assert ROWS[name](**EXAMPLE)[8, 10, 6] == pytest.approx(PUBLISHED[name], rel=1e-11)
    rows = variate.sample({"name": name, **EXAMPLE, "method": method}, 200_000, seed=1)
    hits = np.all(rows == [8, 10, 6], axis=1).sum(keepdims=True)
    assert fit.count_p_value(hits, len(rows), PUBLISHED[name]) > fit.FALSE_ALARM


def test_fishers_tables_hold_the_published_chance():
    sampler, product = prepare(parse_distribution({"name": FISHER, **EXAMPLE})).sampler, 1.0
    u = np.full((2, 2), 0.5)
    for colour, count in enumerate([8, 10]):
        low, high = np.zeros(2), np.ones(2)
        for _ in range(50):
            u[colour] = (low + high) / 2
            under = sampler.attempt(u)[0][:, colour] < [count, count + 1]
            low, high = np.where(under, u[colour], low), np.where(under, high, u[colour])
        product, u[colour] = product * (low[1] - low[0]), low.mean()
    assert product == pytest.approx(PUBLISHED[FISHER], rel=1e-11)


def test_conditional_inverts_each_count_given_the_earlier_ones():
    u = np.random.default_rng(1).random((2, 300))
    distribution = {"name": "multinomial", "trials": 90, "weights": [2, 5, 3]}
    first, second, _ = prepare(parse_distribution(distribution)).sampler.attempt(u)[0].T
    assert_array_equal(first, stats.binom.ppf(u[0], 90, 0.2))
    assert_array_equal(second, stats.binom.ppf(u[1], 90 - first, 5 / 8))


@pytest.mark.parametrize("name", ROWS)
@pytest.mark.parametrize(
    "case",
    [
        EXAMPLE,
        *urns.WEIGHTED,
        {**EXAMPLE, "draws": 0},
        {"counts": [2, 3], "draws": 2, "weights": [1e9, 1]},
    ],
)
def test_moments_are_those_of_every_row(name, case):
    table = ROWS[name](**case)
    rows, chances = np.array(list(table)), np.array(list(table.values()))
    mean, sd = moments({"name": name, **case})
    assert_allclose(mean, chances @ rows, rtol=1e-10, atol=1e-11)
    assert_allclose(sd**2, chances @ (rows - chances @ rows) ** 2, rtol=1e-9, atol=1e-11)


@pytest.mark.parametrize(("name", "plain"), [(FISHER, "fisher"), (WALLENIUS, "wallenius")])
@pytest.mark.parametrize(
    ("good", "bad", "draws"), [(3 * 10**15, 5 * 10**15, 10**15), (7, 10**15, 10**14)]
)
def test_two_colours_are_the_univariate_distribution_in_a_huge_urn(name, plain, good, bad, draws):
    distribution = {"name": name, "counts": [good, bad], "draws": draws, "weights": [5, 2]}
    urn = {"population": good + bad, "successes": good, "draws": draws, "odds": 2.5}
    single = parse_distribution({"name": f"{plain}_hypergeometric", **urn})
    (mean, sd), (means, sds) = moments(single), moments(distribution)
    assert means == pytest.approx([mean, draws - mean], rel=1e-9)
    assert sds == pytest.approx([sd, sd], rel=1e-6)
    rows = variate.sample(distribution, 10_000, seed=3)
    assert (rows.sum(axis=1) == draws).all()
    assert abs(np.mean(rows[:, 0] - mean)) < 5.4 * sd / 100
    assert np.std(rows[:, 0] - mean) == pytest.approx(sd, rel=0.04)


def test_a_weight_of_one_and_many_colours_make_fisher_the_hypergeometric():
    distribution = {"name": FISHER, "counts": [50] + [3] * 128, "draws": 200, "weights": [1] * 129}
    first = variate.sample(distribution, 3000, seed=4)[:, 0]
    truth = stats.hypergeom(434, 50, 200)
    assert fit.sample_p_value(first, truth, np.arange(51)) > fit.FALSE_ALARM


def test_splits_take_other_parameters_for_every_draw():
    n, source = 20_000, Philox.seeded(5)
    pick, rows = np.random.default_rng(5), np.arange(n)
    trials, p = pick.choice([0, 1, 2, 9, 400], n), pick.choice([0, 1e-3, 0.25, 0.5, 0.9, 1], n)
    good, bad = pick.choice([1, 3, 40], n), pick.choice([0, 1, 5, 40], n)
    draws = pick.integers(good + bad + 1)
    urn = stats.hypergeom(good + bad, good, draws)
    for lanes, given, truth in (
        (splits.binomial, (trials, p, 1 - p), stats.binom(trials, p)),
        (splits.hypergeometric, (draws, good, bad), urn),
        (splits.small_hypergeometric, (draws, good, bad, splits.log_factorials()), urn),
    ):
        x = lanes.bind(*given).each(source, rows, 0 * rows)
        # Spreading each count over its own step of the CDF makes it uniform.
        steps = truth.pmf(x)
        assert steps.min() > 0
        levels = truth.cdf(x) - pick.random(n) * steps
        assert fit.sample_p_value(levels, stats.uniform, fit.LEVELS) > fit.FALSE_ALARM


@pytest.mark.parametrize("p", [0.5, 0.31, 0.1, 1e-3, 1e-7])
def test_hormanns_hat_covers_the_binomial(p):
    """Where a hat cuts into the distribution, an attempt is accepted even at the greatest
    height."""
    u = (np.arange(20_000) + 0.5) / 20_000
    for mean in [*np.arange(10, 14, 0.5), 30, 1e3, 1e6, 1e11]:
        split = splits.binomial.bind(math.ceil(mean / p), p, 1 - p)
        assert not split.attempt(np.array([u, np.full_like(u, 1 - 2.0**-53)]))[1].any(), mean


@pytest.mark.parametrize("size", [splits.SMALL_URN, splits.SMALL_URN + 1])
def test_a_split_at_the_end_of_the_table_of_factorials(size):
    distribution = {**hypergeometric(2, 0, 0), "counts": [size - 2, 2], "method": "bisection"}
    truth = stats.hypergeom(size, 2, 2)
    assert (
        fit.sample_p_value(variate.sample(distribution, 10**5, seed=1)[:, 1], truth, [0, 1])
        > fit.FALSE_ALARM
    )


def multinomial(trials, k):
    return {"name": "multinomial", "trials": trials, "weights": [1] * k}


def hypergeometric(draws, each, k):
    return {"name": "multivariate_hypergeometric", "counts": [each] * k, "draws": draws}


def weighted(name, draws, each, k):
    return {**hypergeometric(draws, each, k), "name": name, "weights": [1] * k}


@pytest.mark.parametrize(
    ("distribution", "method"),
    [
        (multinomial(5, 5), "urn"),
        (multinomial(6, 5), "conditional"),
        (multinomial(1000, 5), "conditional"),
        (multinomial(3000, 5), "bisection"),
        (multinomial(1290, 129), "urn"),
        (multinomial(1291, 129), "bisection"),
        (hypergeometric(100, 9, 128), "conditional"),
        (hypergeometric(100, 9, 129), "urn"),
        (hypergeometric(200, 9, 129), "bisection"),
        (weighted(FISHER, 100, 9, 128), "conditional"),
        (weighted(FISHER, 100, 9, 129), "rejection"),
        (weighted(WALLENIUS, 130, 100, 3), "urn"),
        (weighted(WALLENIUS, 140, 100, 3), "bisection"),
    ],
)
def test_auto_on_either_side_of_each_threshold(distribution, method):
    plan = variate.Plan.of({"distribution": distribution, "n": 20})
    assert plan.recipe["distribution"]["method"] == method
    assert (
        plan.values().sum(axis=1) == distribution.get("draws", distribution.get("trials"))
    ).all()


@pytest.mark.parametrize(
    "distribution",
    [
        multinomial(10**12, 10**5),
        hypergeometric(10**9, 10**5, 10**5),
        weighted(WALLENIUS, 10**6, 50, 10**5),
        weighted(FISHER, 5000, 2, 10**4),
    ],
    ids=lambda distribution: distribution["name"],
)
def test_very_many_colours_are_alike(distribution):
    (row,) = variate.sample(distribution, seed=6)
    assert row.sum() == distribution.get("draws", distribution.get("trials"))
    share = row.mean() / distribution["counts"][0] if "counts" in distribution else 0
    assert row.var() == pytest.approx(row.mean() * (1 - share), rel=0.08)


@pytest.mark.parametrize(
    "distribution", [multinomial(4 * 10**9, 2), hypergeometric(4 * 10**9, 10**10, 2)]
)
def test_int32_holds_counts_whose_mass_fits(distribution):
    assert_array_equal(
        variate.sample(distribution, 5, seed=1, dtype="int32"),
        variate.sample(distribution, 5, seed=1),
    )
    with pytest.raises(variate.Refusal, match="ask for dtype int64, or draw fewer"):
        variate.sample(
            {**distribution, "trials" if "trials" in distribution else "draws": 2**32},
            dtype="int32",
        )


@pytest.mark.parametrize(
    ("distribution", "message"),
    [
        (
            {**multinomial(2**20 + 1, 2), "method": "urn"},
            "at most 1048576 trials.*use 'conditional'",
        ),
        ({**multinomial(10**6, 4097), "method": "conditional"}, "4096 colours.*use 'bisection'"),
        ({**weighted(FISHER, 10**6, 10**6, 3), "method": "conditional"}, "use 'rejection'"),
        ({**multinomial(5, 2), "weights": [1, -1]}, r"weights\[1\] must be at least 0"),
        (hypergeometric(7, 3, 2), r"draws must be at most the sum of counts \(6\), got 7"),
        (hypergeometric(7, 2**62, 2), "counts must add up to at most"),
        ({**weighted(WALLENIUS, 4, 3, 2), "weights": [1, 0]}, r"positive weight \(3\), got 4"),
        ({**weighted(FISHER, 4, 3, 2), "weights": [1]}, r"as many entries as counts \(2\), got 1"),
    ],
)
def test_refusals(distribution, message):
    with pytest.raises(variate.Refusal, match=message):
        variate.sample(distribution)

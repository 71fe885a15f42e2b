"""Designs on single distributions, tables and vectors."""

import numpy as np
import orjson
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

import variate
from tests.engine import fit
from tests.engine.generators.drawing import plan, refusal
from tests.engine.pairs import OWN_DISTRIBUTIONS, assert_in_support
from variate.designs.registry import DESIGNS
from variate.distributions import registry

COST, DELAYS = {"name": "gamma", "shape": 2}, {"name": "poisson", "mean": 3}


def draw(distribution, design, n=256):
    return variate.sample(distribution, n, seed=1, design=design)


def joint(**columns):
    return {"name": "joint", "columns": columns}


@pytest.mark.parametrize("name", OWN_DISTRIBUTIONS)
def test_every_distribution_takes_a_design_or_says_why_not(name):
    distribution = registry.find(name)(**registry.find(name).example)
    try:
        first = plan(distribution, design="sobol", n=20, seed=1)
    except variate.Refusal:
        assert not distribution.invertible
        assert "inversion" in refusal("/design", distribution, design="sobol")
        return
    assert_in_support(distribution, first.values())
    recipe = {**orjson.loads(orjson.dumps(first.recipe)), "offset": 7, "n": 13}
    assert_array_equal(plan(**recipe).values(), first.values()[7:])


@pytest.mark.parametrize("design", DESIGNS)
def test_a_distribution_is_its_quantile_function_at_the_points(design):
    u = draw("uniform", design)
    assert_allclose(stats.gamma(2).cdf(draw(COST, design)), u, atol=1e-11)
    assert_array_equal(draw(DELAYS, design), stats.poisson(3).ppf(u))


@pytest.mark.parametrize("design", DESIGNS)
def test_each_entry_of_a_list_has_a_dimension(design):
    u = draw({"name": "uniform", "min": [0, 0]}, design)
    normal = draw({"name": "normal", "mean": [0, 10], "sd": [1, 2]}, design)
    assert_allclose(normal, stats.norm([0, 10], [1, 2]).ppf(u), atol=1e-13)


@pytest.mark.parametrize("design", ["antithetic", "latin_hypercube"])
def test_a_column_depends_on_its_name_alone(design):
    both = draw(joint(delays=DELAYS, cost=COST, again=COST), design)
    assert_array_equal(both["cost"], draw(joint(cost=COST), design)["cost"])
    assert not np.isin(both["again"], both["cost"]).any()


@pytest.mark.parametrize("design", ["sobol", "halton"])
def test_a_column_added_last_leaves_a_sequence_as_it_was(design):
    both = draw(joint(cost=COST, delays=DELAYS), design)
    assert_array_equal(both["cost"], draw(joint(cost=COST), design)["cost"])


@pytest.mark.parametrize(
    ("pointer", "distribution", "fields", "words"),
    [
        ("/design", {**COST, "method": "rejection"}, {}, "'auto' or 'inversion', got 'rejection'"),
        ("/design", joint(a={**COST, "method": "rejection"}), {}, "'auto' or 'inversion'"),
        ("/generator", COST, {"generator": "mt19937"}, "must be philox"),
    ],
)
def test_what_a_design_would_override_is_refused(pointer, distribution, fields, words):
    assert words in refusal(pointer, distribution, design="halton", **fields)


COV = [[1, 0.6], [0.6, 2]]
NORMAL_PAIR = {"name": "multivariate_normal", "mean": [0, 0], "cov": COV}
T_PAIR = {"name": "multivariate_t", "df": 8, "loc": [0, 0], "scale": COV}


@pytest.mark.parametrize("distribution", [NORMAL_PAIR, T_PAIR])
def test_an_antithetic_pair_of_vectors_points_opposite_ways(distribution):
    rows = draw(distribution, "antithetic")
    directions = rows / np.hypot(*rows.T)[:, None]
    assert_allclose(directions[0::2], -directions[1::2], atol=1e-12)


@pytest.mark.parametrize("design", DESIGNS)
@pytest.mark.parametrize(
    ("distribution", "variance"),
    [
        (NORMAL_PAIR, 4.2),
        (T_PAIR, 4.2 * 8 / 6),
        (
            {**joint(a="normal", b="normal"), "copula": {"name": "gaussian", "correlation": 0.6}},
            3.2,
        ),
    ],
)
def test_a_design_steadies_the_mean_of_correlated_columns(design, distribution, variance):
    """The sum of the columns is additive in the normals. For the t, 92% of its variance is."""
    samples = (variate.sample(distribution, 256, seed=seed, design=design) for seed in range(40))
    sums = np.array([sum(fit.columns(rows)) for rows in samples])
    assert np.mean(sums.mean(axis=1) ** 2) < variance / 256 / 4
    assert sums.var() == pytest.approx(variance, rel=0.1)

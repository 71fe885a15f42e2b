"""Distributions given by quantiles, and the metalog."""

import json
import math
import pickle
import re
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special, stats

import variate
from tests.engine.oracles import CASES
from variate.distributions import registry
from variate.distributions.preparation import inverse_of
from variate.distributions.quantiles import ByQuantiles
from variate.distributions.registry import parse_distribution
from variate.runtime.budget import Budget, TooSlowHere

_DISTRIBUTIONS = [
    name
    for name, distribution in registry.own_distributions().items()
    if issubclass(distribution, ByQuantiles)
]
_PAGE = (Path(__file__).parents[3] / "docs/reference/parameters.md").read_text(encoding="utf-8")
_PAIR = {"0.1": 5, "0.9": 40}


def _oracle(name, **parameters):
    return CASES[name][0].function(**parameters)


def _refusal(distribution):
    with pytest.raises(variate.Refusal) as caught:
        variate.sample(distribution)
    return caught.value.problems[0]


@pytest.mark.parametrize("levels", [(0.1, 0.9), (0.5, 0.999)])
@pytest.mark.parametrize("name", _DISTRIBUTIONS)
def test_the_solved_distribution_has_the_quantiles(name, levels):
    kind = registry.find(name)
    points = inverse_of(kind.parse(dict(kind.example))).quantile(np.array(levels))
    (form,) = (form for form in kind.parameterizations if "quantiles" in form.required)
    fixed = {key: value for key, value in kind.example.items() if key in form.names}
    distribution = kind.parse({**fixed, "quantiles": dict(zip(levels, points, strict=True))})
    solved = {key: x for key, x in distribution.derived().items() if key in kind.model_fields}
    assert len(solved) == 2
    assert_allclose(_oracle(name, **fixed, **solved).cdf(points), levels, rtol=1e-10)
    plain = kind.parse({**fixed, **solved})
    assert_array_equal(variate.sample(distribution, 9, seed=1), variate.sample(plain, 9, seed=1))


@pytest.mark.parametrize(
    ("name", "quantiles"),
    [
        ("gamma", {1e-9: 1e-200, 0.5: 1}),
        ("gamma", {0.1: 1000, 0.9: 1000.1}),
        ("gamma", {0.49: 1, 0.51: 3}),
        ("beta", {0.4: 1e-9, 0.6: 0.999}),
        ("beta", {0.01: 0.9997986, 0.05: 0.9998392}),
        ("inverse_gamma", {0.5: 1e-100, 0.99: 1e-80}),
        ("normal", {0.1: -1e308, 0.9: 1e308}),
    ],
)
def test_hard_pairs_are_solved(name, quantiles):
    distribution = parse_distribution({"name": name, "quantiles": quantiles})
    chances = _oracle(name, **distribution.derived()).cdf(list(quantiles.values()))
    assert_allclose(chances, list(quantiles), rtol=1e-8)


@pytest.mark.parametrize(
    ("name", "oracle", "levels"),
    [
        ("noncentral_chi_square", stats.ncx2(0.2, 0.05), (0.01, 0.5)),
        ("noncentral_chi_square", stats.ncx2(0.55, 0.3), (0.1, 0.9)),
        ("noncentral_chi_square", stats.ncx2(1.5, 20), (0.01, 0.1)),
        ("f", stats.f(1.55, 3.5), (0.01, 0.1)),
        ("f", stats.f(0.75, 375), (0.9, 0.99)),
        ("von_mises", stats.vonmises(1.49), (0.9, 0.99)),
    ],
)
def test_pairs_far_from_a_normals_guess_are_solved(name, oracle, levels):
    points = oracle.ppf(levels)
    distribution = parse_distribution(
        {"name": name, "quantiles": dict(zip(levels, points, strict=True))}
    )
    assert_allclose(_oracle(name, **distribution.derived()).cdf(points), levels, rtol=1e-8)


@pytest.mark.parametrize("name", ["normal", "lognormal", "gamma", "uniform", "gumbel", "metalog"])
def test_equal_quantiles_give_their_constant(name):
    distribution = {"name": name, "quantiles": {"0.1": 0.7, "0.9": 0.7}}
    recipe = variate.Plan.of({"distribution": distribution, "n": 3}).recipe
    assert variate.Plan.of(recipe).values().tolist() == [0.7] * 3
    described = variate.describe(distribution)
    assert (described.mean, described.sd, described.quantiles["0.5"]) == (0.7, 0, 0.7)


def test_every_spelling_gives_one_recipe_that_replays():
    spellings = [_PAIR, {"P90": "40", "p10": 5.0}, {"90%": 40, 0.1: 5}]
    distributions = [{"name": "gamma", "quantiles": quantiles} for quantiles in spellings]
    first, *others = (
        variate.Plan.of({"distribution": distribution, "n": 5, "seed": 1})
        for distribution in distributions
    )
    assert all(other.recipe == first.recipe for other in others)
    assert set(first.recipe["distribution"]) == {"name", "quantiles", "method"}
    assert_array_equal(
        variate.Plan.of(json.loads(json.dumps(first.recipe))).values(), first.values()
    )


def test_a_copy_solves_again():
    distribution = variate.Normal(quantiles={"0.5": 1, "0.9": 2})
    assert pickle.loads(pickle.dumps(distribution)).dump() == distribution.dump()
    assert distribution.model_copy(update={"quantiles": {"0.5": 3, "0.9": 4}}).mean == 3


@pytest.mark.parametrize(
    ("distribution", "pointer", "words"),
    [
        ({"name": "normal", "quantiles": {"0.1": 40, "0.9": 5}}, "/0.9", "greater than the"),
        ({"name": "metalog", "quantiles": {0.1: 5, "P50": 5, 0.9: 6}}, "/P50", "greater than the"),
        ({"name": "weibull", "quantiles": {"0.1": 5, "0.9": 5}}, "", "none is a constant"),
        ({"name": "metalog", "quantiles": {"0.1": 5, "0.9": 5}, "min": 6}, "", "lie from 6"),
        ({"name": "ncx2", "quantiles": {"0.1": 5, "0.9": 400}}, "", "too far apart"),
        ({"name": "normal", "quantiles": {"10": 5, "0.9": 6}}, "/10", "a probability"),
        ({"name": "normal", "quantiles": {"9e-13": 5, "0.9": 6}}, "/9e-13", "a probability"),
        ({"name": "normal", "quantiles": {"0.1": 5, "P10": 6}}, "/P10", "each level once"),
        ({"name": "normal", "quantiles": {"0.1": True, "0.9": 6}}, "/0.1", "must be a number"),
        ({"name": "normal", "quantiles": {**_PAIR, "0.5": 9}}, "", "two probabilities"),
        ({"name": "normal", "quantiles": [5, 40]}, "", "two probabilities"),
        ({"name": "normal", "sd": 2, "quantiles": _PAIR}, "", "cannot be mixed"),
        ({"name": "normal", "quantiles": {"0.5": 0, "0.5000001": 1e308}}, "", "finite"),
        ({"name": "student_t", "df": [3, 4], "quantiles": _PAIR}, "", "list parameters"),
        ({"name": "lognormal", "quantiles": {"0.1": 0, "0.9": 4}}, "/0.1", "greater than 0"),
        ({"name": "beta", "quantiles": {"0.1": 0.5, "0.9": 1}}, "/0.9", "less than 1"),
        ({"name": "weibull", "quantiles": {"0.98": 1e-300, "0.99": 1}}, "", "rounds to 0"),
        ({"name": "f", "quantiles": _PAIR}, "", "some f distribution"),
        ({"name": "von_mises", "quantiles": _PAIR}, "", "some von_mises distribution"),
        ({"name": "inverse_gaussian", "quantiles": {"0.1": 1, "0.9": 200}}, "", "some inverse"),
        ({"name": "metalog", "quantiles": _PAIR, "max": 40}, "/0.9", "less than 40"),
        ({"name": "metalog", "quantiles": {"0.5": 1}}, "", "2 to 16"),
        ({"name": "metalog", "quantiles": {k / 18: k for k in range(1, 18)}}, "", "2 to 16"),
        ({"name": "metalog", "quantiles": {0.1: 1, 0.4: 2, 0.6: 50, 0.9: 51}}, "", "falls near"),
    ],
)
def test_impossible_quantiles_are_refused(distribution, pointer, words):
    problem = _refusal(distribution)
    assert problem.pointer == f"/distribution/quantiles{pointer}"
    assert words in problem.detail


def test_a_search_is_a_slow_step_once():
    distribution = {"name": "gamma", "quantiles": {"0.2": 3.25, "0.7": 11}}
    with Budget(quick=True), pytest.raises(TooSlowHere):
        parse_distribution(distribution)
    solved = parse_distribution(distribution)
    with Budget(quick=True):
        assert parse_distribution(distribution).shape == solved.shape


def test_the_searches_of_one_request_are_bounded():
    part = {"name": "gamma", "quantiles": _PAIR}
    assert parse_distribution({"name": "mixture", "components": [part] * 250})
    assert "over 10 seconds" in _refusal({"name": "mixture", "components": [part] * 251}).detail


def test_the_page_names_every_distribution_and_its_examples_run():
    assert all(f"`{name}`" in _PAGE for name in _DISTRIBUTIONS)
    for example in re.search(r"```json\n(.*?)```", _PAGE, re.DOTALL)[1].splitlines():
        ends = inverse_of(parse_distribution(json.loads(example))).quantile(np.array([0.1, 0.9]))
        assert_allclose(ends, [5, 40])


@pytest.mark.parametrize("count", [2, 3, 7, 11, 15, 16])
def test_a_metalog_passes_through_its_quantiles(count):
    levels = np.arange(1, count + 1) / (count + 1)
    points = stats.norm.ppf(levels, 100, 15)
    distribution = variate.Metalog(quantiles=dict(zip(levels, points, strict=True)))
    assert_allclose(inverse_of(distribution).quantile(levels), points, rtol=1e-10)
    assert np.all(
        np.diff(inverse_of(distribution).quantile(special.expit(np.linspace(-30, 30, 999)))) > 0
    )


def test_three_terms_are_feasible_up_to_keelins_bound():
    # |a3| / a2 must stay below 1.66711, which at these levels is |1 - 2 median| / 0.4.
    edge = (1 - 0.4 * 1.66711) / 2
    for inside, outside in (edge + 1e-5, edge - 1e-5), (1 - edge - 1e-5, 1 - edge + 1e-5):
        distribution = variate.Metalog(quantiles={0.1: 0, 0.5: inside, 0.9: 1})
        a1, a2, a3 = distribution.derived()["coefficients"]
        assert (a1, abs(a3) / a2) == pytest.approx((inside, 1.66706))
        infeasible = {"name": "metalog", "quantiles": {0.1: 0, 0.5: outside, 0.9: 1}}
        assert "falls near" in _refusal(infeasible).detail


@pytest.mark.parametrize(("bounds", "a1"), [({"min": 0}, 1e9), ({"min": 0, "max": 5e9}, 1 / 4)])
def test_a_narrow_metalog_keeps_its_digits(bounds, a1):
    distribution = variate.Metalog(quantiles={0.1: 1e9 - 1, 0.5: 1e9, 0.9: 1e9 + 2}, **bounds)
    assert_allclose(
        inverse_of(distribution).quantile(np.array([0.1, 0.9])) - 1e9, [-1, 2], atol=1e-6
    )
    assert distribution.derived()["coefficients"][0] == pytest.approx(math.log(a1))


def test_a_bound_so_far_that_it_costs_digits_is_refused():
    distribution = {"name": "metalog", "quantiles": {0.1: 1, 0.9: 2}}
    assert parse_distribution({**distribution, "min": -1.9e6})
    assert _refusal({**distribution, "min": -2.1e6}).pointer == "/distribution/min"


def test_evenly_spaced_quantiles_give_the_uniform():
    distribution = variate.Metalog(quantiles={0.2: 2, 0.4: 4, 0.6: 6, 0.8: 8})
    assert_allclose(
        inverse_of(distribution).quantile(np.array([1e-6, 0.77])), [1e-5, 7.7], rtol=1e-8
    )


@pytest.mark.parametrize(("power", "finite"), [(0.49, 2), (0.51, 1), (1.01, 0)])
def test_a_power_tail_has_only_some_moments(power, finite):
    # Two terms above a bound make a log-logistic distribution.
    moments = variate.Metalog(quantiles={0.5: 1, 0.9: 9**power}, min=0).moments()
    distribution = stats.fisk(1 / power)
    assert moments == pytest.approx(
        [distribution.mean(), distribution.std()][:finite] + [math.inf] * (2 - finite)
    )


def _by_mode(name, low, mode, high, shape=4):
    share = (mode - low) / (high - low)
    if name == "triangular":
        return stats.triang(share, low, high - low)
    return stats.beta(1 + shape * share, 1 + shape * (1 - share), low, high - low)


@pytest.mark.parametrize("levels", [(0.1, 0.9), (0.05, 0.5), (0.6, 0.999), (0.01, 0.2)])
@pytest.mark.parametrize("mode", [2, 2.3, 5, 11.9, 12])
@pytest.mark.parametrize(
    ("name", "more"), [("triangular", {}), ("pert", {}), ("pert", {"shape": 0.5})]
)
def test_the_ends_follow_from_a_mode_and_two_quantiles(name, more, mode, levels):
    points = _by_mode(name, 2, mode, 12, **more).ppf(levels)
    given = {
        "name": name,
        "mode": mode,
        "quantiles": dict(zip(levels, points, strict=True)),
        **more,
    }
    low, high = parse_distribution(given).support()
    assert _by_mode(name, low, mode, high, **more).cdf(points) == pytest.approx(levels, abs=1e-9)


def test_a_triangle_from_its_tenth_and_ninetieth_percentiles():
    given = {"name": "triangular", "mode": 1, "quantiles": {"P10": 0.85, "P90": 1.15}}
    found = variate.describe(given)
    assert found.support.min == found.parameters["min"] == pytest.approx(0.728647450844, abs=1e-11)


@pytest.mark.parametrize("name", ["triangular", "pert"])
def test_a_mode_that_no_ends_can_give_is_refused_with_its_range(name):
    with pytest.raises(variate.Refusal, match="mode must lie between"):
        parse_distribution({"name": name, "mode": 0, "quantiles": {"P10": 5, "P90": 6}})

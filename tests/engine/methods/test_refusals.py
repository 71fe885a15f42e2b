"""Each limit of a method, from either side. A refusal names a method that works."""

import re

import pytest

import variate


def urn(successes):
    return {"population": 2000, "successes": successes, "draws": 1000}


# The distribution, the method, parameters that it takes, and parameters just past them.
LIMITS = [
    ("poisson", "chop_down", {"mean": 245}, {"mean": 245.1}),
    ("poisson", "chop_down", {"mean": [1, 245]}, {"mean": [1, 246]}),
    ("binomial", "chop_down", {"trials": 980, "p": 0.75}, {"trials": 981, "p": 0.75}),
    ("hypergeometric", "chop_down", urn(1510), urn(1509)),
    ("poisson", "chop_down_mode", {"mean": 2048**2}, {"mean": 2048**2 + 1}),
    ("poisson", "patchwork", {"mean": 10}, {"mean": 9.999}),
    ("poisson", "patchwork", {"mean": [10, 9e18]}, {"mean": [10, 0]}),
    ("binomial", "patchwork", {"trials": 39, "p": 0.75}, {"trials": 38, "p": 0.75}),
    ("hypergeometric", "patchwork", urn(1981), urn(1982)),
    ("poisson", "alias", {"mean": 50_000**2}, {"mean": 50_001**2}),
    ("poisson", "alias", {"mean": 3}, {"mean": [3]}),
    ("gamma", "ufp", {"shape": 3}, {"shape": [3]}),
    ("gamma", "ufp_exact", {"shape": 3}, {"shape": 3, "scale": [1, 2]}),
    (
        "truncated",
        "ufp",
        {"of": "normal", "min": 1},
        {"of": {"name": "poisson", "mean": 2}, "min": 1},
    ),
    ("erlang", "convolution", {"shape": 10_000}, {"shape": 10_001}),
    ("erlang", "convolution", {"shape": [10_000] * 400}, {"shape": [10_000] + [1] * 400}),
    ("chi_square", "convolution", {"df": 3}, {"df": 2.5}),
    ("binomial", "convolution", {"trials": 10_000, "p": 0.1}, {"trials": 10_001, "p": 0.1}),
    ("pascal", "convolution", {"successes": 2, "p": 1e-12}, {"successes": 2, "p": 9e-13}),
    ("pascal", "inversion", {"successes": [4], "p": 1e-3}, {"successes": [5], "p": 1e-3}),
    (
        "negative_binomial",
        "inversion",
        {"mean": [20], "dispersion": 0.01},
        {"mean": [21], "dispersion": 0.01},
    ),
]


@pytest.mark.parametrize(("name", "method", "inside", "outside"), LIMITS)
def test_a_method_stops_at_its_limit_and_names_one_that_goes_on(name, method, inside, outside):
    assert len(variate.sample({"name": name, **inside, "method": method}, 1, seed=1)) == 1
    with pytest.raises(variate.Refusal, match=f"method '{method}' ") as refusal:
        variate.sample({"name": name, **outside, "method": method}, 1, seed=1)
    (problem,) = refusal.value.problems
    assert problem.pointer == "/distribution/method"
    other = re.search(r": use '(\w+)'$", problem.detail)[1]
    assert other != method
    assert len(variate.sample({"name": name, **outside, "method": other}, 1, seed=1)) == 1


def test_a_refusal_gives_the_rule_the_value_and_its_column():
    with pytest.raises(variate.Refusal, match=r"mean of at most 245 .*, got 300 in column 1: use"):
        variate.sample({"name": "poisson", "mean": [1, 300], "method": "chop_down"})


def test_lists_whose_search_would_take_seconds_to_set_up_are_refused():
    distribution = {"name": "poisson", "mean": [2000**2] * 25_001, "method": "chop_down_mode"}
    with pytest.raises(variate.Refusal, match="add up to at most 50000000, got 50002000"):
        variate.sample(distribution)


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"cells": 1}, "cells"),
        ({"cells": 2**20 + 1}, "cells"),
        ({"uniforms": 4}, "uniforms"),
        ({"uniforms": 0}, "uniforms"),
    ],
)
def test_an_option_out_of_range_is_refused_by_name(options, field):
    with pytest.raises(variate.Refusal, match=f"{field} must be at") as refusal:
        variate.sample({"name": "normal", "method": {"name": "ufp", **options}})
    assert refusal.value.problems[0].pointer == f"/distribution/method/{field}"


@pytest.mark.parametrize(
    ("distribution", "method"),
    [
        ({"name": "poisson", "mean": [0.1, 1e9]}, "hybrid"),
        ({"name": "binomial", "trials": [2, 6], "p": 0.5}, "chop_down"),
        ({"name": "binomial", "trials": [2] * 1000, "p": 0.5}, "chop_down"),
        ({"name": "binomial", "trials": [2] * 1001, "p": 0.5}, "ratio_of_uniforms"),
        ({"name": "binomial", "trials": [2, 7], "p": 0.5}, "ratio_of_uniforms"),
    ],
)
def test_the_default_for_lists(distribution, method):
    assert (
        variate.Plan.of({"distribution": distribution}).recipe["distribution"]["method"] == method
    )


def test_hats_that_would_take_seconds_to_fit_are_refused():
    components = [{"name": "normal", "mean": mean} for mean in range(6)]
    distribution = {
        "name": "mixture",
        "components": components,
        "method": {"name": "ufp_exact", "cells": 2**16},
    }
    with pytest.raises(variate.Refusal, match=r"at most \d+ cells here, got 65536: use '\w+'"):
        variate.sample(distribution)

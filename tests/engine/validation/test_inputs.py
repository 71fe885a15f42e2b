"""Values as other programs write them, and the hints for names that are not known."""

import math

import numpy as np
import pytest

import variate
from tests.engine.generators.drawing import plan, refusal

_QUANTILES = {"0.1": 5, "0.5": 12, "0.9": 40}


def recipe(name, **fields):
    return plan({"name": name, **fields}, seed=1).recipe


@pytest.mark.parametrize("top", [math.inf, "Inf", "inf", "Infinity", "+Inf", " Inf", "∞"])
@pytest.mark.parametrize(
    ("name", "fields", "low", "high"),
    [
        ("truncated", {"of": "normal"}, "min", "upper"),
        ("metalog", {"quantiles": _QUANTILES}, "min", "max"),
        ("zipf", {"exponent": 3}, None, "max"),
        ("scipy.truncnorm", {}, "a", "b"),
    ],
)
def test_an_infinite_bound_is_an_open_one(name, fields, low, high, top):
    bottom = "-" + top.strip("+ ") if isinstance(top, str) else -top
    bounds = {high: top} | ({low: bottom} if low else {})
    assert recipe(name, **fields, **bounds) == recipe(name, **fields)


@pytest.mark.parametrize(
    ("distribution", "words"),
    [
        ({"name": "truncated", "of": "normal", "max": "-Inf"}, "finite"),
        ({"name": "truncated", "of": "normal", "max": math.nan}, "finite"),
        ({"name": "truncated", "of": "normal", "max": "NA"}, "a number"),
        ({"name": "uniform", "max": "Inf"}, "finite"),
        ({"name": "beta", "alpha": 1, "beta": 1, "max": math.inf}, "finite"),
    ],
)
def test_no_other_bound_may_be_infinite_or_missing(distribution, words):
    assert words in refusal("/distribution/max", distribution)


@pytest.mark.parametrize("gap", [None, math.nan, np.float32("nan"), "NA", "NaN", "", "#N/A"])
def test_missing_data_is_skipped(gap):
    assert recipe("empirical", data=[1, gap, 3]) == recipe("empirical", data=[1, 3])
    assert "not missing" in refusal("/distribution/data", {"name": "empirical", "data": [gap]})
    assert "finite" in refusal("/distribution/data/1", {"name": "empirical", "data": [gap, "Inf"]})


def test_masked_entries_are_missing():
    data = np.ma.array([1, 2, 3], mask=[0, 1, 0])
    assert recipe("empirical", data=data) == recipe("empirical", data=[1, 3])


@pytest.mark.parametrize(
    ("name", "lists", "others"),
    [
        ("categorical", {"values": ["a"], "weights": [2]}, {}),
        ("categorical", {"values": [7]}, {}),
        ("empirical", {"data": [2.5]}, {}),
        ("multinomial", {"weights": [1]}, {"trials": 3}),
        ("subset", {"weights": [1]}, {}),
        ("multivariate_normal", {"mean": [1], "cov": [4]}, {}),
        ("joint", {"order": ["a"]}, {"columns": {"a": "normal"}}),
    ],
)
def test_a_list_of_one_may_come_bare_as_r_sends_it(name, lists, others):
    bare = {field: value for field, (value,) in lists.items()}
    assert recipe(name, **bare, **others) == recipe(name, **lists, **others)


@pytest.mark.parametrize("text", ["a,b", '["a"]'])
def test_text_that_may_be_several_values_is_not_taken_for_one(text):
    assert "or several" in refusal("/distribution/values", {"name": "categorical", "values": text})


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("nromal", "normal"),
        ("gama", "gamma"),
        ("Poisson distribution", "poisson"),
        ("int", "integer"),
        ("max", "order_statistic"),
        ("burr12", "scipy.burr12"),
        ("scipy.poison", "scipy.poisson"),
        ("scipy.stats.norm", "scipy.norm"),
        ("scipy.studentized_range", None),
        ("scipy.unknown", None),
        ("mice", None),
        ("log", None),
        ("mean", None),
        ("sin", None),
    ],
)
def test_a_hint_names_what_was_meant_or_nothing(typed, meant):
    message = refusal("/distribution/name", {"name": typed})
    assert message.endswith(f"did you mean '{meant}'?") if meant else "did you mean" not in message


def test_a_part_with_no_inversion_is_named_however_deep_it_lies():
    terms = {"name": "sum", "of": "exponential", "count": 2}
    mixture = {"name": "mixture", "components": ["normal", terms]}
    cut = {"name": "truncated", "of": mixture, "min": 0, "method": "inversion"}
    assert "sum has no inverse" in refusal("/distribution/of/components/1", cut)


@pytest.mark.parametrize("gap", ["NA", "#N/A", "n/a", ""])
def test_missing_data_is_no_formula_in_a_model(gap):
    def draw(*data):
        variables = {"x": {"name": "empirical", "data": data}, "y": "x + 1"}
        return variate.sample({"name": "model", "variables": variables}, 20, seed=1).tolist()

    assert draw(1, gap, 3) == draw(1, 3)


def test_variables_may_spell_a_missing_value():
    variables = {"n": 6, "a": 2, "x": {"name": "normal", "mean": "n/a", "sd": 0}}
    assert variate.sample({"name": "model", "variables": variables})["x"].tolist() == [3]

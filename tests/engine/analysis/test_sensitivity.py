"""Sensitivity, against indices that are known in closed form."""

import math
import tracemalloc

import numpy as np
import pytest
from scipy import stats

import variate
from variate import Refusal

ISHIGAMI = """
x1 = uniform(-pi, pi)
x2 = uniform(-pi, pi)
x3 = uniform(-pi, pi)  # acts only through x1
y = sin(x1) + 7 * sin(x2)^2 + 0.1 * x3^4 * sin(x1)
"""
# The mean of a standard normal over its highest tenth.
TOP_TENTH = stats.norm.pdf(stats.norm.ppf(0.9)) / 0.1


def effects(variables, n=200_000, request=None, **model):
    distribution = {"name": "model", "variables": variables, **model}
    summary = variate.summary(distribution, n, seed=7, sensitivity="y", **(request or {}))
    return {effect.name: effect for effect in summary.sensitivity.inputs}


def field(found, name):
    return {key: getattr(effect, name) for key, effect in found.items()}


def near(expected, tolerance=0.015):
    return pytest.approx(expected, abs=tolerance)


@pytest.mark.parametrize(
    "request_",
    [
        {},
        {"design": "latin_hypercube"},
        {"design": "sobol"},
        {"design": "antithetic"},
        {"generator": "pcg64", "offset": 5},
    ],
    ids=str,
)
def test_ishigami(request_):
    found = effects(ISHIGAMI, 2**18, request_)
    assert list(found) == ["x2", "x1", "x3"]
    assert field(found, "first_order") == near({"x1": 0.313905, "x2": 0.442411, "x3": 0})
    assert field(found, "total") == near({"x1": 0.557589, "x2": 0.442411, "x3": 0.243684})
    assert found["x2"].rank_correlation == near(0)


def test_inputs_under_a_copula():
    variables = {"a": "normal(0, 1)", "b": "normal(0, 1)", "c": "normal(0, 1)", "y": "a + 2*b + c"}
    copulas = [{"name": "gaussian", "of": ["a", "b"], "correlation": 0.5}]
    found = effects(variables, copulas=copulas, outputs=["y"])
    assert field(found, "first_order") == near({"a": 4 / 8, "b": 6.25 / 8, "c": 1 / 8}, 0.006)
    assert field(found, "total") == {"a": None, "b": None, "c": near(1 / 8, 0.006)}
    assert (found["b"].low, found["b"].high) == near((-2.5 * TOP_TENTH, 2.5 * TOP_TENTH), 0.05)


def test_inputs_that_depend_through_a_parameter_or_a_condition():
    found = effects("rate = gamma(shape=3, scale=2)\ncount = poisson(rate)\ny = 10 * count")
    assert field(found, "first_order") == near({"rate": 12 / 18, "count": 1}, 0.008)
    assert field(found, "total") == {"rate": None, "count": None}
    found = effects("a = uniform(0, 1)\nb = uniform(0, 1)\ny = a + b", where="a + b < 1")
    assert field(found, "first_order") == near({"a": 0.25, "b": 0.25}, 0.008)
    assert field(found, "total") == {"a": None, "b": None}


@pytest.mark.parametrize("n", [500, 30_000])
def test_the_figures_are_those_of_the_rows(n):
    variables = "a = lognormal\nb = poisson(2)\nc = bernoulli(5%) * a\ny = round(a * b + 3 * c)"
    found = effects(variables, n)
    rows = variate.sample({"name": "model", "variables": variables}, n, seed=7)
    assert set(found) == {"a", "b", "c"}
    for name, effect in found.items():
        x, y = rows[name], rows["y"]
        assert effect.rank_correlation == near(stats.spearmanr(x, y).statistic, 0.005)
        # Each row stands for the mean of the rows that it is tied with.
        _, group, sizes = np.unique(x, return_inverse=True, return_counts=True)
        means = np.repeat(np.bincount(group, y) / sizes, sizes)
        tenths = means[: n // 10].mean(), means[-n // 10 :].mean()
        assert (effect.low, effect.high) == pytest.approx(tenths, rel=0.001)


@pytest.mark.parametrize(
    ("effect", "variance"),
    [
        ("x^2", 2),
        ("10 * (x > 2.5)", 100 * stats.norm.sf(2.5) * stats.norm.cdf(2.5)),
        ("sin(20 * x)", 0.5),
        ("exp(x)", math.e * (math.e - 1)),
    ],
)
def test_effects_that_are_not_linear(effect, variance):
    found = effects(f"x = normal(0, 1)\nnoise = normal(0, 1)\ny = {effect} + noise", 10**6)
    assert found["x"].first_order == near(variance / (variance + 1), 0.01)
    assert found["x"].total == near(variance / (variance + 1), 0.02)


def test_a_product_has_only_an_interaction():
    found = effects("a = normal(0, 1)\nb = normal(0, 1)\nunused = uniform\ny = a * b")
    assert field(found, "first_order") == near({"a": 0, "b": 0}, 0.002)
    assert field(found, "total") == near({"a": 1, "b": 1}, 0.03)


def test_an_input_that_adds_and_also_multiplies_is_drawn_again():
    found = effects("a = normal(0, 1)\nb = normal(0, 1)\nc = normal(0, 1)\ny = a + a*b - c/2")
    assert field(found, "first_order") == near({"a": 1 / 2.25, "b": 0, "c": 0.25 / 2.25})
    assert field(found, "total") == near({"a": 2 / 2.25, "b": 1 / 2.25, "c": 0.25 / 2.25})


def test_few_rows_give_no_bias():
    model = {"name": "model", "variables": "a = normal\nb = normal\ny = a + 3 * b"}
    summaries = (variate.summary(model, 1000, seed=seed, sensitivity="y") for seed in range(100))
    indices = [summary.sensitivity.inputs[1].first_order for summary in summaries]
    assert np.mean(indices) == near(0.1, 4 * np.std(indices) / 10)


@pytest.mark.parametrize("apart", [False, True], ids=["risks", "events and impacts"])
def test_a_register_of_risks(apart):
    ps, means = np.linspace(0.02, 0.4, 40), np.linspace(50, 10, 40)
    variables = {}
    for i, (p, mean) in enumerate(zip(ps, means, strict=True)):
        event, impact = f"bernoulli({p})", f"lognormal(mean={mean}, sd={mean / 2})"
        own = {f"e{i}": event, f"m{i}": impact, f"r{i}": f"e{i} * m{i}"}
        variables |= own if apart else {f"r{i}": f"{event} * {impact}"}
    variables["y"] = " + ".join(f"r{i}" for i in range(40))
    found = effects(variables, 10**5, {"design": "latin_hypercube"}, outputs=["y"])
    variances = means**2 * ps * (1.25 - ps)
    events = means**2 * ps * (1 - ps) / variances.sum()
    shares = variances / variances.sum()
    names = [f"{'e' if apart else 'r'}{i}" for i in range(40)]
    assert [found[name].first_order for name in names] == near(events if apart else shares, 0.005)
    totals = events * 1.25 if apart else shares
    assert [found[name].total for name in names] == near(totals, 0.006)


def test_many_small_effects_are_resolved_in_memory_that_does_not_grow():
    variables = {f"r{i}": "uniform" for i in range(300)}
    variables["y"] = " + ".join(variables)
    effects("x = uniform\ny = x", 10)
    tracemalloc.start()
    found = effects(variables, 100_000, outputs=["y"])
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    # A squared correlation has a standard error of 2 sqrt(r^2 / n), and no estimate can do better.
    indices, error = [*field(found, "first_order").values()], 2 * math.sqrt(1 / 300 / 100_000)
    assert np.mean(indices) == near(1 / 300, 4 * error / math.sqrt(300))
    assert np.std(indices) < 1.2 * error
    # All the inputs would take 229 MiB.
    assert peak < 120 * 2**20


@pytest.mark.parametrize("scale", ["1e-300", "1e300"])
def test_any_scale(scale):
    found = effects(f"a = normal(0, {scale})\nb = normal(0, {scale})\ny = a + 2 * abs(b)", 50_000)
    share = 1 / (1 + 4 * (1 - 2 / math.pi))
    assert field(found, "first_order") == near({"a": share, "b": 1 - share}, 0.02)
    assert field(found, "total") == near({"a": share, "b": 1 - share}, 0.02)
    assert (found["a"].high - found["a"].low) / float(scale) == near(2 * TOP_TENTH, 0.1)


def test_text_vectors_and_inputs_without_a_value():
    variables = {
        "site": {"name": "categorical", "values": ["north", "east", "south"]},
        "pair": "repeat(normal(0, 1), 2)",
        "walk": "repeat(normal(0, 0.1), 100)",
        "y": 'if(site == "east", 3, 0) + pair[0] + 2 * pair[1] + sum(walk)',
    }
    found = effects(variables, 50_000, outputs=["y"])
    first = {"site": 2 / 8, "pair.0": 1 / 8, "pair.1": 4 / 8, "pair": None, "walk": None}
    assert field(found, "first_order") == near(first)
    total = {"site": 2 / 8, "pair.0": None, "pair.1": None, "pair": 5 / 8, "walk": 1 / 8}
    assert field(found, "total") == near(total, 0.02)
    assert (found["site"].rank_correlation, found["site"].low) == (None, None)
    variables = "z = normal(0, 1)\nx = sqrt(z) * uniform\ny = if(z > 0, x, -1)"
    found = effects(variables, 5000, outputs=["y"])
    assert (found["x"].first_order, found["x"].low) == (near(1, 1e-9), None)


def test_a_rare_risk_and_a_second_name():
    found = effects("x = (row > 100000) * bernoulli(0.1%) * exponential\ny = x")
    assert (found["x"].first_order, found["x"].total) == near((1, 1), 1e-9)


@pytest.mark.parametrize("n", [0, 1, 2, 9])
def test_a_constant_output_or_a_handful_of_rows(n):
    (effect,) = effects("x = normal(0, 1)\ny = x - x", n).values()
    assert (effect.rank_correlation, effect.first_order, effect.total) == (None, None, None)
    assert effect.high == (0 if n else None)
    assert effects("y = normal(0, 1)", n) == {}


@pytest.mark.parametrize("n", [1000, 2**17 + 1])
def test_asking_for_it_changes_no_other_figure(n):
    model = {"name": "model", "variables": ISHIGAMI, "outputs": ["y"]}
    plain, asked = (variate.summary(model, n, seed=1, sensitivity=name) for name in (None, "y"))
    assert asked.columns[0].quantiles == plain.columns[0].quantiles
    assert asked.columns[0].histogram == plain.columns[0].histogram


@pytest.mark.parametrize(
    ("distribution", "name", "words"),
    [
        ("normal", "y", "needs a model"),
        ({"name": "model", "variables": "days = normal"}, "dayz", "did you mean 'days'"),
        ({"name": "model", "variables": "v = repeat(normal, 3)"}, "v", "name one element"),
    ],
)
def test_refusals(distribution, name, words):
    with pytest.raises(Refusal, match=words) as refusal:
        variate.summary(distribution, 10, sensitivity=name)
    assert refusal.value.problems[0].pointer == "/sensitivity"


def test_an_output_that_is_not_delivered_must_still_have_a_value():
    with pytest.raises(Refusal, match="variable 'y'"):
        effects("x = normal(0, 1)\ny = log(x)", 100, outputs=["x"])

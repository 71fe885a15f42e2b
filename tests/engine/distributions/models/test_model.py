"""Models: names, keys, copulas, conditions and designs."""

import warnings

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

import variate
from tests.engine import fit
from tests.engine.distributions.models.checks import draw, model, plan, refused, stored
from variate.designs.registry import DESIGNS
from variate.distributions.models.model import MOST_VARIABLES

PROJECT = {
    "design": "pert(8, 10, 16)",
    "build": {"name": "three_point", "min": 15, "mode": 20, "high": 30},
    "permit": "pert(12, 22, 30)",
    "delay": "if(bernoulli(20%), pert(5, 10, 25), 0)",
    "days": "design + max(build, permit) + delay",
    "cost": "days * lognormal(p10=900, p90=1500)",
}
TIED = [{"of": ["design", "build"], "name": "gaussian", "spearman": 0.6}]
PLAIN = {"a": {"name": "gamma", "shape": 2}, "b": {"name": "poisson", "mean": 4}, "c": "normal"}
LOSS = {"name": "sum", "of": "lognormal", "count": {"name": "poisson", "mean": 3}}
SOURCES = [
    {},
    {"generator": "ars"},
    {"generator": "pcg64"},
    {"generator": "mt19937", "design": "antithetic"},
    *({"design": name} for name in DESIGNS),
]


def assert_stratified(u):
    assert_array_equal(np.sort(np.floor(u * len(u))), np.arange(len(u)))


def test_a_project_under_a_copula_and_a_hypercube():
    rows = draw(model(PROJECT, copulas=TIED), 20_000, design="latin_hypercube")
    assert rows.dtype.names == tuple(PROJECT)
    longer = np.maximum(rows["build"], rows["permit"])
    assert_array_equal(rows["days"], rows["design"] + longer + rows["delay"])
    assert stats.spearmanr(rows["design"], rows["build"])[0] == pytest.approx(0.6, abs=0.025)
    assert np.count_nonzero(rows["delay"]) == 4000
    assert_stratified(stats.beta(1 + 40 / 18, 1 + 32 / 18, 12, 18).cdf(rows["permit"]))


def test_a_variable_is_drawn_once_a_row():
    assert not draw(model({"d": "x - x", "x": "normal(0, 1)"}))["d"].any()


def test_lines_and_objects_are_the_same_model():
    lines = "# A comment\r\nb = a +\n  1  # goes on\n\na = normal(0,\n 1)\n"
    expected = draw(model({"b": "a + 1", "a": "normal"}))
    assert_array_equal(draw(variate.Model(variables=lines)), expected)
    objects = {"b": "a + 1", "a": variate.Normal()}
    assert_array_equal(draw(variate.Model(variables=objects)), expected)


def test_lines_may_come_from_any_editor_and_language():
    lines = "\ufeffcou\u0302t = 1  # one\r\u0932\u093e\u0917\u0924 = cou\u0302t + 1"
    assert draw(model(lines), 1).tolist() == [(1, 2)]


def test_a_variables_name_wins():
    variables = {"e": 2, "t": "e", "f": "t + 1", "normal": "normal(5, 0)", "x": "normal", "row": 7}
    assert draw(model(variables | {"y": "row"}), 1).tolist() == [(2, 2, 3, 5.0, 5.0, 7, 7)]


def test_an_odd_name_does_not_capture_a_formula():
    odd = {"1": 7, "a": 5, "b": 3, "a-b": 9, "unit cost": 4}
    reading = {
        "one": "1",
        "gap": "a-b",
        "cost": "unit cost",
        "x": {"name": "normal", "mean": "1", "sd": 0},
    }
    assert draw(model(odd | reading, outputs=list(reading)), 1).tolist() == [(1, 2, 4, 1.0)]


def test_vectors_and_texts_become_columns():
    variables = {"v": "range(2) + row", "w": '["a", "b"]', "last": "v.1 + v[-1]"}
    rows = draw(model(variables, outputs=["w.1", "v", "last"]), 2)
    assert rows.dtype.names == ("w.1", "v.0", "v.1", "last")
    assert rows.tolist() == [("b", 0, 1, 2), ("b", 1, 2, 4)]
    assert draw(model(variables), 1).tolist() == [(0, 1, "a", "b", 2)]


@pytest.mark.parametrize("fields", [{}, {"design": "latin_hypercube"}])
def test_changing_one_variable_leaves_the_others_alone(fields):
    before = draw(model(PROJECT, copulas=TIED), **fields)
    changed = {"extra": "normal"} | PROJECT | {"permit": "uniform(0, 1) + uniform(9, 30)"}
    after = draw(model(changed, copulas=TIED), **fields)
    for name in "design", "build", "delay":
        assert_array_equal(after[name], before[name])
    assert_allclose(after["cost"] / after["days"], before["cost"] / before["days"], rtol=1e-15)


@pytest.mark.parametrize("fields", SOURCES, ids=str)
def test_the_outputs_and_the_order_of_keys_change_no_value(fields):
    made = plan(model(PROJECT | PLAIN | {"loss": LOSS}, copulas=TIED), **fields)
    assert_array_equal(variate.Plan.of(stored(made.recipe)).values(), made.values())
    few = plan(made.request.distribution.model_copy(update={"outputs": ["cost"]}), **fields)
    assert_array_equal(few.values()["cost"], made.values()["cost"])


@pytest.mark.parametrize("fields", SOURCES, ids=str)
@pytest.mark.parametrize(
    ("more", "copula"),
    [
        ({}, None),
        ({"v": {"name": "normal", "mean": [1, 2]}}, None),
        ({"loss": LOSS}, None),
        ({"id": "row", "twice": "2 * normal - uniform"}, None),
        ({}, {"name": "gaussian", "spearman": 0.5}),
        ({}, {"name": "student_t", "correlation": 0.5, "df": 3}),
    ],
)
def test_a_model_of_plain_distributions_is_that_joint(more, copula, fields):
    columns = PLAIN | more
    joint = plan({"name": "joint", "columns": columns, "copula": copula}, **fields)
    copulas = copula and [{"of": list(columns), **copula}]
    assert_array_equal(plan(model(columns, copulas=copulas), **fields).values(), joint.values())
    assert_array_equal(variate.Plan.of(stored(joint.recipe)).values(), joint.values())


def test_copulas_tie_their_own_groups():
    variables = dict.fromkeys("abc", "uniform") | {"d": "normal(e, 1)", "e": "100 * normal"}
    copulas = [
        {"of": ["a", "b"], "name": "clayton", "kendall": 0.5},
        {"of": ["c", "d"], "name": "gumbel", "kendall": 0.25},
    ]
    rows = draw(model(variables, copulas=copulas), 10_000)
    columns = [rows["a"], rows["b"], rows["c"], rows["d"] - rows["e"]]
    taus = [[stats.kendalltau(one, other)[0] for one in columns] for other in columns]
    expected = [[1, 0.5, 0, 0], [0.5, 1, 0, 0], [0, 0, 1, 0.25], [0, 0, 0.25, 1]]
    assert_allclose(taus, expected, atol=0.035)


def test_a_design_reaches_every_draw_with_an_inverse():
    variables = {
        "mean": "uniform",
        "x": "normal(mean, 1)",
        "v": "repeat(uniform, 3)",
        "claims": "uniform",
        "loss": "sum(of=2 * uniform, count=ceil(3 * claims))",
    }
    with pytest.warns(variate.RequestWarning, match="stay random: 'loss'\\."):
        rows = draw(model(variables), 500, design="latin_hypercube")
    for u in (
        *(rows[name] for name in ("mean", "claims", "v.0", "v.1", "v.2")),
        stats.norm.cdf(rows["x"] - rows["mean"]),
    ):
        assert_stratified(u)
    assert abs(np.corrcoef(rows["v.0"], rows["v.1"])[0, 1]) < 0.25


def test_a_joint_names_the_columns_that_a_design_leaves_random():
    joint = {"name": "joint", "columns": {"a": LOSS, "b": "uniform"}}
    made = plan(joint, design="latin_hypercube")
    assert "stay random: 'a'." in made.warnings[0]
    assert made.recipe["distribution"]["name"] == "joint"
    assert_stratified(made.values()["b"])
    assert_array_equal(made.values()["a"], draw(joint)["a"])


@pytest.mark.parametrize("fields", [{}, {"generator": "pcg64"}])
def test_rows_are_drawn_given_the_condition(fields):
    lines = "rate = gamma(shape=2, rate=1)\ncount = poisson(rate)\nnext = exponential(rate=rate)"
    with warnings.catch_warnings(action="ignore", category=variate.RequestWarning):
        rows = draw(model(lines, where="count == 6"), 5000, **fields)
    assert (rows["count"] == 6).all()
    for values, posterior in (
        (rows["rate"], stats.gamma(8, scale=0.5)),
        (rows["next"], stats.lomax(8, scale=2)),
    ):
        assert fit.sample_p_value(values, posterior, posterior.ppf(fit.LEVELS)) > fit.FALSE_ALARM


def test_a_condition_keeps_the_rows_that_meet_it():
    lines = "x = normal\ny = uniform\nz = if(x > 1, log(x), 0)"
    free, given = draw(model(lines)), draw(model(lines, where="x > 0"))
    assert (given["x"] > 0).all()
    assert_array_equal(given[free["x"] > 0], free[free["x"] > 0])
    assert_array_equal(given["y"], free["y"])


def test_a_condition_reaches_into_loops_and_copulas():
    variables = {
        "a": "normal",
        "b": "normal",
        "v": "repeat(normal, 2)",
        "s": "sum(2 * normal, count=2)",
    }
    copulas = [{"of": ["a", "b"], "name": "gaussian", "correlation": 0.6}]
    rows = draw(model(variables, copulas=copulas, where="a > 0 and min(v) > 0 and s > 0"), 20_000)
    means = [rows[name].mean() for name in ("a", "b", "v.0", "v.1", "s")]
    scales = np.array([1, 0.6, 1, 1, np.sqrt(8)])
    assert_allclose(means, scales * np.sqrt(2 / np.pi), rtol=0.07)


def test_a_rare_condition_is_drawn_down_to_its_limit():
    assert (draw(model("x = uniform", where="x < 0.0002"), 20)["x"] < 0.0002).all()
    assert "almost never" in refused(model("x = uniform", where="x < 0.00002")).detail


def test_a_mixture_of_models_keeps_each_one_whole():
    first = model('x = uniform\ny = x\nkind = "tied"')
    second = model('x = 1\ny = -uniform\nkind = date("2026-01-01")', where="y < -0.5")
    rows = draw({"name": "mixture", "components": [first, second]})
    tied = rows["kind"] == "tied"
    assert 60 < np.count_nonzero(tied) < 140
    assert_array_equal(rows["x"][tied], rows["y"][tied])
    assert (rows["y"][~tied] < -0.5).all()


def test_a_sequential_generator_carries_on_from_its_state():
    fields = {"generator": "mt19937", "return_state": True}
    first = plan(model(PROJECT), 50, **fields)
    rest = plan(model(PROJECT), 150, seed=None, state=first.state, **fields)
    assert_array_equal(rest.values(), plan(model(PROJECT), **fields).values()[50:])


def tied(**variables):
    return model({"a": "normal"} | variables, copulas=[{**TIED[0], "of": ["a", "b"]}])


@pytest.mark.parametrize(
    ("distribution", "pointer", "words"),
    [
        (model({"left": "right + 1", "right": "left"}), "/variables/left", "'left' reads 'right'"),
        (model({"x": "x + 1"}), "/variables/x", "'x' reads 'x'"),
        (model({"cost": 1, "x": "2 * cots"}), "/variables/x", "did you mean 'cost'"),
        (model({"cost": 1, "x": "2 * Cost"}), "/variables/x", "did you mean 'cost'"),
        (model({"x": {"name": "normal", "sd": -1}}), "/variables/x/sd", "at least 0"),
        (model({"x": {"name": "normal", "sd": "2 *"}}), "/variables/x/sd", "missing"),
        (model("x = 1\nx = 2"), "/variables", "defined twice, at line 2"),
        (model("unit cost = 1"), "/variables", "backticks"),
        (model({}), "/variables", "got none"),
        (model(dict.fromkeys(map(str, range(MOST_VARIABLES + 1)), 1)), "/variables", "10,000"),
        (model("v = range(10001)"), "/variables", "10,000 columns"),
        (model({"v": "range(2)", "v.0": 1}), "/variables", "'v.0' twice"),
        (model("days = 1", outputs=["dyas"]), "/outputs/0", "did you mean 'days'"),
        (model({"x": "normal", "level": "log(x)"}), "/variables/level", "'level' has no valid"),
        (model({"x": "1 / row", "y": "x + 1"}, outputs=["y"]), "/variables/x", "in variable 'x'"),
        (model("x = normal", where="log(x) > 0"), "/where", "where has no valid value"),
        (model("x = repeat(normal, 2)", where="x > 0"), "/where", "one condition"),
        (model("x = normal", where="row != 7"), "/where", "in row 7"),
        (tied(b="2 * a"), "/copulas/0/of/1", '"table"'),
        (tied(b=LOSS), "/copulas/0/of/1", "table"),
        (tied(b='normal(method="polar")'), "/copulas/0/of/1", "'auto' or 'inversion'"),
        (tied(b="repeat(normal, 2)"), "/copulas/0/of/1", "a vector"),
        (tied(), "/copulas/0/of/1", "no variable is named 'b'"),
        ({"name": "joint", "columns": {"a": 1, "b": "a + 1"}}, "/columns/b", "'model'"),
        (
            {"name": "mixture", "components": [model("a = 1"), model("b = 1")]},
            "/components/1",
            "['a']",
        ),
    ],
)
def test_a_refusal_points_at_its_cause(distribution, pointer, words):
    problem = refused(distribution)
    assert problem.pointer == f"/distribution{pointer}"
    assert words in problem.detail


@pytest.mark.parametrize("fields", [{"design": "sobol"}, SOURCES[3]])
def test_a_design_is_refused_with_a_condition(fields):
    problem = refused(model("x = normal", where="x > 0"), **fields)
    assert problem.pointer == "/design"
    assert "'where'" in problem.detail


def test_a_long_chain_of_variables_needs_no_recursion():
    links = {f"x{i}": f"if(uniform < 2, x{i - 1} + 1, 0)" for i in range(1200, 0, -1)}
    assert draw(model(links | {"x0": "poisson(0)"}, outputs=["x1200"]), 1).tolist() == [(1200,)]

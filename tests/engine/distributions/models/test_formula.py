"""Formulas in the place of a distribution."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy import stats

import variate
from tests.engine import fit
from tests.engine.distributions.models.checks import draw, model, plan, refused, stored
from variate.distributions import registry
from variate.distributions.models import objects
from variate.formulas import kernels
from variate.formulas.tokens import FormulaText, Span
from variate.runtime.budget import Budget

PERT = {"name": "pert", "min": 5, "mode": 7, "max": 10}


@pytest.mark.parametrize(
    ("formula", "same"),
    [
        ("pert(5, 7, 10)", PERT),
        ("pert(10 / 2, mode=7, max=2 * 5)", PERT),
        ({"name": "formula", "expression": "pert(5, 7, 10)"}, PERT),
        ("lognormal(p10=5, p90=40)", {"name": "lognormal", "quantiles": {"0.1": 5, "0.9": 40}}),
        ("lognormal(median=5, p90=40)", "lognormal(p50=5, p90=40)"),
        ("truncated(normal(0, 1), min=0)", {"name": "truncated", "of": "normal", "min": 0}),
        ("scipy.burr12(c=2, d=3)", {"name": "scipy.burr12", "c": 2, "d": 3}),
        ("sum(of=normal, count=3)", {"name": "sum", "of": "normal", "count": 3}),
        ("poisson(gamma(shape=3))", {"name": "poisson", "mean": "gamma(shape=3)"}),
        ("poisson(gamma(shape=3))", {"name": "poisson", "mean": {"name": "gamma", "shape": 3}}),
        ("sum(2 * normal, count=3)", {"name": "sum", "of": "2 * normal", "count": 3}),
        ("sum(2 * normal, count=3)", variate.Sum(of="2 * normal", count=3)),
        (
            "sum(of=normal, count=2 * poisson(3))",
            {"name": "sum", "of": "normal", "count": "2 * poisson(3)"},
        ),
        ("mixture(components=[0, -uniform])", {"name": "mixture", "components": [0, "-uniform"]}),
    ],
)
def test_two_ways_to_write_it_give_the_same_values(formula, same):
    assert_array_equal(draw(formula), draw(same))
    assert_array_equal(variate.Plan.of(stored(plan(same).recipe)).values(), draw(same))


@pytest.mark.parametrize("name", sorted(set(registry.own_distributions()) - {"formula"}))
def test_every_distribution_can_be_called(name):
    distribution = registry.find(name)(**registry.find(name).example)
    text = objects.text_of(objects.as_call(distribution, Span(FormulaText(""))))
    assert_array_equal(draw(text, 5), draw(distribution, 5))
    if not distribution.layout.names:
        assert_array_equal(draw(f"if(row >= 0, {text}, {text})", 5), draw(distribution, 5))


@pytest.mark.parametrize("fields", [{}, {"design": "sobol"}, {"generator": "mt19937"}])
def test_arithmetic_on_one_draw_keeps_its_values(fields):
    assert_array_equal(draw("pert(5, 7, 10) * 2", **fields), 2 * draw(PERT, **fields))


@pytest.mark.parametrize("number", [3, -2.5, 2**62 + 1])
def test_a_number_is_that_constant(number):
    assert repr(draw(number, 2).tolist()) == repr([number, number])


def test_names_joined_by_a_hyphen_are_not_subtracted_unasked():
    with pytest.raises(variate.Refusal, match="write 'logistic - normal'"):
        variate.sample("logistic-normal")
    # The variances add: pi^2 / 3 and 1.
    spaced = variate.sample("logistic - normal", 100_000, seed=1)
    assert spaced.var() == pytest.approx(np.pi**2 / 3 + 1, rel=0.04)
    assert variate.sample("normal-normal", 100_000, seed=1).var() == pytest.approx(2, rel=0.04)


def test_a_misspelt_name_is_still_a_name():
    assert refused("nromal").detail == "no distribution is named 'nromal'; did you mean 'normal'?"
    assert_array_equal(draw("Log-Normal"), draw("lognormal"))
    assert_array_equal(draw("-exponential"), -draw("exponential"))


INDEPENDENT = {
    "calls": "[uniform, uniform(0, 1), uniform(), 0 + uniform, uniform(0, 1 + 0 * uniform)]",
    "turns": "repeat(uniform, 5)",
    "nested turns": "repeat(repeat(uniform, 3)[1], 4)",
    "elements": "uniform(0, [1, 1, 1] + 0 * row)",
    "rows in turns": "repeat(uniform([0, 0], 1)[1], 3)",
    "sums in turns": "repeat(sum(of=0 + uniform, count=1), 3)",
    "retries in turns": "repeat(truncated(2 * uniform, max=1), 3)",
}


@pytest.mark.parametrize("kind", INDEPENDENT)
def test_each_draw_is_new(kind):
    n = 20_000
    values = draw(INDEPENDENT[kind], n)
    assert np.unique(values).size == values.size
    assert fit.sample_p_value(values.ravel(), stats.uniform(), fit.LEVELS) > fit.FALSE_ALARM
    correlations = np.corrcoef(np.hstack([values[1:], values[:-1]]).T)
    assert np.abs(correlations - np.eye(len(correlations))).max() < 5.5 / np.sqrt(n)


def test_the_terms_of_a_sum_read_other_variables():
    lines = (
        "claims = poisson(4)\nsize = uniform(1, 2)\ntotal = sum(of=floor(4 * size), count=claims)"
    )
    rows = draw(model(lines))
    assert_array_equal(rows["total"], rows["claims"] * np.floor(4 * rows["size"]))


@pytest.mark.parametrize("fields", [{}, {"design": "latin_hypercube"}, {"design": "halton"}])
@pytest.mark.parametrize("chance", [0.001, 0.1, 0.9])
def test_a_branch_is_the_same_whether_or_not_other_rows_draw_it(chance, fields):
    variables = {
        "occurs": f"bernoulli({chance})",
        "size": "lognormal",
        "repairs": "if(occurs, max(repeat(normal(occurs, 1), 3)) + row, 0)",
        "loss": "occurs * size",
        "nested": "if(not occurs, 1, if(uniform < 30%, poisson(3 + occurs), 2))",
    }
    every = draw(model(variables), 3000, **fields)
    assert_array_equal(every["loss"], every["occurs"] * every["size"])
    alone = draw(model(variables, outputs=["loss"]), 3000, **fields)
    assert_array_equal(alone["loss"], every["loss"])
    always = draw(model(variables | {"occurs": "bernoulli(1)"}), 3000, **fields)
    assert_array_equal(every["repairs"], np.where(every["occurs"], always["repairs"], 0))
    assert_array_equal(every["nested"], np.where(every["occurs"], always["nested"], 1))


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("normal(0, 2 - row)", ["row 3", "sd must be at least 0", "(2 - row is -1)"]),
        ("binomial(row / 2, 0.5)", ["row 1", "0.5"]),
        ("pert(0, row, 2)", ["row 3", "mode"]),
        ("sum(of=2 * normal, count=1 - row)", ["row 2", "count"]),
        ("sum(of=log(normal), count=9)", ["row 0", "log(normal)"]),
        ("truncated(2 * normal, min=100 + row)", ["row 0", "16,384 attempts"]),
        ("categorical(weights=[1, 1 - row])", ["row 2", "weights"]),
    ],
)
def test_an_invalid_parameter_names_its_row(formula, words):
    detail = refused(formula).detail
    assert all(word in detail for word in [*words, "if(", "where"]), detail


def test_a_far_window_is_refused_before_any_row_is_drawn():
    with pytest.raises(variate.Refusal, match=r"too far out.*16,384 attempts.*table"):
        plan("truncated(2 * normal, min=100)", 10**6)
    # This one holds once in 740 draws.
    assert draw("truncated(2 * normal, min=6)").min() >= 6


def test_a_sum_is_not_drawn_in_the_rows_that_do_not_need_it():
    lines = (
        "n = if(row == 5, 1e8, 3)\nx = if(n < 9, sum(of=sum(range(1000) + poisson(0)), count=n), 0)"
    )
    assert draw(model(lines), 6)["x"].tolist() == [3 * 499_500] * 5 + [0]


def test_an_invalid_parameter_that_nothing_needs_is_no_error():
    values = draw("if(row < 150, 0, poisson(row - 150))")
    assert not values[:151].any()
    assert values[-1] > 20


@pytest.mark.parametrize(
    ("distribution", "can_fail"),
    [
        ("normal", False),
        ({"name": "sum", "of": "normal", "count": 2}, False),
        ("max(pert(5, 7, 10), normal(0, 1)) * lognormal", False),
        ("log(uniform) / (1 + exponential) + sqrt(abs(normal))", False),
        ("poisson(gamma(shape=3)) + binomial(poisson(4), beta(2, 3))", False),
        ("pert(uniform(0, 1), 1, uniform(1, 2)) + normal(normal, exponential)", False),
        ("sum(of=min(lognormal, 9), count=poisson(3))", False),
        ("pert(uniform(0, 1.001), 1, 2)", True),
        ("binomial(integer(1, 2) * 1.5 + 0.5, 0.5)", True),
        ("normal(0, normal(6, 1))", True),
        ("poisson(1e18 * exponential)", True),
        ("1 / (row - 200)", False),
        ("1 / (row - 199)", True),
        ("log(normal(5, 1))", True),
        ("exp(100 * exponential)", True),
        ({"name": "joint", "columns": {"a": "1 / row", "b": "normal"}}, True),
        ({"name": "mixture", "components": [model("a = 1 / row"), model("a = 1.5")]}, True),
    ],
)
def test_bounds_spare_a_stream_its_check_where_they_can(distribution, can_fail):
    assert plan(distribution).can_fail == can_fail


def test_the_first_bad_row_is_named_however_it_is_drawn():
    formula, n = "1 / (row - 150000) + 1 / (row - 390000)", 400_000
    made = plan(formula, n)
    for way in made.check, made.values, lambda: made.values(4), lambda: list(made.chunks(7000)):
        with pytest.raises(variate.Refusal, match="row 150000:"):
            way()
    plan(formula, 1000, offset=150_001).check()
    assert "row 150000:" in refused(formula, 9, offset=149_995, generator="pcg64").detail


def test_a_narrower_type_is_checked():
    assert_array_equal(draw("normal * 2", dtype="float32"), draw("normal * 2").astype("f4"))
    assert "int32" in refused("row * 20000000", dtype="int32").detail
    assert "float32" in refused("1e38 * row", dtype="float32").detail
    assert refused("row / 2", dtype="int64").pointer == "/dtype"


@pytest.mark.parametrize(
    ("formula", "attempts"),
    [
        # A gamma of shape 2 lies above x with a chance of (1 + x) exp(-x).
        ("truncated(gamma(shape=2 + 0 * row), min=10)", np.exp(10) / 11),
        ("truncated(gamma(shape=2 + 0 * row), min=50)", 2**15),
        ("sum(repeat(truncated(gamma(shape=2), min=50 + row), 3))", 3 * 2**15),
    ],
)
def test_the_estimate_counts_the_attempts_of_a_far_window(formula, attempts):
    near = plan("truncated(gamma(shape=2 + 0 * row), min=0.1)", 1).work
    assert near < 1000
    assert 20 * attempts < plan(formula, 1).work < 1000 * attempts


def test_the_estimate_counts_a_slow_set_up_for_each_row():
    slow = "order_statistic(stable(alpha=1.5 + row / 1e4), k=2 + 0 * row, size=5)"
    assert plan(slow, 1).work > variate.Stable(alpha=1.5).inversion_time / 2


@pytest.mark.parametrize(
    ("formula", "fields"),
    [
        ("truncated(gamma(shape=2), min=if(row < 2000, 0, 50))", {}),
        ("negative_binomial(successes=5 + row / 1000, p=3e-4)", {"design": "sobol"}),
    ],
)
def test_slow_rows_that_the_estimate_missed_are_refused_by_the_budget(formula, fields):
    def limit(total):
        if total > 2e7:
            raise variate.Refusal("too much work")

    drawing = variate.Plan.of({"distribution": formula, "n": 50, "offset": 2000, **fields})
    assert drawing.work < 2e6
    assert drawing.can_fail
    with pytest.raises(variate.Refusal, match=r"^too much work$"), Budget(limit=limit):
        drawing.check()


@pytest.mark.parametrize(
    "around",
    ["{}", "if(row > 9, {}, 0)", "sum(repeat({}, 2))", "sum(of={}, count=2 + mod(row, 2))"],
)
def test_a_far_window_is_refused_at_its_first_row(around, monkeypatch):
    attempts, sift = [], kernels.sift
    monkeypatch.setattr(kernels, "sift", lambda v, *rest: attempts.append(v.size) or sift(v, *rest))
    formula = around.format("truncated(2 * normal, min=if(row < 700, 0, 100))")
    with pytest.raises(variate.Refusal, match=r"row 700\b.*16,384 attempts"):
        draw(formula, 5000)
    # To give up all of the 4,300 rows takes 70 million.
    assert sum(attempts) < 5e6


def test_a_far_window_that_nothing_needs_is_no_error():
    values = draw("[truncated(2 * normal, min=if(row < 3, 1, 100)), -1][row >= 3]", 40)
    assert values[:3].min() >= 1
    assert values[3:].tolist() == [-1] * 37


@pytest.mark.parametrize(
    "date", ["2026-03-01", "1850-12-31", "2026-3-1", "2026/03/01", "1/3/2026", "25-12-1999"]
)
def test_a_date_without_quotes_is_no_arithmetic(date):
    within = f"date({date}, 3)"
    for given in date, within, model({"start": date}), {"name": "normal", "mean": date}:
        assert f"{date} looks like a date" in refused(given).detail
    assert draw(f'"{date}"', 1).tolist() == [date]
    assert draw({"name": "categorical", "values": [date]}, 1).tolist() == [date]


def test_arithmetic_that_is_no_date():
    formula = "[2026 - 03 - 01, 12026-03-01, 2026-03-011, 2026-3, 1200/12/25, 2000/10-5]"
    assert draw(formula, 1).tolist() == [[2022, 12022, 2012, 2023, 4, 195]]

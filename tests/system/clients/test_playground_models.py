"""Typing a model, and the answers beside it."""

import numpy as np
import pytest
from playwright.sync_api import expect
from scipy import stats

import variate
from tests.system.clients.playground import check_chart, numbers_in

LINES = "Variables, one a line"
# y is normal with sd 5, and b has 16 of its variance of 25.
SUM = "a = normal(0, 3)\nb = normal(10, 4)\ny = a - b\n"


def draws(text, n=10_000):
    return variate.sample({"name": "model", "variables": text}, n, seed=42)


def test_any_percentile_and_threshold_come_with_their_errors(playground, page):
    playground.model(SUM)
    playground.fill("Percentile", "97.5")
    playground.fill("Chance above", "-5")
    y = draws(SUM)["y"]
    (value,) = numbers_in(page.inner_text("#percentile-answer"))
    _, low, high = numbers_in(page.inner_text("#percentile-help"))
    assert value == pytest.approx(np.quantile(y, 0.975), abs=0.02)
    error = np.sqrt(0.975 * 0.025 / len(y)) / stats.norm(0, 5).pdf(1.96 * 5)
    assert low < value < high
    assert high - low == pytest.approx(2 * 1.96 * error, rel=0.4)
    share = np.mean(y > -5)
    assert numbers_in(page.inner_text("#threshold-answer")) == pytest.approx(
        [100 * share], abs=0.05
    )
    margin = numbers_in(page.inner_text("#threshold-help"))[0]
    assert margin == pytest.approx(196 * np.sqrt(share * (1 - share) / len(y)), rel=0.02)


def test_a_question_that_is_no_number_leaves_the_picture(playground, page):
    playground.model(SUM, percentile="101", threshold="many")
    assert set(playground.errors()) == {"/quantiles", "/thresholds"}
    assert playground.marks("bar")


def test_the_s_curve_is_the_cdf(playground, page):
    playground.model(SUM, plot="s-curve", design="latin_hypercube", x="b")
    check_chart(playground, "S-curve")
    ticks = np.array(numbers_in(" ".join(playground.texts("across"))))
    to_value = np.polyfit(np.ravel(playground.marks("across", "x"))[:-1], ticks[:-1], 1)
    points = page.locator("#chart .rise").get_attribute("points").split()
    x, y = np.array([point.split(",") for point in points], float).T
    heights = (y[0] - y) / (y[0] - y[-1])
    np.testing.assert_allclose(heights, stats.norm(10, 4).cdf(np.polyval(to_value, x)), atol=2e-3)
    assert playground.texts("percentile")[-1] == f"P80 = {stats.norm(10, 4).ppf(0.8):.2f}"


def test_the_tornado_ranks_the_inputs_and_shows_their_direction(playground, page):
    playground.model(SUM, n=10**5)
    tornado = page.locator("#tornado")
    assert tornado.locator(".input").all_text_contents() == ["b", "a"]
    shares = numbers_in(" ".join(tornado.locator(".share").all_text_contents()))
    assert shares == pytest.approx([64, 36], abs=2)
    lows, highs = (
        [bar.bounding_box() for bar in tornado.locator(side).all()] for side in (".low", ".high")
    )
    assert highs[0]["x"] < lows[0]["x"]
    assert lows[1]["x"] < highs[1]["x"]
    assert highs[0]["width"] / highs[1]["width"] == pytest.approx(4 / 3, rel=0.05)


def test_the_tables_hold_the_first_rows_and_lead_to_each_column(playground, page):
    text = f'{SUM}id = {2**62} + row\nday = date("2026-01-01", row)\n'
    playground.model(text, n=100, x="y")
    heads, *rows = playground.table("rows")
    expected = draws(text, len(rows))
    assert heads == list(expected.dtype.names)
    assert [numbers_in(row[2])[0] for row in rows] == pytest.approx(expected["y"], abs=1e-3)
    assert [row[3:] for row in rows] == [[str(row["id"]), row["day"]] for row in expected]
    page.get_by_role("button", name="b", exact=True).click()
    assert playground.settled().texts("title")[0] == "b"
    playground.choose("Column", "day")
    playground.check("S-curve")
    check_chart(playground, "dates")
    assert page.inner_text("#percentile-answer") == "2026-03-21"


@pytest.mark.parametrize(
    "distribution",
    [{"name": "brownian", "steps": 16}, {"name": "model", "variables": "w = brownian(steps=16)"}],
)
def test_paths_have_their_quantile_bands(playground, page, distribution):
    playground.open(distribution, n=10**5)
    check_chart(playground, distribution)
    assert len(playground.marks("path")) == 12
    outer, inner = (
        np.array([point.split(",") for point in band.get_attribute("points").split()], float)[:, 1]
        for band in page.locator("#chart .band").all()
    )
    widths = [band[:16] - band[:15:-1] for band in (outer, inner)]
    np.testing.assert_allclose(widths[0] / widths[0][0], np.sqrt(np.arange(1, 17)), rtol=0.03)
    np.testing.assert_allclose(widths[0] / widths[1], 1.6449 / 0.6745, rtol=0.03)


@pytest.mark.parametrize(
    ("line", "marked", "words"),
    [
        ("y = x + lognorml(mean=1, sd=2)", "lognorml(mean=1, sd=2)", "lognormal"),
        ("y = 2 * z", "z", "line 3"),
        ("y = (x + 1", "(", "never closed"),
        ("y = x +", "+", "line 3"),
    ],
)
def test_a_mistake_is_marked_where_it_is(playground, page, line, marked, words):
    playground.model(SUM).fill(LINES, f"# 🎲🎲 count twice in JavaScript\nx = normal(0, 1)\n{line}")
    assert words in playground.errors()["/distribution"]
    assert "".join(page.locator("#coloured mark").all_text_contents()) == marked
    playground.fill(LINES, SUM)
    assert not playground.errors()
    assert not page.locator("#coloured mark").count()


def test_names_are_completed(playground, page):
    playground.model("duration = pert(1, 2, 4)\n").field(LINES).press("Control+End")
    for text, key in [
        ("cost = dur", "Tab"),
        (" * sq", "Enter"),
        ("logno", "Tab"),
        ("log_s", "Tab"),
    ]:
        page.keyboard.type(text)
        page.keyboard.press(key)
    expect(page.locator("#usage")).to_contain_text("lognormal(mean, sd")
    page.keyboard.type("1)) + duration\n")
    typed = "cost = duration * sqrt(lognormal(log_sd=1)) + duration\n"
    expect(playground.field(LINES)).to_have_value(f"duration = pert(1, 2, 4)\n{typed}")
    assert playground.settled().texts("title")[0] == "cost"


def test_outputs_a_condition_and_a_lone_formula(playground, page):
    playground.model(SUM)
    page.get_by_text("Outputs, condition and copulas").click()
    playground.fill("Outputs", "b, a")
    playground.fill("Only rows where", "a > 0")
    heads, *rows = playground.table("rows")
    assert heads == ["b", "a"]
    assert all(numbers_in(a)[0] > 0 for _, a in rows)
    playground.fill("Outputs", "c")
    assert "'c'" in playground.errors()["/distribution/outputs"]
    playground.model(SUM).fill(LINES, "2 * normal(5, 0)")
    assert playground.figures("sample")[0] == 10


@pytest.mark.parametrize(
    "distribution",
    [
        {"name": "joint", "columns": {"a b": "normal", "c": {"name": "gamma", "shape": 2}}},
        {
            "name": "model",
            "variables": {"x": {"name": "sum", "of": "exponential", "count": 2}, "y": "x"},
        },
    ],
)
def test_a_table_becomes_a_model_with_the_same_draws(playground, distribution):
    before = playground.open(distribution).table("rows")
    playground.check("Model")
    assert not playground.errors()
    assert isinstance(playground.request()["distribution"]["variables"], str)
    assert playground.table("rows") == before


def test_a_warning_is_shown_until_its_cause_is_gone(playground, page):
    playground.open(seed="undefined")
    expect(page.locator("#warnings")).to_contain_text("undefined")
    playground.fill("Seed", "1")
    expect(page.locator("#warnings")).to_be_hidden()

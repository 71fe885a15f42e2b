"""What the playground draws."""

import numpy as np
import pytest
from playwright.sync_api import expect

import variate
from tests.system.clients.playground import check_chart
from variate import catalogue

GAMMA = {"name": "gamma", "shape": 2, "scale": 3}
HARD = {
    "two heavy tails": {"name": "student_t", "df": 1},
    "one heavy tail": {"name": "pareto", "shape": 0.5},
    "a pole": {"name": "gamma", "shape": 0.1},
    "wide counts": {"name": "geometric", "p": 0.001},
    "counts over decades": {"name": "zipf", "exponent": 1.05, "max": 10**9},
    "narrow and far": {"name": "poisson", "mean": 1e15},
    "tiny": {"name": "normal", "mean": 1e-200, "sd": 1e-201},
}


def test_the_figures_are_those_of_the_draws_and_follow_a_change(playground):
    playground.open(GAMMA, seed=5, n=2000)
    before = playground.chart()
    playground.fill("shape", "5")
    values = variate.sample(GAMMA | {"shape": 5}, 2000, seed=5)
    expected = [values.mean(), values.std(ddof=1), *np.quantile(values, [0.1, 0.5, 0.9])]
    assert playground.figures("sample") == pytest.approx(expected, rel=2e-3)
    assert playground.figures("theory")[:2] == pytest.approx([15, 45**0.5], rel=1e-3)
    assert playground.chart() != before


def test_only_the_last_of_quick_changes_is_shown(playground):
    playground.open(GAMMA).field("Draws (n)").fill("5e7")
    playground.field("Draws (n)").fill("100")
    playground.field("scale").press_sequentially("123")
    scale = float(playground.field("scale").input_value())
    assert playground.settled().figures("theory")[0] == 2 * scale
    expect(playground.page.locator("#result-detail")).to_contain_text("100 draws")


@pytest.mark.parametrize("distribution", [GAMMA, *HARD.values()], ids=["plain", *HARD])
def test_the_bars_fill_the_plot_and_meet_the_density(playground, distribution):
    # A Latin hypercube leaves no noise, so what is left is the curve's bend across a bar.
    playground.open(distribution, n=10**5, design="latin_hypercube")
    check_chart(playground, distribution)
    x, top, width, height = np.array(playground.marks("bar", "x", "y", "width", "height")).T
    points = playground.page.locator("#chart .curve").get_attribute("points").split()
    line = np.array([point.split(",") for point in points], float).T
    assert np.abs(np.interp(x + width / 2, *line) - top).max() < 0.1 * height.max()
    assert (height > 0.05 * height.max()).sum() >= 10


@pytest.mark.parametrize(
    ("distribution", "labels"),
    [
        ({"name": "binomial", "trials": 3, "p": 0.4}, ["0", "1", "2", "3"]),
        ({"name": "integer", "min": 2**62 + 1, "max": 2**62 + 3}, ["0", "1", "2"]),
        ({"name": "categorical", "values": ["b", "a"], "weights": [1, 3]}, ["a", "b"]),
    ],
)
def test_a_discrete_distribution_has_a_bar_and_a_dot_for_each_value(
    playground, distribution, labels
):
    playground.open(distribution, design="latin_hypercube")
    assert sorted(playground.texts("across")) == labels
    tops = [(x + width / 2, y) for x, y, width in playground.marks("bar", "x", "y", "width")]
    dots = playground.marks("dot", "cx", "cy")
    assert len(dots) == len(labels)
    np.testing.assert_allclose(sorted(tops), sorted(dots), atol=0.5)


def test_a_heavy_tail_has_a_log_axis_and_no_mean(playground):
    playground.open(HARD["one heavy tail"])
    assert playground.texts("title") == ["Value (log scale)", "Density per decade"]
    assert playground.figures("theory") == pytest.approx([None, None, 1.235, 4, 100])


def test_the_scatter_plot_is_of_the_first_rows_of_the_chosen_columns(playground):
    distribution = {"name": "joint", "columns": {"a": "uniform", "b": "uniform", "c": "uniform"}}
    request = {"seed": 3, "design": "latin_hypercube"}
    playground.open(distribution, n=5000, **request)
    playground.page.locator("#y").select_option("c")
    assert playground.settled().texts("title") == ["a", "c"]
    x, y = np.array(playground.marks("point", "cx", "cy")).T
    rows = variate.sample(distribution, 5000, **request)[: len(x)]
    assert np.corrcoef(x, rows["a"])[0, 1] == pytest.approx(1)
    assert np.corrcoef(y, rows["c"])[0, 1] == pytest.approx(-1)
    playground.check("Histogram")
    assert playground.texts("title") == ["a", "Density"]


@pytest.mark.parametrize(
    "distribution", [GAMMA, {"name": "normal", "mean": [0, 1]}, {"name": "normal", "sd": 0}]
)
def test_a_single_draw_can_be_plotted(playground, distribution):
    check_chart(playground.open(distribution, n=1), distribution)


def test_every_distribution_has_a_form_that_gives_back_its_example_and_draws(playground, page):
    distributions = catalogue.entries()
    # These two open as text.
    distributions = [one for one in distributions if one["name"] not in ("model", "formula")]
    wrapped = [
        distribution for distribution in distributions if distribution["name"].startswith("scipy.")
    ]
    playground.open(n=300).advanced()
    # SciPy's distributions all get their schemas in one way, so a few stand for the rest.
    for distribution in [
        distribution for distribution in distributions if distribution not in wrapped
    ] + wrapped[::25]:
        playground.pick(distribution["name"])
        expect(page.locator("#result-heading")).to_have_text(distribution["name"])
        playground.choose("Method", "auto")
        check_chart(playground, distribution["name"])
        assert playground.request()["distribution"].items() >= distribution["example"].items()

"""A summary is checked against NumPy's and SciPy's figures for the very same draws."""

import doctest
import statistics
import tracemalloc
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import variate
from variate import Refusal
from variate.analysis.requests import MOST_BINS, MOST_COLUMNS, MOST_QUANTILES, SummaryRequest
from variate.analysis.summary import correlation
from variate.analysis.summary.selection import Selection, expected_passes
from variate.analysis.summary.summariser import Summariser
from variate.distributions import registry

PS = [0, 0.001, 0.1, 0.25, 0.5, 0.7, 0.999, 1]
LEAST, MOST = -(2**63), 2**63 - 1


def agrees(figures, values):
    if values.dtype.hasobject:
        found = dict(zip(figures.categories.values, figures.categories.counts, strict=True))
        assert found == {text: values.tolist().count(text) for text in found}
        assert sum(found.values()) + figures.categories.other == len(values)
        return
    whole = values.dtype.kind == "i"
    values = values if whole else values.astype(np.float64)
    number = int if whole else float
    assert (number(figures.min), number(figures.max)) == (values.min(), values.max())
    found = [number(x) for x in figures.quantiles.values()]
    if whole:
        assert found == np.quantile(values, PS, method="inverted_cdf").tolist()
    else:
        assert found == pytest.approx(2 * np.quantile(values / 2, PS), rel=1e-9, abs=1e-322)
    edges = [number(edge) for edge in figures.histogram.edges]
    ordered = np.sort(values)
    starts = [*np.searchsorted(ordered, edges[:-1]), len(values)]
    assert figures.histogram.counts == np.diff(starts).tolist()
    assert (figures.histogram.below, figures.histogram.above) == (0, 0)


@pytest.mark.parametrize("name", [name for name in registry.distributions() if "." not in name])
def test_every_distribution(name):
    distribution = {"name": name, **registry.find(name).example}
    draws = variate.sample(distribution, 301, seed=1)
    summary = variate.summary(distribution, 301, seed=1, quantiles=PS)
    assert summary.count == 301
    if summary.columns is None:
        agrees(summary, draws)
    else:
        columns = [draws[field] for field in draws.dtype.names] if draws.dtype.names else draws.T
        for figures, values in zip(summary.columns, columns, strict=True):
            agrees(figures, values)


@pytest.mark.parametrize(
    "distribution",
    [
        {"name": "normal", "sd": 1e-320},
        {"name": "normal", "sd": 1e-200},
        {"name": "normal", "sd": 2e307},
        {"name": "normal", "mean": 1e15},
        {"name": "normal", "mean": 1e300, "sd": 0},
        {"name": "uniform", "min": 1.7e308, "max": 1.79e308},
        {"name": "pareto", "shape": 0.04},
        {"name": "gamma", "shape": 0.001},
        {"name": "poisson", "mean": 1e18},
        {"name": "integer", "min": LEAST, "max": MOST},
        {"name": "integer", "min": MOST - 3, "max": MOST},
        {"name": "integer", "min": LEAST, "max": LEAST + 3},
    ],
    ids=str,
)
def test_extreme_scales(distribution):
    draws = variate.sample(distribution, 1001, seed=2)
    summary = variate.summary(distribution, 1001, seed=2, quantiles=PS)
    agrees(summary, draws)
    # The standard library works these out in exact fractions.
    sd = statistics.stdev(draws.tolist())
    assert summary.sd == pytest.approx(sd, rel=1e-12, abs=1e-323)
    mean = float(statistics.mean(draws.tolist()))
    assert summary.mean == pytest.approx(mean, rel=1e-15, abs=1e-13 * sd + 1e-323)


@pytest.mark.parametrize("room", [40, 10**6])
@pytest.mark.parametrize(
    ("distribution", "dtype"),
    [("normal", None), ("normal", "float32"), ({"name": "geometric", "p": 0.001}, "int32")],
)
def test_many_chunks_in_any_room(distribution, dtype, room):
    fields = {"n": 150_001, "seed": 3, "offset": 7, "dtype": dtype}
    request = SummaryRequest.parse({"distribution": distribution, **fields, "quantiles": PS})
    summary = Summariser(request, room).run()
    draws = variate.sample(distribution, **fields)
    agrees(summary, draws)
    assert summary.sd == pytest.approx(draws.std(ddof=1, dtype=np.float64), rel=1e-12)


def passes_to_select(values, ranks, room):
    selection, passes = Selection(len(values), ranks, values[:8192], room), 0
    while not selection.done:
        sieve = selection.sieve()
        sieve.feed(values)
        selection.learn(sieve)
        passes += 1
    assert selection.found == dict(zip(ranks, np.sort(values)[ranks].tolist(), strict=True))
    return passes


@pytest.mark.parametrize("room", [300, 3000, 30_000])
def test_the_passes_are_no_more_than_were_estimated(room):
    values = variate.sample("lognormal", 200_000, seed=4)
    ranks = list(range(10_000, 200_000, 20_000))
    assert passes_to_select(values, ranks, room) <= expected_passes(len(values), ranks, 8192, room)


def test_selection_does_not_rely_on_random_order():
    values = np.repeat(np.arange(3000.0), 7)
    assert passes_to_select(values, [0, 10_000, 20_999], 3000) > 2


def test_memory_does_not_grow_with_n():
    variate.summary("uniform", 10)
    tracemalloc.start()
    variate.summary("uniform", 5_000_000, seed=5)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 4 * 2**20  # The draws are 38 MiB.


def test_the_recipe_gives_the_draws_of_an_unseeded_summary():
    summary = variate.summary("exponential", 70_000, quantiles=PS)
    agrees(summary, variate.Plan.of(summary.recipe).values())


@pytest.mark.parametrize("distribution", ["normal", {"name": "poisson", "mean": 2}])
def test_edges_may_be_given(distribution):
    edges = [-0.5, 1, 1.5, 3]
    draws = variate.sample(distribution, 5000, seed=6)
    histogram = variate.summary(distribution, 5000, seed=6, bins=edges).histogram
    assert histogram.counts == np.histogram(draws, edges)[0].tolist()
    assert (histogram.below, histogram.above) == ((draws < -0.5).sum(), (draws > 3).sum())


def test_a_range_leaves_the_tails_outside():
    distribution = {"name": "student_t", "df": 1}
    counts, edges = np.histogram(variate.sample(distribution, 5000, seed=7), 10, (-5, 5))
    histogram = variate.summary(distribution, 5000, seed=7, bins=10, range=[-5, 5]).histogram
    assert (histogram.edges, histogram.counts) == (edges.tolist(), counts.tolist())
    assert histogram.below + histogram.above == 5000 - counts.sum()


@pytest.mark.parametrize(("bins", "edges"), [(50, [1, 2, 3, 4, 5, 6, 7]), (4, [1, 3, 5, 7])])
def test_bins_hold_equally_many_integers(bins, edges):
    die = {"name": "integer", "min": 1, "max": 6}
    assert variate.summary(die, 600, seed=8, bins=bins).histogram.edges == edges


def test_no_draws_and_one_draw():
    none, one = (variate.summary("normal", n, seed=9) for n in (0, 1))
    assert (none.count, none.mean, none.min, none.quantiles, none.histogram) == (0, *[None] * 4)
    (x,) = variate.sample("normal", seed=9)
    assert (one.mean, one.sd, one.quantiles["0.5"], one.histogram.counts) == (x, None, x, [1])


def test_a_quantile_between_two_huge_values():
    distribution = {"name": "normal", "sd": 2e307}
    middle = sum(map(Fraction, variate.sample(distribution, 2, seed=10).tolist())) / 2
    assert variate.summary(distribution, 2, seed=10).quantiles["0.5"] == float(middle)


@pytest.mark.parametrize("n", [500, correlation.MOST_ROWS + 1])
def test_rank_correlations_with_ties_and_a_constant(n):
    distribution = {"name": "poisson", "mean": [0.5, 40, 0]}
    found = variate.summary(distribution, n, seed=11).rank_correlation
    assert found.rows == min(n, correlation.MOST_ROWS)
    rho = stats.spearmanr(variate.sample(distribution, found.rows, seed=11)[:, :2]).statistic
    near = pytest.approx(rho, abs=1e-12)
    assert found.matrix == [[1, near, None], [near, 1, None], [None] * 3]


def wide(columns):
    return {"name": "normal", "mean": [0] * columns}


def test_requests_at_the_limits_are_served():
    ps = np.linspace(0, 1, MOST_QUANTILES).tolist()
    summary = variate.summary("normal", 10, bins=MOST_BINS, quantiles=ps)
    assert (len(summary.histogram.counts), len(summary.quantiles)) == (MOST_BINS, MOST_QUANTILES)
    assert len(variate.summary(wide(MOST_COLUMNS), 0, bins=391).columns) == MOST_COLUMNS


@pytest.mark.parametrize(
    ("fields", "pointer", "words"),
    [
        ({"bins": 0}, "/bins", "at least 1"),
        ({"bins": MOST_BINS + 1}, "/bins", "at most 10000"),
        ({"bins": [1]}, "/bins", "from 2 to"),
        ({"bins": [1, 2, 2]}, "/bins/2", "greater than the edge before"),
        ({"range": [2, 1]}, "/range", "low at most high"),
        ({"range": [0, 1], "bins": [0, 1]}, "/range", "cannot be given"),
        ({"quantiles": [0.5, 95]}, "/quantiles/1", "at most 1, got 95"),
        ({"quantiles": [0.5] * (MOST_QUANTILES + 1)}, "/quantiles", "at most 1001"),
        ({"distribution": wide(10_001)}, "/distribution", "at most 10,000 columns"),
        ({"distribution": wide(MOST_COLUMNS), "bins": 392}, "", "at most 200,000"),
    ],
)
def test_refusals(fields, pointer, words):
    with pytest.raises(Refusal, match=words) as refusal:
        variate.summary(**{"distribution": "normal", **fields})
    assert refusal.value.problems[0].pointer == pointer


MODEL = {
    "name": "joint",
    "columns": {
        "site": {"name": "categorical", "values": ["north", "=south", "1"], "weights": [5, 3, 2]},
        "load": "exponential",
        "faults": {"name": "poisson", "mean": 2},
    },
}


def test_named_columns_keep_their_types():
    draws = variate.sample(MODEL, 70_000, seed=12)
    summary = variate.summary(MODEL, 70_000, seed=12, bins=2, quantiles=PS)
    named = [(column.name, column.type) for column in summary.columns]
    assert named == [("site", "text"), ("load", "real"), ("faults", "integer")]
    assert summary.columns[0].categories.values == ["north", "=south"]
    for column in summary.columns:
        agrees(column, draws[column.name])
    rho = stats.spearmanr(draws["load"], draws["faults"]).statistic
    assert summary.rank_correlation.matrix[1] == [None, 1, pytest.approx(rho)]


def test_the_examples_in_the_docs():
    page = Path(__file__).parents[3] / "docs/reference/analysis.md"
    results = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert results.attempted > 0
    assert results.failed == 0


@pytest.mark.parametrize("n", [0, 100, 70_000])
def test_a_sequential_generator_is_replayed_for_each_pass(n):
    fields = {"n": n, "seed": 13, "offset": 200_000, "generator": "mcg16807_shuffled"}
    plan = variate.Plan.of({"distribution": "normal", **fields})
    summary = variate.summary("normal", **fields, quantiles=PS, return_state=True)
    if n:
        agrees(summary, plan.values())
    assert summary.state == plan.state
    assert variate.summary("normal", **fields).state is None


def test_a_design_is_summarised_as_it_is_drawn():
    summary = variate.summary("uniform", 70_000, design="latin_hypercube", bins=7, range=[0, 1])
    assert summary.histogram.counts == [10_000] * 7

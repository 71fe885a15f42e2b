"""Standard errors, quantile intervals, exceedance and tail means."""

import datetime
import math
from fractions import Fraction

import numpy as np
import pytest
from scipy import stats

import variate
from variate import Refusal
from variate.analysis.requests import SummaryRequest
from variate.analysis.summary.ranks import interval_ranks
from variate.analysis.summary.summariser import Summariser

MOST = 2**63 - 1
# Nothing in nine years of ten, so that most quantiles fall on one atom.
LOSS = {"name": "sum", "of": "lognormal", "count": {"name": "poisson", "mean": 0.1}}


def exact_tail_means(draws, level):
    """The integrals of the quantile function, in fractions."""
    ordered, cut = sorted(map(Fraction, draws.tolist())), Fraction(repr(level)) * len(draws)
    whole = math.floor(cut)
    lower = sum(ordered[:whole]) + (cut - whole) * ordered[whole]
    return float(lower / cut), float((sum(ordered) - lower) / (len(draws) - cut))


@pytest.mark.parametrize("room", [None, 50], ids=["sorted", "sieved"])
@pytest.mark.parametrize(
    ("distribution", "thresholds"),
    [
        ("normal", [1.5, -1, 1e308]),
        (LOSS, [0, 1]),
        ({"name": "poisson", "mean": 2}, [2, 1.5, -1e300, 1e300]),
        ({"name": "normal", "sd": 2e307}, [0]),
        ({"name": "normal", "mean": 1e15}, [10**15]),
        ({"name": "lognormal", "log_sd": 30}, [1]),
        ({"name": "integer", "min": MOST - 3, "max": MOST}, [MOST - 1, MOST]),
        ({"name": "integer", "min": -MOST, "max": MOST}, [0]),
    ],
    ids=str,
)
def test_the_figures_are_those_of_the_draws(distribution, thresholds, room):
    n, levels = 1003, [0.95, 0.001, 0.5, 0.9999]
    fields = {"distribution": distribution, "n": n, "seed": 1}
    request = SummaryRequest.parse({**fields, "thresholds": thresholds, "tail_levels": levels})
    summary, draws = Summariser(request, room).run(), variate.sample(**fields)
    assert summary.mean_error == pytest.approx(summary.sd / math.sqrt(n), rel=1e-14)
    for found, threshold in zip(summary.exceedance, thresholds, strict=True):
        share = sum(x > threshold for x in draws.tolist()) / n
        assert (Fraction(found.threshold), found.probability) == (threshold, share)
        assert found.error == pytest.approx(math.sqrt(share * (1 - share) / n))
    for found, level in zip(summary.tail_means, levels, strict=True):
        expected = pytest.approx((level, *exact_tail_means(draws, level)), rel=1e-12, abs=0)
        assert (found.level, found.lower, found.upper) == expected
    low, high = (int(stats.binom.ppf(q, n, 0.9)) for q in (0.025, 0.975))
    ends = [Fraction(end) for end in summary.quantile_intervals["0.9"]]
    assert ends == np.sort(draws)[[low - 1, high]].tolist()


@pytest.mark.parametrize(
    "formula",
    [
        "lognormal",
        "poisson(3)",
        "integer(0, 5000)",
        "bernoulli(30%) * exponential",
        # The first rows, which choose the cuts, are unlike the rest.
        "row + normal",
        "if(row < 65536, normal, normal / 1000)",
    ],
)
def test_a_column_that_is_held_has_exact_figures(formula):
    n, ps = 2**18 + 3, [0.01, 0.5, 0.501, 0.9]
    summary = variate.summary(formula, n, seed=1, quantiles=ps, tail_levels=0.9, thresholds=1)
    draws = np.sort(variate.sample(formula, n, seed=1))
    method = "linear" if summary.type == "real" else "inverted_cdf"
    assert [*summary.quantiles.values()] == pytest.approx(np.quantile(draws, ps, method=method))
    assert [*summary.quantile_intervals.values()] == draws[[*interval_ranks(n, (*ps,))]].tolist()
    assert (summary.min, summary.max) == (draws[0], draws[-1])
    assert summary.histogram.counts == np.histogram(draws, summary.histogram.edges)[0].tolist()
    assert summary.exceedance[0].probability == np.mean(draws > 1)
    assert summary.tail_means[0].upper == pytest.approx(draws[int(0.9 * n) :].mean(), rel=1e-4)


def test_tail_means_agree_with_theory():
    (normal,) = variate.summary("normal", 10**6, seed=7, tail_levels=0.95).tail_means
    height = stats.norm.pdf(stats.norm.ppf(0.95))
    assert (normal.upper, normal.lower) == pytest.approx((height / 0.05, -height / 0.95), abs=0.014)
    (loss,) = variate.summary(LOSS, 10**6, seed=7, tail_levels=[0.5]).tail_means
    assert (loss.upper, loss.lower) == (pytest.approx(0.2 * math.exp(0.5), abs=0.009), 0)


@pytest.mark.parametrize("n", [1, 5, 6, 100, 12_345, 4_100_000, 10**9])
def test_intervals_have_the_binomial_ranks(n):
    ps = (0.0, 1e-9, 1e-4, 0.013, 0.25, 0.5, 0.9, 0.9999, 1.0)
    lows, highs = (stats.binom.ppf(q, n, ps).astype(int).tolist() for q in (0.025, 0.975))
    expected = [
        (a - 1 if a else None, b if b < n else None) for a, b in zip(lows, highs, strict=True)
    ]
    assert list(interval_ranks(n, ps)) == expected


def test_errors_cover_the_truth_as_often_as_they_claim():
    seeds, n, gamma = 2000, 2000, {"name": "gamma", "shape": 4, "scale": 1}
    truth, hits = stats.gamma(4), np.zeros(4)
    for seed in range(seeds):
        found = variate.summary(gamma, n, seed=seed, quantiles=[0.5, 0.9], thresholds=[5], bins=1)
        (beyond,), (median, upper) = found.exceedance, found.quantile_intervals.values()
        hits += [
            abs(found.mean - 4) <= 1.96 * found.mean_error,
            abs(beyond.probability - truth.sf(5)) <= 1.96 * beyond.error,
            median[0] <= truth.ppf(0.5) <= median[1],
            upper[0] <= truth.ppf(0.9) <= upper[1],
        ]
    # Four standard errors of a share of 95%. Errors a sixth too small or a third too large fail.
    assert hits / seeds == pytest.approx(0.95, abs=4 * math.sqrt(0.95 * 0.05 / seeds))


def test_intervals_of_counts_cover_at_least_as_often():
    poisson, truth = {"name": "poisson", "mean": 30}, stats.poisson(30).ppf(0.9)
    found = (variate.summary(poisson, 200, seed=seed, quantiles=[0.9]) for seed in range(400))
    intervals = [summary.quantile_intervals["0.9"] for summary in found]
    assert np.mean([low <= truth <= high for low, high in intervals]) >= 0.95


def test_too_few_draws_leave_an_interval_open():
    summary = variate.summary("normal", 20, seed=1, quantiles=[0.01, 0.5, 0.99])
    open_ends = [[end is None for end in ends] for ends in summary.quantile_intervals.values()]
    assert open_ends == [[True, False], [False, False], [False, True]]
    one = variate.summary("normal", 1, thresholds=[0])
    assert (one.mean_error, one.exceedance[0].error) == (None, None)


@pytest.mark.parametrize("design", ["latin_hypercube", "sobol", "antithetic"])
def test_errors_are_null_under_a_design(design):
    summary = variate.summary("uniform", 1024, seed=1, design=design, thresholds=[0.5])
    assert (summary.mean_error, summary.quantile_intervals) == (None, None)
    assert (summary.exceedance[0].probability, summary.exceedance[0].error) == (0.5, None)


def test_each_column_of_numbers_has_its_own_answers():
    columns = {"site": {"name": "categorical", "values": ["a", "b"]}, "load": "uniform"}
    joint = {"name": "joint", "columns": columns}
    summary = variate.summary(joint, 10**4, seed=1, thresholds=[0.75], tail_levels=[0.5])
    site, load = summary.columns
    assert (summary.exceedance, site.exceedance, site.tail_means) == (None, None, None)
    assert load.exceedance[0].probability == pytest.approx(0.25, abs=0.02)
    assert load.tail_means[0].upper == pytest.approx(0.75, abs=0.02)


def test_a_long_row_gives_bands_and_no_matrix():
    path = {"name": "normal", "mean": list(range(4000))}
    summary = variate.summary(path, 50, seed=1)
    assert summary.rank_correlation is None
    bands = [column.quantiles["0.9"] for column in summary.columns]
    assert bands == pytest.approx(np.quantile(variate.sample(path, 50, seed=1), 0.9, axis=0))
    assert len(summary.columns[0].histogram.counts) == 200_000 // 4000 - 9


@pytest.mark.parametrize(
    ("distribution", "has_matrix"),
    [
        ({"name": "brownian", "steps": 50}, True),
        ({"name": "brownian", "steps": 51}, False),
        ("cumsum(repeat(normal(0, 1), 50))", True),
        ("cumsum(repeat(normal(0, 1), 51))", False),
        ({"name": "model", "variables": "w = brownian(steps=365)"}, False),
    ],
    ids=str,
)
def test_a_long_path_gives_bands_and_no_matrix(distribution, has_matrix):
    summary = variate.summary(distribution, 4000, seed=1, quantiles=[0.9])
    assert (summary.rank_correlation is not None) == has_matrix
    bands = [column.quantiles["0.9"] / math.sqrt(t) for t, column in enumerate(summary.columns, 1)]
    assert bands == pytest.approx([stats.norm.ppf(0.9)] * len(bands), abs=0.13)


def test_dates_have_quantiles_and_thresholds():
    variables = """
        days = integer(0, 99)
        end = date("2026-01-01", days)
        verdict = if(days > 58, "late", "on time")
    """
    model, start = {"name": "model", "variables": variables}, datetime.date(2026, 1, 1)
    thresholds = [58, "2026-02-28", datetime.date(2025, 1, 1)]
    summary = variate.summary(model, 5000, seed=1, thresholds=thresholds, tail_levels=[0.5])
    days, end, verdict = summary.columns

    def date(number):
        return (start + datetime.timedelta(number)).isoformat()

    assert (end.type, end.min, end.max, end.mean) == ("text", date(0), date(99), None)
    assert end.quantiles == {p: date(x) for p, x in days.quantiles.items()}
    assert end.quantile_intervals["0.5"] == [*map(date, days.quantile_intervals["0.5"])]
    (late,) = days.exceedance
    found = [(one.threshold, one.probability) for one in end.exceedance]
    assert found == [("2026-02-28", late.probability), ("2025-01-01", 1)]
    counts = dict(zip(verdict.categories.values, verdict.categories.counts, strict=True))
    assert (counts["late"] / 5000, verdict.quantiles) == (late.probability, None)
    assert summary.rank_correlation.matrix[0] == [1, pytest.approx(1), None]


def test_the_dates_that_are_counted_are_bounded():
    with pytest.raises(Refusal, match="at most 400,000 different dates"):
        variate.summary('date("0001-01-01", row)', 400_001)


@pytest.mark.parametrize(
    ("fields", "pointer", "words"),
    [
        ({"tail_levels": [0.5, 95]}, "/tail_levels/1", "less than 1, got 95"),
        ({"tail_levels": [0]}, "/tail_levels/0", "greater than 0"),
        ({"tail_levels": [0.5] * 101}, "/tail_levels", "at most 100 entries"),
        ({"thresholds": ["x"]}, "/thresholds/0", "must be a number"),
        ({"thresholds": [0] * 1002}, "/thresholds", "at most 1001 entries"),
    ],
)
def test_refusals(fields, pointer, words):
    with pytest.raises(Refusal, match=words) as refusal:
        variate.summary("normal", **fields)
    assert refusal.value.problems[0].pointer == pointer

"""The method `table`, on sums and formulas whose distributions are known in closed form."""

import numpy as np
import pytest
from scipy import stats

from variate import Plan, Refusal

ROWS = 2**20
# By the Dvoretzky-Kiefer-Wolfowitz inequality, the CDF of a table is further than this from the
# truth with a chance of 1e-7.
MOST_ERROR = np.sqrt(np.log(2 / 1e-7) / (2 * ROWS))

GAMMA = {"name": "sum", "of": "exponential", "count": 4, "method": "table"}
POISSON = {"name": "sum", "of": {"name": "poisson", "mean": 2}, "count": 3, "method": "table"}
NORMAL = {"name": "formula", "expression": "3 * normal() + 4 * normal()", "method": "table"}
KNOWN = [(GAMMA, stats.gamma(4)), (POISSON, stats.poisson(6)), (NORMAL, stats.norm(0, 5))]


def plan(distribution, n=1000, **fields):
    return Plan.of({"distribution": distribution, "n": n, "seed": 1, **fields})


@pytest.mark.parametrize(("given", "truth"), KNOWN)
def test_it_is_within_its_stated_error(given, truth):
    # A Latin hypercube of this size takes each row of the table once.
    drawn = plan(given, ROWS, design="latin_hypercube")
    values = np.sort(drawn.values())
    x = truth.ppf(np.linspace(0.001, 0.999, 500))
    assert np.abs(np.searchsorted(values, x, "right") / ROWS - truth.cdf(x)).max() < MOST_ERROR
    assert (drawn.exact, values.dtype.kind) == (False, "i" if given is POISSON else "f")


def test_atoms_and_gaps_are_kept():
    risk = {"name": "formula", "expression": "bernoulli(30%) * uniform(5, 6)", "method": "table"}
    values = plan(risk, 100_000).values()
    assert np.all((values == 0) | ((values >= 5) & (values < 6)))
    assert stats.binomtest(np.count_nonzero(values), len(values), 0.3).pvalue > 1e-7


@pytest.mark.parametrize(
    "given",
    [
        {"name": "joint", "columns": {"a": GAMMA, "b": NORMAL}},
        {"name": "model", "variables": {"a": GAMMA, "b": NORMAL}},
        {
            "name": "model",
            "variables": "a = sum(of=exponential(), count=4, method='table')\nb = normal()",
        },
    ],
    ids=["joint", "model", "text"],
)
def test_it_stands_under_a_copula(given):
    copula = {"name": "gaussian", "spearman": 0.5}
    tied = (
        {"copulas": [{**copula, "of": ["a", "b"]}]} if "variables" in given else {"copula": copula}
    )
    drawn = plan({**given, **tied}, 100_000)
    rows = drawn.values()
    assert not drawn.exact
    assert stats.spearmanr(rows["a"], rows["b"]).statistic == pytest.approx(0.5, abs=0.015)
    assert rows["a"].mean() == pytest.approx(4, abs=5.4 * 2 * (1 / len(rows) + 1 / ROWS) ** 0.5)
    assert np.array_equal(Plan.of({**drawn.recipe, "offset": 7, "n": 9}).values(), rows[7:16])


@pytest.mark.parametrize(("given", "truth"), KNOWN)
def test_it_serves_a_far_window(given, truth):
    low = truth.isf(5e-4)
    drawn = plan({"name": "truncated", "of": given, "min": low}, 100_000)
    values = drawn.values()
    assert not drawn.exact
    assert values.min() >= low
    expected = truth.expect(lambda x: x, lb=low, conditional=True)
    assert values.mean() == pytest.approx(expected, abs=5.4 * values.std() / (ROWS * 4e-4) ** 0.5)


def test_it_is_inverted_inside_other_distributions():
    mixture = {"name": "mixture", "components": [GAMMA, "normal"]}
    largest = {"name": "order_statistic", "of": GAMMA, "k": 3, "size": 3}
    truths = (
        lambda x: (stats.gamma(4).cdf(x) + stats.norm.cdf(x)) / 2,
        lambda x: stats.gamma(4).cdf(x) ** 3,
    )
    for given, truth in zip((mixture, largest), truths, strict=True):
        drawn = plan(given, 20_000, design="latin_hypercube")
        assert not drawn.exact
        assert stats.kstest(drawn.values(), truth).statistic < 3 * MOST_ERROR


def without_table(given):
    return {**given, "method": "auto"}


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"name": "truncated", "of": GAMMA, "min": 20}, "more rows"),
        ({"name": "truncated", "of": without_table(GAMMA), "min": 20}, '"method": "table"'),
        ({"name": "truncated", "of": without_table(NORMAL), "min": 25}, '"method": "table"'),
        (
            {
                "name": "joint",
                "columns": {"a": without_table(GAMMA), "b": "normal"},
                "copula": {"name": "clayton", "theta": 2},
            },
            '"method": "table"',
        ),
        ({**GAMMA, "count": 100_000}, "give it fewer"),
        ({**NORMAL, "expression": "normal() + row"}, "reads 'row'"),
        ({**NORMAL, "expression": "repeat(normal(), 3)"}, "one number"),
        ({**NORMAL, "expression": "log(normal())"}, "log"),
    ],
)
def test_refusals_say_what_to_do(given, words):
    with pytest.raises(Refusal, match=words):
        plan(given, 2).values()


def test_a_costly_sum_takes_a_smaller_table():
    given = {**GAMMA, "count": 5000, "method": {"name": "table", "rows": 2048}}
    assert plan(given).values().mean() == pytest.approx(5000, abs=5.4 * (5000 / 670) ** 0.5)

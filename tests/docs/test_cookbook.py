"""The cookbook prints what it shows, and its figures are those of independent calculations."""

import doctest
from pathlib import Path

import numpy as np
import pandas
import pytest
from scipy import stats

PAGE = Path(__file__).parents[2] / "docs/guides/cookbook.md"
ROWS = 200_000


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """The names that the page defines."""
    test = doctest.DocTestParser().get_doctest(PAGE.read_text("utf-8"), {}, PAGE.name, None, 0)
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("cookbook"))
        rng = np.random.default_rng(1)
        minutes = np.where(rng.random(5000) < 0.1, np.nan, rng.gamma(3, 4, 5000))
        pandas.DataFrame({"minutes": minutes}).to_csv("clinic.csv")
        failed, tried = doctest.DocTestRunner().run(test, clear_globs=False)
    assert (failed, tried > 20) == (0, True)
    return test.globs


def test_the_layers_mean_is_the_integral_of_the_claims_tail(made):
    spread = np.log1p((200 / 50) ** 2)
    claim = stats.lognorm(np.sqrt(spread), scale=50 * np.exp(-spread / 2))
    x = np.linspace(250, 1000, 2001)
    year = made["year"]
    assert year.mean == pytest.approx(20 * np.trapezoid(claim.sf(x), x), abs=5.4 * year.mean_error)


def test_the_queue_follows_lindleys_recursion(made):
    rng, spread = np.random.default_rng(1), np.log1p((4 / 10) ** 2)
    wait, longest = np.zeros(ROWS), np.zeros(ROWS)
    for _ in range(39):
        visit = rng.lognormal(np.log(10) - spread / 2, np.sqrt(spread), ROWS)
        wait = np.maximum(wait + visit - rng.exponential(12, ROWS), 0)
        longest = np.maximum(longest, wait)
    (found,) = made["waits"].exceedance
    assert found.probability == pytest.approx(np.mean(longest > 60), abs=7 * found.error)


def test_the_european_call_has_black_and_scholes_price(made):
    price = 100 * stats.norm.cdf(0.35) - 100 * np.exp(-0.05) * stats.norm.cdf(0.15)
    assert made["priced"].columns[0].mean == pytest.approx(price, abs=0.01)


def test_the_gaps_are_filled_from_the_datas_distribution(made):
    filled = made["data"]["minutes"][made["gaps"]]
    assert len(filled) > 400
    assert stats.kstest(filled, stats.gamma(3, scale=4).cdf).pvalue > 1e-7

"""Paths: their addresses, their covariance, their marginals and their refusals."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import signal, stats

import variate
from tests.engine import fit
from tests.engine.generators.drawing import refusal
from tests.engine.oracles import processes as theory
from variate.distributions.preparation import inverse_of
from variate.distributions.registry import parse_distribution
from variate.generators.philox import Philox
from variate.methods.processes.ziggurat import _to_normals, layers

WEATHER = {"name": "markov_chain", "transitions": [[0.9, 0.1], [0.5, 0.5]]}
ARRIVALS = {"name": "poisson_process", "rates": [2, 0, 4], "edges": [0, 1, 2, 3]}
PROCESSES = [
    {"name": "brownian", "drift": 0.3, "dt": 0.1},
    {"name": "brownian", "method": "inversion"},
    {"name": "geometric_brownian", "volatility": 0.2, "dt": 0.001},
    {"name": "ornstein_uhlenbeck", "reversion": 0.01, "volatility": 2},
    {"name": "arma", "ar": [0.5, 0.3], "ma": [0.4, 0.1, -0.2]},
    {**WEATHER, "start": [1, 1], "values": [2.5, 4]},
    {"name": "poisson_process", "rate": 3},
    ARRIVALS,
]
EACH = pytest.mark.parametrize("process", PROCESSES, ids=lambda process: process["name"])


def of_length(process, length):
    return {**process, "events" if process["name"] == "poisson_process" else "steps": length}


def paths(process, length, n=5, **fields):
    return variate.sample(of_length(process, length), n, seed=3, **fields)


@EACH
@pytest.mark.parametrize("offset", [0, 2**38 - 2, 2**54 - 2])
def test_a_longer_path_extends_a_shorter_one(process, offset):
    longest = paths(process, 70_000, offset=offset)
    for length in 1, 7, 8, 33, 1024, 1025, 16_384, 16_385, 65_536, 65_537:
        assert_array_equal(paths(process, length, offset=offset), longest[:, :length])


def test_a_path_is_the_sum_of_normals_at_its_documented_addresses():
    rows, columns = np.array([0, 5, 2**38 + 5, 2**54 + 5, 2**63 - 1, 5]), np.array([0] * 5 + [9])
    source, steps = Philox.seeded(3), np.arange(40_000)
    drawn = inverse_of(variate.Brownian(steps=len(steps))).at(source, rows, columns)
    for path, row, column in zip(drawn, rows.tolist(), columns, strict=True):
        slot = min(row >> 38 & 0xFFFF, 1)
        if slot == row >> 38 & 0xFFFF:
            at = (row % 2**38 << 25) + steps, np.full(len(steps), column)
            uniforms = source.uniforms(*at, slot + 1, row >> 54)[slot]
            assert_allclose(path, stats.norm.ppf(uniforms).cumsum(), rtol=0, atol=1e-10)
    assert np.unique(np.diff(drawn)).size > 0.999 * drawn.size


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("brownian", {"times": [0.5, 0.6, 3], "drift": -1, "volatility": 2, "start": 4}),
        ("ornstein_uhlenbeck", {"steps": 4, "dt": 2, "reversion": 0.4, "volatility": 3}),
        ("ornstein_uhlenbeck", {"times": [0.1, 2, 9], "reversion": 1, "volatility": 1, "start": 5}),
        ("arma", {"steps": 5, "ar": [1.1, -0.3, 0.1], "ma": [-2, 0.5], "mean": 3, "sd": 2}),
        ("arma", {"steps": 3, "ar": [-0.7], "ma": [0.7]}),
    ],
)
def test_the_mean_and_covariance_are_those_of_theory(name, given):
    """A path is linear in its normals, so a unit normal at each step gives a factor of it."""
    mean, covariance = getattr(theory, f"{name}_moments")(**given)
    sampler = inverse_of(parse_distribution({"name": name, **given}))
    centre = sampler.attempt(np.full((sampler.uniforms, 1), 0.5))[0]
    factor = sampler.attempt(stats.norm.cdf(np.eye(sampler.uniforms)))[0] - centre
    assert_allclose(centre[0], mean, rtol=1e-14)
    assert_allclose(factor.T @ factor, covariance, rtol=1e-12, atol=1e-13)
    columns = variate.describe({"name": name, **given}, quantiles=[0.9]).columns
    sd = np.sqrt(covariance.diagonal())
    assert_allclose([column.sd for column in columns], sd, rtol=1e-12)
    assert_allclose([c.quantiles["0.9"] for c in columns], stats.norm.ppf(0.9, mean, sd), 1e-12)


@pytest.mark.parametrize("offset", [0, 2**60])
def test_the_ziggurat_is_normal_in_its_wedges_and_tails(offset):
    normals = paths({"name": "arma"}, 2**17, 64, offset=offset).ravel()
    assert fit.sample_p_value(normals, stats.norm, stats.norm.ppf(fit.LEVELS)) > fit.FALSE_ALARM
    assert abs(normals[1:] @ normals[:-1]) < 5.4 * np.sqrt(normals.size)


def test_the_layers_of_the_ziggurat_have_equal_areas():
    edges, heights = layers()
    assert_allclose(heights[1:], np.exp(-(edges[1:] ** 2) / 2), rtol=1e-13)
    base = edges[1] * heights[1] + np.sqrt(2 * np.pi) * stats.norm.sf(edges[1])
    assert_allclose(edges[:-1] * np.diff(heights), base, rtol=1e-10)


def test_a_step_outside_the_ziggurat_s_core_is_kept_in_proportion_to_the_density():
    """A uniform in the top layer, which has no core, gives its own value or is drawn again."""
    u, count = (2**52 - 1 - 1024 * 2**40 + 0.5) / 2**52, 100_000
    values, (edges, heights) = np.full((1, count), u), layers()
    _to_normals(Philox.seeded(1).key, np.zeros(1, int), np.zeros(1, int), 0, *layers(), values)
    z = (2 * u - 1) * edges[-2]
    chance = (np.exp(-z * z / 2) - heights[-2]) / (1 - heights[-2])
    assert stats.binomtest(int(np.sum(values == z)), count, chance).pvalue > 1e-7
    assert stats.kstest(values[values != z], "norm").pvalue > 1e-7


def test_a_long_series_carries_its_past_from_one_stretch_to_the_next():
    ar, ma = [0.5, 0.3], [0.4, 0.1, -0.2]
    (series,) = paths({"name": "arma", "ar": ar, "ma": ma}, 50_000, 1)
    normals = np.diff(paths({"name": "brownian"}, 50_003, 1)[0], prepend=0)
    filtered = signal.lfilter([1, *ma], [1, -0.5, -0.3], normals)[3:]
    assert_allclose(series[400:], filtered[400:], rtol=0, atol=1e-11)


def test_a_long_chain_moves_as_its_matrix_says():
    (states,) = paths(WEATHER, 200_000, 1)
    for state, chance in enumerate([0.1, 0.5]):
        moves = states[1:][states[:-1] == state]
        assert stats.binomtest(int(moves.sum()), len(moves), chance).pvalue > 1e-7


def test_a_long_run_of_arrivals_keeps_to_its_schedule():
    (times,) = paths(ARRIVALS, 100_000, 1)
    assert not ((times % 3 > 1) & (times % 3 < 2)).any()
    gaps = np.diff(theory.mean_count(times, rates=[2, 0, 4], edges=[0, 1, 2, 3]))
    assert stats.kstest(gaps, "expon").pvalue > 1e-7


def marginals(process):
    return variate.describe(process, quantiles=[0.9]).columns


def test_describe_gives_each_marginal():
    prices = {"name": "gbm", "start": 100, "drift": 0.03, "volatility": 0.4, "times": [0, 1, 30]}
    now, *later = marginals(prices)
    assert (now.mean, now.sd, now.quantiles["0.9"]) == (100, 0, 100)
    for t, column in zip([1, 30], later, strict=True):
        truth = stats.lognorm(0.4 * t**0.5, scale=100 * np.exp(-0.05 * t))
        expected = 100 * np.exp(0.03 * t), truth.std(), truth.ppf(0.9)
        assert (column.mean, column.sd, column.quantiles["0.9"]) == pytest.approx(expected, 1e-12)
    assert [c.mean for c in marginals({**WEATHER, "steps": 3})] == pytest.approx([0.1, 0.14, 0.156])
    third = marginals({"name": "poisson_process", "events": 3, "rate": 2})[2]
    assert third.quantiles["0.9"] == pytest.approx(stats.gamma.ppf(0.9, 3, scale=0.5), 1e-10)


@pytest.mark.parametrize("scale", [1, 1e-4])
def test_describe_gives_each_arrival_on_a_schedule(scale):
    schedule = {"rates": [0, 2, 0, 4], "edges": (scale * np.array([7, 8, 9, 10, 10.5])).tolist()}
    schedule["rates"] = np.divide(schedule["rates"], scale**0.5).tolist()
    given, at = {"name": "poisson_process", "events": 3, **schedule}, 8.25 * scale
    column = variate.describe(given, quantiles=[0.9], at=[at, 9.5 * scale]).columns[2]
    count = stats.gamma(3)
    assert count.cdf(theory.mean_count(column.quantiles["0.9"], **schedule)) == pytest.approx(0.9)
    reached = theory.mean_count(at, **schedule)
    assert column.points[0].cdf == pytest.approx(count.cdf(reached))
    assert column.points[0].density == pytest.approx(count.pdf(reached) * schedule["rates"][1])
    assert column.points[1].density == 0
    t = np.linspace(7 * scale, 7 * scale + 40 * scale**0.5, 400_001)
    later = count.sf(theory.mean_count(t, **schedule))
    wait, square = np.trapezoid(later, t), np.trapezoid(2 * (t - t[0]) * later, t)
    assert (column.mean, column.sd) == pytest.approx((t[0] + wait, (square - wait**2) ** 0.5), 1e-6)


def test_describe_mixes_two_schedules():
    days = [{"name": "arrivals", "events": 1, "rates": [r], "edges": [0, 1]} for r in (1, 4)]
    (column,) = variate.describe({"name": "mixture", "components": days}, quantiles=[0.5]).columns
    median = column.quantiles["0.5"]
    assert (column.mean, np.exp(-median) + np.exp(-4 * median)) == pytest.approx((0.625, 1))


def test_a_chain_may_start_from_a_named_state():
    named = {**WEATHER, "values": ["dry", "wet"], "start": "wet"}
    assert_array_equal(paths(named, 9), np.array(["dry", "wet"])[paths({**WEATHER, "start": 1}, 9)])


def test_no_volatility_leaves_the_mean():
    t = np.arange(1, 4)
    assert_array_equal(paths({"name": "brownian", "drift": 2, "volatility": 0}, 3, 1)[0], 2 * t)
    decaying = {"name": "ou", "reversion": 20, "volatility": 0, "start": 1e20, "mean": 1e-3}
    assert_allclose(paths(decaying, 3, 1)[0], 1e-3 + 1e20 * np.exp(-20 * t), rtol=1e-14)


@EACH
def test_a_design_stratifies_the_first_step(process):
    first = paths(process, 3, 1000, design="latin_hypercube")[:, 0]
    plain = paths(process, 1, 400_000)[:, 0]
    allowed = 0.06 if process["name"] == "arma" else 0.006
    assert stats.ks_2samp(first, plain, method="asymp").statistic < allowed


@pytest.mark.parametrize(
    ("field", "process", "words"),
    [
        ("/steps", {"name": "brownian"}, "steps is required"),
        ("/times", {"name": "brownian", "steps": 2, "times": [1, 2]}, "cannot be mixed"),
        ("/times/2", {"name": "brownian", "times": [1, 3, 2]}, "later than"),
        ("/steps", {"name": "brownian", "steps": 2**24 + 1}, "at most 16777216"),
        ("", {"name": "brownian", "steps": 9, "drift": 1e308}, "range of float64"),
        ("", {"name": "gbm", "steps": 9000, "drift": 0.1, "volatility": 0.1}, "range of float64"),
        ("/reversion", {"name": "ou", "steps": 2, "reversion": 0, "volatility": 1}, "give a start"),
        ("/ar", {"name": "arma", "steps": 2, "ar": [1]}, "stationary"),
        ("/ar", {"name": "arma", "steps": 2, "ar": [0.7, 0.3]}, "cumsum"),
        ("/ar", {"name": "arma", "steps": 2, "ar": [1.5, -0.2]}, "stationary"),
        (
            "/transitions/0",
            {**WEATHER, "steps": 2, "transitions": [[0.9, 0.5], [0.1, 0.5]]},
            "transpose",
        ),
        ("/transitions/1", {**WEATHER, "steps": 2, "transitions": [[1, 0], [1]]}, "as many"),
        ("/start", {**WEATHER, "steps": 2, "start": 2}, "from 0 to 1"),
        ("/start", {**WEATHER, "steps": 2, "start": "wett", "values": ["dry", "wet"]}, "'wet'"),
        ("/rates", {**ARRIVALS, "events": 2, "rates": [0, 0, 0]}, "positive"),
        ("/edges", {**ARRIVALS, "events": 2, "rates": [1, 2]}, "one more"),
    ],
)
def test_refusals(field, process, words):
    assert words in refusal(f"/distribution{field}", process)


@pytest.mark.parametrize(
    ("distribution", "n", "expected"),
    [
        (
            "exp(-0.06) * max(exp(mean(log(geometric_brownian(start=100, drift=0.03, "
            "volatility=0.2, steps=10, dt=0.1)))) - 100, 0)",
            10**6,
            {"mean": (5.34256066, 0.043)},
        ),
        (
            "sum(poisson_process(events=80, rates=[2, 10, 4], edges=[0, 1, 2, 3]) < 4.5)",
            10**5,
            {"mean": (23, 0.083), "sd": (23**0.5, 0.072)},
        ),
        (
            "markov_chain(steps=3, transitions=[[0.9, 0.1], [0.5, 0.5]], start=0)[-1]",
            10**6,
            {"mean": (0.156, 0.002)},
        ),
        # Sparre Andersen: a symmetric walk stays below 0 for k steps with chance C(2k, k) / 4^k.
        ("max(brownian(steps=10)) < 0", 10**5, {"mean": (184_756 / 4**10, 0.0065)}),
        ("argmax(brownian(steps=10) > 0) == 1", 10**5, {"mean": (1 / 8, 0.0056)}),
    ],
    ids=["Asian option", "arrivals by the hour", "chain", "survival", "first passage"],
)
def test_a_path_is_a_vector_in_a_formula(distribution, n, expected):
    found = variate.summary(distribution, n=n, seed=7)
    for figure, (value, tolerance) in expected.items():
        assert getattr(found, figure) == pytest.approx(value, abs=tolerance)


def test_a_series_is_stationary_from_its_first_value():
    series = {"name": "arma", "steps": 3, "ar": [0.8], "ma": [0.4]}
    columns = variate.summary(series, n=10**6, seed=7).columns
    assert [column.sd for column in columns] == pytest.approx([5**0.5] * 3, abs=0.011)

"""Parameters that differ by row, for every distribution of one number."""

import collections
import itertools
import math

import mpmath as mp
import numpy as np
import pytest
from scipy import special, stats

import variate
from tests.engine import fit
from tests.engine.oracles import CASES
from variate.distributions import registry
from variate.distributions.preparation import inverse_of
from variate.distributions.row_wise import Varying, row_wise
from variate.distributions.row_wise.base import number_rule
from variate.distributions.row_wise.one_by_one import OneByOne
from variate.distributions.univariate import Univariate
from variate.generators.philox import Philox

SOURCE = Philox.seeded(1)
NAMES = [
    name
    for name, kind in registry.own_distributions().items()
    if issubclass(kind, Univariate) and kind.row_wise_cost
]
X, Y, Z = map(Varying, range(3))
inf, nan = math.inf, math.nan


def draw(given, *arrays, columns=0):
    arrays = [np.array(array) for array in np.broadcast_arrays(*arrays)]
    rows = np.arange(len(arrays[0]))
    return row_wise(given).draw(arrays, SOURCE, rows, np.zeros_like(rows) + columns)


def spread(low, high, size=100_000):
    return np.random.default_rng([size, *np.float64([low, high]).view(np.uint64)]).uniform(
        low, high, size
    )


def parameterizations(name):
    """The oracle's cases, grouped by the names of their parameters, and those names' arrays."""
    kind, groups = registry.find(name), collections.defaultdict(list)
    for case in CASES[name]:
        fields = {key: value for key, value in case.distribution.items() if key != "name"}
        if all(isinstance(value, int | float) for value in fields.values()):
            fields = kind.read_names(fields)
            groups[tuple(sorted(fields))].append((case, fields))
    for keys, members in groups.items():
        types = [np.int64 if number_rule(kind, key).integer else np.float64 for key in keys]
        arrays = [np.array([f[k] for _, f in members], t) for k, t in zip(keys, types, strict=True)]
        given = {"name": name, **{key: Varying(i) for i, key in enumerate(keys)}}
        yield row_wise(given), [case for case, _ in members], arrays


def test_only_distributions_given_by_lists_or_parts_are_prepared_row_by_row():
    kinds = registry.own_distributions().items()
    plain = {
        n for n, k in kinds if issubclass(k, Univariate) and k.kind not in ("table", "composed")
    }
    assert plain - set(NAMES) <= {"metalog", "density"}


@pytest.mark.parametrize("name", NAMES)
def test_each_row_follows_its_own_distribution(name):
    """All the cases are interleaved in one block, so that each has the others for neighbours."""
    tried = 0
    for sampler, cases, arrays in parameterizations(name):
        each = int(np.clip(5e6 / sampler.cost, 3000, 100_000))
        rows = np.arange(each * len(cases))
        arrays = [np.tile(array, each) for array in arrays]
        values, invalid = sampler.draw(arrays, SOURCE, rows, rows % 3)
        for index, case in enumerate(cases):
            own = values[index :: len(cases)]
            assert not invalid[index :: len(cases)].any(), case
            edges = fit.pilot_edges(variate.sample(case.distribution, 20_000, seed="pilot"))
            assert fit.sample_p_value(own, case.expected(), edges) > fit.FALSE_ALARM, case
            tried += 1
    assert tried


@pytest.mark.parametrize("name", NAMES)
def test_a_row_does_not_depend_on_its_neighbours(name):
    for sampler, cases, arrays in parameterizations(name):
        rows, columns = 2**40 + np.arange(30 * len(cases)), np.arange(30 * len(cases)) % 7
        arrays, u = [np.tile(array, 30) for array in arrays], spread(0, 1, len(rows))

        def values(some, sampler=sampler, arrays=arrays, rows=rows, columns=columns, u=u):
            own = [array[some] for array in arrays]
            drawn = sampler.draw(own, SOURCE, rows[some], columns[some])
            few = [array[some % 11 == 0] for array in own], u[some][some % 11 == 0]
            return np.stack(drawn), np.stack(sampler.quantile(*few) if sampler.invertible else [0])

        everything = np.arange(len(rows))
        drawn, inverted = values(everything)
        subsets = [everything[index :: len(cases)] for index in range(len(cases))]
        for some in [*subsets, everything[::-1], everything[:1], everything[:0]]:
            own_drawn, own_inverted = values(some)
            assert own_drawn.tobytes() == drawn[:, some].tobytes()
            if sampler.invertible:
                assert own_inverted.tobytes() == inverted[:, some[some % 11 == 0] // 11].tobytes()


@pytest.mark.parametrize("name", NAMES)
def test_quantiles_are_those_of_each_rows_distribution(name):
    levels = np.array([1e-7, 0.013, 0.31, 0.52, 0.97, 1 - 1e-7])
    for sampler, cases, arrays in parameterizations(name):
        if not sampler.invertible:
            continue
        u = np.tile(levels, len(cases))
        values, invalid = sampler.quantile([array.repeat(len(levels)) for array in arrays], u)
        for case, own, refused in zip(
            cases, values.reshape(len(cases), -1), invalid.reshape(len(cases), -1), strict=True
        ):
            if refused.any():
                with pytest.raises(variate.Refusal):
                    inverse_of(registry.parse_distribution(case.distribution))
                continue
            step = 1 if sampler.discrete else 8 * np.abs(np.spacing(own))
            above = own if sampler.discrete else own + step
            allowed = 1e-11 + case.accuracy
            assert np.max(fit.cdf_of(case.expected(), own - step) - levels) <= allowed, case
            assert np.max(levels - fit.cdf_of(case.expected(), above)) <= allowed, case


@pytest.mark.parametrize("name", NAMES)
def test_a_row_is_invalid_when_its_distribution_is_refused(name):
    """Each parameter in turn takes odd values. Those near overflow may go either way."""
    odd = [nan, inf, -inf, -1e300, -1, -0.0, 0, 1e-320, 1e-30, 0.5, 1, 2, 1e9, 1e30, 1.7e308]
    for sampler, _, arrays in parameterizations(name):
        for index in range(len(arrays)):
            rows = [np.full(len(odd), array[0]) for array in arrays]
            rows[index], where = np.array(odd), np.arange(len(odd))
            values, invalid = sampler.draw(rows, SOURCE, where, where)
            assert np.isfinite(values).all()
            for row in where:
                numbers = [array[row] for array in rows]
                try:
                    distribution = sampler.template.at(numbers)
                except variate.Refusal:
                    assert invalid[row], numbers
                    assert "must" in str(sampler.refusal(numbers))
                    continue
                with np.errstate(all="ignore"):
                    low, high = distribution.support()
                    if invalid[row]:
                        assert not distribution.surely_fits(sampler.dtype), numbers
                    else:
                        assert low <= values[row] <= high, numbers


def assert_uniform(drawn, cdf):
    """Of the CDF at each row's own parameters. An atom's mass is spread evenly over its step."""
    values, invalid = drawn
    assert not invalid.any()
    u = cdf(values)
    if values.dtype.kind == "i":
        u -= (u - cdf(values - 1)) * spread(0, 1, len(u))
    assert fit.sample_p_value(u, stats.uniform, fit.LEVELS) > fit.FALSE_ALARM


def test_parameters_that_vary_smoothly_across_each_change_of_algorithm():
    a, b, p = 10 ** spread(-1, 2), 10 ** spread(-0.5, 1.5), spread(0.001, 0.999)
    trials = np.floor(10 ** spread(0, 4))
    assert_uniform(draw({"name": "poisson", "lambda": X}, a), stats.poisson(a).cdf)
    assert_uniform(draw({"name": "gamma", "shape": X, "scale": 2}, a), stats.gamma(a, 0, 2).cdf)
    assert_uniform(draw({"name": "beta", "a": X, "b": Y}, a, b), stats.beta(a, b).cdf)
    binomial = draw({"name": "binomial", "n": X, "p": Y}, trials, p)
    assert_uniform(binomial, stats.binom(trials, p).cdf)


def test_the_terms_of_a_sum_are_independent():
    given = {"name": "truncated", "of": {"name": "gamma", "shape": X}, "min": 4}
    first, second = (draw(given, np.full(20_000, 2.0), columns=c)[0] for c in (0, 1))
    assert stats.spearmanr(first, second).pvalue > fit.FALSE_ALARM


BY_FORMULA = ["normal", "lognormal", "uniform", "weibull", "pareto", "log_logistic", "log_uniform"]


@pytest.mark.parametrize(
    "given",
    [
        *({"name": name} for name in [*BY_FORMULA, "cauchy", "gumbel", "laplace", "logistic"]),
        {"name": "student_t", "df": 3},
        {"name": "gev", "shape": 0.2},
        {"name": "gamma"},
        {"name": "metalog"},
    ],
    ids=lambda given: given["name"],
)
def test_quantiles_that_vary(given):
    sampler = row_wise({**given, "quantiles": {"P90": Y, "10%": X}})
    low, high = np.array([2.0, 30, 5, nan, 4, -1]), np.array([3.0, 90, 4, 1, 4, 2])
    for level, expected in (0.1, low), (0.9, high):
        values, invalid = sampler.quantile([low, high], np.full(len(low), level))
        assert invalid[:4].tolist() == [False, False, True, True]
        assert values[~invalid] == pytest.approx(expected[~invalid], rel=1e-7)
    for row in 4, 5:
        try:
            sampler.template.at([low[row], high[row]])
        except variate.Refusal:
            assert invalid[row]
        else:
            assert not invalid[row]
    assert "greater than the quantile below it" in str(sampler.refusal([5.0, 4.0]))


def test_a_truncated_normal_is_inverted_in_any_window():
    starts = [-inf, -1e6, -41, -3, -1e-7, 0, 2, 29.9, 30.1, 200, 1e6]
    windows = [(a, a + w) for a, w in itertools.product(starts[1:], [9e-6, 2e-5, 0.01, 5, inf])]
    windows += [(-inf, end) for end in [*starts[1:], inf]]
    levels = [1e-9, 0.2, 0.5, 0.9, 1 - 1e-9]
    low, high, u = np.array([(*window, level) for window in windows for level in levels]).T
    sampler = row_wise({"name": "truncated", "of": "normal", "min": X, "max": Y})
    values, invalid = sampler.quantile([low, high], u)
    assert not invalid.any()
    with mp.workdps(40):
        for a, b, level, x in zip(low, high, u, values, strict=True):
            side = -1 if a > 0 else 1
            first, last = mp.ncdf(side * a), mp.ncdf(side * b)
            below, above = (
                (mp.ncdf(side * (mp.mpf(x) + k * math.ulp(x))) - first) / (last - first)
                for k in (-2, 2)
            )
            assert below - 1e-10 <= level <= above + 1e-10, (a, b, level)


def truncated_cdf(whole, low, high):
    return lambda x: np.maximum(whole.sf(low) - whole.sf(x), 0) / (whole.sf(low) - whole.sf(high))


def test_truncated_distributions_by_row():
    m, s, low = spread(-5, 5), spread(0.1, 3), spread(0.5, 6)
    normal = {"name": "truncated", "of": {"name": "normal", "mean": X, "sd": Y}, "min": 0}
    assert_uniform(draw(normal, m, s), stats.truncnorm(-m / s, inf, m, s).cdf)
    lognormal = {"name": "truncated", "of": {"name": "lognormal", "log_sd": X}, "min": Y, "max": 9}
    assert_uniform(draw(lognormal, s, low), truncated_cdf(stats.lognorm(s), low, 9))
    gamma = {"name": "truncated", "of": {"name": "gamma", "shape": X}, "min": Y}
    assert_uniform(draw(gamma, s + 1, low / 2), truncated_cdf(stats.gamma(s + 1), low / 2, inf))
    poisson = {"name": "truncated", "of": {"name": "poisson", "mean": X}, "min": 0.5}
    assert_uniform(draw(poisson, s), truncated_cdf(stats.poisson(s), 0, inf))
    fixed = {"name": "truncated", "of": {"name": "weibull", "shape": 2}, "max": X}
    assert_uniform(draw(fixed, low), truncated_cdf(stats.weibull_min(2), 0, low))


def test_a_window_that_is_too_far_for_rejection():
    given = {"name": "truncated", "of": {"name": "exponential", "mean": X}, "min": Y}
    low = np.tile([0.0, 9, 500], 200)
    drawn = draw(given, 1.0, low)
    assert_uniform(drawn, lambda x: -np.expm1(low - x))
    rows = np.arange(2, 600, 3)[:5]
    alone = row_wise(given).draw([np.ones(5), low[rows]], SOURCE, rows, np.zeros_like(rows))
    assert alone[0].tolist() == drawn[0][rows].tolist()


@pytest.mark.parametrize("name", ["normal", "logistic"])
def test_windows_that_hold_one_value_or_none(name):
    given = {"name": "truncated", "of": {"name": name, "loc": 1, "scale": X}, "min": Y, "max": Z}
    rows = [(1, 2, 2), (0, 0, 3), (0, 2, 3), (1, 3, 2), (-1, 0, 3), (1, nan, 3)]
    values, invalid = draw(given, *np.array(rows, float).T)
    assert values.tolist() == [2, 1, 0, 0, 0, 0]
    assert invalid.tolist() == [False, False, True, True, True, True]
    assert "max must be at least min (3), got 2" in str(row_wise(given).refusal(rows[3]))


def test_what_has_no_code_for_arrays_is_prepared_row_by_row():
    given = {"name": "order_statistic", "of": {"name": "uniform", "max": X}, "k": Y, "size": 5}
    high, k = np.tile([1.0, 7.0], 10_000), np.tile([1, 1, 4, 4], 5000)
    assert isinstance(row_wise(given), OneByOne)
    assert_uniform(draw(given, high, k), lambda x: special.betainc(k, 6 - k, x / high))
    assert draw(given, [1.0, 1.0], [6, 2])[1].tolist() == [True, False]


def test_an_overflow_makes_its_row_invalid():
    given = {"name": "pareto", "shape": X}
    assert draw(given, [1e-9, 2.0])[1].tolist() == [True, False]
    assert "outside the range of float64" in str(row_wise(given).refusal([1e-9]))
    # A geometric count with this mean passes 2^63 with a chance of 0.359.
    _, invalid = draw(
        {"name": "negative_binomial", "mean": X, "dispersion": 1}, np.full(9999, 9e18)
    )
    assert stats.binomtest(invalid.sum(), 9999, math.exp(-(2**63) / 9e18)).pvalue > fit.FALSE_ALARM


@pytest.mark.parametrize("name", NAMES)
def test_no_mix_of_extreme_parameters_stalls_a_kernel(name):
    odd = np.array([-1e308, -3, 0, 5e-324, 1e-200, 1e-17, 0.3, 1, 4, 1e9, 9e18, 1e200, 1.7e308])
    for sampler, _, arrays in parameterizations(name):
        mixes = np.random.default_rng(0).choice(odd, (len(arrays), 3000))
        rows = np.arange(mixes.shape[1])
        values, invalid = sampler.draw(mixes, SOURCE, rows, rows)
        low, high = sampler.support(mixes, len(rows))
        assert ((low <= values) & (values <= high))[~invalid].all()
        assert not invalid.all()


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"name": "normal", "mean": X, "sdd": 1}, "did you mean 'sd'"),
        ({"name": "normal", "mean": X, "sd": -1}, "sd must be at least 0"),
        ({"name": "gamma", "shape": X, "mean": 1}, "cannot be mixed"),
        ({"name": "binomial", "p": X}, "trials is required"),
        ({"name": "normal", "mean": X, "method": "polar"}, "method must be left out"),
        ({"name": "normal", "quantiles": {"0.1": X, "2": 1}}, "must be a probability"),
        ({"name": "scipy.burr12", "c": X, "d": 1}, "must be constants"),
        ({"name": "dirichlet", "alpha": [X, 1]}, "must be constants"),
    ],
)
def test_what_is_wrong_in_every_row_is_refused_at_once(given, words):
    with pytest.raises(variate.Refusal, match=words):
        row_wise(given)


def test_poisson_quantiles_are_exact_in_both_tails_and_on_both_sides_of_a_large_mean():
    tails = 2.0 ** -np.array([53, 45, 30, 14.01, 13.99, 5, 1])
    grid = np.meshgrid([0, 1e-9, 0.7, 9, 127.9, 128, 500], [tails, 1 - tails])
    # A large mean takes the inversion of lists, whose stated error in u is 1e-12.
    means, u = (x[(grid[0] < 128) | (np.abs(grid[1] - 0.5) < 0.5 - 1e-12)] for x in grid)
    counts, invalid = row_wise({"name": "poisson", "mean": X}).quantile([means], u)
    truth, upper = stats.poisson(means), u > 0.5
    assert not invalid.any()
    assert np.all(np.where(upper, truth.sf(counts) <= 1 - u, truth.cdf(counts) >= u))
    assert np.all(np.where(upper, truth.sf(counts - 1) > 1 - u, truth.cdf(counts - 1) < u))

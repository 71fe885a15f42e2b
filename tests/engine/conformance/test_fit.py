"""Every method of every distribution, against that distribution's oracle."""

import warnings

import numpy as np
import pytest
from scipy import stats

import variate
from tests.engine import fit
from tests.engine.oracles import CASES, STATED_ERRORS
from tests.engine.pairs import DISTRIBUTIONS, PAIRS, accepted_cases, assert_in_support
from variate.distributions import registry
from variate.distributions.preparation import inverse_of, prepare

# A slow method gets the draws that fit into this many nanoseconds.
_BUDGET = 1e8
# SciPy takes many seconds to integrate these.
_SLOW_MOMENTS = {"scipy.kappa4", "scipy.recipinvgauss", "scipy.vonmises", "scipy.vonmises_line"}
# These state a mean and an sd only where they follow exactly from their parts.
_MOMENTS_UNKNOWN = {"formula", "model"}


def _edges(distribution, expected):
    """For each number under test."""
    if not isinstance(expected, list | dict) and "inversion" in distribution.method_specs():
        try:
            return [inverse_of(distribution).quantile(fit.LEVELS)]
        except variate.Refusal:
            pass
    pilot = variate.sample(distribution, 20_000, seed="pilot")
    return [fit.pilot_edges(numbers) for numbers, _ in fit.numbers_to_test(pilot, expected)]


@pytest.mark.parametrize("name", DISTRIBUTIONS)
def test_every_distribution_has_an_oracle(name):
    assert CASES.get(name)


@pytest.mark.parametrize(("name", "method"), PAIRS)
def test_values_follow_the_distribution(name, method):
    for case, distribution in accepted_cases(name, method):
        prepared, expected = prepare(distribution), case.expected()
        n = min(case.draws, max(20_000, int(_BUDGET / prepared.sampler.cost)))
        values = variate.sample(distribution, n, seed=repr(case.distribution))
        assert_in_support(distribution, values)
        error = 0.0 if prepared.exact else STATED_ERRORS[method](distribution, prepared.method)
        tested = fit.numbers_to_test(values, expected)
        for (numbers, truth), edges in zip(tested, _edges(distribution, expected), strict=True):
            assert fit.sample_p_value(numbers, truth, edges, error) > fit.FALSE_ALARM, distribution


@pytest.mark.parametrize("name", DISTRIBUTIONS)
def test_the_default_method_is_exact_and_portable(name):
    for case in CASES[name]:
        if "method" not in case.distribution:
            plan = variate.Plan.of({"distribution": case.distribution})
            assert plan.exact, case
            assert plan.portable == ("scipy." not in repr(case.distribution)), case


def _inverted(distribution, expected, u):
    """The quantiles at `u` of each column whose oracle is a CDF, with that oracle."""
    if isinstance(expected, list):
        columns = zip(distribution.marginals() or (), expected, strict=False)
        return [found for one in columns if one[0] for found in _inverted(*one, u)]
    return [(inverse_of(distribution).quantile(u), expected)] if hasattr(expected, "cdf") else []


def _has_quantiles(name):
    """Whether each value is the quantile of one uniform, as the later steps of a path are not."""
    return (
        name == "joint" or not registry.parse_distribution(CASES[name][0].distribution).layout.shape
    )


@pytest.mark.parametrize(
    "name", [name for name, method in PAIRS if method == "inversion" and _has_quantiles(name)]
)
def test_inversion_is_monotone_and_within_its_u_error(name):
    tail = np.logspace(-15.6, -2, 150)
    u = np.concatenate([tail, np.linspace(0.011, 0.989, 701), 1 - tail[::-1]])
    compared = 0
    for case, distribution in accepted_cases(name, "inversion"):
        for x, expected in _inverted(distribution, case.expected(), u):
            assert (x[1:] >= x[:-1]).all(), distribution
            inside = np.abs(x) < 1e308
            rounding = 8 * np.abs(np.spacing(x[inside])) if x.dtype.kind == "f" else 0
            below = x[inside] - (rounding if x.dtype.kind == "f" else 1)
            above, allowed = x[inside] + rounding, 1e-12 + case.accuracy
            assert np.max(fit.cdf_of(expected, below) - u[inside]) <= allowed, distribution
            assert np.max(u[inside] - fit.cdf_of(expected, above)) <= allowed, distribution
            compared += 1
    assert compared


def _declared_moments(distribution):
    """The means and the sds, one for each column."""
    with np.errstate(all="ignore"):
        return [np.broadcast_to(one, distribution.layout.width) for one in distribution.moments()]


def _assert_moments_of_draws(distribution):
    """For an oracle with no moments. The draws themselves are held to it above."""
    n = max(2000, min(200_000, int(_BUDGET / prepare(distribution).sampler.cost)))
    columns = fit.columns(variate.sample(distribution, n, seed="moments"))
    allowed = stats.norm.isf(fit.FALSE_ALARM / 4 / len(columns)) / np.sqrt(n)
    declared = zip(columns, *_declared_moments(distribution), strict=True)
    known = [(values - mean, sd) for values, mean, sd in declared if np.isfinite(sd)]
    assert known
    for centred, sd in known:
        assert abs(centred.mean()) <= allowed * sd
        assert abs(np.mean(centred**2) - sd**2) <= allowed * np.std(centred**2) + 1e-9 * sd**2


@pytest.mark.parametrize("name", DISTRIBUTIONS)
def test_moments_agree_with_the_oracle(name):
    # Some of SciPy's moments are integrals.
    error = 1e-6 if name.startswith("scipy.") else 1e-9
    compared = 0
    for case in [] if name in _SLOW_MOMENTS else CASES[name]:
        expected = case.expected()
        oracles = expected if isinstance(expected, list) else [expected]
        declared = _declared_moments(registry.parse_distribution(case.distribution))
        for mean, sd, oracle in zip(*declared, oracles, strict=False):
            if not hasattr(oracle, "std") or (name in _MOMENTS_UNKNOWN and np.isnan(sd)):
                continue
            with np.errstate(all="ignore"), warnings.catch_warnings(action="ignore"):
                true_mean, true_sd = oracle.mean(), oracle.std()
            compared += 1
            if np.isfinite(true_sd) and true_sd > 0:
                assert sd == pytest.approx(true_sd, rel=1e-6, abs=0), case
                assert mean == pytest.approx(true_mean, rel=error, abs=error * sd), case
            elif np.isfinite(true_mean):
                assert mean == pytest.approx(true_mean, rel=error, abs=0), case
            else:
                assert not np.isfinite(mean), case
    if not compared and name not in _MOMENTS_UNKNOWN:
        _assert_moments_of_draws(registry.parse_distribution(CASES[name][0].distribution))


def _misplace(values):
    values[:2000] = np.abs(values[:2000]) / 100
    return values


@pytest.mark.parametrize(
    "fault",
    [
        pytest.param(lambda z: np.clip(z, -4, 4), id="tails cut at 4 sd"),
        pytest.param(lambda z: z * 1.01, id="sd 1% off"),
        pytest.param(_misplace, id="0.2% of the mass misplaced"),
        pytest.param(lambda z: np.where(z > 3.9, z + 2, z), id="a far tail moved out"),
    ],
)
def test_a_wrong_sampler_fails(fault):
    values, edges = variate.sample("normal", 10**6, seed=1), stats.norm.ppf(fit.LEVELS)
    assert fit.sample_p_value(values, stats.norm, edges) > fit.FALSE_ALARM
    assert fit.sample_p_value(fault(values), stats.norm, edges) < fit.FALSE_ALARM

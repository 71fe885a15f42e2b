"""Every method of every distribution, against that distribution's oracle."""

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


@pytest.mark.parametrize("name", [name for name, method in PAIRS if method == "inversion"])
def test_inversion_is_monotone_and_within_its_u_error(name):
    tail = np.logspace(-15.6, -2, 150)
    u = np.concatenate([tail, np.linspace(0.011, 0.989, 701), 1 - tail[::-1]])
    for case, distribution in accepted_cases(name, "inversion"):
        expected = case.expected()
        if isinstance(expected, list | dict):
            continue
        x = inverse_of(distribution).quantile(u)
        assert (x[1:] >= x[:-1]).all(), distribution
        inside = np.abs(x) < 1e308
        rounding = 8 * np.abs(np.spacing(x[inside])) if x.dtype.kind == "f" else 0
        below, above = x[inside] - (rounding if x.dtype.kind == "f" else 1), x[inside] + rounding
        allowed = 1e-12 + case.accuracy
        assert np.max(fit.cdf_of(expected, below) - u[inside]) <= allowed, distribution
        assert np.max(u[inside] - fit.cdf_of(expected, above)) <= allowed, distribution


@pytest.mark.parametrize("name", [name for name, method in PAIRS if method == "inversion"])
def test_moments_agree_with_the_oracle(name):
    for case in CASES[name]:
        expected = case.expected()
        if not hasattr(expected, "std"):
            continue
        with np.errstate(all="ignore"):
            mean, sd = registry.parse_distribution(case.distribution).moments()
            true_mean, true_sd = expected.mean(), expected.std()
        if np.isfinite(true_sd) and true_sd > 0:
            assert sd == pytest.approx(true_sd, rel=1e-6, abs=0), case
            assert mean == pytest.approx(true_mean, rel=1e-9, abs=1e-9 * sd), case
        elif np.isfinite(true_mean):
            assert mean == pytest.approx(true_mean, rel=1e-9, abs=0), case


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

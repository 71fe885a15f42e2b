"""Every method against its oracle when the uniforms are not Philox's own."""

import pytest

import variate
from tests.engine import fit
from tests.engine.oracles import CASES, STATED_ERRORS
from tests.engine.pairs import OWN_DISTRIBUTIONS, PAIRS, accepted_cases, assert_in_support
from variate.designs.registry import DESIGNS
from variate.distributions import registry
from variate.distributions.preparation import prepare

_DRAWS = 50_000


def _assert_fit(case, distribution, rows=slice(None), **fields):
    plan = variate.Plan.of({"distribution": distribution, "n": min(case.draws, _DRAWS), **fields})
    values, expected = plan.values()[rows], case.expected()
    assert_in_support(distribution, values)
    error = (
        0.0
        if plan.exact
        else STATED_ERRORS[distribution.method.name](distribution, prepare(distribution).method)
    )
    pilot = fit.numbers_to_test(variate.sample(distribution, 20_000, seed="pilot"), expected)
    for (numbers, truth), (first, _) in zip(
        fit.numbers_to_test(values, expected), pilot, strict=True
    ):
        assert fit.sample_p_value(numbers, truth, fit.pilot_edges(first), error) > fit.FALSE_ALARM


@pytest.mark.parametrize(
    ("name", "method"), [pair for pair in PAIRS if pair[0] in OWN_DISTRIBUTIONS]
)
@pytest.mark.parametrize("generator", ["mt19937", "mcg950706376"])
def test_with_uniforms_of_53_bits_and_of_31(name, method, generator):
    _assert_fit(*next(accepted_cases(name, method)), generator=generator, seed=name)


def _has_inverse(name):
    return registry.parse_distribution(CASES[name][0].distribution).invertible


@pytest.mark.parametrize("name", [name for name in OWN_DISTRIBUTIONS if _has_inverse(name)])
@pytest.mark.parametrize("design", DESIGNS)
def test_under_a_design(name, design):
    """The test takes rows to be independent, so it sees one of each antithetic pair."""
    rows = slice(1, None, 2) if design == "antithetic" else slice(None)
    _assert_fit(*next(accepted_cases(name, "auto")), rows, design=design, seed=name)

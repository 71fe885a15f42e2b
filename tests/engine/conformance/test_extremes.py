"""At the rarest uniforms and the wildest parameters, a draw is in the support or refused."""

import itertools

import numpy as np
import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

import variate
from tests.engine.oracles import CASES
from tests.engine.pairs import OWN_DISTRIBUTIONS, PAIRS, accepted_cases, assert_in_support
from variate.distributions import registry
from variate.distributions.preparation import prepare, prepare_as
from variate.methods.core.sampler import AttemptSampler

_RAREST = (2.0**-53, 0.5, 1 - 2.0**-53)
_LONGEST_WORK = 2e8

_magnitudes = st.one_of(
    st.sampled_from([0, 5e-324, 1e-300, 1e-17, 1 - 2**-53, 1, 1 + 2**-52, 1e15, 1.7e308]),
    st.floats(-320, 308).map(lambda power: 10.0**power),
    st.floats(-20, 20).map(lambda power: 10.0**power),
    st.floats(0, 19).map(lambda power: int(10**power)),
    st.sampled_from([2, 2**31, 2**53 + 1, 2**63 - 1]),
)
_numbers = st.one_of(_magnitudes, _magnitudes, _magnitudes.map(lambda size: -size))


def _distorted(value):
    """The same object with some of its numbers replaced."""
    if isinstance(value, dict):
        return st.fixed_dictionaries({key: _distorted(item) for key, item in value.items()})
    if isinstance(value, list) and len(value) <= 8:
        return st.tuples(*map(_distorted, value)).map(list)
    return st.just(value) | _numbers if isinstance(value, int | float) else st.just(value)


def _corners(count):
    """Every mix of the rarest uniforms, or a spread of them where there are too many."""
    if count <= 6:
        return np.array(list(itertools.product(_RAREST, repeat=count))).T
    mixed = np.random.default_rng(0).choice(_RAREST, (count, 200))
    return np.hstack([np.tile(_RAREST, (count, 1)), mixed])


def _assert_corners_in_support(distribution):
    sampler, output = prepare(distribution).sampler, prepare_as(distribution)[1]
    if isinstance(sampler, AttemptSampler) and not getattr(distribution, "width", None):
        values, accepted = sampler.attempt(_corners(sampler.uniforms))
        assert_in_support(distribution, (output.convert or np.asarray)(values[accepted]))


@pytest.mark.parametrize(("name", "method"), PAIRS)
def test_the_rarest_uniforms_stay_in_the_support(name, method):
    for _, distribution in accepted_cases(name, method):
        _assert_corners_in_support(distribution)


@pytest.mark.parametrize("name", OWN_DISTRIBUTIONS)
@settings(
    max_examples=60,
    derandomize=True,
    database=None,
    deadline=None,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
@given(data=st.data())
def test_wild_parameters_are_drawn_or_refused(name, data):
    case = data.draw(st.sampled_from(CASES[name]).flatmap(lambda c: _distorted(c.distribution)))
    method = data.draw(st.just("auto") | st.sampled_from(list(registry.find(name).method_specs())))
    try:
        distribution = registry.parse_distribution({**case, "method": method})
        plan = variate.Plan.of({"distribution": distribution, "n": 300, "seed": 1})
    except variate.Refusal:
        return
    if plan.work < _LONGEST_WORK:
        assert_in_support(distribution, plan.values())
        _assert_corners_in_support(distribution)

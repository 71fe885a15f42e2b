"""At the rarest uniforms and the wildest parameters, a draw is in the support or refused."""

import itertools
import random

import numpy as np
import pytest

import variate
from tests.engine.oracles import CASES
from tests.engine.pairs import OWN_DISTRIBUTIONS, PAIRS, accepted_cases, assert_in_support
from variate.distributions import registry
from variate.distributions.preparation import prepare, prepare_as
from variate.methods.core.sampler import AttemptSampler

_RAREST = (2.0**-53, 0.5, 1 - 2.0**-53)
_LONGEST_WORK = 2e8
# Each distribution must draw this many wild cases, within this many tries.
_DRAWN, _TRIES = 20, 2000
_EDGES = (0, 5e-324, 1e-300, 1e-17, 1 - 2**-53, 1, 1 + 2**-52, 1e15, 1.7e308)


def _wild_number(rng):
    sizes = (
        rng.choice(_EDGES),
        10.0 ** rng.uniform(-320, 308),
        10.0 ** rng.uniform(-20, 20),
        int(10 ** rng.uniform(0, 19)),
        rng.choice([2, 2**31, 2**53 + 1, 2**63 - 1]),
    )
    return rng.choice(sizes) * rng.choice([1, 1, -1])


def _distorted(value, replace):
    """The same object, with `replace` applied to its numbers."""
    if isinstance(value, dict):
        return {key: _distorted(item, replace) for key, item in value.items()}
    if isinstance(value, list) and len(value) <= 8:
        return [_distorted(item, replace) for item in value]
    return replace(value) if type(value) in (int, float) else value


def _wild_cases(name):
    """Cases in which some numbers are replaced. One that has no numbers stays as it is."""
    rng = random.Random(name)
    methods = list(registry.find(name).method_specs())
    while True:
        tame, share = rng.choice(CASES[name]).distribution, rng.choice([0.2, 0.5, 1])
        case = _distorted(
            tame, lambda x, share=share: _wild_number(rng) if rng.random() < share else x
        )
        if name == "contingency_table":
            # Its margins must have one total, which wild numbers never do by chance.
            case["column_sums"] = case["row_sums"][::-1]
        if case != tame or _distorted(tame, str) == tame:
            yield {**case, "method": rng.choice(["auto", rng.choice(methods or ["auto"])])}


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
def test_wild_parameters_are_drawn_or_refused(name):
    drawn = 0
    for case in itertools.islice(_wild_cases(name), _TRIES):
        try:
            distribution = registry.parse_distribution(case)
            if case["method"] == "table" and distribution.set_up_time > 2 * _LONGEST_WORK:
                continue
            plan = variate.Plan.of({"distribution": distribution, "n": 300, "seed": 1})
        except variate.Refusal:
            continue
        if plan.work < _LONGEST_WORK:
            assert_in_support(distribution, plan.values())
            _assert_corners_in_support(distribution)
            drawn += 1
            if drawn == _DRAWN:
                return
    pytest.fail(f"only {drawn} of {_TRIES} wild cases were drawn")

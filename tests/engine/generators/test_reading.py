"""How distributions and methods read a sequential generator's uniforms."""

import numpy as np
import orjson
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import variate
from tests.engine.generators.drawing import drawn_with_state, plan, uniforms
from tests.engine.pairs import OWN_DISTRIBUTIONS, PAIRS, accepted_cases
from variate.distributions.preparation import prepare
from variate.generators.mrg32k3a import Mrg32k3a
from variate.generators.state import State
from variate.methods.core.sampler import AttemptSampler
from variate.sources.in_order import Reader


@pytest.mark.parametrize(
    ("name", "method"), [pair for pair in PAIRS if pair[0] in OWN_DISTRIBUTIONS]
)
def test_every_method_keeps_slices_states_and_recipes(name, method):
    _, distribution = next(accepted_cases(name, method))
    start = {"generator": "mcg16807", "seed": 7}
    first = plan(distribution, n=24, **start)
    whole = first.values()
    assert_array_equal(plan(**orjson.loads(orjson.dumps(first.recipe))).values(), whole)
    part, state = drawn_with_state(distribution, n=6, offset=5, **start)
    assert_array_equal(part, whole[5:11])
    assert_array_equal(
        np.concatenate(list(plan(distribution, n=13, state=state).chunks(5))), whole[11:]
    )


def _one_attempt_at_a_time(distributions, n):
    """Each distribution in turn reads an attempt's uniforms until it accepts."""
    samplers, stream = (
        [prepare(distribution).sampler for distribution in distributions],
        iter(uniforms("pcg64", 10_000)),
    )
    for sampler in samplers * n:
        accepted = [False]
        while not accepted[0]:
            values, accepted = sampler.attempt(
                np.fromiter(stream, float, sampler.uniforms)[:, None]
            )
        yield values[0]


@pytest.mark.parametrize("shapes", [[0.3], [0.3, 0.9, 0.5]])
def test_rejection_keeps_the_accepted_attempts_in_order(shapes):
    distributions = [variate.Gamma(shape=shape, method="rejection") for shape in shapes]
    expected = list(_one_attempt_at_a_time(distributions, 200))
    for shape in shapes, *(shapes if len(shapes) == 1 else []):
        distribution = variate.Gamma(shape=shape, method="rejection")
        assert (
            variate.sample(distribution, 200, seed=42, generator="pcg64").ravel().tolist()
            == expected
        )


def test_only_a_method_that_rejects_replays():
    place = {"generator": "pcg64", "offset": 1000}
    for method, replay in ("inversion", 0), ("rejection", 1000):
        assert plan({"name": "gamma", "shape": 2, "method": method}, **place).replay == replay


def test_a_replay_in_several_steps_ends_at_the_same_row():
    distribution, offset = {"name": "gamma", "shape": 2, "method": "rejection"}, 400_000
    chunks = list(plan(distribution, generator="pcg64", seed=1, offset=offset, n=5).chunks(5))
    assert [len(chunk) for chunk in chunks[-2:]] == [0, 5]
    whole = plan(distribution, generator="pcg64", seed=1, n=offset + 5).values()
    assert_array_equal(chunks[-1], whole[offset:])


def test_joint_inverts_the_uniforms_row_by_row():
    distribution = {"name": "joint", "columns": {"a": "uniform", "b": "exponential"}}
    drawn, u = plan(distribution, generator="mt19937", seed=42, n=50), uniforms("mt19937", 100)
    assert drawn.recipe["distribution"]["method"] == "inversion"
    assert_array_equal(drawn.values()["a"], u[0::2])
    assert_allclose(drawn.values()["b"], -np.log1p(-u[1::2]), 1e-15)


def test_a_method_with_no_fixed_number_of_uniforms_takes_two_a_row():
    distribution = {"name": "sum", "of": "exponential", "count": {"name": "poisson", "mean": 30}}
    values, state = drawn_with_state(distribution, generator="pcg64", seed=42, n=500)
    assert np.unique(values).size == 500
    assert plan(state=state).values() == uniforms("pcg64", 1, offset=1000)


def test_narrowing_gives_the_same_draws():
    wide = uniforms("gfsr", 70_000)
    assert_array_equal(uniforms("gfsr", 70_000, dtype="float32"), wide.astype(np.float32))


def test_antithetic_pairs_keep_slices_and_states():
    start = {"generator": "mt19937", "seed": 42, "design": "antithetic"}
    distribution, u = {"name": "uniform", "min": [0, 0]}, uniforms("mt19937", 20).reshape(10, 2)
    whole = np.stack([u, 1 - u], axis=1).reshape(20, 2)
    for offset, n in (0, 20), (0, 3), (3, 4), (4, 1), (5, 0):
        part, state = drawn_with_state(distribution, offset=offset, n=n, **start)
        assert_array_equal(part, whole[offset : offset + n])
        for skip in 0, 1, 2:
            rest = whole[offset + n + skip :]
            later = plan(distribution, state=state, design="antithetic", offset=skip, n=len(rest))
            assert_array_equal(later.values(), rest)


def _about_to_give_zero():
    words = np.random.default_rng(0).integers(2**32, size=624)
    words[:2] = 0
    return [*words, 0]


@pytest.mark.parametrize("generator", ["mt19937", "gfsr"])
def test_a_uniform_of_zero_is_kept_by_uniform_and_is_finite_elsewhere(generator):
    gfsr = [0, *np.random.default_rng(0).integers(2**31, size=1562)]
    start = {
        "generator": generator,
        "state": gfsr if generator == "gfsr" else _about_to_give_zero(),
    }
    assert plan(**start).values() == 0
    assert plan("normal", **start).values() == pytest.approx(-8.2095361516)
    assert plan(design="antithetic", n=2, **start).values().tolist() == [2**-53, 1 - 2**-53]


def test_r_never_gives_zero():
    printed_by_r = float.fromhex("0x1.00000000fffffp-33")
    assert plan(generator="mt19937_r", state=_about_to_give_zero()).values() == printed_by_r


class _NeverAccepts(AttemptSampler):
    def attempt(self, uniforms):
        return uniforms[0], np.zeros(uniforms.shape[1], bool)


def test_endless_rejection_stops():
    with pytest.raises(variate.Refusal, match="rejected attempts in a row"):
        Reader(_NeverAccepts(), State(Mrg32k3a.seeded(1, 0))).fill(np.empty(5000))

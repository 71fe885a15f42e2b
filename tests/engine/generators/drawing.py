"""Short ways to draw, for the tests of generators and designs."""

import pytest

import variate


def uniforms(generator, n, seed=42, **fields):
    return variate.sample("uniform", n, seed=seed, generator=generator, **fields)


def plan(distribution="uniform", **fields):
    return variate.Plan.of({"distribution": distribution, **fields})


def drawn_with_state(distribution="uniform", **fields):
    made = plan(distribution, return_state=True, **fields)
    return made.values(), made.state


def refusal(pointer, distribution="uniform", **fields):
    """The sentence that a request is refused with, which must point at `pointer`."""
    with pytest.raises(variate.Refusal) as caught:
        plan(distribution, **fields)
    assert caught.value.problems[0].pointer == pointer
    return str(caught.value)

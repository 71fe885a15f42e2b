"""Row i of a random model is the same however it is asked for."""

import numpy as np
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from numpy.testing import assert_array_equal

import variate
from tests.engine.distributions.models.checks import model, plan, stored

ROWS = 700
# Each has a value in every row, whatever its operands are.
FORMS = [
    "{0} + {1}",
    "max({0}, {1}) + mod(row, 3)",
    "normal({0}, abs({1}))",
    "poisson(min(abs({0}), 50) ^ 2)",
    "gamma(shape=0.1 + abs({0}))",
    "binomial(poisson(40), expit({0}))",
    "pert(-1, tanh({0}), 1)",
    "truncated(normal(tanh({0}), 1), min=1)",
    "truncated(tanh({0}) + normal(0, 2), min=0)",
    "if(bernoulli(10%), normal({0}, 1), {1})",
    "if({0} > {1}, lognormal, exponential)",
    "bernoulli(20%) * lognormal + {0}",
    "sum(of=min(normal({0}, 1), 2), count=poisson(2))",
    "max(cumsum(repeat(normal({0}, 1), 5)))",
    "mean(normal([{0}, {1}], 1))",
    "mixture(components=[{0}, uniform], weights=[expit({1}), 1])",
    "dirichlet(alpha=[1, 2])[0] * {0}",
]
SOURCES = [
    {},
    {},
    {"generator": "ars"},
    {"generator": "pcg64"},
    {"generator": "pcg64", "design": "antithetic"},
    {"design": "latin_hypercube", "total": 2**41},
    {"design": "sobol"},
]


@st.composite
def requests(draw):
    variables = {"a": "normal", "b": "uniform(0, 3)"}
    for name in "cdef"[: draw(st.integers(1, 4))]:
        operands = st.sampled_from([*variables, "1.5", "normal(0, 1)"])
        variables[name] = draw(st.sampled_from(FORMS)).format(draw(operands), draw(operands))
    source, fields = draw(st.sampled_from(SOURCES)), {}
    if "design" not in source and draw(st.booleans()):
        fields["where"] = f"uniform < 0.1 + 0.5 * ({name} > a)"
    if draw(st.booleans()):
        fields["copulas"] = [{"of": ["a", "b"], "name": "clayton", "theta": 2}]
    if draw(st.booleans()):
        fields["outputs"] = [name]
    return model(variables, **fields), source | {"offset": draw(st.sampled_from([0, 2**40 + 1]))}


@settings(
    max_examples=60,
    derandomize=True,
    database=None,
    deadline=None,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
@given(requests(), st.integers(0, ROWS - 1), st.integers(1, 40))
def test_slices_of_random_models_agree(case, first, count):
    distribution, fields = case
    made = plan(distribution, ROWS, **fields)
    whole, recipe = made.values(), stored(made.recipe)
    assert_array_equal(np.concatenate(list(made.chunks(300))), whole)
    assert_array_equal(made.values(threads=3), whole)
    for n in 1, min(count, ROWS - first):
        part = variate.Plan.of(recipe | {"offset": fields["offset"] + first, "n": n})
        assert_array_equal(part.values(), whole[first : first + n])


def test_blocks_and_threads_leave_no_seam():
    lines = "rate = gamma(shape=2)\nn = poisson(rate)\nloss = sum(of=rate * lognormal, count=n)"
    distribution = model(lines, where="n != 1")
    whole = plan(distribution, 70_001).values()
    assert_array_equal(plan(distribution, 70_001).values(threads=3), whole)
    assert_array_equal(plan(distribution, 40_000, offset=30_001).values(), whole[30_001:])

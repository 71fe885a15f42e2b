"""A squeeze or a direct table changes the time and never a value."""

import copy

import numba
import numpy as np
import pytest
from numpy.testing import assert_array_equal

import variate
from tests.engine.pairs import PAIRS, accepted_cases
from variate.distributions.preparation import inverse_of, prepare
from variate.generators.philox import Philox
from variate.methods.core.lanes import LaneSampler
from variate.methods.inversion import direct_table
from variate.numerics.jit.intrinsics import floats_at, operation, start_of, words_at


@pytest.mark.parametrize(("name", "method"), PAIRS)
def test_a_run_equals_its_rows_drawn_one_by_one(name, method):
    """A run, scattered rows, and a plain retry loop with and without the squeeze all agree."""
    source = Philox.seeded(5)
    for _, distribution in accepted_cases(name, method):
        sampler = prepare(distribution).sampler
        rows = np.arange(3, 5003 if sampler.cost < 200 else 23)
        run = np.empty((len(rows), *sampler.row_shape), sampler.dtype)
        sampler.fill(source, 3, run)
        assert_array_equal(
            sampler.at(source, rows[::-1].copy(), 0 * rows)[::-1], run, str(distribution)
        )
        if isinstance(sampler, LaneSampler) and not sampler.row_shape:
            plain = copy.copy(sampler)
            plain.loops = (sampler.loops[0], 0, sampler.loops[2])
            for each in sampler, plain:
                assert_array_equal(super(LaneSampler, each).at(source, rows, 0 * rows), run)


@pytest.mark.parametrize("start", [0, 1, 2**33 - 3001])
@pytest.mark.parametrize("shift", range(8))
def test_a_run_is_the_same_wherever_it_lies_in_memory(start, shift):
    source, rows = Philox.seeded(5), np.arange(start, start + 6001)
    space = np.zeros(len(rows) + 16)
    prepare(variate.Uniform()).sampler.fill(source, start, space[shift : shift + len(rows)])
    uniforms = source.uniforms(rows, 0 * rows)[0]
    assert_array_equal(space, np.pad(uniforms, (shift, 16 - shift)))


def test_lists_keep_their_parameters_where_the_squeeze_misses():
    u = np.array([[1e-9, 0.3, 0.6, 1 - 1e-9, 0.5, 1e-5]])
    listed = inverse_of(variate.Normal(mean=[0, 5], sd=[1, 2])).attempt(u)[0]
    standard = inverse_of(variate.Normal()).attempt(u)[0]
    assert_array_equal(listed, standard * ([1, 2] * 3) + [0, 5] * 3)


@pytest.mark.parametrize(
    "distribution", [variate.Normal(), variate.Gamma(shape=0.1), variate.Beta(alpha=1.5, beta=3)]
)
def test_a_direct_table_is_monotone_across_its_pieces(distribution):
    edges = np.concatenate([np.arange(16, 32) / 2**octave for octave in range(6, 16)])
    near = edges[:, None] + np.arange(-3, 4) * 2.0**-50
    values = inverse_of(distribution).quantile(np.sort(np.concatenate([near, 1 - near], axis=None)))
    assert np.diff(values).min() >= 0


@pytest.mark.parametrize("wide", [False, True])
def test_a_block_is_looked_up_alike_with_either_width_of_vector(wide, monkeypatch):
    """A CPU compiles only one of the two, so both are forced here."""
    monkeypatch.setattr(direct_table, "has_wide_vectors", lambda context: wide)
    evaluate = operation(direct_table._evaluate_eight)

    @numba.njit
    def eight(table, starts, values):
        evaluate(
            floats_at(start_of(table)), words_at(start_of(starts)), floats_at(start_of(values))
        )

    # Small integers at multiples of 1/8, so that any order of operations is exact.
    table = np.random.default_rng(1).integers(-99, 99, (20, 8)).astype(float)
    rows, x = np.array([3, 19, 0, 7, 7, 12, 1, 16]), np.arange(8, 0, -1) / 8
    expected = [np.polyval(table[row, ::-1], at) for row, at in zip(rows, x, strict=True)]
    eight(table, 8 * rows, x)
    assert_array_equal(x, expected)

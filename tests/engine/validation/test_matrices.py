"""Symmetric matrices of which only one triangle is given."""

import math

import pytest

from tests.engine.generators.drawing import plan, refusal

_WHOLE = [[1, 0.8, 0], [0.8, 1, 0.3], [0, 0.3, 1]]


def joint(field, matrix, **more):
    copula = {"name": "gaussian", field: matrix, **more}
    return {"name": "joint", "columns": dict.fromkeys("abc", "normal"), "copula": copula}


def normal(field, matrix, **more):
    return {"name": "multivariate_normal", field: matrix, **more}


_HOLDERS = [(joint, "correlation"), (joint, "spearman"), (normal, "cov")]


@pytest.mark.parametrize(("holder", "field"), _HOLDERS)
@pytest.mark.parametrize(
    "matrix",
    [
        [[1], [0.8, 1], [0, 0.3, 1]],
        [1, [0.8, 1], [0, 0.3, 1]],
        [[1, 0.8, 0], [1, 0.3], [1]],
        [[1, None, None], [0.8, 1, None], [0, 0.3, 1]],
        [[1, 0.8, ""], ["NA", 1, 0.3], [0, math.nan, 1]],
    ],
)
def test_a_triangle_is_the_symmetric_matrix(holder, field, matrix):
    assert plan(holder(field, matrix), seed=1).recipe == plan(holder(field, _WHOLE), seed=1).recipe


@pytest.mark.parametrize(("holder", "field"), _HOLDERS)
@pytest.mark.parametrize("repair", [True, False])
@pytest.mark.parametrize(
    ("matrix", "zero"),
    [
        ([[1, 0, 0], [0.8, 1, 0], [0, 0.3, 1]], "0/1"),
        ([[1, 0.8, 0], [0, 1, 0.3], [0, 0, 1]], "1/0"),
        ([[1, 0.8, 0], [0.8, 1, 0.3], [0, 0, 1]], "2/1"),
    ],
)
def test_zeros_opposite_are_refused_and_never_averaged(holder, field, repair, matrix, zero):
    pointer = f"/distribution{'/copula' * (holder is joint)}/{field}/{zero}"
    message = refusal(pointer, holder(field, matrix, repair=repair))
    assert "only one triangle" in message
    assert "set repair" not in message


def test_a_pair_needs_one_entry_and_a_triangle_its_diagonal():
    assert "missing too" in refusal("/distribution/cov/0/1", normal("cov", [[1, None], [None, 1]]))
    assert "a number" in refusal("/distribution/cov/0/0", normal("cov", [[None, 0], [0, 1]]))
    assert "triangle" in refusal("/distribution/cov/0", normal("cov", [[1], [1], [1]]))

"""Covariance and correlation matrices: how they are read, tested, repaired and factored.

Every test is made on the correlations, so it does not depend on the units of any column.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic_core import core_schema

from variate.numerics.arrays import Flags, Floats
from variate.numerics.cholesky import TOLERANCE, pivoted_cholesky
from variate.numerics.nearest_correlation import nearest_correlation
from variate.refusal import Refusal, show
from variate.validation.number import Many, Number, as_list, is_missing

# The time of a repair grows with the cube of the size, and is about a second here.
LARGEST_REPAIR = 100
# So does that of drawing one matrix.
LARGEST_DRAWN = 1000

MatrixSize = Annotated[int, Number(integer=True, ge=1, le=LARGEST_DRAWN)]

_ENTRY, _CORRELATION = Number(lists="only"), Number(ge=-1, le=1)
_ADVICE = "; set repair to true to use the nearest valid matrix"


class Rows(tuple[Many, ...]):
    """A validated square matrix, with the same numbers in `array`."""

    array: Floats

    @classmethod
    def of(cls, array: Floats) -> "Rows":
        rows = cls(map(Many.of, array))
        rows.array = array
        return rows


def _require(holds: Flags, matrix: Floats, name: str, rule: str, *path: str) -> None:
    """Refuse the first entry for which `holds` is false."""
    if not holds.all():
        i, j = map(int, np.argwhere(~holds)[0])
        rule = rule.format(mirror=f"{name}[{j}][{i}] ({show(matrix[j, i])})", i=i, j=j)
        wanted, _, advice = rule.partition(";")
        got = f"got {show(matrix[i, j])}{advice and ';'}{advice}"
        raise Refusal(f"{name}[{i}][{j}] must {wanted}, {got}", *path, i, j)


def _read_row(row: Any, name: str, i: int) -> Floats:
    """NaN stands for an entry that is missing."""
    row = as_list(row)
    try:
        return _ENTRY.read_many(row, name, i).array
    except Refusal:
        if not isinstance(row, list | tuple):
            raise
    missing = [is_missing(entry) for entry in row]
    filled = [0 if gap else entry for entry, gap in zip(row, missing, strict=True)]
    return np.where(missing, np.nan, _ENTRY.read_many(filled, name, i).array)


def _read_square(value: Sequence[Any], name: str) -> Floats:
    """From whole rows or a triangle's. An entry that is missing is the one opposite."""
    rows, size = [_read_row(row, name, i) for i, row in enumerate(value)], len(value)
    lower, upper = range(1, size + 1), range(size, 0, -1)
    lengths = [len(row) for row in rows]
    if lengths == list(lower):
        rows = [np.append(row, np.full(size - len(row), np.nan)) for row in rows]
    elif lengths == list(upper):
        rows = [np.append(np.full(size - len(row), np.nan), row) for row in rows]
    for i, row in enumerate(rows):
        if len(row) != size:
            rule = f"must have as many entries as there are rows ({size})"
            other = "or the rows must form a triangle that includes the diagonal"
            raise Refusal(f"{name}[{i}] {rule}, {other}, got {len(row)}", i)
    given = np.array(rows)
    matrix = np.where(np.isnan(given), given.T, given)
    if np.isnan(matrix).any():
        i, j = map(int, np.argwhere(np.isnan(matrix))[0])
        other = "" if i == j else f", since {name}[{j}][{i}] is missing too"
        raise Refusal(f"{name}[{i}][{j}] must be a number{other}", i, j)
    return matrix


def refuse_unfilled(matrix: Floats, name: str) -> None:
    """Zeros opposite the entries were never filled in, and a repair would halve the entries."""
    correlation = _standardise(matrix)[1]
    with np.errstate(invalid="ignore"):
        unequal = np.abs(correlation - correlation.T) > TOLERANCE
    zeros = unequal & (matrix == 0)
    if zeros.any() and ((zeros | zeros.T) == unequal).all():
        rule = (
            "equal {mirror}; it looks as if only one triangle was filled in: copy it to the other, "
            "or write null there in place of 0"
        )
        _require(~zeros, matrix, name, rule, name)


@dataclass(frozen=True)
class Square:
    """The rule for a field that holds a matrix. `correlations` also allows one for all pairs."""

    correlations: bool = False

    def read(self, value: Any, name: str) -> Rows | float:
        value = value.tolist() if isinstance(value, np.ndarray) else value
        if self.correlations and not isinstance(value, list | tuple):
            return float(_CORRELATION.read_one(value, name))
        value = as_list(value)
        if not isinstance(value, list | tuple) or not value:
            raise Refusal(f"{name} must be a square matrix, as a list of rows, got {show(value)}")
        matrix, apart = _read_square(value, name), ~np.eye(len(value), dtype=np.bool_)
        if self.correlations:
            _require(apart | (np.abs(matrix - 1) <= TOLERANCE), matrix, name, "be 1")
            _require(np.abs(matrix) <= 1 + TOLERANCE, matrix, name, "lie between -1 and 1")
        _require(apart | (matrix >= 0), matrix, name, "be at least 0, as it is a variance")
        return Rows.of(matrix)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda value, info: self.read(value, info.field_name or "the matrix")
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        row = {**_ENTRY.schema(), "items": {"type": ["number", "null"]}}
        matrix = {"type": "array", "items": row, "minItems": 1}
        return {"anyOf": [_CORRELATION.schema(), matrix]} if self.correlations else matrix


Matrix = Annotated[Rows, Square()]
Correlations = Annotated[Rows | float, Square(correlations=True)]


def _standardise(matrix: Floats) -> tuple[Floats, Floats]:
    """The standard deviations, and the correlations. Those of a constant are 0, or infinite."""
    sd = np.sqrt(matrix.diagonal())
    with np.errstate(all="ignore"):
        correlation = np.where(matrix == 0, 0.0, matrix / sd[:, None] / sd)
    np.fill_diagonal(correlation, sd > 0)
    return sd, correlation


def factor(matrix: Floats, name: str, repairable: bool = True) -> Floats:
    """F of shape (k, rank) with F F' = `matrix`, or a refusal of the field `name`."""
    refuse_unfilled(matrix, name)
    advice = _ADVICE if repairable else ""
    sd, correlation = _standardise(matrix)
    rule = "be no larger in size than the root of the product of entries [{i}][{i}] and [{j}][{j}]"
    _require(np.abs(correlation) <= 1 + TOLERANCE, matrix, name, rule + advice, name)
    symmetric = np.abs(correlation - correlation.T) <= TOLERANCE
    _require(symmetric, matrix, name, "equal {mirror}" + advice, name)
    root = pivoted_cholesky((correlation + correlation.T) / 2)
    if root is None:
        rule = "must be positive semidefinite, but gives some sum of columns a negative variance"
        raise Refusal(f"{name} {rule}, got {show(matrix.tolist())}{advice}", name)
    return sd[:, None] * root


def repaired(matrix: Floats, name: str) -> Floats:
    """`matrix` itself if it is valid, else the same variances with the nearest valid correlations.

    A repaired matrix is valid, so a recipe that shows it gives the same values.
    """
    refuse_unfilled(matrix, name)
    try:
        factor(matrix, name)
    except Refusal:
        if len(matrix) > LARGEST_REPAIR:
            rule = f"is not valid, and can be repaired only up to {LARGEST_REPAIR} rows"
            raise Refusal(f"{name} {rule}, got {len(matrix)}", name) from None
    else:
        return matrix
    sd, correlation = _standardise(matrix)
    correlation = np.where(np.outer(sd > 0, sd > 0), np.clip(correlation, -1, 1), 0.0)
    np.fill_diagonal(correlation, 1.0)
    mended = nearest_correlation((correlation + correlation.T) / 2) * (sd[:, None] * sd) + 0.0
    np.fill_diagonal(mended, matrix.diagonal())
    return mended

"""How a formula's values are held.

The last axis of an array is the rows, or has length 1 for a constant. A vector has its elements on
the axis before it, so NumPy broadcasts numbers against vectors. Each type marks an undefined value
in place, and every operation passes the mark on. It is an error only if it reaches an output.
"""

from collections.abc import Iterable
from typing import Any

import numpy as np

from variate.numerics.arrays import Array, Flags, Floats

INTEGER, REAL, TEXT = np.dtype(np.int64), np.dtype(np.float64), np.dtype(object)
# The one int64 that has no negative stands for an undefined integer.
NO_INTEGER = -(2**63)
_MARKS: dict[np.dtype[Any], Any] = {INTEGER: NO_INTEGER, REAL: np.nan, TEXT: None}


def undefined(values: Array) -> Flags:
    if values.dtype.names:
        return np.zeros(values.shape, np.bool_)
    if values.dtype == REAL:
        return np.isnan(values)
    return np.asarray(np.equal(values, _MARKS[values.dtype]))


def undeliverable(values: Array) -> Flags:
    """Undefined or infinite."""
    return ~np.isfinite(values) if values.dtype == REAL else undefined(values)


def marked(values: Array, where: Flags | np.bool_) -> Array:
    """`values`, but undefined at `where`."""
    return np.where(where, _MARKS[values.dtype], values) if where.any() else values


def following(values: Array, operands: Iterable[Array]) -> Array:
    """`values`, but undefined wherever an operand is."""
    for operand in operands:
        values = marked(values, undefined(operand))
    return values


def to_real(values: Array) -> Floats:
    if values.dtype == REAL:
        return values
    return following(values.astype(REAL), [values])


def to_integer(rounded: Floats) -> Array:
    """Undefined beyond the range of int64."""
    return marked(rounded.astype(INTEGER), ~(np.abs(rounded) < 2.0**63))


def as_integer(values: Array) -> Array:
    """Integers, or undefined where a real number has a fraction."""
    if values.dtype == INTEGER:
        return values
    return marked(to_integer(values), values != np.floor(values))


def unless_overflowed(wrapped: Array, approximate: Floats) -> Array:
    """Integers computed modulo 2^64, checked against the same computation in floats."""
    return marked(wrapped, ~(np.abs(approximate - wrapped) < 2.0**62))


def spread(values: Array, rows: int) -> Array:
    """With an entry for each row, even for a constant."""
    if values.shape[-1] == rows:
        return values
    return np.repeat(values, rows, axis=-1)


def of_rows(values: Array, rows: Array) -> Array:
    """The entries of these rows. A constant stays as it is."""
    return values if values.shape[-1] == 1 else values.take(rows, axis=-1)

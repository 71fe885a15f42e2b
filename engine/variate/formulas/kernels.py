"""Compiled loops for the operations that take NumPy several passes, or a branch for each value."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from variate.formulas.values import INTEGER, NO_INTEGER, REAL
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import inline, kernel, named_after
from variate.numerics.jit.intrinsics import either, wrapping_add


def _flat(*operands: Array) -> tuple[tuple[int, ...], list[Array]]:
    """Their common shape, and each as one value or as a contiguous run of that size."""
    shapes = {own.shape for own in operands if own.size > 1}
    if len(shapes) == 1 and all(own.ndim <= len(*shapes) for own in operands):
        return shapes.pop(), [own.ravel() for own in operands]
    shape = np.broadcast(*operands).shape
    return shape, [
        own.ravel() if own.size == 1 else np.broadcast_to(own, shape).flatten() for own in operands
    ]


def _of_two_reals(
    function: Callable[[float, float], Any], dtype: np.dtype[Any]
) -> Callable[..., Array]:
    def each(a: Floats, b: Floats, out: Array) -> None:
        first, second = a[0], b[0]
        if len(b) == 1:
            for i in range(len(a)):
                out[i] = function(a[i], second)
        elif len(a) == 1:
            for i in range(len(b)):
                out[i] = function(first, b[i])
        else:
            for i in range(len(a)):
                out[i] = function(a[i], b[i])

    loop = kernel(named_after(each, function))

    def broadcast(a: Floats, b: Floats) -> Array:
        shape, (a, b) = _flat(a, b)
        out = np.empty(math.prod(shape), dtype)
        loop(a, b, out)
        return out.reshape(shape)

    return broadcast


@inline
def _smaller(a: float, b: float) -> float:
    """NaN if either is. Adding 0 leaves one kind of zero."""
    return (a if (a < b) | (a != a) else b) + 0.0


@inline
def _larger(a: float, b: float) -> float:
    return (a if (a > b) | (a != a) else b) + 0.0


@inline
def _verdict(holds: bool, a: float, b: float) -> int:
    return NO_INTEGER if (a != a) | (b != b) else int(holds)


@inline
def _less(a: float, b: float) -> int:
    return _verdict(a < b, a, b)


@inline
def _at_most(a: float, b: float) -> int:
    return _verdict(a <= b, a, b)


smaller, larger = _of_two_reals(_smaller, REAL), _of_two_reals(_larger, REAL)
less, at_most = _of_two_reals(_less, INTEGER), _of_two_reals(_at_most, INTEGER)


@inline
def _chosen(condition: int, first: int, second: int, mark: int) -> int:
    return either(condition == NO_INTEGER, mark, either(condition != 0, first, second))


@kernel
def _select(conditions: Ints, first: Ints, second: Ints, mark: int, out: Ints) -> None:
    one, other = first[0], second[0]
    if len(first) == 1 and len(second) == 1:
        for i in range(len(out)):
            out[i] = _chosen(conditions[i], one, other, mark)
    elif len(first) == 1:
        for i in range(len(out)):
            out[i] = _chosen(conditions[i], one, second[i], mark)
    elif len(second) == 1:
        for i in range(len(out)):
            out[i] = _chosen(conditions[i], first[i], other, mark)
    else:
        for i in range(len(out)):
            out[i] = _chosen(conditions[i], first[i], second[i], mark)


def select(condition: Ints, first: Array, second: Array) -> Array:
    """Between numbers of one type, by their bits."""
    shape, (conditions, *branches) = _flat(condition, first, second)
    out = np.empty(math.prod(shape), INTEGER)
    conditions = conditions if len(conditions) == len(out) else conditions.repeat(len(out))
    mark = _NAN_BITS if first.dtype == REAL else NO_INTEGER
    _select(conditions, branches[0].view(INTEGER), branches[1].view(INTEGER), mark, out)
    return out.view(first.dtype).reshape(shape)


_NAN_BITS = 0x7FF8 << 48
# The ways in which `running` combines elements.
SUMS, PRODUCTS, MINIMA, MAXIMA = range(4)


@kernel
def running(way: int, vector: Floats, out: Floats) -> None:
    """Down the first axis, from the first element to the last."""
    for i in range(vector.shape[1]):
        out[0, i] = vector[0, i] if way < MINIMA else vector[0, i] + 0.0
    for element in range(1, len(vector)):
        before, term, after = out[element - 1], vector[element], out[element]
        if way == SUMS:
            for i in range(len(term)):
                after[i] = before[i] + term[i]
        elif way == PRODUCTS:
            for i in range(len(term)):
                after[i] = before[i] * term[i]
        elif way == MINIMA:
            for i in range(len(term)):
                after[i] = _smaller(before[i], term[i])
        else:
            for i in range(len(term)):
                after[i] = _larger(before[i], term[i])


@kernel
def add_reals(totals: Floats, owners: Ints, terms: Floats) -> None:
    """Add each column of `terms` to its owner's column of `totals`, in order."""
    for element in range(len(totals)):
        for i in range(len(owners)):
            totals[element, owners[i]] += terms[element, i]


@kernel
def add_integers(totals: Ints, owners: Ints, terms: Ints) -> None:
    """The same, modulo 2^64."""
    for element in range(len(totals)):
        for i in range(len(owners)):
            totals[element, owners[i]] = wrapping_add(totals[element, owners[i]], terms[element, i])


@kernel
def list_terms(ends: Ints, first: int, owners: Ints, turns: Ints) -> None:
    """The row and the turn of each term from number `first` on. Row r's end at `ends[r]`."""
    low = np.searchsorted(ends, first, side="right")
    # Each row marks where the next begins, and the last mark so far is the owner: no branch.
    owners[:] = low
    for row in range(low, len(ends)):
        if ends[row] - first >= len(owners):
            break
        owners[ends[row] - first] = row + 1
    owner = low
    for i in range(len(owners)):
        owner = max(owner, owners[i])
        owners[i], turns[i] = owner, first + i - (ends[owner - 1] if owner else 0)


@kernel
def sift(verdicts: Ints, tried: int, rows: Ints, accepted: Ints, waiting: Ints) -> int:
    """Note each row's first turn, from `tried` on, whose verdict is not 0, or else -1.

    `verdicts` has a line for each turn. The rows without one go to `waiting`: returns how many.
    """
    # Until a row is dealt with, its entry of `waiting` holds its turn.
    waiting[:] = -1
    for turn in range(len(verdicts) - 1, -1, -1):
        for i in range(len(rows)):
            waiting[i] = either(verdicts[turn, i] != 0, tried + turn, waiting[i])
    left = 0
    for i in range(len(rows)):
        found = waiting[i]
        accepted[rows[i]], waiting[left] = found, rows[i]
        left += found < 0
    return left

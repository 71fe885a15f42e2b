"""The operations that build, index and reduce vectors.

Elements are always combined from first to last. NumPy's own sums choose an order by the shape of
the array, which would make a row's value depend on the size of its block.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from variate.formulas import bounds, kernels
from variate.formulas.arithmetic import SUBTRACT
from variate.formulas.bounds import Bounds
from variate.formulas.graph import Block, BoundsOf, Cell, Fault, Inherited, Node, Operation
from variate.formulas.values import (
    INTEGER,
    NO_INTEGER,
    REAL,
    as_integer,
    marked,
    spread,
    to_real,
    undefined,
    undeliverable,
    unless_overflowed,
)
from variate.numerics import functions
from variate.numerics.arrays import Array, Flags, Ints

_WAYS: dict[np.ufunc, int] = {
    np.add: kernels.SUMS,
    np.multiply: kernels.PRODUCTS,
    np.minimum: kernels.MINIMA,
    np.maximum: kernels.MAXIMA,
}


class Stack(Operation):
    """`[a, b, c]`."""

    def apply(self, block: Block, *operands: Array) -> Array:
        out = np.empty((len(operands), max(map(len, operands))), operands[0].dtype)
        for element, values in enumerate(operands):
            out[element] = values
        return out

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return bounds.hull(*operands)

    def blame(self, node: Node, block: Block, cell: Cell, *operands: Array) -> Inherited | Fault:
        return Inherited(cell.element, Cell(cell.row))


STACK = Stack()


class _Picking(Operation):
    """Picks one of `size` things by an index, the first operand, which may count from the end."""

    cost = 4.0

    def __init__(self, size: int, integer: bool) -> None:
        self._size, self._integer = size, integer

    def positions(self, index: Array) -> tuple[Ints, Flags]:
        """The positions from 0, and where there is none."""
        index = as_integer(index)
        outside = (index < -self._size) | (index >= self._size)
        return np.where(outside, 0, np.where(index < 0, index + self._size, index)), outside

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        index, *choices = operands
        outside = (index.low < -self._size) | (index.high >= self._size) | (not self._integer)
        return bounds.hull(*choices).or_undefined(index.undefined | outside)

    def row_cost(self, node: Node) -> float:
        return self.cost * node.width

    def blame(self, node: Node, block: Block, cell: Cell, *operands: Array) -> Inherited | Fault:
        index = cell.of(operands[0])
        if undeliverable(index)[0]:
            return Inherited(0, cell)
        (position,), (outside,) = self.positions(index)
        if outside:
            return Fault(node, {0: index[0]}, self.reason())
        return self.picked(int(position), cell)

    def picked(self, position: int, cell: Cell) -> Inherited:
        return Inherited(1, Cell(cell.row, position))

    def reason(self, *operands: Any) -> str:
        return f"needs an integer index from {-self._size} to {self._size - 1}"


class Element(_Picking):
    """`vector[index]`. A vector of indices gives a vector."""

    def apply(self, block: Block, *operands: Array) -> Array:
        index, vector = operands
        positions, outside = self.positions(index)
        if vector.shape[1] == 1:
            return marked(vector[:, 0].take(positions), outside)
        if positions.shape[-1] == 1:
            return marked(vector.take(positions[..., 0], axis=0), outside)
        return marked(vector[positions, np.arange(vector.shape[1])], outside)


class Choose(_Picking):
    """`[a, b][index]`, where the choices may themselves be vectors."""

    def apply(self, block: Block, *operands: Array) -> Array:
        index, result, *others = operands
        positions, outside = self.positions(index)
        result = np.broadcast_to(result, np.broadcast_shapes(*(x.shape for x in operands)))
        for position, choice in enumerate(others, 1):
            result = np.where(positions == position, choice, result)
        return marked(result, outside)

    def row_cost(self, node: Node) -> float:
        return self.cost * node.width * self._size

    def picked(self, position: int, cell: Cell) -> Inherited:
        return Inherited(1 + position, cell)


class _OverElements(Operation):
    """An operation on one vector, each of whose values reads several of the elements."""

    def __init__(self, length: int) -> None:
        self.length = length

    def read(self, element: int) -> slice:
        return slice(0, None)

    def blame(self, node: Node, block: Block, cell: Cell, *operands: Array) -> Inherited | Fault:
        read = self.read(cell.element)
        entries = operands[0][read, cell.row if operands[0].shape[1] > 1 else 0]
        for test in undefined, undeliverable:
            if (bad := test(entries)).any():
                return Inherited(0, Cell(cell.row, read.start + int(bad.argmax())))
        return Fault(node, {}, self.reason(entries[0]))


def _running(combine: np.ufunc, vector: Array) -> Array:
    if vector.dtype == INTEGER:
        return combine.accumulate(vector, axis=0)
    out = np.empty(vector.shape)
    kernels.running(_WAYS[combine], np.ascontiguousarray(vector), out)
    return out


def _product_bounds(term: Bounds, length: int) -> Bounds:
    size = bounds.absolute(term)
    high = np.maximum(functions.power(size.high, length), size.high)
    least = np.minimum(functions.power(size.low, length), size.low)
    # Among the subnormal numbers, rounding may be far larger than the slack.
    low = np.where(term.low < 0, -high, np.where(least < 1e-300, 0.0, least))
    return Bounds(low, high, term.undefined | np.isinf(high)).widened(2.0**-20)


_RULES: dict[np.ufunc, Callable[[Bounds, int], Bounds]] = {
    np.add: lambda term, length: bounds.total(term, Bounds.between(1, length)),
    np.multiply: _product_bounds,
}


class Running(_OverElements):
    """Cumulative sums, products, minima or maxima."""

    cost = 3.0

    def __init__(self, combine: np.ufunc, length: int) -> None:
        super().__init__(length)
        self.combine = combine

    def apply(self, block: Block, *operands: Array) -> Array:
        (vector,) = operands
        result = _running(self.combine, vector)
        if vector.dtype == INTEGER:
            return unless_overflowed(result, _running(self.combine, to_real(vector)))
        return result

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        (term,) = operands
        return _RULES[self.combine](term, self.length) if self.combine in _RULES else term

    def read(self, element: int) -> slice:
        return slice(0, element + 1)


class Reduced(Running):
    """The sum, product, minimum or maximum of the elements."""

    def apply(self, block: Block, *operands: Array) -> Array:
        (vector,) = operands
        if vector.dtype == REAL and self.combine not in _RULES:
            return np.asarray(self.combine.reduce(vector, axis=0) + 0.0)
        return np.array(super().apply(block, vector)[-1])

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        if self.combine is np.add:
            return bounds.total(operands[0], Bounds.between(self.length, self.length))
        return super().bounds(rule, *operands)

    def read(self, element: int) -> slice:
        return slice(0, None)


class PositionOf(_OverElements):
    """`argmax` or `argmin`: the first of equal elements wins."""

    cost = 3.0

    def __init__(self, find: Callable[..., Any], length: int) -> None:
        super().__init__(length)
        self._find = find

    def apply(self, block: Block, *operands: Array) -> Array:
        (vector,) = operands
        found = self._find(vector, axis=0).astype(INTEGER)
        return np.where(undefined(vector).any(axis=0), NO_INTEGER, found)

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return Bounds.between(0, self.length - 1).or_undefined(operands[0].undefined)


class Differences(_OverElements):
    def apply(self, block: Block, *operands: Array) -> Array:
        (vector,) = operands
        return SUBTRACT[vector.dtype].apply(block, vector[1:], vector[:-1])

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return bounds.subtract(operands[0], operands[0])

    def read(self, element: int) -> slice:
        return slice(element, element + 2)


class Sorted(_OverElements):
    cost = 20.0

    def apply(self, block: Block, *operands: Array) -> Array:
        (vector,) = operands
        # Adding 0 leaves one kind of zero, since a sort may put either first.
        return marked(np.sort(vector + 0, axis=0), undefined(vector).any(axis=0))

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return operands[0]

    def blame(self, node: Node, block: Block, cell: Cell, *operands: Array) -> Inherited | Fault:
        entries = spread(operands[0], len(block))[:, cell.row]
        if undefined(entries).any():
            return super().blame(node, block, cell, *operands)
        return Inherited(0, Cell(cell.row, int(np.argsort(entries)[cell.element])))

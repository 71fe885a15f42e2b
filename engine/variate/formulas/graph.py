"""A checked formula: a graph of operations whose types and sizes are known."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Protocol

import numpy as np

from variate.formulas.bounds import Bounds
from variate.formulas.tokens import Span
from variate.formulas.values import INTEGER, TEXT, undefined, undeliverable
from variate.generators.source import Source
from variate.numerics.arrays import Array, Floats, Ints


@dataclass(eq=False, slots=True, repr=False)
class Node:
    """One value in each row: a number, a text, a vector of either, or named columns."""

    operation: "Operation"
    operands: tuple["Node", ...]
    dtype: np.dtype[Any]
    # The number of elements of a vector, and None for a single value.
    length: int | None
    span: Span
    # The variable in whose formula it stands.
    variable: str | None = None
    # It takes a new value in each turn of this many nested loops.
    depth: int = 0
    # How the formula wrote each operand: a variable by its name.
    written: tuple[Span, ...] = ()

    @property
    def constant(self) -> Array | None:
        return self.operation.value if isinstance(self.operation, Constant) else None

    @property
    def width(self) -> int:
        return self.length or len(self.dtype.names or ()) or 1

    def described(self) -> str:
        if self.dtype.names:
            return "named columns"
        if self.length:
            return f"a vector of {self.length} {'texts' if self.dtype == TEXT else 'numbers'}"
        return "text" if self.dtype == TEXT else "a number"


# Gives a drawing operation the uniforms that a design has for it, with shape (dimensions, rows):
# those of the rows at the given positions in the block, or else of all.
Points = Callable[["Operation", Ints | None], Floats | None]
# Shared by all blocks, and never written.
_COUNTING, _ZEROS = np.arange(2**15, dtype=np.int64), np.zeros(2**15, np.int64)


@dataclass(frozen=True)
class Block:
    """The rows that are evaluated together, and the addresses of their draws."""

    source: Source
    rows: Ints
    columns: Ints
    # Whether the rows are consecutive and in column 0, which is the fastest to draw.
    consecutive: bool = False
    points: Points | None = None
    # These nodes draw at the addresses of `retry`, since a condition rejected their first attempts.
    retried: Collection[Node] = ()
    retry: "Block | None" = None
    # What `row` gives, where that is not the address, as under a sequential generator.
    numbers: Ints | None = None
    # Told the position of a row that a loop has given up. It raises if the row was needed, which
    # spares the loop from giving up the others too.
    on_failure: Callable[[int], None] | None = None

    @classmethod
    def run(cls, source: Source, start: int, count: int, points: Points | None = None) -> "Block":
        """At most 2^15 consecutive rows."""
        return cls(source, _COUNTING[:count] + start, _ZEROS[:count], True, points)

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def indices(self) -> Ints:
        return self.rows if self.numbers is None else self.numbers

    def of(self, node: Node) -> "Block":
        """Where this node draws."""
        return self.retry if self.retry and node in self.retried else self

    def take(self, positions: Ints) -> "Block":
        """The block of these of its rows."""
        points = self.points

        def own_points(draw: Operation, chosen: Ints | None) -> Floats | None:
            assert points
            return points(draw, positions if chosen is None else positions.take(chosen))

        return Block(
            self.source,
            self.rows.take(positions),
            self.columns.take(positions),
            points=own_points if points else None,
            retried=self.retried,
            retry=self.retry.take(positions) if self.retry else None,
            numbers=None if self.numbers is None else self.numbers.take(positions),
            on_failure=self.on_failure_of(positions.item),
        )

    def on_failure_of(self, owner: Callable[[int], int]) -> Callable[[int], None] | None:
        """`on_failure` for another block, whose row i belongs to row `owner(i)` of this one."""
        report = self.on_failure
        return (lambda position: report(owner(position))) if report else None

    def in_column_zero(self, path: tuple[str, ...]) -> "Block":
        """The same draws' owners, with every column free for the loop or distribution at `path`.

        Column c moves its row on by c times a random step, among 2^63 rows.
        """
        if self.consecutive or not self.columns.any():
            return self
        zero = np.zeros(1, np.int64)
        u = self.source_at((*path, "\0step")).uniforms(zero, zero)[0, 0]
        rows = (self.rows + self.columns * (int(u * 2.0**63) | 1)) & (2**63 - 1)
        return replace(self, rows=rows, columns=np.zeros_like(rows))

    def source_at(self, path: tuple[str, ...]) -> Source:
        source = self.source
        for label in path:
            source = source.child(label)
        return source


def points_at(points: Floats, chosen: Ints | None) -> Floats:
    return np.ascontiguousarray(points) if chosen is None else points.take(chosen, axis=1)


class Cell(NamedTuple):
    """A position in a node's values."""

    row: int
    element: int = 0

    def of(self, values: Array) -> Array:
        """The entry here, as an array of one. Constants and single values broadcast."""
        entries = values[..., self.row if values.shape[-1] > 1 else 0].reshape(-1)
        return entries[self.element : self.element + 1] if len(entries) > 1 else entries


class Inherited(NamedTuple):
    """A bad value came from this operand."""

    operand: int
    cell: Cell


class Fault(NamedTuple):
    """Where a bad value began: the node, and the values of some of its operands by their index."""

    node: Node
    operands: Mapping[int, Any]
    reason: str


class Operation(ABC):
    """What a node does. It never changes an operand, and never raises for a bad value."""

    # Roughly the nanoseconds for each value that it gives or reads.
    cost: float = 1.0
    # Whether equal operands may give different values.
    random: bool = False
    # Whether its cost depends on the values, so that only a rehearsal can tell it.
    irregular: bool = False

    @property
    def is_event(self) -> bool:
        """Whether its values are 0 or 1, where they are defined."""
        return False

    @property
    def is_amount(self) -> bool:
        """Whether it draws values that are always finite, and never negative."""
        return False

    @abstractmethod
    def apply(self, block: Block, *operands: Array) -> Array: ...

    @abstractmethod
    def bounds(self, rule: "BoundsOf", *operands: Bounds) -> Bounds:
        """Where its values lie. An operation that holds a formula bounds that under `rule`."""

    def row_cost(self, node: Node) -> float:
        return self.cost * max(each.width for each in (node, *node.operands))

    def scratch(self) -> int:
        """How many values a row it holds while it works, besides its operands and its result."""
        return 0

    def inner_nodes(self) -> list[Node]:
        """The nodes of any formula that it holds, at any depth."""
        return []

    def rehearse(self, node: Node, block: Block, *operands: Array) -> tuple[Array, float]:
        """Values like the true ones at a bounded cost, and the nanoseconds of a true row."""
        return self.apply(block, *operands), self.row_cost(node)

    def blame(self, node: Node, block: Block, cell: Cell, *operands: Array) -> Inherited | Fault:
        """Why the value at `cell` is undefined or infinite. By default it works by element."""
        entries = [cell.of(operand) for operand in operands]
        for test in undefined, undeliverable:
            for index, entry in enumerate(entries):
                if test(entry)[0]:
                    return Inherited(index, cell)
        values = [entry[0] for entry in entries]
        return Fault(node, dict(enumerate(values)), self.reason(*values))

    def reason(self, *operands: Any) -> str:
        """What went wrong with these valid operands, to follow the text of the formula."""
        integers = all(isinstance(operand, np.integer) for operand in operands)
        return "overflows the range of 64-bit integers" if integers else "overflows"


class BoundsOf(Protocol):
    def __call__(self, operation: Operation, /, *operands: Bounds) -> Bounds | None:
        """Bounds that a caller knows better than an operation does, as for a draw, or None."""


class Constant(Operation):
    cost = 0.0

    def __init__(self, value: Array) -> None:
        self.value = value

    def apply(self, block: Block, *operands: Array) -> Array:
        return self.value

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        if self.value.dtype == TEXT:
            return Bounds.anything()
        return Bounds.between(self.value.min(), self.value.max(), self.value.dtype == INTEGER)


class Argument(Operation):
    """A value that the caller supplies."""

    random = True

    def apply(self, block: Block, *operands: Array) -> Array:
        raise AssertionError("an argument was not supplied")

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return Bounds.anything()


class RowIndex(Operation):
    """`row`, the index of the draw."""

    random = True

    def apply(self, block: Block, *operands: Array) -> Array:
        return block.indices

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return Bounds.between(0, 2**63 - 1, integers=True)


class Column(Operation):
    """One of the named columns of a draw."""

    def __init__(self, name: str) -> None:
        self.name = name

    def apply(self, block: Block, *operands: Array) -> Array:
        return np.ascontiguousarray(operands[0][self.name])

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return operands[0]

    def row_cost(self, node: Node) -> float:
        return self.cost

"""Makes the nodes of a graph, with the rules for their types and the limits on their sizes."""

import contextlib
import functools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from variate.formulas import arithmetic, vectors
from variate.formulas.graph import Block, Constant, Node, Operation
from variate.formulas.loops import Path
from variate.formulas.tokens import Span
from variate.formulas.values import INTEGER, REAL, TEXT, undeliverable
from variate.generators.philox import Philox
from variate.numerics.arrays import Array
from variate.runtime.budget import checkpoint

LONGEST_VECTOR = 100_000
# The values that one row computes, each turn of `repeat` included. All of them are in memory
# while an invalid row is explained.
MOST_VALUES = 10_000_000
# Working out a constant of this size takes about a millisecond.
_QUICK_VALUES = 10_000
_NO_ROWS = Block.run(Philox(b""), 0, 1)


class Builder:
    """It also keeps track of where it is: in which variable, loop and source of draws."""

    def __init__(self) -> None:
        self.variable: str | None = None
        # How many loops are open, and the turns of them all that every row takes.
        self.depth, self.turns = 0, 1
        self._path: Path = ()
        self._draws_made = self._values = 0
        # How the text being checked last named a variable's node.
        self._mentions: dict[Node, Span] = {}

    def next_path(self) -> Path:
        """The labels of the next draw's source. A formula's first draw takes the formula's own."""
        number, self._draws_made = self._draws_made, self._draws_made + 1
        return (*self._path, f"\0draw {number}") if number else self._path

    def loop_path(self) -> Path:
        return (*self._path, f"\0loop {self.depth}")

    @contextlib.contextmanager
    def keyed(self, path: Path) -> Iterator[None]:
        """For a formula whose draws are counted apart, under `path`."""
        outer, self._path, self._draws_made = (self._path, self._draws_made), path, 0
        yield
        self._path, self._draws_made = outer

    @contextlib.contextmanager
    def looping(self, turns: int = 1) -> Iterator[None]:
        outer, self.depth, self.turns = self.turns, self.depth + 1, self.turns * turns
        yield
        self.depth, self.turns = self.depth - 1, outer

    def mention(self, node: Node, span: Span) -> Node:
        """A variable's node as a formula names it, so that an error can use that name."""
        self._mentions[node] = span
        return node

    def span_of(self, node: Node) -> Span:
        return self._mentions.get(node, node.span)

    def reserve(self, length: int | None, span: Span) -> None:
        """Call before making so many values."""
        if length and length > LONGEST_VECTOR:
            rule = f"a vector may have at most {LONGEST_VECTOR:,} elements"
            raise span.refusal(f"{rule}, got {length:,}")
        self._values += (length or 1) * self.turns
        if self._values > MOST_VALUES:
            rule = f"a row may compute at most {MOST_VALUES:,} values, and passes that"
            raise span.refusal(rule, ": use shorter vectors, or fewer")
        checkpoint(slow=self._values > _QUICK_VALUES)

    def node(
        self,
        operation: Operation,
        operands: Sequence[Node],
        dtype: np.dtype[Any],
        length: int | None,
        span: Span,
    ) -> Node:
        """An operation on constants becomes a constant, unless a row may have to explain it."""
        self.reserve(length, span)
        constants = [value for node in operands if (value := node.constant) is not None]
        if not operation.random and len(constants) == len(operands):
            with np.errstate(all="ignore"):
                value = operation.apply(_NO_ROWS, *constants)
            if not undeliverable(value).any():
                return Node(Constant(value), (), dtype, length, span, self.variable)
        depth = self.depth if operation.random else max(node.depth for node in operands)
        written = tuple(map(self.span_of, operands))
        return Node(operation, tuple(operands), dtype, length, span, self.variable, depth, written)

    def constant(self, value: int | float | str | Array, span: Span) -> Node:
        """A number or a text, or a vector of them."""
        array = np.array(value, TEXT if isinstance(value, str) else None)[..., None]
        length = len(array) if array.ndim > 1 else None
        self.reserve(length, span)
        return Node(Constant(array), (), array.dtype, length, span, self.variable)

    def number(self, node: Node, user: str, span: Span) -> Node:
        """Refuses what is not a number or a vector of numbers."""
        if node.dtype not in (INTEGER, REAL):
            got = f"{self.span_of(node).brief()} is {node.described()}"
            raise span.refusal(f"'{user}' needs numbers, but {got}")
        return node

    def real(self, node: Node) -> Node:
        if node.dtype != INTEGER:
            return node
        return self.node(arithmetic.TO_REAL, [node], REAL, node.length, self.span_of(node))

    def alike(self, nodes: Sequence[Node], user: str, span: Span) -> list[Node]:
        """Nodes of one type: text, or integers, or else reals."""
        types = {node.dtype for node in nodes}
        if types == {TEXT}:
            return list(nodes)
        if TEXT in types:
            raise span.refusal(f"{user} cannot mix text with numbers")
        for node in nodes:
            self.number(node, user.strip("'"), span)
        return list(map(self.real, nodes) if REAL in types else nodes)

    def common_length(self, nodes: Sequence[Node], span: Span) -> int | None:
        lengths = list(dict.fromkeys(node.length for node in nodes if node.length))
        if len(lengths) > 1:
            raise span.refusal(f"vectors must be of one length, got {lengths[0]} and {lengths[1]}")
        return lengths[0] if lengths else None

    def elementwise(
        self, operation: Operation, operands: Sequence[Node], dtype: np.dtype[Any], span: Span
    ) -> Node:
        return self.node(operation, operands, dtype, self.common_length(operands, span), span)

    def arithmetic(
        self, by_type: Mapping[Any, Operation], operands: Sequence[Node], user: str, span: Span
    ) -> Node:
        """Integers from integers, and otherwise reals."""
        operands = self.alike([self.number(node, user, span) for node in operands], user, span)
        return self.elementwise(by_type[operands[0].dtype], operands, operands[0].dtype, span)

    def product(self, left: Node, right: Node, span: Span) -> Node:
        """An event times an amount equals an `if`, which draws the amount only where it counts."""
        for event, amount in (left, right), (right, left):
            single = not event.length and not amount.length and amount.dtype == REAL
            if single and event.operation.is_event and amount.operation.is_amount:
                return self.select(event, amount, self.constant(0.0, span), span)
        return self.arithmetic(arithmetic.MULTIPLY, [left, right], "*", span)

    def folded(
        self, by_type: Mapping[Any, Operation], operands: Sequence[Node], user: str, span: Span
    ) -> Node:
        """Any number of operands, from the first to the last."""
        operands = self.alike([self.number(node, user, span) for node in operands], user, span)
        return functools.reduce(lambda *two: self.arithmetic(by_type, two, user, span), operands)

    def real_function(
        self, operation: Operation, operands: Sequence[Node], user: str, span: Span
    ) -> Node:
        reals = [self.real(self.number(node, user, span)) for node in operands]
        return self.elementwise(operation, reals, REAL, span)

    def power(self, base: Node, exponent: Node, span: Span) -> Node:
        if exponent.constant is not None and exponent.constant.tolist() == [2]:
            return self.real_function(arithmetic.SQUARE, [base], "^", span)
        return self.real_function(arithmetic.POWER, [base, exponent], "^", span)

    def compare(self, operator: str, left: Node, right: Node, span: Span) -> Node:
        operands = self.alike([left, right], f"'{operator}'", span)
        return self.elementwise(arithmetic.COMPARE[operator], operands, INTEGER, span)

    def truth(self, node: Node, user: str, span: Span) -> Node:
        """0 or 1."""
        if node.operation.is_event:
            return node
        operand = self.number(node, user, span)
        return self.elementwise(arithmetic.TRUTH, [operand], INTEGER, self.span_of(node))

    def select(self, condition: Node, first: Node, second: Node, span: Span) -> Node:
        branches = self.alike([first, second], "'if'", span)
        operands = [self.number(condition, "if", span), *branches]
        length, verdict = self.common_length(operands, span), condition.constant
        if verdict is not None and not condition.length:
            taken = branches[0 if verdict[0] else 1]
            if taken.length == length:
                return taken
        return self.node(arithmetic.SELECT, operands, branches[0].dtype, length, span)

    def logical(self, operator: str, left: Node, right: Node, span: Span) -> Node:
        """The right operand matters only where the left one leaves the answer open."""
        left, right = self.number(left, operator, span), self.truth(right, operator, span)
        if operator == "and":
            return self.select(left, right, self.constant(0, span), span)
        return self.select(left, self.constant(1, span), right, span)

    def stack(self, items: Sequence[Node], span: Span) -> Node:
        if not items:
            raise span.refusal("a list must hold at least one value")
        if any(item.length for item in items):
            raise span.refusal("a list must hold single values, since there are no matrices")
        items = self.alike(items, "a list", span)
        return self.node(vectors.STACK, items, items[0].dtype, len(items), span)

    def element(self, vector: Node, index: Node, span: Span) -> Node:
        if not vector.length:
            got = f"{self.span_of(vector).brief()} is {vector.described()}"
            raise span.refusal(f"only a vector has elements, but {got}")
        operation = vectors.Element(vector.length, self._check_index(index, vector.length, span))
        return self.node(operation, [index, vector], vector.dtype, index.length, span)

    def choose(self, choices: Sequence[Node], index: Node, span: Span) -> Node:
        """One of several values, which may be vectors."""
        if not any(choice.length for choice in choices):
            return self.element(self.stack(choices, span), index, span)
        choices = self.alike(choices, "a list", span)
        operation = vectors.Choose(len(choices), self._check_index(index, len(choices), span))
        return self.elementwise(operation, [index, *choices], choices[0].dtype, span)

    def _check_index(self, index: Node, size: int, span: Span) -> bool:
        """Checks an index, and says if it is always an integer."""
        known = self.number(index, "[...]", span).constant
        if known is None:
            return index.dtype == INTEGER
        if (wrong := (known < -size) | (known >= size) | (known != np.floor(known))).any():
            rule = f"an index must be an integer from {-size} to {size - 1} here"
            raise span.refusal(f"{rule}, got {known[wrong][0]}", ": elements count from 0")
        return True

"""Interprets a graph over a block of rows, one operation at a time."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

import numpy as np

from variate.formulas.bounds import Bounds
from variate.formulas.graph import Block, BoundsOf, Node
from variate.formulas.values import INTEGER
from variate.numerics.arrays import Array
from variate.runtime.budget import checkpoint

# A few arrays of this many rows fit in the level-2 cache, and repay the interpreter's overhead.
_BLOCK_ROWS = 2**13
# Vectors get fewer rows. So do programs that hold many values at once, to stay within 64 MiB.
_LARGEST_ARRAY, _MOST_HELD = 2**16, 2**23
# So many operations take about a millisecond.
_BETWEEN_CHECKPOINTS = 64


def in_order(
    wanted: Iterable[Node],
    is_given: Callable[[Node], bool],
    operands_of: Callable[[Node], Sequence[Node]] = lambda node: node.operands,
) -> list[Node]:
    """The wanted nodes and all that they need, each after its operands.

    Depth first, so that a long total adds each term as soon as it is drawn, and holds few at once.
    """
    done: dict[Node, None] = {}
    for root in wanted:
        waiting = [root]
        while waiting:
            node = waiting[-1]
            operands = () if node in done or is_given(node) else operands_of(node)
            if missing := [operand for operand in operands if operand not in done]:
                waiting += reversed(missing)
            else:
                done[waiting.pop()] = None
    return list(done)


class Program:
    """The steps that give some nodes from others, which the caller supplies."""

    def __init__(
        self, wanted: Sequence[Node], is_given: Callable[[Node], bool] = lambda _: False
    ) -> None:
        nodes = in_order(wanted, is_given)
        self.wanted = frozenset(wanted)
        self.given = tuple(node for node in nodes if is_given(node))
        self.steps = [node for node in nodes if not is_given(node)]
        last_use = {node: step for step in self.steps for node in (step, *step.operands)}
        # What each step is the last to need.
        self._spent: dict[Node, list[Node]] = {step: [] for step in self.steps}
        for node, step in last_use.items():
            self._spent[step].append(node)
        self.held = self._most_held()
        self.widest = max(node.width for node in nodes)
        self.block_rows = rows_that_fit(self.widest, self.held)

    def _most_held(self) -> int:
        """The most values of one row that are in memory at once."""
        held = most = sum(node.width for node in self.given)
        for step in self.steps:
            held += step.width
            most = max(most, held + step.operation.scratch())
            held -= sum(node.width for node in self._spent[step])
        return most

    def every_node(self) -> list[Node]:
        """The steps, and those of the formulas that they hold."""
        return [node for step in self.steps for node in (*step.operation.inner_nodes(), step)]

    def cost(self) -> float:
        """Roughly the nanoseconds of a row, with one turn of any loop of varying length."""
        return sum(step.operation.row_cost(step) for step in self.steps)

    def run(self, block: Block, given: Sequence[Array] = ()) -> Iterator[tuple[Node, Array]]:
        """Each wanted node with its values, as soon as it has them. Turn NumPy's warnings off."""
        values = dict(zip(self.given, given, strict=True))
        yield from ((node, own) for node, own in values.items() if node in self.wanted)
        for number, step in enumerate(self.steps):
            if not number % _BETWEEN_CHECKPOINTS:
                checkpoint()
            values[step] = evaluate(step, block, values)
            if step in self.wanted:
                yield step, values[step]
            for node in self._spent[step]:
                del values[node]

    def result(self, block: Block, given: Sequence[Array] = ()) -> Array:
        """The values of the only wanted node."""
        ((_, values),) = self.run(block, given)
        return values

    def trace(self, block: Block, given: Sequence[Array] = ()) -> dict[Node, Array]:
        """The values of every node."""
        values = dict(zip(self.given, given, strict=True))
        for step in self.steps:
            checkpoint()
            values[step] = evaluate(step, block, values)
        return values

    def rehearse(
        self, block: Block, given: Sequence[Array] = ()
    ) -> tuple[dict[Node, Array], float]:
        """Values like those of the wanted nodes, and roughly the nanoseconds of a true row."""
        values, cost = dict(zip(self.given, given, strict=True)), 0.0
        for step in self.steps:
            checkpoint()
            operands = [values[operand] for operand in step.operands]
            values[step], own = step.operation.rehearse(step, block, *operands)
            cost += own
            for node in self._spent[step]:
                if node not in self.wanted:
                    del values[node]
        return values, cost

    def bounds(self, rule: BoundsOf, given: Sequence[Bounds] = ()) -> dict[Node, Bounds]:
        """Where the values of each node lie. One interval holds all the elements of a vector."""
        found = dict(zip(self.given, given, strict=True))
        with np.errstate(all="ignore"):
            for step in self.steps:
                checkpoint()
                if (known := rule(step.operation)) is None:
                    known = step.operation.bounds(rule, *(found[node] for node in step.operands))
                    if step.dtype == INTEGER and step.operands:
                        known = known.of_integers()
                found[step] = known
        return found


def evaluate(step: Node, block: Block, values: Mapping[Node, Array]) -> Array:
    operands = [values[operand] for operand in step.operands]
    return step.operation.apply(block.retried.get(step, block), *operands)


def rows_that_fit(widest: int, held: int) -> int:
    """The rows of a block, for a program with such a vector and so many values a row."""
    return max(1, min(_BLOCK_ROWS, _LARGEST_ARRAY // widest, _MOST_HELD // held))

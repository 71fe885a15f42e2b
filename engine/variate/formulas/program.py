"""Interprets a graph over a block of rows, one operation at a time."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

import numpy as np

from variate.formulas.arithmetic import SELECT
from variate.formulas.bounds import Bounds
from variate.formulas.graph import Block, BoundsOf, Node, RowIndex
from variate.formulas.values import INTEGER, of_rows, spread
from variate.numerics.arrays import Array
from variate.runtime.budget import checkpoint
from variate.runtime.lazy import lazy

# Arrays of this many rows stay in the CPU's cache, and repay the interpreter's overhead.
_BLOCK_ROWS = 2**15
# Vectors get fewer rows. So do programs that hold many values at once, to stay within 64 MiB.
_LARGEST_ARRAY, _MOST_HELD = 2**17, 2**23
# So many operations take about a millisecond.
_BETWEEN_CHECKPOINTS = 8
# Drawing at scattered rows costs more, so a branch is drawn apart only for this share of a block.
_RARE = 0.4
# Branches inside so many others are computed with the one that holds them.
_DEEPEST_BRANCH = 3

# A branch of an `if`: its node, and the position of the branch among that node's operands.
_Branch = tuple[Node, int]
_Compute = Callable[["Program", Block, Sequence[Array]], Array]


def in_order(
    wanted: Iterable[Node],
    is_given: Callable[[Node], bool] = lambda _: False,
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


def _drawing_branches(steps: list[Node], wanted: Iterable[Node]) -> dict[_Branch, set[Node]]:
    """The outermost branches that draw, each with the steps that nothing else needs."""
    owner: dict[Node, _Branch | None] = dict.fromkeys(wanted)
    members: dict[_Branch, set[Node]] = {}
    for step in reversed(steps):
        if branch := owner[step]:
            members.setdefault(branch, set()).add(step)
        forks = not branch and step.operation is SELECT and not step.length
        for position, operand in enumerate(step.operands):
            own = (step, position) if forks and position else branch
            owner[operand] = own if owner.get(operand, own) == own else None
    return {branch: nodes for branch, nodes in members.items() if any(map(_draws, nodes))}


def _draws(node: Node) -> bool:
    return node.operation.random and not isinstance(node.operation, RowIndex)


class Program:
    """The steps that give some nodes from others, which the caller supplies.

    A branch of an `if` that few rows take is drawn for those rows alone. Draws have addresses, so
    that changes no value.
    """

    def __init__(
        self,
        wanted: Sequence[Node],
        is_given: Callable[[Node], bool] = lambda _: False,
        depth: int = 0,
    ) -> None:
        nodes = in_order(wanted, is_given)
        self.wanted = frozenset(wanted)
        self.given = tuple(node for node in nodes if is_given(node))
        self.steps = self._order = [node for node in nodes if not is_given(node)]
        self._branches: dict[Node, dict[int, Program]] = {}
        if depth < _DEEPEST_BRANCH:
            for (step, position), own in _drawing_branches(self.steps, wanted).items():
                branch = Program([step.operands[position]], _outside(own), depth + 1)
                self._branches.setdefault(step, {})[position] = branch
        if self._branches:
            self._order = [n for n in in_order(wanted, is_given, self._reads) if not is_given(n)]
        last_use = {node: step for step in self._order for node in (step, *self._reads(step))}
        # What each step is the last to need.
        self._spent: dict[Node, list[Node]] = {step: [] for step in self._order}
        for node, step in last_use.items():
            self._spent[step].append(node)
        self.held: int = self._most_held()
        self.widest = max(node.width for node in nodes)
        self.block_rows = rows_that_fit(self.widest, self.held)

    def _reads(self, step: Node) -> Sequence[Node]:
        if not (branches := self._branches.get(step)):
            return step.operands
        return [
            node
            for position, operand in enumerate(step.operands)
            for node in (branches[position].given if position in branches else [operand])
        ]

    def _most_held(self) -> int:
        """The most values of one row that are in memory at once."""
        held = most = sum(node.width for node in self.given)
        for step in self._order:
            held += step.width
            branches = sum(own.held for own in self._branches.get(step, {}).values())
            most = max(most, held + step.operation.scratch() + branches)
            held -= sum(node.width for node in self._spent[step])
        return most

    def every_node(self) -> list[Node]:
        """The steps, and those of the formulas that they hold."""
        return [node for step in self.steps for node in (*step.operation.inner_nodes(), step)]

    @lazy
    def irregular(self) -> bool:
        """Whether its cost depends on the values."""
        return any(node.operation.irregular for node in self.every_node())

    def cost(self) -> float:
        """Roughly the nanoseconds of a row, with one turn of any loop of varying length."""
        return sum(step.operation.row_cost(step) for step in self.steps)

    def run(self, block: Block, given: Sequence[Array] = ()) -> Iterator[tuple[Node, Array]]:
        """Each wanted node with its values, as soon as it has them. Turn NumPy's warnings off."""
        values = dict(zip(self.given, given, strict=True))
        yield from ((node, own) for node, own in values.items() if node in self.wanted)
        for number, step in enumerate(self._order):
            if not number % _BETWEEN_CHECKPOINTS:
                checkpoint()
            if step in self._branches:
                values[step] = self._forked(step, block, values, Program.result)
            else:
                values[step] = evaluate(step, block, values)
            if step in self.wanted:
                yield step, values[step]
            for node in self._spent[step]:
                del values[node]

    def _forked(
        self, step: Node, block: Block, values: Mapping[Node, Array], compute: _Compute
    ) -> Array:
        condition = values[step.operands[0]]
        operands = [values.get(operand, condition) for operand in step.operands]
        for position, branch in self._branches[step].items():
            taken = spread(condition != 0 if position == 1 else condition == 0, len(block))
            given, count = [values[node] for node in branch.given], np.count_nonzero(taken)
            # A loop may be endless in the very rows that do not take it.
            if count == len(block) or (count > _RARE * len(block) and not branch.irregular):
                operands[position] = compute(branch, block, given)
                continue
            rows, operands[position] = np.flatnonzero(taken), np.zeros(len(block), step.dtype)
            if count:
                given = [of_rows(own, rows) for own in given]
                operands[position][rows] = compute(branch, block.take(rows), given)
        return SELECT.apply(block, *operands)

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

        def rehearse_branch(branch: Program, rows: Block, read: Sequence[Array]) -> Array:
            nonlocal cost
            found, own = branch.rehearse(rows, read)
            cost += own * len(rows) / len(block)
            return found[branch.steps[-1]]

        for step in self._order:
            checkpoint()
            if step in self._branches:
                values[step] = self._forked(step, block, values, rehearse_branch)
                cost += step.operation.cost
            else:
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
                operands = [found[node] for node in step.operands]
                if (known := rule(step.operation, *operands)) is None:
                    known = step.operation.bounds(rule, *operands)
                    if step.dtype == INTEGER and step.operands:
                        known = known.of_integers()
                found[step] = known
        return found


def _outside(nodes: set[Node]) -> Callable[[Node], bool]:
    return lambda node: node not in nodes


def evaluate(step: Node, block: Block, values: Mapping[Node, Array]) -> Array:
    operands = [values[operand] for operand in step.operands]
    return step.operation.apply(block.of(step), *operands)


def rows_that_fit(widest: int, held: int) -> int:
    """The rows of a block, for a program with such a vector and so many values a row."""
    return max(1, min(_BLOCK_ROWS, _LARGEST_ARRAY // widest, _MOST_HELD // held))

"""Formulas that are drawn many times in one row: `repeat`, a sum of terms, and retrying.

Turn j of a loop draws in column j, so a longer loop extends a shorter one.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from variate.formulas import bounds, kernels
from variate.formulas.bounds import Bounds
from variate.formulas.faults import follow
from variate.formulas.graph import (
    Block,
    BoundsOf,
    Cell,
    Fault,
    Inherited,
    Node,
    Operation,
    points_at,
)
from variate.formulas.program import Program
from variate.formulas.values import (
    INTEGER,
    REAL,
    as_integer,
    marked,
    of_rows,
    spread,
    to_real,
    undeliverable,
    unless_overflowed,
)
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.runtime.budget import checkpoint
from variate.runtime.limits import LONGEST_STEP

Path = tuple[str, ...]

# About a second's work. More would also leave a row's terms no column.
MOST_TERMS = 10**8
# Nanoseconds to address one turn and to gather its result.
_TURN_TIME = 6.0
# A call with fewer turns than this is mostly overhead, so it tries up to so many times more.
_NEARLY_EMPTY, _AHEAD = 4096, 256


class Loop(Operation):
    """Holds a formula. Its last operands are the values that the formula reads from outside."""

    random = True

    def __init__(self, path: Path, depth: int, result: Node, *more: Node) -> None:
        """The formula's own nodes are those that are deeper than `depth`."""
        self.path, self.result = path, result
        self.body = Program([result, *more], lambda node: node.depth <= depth)

    def scratch(self) -> int:
        return self.body.held

    def inner_nodes(self) -> list[Node]:
        return self.body.every_node()

    def row_cost(self, node: Node) -> float:
        return self.body.cost() + _TURN_TIME

    def follow_turn(
        self, turns: Block, given: Sequence[Array], node: Node, cell: Cell, row: int
    ) -> Inherited | Fault:
        """Follows a bad value of one turn. If it came from outside, it did so in `row`."""
        found = follow(node, cell, turns, self.body.trace(turns, given), self.body.given)
        if isinstance(found, Fault):
            return found
        return Inherited(found.operand, Cell(row, found.cell.element))


def turns_of(block: Block, owners: Ints, turns: Ints) -> Block:
    """Turn `turns[i]` of row `owners[i]`, for a block that is in column 0."""
    return Block(block.source, block.rows.take(owners), turns)


class Repeat(Loop):
    """A vector of `length` draws of the formula."""

    def __init__(self, path: Path, depth: int, result: Node, length: int) -> None:
        super().__init__(path, depth, result)
        self._length = length

    def _turns(self, block: Block, given: Sequence[Array]) -> tuple[Block, list[Array]]:
        """Every row's first turn, then every row's second, and so on."""
        rows = np.tile(block.in_column_zero(self.path).rows, self._length)
        turns = np.repeat(np.arange(self._length), len(block))
        given = [x if x.shape[-1] == 1 else np.tile(x, self._length) for x in given]

        def points(draw: Operation, chosen: Ints | None) -> Floats | None:
            """Each turn takes its share of the draw's dimensions."""
            if not block.points or (found := block.points(draw, None)) is None:
                return None
            shared = found.reshape(self._length, -1, len(block)).swapaxes(0, 1)
            return points_at(shared.reshape(-1, len(turns)), chosen)

        own = points if block.points else None
        report = block.on_failure_of(lambda turn: turn % len(block))
        return Block(block.source, rows, turns, points=own, on_failure=report), given

    def apply(self, block: Block, *operands: Array) -> Array:
        turns, given = self._turns(block, operands)
        return spread(self.body.result(turns, given), len(turns)).reshape(self._length, -1)

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return self.body.bounds(rule, operands)[self.result]

    def scratch(self) -> int:
        return self._length * (self.body.held + 2)

    def row_cost(self, node: Node) -> float:
        return self._length * super().row_cost(node)

    def rehearse(self, node: Node, block: Block, *operands: Array) -> tuple[Array, float]:
        turns, given = self._turns(block, operands)
        values, cost = self.body.rehearse(turns, given)
        vector = spread(values[self.result], len(turns)).reshape(self._length, -1)
        return vector, self._length * (cost + _TURN_TIME)

    def blame(self, node: Node, block: Block, cell: Cell, *operands: Array) -> Inherited | Fault:
        turns, given = self._turns(block, operands)
        turn = Cell(cell.element * len(block) + cell.row)
        return self.follow_turn(turns, given, self.result, turn, cell.row)


class Total(Loop):
    """The sum of as many draws of the formula as the first operand says, added in order."""

    irregular = True

    def __init__(self, path: Path, depth: int, result: Node, integer_count: bool) -> None:
        super().__init__(path, depth, result)
        self._integer_count = integer_count

    @staticmethod
    def _counts(count: Array, rows: int) -> tuple[Ints, Flags]:
        counts = spread(as_integer(count), rows)
        invalid = (counts < 0) | (counts > MOST_TERMS)
        return np.where(invalid, 0, counts), invalid

    def _batches(
        self, block: Block, counts: Ints, given: Sequence[Array]
    ) -> Iterator[tuple[Ints, Block, list[Array]]]:
        """All the terms of all the rows in order, a block at a time, with the row of each."""
        block, ends = block.in_column_zero(self.path), np.cumsum(counts)
        for first in range(0, int(ends[-1]), self.body.block_rows):
            owners, numbers = np.empty((2, min(self.body.block_rows, ends[-1] - first)), np.int64)
            kernels.list_terms(ends, first, owners, numbers)
            report = block.on_failure_of(owners.item)
            turns = replace(turns_of(block, owners, numbers), on_failure=report)
            yield owners, turns, [of_rows(values, owners) for values in given]

    def apply(self, block: Block, *operands: Array) -> Array:
        counts, invalid = self._counts(operands[0], len(block))
        checkpoint(work=float(counts.sum()) * (self.body.cost() + _TURN_TIME))
        totals = np.zeros((self.result.width, len(block)), self.result.dtype)
        approximate = np.zeros(totals.shape) if totals.dtype == INTEGER else None
        for owners, turns, given in self._batches(block, counts, operands[1:]):
            terms = spread(self.body.result(turns, given), len(turns)).reshape(len(totals), -1)
            _add(totals, owners, terms)
            if approximate is not None:
                _add(approximate, owners, to_real(terms))
        if approximate is not None:
            totals = unless_overflowed(totals, approximate)
        return marked(totals if self.result.length else totals[0], invalid)

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        count, term = operands[0], self.body.bounds(rule, operands[1:])[self.result]
        invalid = (count.low < 0) | (count.high > MOST_TERMS) | (not self._integer_count)
        valid = Bounds(np.maximum(count.low, 0), np.maximum(count.high, 0), count.undefined)
        return bounds.total(term, valid).or_undefined(invalid)

    def rehearse(self, node: Node, block: Block, *operands: Array) -> tuple[Array, float]:
        counts, invalid = self._counts(operands[0], len(block))
        values, cost = self.body.rehearse(block, operands[1:])
        totals = marked(values[self.result] * counts, invalid)
        return totals, _TURN_TIME + counts.mean() * (cost + _TURN_TIME * node.width)

    def blame(self, node: Node, block: Block, cell: Cell, *operands: Array) -> Inherited | Fault:
        count = Cell(cell.row).of(operands[0])
        if undeliverable(count)[0]:
            return Inherited(0, Cell(cell.row))
        counts, invalid = self._counts(operands[0], len(block))
        if invalid[cell.row]:
            reason = f"needs an integer count from 0 to {MOST_TERMS:,}"
            return Fault(node, {0: count[0]}, reason)
        own = np.where(np.arange(len(block)) == cell.row, counts, 0)
        for _, turns, given in self._batches(block, own, operands[1:]):
            terms = spread(self.body.result(turns, given), len(turns))
            bad = undeliverable(terms[cell.element] if self.result.length else terms)
            if bad.any():
                term = Cell(int(bad.argmax()), cell.element)
                found = self.follow_turn(turns, given, self.result, term, cell.row)
                return found if isinstance(found, Fault) else Inherited(found[0] + 1, found[1])
        return Fault(node, {}, self.reason(node.dtype.type(0)))


def _add(totals: Array, owners: Ints, terms: Array) -> None:
    add: Callable[..., None] = kernels.add_reals if totals.dtype == REAL else kernels.add_integers
    add(totals, owners, np.ascontiguousarray(terms))


def first_accepted(
    condition: Program,
    block: Block,
    given: Sequence[Array],
    most_attempts: int,
    *,
    give_up: bool = False,
) -> Ints:
    """For each row the first turn at which the condition is not 0, or -1 if there is none.

    The block is in column 0. A row that waits long tries many turns at once, and the earliest rows
    go first, so `give_up` or the block's `on_failure` can stop it soon after one of them fails.
    """
    accepted, cost = np.full(len(block), -1), condition.cost() + _TURN_TIME
    waiting = [(np.arange(len(block)), 0)]
    while waiting:
        rows, tried = waiting.pop()
        if tried >= most_attempts:
            if give_up:
                break
            if block.on_failure:
                block.on_failure(int(rows[0]))
            continue
        # Trying an eighth more at once wastes little, unless a whole call would be nearly empty.
        at_once = max(1, tried // 8, min(tried * _AHEAD, _NEARLY_EMPTY) // len(rows))
        at_once = min(at_once, condition.block_rows, most_attempts - tried)
        if len(rows) > (fitting := condition.block_rows // at_once):
            waiting.append((rows[fitting:], tried))
            rows = rows[:fitting]
        checkpoint(work=len(rows) * at_once * cost)
        owners = np.tile(rows, at_once) if at_once > 1 else rows
        if not tried and len(rows) == len(block) and block.consecutive:
            turns = Block(block.source, block.rows, block.columns, consecutive=True)
        else:
            turns = turns_of(block, owners, np.arange(tried, tried + at_once).repeat(len(rows)))
        verdicts = condition.result(turns, [of_rows(values, owners) for values in given])
        verdicts = np.ascontiguousarray(spread(verdicts, len(turns))).reshape(at_once, -1)
        rejected = np.empty_like(rows)
        if left := kernels.sift(verdicts, tried, rows, accepted, rejected):
            waiting.append((rejected[:left], tried + at_once))
    return accepted


class Retry(Loop):
    """The first draw of the formula that meets a condition."""

    irregular = True
    # A condition that holds once in 500 draws fails this many with a chance of 1e-14.
    MOST_ATTEMPTS = 2**14
    # A condition that a rehearsal meets less often than this is tried in full on so many rows.
    _RARE, _TRIAL_ROWS = 1 / 256, 8

    def __init__(self, path: Path, depth: int, result: Node, condition: Node) -> None:
        super().__init__(path, depth, result, condition)
        self._verdict = condition
        self._condition = Program([condition], lambda node: node.depth <= depth)
        self._read = [self.body.given.index(node) for node in self._condition.given]

    def _accepted(self, block: Block, given: Sequence[Array]) -> tuple[Block, Flags]:
        block, read = block.in_column_zero(self.path), [given[index] for index in self._read]
        attempts = first_accepted(self._condition, block, read, self.MOST_ATTEMPTS)
        return Block(block.source, block.rows, np.maximum(attempts, 0)), attempts < 0

    def apply(self, block: Block, *operands: Array) -> Array:
        turns, failed = self._accepted(block, operands)
        values = dict(self.body.run(turns, operands))
        return marked(values[self.result], failed | undeliverable(values[self._verdict]))

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return self.body.bounds(rule, operands)[self.result].or_undefined(np.True_)

    def rehearse(self, node: Node, block: Block, *operands: Array) -> tuple[Array, float]:
        values, cost = self.body.rehearse(block, operands)
        share = max(np.mean(values[self._verdict] != 0), 1 / self.MOST_ATTEMPTS)
        if share < self._RARE:
            self._require_hits(node, block, cost + 3 * _TURN_TIME)
        return values[self.result], (cost + 3 * _TURN_TIME) * (1 + 1 / share)

    def _require_hits(self, node: Node, block: Block, attempt_time: float) -> None:
        """Refuses a condition that is the same in every row and seldom holds. Otherwise all the
        rows of a block would use up their attempts before the first was reported."""
        condition = self._condition
        given = [own.constant for own in condition.given if own.constant is not None]
        rows = min(self._TRIAL_ROWS, int(LONGEST_STEP / (attempt_time * self.MOST_ATTEMPTS)))
        if rows and len(given) == len(condition.given):
            checkpoint(slow=True)
            trial = Block(block.source, np.arange(rows), np.zeros(rows, np.int64))
            if (
                first_accepted(condition, trial, given, self.MOST_ATTEMPTS, give_up=True) < 0
            ).any():
                raise node.span.refusal("the window is too far out", f": a trial {self.reason()}")

    def blame(self, node: Node, block: Block, cell: Cell, *operands: Array) -> Inherited | Fault:
        turns, failed = self._accepted(block, operands)
        if failed[cell.row]:
            shown = {index: cell.of(x)[0] for index, x in enumerate(operands) if x.ndim == 1}
            return Fault(node, shown, self.reason())
        verdict = cell.of(dict(self.body.run(turns, operands))[self._verdict])
        bad = self._verdict if undeliverable(verdict)[0] else self.result
        return self.follow_turn(turns, operands, bad, cell, cell.row)

    def reason(self, *operands: Any) -> str:
        cure = 'for a far window, give the formula in \'of\' "method": "table"'
        return f"drew no value inside its bounds in {self.MOST_ATTEMPTS:,} attempts; {cure}"

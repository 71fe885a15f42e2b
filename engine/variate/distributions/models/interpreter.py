"""Draws the rows of a formula or a model, a block at a time."""

import dataclasses
from collections.abc import Callable, Mapping
from contextvars import copy_context
from typing import Any

import numpy as np

from variate.distributions.models.draws import PlainDraw, RowWiseDraw
from variate.distributions.models.system import System, distribution_of
from variate.formulas.bounds import Bounds
from variate.formulas.faults import InvalidRow, follow, invalid_row
from variate.formulas.graph import Block, Cell, Fault, Node, Operation, RowIndex
from variate.formulas.loops import Total, first_accepted
from variate.formulas.program import Program
from variate.formulas.values import REAL, TEXT, spread, undeliverable
from variate.generators.philox import Philox
from variate.generators.source import Source
from variate.methods.composed.records import write_columns
from variate.methods.core.sampler import Sampler
from variate.numerics.arrays import Array, Floats, Ints
from variate.refusal import Refusal, show
from variate.runtime.budget import Budget, checkpoint
from variate.runtime.lazy import lazy
from variate.runtime.limits import LONGEST_ROW, LONGEST_STEP

# The block of so many rows, from this position among those of one call.
Blocks = Callable[[int, int], Block]
# Gives a draw's dimensions of a design, for so many rows from this one on, or for some of them.
Design = Mapping[Operation, Callable[[int, int, Ints | None], Floats]]

# Trials always use the same source, so a request always gets the same verdict.
_TRIAL_SOURCE = Philox(b"trial")
_REHEARSED_ROWS = 1024
# `where` must hold once in 16,384 trials. Even if it truly holds four times less often, a row
# fails all its attempts with a chance of 1e-28.
MOST_TRIALS, FEWEST_HITS, _ENOUGH_HITS, _ATTEMPTS_A_TRIAL = 2**18, 16, 256, 16
# Nanoseconds: to address an attempt, to deliver a value, and for the interpreter to take a step.
_ATTEMPT_TIME, _DELIVERY_TIME, _STEP_TIME = 15.0, 2.0, 5e3
# A caller is asked for enough rows at once to repay the steps, as long as they fit in 32 MiB.
_MOST_VALUES_AT_ONCE = 2**22
_NODE_BYTES = 1024
# Rows may take so many times their estimate, plus these nanoseconds, before that is reported.
_LEEWAY, _LEAST_ESTIMATE = 8, 1e5
# Nanoseconds. A loop that is sure to end sooner in every row needs no watching.
_SHORT_LOOP = 1e3


def column_names(name: str, node: Node) -> list[str]:
    """A vector gives name.0, name.1, ..., and named columns give their names after the dot."""
    own = node.dtype.names or range(node.length or 0)
    return [f"{name}.{suffix}" for suffix in own] or [name]


class Interpreter(Sampler):
    """Unlike other samplers it can fail: it raises `InvalidRow` rather than deliver a NaN."""

    def __init__(self, system: System, dtype: np.dtype[Any], row_shape: tuple[int, ...]) -> None:
        self.system, self.dtype, self.row_shape = system, dtype, row_shape
        program, nodes = system.program, system.program.every_node()
        self._targets: dict[Node, list[list[str]]] = {node: [] for node in program.wanted}
        for name, node in system.outputs.items():
            self._targets[node].append(column_names(name, node))
        self._computed = {node for node in program.wanted if not distribution_of(node)}
        prepared = {id(draw.prepared): draw.prepared for draw in system.plain_draws}.values()
        self.exact = all(own.exact for own in prepared)
        constants = sum(node.constant.nbytes for node in nodes if node.constant is not None)
        self.nbytes = _NODE_BYTES * len(nodes) + constants + sum(p.sampler.nbytes for p in prepared)
        width = sum(node.width for node in system.outputs.values())
        # Roughly the nanoseconds to find a row that meets `where`, and when to give up.
        self.search_cost, self._most_attempts = self._trial_run()
        self.cost = row_cost(program) + self.search_cost + _DELIVERY_TIME * width
        _require_quick(self.cost)
        repaid = 8 * _STEP_TIME * len(nodes) / self.cost
        self.least_rows = int(min(repaid, program.block_rows, _MOST_VALUES_AT_ONCE / width)) or 1

    @lazy
    def _condition(self) -> Program | None:
        node = self.system.condition
        return Program([node], lambda own: isinstance(own.operation, RowIndex)) if node else None

    @lazy
    def _retried(self) -> frozenset[Node]:
        return frozenset(self._condition.steps if self._condition else ())

    def _trial_run(self) -> tuple[float, int]:
        if (condition := self._condition) is None:
            return 0.0, 0
        cost = row_cost(Program(list(condition.wanted))) + _ATTEMPT_TIME
        _require_quick(cost)
        most, trials, hits = int(min(MOST_TRIALS, LONGEST_STEP / cost)), 0, 0
        while trials < most and hits < _ENOUGH_HITS:
            count = min(condition.block_rows, most - trials, max(trials, 2 * _ENOUGH_HITS))
            checkpoint(slow=trials * cost > 1e5)
            block = Block.run(_TRIAL_SOURCE, trials, count)
            with np.errstate(all="ignore"):
                verdicts = condition.result(block, [block.rows] * len(condition.given))
            trials, hits = trials + count, hits + int(np.count_nonzero(spread(verdicts, count)))
        if hits < FEWEST_HITS:
            raise Refusal(
                f"where almost never holds: it held in {hits} of {trials:,} trial rows, and needs "
                f"{FEWEST_HITS}. Loosen it, or narrow the variables themselves with 'truncated'",
                "where",
            )
        return float(cost * trials / hits), _ATTEMPTS_A_TRIAL * most

    def conditioned(self, block: Block) -> Block:
        """The block with the draws that `where` reads moved to their first accepted attempt."""
        if (condition := self._condition) is None:
            return block
        own, given = block.in_column_zero(("\0where",)), [block.indices] * len(condition.given)
        attempts = first_accepted(condition, own, given, self._most_attempts, give_up=True)
        if (attempts < 0).any():
            row = block.indices[np.argmax(attempts < 0)]
            problem = f"where almost never holds in row {row}"
            raise InvalidRow(f"{problem}: it failed {self._most_attempts:,} attempts", "where")
        retry = Block(block.source, own.rows, attempts)
        return dataclasses.replace(block, retried=self._retried, retry=retry)

    def fill(self, source: Source, start: int, out: Array) -> None:
        self.write(consecutive(source, start), out)

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        def blocks(first: int, count: int) -> Block:
            return Block(source, rows[first : first + count], columns[first : first + count])

        out = np.empty((len(rows), *self.row_shape), self.dtype)
        self.write(blocks, out)
        return out

    def write(self, blocks: Blocks, out: Array) -> None:
        program = self.system.program
        with np.errstate(all="ignore"):
            for first in range(0, len(out), program.block_rows):
                piece = out[first : first + program.block_rows]
                with self.metered(len(piece), self.cost):
                    block = self.conditioned(blocks(first, len(piece)))
                    for node, values in program.run(self._watched(block)):
                        if node in self._computed and not _deliverable(values):
                            raise self.explain(program, block, self.system.outputs)
                        for names in self._targets[node]:
                            self._deliver(piece, names, node, values)

    def _watched(self, block: Block) -> Block:
        """The block, refused as soon as a loop gives up a row that an output needs."""
        program = self.system.program

        def require_row(position: int) -> None:
            found = program.run(block.take(np.array([position])))
            if not all(_deliverable(values) for node, values in found if node in self._computed):
                so_far = block.take(np.arange(position + 1))
                raise self.explain(program, so_far, self.system.outputs)

        return dataclasses.replace(block, on_failure=require_row) if program.irregular else block

    def metered(self, rows: int, cost: float) -> Budget:
        """Charges the caller's budget for work far beyond the estimate for these rows.

        The estimate comes from trial rows, which may have missed a rare, huge count or far window.
        """
        caller, charged = copy_context(), _LEEWAY * (rows * cost + _LEAST_ESTIMATE)

        def charge(total: float) -> None:
            nonlocal charged
            if total > charged:
                caller.run(checkpoint, work=total - charged, slow=True)
                charged = total

        return Budget(limit=charge)

    def _deliver(self, out: Array, names: list[str], node: Node, values: Array) -> None:
        if not out.dtype.names:
            target = out
        elif node.dtype.names or (node.length and node.dtype == TEXT):
            write_columns(out, names, values.T)
            return
        else:
            target = out[names[0]]
            if node.length:
                shape, strides = (len(out), node.length), (out.strides[0], target.itemsize)
                target = np.lib.stride_tricks.as_strided(target, shape, strides)
        if node.dtype == REAL and node in self._computed:
            # Adding 0 turns -0.0, as from 0 * -5.0, into 0.0.
            np.add(values.T, 0.0, out=target)
        else:
            target[...] = values.T

    def explain(self, program: Program, block: Block, outputs: Mapping[str, Node]) -> Refusal:
        """For the first row of a block in which a wanted node has no value."""
        failing = np.zeros(len(block), np.bool_)
        for _, values in program.run(block):
            failing |= undeliverable(values).reshape(-1, values.shape[-1]).any(axis=0)
        block = block.take(np.flatnonzero(failing)[:1])
        traced = program.trace(block)
        named = [(None, self.system.condition), *outputs.items()]
        name, node = next(
            (name, node)
            for name, node in named
            if node in traced and undeliverable(traced[node]).any()
        )
        assert node
        fault = follow(node, Cell(0, int(undeliverable(traced[node]).argmax())), block, traced)
        assert isinstance(fault, Fault)
        subject = "where" if name is None else f"variable {show(name)}" if name else "the formula"
        return invalid_row(subject, name, int(block.indices[0]), fault)

    def effective_supports(self, rows: range | None = None) -> dict[Node, Bounds]:
        """Where the values of each node lie in these rows, from where the draws do."""

        def rule(operation: Operation, /, *operands: Bounds) -> Bounds | None:
            if isinstance(operation, RowIndex) and rows:
                return Bounds.between(rows[0], rows[-1], integers=True)
            if isinstance(operation, RowWiseDraw):
                return operation.effective_support(*operands)
            return operation.effective_support if isinstance(operation, PlainDraw) else None

        return self.system.program.bounds(rule)

    def can_fail(self, rows: range | None = None) -> bool:
        """False if bounds prove that each of these rows has a value, in about the time foreseen."""
        if self._condition and self._condition.given:
            return True
        found = self.effective_supports(rows)
        if any(self._may_run_long(step, found) for step in self.system.program.steps):
            return True
        return any(
            found[node].undefined or (node.dtype == REAL and found[node].unbounded)
            for node in self._computed
        )

    def _may_run_long(self, step: Node, found: Mapping[Node, Bounds]) -> bool:
        operation = step.operation
        if any(inner.operation.irregular for inner in operation.inner_nodes()):
            return True
        if not isinstance(operation, Total):
            return False
        longest = found[step.operands[0]].high * operation.row_cost(step)
        return bool(longest > _LEEWAY * self.cost + _SHORT_LOOP)


def consecutive(source: Source, start: int, design: Design | None = None) -> Blocks:
    def blocks(first: int, count: int) -> Block:
        def points(draw: Operation, chosen: Ints | None) -> Floats | None:
            return design[draw](start + first, count, chosen) if design and draw in design else None

        return Block.run(source, start + first, count, points if design else None)

    return blocks


def row_cost(program: Program) -> float:
    """Roughly the nanoseconds of a row. Steps of varying cost are tried on some rows."""
    cost = program.cost()
    if not program.irregular:
        return cost
    _require_quick(cost)
    rows = int(min(_REHEARSED_ROWS, program.block_rows, 1 + 1e8 / cost))
    checkpoint(slow=rows * cost > 1e6)
    with np.errstate(all="ignore"):
        return float(program.rehearse(Block.run(_TRIAL_SOURCE, 0, rows))[1])


def _require_quick(nanoseconds: float) -> None:
    if not nanoseconds <= LONGEST_ROW:
        rule = f"one row must take under {LONGEST_ROW / 1e9:.0f} seconds"
        raise Refusal(f"{rule}, got an estimated {nanoseconds / 1e9:,.3g}: use fewer terms")


def _deliverable(values: Array) -> bool:
    return bool(
        np.isfinite(values).all() if values.dtype == REAL else not undeliverable(values).any()
    )

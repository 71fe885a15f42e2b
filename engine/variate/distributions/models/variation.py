"""A formula's value when each of its inputs in turn is drawn again, and all else stays.

Only what follows an input is computed again. A long total changes by the change in its term, so
the work for all the inputs of a total grows with their number, and not with its square.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from variate.formulas.arithmetic import ADD, SUBTRACT
from variate.formulas.graph import Block, Node
from variate.formulas.program import Program, evaluate, in_order, rows_that_fit
from variate.numerics.arrays import Array
from variate.runtime.budget import checkpoint

# A value that takes more steps than this is kept for the block. Others are computed when needed.
_FEW_STEPS = 16
# A total of fewer terms is simply added again.
_MANY_TERMS = 8
# Nanoseconds for a step of the interpreter, shared among the rows of a block.
_STEP_TIME = 5e3


class _Change(NamedTuple):
    """How one input reaches the output."""

    draw: Program
    # What follows the input, in order. A long total has its changed terms, each with its sign.
    steps: list[tuple[Node, list[tuple[Node, int]] | None]]
    # Gives the first values of whatever else those steps read.
    first_values: Program | None


class Variation:
    def __init__(self, output: Node, inputs: Mapping[str, Node]) -> None:
        """No input may share a draw with another."""
        nodes = in_order([output])
        self._output, self._rank = output, {node: rank for rank, node in enumerate(nodes)}
        self._totals = _totals(nodes, set(inputs.values()))
        # Who reads each node. For a long total there is the sign of the term, and otherwise 0.
        self._readers: dict[Node, list[tuple[Node, int]]] = {node: [] for node in nodes}
        for node in in_order([output], operands_of=self._read_by):
            for operand, sign in self._totals.get(node) or [(own, 0) for own in node.operands]:
                self._readers[operand].append((node, sign))
        self._costly = _costly(nodes)
        self._inputs = inputs
        changes = map(self._change, inputs.values())
        kept, self.cost, steps = dict[Node, None](), 0.0, 0
        for change in changes:
            checkpoint()
            kept.update(dict.fromkeys(change.first_values.given if change.first_values else ()))
            self.cost += sum(2 if terms else n.operation.row_cost(n) for n, terms in change.steps)
            steps += len(change.steps)
        self._kept = Program([output, *kept])
        held = self._kept.held + sum(node.width for node in kept)
        self.block_rows = rows_that_fit(self._kept.widest, 2 * held)
        # Roughly the nanoseconds of a row, besides drawing the inputs.
        self.cost += steps * _STEP_TIME / self.block_rows

    def _read_by(self, node: Node) -> tuple[Node, ...]:
        terms = self._totals.get(node)
        return tuple(term for term, _ in terms) if terms else node.operands

    def _change(self, start: Node) -> _Change:
        terms: dict[Node, list[tuple[Node, int]]] = {}
        waiting = [start]
        while waiting:
            node = waiting.pop()
            for reader, sign in self._readers[node]:
                if reader not in terms:
                    terms[reader] = []
                    waiting.append(reader)
                terms[reader].append((node, sign))
        steps, read = [], []
        for node in sorted(terms, key=self._rank.__getitem__):
            if node in self._totals:
                read += [node, *(term for term, _ in terms[node])]
            else:
                read += [own for own in node.operands if own not in terms and own is not start]
            steps.append((node, terms[node] if node in self._totals else None))
        first_values = Program(read, self._costly.__contains__) if read else None
        return _Change(Program([start]), steps, first_values)

    def run(self, block: Block, again: Block) -> Iterator[tuple[str, Array]]:
        """The output for each input, which draws at the addresses of `again`."""
        with np.errstate(all="ignore"):
            kept = dict(self._kept.run(block))
        for name, node in self._inputs.items():
            with np.errstate(all="ignore"):
                values = self._varied(node, self._change(node), kept, block, again)
            yield name, values

    def _varied(
        self, start: Node, change: _Change, kept: dict[Node, Array], block: Block, again: Block
    ) -> Array:
        draw, steps, program = change
        first = dict(program.run(block, [kept[own] for own in program.given])) if program else {}
        values = first | {start: draw.result(again)}
        for node, terms in steps:
            if terms is None:
                values[node] = evaluate(node, block, values)
                continue
            for term, sign in terms:
                step = SUBTRACT[node.dtype].apply(block, values[term], first[term])
                values[node] = (ADD if sign > 0 else SUBTRACT)[node.dtype].apply(
                    block, values[node], step
                )
        return values[self._output]


def _sign(node: Node) -> int:
    """That of the second operand of an addition or a subtraction, and otherwise 0."""
    return (node.operation is ADD.get(node.dtype)) - (node.operation is SUBTRACT.get(node.dtype))


def _totals(nodes: list[Node], inputs: set[Node]) -> dict[Node, list[tuple[Node, int]]]:
    """The long totals, each with its terms and their signs."""
    uses = Counter(operand for node in nodes for operand in node.operands)
    totals, taken = {}, set()
    for node in reversed(nodes):
        if not _sign(node) or node in taken:
            continue
        terms, waiting = [], [(node, 1)]
        while waiting:
            own, sign = waiting.pop()
            if own is node or (_sign(own) and uses[own] == 1 and own not in inputs):
                taken.add(own)
                waiting += zip(own.operands, (sign, sign * _sign(own)), strict=True)
            else:
                terms.append((own, sign))
        if len(terms) >= _MANY_TERMS:
            totals[node] = terms
    return totals


def _costly(nodes: list[Node]) -> set[Node]:
    steps: dict[Node, int] = {}
    for node in nodes:
        own = _FEW_STEPS if node.operation.inner_nodes() else 0
        steps[node] = min(
            own + 1 + sum(steps[operand] for operand in node.operands), 2 * _FEW_STEPS
        )
    return {node for node, count in steps.items() if count > _FEW_STEPS}

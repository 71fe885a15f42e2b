"""The cost of a draw that depends on its parameters, from the work that it reports on some rows."""

import numpy as np

from variate.formulas.graph import Block, Node
from variate.formulas.values import marked, of_rows
from variate.numerics.arrays import Array
from variate.runtime.budget import Budget, checkpoint

# One row may take a fifth of a second, so the rows are tried in parts that end at these.
_ENDS = (2, 32)
# Nanoseconds: the work after which a rehearsal is a slow step, and after which it stops.
_QUICK, _ENOUGH = 1e6, 5e7


class _Enough(Exception):
    """The rehearsal has taken as long as it may."""


def rehearse_draw(node: Node, block: Block, *operands: Array) -> tuple[Array, float]:
    """As `Operation.rehearse`. The rows for which there was no time are left undefined."""
    values = np.zeros((node.length, len(block)) if node.length else len(block), node.dtype)
    untried, work, cost = np.ones(len(block), np.bool_), 0.0, 0.0

    def note(total: float) -> None:
        nonlocal work
        work = total
        checkpoint(slow=total > _QUICK)
        if total > _ENOUGH:
            raise _Enough

    with Budget(limit=note):
        for rows in filter(len, np.split(np.arange(len(block)), _ENDS)):
            own, tried = [of_rows(operand, rows) for operand in operands], int(rows[-1]) + 1
            try:
                values[..., rows] = node.operation.apply(block.take(rows), *own)
            except _Enough:
                # A part that was cut short shows only the least that its rows take.
                cost = max(cost, work / tried)
                break
            untried[rows], cost = False, work / tried
    return marked(values, untried), max(cost, node.operation.row_cost(node))

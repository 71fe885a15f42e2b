"""Explains a row that has no value to deliver: follows the bad value back to where it began."""

from collections.abc import Mapping, Sequence

import numpy as np

from variate.formulas.graph import Block, Cell, Fault, Inherited, Node
from variate.numerics.arrays import Array
from variate.refusal import Refusal, show

_MOST_OPERANDS_SHOWN = 4
_GUARD = "Guard it with if(condition, value, otherwise)"
_GUARD_OR_DROP = f"{_GUARD}, or leave out such rows with a model's 'where'"


class InvalidRow(Refusal):
    """A row whose value is undefined or infinite. Drawing raises this, so it may come late."""


def follow(
    node: Node, cell: Cell, block: Block, values: Mapping[Node, Array], given: Sequence[Node] = ()
) -> Fault | Inherited:
    """The origin of the bad value at `cell`, or the given node through which it came in."""
    while node not in given:
        operands = [values[operand] for operand in node.operands]
        found = node.operation.blame(node, block.of(node), cell, *operands)
        if isinstance(found, Fault):
            return found
        node, cell = node.operands[found.operand], found.cell
    return Inherited(given.index(node), cell)


def invalid_row(subject: str, name: str | None, row: int, fault: Fault) -> Refusal:
    """`subject` is what has no value, such as "variable 'x'", and `name` that variable."""
    node, operands, reason = fault
    origin = node.span.brief() if node.span.text else "its draw"
    if node.variable not in (None, name):
        origin += f" in variable {show(node.variable)}"
    position = f", at {node.span.position()}," if node.span.text else ""
    shown = [
        f"{node.written[index].brief()} is {show(value)}"
        for index, value in operands.items()
        if node.written[index].text not in ("", node.span.text)
        and not _spells(node.written[index].text, value)
    ][:_MOST_OPERANDS_SHOWN]
    given = f" ({', '.join(shown)})" if shown else ""
    problem = f"{subject} has no valid value in row {row}: {origin}{position} {reason}{given}"
    return node.span.locate(InvalidRow(f"{problem}. {_GUARD if name is None else _GUARD_OR_DROP}"))


def _spells(text: str, value: object) -> bool:
    """Whether an operand's text is already its value."""
    try:
        return bool(np.float64(text) == value)
    except ValueError:
        return text[1:-1] == value

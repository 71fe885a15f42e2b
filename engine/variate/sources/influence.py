"""What one variable of a model depends on, in the rows of a request: the data for sensitivity."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from variate.distributions.models.dependence import Dependence
from variate.distributions.models.interpreter import Interpreter, row_cost
from variate.formulas.graph import Block, Node
from variate.formulas.program import Program
from variate.formulas.values import spread, to_real, undeliverable
from variate.formulas.variation import Variation
from variate.numerics.arrays import Array, Floats
from variate.runtime.lazy import lazy
from variate.sources.interpreted import Rows

# Inputs are drawn together, which spares repeating what they share, until they fill 64 MiB.
_MOST_HELD = 2**23


class Input(NamedTuple):
    """A variable that draws, and that the output depends on."""

    name: str
    # Whether it is independent of the other inputs and of the model's condition.
    independent: bool
    dtype: np.dtype[Any]
    # The number of elements of a vector, and None for a single value.
    length: int | None


class Influence:
    """The output and its inputs, whether they are delivered or not."""

    def __init__(self, interpreter: Interpreter, name: str, rows: Rows, n: int) -> None:
        self._interpreter, self._rows, self._n = interpreter, rows, n
        self._dependence = found = Dependence(interpreter.system, name)
        self.inputs = tuple(
            Input(own, own in found.independent, node.dtype, node.length)
            for own, node in found.inputs.items()
        )
        # Roughly the nanoseconds of a row of the output, which all the inputs take too.
        self.row_cost = row_cost(Program([found.output])) + interpreter.search_cost

    @lazy
    def _variation(self) -> Variation:
        return Variation(self._dependence.output, self._dependence.independent)

    @property
    def redraw_cost(self) -> float:
        """Roughly the nanoseconds that `redrawn` takes for each row."""
        return 3 * self.row_cost + self._variation.cost if self._dependence.independent else 0.0

    def output(self) -> Array:
        """Raises the refusal of a row that has no value."""
        name, node = self._dependence.name, self._dependence.output
        program, out = Program([node]), np.empty(self._n, node.dtype)
        with np.errstate(all="ignore"):
            for held, block in self._blocks(self._n, program.block_rows):
                out[held] = program.result(block)
                if undeliverable(out[held]).any():
                    raise self._interpreter.explain(program, block, {name: node})
        return out

    def columns(self, names: Sequence[str]) -> Iterator[tuple[str, Array]]:
        """Each input's values in turn, with shape (n,) or (n, length).

        One that has no value in a row where the output does not need it has NaN there.
        """
        group: dict[str, Node] = {}
        held = 0
        for name in names:
            group[name] = node = self._dependence.inputs[name]
            held += node.width * self._n
            if held >= _MOST_HELD:
                yield from self._columns(group)
                group, held = {}, 0
        if group:
            yield from self._columns(group)

    def _columns(self, nodes: dict[str, Node]) -> Iterator[tuple[str, Array]]:
        program = Program(list(nodes.values()))
        out = {
            node: np.empty((node.length, self._n) if node.length else self._n, node.dtype)
            for node in nodes.values()
        }
        with np.errstate(all="ignore"):
            for held, block in self._blocks(self._n, program.block_rows):
                for node, values in program.run(block):
                    out[node][..., held] = values
        for name, node in nodes.items():
            values = out.pop(node).T
            if node.dtype.kind == "i" and undeliverable(values).any():
                values = to_real(values)
            yield name, values

    def redrawn(self, rows: int) -> Iterator[tuple[str, slice, Floats]]:
        """The output in the first rows, with each independent input in turn drawn again.

        It comes a block at a time, and is NaN where it has no value.
        """
        if not self._dependence.independent:
            return
        variation = self._variation
        for held, block in self._blocks(min(rows, self._n), variation.block_rows):
            again = replace(block, source=block.source.child("\0again"), points=None, retried={})
            for name, values in variation.run(block, again):
                values = spread(to_real(values), len(block))
                yield name, held, np.where(np.isinf(values), np.nan, values)

    def _blocks(self, rows: int, most: int) -> Iterator[tuple[slice, Block]]:
        for held, block in self._rows(rows, most):
            with np.errstate(all="ignore"):
                block = self._interpreter.conditioned(block)
            yield held, block

"""What one variable of a model depends on, in the rows of a request: the data for sensitivity."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from variate.distributions.models.dependence import Dependence
from variate.distributions.models.interpreter import Interpreter, column_names, row_cost
from variate.distributions.models.variation import Variation
from variate.formulas.graph import Block, Node
from variate.formulas.program import Program
from variate.formulas.values import spread, to_real, undeliverable
from variate.numerics.arrays import Array, Floats
from variate.runtime.lazy import lazy
from variate.sources.interpreted import Rows

# The inputs of a block take 64 MiB, unless that leaves too few rows to repay the steps.
_MOST_HELD, _FEWEST_ROWS = 2**23, 4096


class Input(NamedTuple):
    """A variable that draws, and that the output depends on."""

    name: str
    # Whether it is independent of the other inputs and of the model's condition.
    independent: bool
    # Whether the output is a multiple of this one number, plus something that does not read it.
    additive: bool
    # The names of its single values: its own, or those of its elements.
    columns: tuple[str, ...]


class Influence:
    """The output and its inputs, whether they are delivered or not."""

    def __init__(self, interpreter: Interpreter, name: str, rows: Rows, n: int) -> None:
        self._interpreter, self._rows, self._n = interpreter, rows, n
        self._dependence = found = Dependence(interpreter.system, name)
        self.inputs = tuple(
            Input(own, own in found.independent, own in found.additive, (*column_names(own, node),))
            for own, node in found.inputs.items()
        )
        self._redrawn = {
            k: node for k, node in found.independent.items() if k not in found.additive
        }
        # Roughly the nanoseconds of a row of the output, which all the inputs take too.
        self.row_cost = row_cost(Program([found.output])) + interpreter.search_cost

    @lazy
    def _variation(self) -> Variation:
        return Variation(self._dependence.output, self._redrawn)

    @property
    def redraw_cost(self) -> float:
        """Roughly the nanoseconds that `redrawn` takes for each row."""
        return 3 * self.row_cost + self._variation.cost if self._redrawn else 0.0

    def blocks(self, inputs: Sequence[Input]) -> Iterator[tuple[Array, list[Array]]]:
        """The output and the columns of these inputs, some rows at a time.

        It raises the refusal of a row in which the output has no value. An input that has none in a
        row where the output does not need it has NaN there.
        """
        name, output = self._dependence.name, self._dependence.output
        nodes = [self._dependence.inputs[one.name] for one in inputs]
        program, alone = Program([output, *nodes]), Program([output])
        rows = max(_MOST_HELD // (1 + sum(node.width for node in nodes)), _FEWEST_ROWS)
        for _, block in self._blocks(self._n, min(rows, alone.block_rows)):
            with np.errstate(all="ignore"), self._interpreter.metered(len(block), self.row_cost):
                found = {node: spread(own, len(block)) for node, own in program.run(block)}
                if undeliverable(found[output]).any():
                    raise self._interpreter.explain(alone, block, {name: output})
            yield found[output], [own for node in nodes for own in _columns(node, found[node])]
            found.clear()

    def redrawn(self, rows: int) -> Iterator[tuple[str, slice, Floats]]:
        """The output in the first rows, with each input in turn drawn again that is independent
        and not additive.

        It comes a block at a time, and is NaN where it has no value.
        """
        if not self._redrawn:
            return
        variation = self._variation
        for held, block in self._blocks(min(rows, self._n), variation.block_rows):
            again = replace(block, source=block.source.child("\0again"), points=None, retried={})
            varied = variation.run(block, again)
            for _ in self._redrawn:
                with self._interpreter.metered(len(block), self.row_cost):
                    name, values = next(varied)
                values = spread(to_real(values), len(block))
                yield name, held, np.where(np.isinf(values), np.nan, values)

    def _blocks(self, rows: int, most: int) -> Iterator[tuple[slice, Block]]:
        for held, block in self._rows(rows, most):
            with np.errstate(all="ignore"), self._interpreter.metered(len(block), self.row_cost):
                block = self._interpreter.conditioned(block)
            yield held, block


def _columns(node: Node, values: Array) -> list[Array]:
    """Text, or reals."""
    names = node.dtype.names
    parts = [values[name] for name in names] if names else list(values) if node.length else [values]
    return [part if part.dtype.hasobject else to_real(part) for part in parts]

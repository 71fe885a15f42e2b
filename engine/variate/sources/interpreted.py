"""The blocks of rows that a formula or a model is evaluated on, by the source of their uniforms."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from variate.designs.antithetic import mirror
from variate.distributions.models.interpreter import Blocks, Interpreter, consecutive
from variate.distributions.models.system import System
from variate.formulas.graph import Block, Operation, points_at
from variate.generators.source import Source
from variate.generators.state import State
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.refusal import Refusal
from variate.sources.adapters import Addressed
from variate.sources.designed import set_up_design
from variate.sources.in_order import PairReader, Reader

_MOST_NAMED = 10
# A sequential generator's uniforms for one block of rows stop at 32 MiB.
_MOST_UNIFORMS = 2**22


def require_no_condition(system: System, design: str) -> None:
    if system.condition:
        raise Refusal(
            f"design must be random in a model with 'where', got {design}: a row that is drawn "
            "again leaves its stratum. To bound one variable under a design, use 'truncated'",
            "design",
        )


def left_random_warnings(system: System, design: str) -> list[str]:
    if not (names := system.left_random()):
        return []
    more = f" and {len(names) - _MOST_NAMED:,} more" * (len(names) > _MOST_NAMED)
    return [
        f"design '{design}' stratifies only draws by inversion, so these stay random: "
        f"{', '.join(names[:_MOST_NAMED])}{more}. Method 'table' gives a sum an inverse"
    ]


class Stratified:
    """Each draw that has an inverse takes dimensions of a design. The others stay random."""

    def __init__(self, name: str, interpreter: Interpreter, source: Source, total: int) -> None:
        system = interpreter.system
        require_no_condition(system, name)
        labels, dimensions, _ = system.strata
        self._interpreter, self._source, self._points = interpreter, source, {}
        self.warnings, self.cost = left_random_warnings(system, name), interpreter.cost
        if labels:
            # A lone formula's first draw has no label, and takes the dimension that it has alone.
            design = set_up_design(name, source, len(labels), labels, total)
            self._points = {draw: design.part(own).points_among for draw, own in dimensions.items()}
            self.warnings += design.warnings(len(labels), total)
            self.cost += len(labels) * design.cost + system.inversion_cost

    def blocks(self, start: int) -> Blocks:
        return consecutive(self._source, start, self._points)

    def fill(self, start: int, out: Array) -> None:
        self._interpreter.write(self.blocks(start), out)


class RowUniforms(AttemptSampler):
    """The uniforms that one row takes from a sequential generator.

    They are one for each inverse, and two for an address if any draw has no inverse. As in a joint,
    such a draw sends all the others to that address too, unless the rows are to be antithetic.
    """

    rejects = False

    def __init__(self, interpreter: Interpreter, *, antithetic: bool) -> None:
        system, self.interpreter = interpreter.system, interpreter
        self.addressed = bool(system.condition or system.strata.left_random)
        self.inverted = antithetic or not self.addressed
        self._dimensions = system.strata.dimensions if self.inverted else {}
        self.uniforms = (len(system.strata.labels) * self.inverted + 2 * self.addressed) or 1
        self.row_shape, self._antithetic = (self.uniforms,), antithetic
        self.cost = interpreter.cost + system.inversion_cost * self.inverted

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        return uniforms.T, np.ones(uniforms.shape[1], np.bool_)

    def reader(self, start: State) -> "Evaluating":
        inner = PairReader(self, start, mirror) if self._antithetic else Reader(self, start)
        return Evaluating(self, inner)

    def blocks(self, uniforms: Floats, start: int) -> Blocks:
        """For rows from `start` on, whose uniforms have shape (rows, self.uniforms)."""

        def points(planes: Floats, draw: Operation, chosen: Ints | None) -> Floats | None:
            own = self._dimensions.get(draw)
            return None if own is None else points_at(planes[own], chosen)

        def block(first: int, count: int) -> Block:
            planes, numbers = uniforms[first : first + count].T, np.arange(count) + (start + first)
            rows = Addressed.rows(planes[-2:]) if self.addressed else numbers
            own = partial(points, planes)
            return Block(Addressed.SOURCE, rows, np.zeros_like(rows), points=own, numbers=numbers)

        return block


class Evaluating(Reader):
    """Evaluates a formula or a model on the uniforms that another reader gives, counting rows."""

    def __init__(self, sampler: RowUniforms, inner: Reader) -> None:
        self._uniforms, self._inner, self._row = sampler, inner, 0

    def state(self) -> State:
        return self._inner.state()

    def skip(self, rows: int) -> Iterator[None]:
        self._row += rows
        return self._inner.skip(rows)

    def read(self, rows: int, most: int) -> Iterator[tuple[slice, Blocks]]:
        """The next rows, in runs of at most `most`."""
        width = self._uniforms.uniforms
        step = max(1, min(most, _MOST_UNIFORMS // width))
        for first in range(0, rows, step):
            uniforms = np.empty((min(step, rows - first), width))
            self._inner.fill(uniforms)
            start, self._row = self._row, self._row + len(uniforms)
            yield slice(first, first + len(uniforms)), self._uniforms.blocks(uniforms, start)

    def fill(self, out: Array) -> None:
        interpreter = self._uniforms.interpreter
        for held, blocks in self.read(len(out), interpreter.system.program.block_rows):
            interpreter.write(blocks, out[held])


# Gives the first so many rows of a request, in blocks of at most so many, each with its slice.
Rows = Callable[[int, int], Iterator[tuple[slice, Block]]]


def in_blocks(blocks: Blocks, rows: int, most: int) -> Iterator[tuple[slice, Block]]:
    for first in range(0, rows, most):
        count = min(most, rows - first)
        yield slice(first, first + count), blocks(first, count)

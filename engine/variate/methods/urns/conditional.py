"""The counts of an urn's colours, by splitting the total of a group between its two parts.

Peeling off one colour at a time is the classic conditional method. Halving every group at once
draws as many splits, in a number of passes that grows only as the logarithm of the colours.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from variate.generators.source import Source
from variate.methods.core import drivers
from variate.methods.core.lanes import Lanes
from variate.methods.core.sampler import Sampler
from variate.methods.urns import splits
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import kernel

# Nanoseconds of Python in a pass, and the values of a piece, which stays in the level-2 cache.
_PASS_COST, _PIECE_VALUES = 4000, 2**14


class Pass(NamedTuple):
    """Groups by their first colours, the first colours of their second parts, and the sizes."""

    starts: Ints
    middles: Ints
    first: Array
    second: Array


Schedule = Callable[[Array], list[Pass]]


def one_by_one(sizes: Array) -> list[Pass]:
    indices, later = np.arange(len(sizes)), np.cumsum(sizes[::-1])[::-1]
    columns = indices[:-1], indices[1:], sizes[:-1], later[1:]
    return [Pass(*(column[i : i + 1] for column in columns)) for i in indices[:-1]]


def by_halves(sizes: Array) -> list[Pass]:
    passes, starts = [], np.arange(len(sizes))
    while len(sizes) > 1:
        end = len(sizes) & -2
        first, second = sizes[:end:2], sizes[1::2]
        passes.append(Pass(starts[:end:2], starts[1::2], first, second))
        sizes, starts = np.append(first + second, sizes[end:]), starts[::2]
    return passes[::-1]


@kernel
def _load(held: Ints, rows: Ints, columns: Ints, step: Ints, table: int, planes: Ints) -> None:
    """Four parameters and an address for each split in a pass."""
    planes[3] = table
    count, groups = len(held), step.shape[1]
    for group in range(groups):
        lanes = slice(group * count, (group + 1) * count)
        planes[1, lanes], planes[2, lanes] = step[2, group], step[3, group]
        totals, own_rows, own_columns = planes[0, lanes], planes[4, lanes], planes[5, lanes]
        start = np.uint64(step[0, group])
        for i in range(count):
            totals[i] = held[i, start]
        for i in range(count):
            own_rows[i], own_columns[i] = rows[i], columns[i] * groups + group


@kernel
def _store(held: Ints, step: Ints, totals: Ints, drawn: Ints) -> None:
    for group in range(step.shape[1]):
        start, middle = np.uint64(step[0, group]), np.uint64(step[1, group])
        for i in range(len(held)):
            lane = np.uint64(group * len(held) + i)
            held[i, start], held[i, middle] = drawn[lane], totals[lane] - drawn[lane]


class Splitting(Sampler):
    """A pass's split takes a group's total, the pass's two numbers for it, and perhaps a table."""

    dtype = np.dtype(np.int64)

    def __init__(self, total: int, passes: list[Pass], splitters: list[Lanes], cost: float) -> None:
        self._total, self._loops = total, [split.loops() for split in splitters]
        self._table = splits.log_factorials()
        self._passes = [np.stack([field.view(np.int64) for field in step]) for step in passes]
        width = 1 + sum(len(step.starts) for step in passes)
        self.row_shape, self.nbytes = (width,), 32 * width + 256 * len(passes)
        self._piece = max(_PIECE_VALUES // width & -2, 16 if width < _PIECE_VALUES else 1)
        self.cost = width * cost + len(passes) * _PASS_COST / self._piece

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        out = np.empty((len(rows), *self.row_shape), np.int64)
        self._write(source, rows, columns, out)
        return out

    def fill(self, source: Source, start: int, out: Array) -> None:
        step = 16 * self._piece
        for first in range(0, len(out), step):
            rows = np.arange(min(step, len(out) - first)) + (start + first)
            self._write(source, rows, np.zeros_like(rows), out[first : first + step])

    def _write(self, source: Source, rows: Ints, columns: Ints, out: Ints) -> None:
        keys = [source.child(f"pass {number}").key for number in range(len(self._passes))]
        scratch = np.empty(7 * min(len(rows), self._piece) * (out.shape[1] // 2), np.int64)
        for first in range(0, len(out), self._piece):
            piece = slice(first, first + self._piece)
            # Each group keeps its total in the column of its first colour.
            held, addresses = out[piece], (rows[piece], columns[piece])
            held[:, 0] = self._total
            for step, loops, key in zip(self._passes, self._loops, keys, strict=True):
                planes = scratch[: 7 * len(held) * step.shape[1]].reshape(7, -1)
                _load(held, *addresses, step, self._table.ctypes.data, planes)
                room = drivers.scratch_for(loops, planes[:4])
                if not drivers.draw(
                    loops, planes[:4], key, 0, planes[4], planes[5], planes[6], room
                ):
                    raise RuntimeError("a draw was rejected at every attempt")
                _store(held, step, planes[0], planes[6])


def with_replacement(trials: int, weights: Floats, schedule: Schedule) -> Splitting:
    passes = []
    for starts, middles, first, second in schedule(weights):
        both = np.where(first + second > 0, first + second, 1.0)
        passes.append(Pass(starts, middles, first / both, second / both))
    return Splitting(trials, passes, [splits.binomial] * len(passes), splits.BINOMIAL_COST)


def without_replacement(draws: int, counts: Ints, schedule: Schedule) -> Splitting:
    passes = schedule(counts)
    small = ((step.first + step.second).max() <= splits.SMALL_URN for step in passes)
    splitters = [splits.small_hypergeometric if fits else splits.hypergeometric for fits in small]
    return Splitting(draws, passes, splitters, splits.HYPERGEOMETRIC_COST)

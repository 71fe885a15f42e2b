"""The counts of an urn's colours, by splitting the total of a group between its two parts.

Peeling off one colour at a time is the classic conditional method. Halving every group at once
draws as many splits, in a number of passes that grows only as the logarithm of the colours.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from variate.generators.philox import Philox
from variate.methods import splits
from variate.methods.lanes import Lanes
from variate.methods.sampler import Sampler
from variate.numerics.arrays import Array, Floats, Ints

# Nanoseconds of Python in a pass, shared by the values of a piece of 256 KiB.
_PASS_COST, _PIECE_VALUES = 20_000, 2**15


class Pass(NamedTuple):
    """Groups by their first colours, the first colours of their second parts, and the sizes."""

    starts: Ints
    middles: Ints
    first: Array
    second: Array


Schedule = Callable[[Array], list[Pass]]


def one_by_one(sizes: Array) -> list[Pass]:
    places, later = np.arange(len(sizes)), np.cumsum(sizes[::-1])[::-1]
    columns = places[:-1], places[1:], sizes[:-1], later[1:]
    return [Pass(*(column[i : i + 1] for column in columns)) for i in places[:-1]]


def by_halves(sizes: Array) -> list[Pass]:
    passes, starts = [], np.arange(len(sizes))
    while len(sizes) > 1:
        end = len(sizes) & -2
        first, second = sizes[:end:2], sizes[1::2]
        passes.append(Pass(starts[:end:2], starts[1::2], first, second))
        sizes, starts = np.append(first + second, sizes[end:]), starts[::2]
    return passes[::-1]


class Splitting(Sampler):
    """`split` takes a group's total and the two numbers that a pass holds for it."""

    dtype = np.dtype(np.int64)

    def __init__(self, total: int, passes: list[Pass], split: Lanes, cost: float) -> None:
        self._total, self._passes, self._split = total, passes, split
        split.loops()
        width = 1 + sum(len(step.starts) for step in passes)
        self.row_shape = (width,)
        self.cost = width * cost + len(passes) * _PASS_COST * min(1.0, width / _PIECE_VALUES)
        self.nbytes = 32 * width + 512 * len(passes)

    def at(self, source: Philox, rows: Ints, columns: Ints) -> Array:
        (width,) = self.row_shape
        held = np.empty((width, len(rows)), np.int64)
        held[0] = self._total
        for starts, middles, *sizes in self._passes if len(rows) else ():
            totals = held[starts]
            each = totals.ravel(), *(size.repeat(len(rows)) for size in sizes)
            places = np.tile(rows, len(starts)), (columns * width + middles[:, None]).ravel()
            drawn = self._split.bind(*each).each(source, *places).reshape(totals.shape)
            held[starts], held[middles] = drawn, totals - drawn
        return np.ascontiguousarray(held.T)


def with_replacement(trials: int, weights: Floats, schedule: Schedule) -> Splitting:
    passes = []
    for starts, middles, first, second in schedule(weights):
        both = np.where(first + second > 0, first + second, 1.0)
        passes.append(Pass(starts, middles, first / both, second / both))
    return Splitting(trials, passes, splits.binomial, splits.BINOMIAL_COST)


def without_replacement(draws: int, counts: Ints, schedule: Schedule) -> Splitting:
    return Splitting(draws, schedule(counts), splits.hypergeometric, splits.HYPERGEOMETRIC_COST)

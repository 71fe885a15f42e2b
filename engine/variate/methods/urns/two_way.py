"""A two-way table with given margins, by halving groups of its rows and of its columns.

The items of a group of rows are split between its two halves by one draw without replacement, and
that draw by hypergeometric splits between halves of the columns. Patefield (1981) takes one cell at
a time. Halving draws as many splits, in far fewer passes.
"""

import numpy as np

from variate.generators.source import Source
from variate.methods.core.sampler import Sampler
from variate.methods.urns import splits
from variate.methods.urns.conditional import Pass, by_halves
from variate.numerics.arrays import Array, Ints

# The nanoseconds of a cell, with the array work around its split.
CELL_COST = 2 * splits.HYPERGEOMETRIC_COST


class TwoWay(Sampler):
    dtype = np.dtype(np.int64)

    def __init__(self, row_sums: Ints, column_sums: Ints) -> None:
        self._column_sums, self._height = column_sums, len(row_sums)
        self._row_passes = by_halves(row_sums)
        self._column_passes = by_halves(np.ones(len(column_sums), np.int64))
        self._small = column_sums.sum() <= splits.SMALL_URN
        (splits.small_hypergeometric if self._small else splits.hypergeometric).loops()
        cells = len(row_sums) * len(column_sums)
        self.row_shape, self.cost = (cells,), CELL_COST * cells
        self.nbytes = 40 * (len(row_sums) + len(column_sums))

    def _split(self, urns: Ints, source: Source, rows: Ints, columns: Ints) -> Ints:
        """`urns` has the draws, the good and the bad, each with a last axis along the rows."""
        count = urns[0].size // len(rows)
        own = (columns * count + np.arange(count)[:, None]).ravel()
        given = urns.reshape(3, -1)
        if self._small:
            sampler = splits.small_hypergeometric.bind(*given, splits.log_factorials())
        else:
            sampler = splits.hypergeometric.bind(*given)
        return sampler.each(source, np.tile(rows, count), own).reshape(urns.shape[1:])

    def _take(self, held: Ints, step: Pass, source: Source, rows: Ints, columns: Ints) -> Ints:
        """What the first halves get of `held`, whose axes are columns, groups and rows drawn."""
        before = np.zeros((len(held) + 1, *held.shape[1:]), np.int64)
        for column, counts in enumerate(held):
            np.add(before[column], counts, out=before[column + 1])
        # Each group of columns keeps its total in its first.
        taken = np.empty_like(held)
        taken[0] = step.first[:, None]
        for number, (starts, middles, _, second) in enumerate(self._column_passes):
            middle = before[middles]
            urns = np.array(
                [taken[starts], middle - before[starts], before[middles + second] - middle]
            )
            drawn = self._split(urns, source.child(f"columns {number}"), rows, columns)
            taken[starts], taken[middles] = drawn, urns[0] - drawn
        return taken

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        table = np.empty((len(self._column_sums), self._height, len(rows)), np.int64)
        table[:, 0] = self._column_sums[:, None]
        for number, step in enumerate(self._row_passes if len(rows) else ()):
            held = table[:, step.starts]
            taken = self._take(held, step, source.child(f"rows {number}"), rows, columns)
            table[:, step.starts], table[:, step.middles] = taken, held - taken
        return np.ascontiguousarray(table.T).reshape(len(rows), *self.row_shape)

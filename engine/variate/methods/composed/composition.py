"""Composition: choose a component by its weight, and draw from that one alone."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from variate.generators.philox import Philox
from variate.methods.core.sampler import Sampler
from variate.methods.inversion.guide_table import guide_table
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import kernel

# Nanoseconds a row: choosing and scattering, and a call to one component shared by a block of rows.
_CHOICE_TIME, _CALL_TIME = 15.0, 1.0


@kernel
def _group(chosen: Ints, rows: Ints, columns: Ints, ends: Ints, grouped: Ints) -> None:
    """A counting sort: group k holds the positions and addresses from ends[k] to ends[k + 1]."""
    for k in chosen:
        ends[k + 1] += 1
    start = 0
    for k in range(1, len(ends)):
        start, ends[k] = start + ends[k], start
    for i in range(len(chosen)):
        at = ends[chosen[i] + 1]
        grouped[0, at], grouped[1, at], grouped[2, at] = i, rows[i], columns[i]
        ends[chosen[i] + 1] = at + 1


class Composition(Sampler):
    """A component's values depend on its position in the list, and not on the weights."""

    def __init__(self, parts: Sequence[Sampler], shares: Floats, dtype: np.dtype[Any]) -> None:
        self._parts, self._choice = parts, guide_table(shares)
        self.dtype, self.row_shape = dtype, parts[0].row_shape
        drawing = sum(share * part.cost for share, part in zip(shares, parts, strict=True))
        self.cost = _CHOICE_TIME + _CALL_TIME * len(parts) + float(drawing)
        self.nbytes = self._choice.nbytes + sum(part.nbytes for part in parts)

    def at(self, source: Philox, rows: Ints, columns: Ints) -> Array:
        chosen = self._choice.at(source.child("choice"), rows, columns)
        ends = np.zeros(len(self._parts) + 1, np.int64)
        grouped = np.empty((3, len(rows)), np.int64)
        _group(chosen, rows, columns, ends, grouped)
        out = np.empty((len(rows), *self.row_shape), self.dtype)
        for index in np.flatnonzero(np.diff(ends)).tolist():
            positions, own_rows, own_columns = grouped[:, ends[index] : ends[index + 1]]
            out[positions] = self._parts[index].at(source.child(str(index)), own_rows, own_columns)
        return out

"""Composition: choose a component by its weight, and draw from that one alone."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from variate.generators.philox import Philox
from variate.methods.guide_table import guide_table
from variate.methods.sampler import Sampler
from variate.numerics.arrays import Array, Floats, Ints

# Nanoseconds a row: choosing and scattering, and a call to one component shared by a block of rows.
_CHOICE_TIME, _CALL_TIME = 15.0, 1.0


class Composition(Sampler):
    """A component's values depend on its place in the list, and not on the weights."""

    def __init__(self, parts: Sequence[Sampler], shares: Floats, dtype: np.dtype[Any]) -> None:
        self._parts, self._choice = parts, guide_table(shares)
        self.dtype, self.row_shape = dtype, parts[0].row_shape
        drawing = sum(share * part.cost for share, part in zip(shares, parts, strict=True))
        self.cost = _CHOICE_TIME + _CALL_TIME * len(parts) + float(drawing)
        self.nbytes = self._choice.nbytes + sum(part.nbytes for part in parts)

    def at(self, source: Philox, rows: Ints, columns: Ints) -> Array:
        chosen = self._choice.at(source.child("choice"), rows, columns)
        # NumPy sorts integers of up to 16 bits in linear time.
        order = np.argsort(chosen.astype(np.min_scalar_type(len(self._parts))), kind="stable")
        counts = np.bincount(chosen)
        ends = np.cumsum(counts)
        out = np.empty((len(rows), *self.row_shape), self.dtype)
        for index in np.flatnonzero(counts):
            own = order[ends[index] - counts[index] : ends[index]]
            out[own] = self._parts[index].at(source.child(str(index)), rows[own], columns[own])
        return out

"""Composition: choose a component by its weight, and draw from that one alone."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from variate.generators.source import Source
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.sampler import Sampler
from variate.methods.inversion.guide_table import guide_table
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import kernel

# Nanoseconds a row: choosing and scattering, and a call to one component shared by a block of rows.
_CHOICE_TIME, _CALL_TIME = 15.0, 1.0
_PIECE_ROWS = 2**14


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


@kernel
def _list_others(chosen: Ints, usual: int, positions: Ints) -> int:
    count = 0
    for i in range(len(chosen)):
        positions[count] = i
        count += chosen[i] != usual
    return count


class Composition(Sampler):
    """A component's values depend on its position in the list, and not on the weights."""

    def __init__(self, parts: Sequence[Sampler], shares: Floats, dtype: np.dtype[Any]) -> None:
        self._parts, self._choice = parts, guide_table(shares)
        self.dtype, self.row_shape = dtype, parts[0].row_shape
        drawing = sum(share * part.cost for share, part in zip(shares, parts, strict=True))
        self.cost = _CHOICE_TIME + _CALL_TIME * len(parts) + float(drawing)
        self.nbytes = self._choice.nbytes + sum(part.nbytes for part in parts)
        # A run of rows costs far less a row than scattered rows do. So a cheap, likely component
        # is drawn in every row, and then overwritten where another was chosen.
        likeliest = int(np.argmax(shares))
        part = parts[likeliest]
        plain = isinstance(part, LaneSampler) and part.dtype == dtype and not part.row_shape
        saves = part.cost < shares[likeliest] * (part.cost + _CHOICE_TIME)
        self._usual = likeliest if plain and saves else None

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        chosen = self._choice.at(source.child("choice"), rows, columns)
        out = np.empty((len(rows), *self.row_shape), self.dtype)
        self._write(source, chosen, rows, columns, out)
        return out

    def _write(self, source: Source, chosen: Ints, rows: Ints, columns: Ints, out: Array) -> None:
        ends = np.zeros(len(self._parts) + 1, np.int64)
        grouped = np.empty((3, len(rows)), np.int64)
        _group(chosen, rows, columns, ends, grouped)
        for index in np.flatnonzero(np.diff(ends)).tolist():
            positions, own_rows, own_columns = grouped[:, ends[index] : ends[index + 1]]
            out[positions] = self._parts[index].at(source.child(str(index)), own_rows, own_columns)

    def fill(self, source: Source, start: int, out: Array) -> None:
        if (usual := self._usual) is None:
            super().fill(source, start, out)
            return
        choosing, own = source.child("choice"), source.child(str(usual))
        chosen, positions = np.empty((2, min(len(out), _PIECE_ROWS)), np.int64)
        columns = np.zeros_like(chosen)
        for first in range(0, len(out), _PIECE_ROWS):
            piece, row = out[first : first + _PIECE_ROWS], start + first
            self._choice.fill(choosing, row, chosen[: len(piece)])
            self._parts[usual].fill(own, row, piece)
            count = _list_others(chosen[: len(piece)], usual, positions)
            others = positions[:count]
            if len(self._parts) == 2:
                other = source.child(str(1 - usual))
                piece[others] = self._parts[1 - usual].at(other, others + row, columns[:count])
            else:
                values = np.empty(count, self.dtype)
                self._write(source, chosen[others], others + row, columns[:count], values)
                piece[others] = values

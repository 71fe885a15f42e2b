"""Methods that turn a fixed number of uniforms into a whole row, and never reject."""

from abc import abstractmethod

import numpy as np

from variate.generators.source import Source
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Flags, Floats, Ints

# The uniforms of a piece stay in the level-2 cache.
_PIECE_UNIFORMS = 2**15
# With more uniforms than this, too few rows fit in a piece to fill the vector lanes. Each row then
# reads consecutive uniforms from a source of its own.
LONG_ROW = 1024


class RowSampler(AttemptSampler):
    rejects = False

    @abstractmethod
    def transform(self, uniforms: Floats, out: Array) -> None:
        """Write the draws for contiguous uniforms of shape (self.uniforms, len(out))."""

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        out = np.empty((uniforms.shape[1], *self.row_shape), self.dtype)
        self.transform(np.ascontiguousarray(uniforms), out)
        return out, np.ones(len(out), np.bool_)

    def piece_rows(self) -> int:
        """Whole vectors of rows, or a long row alone."""
        return _PIECE_UNIFORMS // self.uniforms & -32 or 1

    def _pieces(self, end: int) -> list[slice]:
        step = self.piece_rows()
        return [slice(at, min(at + step, end)) for at in range(0, end, step)]

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        out = np.empty((len(rows), *self.row_shape), self.dtype)
        self._write(source, rows, columns, out)
        return out

    def _write(self, source: Source, rows: Ints, columns: Ints, out: Array) -> None:
        if self.uniforms > LONG_ROW:
            for i, (row, column) in enumerate(zip(rows.tolist(), columns.tolist(), strict=True)):
                run = source.child(f"row {row} {column}").run(0, self.uniforms)
                self.transform(run.reshape(-1, 1), out[i : i + 1])
        else:
            for piece in self._pieces(len(out)):
                self.transform(
                    source.uniforms(rows[piece], columns[piece], self.uniforms), out[piece]
                )

    def fill(self, source: Source, start: int, out: Array) -> None:
        if self.uniforms > LONG_ROW:
            self._write(source, np.arange(len(out)) + start, np.zeros(len(out), np.int64), out)
            return
        for piece in self._pieces(len(out)):
            count = piece.stop - piece.start
            self.transform(source.run(start + piece.start, count, self.uniforms), out[piece])

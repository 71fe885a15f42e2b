"""What all paths share: one uniform a step, at an address that does not depend on the length.

Step j of row r reads the source's row (r mod 2^38) 2^25 + j, so a path is one run of consecutive
uniforms. The rest of r goes into the slot (16 bits) and the attempt, since no step is ever retried.
"""

from abc import abstractmethod

import numpy as np

from variate.generators.philox import Key, Philox, write_run, write_scattered
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import floats_at

_STEP_BITS, _SLOT_BITS = 25, 16
_ROW_BITS = 63 - _STEP_BITS
# The uniforms of a piece, and what is made of them, stay in the level-2 cache.
_PIECE_UNIFORMS = 2**14
# A shorter run than this is slower than the same uniforms at scattered addresses.
_SHORTEST_RUN, _SCATTERED = 8, 512


@inline
def _write_scattered_steps(
    key: Key, rows: Ints, columns: Ints, first: int, slot: int, out: Floats
) -> None:
    """For rows that share a slot."""
    at = np.empty((3, _SCATTERED), np.int64)
    at_rows, at_columns, attempts = at[0], at[1], at[2]
    target, waiting = np.int64(out.ctypes.data), 0
    for i in range(rows.size):
        origin, attempt = _origin(rows[i]) + first, rows[i] >> (_ROW_BITS + _SLOT_BITS)
        for j in range(out.shape[1]):
            at_rows[waiting], at_columns[waiting] = origin + j, columns[i]
            attempts[waiting] = attempt
            waiting += 1
            if waiting == _SCATTERED:
                write_scattered(
                    key, at_rows, at_columns, attempts, waiting, slot, floats_at(target)
                )
                target, waiting = target + 8 * waiting, 0
    write_scattered(key, at_rows, at_columns, attempts, waiting, slot, floats_at(target))


@inline
def _origin(row: int) -> int:
    return (row & ((1 << _ROW_BITS) - 1)) << _STEP_BITS


@inline
def _slot(row: int) -> int:
    return (row >> _ROW_BITS) & ((1 << _SLOT_BITS) - 1)


@kernel
def _write_steps(key: Key, rows: Ints, columns: Ints, first: int, out: Floats) -> None:
    """The uniforms of each row, from step `first` on."""
    count, i = out.shape[1], 0
    while i < rows.size:
        slot, end = _slot(rows[i]), i + 1
        if count >= _SHORTEST_RUN and not columns[i] and rows[i] >> _ROW_BITS == slot:
            target = floats_at(np.int64(out.ctypes.data) + 8 * i * count)
            write_run(key, _origin(rows[i]) + first, count, slot, target)
        else:
            while end < rows.size and _slot(rows[end]) == slot:
                end += 1
            _write_scattered_steps(key, rows[i:end], columns[i:end], first, slot, out[i:end])
        i = end


class PathSampler(AttemptSampler):
    """A path is made from left to right, a stretch at a time."""

    rejects = False
    # How many numbers a path carries from one stretch to the next. They start at 0.
    memory = 1

    @abstractmethod
    def advance(self, uniforms: Floats, first: int, state: Floats, out: Array) -> None:
        """Carry each path on by a row of `uniforms`, having used `first` of them before.

        `out` has the whole paths, and `state` is read and updated. All are contiguous.
        """

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        count = uniforms.shape[1]
        out = np.empty((count, *self.row_shape), self.dtype)
        self.advance(np.array(uniforms.T, order="C"), 0, np.zeros((count, self.memory)), out)
        return out, np.ones(count, np.bool_)

    def at(self, source: Philox, rows: Ints, columns: Ints) -> Array:
        out = np.empty((len(rows), *self.row_shape), self.dtype)
        rows, columns = (np.ascontiguousarray(each, np.int64) for each in (rows, columns))
        self._write(source, rows, columns, out)
        return out

    def fill(self, source: Philox, start: int, out: Array) -> None:
        step = 2**16
        for first in range(0, len(out), step):
            piece = out[first : first + step]
            rows = np.arange(len(piece)) + (start + first)
            self._write(source, rows, np.zeros(len(piece), np.int64), piece)

    def _write(self, source: Philox, rows: Ints, columns: Ints, out: Array) -> None:
        length = min(self.uniforms, _PIECE_UNIFORMS)
        height = _PIECE_UNIFORMS // max(length, self.memory)
        scratch = np.empty(min(height, len(out)) * length)
        for top in range(0, len(out), height):
            piece = slice(top, top + height)
            paths = out[piece]
            state = np.zeros((len(paths), self.memory))
            for first in range(0, self.uniforms, length):
                count = min(length, self.uniforms - first)
                uniforms = scratch[: len(paths) * count].reshape(-1, count)
                _write_steps(source.key, rows[piece], columns[piece], first, uniforms)
                self.advance(uniforms, first, state, paths)

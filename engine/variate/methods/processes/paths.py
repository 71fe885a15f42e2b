"""What all paths share: one uniform a step, at an address that does not depend on the length.

Step j of row r reads the source's row (r mod 2^38) 2^25 + j, so a path is one run of consecutive
uniforms. The next 16 bits of r are the slot, and its last 9 the low bits of the attempt. The high
bits of the attempt count any further uniforms that a step needs.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

import numpy as np

from variate.generators.source import Key, Source, uniform_at, write_run, write_scattered
from variate.methods.core.sampler import AttemptSampler, Sampler
from variate.methods.inversion.normal_table import to_normals
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import floats_at, start_of, words_at

_STEP_BITS, _SLOT_BITS = 25, 16
_ROW_BITS = 63 - _STEP_BITS
_LAST_BITS = _STEP_BITS - _SLOT_BITS
# The most uniforms that one step has.
MOST_UNIFORMS = 2 ** (16 - _LAST_BITS)
# The inputs of a piece stay in the level-2 cache.
_PIECE_INPUTS = 2**15
# A shorter run than this is slower than the same uniforms at scattered addresses.
_SHORTEST_RUN, _SCATTERED = 8, 512


@inline
def _write_scattered_steps(
    key: Key, rows: Ints, columns: Ints, first: int, slot: int, out: Floats
) -> None:
    """For rows that share a slot."""
    at = np.empty((3, _SCATTERED), np.int64)
    at_rows, at_columns = words_at(start_of(at[0])), words_at(start_of(at[1]))
    attempts = words_at(start_of(at[2]))
    target, waiting = start_of(out), 0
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


@inline
def step_uniform(key: Key, row: int, column: int, step: int, number: int) -> float:
    """One of a step's uniforms, of which `write_steps` gives number 0."""
    attempt = row >> (_ROW_BITS + _SLOT_BITS) | number << _LAST_BITS
    return uniform_at(key, _origin(row) + step, column, attempt, _slot(row))


@kernel
def write_steps(key: Key, rows: Ints, columns: Ints, first: int, out: Floats) -> None:
    """The uniforms of each row, from step `first` on."""
    count, i = out.shape[1], 0
    while i < rows.size:
        slot, end = _slot(rows[i]), i + 1
        if count >= _SHORTEST_RUN and not columns[i] and rows[i] >> _ROW_BITS == slot:
            target = floats_at(start_of(out) + 8 * i * count)
            write_run(key, _origin(rows[i]) + first, count, slot, target)
        else:
            while end < rows.size and _slot(rows[end]) == slot:
                end += 1
            _write_scattered_steps(key, rows[i:end], columns[i:end], first, slot, out[i:end])
        i = end


class Steps(ABC):
    """How a path is made from one input a step: from left to right, a stretch at a time."""

    dtype: np.dtype[Any] = np.dtype(np.float64)
    # Whether the inputs are standard normals, or else uniforms.
    normal = False
    # How many numbers a path carries from one stretch to the next. They start at 0.
    memory = 1
    # The values of a path, the inputs that they take, and roughly the nanoseconds for each input.
    length: int
    inputs: int
    cost: float
    nbytes = 0

    @abstractmethod
    def advance(self, inputs: Floats, first: int, state: Floats, out: Array) -> None:
        """Carry each path on by a row of `inputs`, having used `first` of them before.

        `out` has the whole paths, `state` is kept up to date, and `inputs` may be overwritten. All
        are contiguous.
        """


class PathSampler(Sampler):
    def __init__(self, steps: Steps) -> None:
        self._steps, self.dtype, self.row_shape = steps, steps.dtype, (steps.length,)
        self.cost, self.nbytes = 10.0 + steps.inputs * steps.cost, steps.nbytes

    @abstractmethod
    def write_inputs(self, key: Key, rows: Ints, columns: Ints, first: int, out: Floats) -> None:
        """The inputs of each row, from step `first` on."""

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        out = np.empty((len(rows), *self.row_shape), self.dtype)
        rows, columns = (np.ascontiguousarray(each, np.int64) for each in (rows, columns))
        self._write(source, rows, columns, out)
        return out

    def fill(self, source: Source, start: int, out: Array) -> None:
        for first in range(0, len(out), _PIECE_INPUTS):
            piece = out[first : first + _PIECE_INPUTS]
            rows = np.arange(len(piece)) + (start + first)
            self._write(source, rows, np.zeros(len(piece), np.int64), piece)

    def _write(self, source: Source, rows: Ints, columns: Ints, out: Array) -> None:
        steps = self._steps
        length = min(steps.inputs, _PIECE_INPUTS)
        height = _PIECE_INPUTS // max(length, steps.memory)
        scratch = np.empty(min(height, len(out)) * length)
        for top in range(0, len(out), height):
            piece = slice(top, top + height)
            paths = out[piece]
            state = np.zeros((len(paths), steps.memory))
            for first in range(0, steps.inputs, length):
                count = min(length, steps.inputs - first)
                inputs = scratch[: len(paths) * count].reshape(-1, count)
                self.write_inputs(source.key, rows[piece], columns[piece], first, inputs)
                steps.advance(inputs, first, state, paths)


class InvertedPaths(PathSampler, AttemptSampler):
    """Each input comes from one uniform, which a design may supply."""

    rejects = False

    def __init__(self, steps: Steps) -> None:
        super().__init__(steps)
        self.uniforms = steps.inputs

    def write_inputs(self, key: Key, rows: Ints, columns: Ints, first: int, out: Floats) -> None:
        write_steps(key, rows, columns, first, out)
        if self._steps.normal:
            to_normals(out)

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        inputs = np.array(uniforms.T, order="C")
        if self._steps.normal:
            to_normals(inputs)
        out = np.empty((len(inputs), *self.row_shape), self.dtype)
        self._steps.advance(inputs, 0, np.zeros((len(inputs), self._steps.memory)), out)
        return out, np.ones(len(inputs), np.bool_)


class WholeRows(Steps):
    """For rows that are no paths: `finish` gets each with its normals first, and works in place."""

    normal = True

    def __init__(
        self, length: int, inputs: int, finish: Callable[[Floats], None], cost: float
    ) -> None:
        self.length, self.inputs, self._finish = length, inputs, finish
        self.cost = 4.0 + cost / inputs

    def advance(self, inputs: Floats, first: int, state: Floats, out: Array) -> None:
        end = first + inputs.shape[1]
        out[:, first:end] = inputs
        if end == self.inputs:
            self._finish(out)

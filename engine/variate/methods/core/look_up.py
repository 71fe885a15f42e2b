"""Turns a sampler of indices into one of the values at those indices."""

import math

import numpy as np

from variate.generators.source import Source
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sampler import AttemptSampler
from variate.methods.core.sweep import Table, Uniform
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.jit.intrinsics import bits_of, small_int

# The indices of a piece stay in the CPU's cache until they are used.
_PIECE = 2**14


@lanes
def _any_word(u: Uniform, size: float, words: Table) -> int:
    return bits_of(words[small_int(u * size)])


def any_of(numbers: Array) -> LaneSampler:
    """Each entry of an array of floats or integers, equally often, in the order of the array."""
    sampler = _any_word.bind(len(numbers), numbers, cost=2 if len(numbers) < 2**16 else 6)
    sampler.dtype = numbers.dtype
    return sampler


class LookUp(AttemptSampler):
    """`values` may be numbers, text or records. The sampler of indices never rejects."""

    rejects = False

    def __init__(self, indices: AttemptSampler, values: Array) -> None:
        self._indices, self._values = indices, values
        self.dtype, self.uniforms = values.dtype, indices.uniforms
        self.row_shape, self._width = indices.row_shape, math.prod(indices.row_shape)
        self.cost = indices.cost + self._width * values.itemsize * (
            1 if values.dtype.hasobject else 1 / 8
        )
        columns = [values[name] for name in values.dtype.names or ()] or [values]
        text = sum(64 + 4 * len(x) for column in columns if column.dtype.hasobject for x in column)
        self.nbytes = indices.nbytes + values.nbytes + text

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        indices, accepted = self._indices.attempt(uniforms)
        return self._values[indices], accepted

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        return self._values.take(self._indices.at(source, rows, columns))

    def fill(self, source: Source, start: int, out: Array) -> None:
        step = max(1, _PIECE // self._width)
        indices = np.empty((min(len(out), step), *self.row_shape), np.int64)
        for first in range(0, len(out), step):
            piece = out[first : first + step]
            self._indices.fill(source, start + first, indices[: len(piece)])
            # Any mode but the default writes straight into `out`.
            self._values.take(indices[: len(piece)], out=piece, mode="clip")

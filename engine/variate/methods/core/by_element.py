"""The base of a method that takes list parameters, never rejects, and is not one lane function."""

import numpy as np

from variate.generators.source import Source
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Ints

# So many uniforms at a time stay in the CPU's cache.
_PIECE = 2**15


class ByElement(AttemptSampler):
    """With k parameter sets, attempt i uses set i mod k, and addresses are a `LaneSampler`'s."""

    rejects = False

    def __init__(self, width: int | None) -> None:
        self.width, self.by_element = width or 1, bool(width)
        self.row_shape = (width,) if width else ()

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        out = np.empty((len(rows), self.width), self.dtype)
        step = max(8, _PIECE // self.uniforms) // self.width or 1
        for first in range(0, len(rows), step):
            piece = slice(first, first + step)
            elements = (columns[piece, None] * self.width + np.arange(self.width)).ravel()
            uniforms = source.uniforms(np.repeat(rows[piece], self.width), elements, self.uniforms)
            out[piece] = self.attempt(uniforms)[0].reshape(-1, self.width)
        return out.reshape(len(rows), *self.row_shape)

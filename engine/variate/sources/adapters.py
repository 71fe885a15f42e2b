"""Any sampler as one whose attempts give whole rows, for uniforms that come from elsewhere."""

import numpy as np

from variate.generators.philox import Philox
from variate.methods.core import drivers
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.sampler import AttemptSampler, Sampler
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.jit.compiler import kernel

# From this many rows, a pass down each column beats giving every lane its own parameters.
_TALL = 32


class _Adapter(AttemptSampler):
    rejects = False

    def __init__(self, inner: Sampler, uniforms: int) -> None:
        self.dtype, self.row_shape, self.uniforms = inner.dtype, inner.row_shape, uniforms
        self.cost, self.exact = inner.cost, inner.exact


class _ByRows(_Adapter):
    """Element j of a row takes the j-th group of the row's uniforms."""

    def __init__(self, inner: AttemptSampler) -> None:
        super().__init__(inner, inner.uniforms * inner.row_shape[0])
        self._inner = inner

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        inner, rows = self._inner, uniforms.shape[1]
        if rows >= _TALL and isinstance(inner, LaneSampler):
            values = np.empty((rows, *self.row_shape), self.dtype)
            groups = np.ascontiguousarray(uniforms).reshape(-1, inner.uniforms, rows)
            _down_columns(inner.loops, inner.words, groups, values.view(np.int64))
        else:
            values = inner.attempt(uniforms.T.reshape(-1, inner.uniforms).T)[0]
        return values.reshape(-1, *self.row_shape), np.ones(rows, np.bool_)


@kernel
def _down_columns(loops: drivers.Loops, parameters: Ints, uniforms: Floats, out: Ints) -> None:
    column, accepted = np.empty(len(out), np.int64), np.empty(len(out), np.bool_)
    for j in range(out.shape[1]):
        drivers.apply(loops, parameters[:, j : j + 1].copy(), uniforms[j], column, accepted)
        for i in range(column.size):
            out[i, j] = column[i]


def by_rows(sampler: AttemptSampler) -> AttemptSampler:
    """For a sampler that never rejects."""
    return _ByRows(sampler) if sampler.by_element else sampler


class Addressed(_Adapter):
    """A method that needs no fixed number of uniforms. Two choose which of 2^62 rows it draws.

    The rows are those of Philox under a fixed key. Every generator has 31 bits a uniform.
    """

    SOURCE = Philox(b"addressed")

    def __init__(self, inner: Sampler) -> None:
        super().__init__(inner, 2)
        self._inner = inner

    @staticmethod
    def rows(uniforms: Floats) -> Ints:
        high, low = (uniforms * 2.0**31).astype(np.int64)
        return np.asarray(high << 31 | low)

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        rows = self.rows(uniforms)
        return self._inner.at(self.SOURCE, rows, np.zeros_like(rows)), np.ones(len(rows), np.bool_)

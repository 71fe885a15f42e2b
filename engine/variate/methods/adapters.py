"""Any sampler as one whose attempts give whole rows, for uniforms that come from elsewhere."""

import numpy as np

from variate.generators.philox import Philox
from variate.methods.sampler import AttemptSampler, Sampler
from variate.numerics.arrays import Array, Flags, Floats


class _Adapter(AttemptSampler):
    rejects = False

    def __init__(self, inner: Sampler, uniforms: int) -> None:
        self.dtype, self.row_shape, self.uniforms = inner.dtype, inner.row_shape, uniforms
        self.cost, self.exact = inner.cost, inner.exact


class _WholeRows(_Adapter):
    """Element j of a row takes the j-th group of the row's uniforms."""

    def __init__(self, inner: AttemptSampler) -> None:
        super().__init__(inner, inner.uniforms * inner.row_shape[0])
        self._inner = inner

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        values, _ = self._inner.attempt(uniforms.T.reshape(-1, self._inner.uniforms).T)
        return values.reshape(-1, *self.row_shape), np.ones(uniforms.shape[1], np.bool_)


def whole_rows(sampler: AttemptSampler) -> AttemptSampler:
    """For a sampler that never rejects."""
    return _WholeRows(sampler) if sampler.by_element else sampler


class Addressed(_Adapter):
    """A method that needs no fixed number of uniforms. Two choose which of 2^62 rows it draws.

    The rows are those of Philox under a fixed key. Every generator has 31 bits a uniform.
    """

    _SOURCE = Philox(b"addressed")

    def __init__(self, inner: Sampler) -> None:
        super().__init__(inner, 2)
        self._inner = inner

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        high, low = (uniforms * 2.0**31).astype(np.int64)
        values = self._inner.at(self._SOURCE, high << 31 | low, np.zeros(len(low), np.int64))
        return values, np.ones(len(low), np.bool_)

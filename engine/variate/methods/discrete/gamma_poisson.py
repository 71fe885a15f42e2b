"""A negative binomial count as a Poisson count with a gamma mean."""

import numpy as np

from variate.generators.source import Source
from variate.methods.core.marsaglia_tsang import gamma_sampler
from variate.methods.core.sampler import Sampler
from variate.methods.discrete.poisson_hybrid import compile_each, poisson_each
from variate.numerics.arrays import Array, Broadcast, Ints
from variate.validation.number import INT64_MAX

_LARGEST_MEAN = 2.0**63 - 1024


class GammaPoisson(Sampler):
    """`first` plus a Poisson count whose mean is gamma with this shape and scale."""

    dtype = np.dtype(np.int64)
    # With larger ones the allocator returns its many temporaries to the kernel after each piece.
    piece_bytes = 2**16

    def __init__(self, shape: Broadcast, scale: Broadcast, first: Broadcast) -> None:
        self._means = gamma_sampler(shape, scale * np.maximum(shape, 1.0))
        self._first, self.row_shape = first, self._means.row_shape
        self.cost, self.nbytes = 40.0 * np.size(shape), self._means.nbytes
        compile_each()

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        counts = self.each(source, *self._means.spread(rows, columns))
        return counts.reshape(len(rows), *self.row_shape)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        """One count an address, the i-th under parameter set i mod k."""
        means = np.minimum(self._means.each(source.child("mean"), rows, columns), _LARGEST_MEAN)
        if not means.size:
            return means.astype(np.int64)
        counts = poisson_each(source, means, rows, columns).reshape(-1, *self.row_shape)
        failures: Array = np.minimum(counts, INT64_MAX - self._first)
        failures += self._first
        return failures.ravel()

"""Sums of independent draws, added in a fixed order."""

from collections.abc import Callable, Sequence

import numpy as np

from variate.generators.source import Source
from variate.methods.core.sampler import Sampler
from variate.numerics.arrays import Array, Floats, Ints, Numbers
from variate.numerics.elementary import LARGEST, clamp
from variate.numerics.jit.compiler import kernel
from variate.numerics.jit.intrinsics import wrapping_add
from variate.runtime.budget import checkpoint
from variate.validation.number import INT64_MAX

# Terms are drawn this many values at a time, however many a row has.
_BATCH = 2**13
# Nanoseconds to address and add one term.
TERM_TIME = 6.0


@kernel
def _add_reals(totals: Floats, owners: Ints, terms: Floats) -> None:
    """A sum may keep up to 1e-9 of its mass past the range of its type. That mass stops there."""
    for j in range(terms.shape[1]):
        for i in range(len(owners)):
            totals[owners[i], j] = clamp(totals[owners[i], j] + terms[i, j], -LARGEST, LARGEST)


@kernel
def _add_integers(totals: Ints, owners: Ints, terms: Ints) -> None:
    for j in range(terms.shape[1]):
        for i in range(len(owners)):
            before, term = totals[owners[i], j], terms[i, j]
            after = wrapping_add(before, term)
            wrapped = (before ^ after) & (term ^ after) < 0
            totals[owners[i], j] = (INT64_MAX if term > 0 else -INT64_MAX) if wrapped else after


@kernel
def _list_terms(
    rows: Ints, bases: Ints, counts: Ints, owner: int, done: int, batch: Ints
) -> tuple[int, int]:
    """Fill `batch` with the owners, rows and columns of the next terms, and say where it ended."""
    for i in range(batch.shape[1]):
        while done == counts[owner]:
            owner, done = owner + 1, 0
        batch[0, i], batch[1, i], batch[2, i] = owner, rows[owner], bases[owner] + done
        done += 1
    return owner, done


def _add(totals: Array, owners: Ints, terms: Array) -> None:
    """Add terms[i] to totals[owners[i]], in order. One number is added to each of a row."""
    add: Callable[..., None] = _add_integers if totals.dtype.kind == "i" else _add_reals
    if len(owners):
        totals = totals.reshape(len(totals), -1)
        terms = terms.reshape(len(owners), -1)
        if terms.shape[1] != totals.shape[1]:
            terms = np.repeat(terms, totals.shape[1], axis=1)
        add(totals, owners, np.ascontiguousarray(terms, totals.dtype))


class Terms(Sampler):
    """One draw from each of several samplers."""

    def __init__(self, parts: Sequence[Sampler]) -> None:
        self._parts = parts
        self.dtype = np.result_type(*{part.dtype for part in parts})
        self.row_shape = max(part.row_shape for part in parts)
        self.cost = sum(part.cost + TERM_TIME * int(np.prod(self.row_shape)) for part in parts)
        self.nbytes = sum(part.nbytes for part in parts)

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        totals, owners = np.zeros((len(rows), *self.row_shape), self.dtype), np.arange(len(rows))
        for index, part in enumerate(self._parts):
            _add(totals, owners, part.at(source.child(str(index)), rows, columns))
        return totals


class Repeats(Sampler):
    """As many draws from `term` as `count` says. Term j of column c lies in column c stride + j."""

    def __init__(
        self,
        term: Sampler,
        count: Sampler,
        mean_count: float,
        stride: int,
        ends: tuple[Numbers, Numbers],
    ) -> None:
        self._term, self._count, self._stride, self._ends = term, count, stride, ends
        self.dtype, self.row_shape = term.dtype, term.row_shape
        self._width = int(np.prod(self.row_shape))
        self.cost = count.cost + TERM_TIME + mean_count * (term.cost + TERM_TIME * self._width)
        self.nbytes = term.nbytes + count.nbytes

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        counts = self._count.at(source.child("count"), rows, columns)
        totals, terms = np.zeros((len(rows), *self.row_shape), self.dtype), source.child("of")
        bases, owner, done = columns * self._stride, 0, 0
        total, step = int(counts.sum()), max(1, _BATCH // self._width)
        for first in range(0, total, step):
            checkpoint()
            batch = np.empty((3, min(step, total - first)), np.int64)
            owner, done = _list_terms(rows, bases, counts, owner, done, batch)
            _add(totals, batch[0], self._term.at(terms, batch[1], batch[2]))
        # Rounding may carry a sum of equal terms past their product.
        return totals if self.dtype.kind == "i" else np.clip(totals, *self._ends)

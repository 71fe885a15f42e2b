"""What a distribution hands over once it is prepared: an object whose draws cannot fail."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

import numpy as np

from variate.generators.source import ATTEMPTS, Source
from variate.numerics.arrays import Array, Flags, Floats, Ints


class Sampler(ABC):
    """Draws values as a pure function of a source and an address.

    An address is a row, which is the index of the draw, and a column, which is 0 unless the caller
    needs several independent draws in one row.
    """

    dtype: np.dtype[Any] = np.dtype(np.float64)
    # The shape of one draw: () for a number, (k,) for a row of k.
    row_shape: tuple[int, ...] = ()
    # Roughly the nanoseconds that one row takes, for refusing work before it starts.
    cost: float = 10.0
    # A call for fewer rows than this is mostly overhead, which `cost` leaves out.
    least_rows: int = 1
    # `fill` works in pieces of this size, which keep the temporaries of `at` in the CPU's cache.
    piece_bytes: int = 2**18
    # The size of its tables, for the cache.
    nbytes: int = 0
    # False where a part of it is drawn by an approximate method.
    exact: bool = True

    @abstractmethod
    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        """The draws at these addresses, with shape (len(rows), *row_shape)."""

    def fill(self, source: Source, start: int, out: Array) -> None:
        """Write rows start, start + 1, ... of column 0 into a contiguous `out`."""
        step = max(1, self.piece_bytes * len(out) // max(1, out.nbytes))
        for first in range(0, len(out), step):
            piece = out[first : first + step]
            rows = np.arange(len(piece)) + (start + first)
            piece[...] = self.at(source, rows, np.zeros_like(rows))


class AttemptSampler(Sampler):
    """A pure function from a fixed number of uniforms to (value, accepted).

    A `Source` retries a rejected draw at its own address. A sequential generator keeps the accepted
    attempts in order, and a design or a copula supplies uniforms of its own.
    """

    uniforms: int = 1
    # False promises that every attempt is accepted, which lets a sequential generator jump.
    rejects: bool = True
    # Whether attempt i gives element i mod k of a row of k, as with list parameters. Otherwise an
    # attempt gives a whole row.
    by_element: bool = False
    # A distinct name for each uniform. A design keys its randomness by it, or else by position.
    labels: tuple[str, ...] | None = None
    # From the uniforms of an accepted attempt to those of a second draw that is accepted with it.
    # A sequential generator delivers both.
    twin: Callable[[Floats], Floats] | None = None

    @abstractmethod
    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        """Values and verdicts for uniforms in (0, 1) of shape (self.uniforms, n)."""

    def quantile(self, u: Floats) -> Array:
        """The values for uniforms of shape (n,), under a method such as `inversion`."""
        return self.attempt(u.reshape(1, -1))[0]

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        out, accepted = self.attempt(source.uniforms(rows, columns, self.uniforms))
        waiting = np.flatnonzero(~accepted)
        for attempt in range(1, ATTEMPTS):
            if not waiting.size:
                return out
            uniforms = source.uniforms(rows[waiting], columns[waiting], self.uniforms, attempt)
            out[waiting], accepted = self.attempt(uniforms)
            waiting = waiting[~accepted]
        raise RuntimeError("a draw was rejected at every attempt")

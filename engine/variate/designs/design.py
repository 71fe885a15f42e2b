"""What every design declares, and the randomness that it is given."""

import copy
from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import ClassVar, Self

import numpy as np

from variate.generators.source import Source, write_run, write_scattered
from variate.generators.state import LEAST_UNIFORM
from variate.numerics.arrays import Floats, Ints
from variate.numerics.elementary import clamp
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import floats_at, start_of, words_at


class Dimensions:
    """Independent uniforms for each dimension, keyed by its label or else by its index."""

    def __init__(self, source: Source, count: int, labels: tuple[str, ...] | None) -> None:
        self.count = count
        if labels:
            self._keys = np.array([(source.child(own) if own else source).key for own in labels])
        else:
            # Dimension j is the source's column j.
            self._keys = np.tile(source.key, (count, 1))
            self._keys[:, 2] ^= np.arange(count)

    def part(self, chosen: slice) -> "Dimensions":
        part = copy.copy(self)
        part._keys = self._keys[chosen]
        part.count = len(part._keys)
        return part

    def uniforms(self, start: int, rows: int, slot: int = 0) -> Floats:
        """Those of rows start, start + 1, ..., with shape (dimensions, rows)."""
        out = np.empty((self.count, rows))
        _write_runs(self._keys, start, slot, out)
        return out

    def uniforms_at(self, rows: Ints) -> Floats:
        out = np.empty((self.count, len(rows)))
        _write_scattered(self._keys, rows, np.zeros_like(rows), out)
        return out

    def scrambles(self, count: int) -> Floats:
        """Uniforms for set-up, independent of those of the rows."""
        return self.uniforms(0, count, slot=1)


@kernel
def _write_runs(keys: Ints, start: int, slot: int, out: Floats) -> None:
    for j in range(out.shape[0]):
        key = keys[j, 0], keys[j, 1], keys[j, 2], keys[j, 3], keys[j, 4]
        write_run(key, start, out.shape[1], slot, floats_at(start_of(out[j])))


@kernel
def _write_scattered(keys: Ints, rows: Ints, zeros: Ints, out: Floats) -> None:
    at, first = words_at(start_of(rows)), words_at(start_of(zeros))
    for j in range(out.shape[0]):
        key = keys[j, 0], keys[j, 1], keys[j, 2], keys[j, 3], keys[j, 4]
        write_scattered(key, at, first, first, len(rows), 0, floats_at(start_of(out[j])))


@inline
def inside(u: float) -> float:
    """A point that rounding may have taken to an end of (0, 1), brought back."""
    return clamp(u, LEAST_UNIFORM, 1.0 - LEAST_UNIFORM)


class Design(ABC):
    """A sequence of points of the unit cube, each uniform on it, with a free choice of index."""

    name: ClassVar[str]
    most_dimensions: ClassVar[int | None] = None
    # Whether the points depend on the size of the whole design.
    uses_total: ClassVar[bool] = False
    # Roughly the nanoseconds that one coordinate takes.
    cost: ClassVar[float] = 3.0
    # The attributes that have an entry for each dimension.
    by_dimension: ClassVar[tuple[str, ...]] = ()

    def __init__(self, dimensions: Dimensions, total: int) -> None:
        self.dimensions = dimensions

    @classmethod
    def warnings(cls, dimensions: int, rows: int) -> Iterable[str]:
        """Why its first `rows` points may serve poorly."""
        return ()

    def part(self, chosen: slice) -> Self:
        """The same design, with these of its dimensions alone."""
        part = copy.copy(self)
        part.dimensions = self.dimensions.part(chosen)
        for name in self.by_dimension:
            setattr(part, name, getattr(self, name)[chosen])
        return part

    def points_among(self, start: int, rows: int, chosen: Ints | None) -> Floats:
        """Those of `points(start, rows)` at the chosen positions, or else all."""
        return self.points(start, rows) if chosen is None else self.points_at(start, rows, chosen)

    def points_at(self, start: int, rows: int, chosen: Ints) -> Floats:
        """Override it if some points take less work than all."""
        return self.points(start, rows).take(chosen, axis=1)

    @abstractmethod
    def points(self, start: int, rows: int) -> Floats:
        """Points start, start + 1, ..., with shape (dimensions, rows)."""

"""Rows whose columns have names and types of their own: NumPy records."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from variate.generators.source import Source
from variate.methods.core.lanes import lanes
from variate.methods.core.sampler import AttemptSampler, Sampler
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.jit.compiler import kernel

# A block of records stays in the level-2 cache, unless it would be too short to repay the calls.
_BLOCK_VALUES, _LEAST_BLOCK = 2**16, 2**11
_RAREST = 2.0**-53


class Group(NamedTuple):
    """The columns that one sampler gives. `label` names its source of uniforms."""

    label: str
    names: Sequence[str]
    sampler: Any


class Coupling(NamedTuple):
    """Turns independent uniforms, one a column and then `latent` more, into dependent ones."""

    apply: Callable[[Floats], Floats]
    latent: int = 0
    # Nanoseconds a row, and the size of any tables.
    cost: float = 0.0
    nbytes: int = 0


def split(values: Array) -> list[Array]:
    """The columns of numbers, rows or records."""
    if values.dtype.names:
        return [values[name] for name in values.dtype.names]
    return list(values.T) if values.ndim > 1 else [values]


def record_type(groups: Iterable[tuple[Sequence[str], np.dtype[Any]]]) -> np.dtype[Any]:
    """A field for each name. A group's type is that of all its columns, or is itself a record."""
    return np.dtype(
        [
            (name, dtype[index] if dtype.names else dtype)
            for names, dtype in groups
            for index, name in enumerate(names)
        ]
    )


def write_columns(out: Array, names: Sequence[str], values: Array) -> None:
    for name, column in zip(names, split(values), strict=True):
        out[name] = column


@kernel
def _interleave(planes: Ints, words: Ints) -> None:
    """Writing records in order is quicker than writing them a column at a time."""
    width = len(planes)
    for row in range(len(words) // width):
        for column in range(width):
            words[row * width + column] = planes[column, row]


class _Records(Sampler):
    def __init__(self, groups: Sequence[Group]) -> None:
        self.groups = groups
        self.dtype = record_type((group.names, group.sampler.dtype) for group in groups)
        self.cost = sum(group.sampler.cost + 2 * len(group.names) for group in groups)
        self.nbytes = sum(group.sampler.nbytes for group in groups)

    @property
    def block_rows(self) -> int:
        return max(_LEAST_BLOCK, _BLOCK_VALUES // len(self.dtype.names or ()))

    def blocks(self, start: int, out: Array) -> Iterator[tuple[int, Array]]:
        step = self.block_rows
        return ((start + first, out[first : first + step]) for first in range(0, len(out), step))


class SideBySide(_Records):
    """Each group is drawn from a source of its own, which depends on its label alone."""

    @property
    def _one_word_each(self) -> bool:
        samplers = (group.sampler for group in self.groups)
        return all(not own.row_shape and own.dtype.kind in "if" for own in samplers)

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        out = np.empty(len(rows), self.dtype)
        for label, names, sampler in self.groups:
            write_columns(out, names, sampler.at(source.child(label), rows, columns))
        return out

    def fill(self, source: Source, start: int, out: Array) -> None:
        sources = [source.child(group.label) for group in self.groups]
        if self._one_word_each:
            planes = np.empty((len(sources), min(len(out), self.block_rows)), np.int64)
            for first, block in self.blocks(start, out):
                for (_, _, sampler), own, plane in zip(self.groups, sources, planes, strict=True):
                    sampler.fill(own, first, plane[: len(block)].view(sampler.dtype))
                _interleave(planes, block.view(np.int64))
            return
        for first, block in self.blocks(start, out):
            for (_, names, sampler), own in zip(self.groups, sources, strict=True):
                values = np.empty((len(block), *sampler.row_shape), sampler.dtype)
                sampler.fill(own, first, values)
                write_columns(block, names, values)


@lanes
def _unchanged(u: Uniform) -> float:
    return u


def _uniforms_a_row(group: Group) -> int:
    return len(group.names) if group.sampler.by_element else int(group.sampler.uniforms)


class Inverted(_Records, AttemptSampler):
    """Each group is the inverse of its share of the uniforms, which a copula may first couple."""

    rejects = False
    labels: tuple[str, ...]

    def __init__(self, groups: Sequence[Group], coupling: Coupling | None = None) -> None:
        super().__init__(groups)
        self._coupling = coupling
        latent, cost, nbytes = coupling[1:] if coupling else (0, 0.0, 0)
        self._ends = np.cumsum([_uniforms_a_row(group) for group in groups]).tolist()
        # No name holds a NUL, so no label of ours can be a column's.
        own = [
            f"{group.label}\0{slot}" if slot else group.label
            for group in groups
            for slot in range(_uniforms_a_row(group))
        ]
        self.labels = (*own, *(f"\0{slot}" for slot in range(latent)))
        self.uniforms = len(self.labels)
        self.cost += cost + 2 * self.uniforms
        self.nbytes += nbytes
        self._uniform = _unchanged.bind()

    def _invert(self, uniforms: Floats, out: Array) -> None:
        if self._coupling:
            # A coupled uniform may have been rounded to an end, where a quantile is infinite.
            with np.errstate(all="ignore"):
                uniforms = np.clip(self._coupling.apply(uniforms), _RAREST, 1 - _RAREST)
        for (_, names, sampler), first, end in zip(
            self.groups, [0, *self._ends], self._ends, strict=False
        ):
            own = uniforms[first:end]
            if sampler.by_element:
                values = sampler.quantile(own.T.ravel()).reshape(len(out), len(names))
            else:
                values = sampler.attempt(own)[0]
            write_columns(out, names, values)

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        out = np.empty(uniforms.shape[1], self.dtype)
        self._invert(uniforms, out)
        return out, np.ones(len(out), np.bool_)

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        planes = [self._uniform.at(source.child(label), rows, columns) for label in self.labels]
        return self.attempt(np.array(planes))[0]

    def fill(self, source: Source, start: int, out: Array) -> None:
        sources = [source.child(label) for label in self.labels]
        for first, block in self.blocks(start, out):
            uniforms = np.empty((self.uniforms, len(block)))
            for own, plane in zip(sources, uniforms, strict=True):
                self._uniform.fill(own, first, plane)
            self._invert(uniforms, block)

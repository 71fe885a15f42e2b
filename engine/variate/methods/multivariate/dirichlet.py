"""Dirichlet draws: independent gamma variates, each divided by their sum.

A variate of a shape below 1 is one of shape + 1 times u^(1 / shape). For tiny shapes all such
powers underflow, so each is divided by the largest in its row while it is still a logarithm.
"""

from typing import NamedTuple

import numpy as np

from variate.generators.source import ATTEMPTS, Key, Source, rekeyed, uniform_at, write_run
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.marsaglia_tsang import Hat, attempt_gamma, gamma_sampler, quick_gamma
from variate.methods.core.sampler import Sampler
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.elementary import exp, log_ordinary
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import bits_of, floats_at, start_of

# Up to this many columns the vector lanes run down each column, and past it along each row.
MOST_BY_COLUMN = 48
_PIECE_ROWS = 4096


class Shapes(NamedTuple):
    """A column is `means` times a gamma variate of mean 1, times u^(powers / unit)."""

    lifted: Floats
    means: Floats
    powers: Floats
    unit: float

    @classmethod
    def of(cls, shapes: Floats) -> "Shapes":
        small, unit = shapes < 1, min(shapes.max(), 1.0)
        lifted = shapes + small
        powers = np.where(small, np.minimum(unit / shapes, 1e300), 0.0)
        return cls(lifted, lifted / lifted.max(), powers, unit)


@lanes
def _log_power(u: Uniform, power: float) -> float:
    return power * log_ordinary(u)


@kernel
def _share_columns(parts: Floats, logs: Floats, unit: float, out: Floats) -> None:
    """`logs` is empty where no shape is below 1."""
    count = len(out)
    total, top = np.zeros(count), np.full(count, -np.inf)
    for j in range(len(logs)):
        for i in range(count):
            top[i] = max(top[i], logs[j, i])
    for j in range(len(logs)):
        part, own = parts[j], logs[j]
        for i in range(count):
            part[i] *= exp((own[i] - top[i]) / unit)
    for j in range(len(parts)):
        for i in range(count):
            total[i] += parts[j, i]
    for i in range(count):
        for j in range(len(parts)):
            out[i, j] = parts[j, i] / total[i]


class ByColumn(Sampler):
    """Each column has a source of its own."""

    def __init__(self, shapes: Shapes) -> None:
        self._unit, width = shapes.unit, len(shapes.lifted)
        self._parts = list(map(gamma_sampler, shapes.lifted, shapes.means))
        self._parts += map(_log_power.bind, shapes.powers if shapes.powers.any() else ())
        self.row_shape, self.cost, self.nbytes = (width,), 8.0 * len(self._parts), 2048 * width

    def _sources(self, source: Source) -> list[tuple[LaneSampler, Source]]:
        return [(part, source.child(f"part {j}")) for j, part in enumerate(self._parts)]

    def _share(self, drawn: Floats, out: Array) -> Array:
        _share_columns(drawn[: out.shape[1]], drawn[out.shape[1] :], self._unit, out)
        return out

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        drawn = np.array([part.at(child, rows, columns) for part, child in self._sources(source)])
        return self._share(drawn, np.empty((len(rows), *self.row_shape)))

    def fill(self, source: Source, start: int, out: Array) -> None:
        sources = self._sources(source)
        scratch = np.empty(len(sources) * min(len(out), _PIECE_ROWS))
        for first in range(0, len(out), _PIECE_ROWS):
            piece = out[first : first + _PIECE_ROWS]
            drawn = scratch[: len(sources) * len(piece)].reshape(len(sources), len(piece))
            for (part, child), plane in zip(sources, drawn, strict=True):
                part.fill(child, start + first, plane)
            self._share(drawn, piece)


@inline
def _run(key: Key, slot: int, out: Floats) -> None:
    write_run(key, 0, out.size, slot, floats_at(start_of(out)))


@inline
def _retry(key: Key, j: int, u: float, v: float, d: float, c: float) -> float:
    for attempt in range(1, ATTEMPTS):
        cube, accepted = attempt_gamma(u, v, d, c)
        if accepted:
            return cube
        u, v = uniform_at(key, j, 0, attempt, 0), uniform_at(key, j, 0, attempt, 1)
    raise RuntimeError("a draw was rejected at every attempt")


@kernel
def _share_rows(
    parent: Key, keys: Floats, table: Floats, unit: float, boosted: bool, out: Floats
) -> None:
    """The bits of three uniforms key a row's own source, whose rows are this row's columns."""
    d, c, means, powers = table[0], table[1], table[2], table[3]
    width = d.size
    u, v = np.empty(width), np.empty(width)
    for i in range(len(out)):
        key = rekeyed(parent, bits_of(keys[0, i]), bits_of(keys[1, i]), bits_of(keys[2, i]))
        row = out[i]
        _run(key, 0, u)
        _run(key, 1, v)
        for j in range(width):
            cube, accepted = quick_gamma(u[j], v[j], d[j], c[j])
            row[j] = cube if accepted else -1.0
        for j in range(width):
            if row[j] < 0.0:
                row[j] = _retry(key, j, u[j], v[j], d[j], c[j])
        if boosted:
            _run(key, 2, u)
            for j in range(width):
                u[j] = powers[j] * log_ordinary(u[j])
            top = u[:width].max()
            for j in range(width):
                row[j] *= exp((u[j] - top) / unit)
        total = 0.0
        for j in range(width):
            total += row[j] * means[j]
        for j in range(width):
            row[j] = row[j] * means[j] / total


class ByRow(Sampler):
    def __init__(self, shapes: Shapes) -> None:
        hat, self._unit = Hat.of(shapes.lifted), shapes.unit
        means = shapes.means * (hat.d / shapes.lifted)
        self._table, self._boosted = (
            np.array([hat.d, hat.c, means, shapes.powers]),
            bool(shapes.powers.any()),
        )
        self.row_shape, self.cost, self.nbytes = means.shape, 12.0 * len(means), self._table.nbytes

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        out = np.empty((len(rows), *self.row_shape))
        keys = source.uniforms(rows, columns, 3)
        _share_rows(source.key, keys, self._table, self._unit, self._boosted, out)
        return out


def dirichlet_sampler(shapes: Floats) -> Sampler:
    return (ByColumn if len(shapes) <= MOST_BY_COLUMN else ByRow)(Shapes.of(shapes))

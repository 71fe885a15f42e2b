"""Dirichlet draws: independent gamma variates, each divided by their sum."""

from collections.abc import Callable
from operator import methodcaller

import numpy as np

from variate.generators.philox import Philox
from variate.methods.lanes import LaneSampler, lanes
from variate.methods.marsaglia_tsang import gamma_sampler
from variate.methods.sampler import Sampler
from variate.methods.sweep import Uniform
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats, Ints, Numbers
from variate.numerics.elementary import log_ordinary
from variate.numerics.jit import kernel

# A gamma variate of this shape is above 1e-180, so a row with one cannot underflow to nothing.
SAFE_SHAPE = 0.1
# The variates are scaled to this size, which leaves room for their sum and for tiny shares.
_UNIT = 1e200
# Up to here each column has a source of its own, which is the quicker while a piece has many rows.
MOST_APART = 64
_PIECE_VALUES, _PIECE_ROWS = 2**15, 2**11


@lanes
def _log_power(u: Uniform, power: float) -> float:
    return power * log_ordinary(u)


@kernel
def _divide(parts: Floats, out: Floats) -> None:
    total = np.zeros(len(out))
    for part in parts:
        for i in range(total.size):
            total[i] += part[i]
    for column, part in enumerate(parts):
        for i in range(total.size):
            out[i, column] = part[i] / total[i]


class _Columns:
    """Independent draws, one for each parameter, with shape (parameters, rows)."""

    def __init__(self, label: str, bind: Callable[[Numbers], LaneSampler], given: Floats) -> None:
        self._label, self.apart = label, len(given) <= MOST_APART
        self._samplers = list(map(bind, given)) if self.apart else [bind(given)]

    def _sources(self, source: Philox) -> list[tuple[LaneSampler, Philox]]:
        return [(one, source.child(f"{self._label} {j}")) for j, one in enumerate(self._samplers)]

    def at(self, source: Philox, rows: Ints, columns: Ints) -> Floats:
        parts = [sampler.at(child, rows, columns) for sampler, child in self._sources(source)]
        return np.array(parts) if self.apart else np.ascontiguousarray(parts[0].T)

    def run(self, source: Philox, start: int, count: int) -> Floats:
        out = np.empty((len(self._samplers), count))
        for (sampler, child), part in zip(self._sources(source), out, strict=True):
            sampler.fill(child, start, part)
        return out


class GammaShares(Sampler):
    """Where every shape is tiny, a variate is that of shape + 1 times u^(1 / shape).

    Those powers all underflow, so each is divided by the largest in its row while still a log.
    """

    def __init__(self, shapes: Floats) -> None:
        self._largest = largest = shapes.max()
        self._powers = None
        if largest < SAFE_SHAPE:
            self._powers = _Columns("power", _log_power.bind, np.minimum(largest / shapes, 1e300))
            shapes = shapes + 1
        top = max(largest, 1.0)
        self._gammas = _Columns(
            "gamma", lambda shape: gamma_sampler(shape, np.maximum(shape, 1) / top * _UNIT), shapes
        )
        self.row_shape, self.nbytes = (
            shapes.shape,
            (1024 if self._gammas.apart else 64) * len(shapes),
        )
        self.cost = len(shapes) * (10.0 if self._gammas.apart else 25.0)

    def _write(self, draw: Callable[[_Columns], Floats], out: Array) -> None:
        parts = draw(self._gammas)
        if self._powers:
            logs = draw(self._powers)
            with np.errstate(all="ignore"):
                parts *= portable.exp((logs - logs.max(axis=0)) / self._largest)
        _divide(parts, out)

    def at(self, source: Philox, rows: Ints, columns: Ints) -> Array:
        out = np.empty((len(rows), *self.row_shape))
        self._write(methodcaller("at", source, rows, columns), out)
        return out

    def fill(self, source: Philox, start: int, out: Array) -> None:
        if not self._gammas.apart:
            super().fill(source, start, out)
            return
        step = max(_PIECE_ROWS, _PIECE_VALUES // self.row_shape[0])
        for first in range(0, len(out), step):
            piece = out[first : first + step]
            self._write(methodcaller("run", source, start + first, len(piece)), piece)

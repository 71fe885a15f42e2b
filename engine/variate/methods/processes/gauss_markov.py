"""Paths whose each value is normal given the one before: Brownian motion and its relatives."""

from typing import NamedTuple

import numpy as np

from variate.methods.processes.paths import Steps
from variate.numerics.arrays import Array, Floats, Pointer
from variate.numerics.elementary import LARGEST, clamp, scaled_exp
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import floats_at, fma, start_of, vector_loop


class Recurrence(NamedTuple):
    """y[j] = decays[j] y[j - 1] + spreads[j] z[j], from 0, for independent standard normals z.

    The last entry of each serves all the later steps.
    """

    decays: Floats
    spreads: Floats


@inline
def _row(array: Floats, row: int, first: int) -> Pointer:
    return floats_at(start_of(array) + 8 * (row * array.shape[1] + first))


@kernel
def _recur(recurrence: Recurrence, first: int, state: Floats, normals: Floats) -> None:
    """From z to y in place. Each step waits for the one before, so four paths go side by side."""
    decays, spreads = recurrence
    last, (height, count) = decays.size - 1, normals.shape
    for i in range(0, height & -4, 4):
        w, x, y, z = state[i, 0], state[i + 1, 0], state[i + 2, 0], state[i + 3, 0]
        a, b = _row(normals, i, 0), _row(normals, i + 1, 0)
        c, d = _row(normals, i + 2, 0), _row(normals, i + 3, 0)
        for j in range(count):
            step = np.uint64(min(first + j, last))
            decay, spread = decays[step], spreads[step]
            a[j] = w = fma(decay, w, spread * a[j])
            b[j] = x = fma(decay, x, spread * b[j])
            c[j] = y = fma(decay, y, spread * c[j])
            d[j] = z = fma(decay, z, spread * d[j])
        state[i, 0], state[i + 1, 0], state[i + 2, 0], state[i + 3, 0] = w, x, y, z
    for i in range(height & -4, height):
        y, path = state[i, 0], _row(normals, i, 0)
        # At a decay of 1 an addition gives the same value as `fma`, with less latency.
        steady = min(max(last - first, 0), count) if decays[last] == 1.0 else count
        for j in range(steady):
            step = np.uint64(min(first + j, last))
            path[j] = y = fma(decays[step], y, spreads[step] * path[j])
        spread = spreads[last]
        for j in range(steady, count):
            path[j] = y = y + spread * path[j]
        state[i, 0] = y


@kernel
def _place(centres: Floats, scale: float, first: int, noise: Floats, out: Floats) -> None:
    own = floats_at(start_of(centres) + 8 * first)
    for i in range(len(noise)):
        given, row = _row(noise, i, 0), _row(out, i, first)
        for j in range(noise.shape[1]):
            row[j] = clamp(fma(scale, given[j], own[j]), -LARGEST, LARGEST)


@inline
def _grow(i: int, start: float, values: Pointer) -> None:
    values[i] = min(scaled_exp(start, values[i]), LARGEST)


@kernel
def _exponentiate(start: float, first: int, count: int, out: Floats) -> None:
    """The stretch is either whole paths or part of one, and so is contiguous."""
    values = floats_at(start_of(out) + 8 * first)
    vector_loop(_grow, count, (start, values))


class GaussMarkov(Steps):
    """centres + scale y. Leaving the scale out of y keeps every step clear of overflow."""

    normal, cost = True, 4.0

    def __init__(self, centres: Floats, scale: float, recurrence: Recurrence) -> None:
        self._centres, self._scale, self._recurrence = centres, scale, recurrence
        self.length = self.inputs = len(centres)
        self.nbytes = centres.nbytes + 2 * recurrence.decays.nbytes

    def advance(self, inputs: Floats, first: int, state: Floats, out: Array) -> None:
        _recur(self._recurrence, first, state, inputs)
        _place(self._centres, self._scale, first, inputs, out)


class Geometric(GaussMarkov):
    """start exp(centres + scale y)."""

    cost = 6.0

    def __init__(self, start: float, centres: Floats, scale: float, recurrence: Recurrence) -> None:
        super().__init__(centres, scale, recurrence)
        self._start = start

    def advance(self, inputs: Floats, first: int, state: Floats, out: Array) -> None:
        super().advance(inputs, first, state, out)
        _exponentiate(self._start, first, inputs.size, out)

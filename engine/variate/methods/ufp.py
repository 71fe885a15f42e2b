"""The uniform fractional part method: the histogram of a law, in cells of equal mass.

Mahlooji and others, and Shadkam and Aghaie. The details are a reconstruction from a survey of
their papers. A cell of unbounded width is inverted exactly, since cutting it off would show.
"""

import math

import numpy as np

from variate.generators.philox import Key, Philox, write_run
from variate.methods.drivers import Loops
from variate.methods.lanes import lanes
from variate.methods.sampler import AttemptSampler
from variate.methods.sweep import LANES, STRIDE, Table, Uniform, call_sweep, undecided
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.effort import announce_slow_step
from variate.numerics.elementary import clamp
from variate.numerics.intrinsics import (
    floats_at,
    floor,
    fma,
    lowest_set_bit,
    prefetch,
    small_int,
    words_at,
)
from variate.numerics.jit import inline, kernel

# The rarest uniform of any generator.
RAREST = 2.0**-53
# More edges than this take over a millisecond.
_QUICK_CELLS = 2**14
# Rows drawn between two inversions, enough to hide the cost of the call.
_PIECE = 2**20


def equal_cells(inverse: AttemptSampler, low: float, high: float, cells: int) -> Floats:
    """The edges of cells of equal mass, from `low` to `high`."""
    if cells > _QUICK_CELLS:
        announce_slow_step()
    inner = inverse.quantile(np.arange(1, cells) / cells)
    return np.maximum.accumulate(np.concatenate([[low], np.minimum(inner, high), [high]]))


@inline
def _within(scaled: float, fraction: float, edges: Table, level: float) -> tuple[float, bool]:
    """The point so far through a cell. An unbounded cell leaves its `level` to be inverted."""
    cell = small_int(scaled)
    width = edges[cell + 1] - edges[cell]
    return fma(width, fraction, edges[cell]) if width < math.inf else level, width < math.inf


@inline
def _afresh(u: float, fraction: float, cells: float, edges: Table) -> tuple[float, bool]:
    level = clamp((floor(u * cells) + fraction) / cells, RAREST, 1.0 - RAREST)
    return _within(u * cells, fraction, edges, level)


@lanes
def _one(u: Uniform, cells: float, edges: Table) -> tuple[float, bool]:
    return _within(u * cells, u * cells - floor(u * cells), edges, u)


@lanes
def _two(u: Uniform, v: Uniform, cells: float, edges: Table) -> tuple[float, bool]:
    return _afresh(u, v, cells, edges)


@lanes
def _three(u: Uniform, r1: Uniform, r2: Uniform, cells: float, edges: Table) -> tuple[float, bool]:
    return _afresh(u, (r2 - r1) - floor(r2 - r1), cells, edges)


@inline
def _start_of(array: Array) -> int:
    return np.int64(array.ctypes.data)  # type: ignore[return-value]


@kernel
def _run(loops: Loops, parameters: Ints, key: Key, start: int, out: Floats, left: Array) -> int:
    """One attempt at each row from an even `start`. Lists and counts those `left` to invert."""
    sweep, _, slots = loops
    scratch = np.empty((slots + 4) * STRIDE, np.int64)
    planes = (_start_of(scratch) + 63) & -64
    verdicts = planes + 8 * STRIDE * (slots + 2)
    for lane in range(LANES):
        for number in range(2):
            words_at(planes)[(slots + number) * STRIDE + lane] = parameters[number, 0]
    found = 0
    for done in range(0, out.size, LANES):
        count = min(LANES, out.size - done)
        target = _start_of(out) + 8 * done
        for line in range(0, 8 * count, 64):
            prefetch(target + line)
        for slot in range(slots):
            plane = floats_at(planes + 8 * STRIDE * slot)
            write_run(key, (start + done) >> 1, (count + 1) >> 1, slot, plane)
        call_sweep(sweep, count, planes, target, verdicts)
        for group in range(0, count, 64):
            marks = undecided(verdicts + group)
            while marks and group + lowest_set_bit(marks) < count:
                left[found] = done + group + lowest_set_bit(marks)
                found += 1
                marks ^= 1 << lowest_set_bit(marks)
    return found


class FractionalPart(AttemptSampler):
    """The first uniform picks a cell, and it or the others the point in it."""

    rejects = False

    def __init__(self, inverse: AttemptSampler, edges: Floats, uniforms: int) -> None:
        self._inverse, self.uniforms = inverse, uniforms
        self._histogram = (_one, _two, _three)[uniforms - 1].bind(len(edges) - 1, edges)
        self.cost = 1 + uniforms + 2 * (inverse.cost + 5) / (len(edges) - 1)
        self.nbytes = self._histogram.nbytes + inverse.nbytes

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        values, settled = self._histogram.attempt(uniforms)
        self._invert(values, np.flatnonzero(~settled))
        return values, np.ones(len(values), np.bool_)

    def fill(self, source: Philox, start: int, out: Array) -> None:
        if start & 1:
            super().fill(source, start, out[:1])
            start, out = start + 1, out[1:]
        loops, words = self._histogram.loops, self._histogram.words
        for first in range(0, len(out), _PIECE):
            piece = out[first : first + _PIECE]
            left = np.empty(len(piece), np.int32)
            self._invert(piece, left[: _run(loops, words, source.key, start + first, piece, left)])

    def _invert(self, values: Floats, places: Array) -> None:
        if places.size:
            values[places] = self._inverse.quantile(values[places])

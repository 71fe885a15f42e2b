"""The uniform fractional part method: the histogram of a distribution, in cells of equal mass.

Mahlooji and others, and Shadkam and Aghaie. The details are a reconstruction from a survey of
their papers. A cell of unbounded width is inverted exactly, since cutting it off would show.
"""

import numpy as np

from variate.generators.source import Key, Source, write_run
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Flags, Floats, Ints, Pointer
from variate.numerics.broken_line import interpolate_eight
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import (
    floats_at,
    floor,
    lowest_set_bit,
    prefetch,
    small_int,
    start_of,
)
from variate.runtime.budget import checkpoint

# The rarest uniform of any generator.
RAREST = 2.0**-53
# More edges than this take over a millisecond.
_QUICK_CELLS = 2**14
_BLOCK = 256
# Draws in unbounded cells wait until there are enough to hide the cost of a call to the inverse.
_MOST_WAITING = 4096
_NO_KEY, _NO_UNIFORMS = (0, 0, 0, 0, 0), np.empty((0, 0))


def equal_cells(inverse: AttemptSampler, low: float, high: float, cells: int) -> Floats:
    """The edges of cells of equal mass, from `low` to `high`."""
    if cells > _QUICK_CELLS:
        checkpoint(slow=True)
    inner = inverse.quantile(np.arange(1, cells) / cells)
    return np.maximum.accumulate(np.concatenate([[low], np.minimum(inner, high), [high]]))


@inline
def _address(array: Array, index: int) -> int:
    return start_of(array) + array.itemsize * index


@inline
def _split(planes: Pointer, slots: int, cells: float, chosen: Array) -> None:
    """From a block of each uniform to the cells, with the fractions in place of the first."""
    for i in range(_BLOCK):
        scaled = planes[i] * cells
        chosen[i], planes[i] = small_int(scaled), scaled - floor(scaled)
    for i in range(_BLOCK if slots == 2 else 0):
        planes[i] = planes[_BLOCK + i]
    for i in range(_BLOCK if slots == 3 else 0):
        gap = planes[2 * _BLOCK + i] - planes[_BLOCK + i]
        planes[i] = gap - floor(gap)


@kernel
def _draw(
    key: Key,
    start: int,
    given: Floats,
    slots: int,
    edges: Floats,
    out: Floats,
    done: int,
    positions: Ints,
    levels: Floats,
) -> tuple[int, int]:
    """Fill `out` from `done` on, by `given` uniforms or else the key's from row `start`.

    A draw in an unbounded cell is noted in `positions`, with its uniform in `levels`. It stops when
    those are full, and returns how far it got and how many it noted.
    """
    scratch, chosen = np.empty(4 * _BLOCK + 8), np.empty(_BLOCK, np.int32)
    base = (_address(scratch, 0) + 63) & -64
    planes, spare, cells = floats_at(base), base + 8 * 3 * _BLOCK, edges.size - 1.0
    table, waiting = floats_at(_address(edges, 0)), 0
    while done < out.size and waiting + _BLOCK <= positions.size:
        # The last block is made whole, in the spare plane.
        count = min(_BLOCK, out.size - done)
        target = _address(out, done) if count == _BLOCK else spare
        for slot in range(slots):
            plane = floats_at(base + 8 * _BLOCK * slot)
            for i in range(count, _BLOCK):
                plane[i] = 0.5
            if given.size:
                for i in range(count):
                    plane[i] = given[slot, done + i]
            else:
                write_run(key, start + done, count, slot, plane)
        _split(planes, slots, cells, chosen)
        for i in range(0, _BLOCK, 8):
            prefetch(target + 8 * (i + _BLOCK))
            fractions, values = floats_at(base + 8 * i), floats_at(target + 8 * i)
            unbounded = interpolate_eight(table, floats_at(_address(chosen, i)), fractions, values)
            while unbounded:
                lane = i + lowest_set_bit(unbounded)
                positions[waiting], levels[waiting] = (
                    done + lane,
                    (chosen[lane] + planes[lane]) / cells,
                )
                waiting += lane < count
                unbounded &= unbounded - 1
        for i in range(count if target == spare else 0):
            out[done + i] = floats_at(spare)[i]
        done += count
    return done, waiting


class FractionalPart(AttemptSampler):
    """The first uniform picks a cell, and it or the others the point in it."""

    rejects = False

    def __init__(self, inverse: AttemptSampler, edges: Floats, uniforms: int) -> None:
        self._inverse, self._edges, self.uniforms = inverse, edges, uniforms
        self.cost = 1 + uniforms + 2 * (inverse.cost + 5) / (len(edges) - 1)
        self.nbytes = edges.nbytes + inverse.nbytes
        # Compiling belongs to set-up.
        self.attempt(np.empty((uniforms, 0)))

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        values = np.empty(uniforms.shape[1])
        self._write(_NO_KEY, 0, np.ascontiguousarray(uniforms), values)
        return values, np.ones(len(values), np.bool_)

    def fill(self, source: Source, start: int, out: Array) -> None:
        self._write(source.key, start, _NO_UNIFORMS, out)

    def _write(self, key: Key, start: int, given: Floats, out: Floats) -> None:
        positions, levels = np.empty(_MOST_WAITING, np.int64), np.empty(_MOST_WAITING)
        done = 0
        while True:
            done, found = _draw(
                key, start, given, self.uniforms, self._edges, out, done, positions, levels
            )
            if found:
                out[positions[:found]] = self._inverse.quantile(
                    np.clip(levels[:found], RAREST, 1 - RAREST)
                )
            if done == len(out):
                return

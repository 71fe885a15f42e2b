"""A path's normals by Marsaglia and Tsang, "The ziggurat method for generating random variables".

The density is covered by layers of equal area. A uniform's lowest bits choose a layer, and all of
it a point across that layer, which 99.6% of the time lies under the layer above and is accepted.
"""

import functools

import numpy as np

from variate.generators.source import Key
from variate.methods.processes.paths import MOST_UNIFORMS, PathSampler, step_uniform, write_steps
from variate.numerics.arrays import Floats, Ints
from variate.numerics.elementary import exp, log
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import bits_of, fma, sqrt
from variate.numerics.special import normal_quantile

_LAYERS = 1024
# Where the tail begins, the normal mass past there, and each layer's area under exp(-x^2 / 2).
# They are rounded from a solution to 40 digits, for which the top layer ends at exactly 1.
_TAIL_START, _TAIL_MASS, _AREA = 4.038849846109504, 2.6856967303427643e-05, 0.001226324646353088


@kernel
def _stack(edges: Floats, heights: Floats) -> None:
    edges[1], heights[1] = _TAIL_START, exp(-0.5 * _TAIL_START * _TAIL_START)
    edges[0], heights[_LAYERS] = _AREA / heights[1], 1.0
    for layer in range(2, _LAYERS):
        heights[layer] = heights[layer - 1] + _AREA / edges[layer - 1]
        edges[layer] = sqrt(-2.0 * log(heights[layer]))


@functools.cache
def layers() -> tuple[Floats, Floats]:
    """Layer k reaches out to edges[k], and from heights[k] up. The first stands for the tail."""
    edges, heights = np.zeros(_LAYERS + 1), np.zeros(_LAYERS + 1)
    _stack(edges, heights)
    return edges, heights


@inline
def _point(u: float, edges: Floats) -> tuple[float, int]:
    # The sum is exact, and has the uniform's 52 bits as its own.
    layer = bits_of(u + (1.0 - 2.0**-53)) & (_LAYERS - 1)
    return fma(2.0, u, -1.0) * edges[np.uint64(layer)], layer


@inline
def _settle(
    key: Key, address: tuple[int, int, int], u: float, edges: Floats, heights: Floats
) -> float:
    row, column, step = address
    for number in range(1, MOST_UNIFORMS - 1, 2):
        z, layer = _point(u, edges)
        if abs(z) < edges[layer + 1]:
            return z
        v = step_uniform(key, row, column, step, number)
        if not layer:
            tail = normal_quantile(v * _TAIL_MASS)
            return tail if z < 0.0 else -tail
        if fma(v, heights[layer + 1] - heights[layer], heights[layer]) < exp(-0.5 * z * z):
            return z
        u = step_uniform(key, row, column, step, number + 1)
    raise RuntimeError("a draw was rejected at every attempt")


@inline
def _accept_from(start: int, edges: Floats, values: Floats) -> int:
    """Turn uniforms into normals up to the first that needs `_settle`, and return its position."""
    for at in range(start, values.size):
        z, layer = _point(values[np.uint64(at)], edges)
        if abs(z) >= edges[np.uint64(layer + 1)]:
            return at
        values[np.uint64(at)] = z
    return values.size


@kernel
def _to_normals(
    key: Key, rows: Ints, columns: Ints, first: int, edges: Floats, heights: Floats, values: Floats
) -> None:
    flat = values.reshape(values.size)
    at = _accept_from(0, edges, flat)
    while at < flat.size:
        i, j = divmod(at, values.shape[1])
        flat[at] = _settle(key, (rows[i], columns[i], first + j), flat[at], edges, heights)
        at = _accept_from(at + 1, edges, flat)


class Ziggurat(PathSampler):
    def write_inputs(self, key: Key, rows: Ints, columns: Ints, first: int, out: Floats) -> None:
        write_steps(key, rows, columns, first, out)
        _to_normals(key, rows, columns, first, *layers(), out)

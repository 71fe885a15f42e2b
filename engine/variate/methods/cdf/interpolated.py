"""A costly log-density, read from polynomials on the pieces of its integral."""

from collections.abc import Callable

import numpy as np

from variate.methods.cdf.base import EPSILON
from variate.numerics import portable
from variate.numerics.arrays import Floats, Ints

# Chebyshev's extreme points on [0, 1], with their weights in the barycentric formula.
_DEGREE = 14
_ANGLES = np.arange(_DEGREE + 1) / (2 * _DEGREE)
_WEIGHTS = np.array([0.5, *[-1.0, 1.0] * (_DEGREE // 2 - 1), -1.0, 0.5])
# Between the nodes a polynomial must agree with the log-density to this, and to its rounding.
_PROBES = np.array([0.03, 0.44, 0.97])
_AGREEMENT = 5e-14


class Interpolated:
    """`log` itself is called only on the pieces where a polynomial does not follow it."""

    def __init__(self, log: Callable[[Floats], Floats], edges: Floats) -> None:
        self._log, self._edges = log, edges
        start, width = edges[:-1], np.diff(edges)
        sines = portable.sin_pi(_ANGLES)
        self._nodes = np.minimum(start + (sines * sines)[:, None] * width, edges[1:])
        self._heights = log(self._nodes)
        probes = start + _PROBES[:, None] * width
        missed = np.abs(self._read(probes, np.arange(len(start))) - log(probes)).max(axis=0)
        self._trusted = missed <= _AGREEMENT + 8 * EPSILON * np.abs(self._heights).max(axis=0)

    def _read(self, y: Floats, piece: Ints) -> Floats:
        """NaN on a node, and next to a height that is not finite."""
        first = self._heights[0, piece]
        rise, total = np.zeros_like(y), np.zeros_like(y)
        for weight, nodes, heights in zip(_WEIGHTS, self._nodes, self._heights, strict=True):
            pull = weight / (y - nodes[piece])
            rise += pull * (heights[piece] - first)
            total += pull
        return np.asarray(first + rise / total)

    def __call__(self, y: Floats) -> Floats:
        """For coordinates between the first edge and the last."""
        piece = np.searchsorted(self._edges[1:-1], y)
        logs = self._read(y, piece)
        unknown = ~(self._trusted[piece] & np.isfinite(logs))
        logs[unknown] = self._log(y[unknown])
        return logs

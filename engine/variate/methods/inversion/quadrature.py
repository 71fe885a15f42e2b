"""The portable integral of a `Density`, for set-up code that needs a CDF at a few points."""

import math
from dataclasses import replace

import numpy as np

from variate.methods.core.density import Density
from variate.methods.inversion.quantile_fit import significant_edges
from variate.methods.inversion.quantile_pieces import quadrature
from variate.numerics import portable

# Each round halves the pieces. The rule is of order 16, so agreement to 1e-10 means about 1e-14.
_MOST_ROUNDS, _AGREEMENT = 6, 1e-10


def log_mass(density: Density, low: float, high: float) -> float:
    """The log of the integral of the density, as it was given, between two coordinates."""
    low, high = max(low, density.low), min(high, density.high)
    if not low < high:
        return -math.inf
    nodes, weights = quadrature()
    edges = significant_edges(replace(density, low=low, high=high))
    result = -math.inf
    for halvings in range(1, _MOST_ROUNDS + 1):
        parts = 1 << halvings
        widths = np.diff(edges)[:, None, None] / parts
        points = edges[:-1, None, None] + widths * (np.arange(parts)[:, None] + nodes)
        logs = np.fmax(density.log(np.minimum(points, high)), -np.inf)
        peak = logs.max(initial=-np.inf)
        if not np.isfinite(peak):
            break
        terms = portable.exp(logs - peak) * widths * weights[:, -1]
        before, result = result, float(peak + portable.log(math.fsum(terms.ravel().tolist())))
        if abs(result - before) <= _AGREEMENT * max(1.0, abs(peak)):
            break
    return result

"""A distribution's quantiles and probabilities, all read from its `inversion`.

Every distribution that has one can then be described, however it was composed, and the description
is of the very numbers that are drawn.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from variate.distributions.base import Distribution
from variate.distributions.preparation import inverse_of
from variate.distributions.univariate import Discrete
from variate.methods.inversion.from_density import invert_density
from variate.methods.inversion.from_pmf import LAST_FLOAT, WIDEST_INVERSION
from variate.numerics.arrays import Array, Floats
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.validation.number import INT64_MAX

# Quantiles at the middles of this many equal parts outline the distribution, and start each search.
GRID = 4096
# These halvings take a part of the grid down to the spacing of the uniforms, 2^-53.
HALVINGS = 41
_SMALLEST_UNIFORM = 2.0**-53
_GRID = (np.arange(GRID) + 0.5) / GRID
_STEP_NANOSECONDS = 50e6


class Cumulative:
    """`quantile` maps uniforms to values, at about `cost` nanoseconds each.

    A `consecutive` distribution is on integers, and leaves out none between its ends.
    """

    def __init__(self, quantile: Callable[[Floats], Array], cost: float, consecutive: bool) -> None:
        self._quantile, self.cost, self.consecutive = quantile, cost, consecutive
        self.grid: Array = np.empty(0)

    @classmethod
    def of(cls, distribution: Distribution) -> "Cumulative | None":
        """None for a distribution that has no inversion."""
        try:
            inverse = inverse_of(distribution)
        except Refusal:
            return cls._smoothed(distribution) if isinstance(distribution, Discrete) else None
        return cls(inverse.quantile, inverse.cost, isinstance(distribution, Discrete))

    @classmethod
    def _smoothed(cls, distribution: Discrete) -> "Cumulative | None":
        """Counts too widely spread for inversion to reach each one are as good as continuous.

        That is not so of a distribution that is steep anywhere, as next to a pole.
        """
        try:
            mass = distribution.mass()
            if mass.scale <= WIDEST_INVERSION:
                return None
            density = mass.as_density()
            offsets = invert_density(density, density.low, density.high)
        except Refusal:
            return None

        def quantile(u: Floats) -> Array:
            values = mass.centre + offsets.quantile(u)
            whole = np.clip(values, -LAST_FLOAT, LAST_FLOAT).astype(np.int64)
            return np.where(values > LAST_FLOAT, INT64_MAX, whole)

        return cls(quantile, offsets.cost, consecutive=True)

    def at(self, u: Floats) -> Array:
        """The values for some uniforms."""
        u = np.clip(u, _SMALLEST_UNIFORM, 1 - _SMALLEST_UNIFORM)
        size = max(1, int(_STEP_NANOSECONDS / self.cost))
        parts = []
        for start in range(0, len(u), size):
            parts.append(self._quantile(u[start : start + size]))
            checkpoint()
        return np.concatenate(parts)

    def outline(self) -> None:
        """Fill `grid`, which the probabilities need."""
        self.grid = self.at(_GRID)

    def quantiles(self, p: Floats) -> Array:
        """The least x with P(X <= x) >= p. Where p ends a step, rounding must not pass it."""
        nudge = np.maximum(1e-14 * np.minimum(p, 1 - p), 2 * np.spacing(p))
        values = self.at(np.concatenate([p, p - nudge, p - 2 * nudge]))
        plain, lower, lowest = values.reshape(3, -1)
        if values.dtype.kind == "i":
            return np.where(lower == lowest, lower, plain)
        # A jump dwarfs the rise before it, and the steps that rounding alone makes.
        ordinary = 100 * (lower - lowest) + 4 * np.spacing(np.abs(plain))
        return np.where(plain - lower > ordinary, lower, plain)

    def up_to(self, x: Array) -> Floats:
        """P(X <= x)"""
        return self._search(x, np.less_equal, np.searchsorted(self.grid, x, "right"))

    def below(self, x: Array) -> Floats:
        """P(X < x)"""
        return self._search(x, np.less, np.searchsorted(self.grid, x, "left"))

    def _search(self, x: Array, holds: Any, part: Array) -> Floats:
        ends = np.concatenate([[0.0], _GRID, [1.0]])
        low, high = ends[part], ends[part + 1]
        for _ in range(HALVINGS):
            middle = (low + high) / 2
            inside = holds(self.at(middle), x)
            low, high = np.where(inside, middle, low), np.where(inside, high, middle)
        return np.where(high == 1, high, low)

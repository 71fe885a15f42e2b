"""The exact variant of the uniform fractional part method: rejection under a flat hat a cell.

A cell is picked by the area of its hat, and a rejected attempt starts again from the beginning.
Where no hat can be trusted, as at a pole or in an unbounded cell, the cell is picked by its true
mass and inverted.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from variate.methods.continuous.ufp import RAREST
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.alias import alias_table
from variate.methods.inversion.quantile_pieces import quadrature
from variate.numerics import portable
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.interpolation import NODES
from variate.numerics.jit.compiler import kernel
from variate.runtime.budget import checkpoint

# How often the set-up reads the density in each cell.
READINGS = 3 * NODES + 1
# A cell whose hat has more than this many times its mass is quicker to invert.
_LOOSEST_HAT = 4.0
# Two rules for the mass of a cell must agree to this share of the whole distribution.
_AGREEMENT = 1e-12
# Covers the rounding of the density.
_MARGIN = 1e-6


class Profile(NamedTuple):
    """The log-density of the values, up to a constant. It is smooth between the `breakpoints`."""

    log: Callable[[Floats], Floats]
    breakpoints: Floats
    # Roughly the nanoseconds that it takes at one point.
    cost: float


class Hats(NamedTuple):
    """For each cell, bounds on the density over its mean in that cell."""

    hat: Floats
    squeeze: Floats
    log_mean: Floats
    # Where this is False both bounds are 1, and the cell is inverted.
    trusted: Flags

    @classmethod
    def fit(cls, profile: Profile, edges: Floats) -> "Hats":
        """From the density at the nodes of a quadrature rule, in each half of a cell."""
        (nodes, weights), left, right = quadrature(), edges[:-1], edges[1:]
        unit = profile.log(left + (right - left) / 2)

        def read(start: float, length: float) -> tuple[Floats, Floats]:
            points = (
                np.minimum(left + (right - left) * (start + length * t), right) for t in nodes
            )
            heights = portable.exp(np.array([profile.log(x) for x in points]) - unit)
            return heights, length * np.cumsum(heights * weights[:, -1:], axis=0)[-1]

        (lower, first), (upper, second), (_, whole) = read(0, 0.5), read(0.5, 0.5), read(0, 1)
        mean = first + second
        heights = np.concatenate([lower, upper]) / mean
        # A smooth peak rises above its readings by less than a quarter of their largest step.
        margin = np.abs(np.diff(heights, axis=0)).max(axis=0) / 2 + _MARGIN
        hat, squeeze = heights.max(axis=0) + margin, heights.min(axis=0) - margin
        # A spike, a gap or an atom may lie between two readings, but there is a breakpoint at it.
        marks = np.unique(profile.breakpoints)
        clear = np.searchsorted(marks, left) == np.searchsorted(marks, right, side="right")
        smooth = np.abs(whole / mean - 1) <= _AGREEMENT * len(left)
        trusted = clear & smooth & (hat <= _LOOSEST_HAT) & (left < right)
        bounds = np.where(trusted, [hat, squeeze], 1.0)
        return cls(bounds[0], bounds[1], unit + portable.log(mean), trusted)


@kernel
def _squeeze(
    rows: Floats, cell: Ints, fraction: Floats, height: Floats, values: Floats, accepted: Flags
) -> None:
    """A cell's row holds its left edge, its width, and its squeeze as a share of its hat."""
    for i in range(cell.size):
        values[i] = rows[cell[i], 0] + rows[cell[i], 1] * fraction[i]
        accepted[i] = height[i] <= rows[cell[i], 2]


class ExactFractionalPart(AttemptSampler):
    """The uniforms pick a cell, a point in it and a height under its hat."""

    uniforms = 3

    def __init__(self, inverse: AttemptSampler, profile: Profile, edges: Floats) -> None:
        checkpoint(slow=True)
        self._inverse, self._log = inverse, profile.log
        self.hats = hat, squeeze, _, trusted = Hats.fit(profile, edges)
        sure = np.where(trusted, squeeze / hat, 0.0)
        self._rows = np.stack([edges[:-1], np.diff(edges), sure], axis=1)
        self._pick = alias_table(hat)
        slow = profile.cost * np.mean(hat - squeeze) + (inverse.cost + 20) * np.mean(~trusted)
        self.cost = 20 + float(slow)
        self.nbytes = 7 * edges.nbytes + self._pick.nbytes + inverse.nbytes

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        cell, (fraction, height) = (
            self._pick.quantile(uniforms[0]),
            np.ascontiguousarray(uniforms[1:]),
        )
        values, accepted = np.empty(len(cell)), np.empty(len(cell), np.bool_)
        _squeeze(self._rows, cell, fraction, height, values, accepted)
        rest = np.flatnonzero(~accepted)
        trusted = self.hats.trusted[cell[rest]]
        if (unsure := rest[trusted]).size:
            with np.errstate(all="ignore"):
                density = portable.exp(self._log(values[unsure]) - self.hats.log_mean[cell[unsure]])
            accepted[unsure] = height[unsure] * self.hats.hat[cell[unsure]] <= density
        if (inverted := rest[~trusted]).size:
            levels = (cell[inverted] + fraction[inverted]) / len(self._rows)
            values[inverted] = self._inverse.quantile(np.clip(levels, RAREST, 1 - RAREST))
            accepted[inverted] = True
        return values, accepted

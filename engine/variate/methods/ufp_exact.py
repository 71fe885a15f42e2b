"""The exact variant of the uniform fractional part method: rejection under a flat hat a cell.

A cell is picked by the area of its hat, and a rejected attempt starts again from the beginning.
Where no hat can be trusted, as at a pole or in an unbounded cell, the cell is picked by its true
mass and inverted.
"""

from typing import NamedTuple

import numpy as np

from variate.methods.alias import alias_table
from variate.methods.density import Density
from variate.methods.quadrature import log_mass
from variate.methods.sampler import AttemptSampler
from variate.methods.ufp import RAREST
from variate.numerics import portable
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.effort import announce_slow_step
from variate.numerics.jit import kernel

# The density is read at the ends of this many equal steps across each cell.
_STEPS = 8
# A cell whose hat has more than this many times its mass is quicker to invert.
_LOOSEST_HAT = 4.0
# The readings must account for the cell's mass this closely, or something lies between them.
_MASS_TOLERANCE = 0.05
# In a cell of fewer floats than this, rounding would move the readings.
_FEWEST_FLOATS = 2.0**20
# Covers the rounding of the density.
_MARGIN = 1e-6


class Hats(NamedTuple):
    """For each cell, bounds on the density over its mean in that cell."""

    hat: Floats
    squeeze: Floats
    # Where this is False both bounds are 1, and the cell is inverted.
    trusted: Flags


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

    def __init__(
        self, inverse: AttemptSampler, density: Density, edges: Floats, density_time: float
    ) -> None:
        announce_slow_step()
        self._inverse, self._density = inverse, density
        self._lefts, self._widths = edges[:-1], np.diff(edges)
        log_cell_mass = log_mass(density, density.low, density.high) - portable.log(len(edges) - 1)
        self._log_means = log_cell_mass - portable.log(self._widths)
        self.hats = self._fit_hats(edges)
        sure = np.where(self.hats.trusted, self.hats.squeeze / self.hats.hat, 0.0)
        self._rows = np.stack([self._lefts, self._widths, sure], axis=1)
        self._pick = alias_table(self.hats.hat)
        unsure = float(np.mean(self.hats.hat - self.hats.squeeze))
        self.cost = 20 + density_time * unsure + inverse.cost * float(np.mean(~self.hats.trusted))
        self.nbytes = 9 * edges.nbytes + self._pick.nbytes + inverse.nbytes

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
                density = self._heights(values[unsure], cell[unsure])
            accepted[unsure] = height[unsure] * self.hats.hat[cell[unsure]] <= density
        if (inverted := rest[~trusted]).size:
            levels = (cell[inverted] + fraction[inverted]) / len(self._lefts)
            values[inverted] = self._inverse.quantile(np.clip(levels, RAREST, 1 - RAREST))
            accepted[inverted] = True
        return values, accepted

    def _heights(self, x: Floats, cell: Array) -> Floats:
        """The density at x over its mean in a cell."""
        y = self._density.chart.coordinate(x)
        log = self._density.log(y) - self._density.chart.log_slope(y)
        return np.asarray(portable.exp(log - self._log_means[cell]))

    def _fit_hats(self, edges: Floats) -> Hats:
        """A smooth peak rises above its readings by less than a quarter of their largest step."""
        cells = np.arange(len(self._lefts))
        before = self._heights(self._lefts, cells)
        top, bottom, mass, jump = before, before, np.zeros(len(cells)), np.zeros(len(cells))
        for step in range(1, _STEPS + 1):
            x = np.minimum(self._lefts + self._widths * (step / _STEPS), edges[1:])
            here = self._heights(x, cells)
            top, bottom = np.maximum(top, here), np.minimum(bottom, here)
            mass += (before + here) / (2 * _STEPS)
            jump, before = np.maximum(jump, np.abs(here - before)), here
        hat, squeeze = top + (jump / 2 + _MARGIN), bottom - (jump / 2 + _MARGIN)
        roomy = self._widths >= _FEWEST_FLOATS * np.spacing(np.abs(self._lefts))
        trusted = roomy & (hat <= _LOOSEST_HAT) & (np.abs(mass - 1) <= _MASS_TOLERANCE)

        # A spike or a gap may be narrower than a step, but there is a landmark at it.
        x = self._near_landmarks()
        holder = np.clip(np.searchsorted(edges, x, side="right") - 1, 0, cells[-1])
        heights = self._heights(x, holder)
        trusted[holder[~((squeeze[holder] <= heights) & (heights <= hat[holder]))]] = False
        return Hats(np.where(trusted, hat, 1.0), np.where(trusted, squeeze, 1.0), trusted)

    def _near_landmarks(self) -> Floats:
        density = self._density
        marks = np.unique(density.landmarks)
        around = marks[:, None] + density.scale * (np.arange(-4, 5) / 4)
        y = np.concatenate([around.ravel(), marks[:-1] / 2 + marks[1:] / 2])
        return np.asarray(density.chart.value(y[(density.low < y) & (y < density.high)]))

"""A mass on consecutive integers, of any width."""

import numpy as np

from variate.methods.cdf.atoms import Atoms
from variate.methods.cdf.base import (
    DEPTH,
    EPSILON,
    Cdf,
    End,
    Tails,
    Unresolved,
    log_sum,
    shares,
)
from variate.methods.cdf.integral import Integral
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.from_pmf import (
    WIDEST_INVERSION,
    Mass,
    invert_mass,
    smooth_between_atoms,
)
from variate.methods.inversion.quantile_fit import significant_edges
from variate.numerics.arrays import Array, Floats
from variate.numerics.ordinals import distance
from variate.runtime.budget import checkpoint
from variate.runtime.lazy import lazy
from variate.validation.number import INT64_MAX

# A distribution that spreads over more values than this is smooth enough to be summed as an
# integral.
_MOST_ATOMS = 2**18
# A log-pmf this far below its peak is rounded by 1e-7, and so are the probabilities in a cut.
_DEEPEST_CUT = 1e9
_DOUBLINGS = np.ldexp(1.0, np.arange(64))


class Counts(Cdf):
    integer = True

    def __init__(self, mass: Mass) -> None:
        self._mass, self.low, self.high = mass, mass.low, mass.high

    @property
    def too_wide(self) -> bool:
        """Whether one uniform would skip likely values."""
        return self._mass.scale > WIDEST_INVERSION

    def _atoms(self, first: End, offsets: Floats) -> Atoms:
        """Values past the range of int64 stop at its end."""
        first = min(int(first), INT64_MAX)
        steps = np.minimum(np.arange(len(offsets)), min(INT64_MAX - first, len(offsets)))
        return Atoms(first + steps, self._mass.log(offsets))

    @lazy
    def _sections(self) -> list[Atoms | Integral]:
        checkpoint(slow=True)
        mass = self._mass
        first, last = significant_edges(mass.as_density(), DEPTH)[[0, -1]]
        if last - first < _MOST_ATOMS:
            return [self._atoms(mass.centre + int(first), np.arange(first, last + 1))]
        below, between, above = smooth_between_atoms(mass, first, last)
        ends = (mass.low, below), (mass.high + 1 - len(above), above)
        held = (end for end in ends if np.any(mass.log(end[1]) > -np.inf))
        return [Integral(between), *(self._atoms(*end) for end in held)]

    @property
    def log_total(self) -> float:
        return log_sum([section.log_total for section in self._sections])

    @property
    def listed(self) -> bool:
        return isinstance(self._sections[0], Atoms)

    def tails(self, x: Array) -> Tails:
        y = distance(x, min(self._mass.centre, INT64_MAX)) + 0.5
        parts = (
            section.tails(x) if isinstance(section, Atoms) else section.tails(y, EPSILON * abs(y))
            for section in self._sections
        )
        return Tails.weighted(shares([section.log_total for section in self._sections]), parts)

    def log_pmf(self, x: Array) -> Floats:
        """At integers between its ends."""
        return self._mass.log(distance(x, min(self._mass.centre, INT64_MAX))) - self.log_total

    def breaks(self) -> Array:
        listed = (section.values for section in self._sections if isinstance(section, Atoms))
        return np.concatenate([[min(self._mass.centre, INT64_MAX)], *listed])

    def quadrature(self) -> tuple[Array, Floats] | None:
        first = self._sections[0]
        return first.quadrature() if isinstance(first, Atoms) else None

    def cut(self, low: End, high: End) -> Cdf | None:
        old = self._mass
        centre = int(min(max(old.centre, low), high))
        shift = float(centre - old.centre)
        first, last = float(low - centre), float(high - centre)

        def log(offsets: Floats) -> Floats:
            return old.log(offsets + shift)

        marks = np.clip(np.subtract(old.breakpoints, shift), first, last)
        top = log(np.append(marks, 0.0)).max()
        if not old.log(np.zeros(1))[0] - top <= _DEEPEST_CUT:
            return Unresolved(low, high, True, top)
        if low == high:
            return Atoms(np.array([min(centre, INT64_MAX)]), log(np.zeros(1)))
        # A peak that is cut off leaves a narrower one at the bound.
        scale = min(old.scale, last - first)
        if shift:
            heights = log(np.clip(np.sign(shift) * _DOUBLINGS, first, last))
            scale = min(
                scale, _DOUBLINGS[np.flatnonzero(np.append(heights[1:] < top - 2, True))[0]]
            )
        return Counts(Mass(log, centre, low, high, float(scale), tuple(np.unique(marks))))

    def own_inverse(self) -> AttemptSampler | None:
        return None if self.too_wide else invert_mass(self._mass)

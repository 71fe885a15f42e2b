"""SciPy's continuous distributions."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.continuous.logistic import standard_log_density
from variate.distributions.preparation import inverse_of
from variate.distributions.scipy.base import FromScipy
from variate.distributions.scipy.cdfs import Placed, TableFirst, by_cdf, by_density
from variate.distributions.scipy.densities import DENSITIES, SLOW_DENSITIES
from variate.distributions.scipy.quantile_table import QuantileTable
from variate.distributions.scipy.reserve import RESERVE_DENSITIES, pearson_skew
from variate.distributions.scipy.transforms import ByQuantile, Moved
from variate.distributions.univariate import Continuous
from variate.methods.cdf.base import EPSILON, Cdf
from variate.methods.cdf.inversion import invert_cdf
from variate.methods.cdf.moments import integrate_moments
from variate.methods.cdf.smooth import Costly, Rounded
from variate.methods.continuous.ufp_exact import Profile
from variate.methods.core.density import Density
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Floats
from variate.refusal import Refusal
from variate.runtime.lazy import lazy

# A formula of SciPy's that agrees with the integral this well is the more precise.
_AGREEMENT = 1e-9
# Below this sd, a formula that gives infinity has not merely overflowed.
_SAFE_SIZE = 1e30
# These have a formula for their moments in name only.
_INTEGRATED = ("kappa3", "kappa4")
# The mass that an integral lost is known to within this factor.
_LOST_FACTOR = 100.0


class ScipyContinuous(FromScipy, Continuous):
    """Inverted through a table, so that a draw is quick and cannot fail."""

    if TYPE_CHECKING:
        loc: float
        scale: float

    def _moved(self, make: Callable[..., Density]) -> Density:
        distribution, ends = self.standard, self.standard.support()
        try:
            density = make(*distribution.shapes.values())
        except Refusal as refusal:
            raise distribution.failure(refusal) from None
        # SciPy gives the von Mises distribution the whole line.
        if math.isfinite(density.low):
            first, last = density.transform.value(np.array([density.low, density.high]))
            ends = first, last
        return replace(density, transform=Moved(density.transform, self.loc, self.scale, ends))

    @lazy
    def _density(self) -> Density:
        """What it is drawn from, unless that is refused."""
        distribution = self.standard
        by_quantile = Density(standard_log_density, ByQuantile(distribution))
        return self._moved(DENSITIES.get(distribution.name) or (lambda *shapes: by_quantile))

    @lazy
    def _own_density(self) -> Density | None:
        """One that does not rest on SciPy's formulas."""
        if self.standard.name in DENSITIES:
            return self._density
        make = RESERVE_DENSITIES.get(self.standard.name)
        return self._moved(make) if make else None

    def support(self) -> Interval:
        transform = self._density.transform
        assert isinstance(transform, Moved)
        return Interval(*(self.loc + self.scale * end for end in transform.ends))

    def exact_support(self) -> Interval:
        low, high = self.support()
        # SciPy gives Pearson's type III the whole line too.
        skew = self.standard.name == "pearson3" and pearson_skew(self.standard.shapes["skew"])
        end = self.loc - self.scale * 2 / skew if skew else math.nan
        return Interval(end if skew > 0 else low, end if skew < 0 else high)

    @lazy
    def _placed(self) -> Placed:
        return Placed(self.standard, self.loc, self.scale)

    def build_cdf(self) -> Cdf:
        low, high = self.support()
        accurate: Cdf | None
        if low == high:
            return super().build_cdf()
        if density := self._own_density:
            kind = Costly if self.standard.name in SLOW_DENSITIES else Rounded
            accurate = kind(density, low, high)
        elif (accurate := by_density(self._placed)) is None:
            self._table.own_inverse()  # It checks SciPy's CDF against its other functions.
            accurate = by_cdf(self._placed)
        return TableFirst(accurate, self._table, self._placed)

    def log_density_at(self, x: Floats) -> Floats:
        if density := self._own_density:
            y = density.transform.coordinate(x)
            logs = density.log_at(x) - self.kept_cdf.log_total
            return np.where(np.isinf(y), np.nan, logs)
        z = self._placed.standardised(x)
        return self.standard.evaluate("logpdf", z) - math.log(self.scale)

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        below, above = super().tails_at(x)
        if self._own_density:
            return below, above
        # Where the density overflows or underflows, SciPy's own tail may still be right.
        lost, z = _LOST_FACTOR * math.exp(-self.kept_cdf.depth), self._placed.standardised(x)
        for side, tail in ("cdf", below), ("sf", above):
            unsure = np.flatnonzero(tail * EPSILON < lost)
            stated = self.standard.evaluate(side, z[unsure])
            agreed = (stated > 0) & (np.abs(stated - tail[unsure]) <= lost)
            tail[unsure[agreed]] = stated[agreed]
        return below, above

    def moments(self) -> Moments:
        """By integration, since many of SciPy's formulas cancel, or are used out of their range."""
        if (self.loc, self.scale) != (0, 1):
            mean, sd = self.model_copy(update={"loc": 0, "scale": 1}).moments()
            return Moments(self.loc + self.scale * mean, self.scale * sd)
        with np.errstate(all="ignore"):
            mean, sd = integrate_moments(self.kept_cdf)
        # Where SciPy has no formula it integrates, slowly and no better.
        if self.standard.has_own("stats") and self.standard.name not in _INTEGRATED:
            stated_mean, stated_sd = self.standard.moments()
            # A tail too faint for floats may still make a moment diverge.
            if stated_sd == math.inf and sd < _SAFE_SIZE:
                return Moments(mean if math.isfinite(stated_mean) else math.nan, math.nan)
            size = sd if math.isfinite(sd) else abs(mean)
            mean = stated_mean if abs(stated_mean - mean) <= _AGREEMENT * size < math.inf else mean
            sd = stated_sd if abs(stated_sd - sd) <= _AGREEMENT * sd < math.inf else sd
        return Moments(mean, sd)

    def effective_support(self) -> Interval:
        return self.support()

    def check_range(self, dtype: np.dtype[np.generic]) -> None:
        # A table that cannot be made has its own reason to give.
        inverse_of(self)
        super().check_range(dtype)

    def density(self) -> Density:
        return self._density

    def profile(self) -> Profile:
        if isinstance(self._table.outcome, Refusal):
            return Profile(self.kept_cdf.log_pdf, self.kept_cdf.breaks(), self.density_time)
        return super().profile()

    @lazy
    def _table(self) -> QuantileTable:
        return QuantileTable(self._density, *self.support())

    def inversion(self) -> AttemptSampler:
        if not isinstance(table := self._table.outcome, Refusal):
            return table
        try:
            return invert_cdf(self.kept_cdf, "")
        except Refusal:
            raise table from None

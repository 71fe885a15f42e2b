"""A distribution of SciPy's as a transform: its quantile function, from the log-odds of a uniform
to a value."""

import math
from dataclasses import dataclass, replace

import numpy as np

from variate.distributions.scipy.bridge import Standard
from variate.methods.core.density import Density, Transform
from variate.methods.core.mapped import Mapped
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.from_density import OwnTransform, invert_density, invert_fit
from variate.methods.inversion.from_quantile_function import tabulate
from variate.numerics.arrays import Broadcast, Floats, Numbers
from variate.numerics.ordinals import least_where, numbered, ordinal

# Many a ppf works from 1 - u, which is too coarse for a window with less mass than this.
_SMALL_WINDOW = 0.01
# Further out than this log-odds, such a ppf has no digits left.
_LAST_LOG_ODDS = 36.0
# A window whose own position is rounded by more than this share of its mass is refused.
_MOST_NOISE = 1e-9
# The log-odds at which the quantiles are held against the CDF and the density, and how closely.
_CHECKS = np.linspace(-12, 12, 41) + 0.0137
_CDF_ERROR, _DENSITY_ERROR, _STEP = 1e-11, 1e-4, 2.0**-8
# Where the log of the slope changes by more in a step, one value of the density says too little.
_STEEPEST = 0.05


def _log_share(t: Broadcast) -> Numbers:
    """log u, for a log-odds."""
    return -np.logaddexp(0.0, -t)


@dataclass(frozen=True, eq=False)
class ByQuantile(OwnTransform):
    """Its coordinate follows the logistic distribution, which a `Density` may restrict but not
    reshape."""

    distribution: Standard

    def value(self, y: Broadcast) -> Numbers:
        return self._quantile(y, np.abs(y) > _LAST_LOG_ODDS)

    def coordinate(self, x: Broadcast) -> Numbers:
        return (self._log_tail("cdf", x) - self._log_tail("sf", x))[()]

    def log_slope(self, y: Broadcast) -> Numbers:
        return _log_share(y) + _log_share(-y) - self.distribution.evaluate("logpdf", self.value(y))

    def _log_tail(self, side: str, x: Broadcast) -> Floats:
        x = np.asarray(x, float)
        logs = np.array(np.log(np.maximum(self.distribution.evaluate(side, x), 0.0)))
        if (faint := logs < -600).any() and self.distribution.has_own(f"log{side}"):
            logs[faint] = self.distribution.evaluate(f"log{side}", x[faint])
        return logs

    def _quantile(self, t: Broadcast, search: Numbers) -> Numbers:
        """By SciPy's ppf and isf, or where `search` says so by bisection on its CDF."""
        t = np.asarray(t, float)
        x, search = np.empty(t.shape), np.asarray(search | (not self.distribution.has_own("ppf")))
        for side, inverse, chosen in ("cdf", "ppf", t <= 0), ("sf", "isf", ~(t <= 0)):
            logs = _log_share(-np.abs(t))
            x[chosen & ~search] = self.distribution.evaluate(
                inverse, np.exp(logs[chosen & ~search])
            )
            if (chosen & search).any():
                x[chosen & search] = self._search(side, logs[chosen & search])
        return x[()]

    def _search(self, side: str, logs: Floats) -> Floats:
        def reached(x: Floats) -> Numbers:
            tail = self._log_tail(side, x)
            # A formula that overflows into NaN does so far from the distribution's body.
            return np.where(np.isnan(tail), x > 1, tail >= logs if side == "cdf" else tail <= logs)

        low, high = ordinal(np.array(self.distribution.support()))
        zero = np.clip(0, low, high)
        below = reached(numbered(np.full(len(logs), zero), False))
        ends = np.where(below, low, zero), np.where(below, zero, high)
        return numbered(least_where(lambda k: reached(numbered(k, False)), *ends), False)

    def invert(self, distribution: Density, low: float, high: float) -> AttemptSampler:
        """A table of the quantiles within the density's window, once SciPy agrees with itself."""
        before, after = _log_share(distribution.low), _log_share(-distribution.high)
        mass = (
            _log_share(distribution.high)
            + _log_share(-distribution.low)
            + np.log(-np.expm1(distribution.low - distribution.high))
        )
        outside = min(before, after)
        noise = 4e-16 * (1 - outside) * np.exp(outside - mass) if outside > -math.inf else 0.0
        noise -= 4e-16 * mass

        def log_odds(t: Floats) -> Floats:
            below = np.logaddexp(before, mass + _log_share(t))
            return np.asarray(below - np.logaddexp(after, mass + _log_share(-t)))

        def quantile(t: Floats) -> Floats:
            x = self._quantile(log_odds(t), mass < math.log(_SMALL_WINDOW))
            return np.asarray(np.where(np.isfinite(x), np.clip(x, low, high), x))

        try:
            if not noise <= _MOST_NOISE:
                raise ArithmeticError("the window is too narrow or too far out")
            table = invert_fit(*tabulate(quantile, low, high, noise), low, high)
            self._cross_check(table, log_odds(_CHECKS), mass, noise)
        except ArithmeticError as fault:
            raise self.distribution.failure(fault) from None
        return table

    def _cross_check(
        self, table: AttemptSampler, wanted: Floats, mass: float, noise: float
    ) -> None:
        """A formula that has lost its digits seldom loses them as the CDF and the density do."""
        u = np.exp(_log_share(np.add.outer([-_STEP, 0, _STEP], _CHECKS)))
        left, x, right = table.quantile(u.ravel()).reshape(u.shape)
        blur = np.maximum(16 * np.spacing(np.abs(x)), 1e-300)
        under, over = self.coordinate(np.array([x - blur, x + blur]))
        slack = (_CDF_ERROR + 10 * noise) * np.exp(mass - _log_share(wanted) - _log_share(-wanted))
        # The distance that the density implies, allowing for quantiles that grow exponentially.
        between = mass + _log_share(_CHECKS) + _log_share(-_CHECKS) + math.log(2 * _STEP)
        width = np.exp(between - self.distribution.evaluate("logpdf", x))
        growth = np.log((right - x) / (x - left))
        width *= np.where(np.abs(growth) > 1e-3, np.sinh(growth) / growth, 1.0)
        steep = np.isfinite(growth) & (np.abs(growth) > _STEEPEST)
        wrong = (
            ~steep & (width > 1e6 * blur) & (np.abs((right - left) / width - 1) > _DENSITY_ERROR)
        )
        # A point may lie next to a kink, where the density says nothing of its neighbourhood.
        if wrong.sum() > 2 or not np.all((under <= wanted + slack) & (wanted - slack <= over)):
            raise ArithmeticError("SciPy's quantiles, CDF and density disagree")


@dataclass(frozen=True, eq=False)
class Moved(OwnTransform):
    """x = loc + scale inner(y), where the inner transform's values lie within `ends`."""

    inner: Transform
    loc: float
    scale: float
    ends: tuple[float, float]

    def value(self, y: Broadcast) -> Numbers:
        return self.loc + self.scale * self.inner.value(y)

    def coordinate(self, x: Broadcast) -> Numbers:
        return self.inner.coordinate((x - self.loc) / self.scale)

    def log_slope(self, y: Broadcast) -> Numbers:
        return math.log(self.scale) + self.inner.log_slope(y)

    def invert(self, distribution: Density, low: float, high: float) -> AttemptSampler:
        standard = replace(distribution, transform=self.inner)
        if (self.loc, self.scale) == (0, 1):
            return invert_density(standard, low, high)
        inner = invert_density(standard, *self.ends)
        return Mapped(inner, lambda z: self.loc + self.scale * z, 3, (low, high))

"""The mean and standard deviation of a `Cdf`. No draw depends on them: not portable."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from variate.methods.cdf.base import Cdf, End, neighbour, type_range
from variate.methods.cdf.fit import Spans, fit_spans
from variate.methods.cdf.integral import NODES, WEIGHTS
from variate.methods.cdf.search import search_quantiles
from variate.numerics.arrays import Array, Flags, Floats, Numbers
from variate.numerics.elementary import LARGEST
from variate.numerics.ordinals import distance, numbered
from variate.refusal import Refusal
from variate.validation.number import INT64_MAX

# A moment whose integrand falls more slowly than exp(-_SLOWEST t) is taken to diverge. A tail that
# is not known as far as _SETTLED gives only a rough rate.
_SLOWEST, _SLOWEST_ROUGH, _SETTLED = 1e-6, 0.02, 40.0
# The relative error of a figure that is given, and that below which a tail is not followed further.
MOMENT_ERROR, _FINE = 1e-8, 1e-10
# A power law is doubted by this many times its last change.
_DRIFT = 30.0
# Each level follows a tail exp(150) further, and one that matters leaves the floats within ten.
_MOST_LEVELS = 10
# The tails whose quantiles show how large the sd is, and a share of it that cannot add up.
_TAILS, _NEGLIGIBLE = np.array([0.25, 1e-2, 1e-4]), 1e-15


def norm(terms: Array) -> Numbers:
    """The root of the sum of squares down the first axis, without overflow."""
    largest = np.abs(terms).max(axis=0)
    scaled = largest * np.sqrt(np.square(terms / largest).sum(axis=0))
    return np.where((largest > 0) & (largest < np.inf), scaled, largest)[()]


def pooled(shares: Floats, means: Array, sds: Array) -> tuple[Numbers, Numbers]:
    """The mean and sd of a mixture, from those of its components, one a row."""
    shares = shares.reshape(-1, *[1] * (means.ndim - 1))
    mean = (shares * means).sum(axis=0)
    apart = np.where(np.isinf(mean), np.inf, means - mean)
    return mean, norm(np.concatenate([np.sqrt(shares) * sds, np.sqrt(shares) * apart]))


def _share(t: Floats) -> Floats:
    return np.asarray(1 / (1 + np.exp(-t)))


def _mass(spans: Spans) -> Floats:
    start, end = spans.start, spans.end
    return np.where(end <= 0, _share(end) - _share(start), _share(-start) - _share(-end))


def _negligible(cdf: Cdf) -> Callable[[Spans], Flags]:
    """The test for spans whose mass could lie anywhere within them and move neither moment."""
    bottom, top = type_range(cdf.integer)
    marks = np.union1d(cdf.breaks(), [min(max(end, bottom), top) for end in (cdf.low, cdf.high)])
    x = search_quantiles(lambda x: cdf.tails(x)[:2], marks, np.r_[_TAILS, 1 - _TAILS]) * 1.0
    lower, upper = x.reshape(2, -1)
    # By Chebyshev's inequality, the sd is at least this.
    least_sd = np.max(np.sqrt(_TAILS) * (upper / 2 - lower / 2))

    def test(spans: Spans) -> Flags:
        first, last = (numbered(end, cdf.integer) for end in (spans.first, spans.last))
        far = np.maximum(np.abs(first - lower[0]), np.abs(last - lower[0])) / least_sd
        moved = np.maximum(_mass(spans), 1e-300) * (distance(last, first) / least_sd)
        return np.asarray(moved * (1 + far) < _NEGLIGIBLE)

    return test


def _nodes(spans: Spans, low: Floats, width: Floats) -> tuple[Floats, Floats]:
    """Values and their weights, eight a span."""
    start, end, mass = spans.start, spans.end, _mass(spans)
    steps = NODES[:, None] * np.nan_to_num(np.where(width > 0, end - start, 0.0), posinf=0.0)
    t = np.clip(start, -500, 500) + steps
    weights = WEIGHTS[:, None] * _share(t) * _share(-t)
    share = steps * np.polynomial.polynomial.polyval(steps, spans.terms.T, tensor=False)
    return (low + width * share).ravel(), np.nan_to_num(
        weights / weights.sum(axis=0) * mass
    ).ravel()


class _Figures(NamedTuple):
    """A mean and an sd, or what a tail adds to the mean and to the norm; and their errors."""

    mean: float
    sd: float
    mean_error: float = 0.0
    sd_error: float = 0.0


def _power_law(t: float, x: float, index: float, bound: float) -> Floats:
    """What a tail adds past (t, x), if x grows as exp(index t) up to `bound`."""
    length = np.log(bound / x) / index if index > 0 and bound > x else 0.0

    def log_integral(power: int) -> float:
        rate = power * index - 1
        if abs(rate) < (_SLOWEST if t > _SETTLED else _SLOWEST_ROUGH):
            return float(np.log(length) - t)
        return float(max(rate * length, 0) + np.log(-np.expm1(-abs(rate) * length) / abs(rate)) - t)

    return np.asarray(np.exp(np.log(x) + np.array([log_integral(1), log_integral(2) / 2])))


def _beyond(t: Floats, x: Floats, bound: float) -> _Figures:
    """What a tail adds past the last of its points (t, x > 0), as the power law that it follows.

    The error comes from how the power changed between the last two stretches.
    """
    points = [len(t) - 1]
    while len(points) < 3 and (earlier := np.flatnonzero((t < t[points[-1]] - 2) & (x > 0))).size:
        points.append(earlier[-1])
    if not (np.isfinite(t[-1]) and x[-1] > 0):
        return _Figures(0.0, 0.0)
    if len(points) < 3:
        # Too short to show a power: an atom, the end of the support, or the end of the floats.
        return _Figures(0.0, 0.0, bound * np.exp(-t[-1]), bound * np.exp(-t[-1] / 2))
    index, before = np.log(x[points[:-1]] / x[points[1:]]) / -np.diff(t[points])
    drift = _DRIFT * abs(index - before)
    least, likely, most = (_power_law(t[-1], x[-1], index + k * drift, bound) for k in (-1, 0, 1))
    return _Figures(*likely, *np.where(least == np.inf, 0.0, most - least))


def _from_cut(cdf: Cdf, low: End, high: End, centre: float, levels: int) -> _Figures | None:
    """What the mass between two bounds adds, by integrating it as a whole of its own."""
    try:
        if (cut := cdf.within(low, high)) is None:
            return _Figures(0.0, 0.0)
        mean, sd, mean_error, sd_error = _integrate(cut, levels - 1)
        root = math.exp((cut.log_total - cdf.log_total) / 2)
    except Refusal:
        return None
    apart = abs(mean - centre)
    spread, error = np.hypot(root * apart, root * sd), root * (mean_error + sd_error)
    return _Figures(root * root * apart, spread, root * root * mean_error, error)


def _summed(values: Array, weights: Floats) -> _Figures:
    # About the likeliest value, since large integers that are close together round to one float.
    centre = values[np.argmax(weights)]
    x, weights = distance(values, centre), weights / weights.sum()
    shift = (weights * x).sum()
    return _Figures(centre + shift, norm(np.sqrt(weights) * (x - shift)))


def _integrate(cdf: Cdf, levels: int) -> _Figures:
    if parts := cdf.parts():
        shares = np.array([share for share, _ in parts])
        means, sds, *errors = np.array([_integrate(part, levels) for _, part in parts]).T
        mean, sd = pooled(shares, means, sds)
        moved = (np.hypot(sds, means - mean) + sum(errors)) / sd * sum(errors)
        return _Figures(mean, sd, shares @ errors[0], shares @ moved if 0 < sd < np.inf else 0.0)
    if rule := cdf.quadrature():
        return _summed(*rule)

    # Near its depth a tail is cut short, so the fit stays clear of it.
    spans = fit_spans(cdf, cdf.depth * 0.75, _negligible(cdf))
    first, last = numbered(spans.first, cdf.integer), numbered(spans.last, cdf.integer)
    # What lies beyond the range of the type is left to the power law.
    kept = (
        (np.abs(last) < (INT64_MAX if cdf.integer else LARGEST))
        | (last == cdf.low)
        | (last == cdf.high)
    )
    if not kept.any():
        return _Figures(math.nan, math.nan)
    spans, first, last = spans.only(kept), first[kept], last[kept]
    centre = last[min(np.searchsorted(spans.end, 0.0), len(last) - 1)]
    low, high = distance(first, centre), distance(last, centre)
    width = distance(last, first)
    # Rounding up to an integer adds a half.
    x, weights = _nodes(spans, low + cdf.integer * (width > 0) / 2, width)
    size = norm(np.sqrt(weights) * x)
    unsettled = (weights * np.tile(width * ~spans.settled, len(NODES))).sum()

    def tail(guess: _Figures, start: End, end: End, within_range: bool) -> _Figures:
        sure = guess.mean_error <= _FINE * (weights @ np.abs(x)) and (
            guess.sd_error == 0
            or guess.sd_error * (guess.sd + guess.sd_error) / size <= _FINE * size
        )
        if sure or not (levels and within_range):
            return guess
        return _from_cut(cdf, start, end, float(centre), levels) or guess

    least = first[0].item() if width[0] else neighbour(first[0].item(), -1, cdf.integer)
    down = _beyond(-spans.start[::-1], -low[::-1], float(centre) - cdf.low)
    down = tail(down, cdf.low, least, kept[0])
    up = _beyond(spans.end, high, cdf.high - float(centre))
    up = tail(up, neighbour(last[-1].item(), 1, cdf.integer), cdf.high, kept[-1])
    shift, mean_error = float(weights @ x) + up.mean - down.mean, up.mean_error + down.mean_error
    if not math.isfinite(shift):
        return _Figures(shift, abs(shift), mean_error, mean_error)
    sd = norm(np.append(np.sqrt(weights) * (x - shift), [up.sd, down.sd]))
    sd_error = sum(
        side.sd_error * np.fmin((side.sd + side.sd_error) / sd, 1) for side in (up, down)
    )
    return _Figures(centre + shift, sd, mean_error + unsettled, sd_error + unsettled)


def integrate_moments(cdf: Cdf) -> tuple[float, float]:
    """Each is NaN if its estimated error is over `MOMENT_ERROR`."""
    mean, sd, mean_error, sd_error = _integrate(cdf, _MOST_LEVELS)
    size = max(abs(mean), sd) if math.isfinite(sd) else abs(mean)
    return (
        mean if mean_error == 0 or mean_error < MOMENT_ERROR * size else math.nan,
        sd if sd_error == 0 or sd_error < MOMENT_ERROR * sd else math.nan,
    )

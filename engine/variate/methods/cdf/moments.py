"""The mean and standard deviation of a measure. No draw depends on them: not portable."""

import math

import numpy as np

from variate.methods.cdf.base import Cdf
from variate.methods.cdf.fit import Spans, fit_spans
from variate.methods.cdf.integral import NODES, WEIGHTS
from variate.numerics.arrays import Array, Floats, Numbers
from variate.numerics.elementary import LARGEST
from variate.numerics.ordinals import distance, numbered
from variate.validation.number import INT64_MAX

# A moment whose integrand falls more slowly than exp(-_SLOWEST t) is taken to diverge. A tail that
# is not known as far as _SETTLED gives only a rough rate.
_SLOWEST, _SLOWEST_ROUGH, _SETTLED = 1e-6, 0.02, 40.0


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


def _nodes(spans: Spans, low: Floats, width: Floats) -> tuple[Floats, Floats]:
    """Values and their weights, eight a span."""
    start, end = spans.start, spans.end
    mass = np.where(end <= 0, _share(end) - _share(start), _share(-start) - _share(-end))
    steps = NODES[:, None] * np.nan_to_num(np.where(width > 0, end - start, 0.0), posinf=0.0)
    t = np.clip(start, -500, 500) + steps
    weights = WEIGHTS[:, None] * _share(t) * _share(-t)
    share = steps * np.polynomial.polynomial.polyval(steps, spans.terms.T, tensor=False)
    return (low + width * share).ravel(), (weights / weights.sum(axis=0) * mass).ravel()


def _beyond(t: Floats, x: Floats, bound: float) -> tuple[float, float]:
    """What a tail adds to the mean, and to the norm, past the last of its points (t, x > 0).

    The tail is carried on up to `bound` as the power law that its last stretch follows.
    """
    earlier = np.flatnonzero((t < t[-1] - 4) & (x > 0))
    if not (np.isfinite(t[-1]) and earlier.size and x[-1] > 0):
        return 0.0, 0.0
    index = np.log(x[-1] / x[earlier[-1]]) / (t[-1] - t[earlier[-1]])
    length = np.log(bound / x[-1]) / index if index > 0 and bound > x[-1] else 0.0

    def log_integral(power: int) -> float:
        rate = power * index - 1
        if abs(rate) < (_SLOWEST if t[-1] > _SETTLED else _SLOWEST_ROUGH):
            return float(np.log(length) - t[-1])
        return float(
            max(rate * length, 0) + np.log(-np.expm1(-abs(rate) * length) / abs(rate)) - t[-1]
        )

    return x[-1] * np.exp(log_integral(1)), x[-1] * np.exp(log_integral(2) / 2)


def integrate_moments(cdf: Cdf) -> tuple[float, float]:
    if parts := cdf.parts():
        means, sds = np.array([integrate_moments(part) for _, part in parts]).T
        return pooled(np.array([share for share, _ in parts]), means, sds)

    # Near its depth a tail is cut short, so the fit stays clear of it.
    spans = fit_spans(cdf, cdf.depth * 0.75)
    first, last = numbered(spans.first, cdf.integer), numbered(spans.last, cdf.integer)
    # What lies beyond the range of the type is left to the power law.
    kept = (
        (np.abs(last) < (INT64_MAX if cdf.integer else LARGEST))
        | (last == cdf.low)
        | (last == cdf.high)
    )
    if not kept.any():
        return math.nan, math.nan
    spans, first, last = spans.only(kept), first[kept], last[kept]
    centre = last[min(np.searchsorted(spans.end, 0.0), len(last) - 1)]
    low, high = distance(first, centre), distance(last, centre)
    width = distance(last, first)
    # Rounding up to an integer adds a half.
    x, weights = _nodes(spans, low + cdf.integer * (width > 0) / 2, width)
    up = _beyond(spans.end, high, cdf.high - float(centre))
    down = _beyond(-spans.start[::-1], -low[::-1], float(centre) - cdf.low)
    shift = (weights * x).sum() + up[0] - down[0]
    if not math.isfinite(shift):
        return shift, abs(shift)
    return centre + shift, norm(np.append(np.sqrt(weights) * (x - shift), [up[1], down[1]]))

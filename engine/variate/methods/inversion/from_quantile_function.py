"""Turns a quantile function that may be slow or fail into a table that is neither.

Whatever goes wrong does so here, within a bounded number of evaluations, before any value is drawn.
"""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.polynomial import polynomial

from variate.methods.core.density import AsinhTransform, LogitTransform, Transform
from variate.methods.inversion.quantile_fit import Fit
from variate.methods.inversion.quantile_pieces import quadrature
from variate.numerics.arrays import Flags, Floats
from variate.numerics.interpolation import TERMS

# From t = log(u / (1 - u)) to the value.
Quantile = Callable[[Floats], Floats]

# Every uniform has a |t| below the first. Under 1e-13 of the mass lies beyond the second, so there
# a function that has run out of digits may be left.
_T_LIMIT, _SOUND = 37, 30
# Within this |t|, a value of 0 has underflowed, and further out it may be only noise.
_NOISELESS = 20
# A distribution crowds an end if it comes this near, over the distance of its median.
_CROWDED = 1e-3
# A transform whose own rounding costs less than this is as good as any.
_FINE = 5e-14
_U_ERROR, _TAIL_ERROR = 3e-13, 1e-9
# What a function loses that works from 1 - u.
_ROUNDING = 2e-15
# After these rounds, a tail that is still rough is put down to noise, and held to _U_ERROR alone.
_STRICT_ROUNDS = 3
# Enough rounds to close in on a cusp or a jump. Most distributions take under 300 pieces.
_PARTS, _MOST_ROUNDS, _MOST_PIECES = 3, 32, 6000


def _transforms(t: Floats, x: Floats, low: float, high: float) -> Iterator[Transform]:
    """Best first: logarithmic towards each end at which the mass crowds, or else in both tails."""
    median, smallest = x[t == 0][0], 1e-300 * max(1.0, np.abs(x).max())

    def about(origin: float) -> AsinhTransform:
        gaps = np.abs(x - origin)
        return AsinhTransform(
            origin, 1.0, max(gaps[gaps > 0].min() if gaps.any() else 1.0, smallest)
        )

    ends = filter(np.isfinite, (low, high))
    crowded = [end for end in ends if np.abs(x - end).min() <= _CROWDED * abs(median - end)]
    if len(crowded) == 2:
        yield LogitTransform(low, high)
    for end in crowded:
        underflows = end == 0 and not x[np.abs(t) < _NOISELESS].all()
        yield AsinhTransform(end, 1.0, smallest) if underflows else about(end)
    yield from (about(median), about(0.0))


def _coordinates(transform: Transform, x: Floats) -> Floats:
    if isinstance(transform, LogitTransform):
        x = np.clip(x, np.nextafter(transform.low, np.inf), np.nextafter(transform.high, -np.inf))
    return np.asarray(transform.coordinate(x))


def _coarseness(transform: Transform, t: Floats, x: Floats) -> float:
    """The u-error from rounding the coordinate, where that costs more than rounding the value."""
    y = _coordinates(transform, x)
    step = np.spacing(np.abs(y))
    coarse = np.log(step) + transform.log_slope(y) > np.log(4 * np.spacing(np.abs(x)))
    shares = np.minimum(np.maximum(step[:-1], step[1:]) / np.abs(np.diff(y)), 1.0)
    errors = (shares * np.diff(np.tanh(t / 2)) / 2)[(coarse[:-1] | coarse[1:]) & (np.diff(x) > 0)]
    return float(errors.max(initial=_FINE)) if np.isfinite(y).all() else np.inf


def _judge(t: Floats, y: Floats, blur: Floats, error: Floats) -> tuple[Floats, Flags]:
    """Each row's polynomial on [0, 1], and whether it is within `error` in u."""
    nodes, rises = quadrature()[0], y - y[:, :1]
    # The mass for each unit of t.
    weight = 0.25 / np.square(np.cosh(t / 2))
    allowed = np.gradient(y, nodes, axis=1) / (t[:, -1:] - t[:, :1]) * error / weight
    allowed = np.maximum(allowed, 0.0) + blur
    curved, straight = np.zeros((2, len(t), TERMS))
    shares = rises[:, 2::2] / nodes[2::2]
    curved[:, 1:] = np.linalg.solve(np.vander(nodes[2::2], TERMS - 1, True), shares.T).T
    straight[:, 1] = np.maximum(rises[:, -1], 0.0)
    # The second bound keeps a polynomial monotone.
    bound = np.minimum(allowed, 1e-4 * np.gradient(y, nodes, axis=1))
    fits = np.all(np.abs(polynomial.polyval(nodes, curved.T) - rises) <= bound, axis=1)
    flat = np.all(np.abs(straight[:, 1:2] * nodes - rises) <= allowed, axis=1)
    light = (weight.max(axis=1) * (t[:, -1] - t[:, 0])) <= error.min(axis=1)
    return np.where(fits[:, None], curved, straight), fits | flat | light


def tabulate(quantile: Quantile, low: float, high: float, noise: float) -> tuple[Fit, Transform]:
    """Fits a quantile function with values in [low, high] and a u-error of `noise` from rounding.

    Raises `ArithmeticError` if the function fails or is too rough. The result is not portable.
    """
    edges = np.arange(-_T_LIMIT, _T_LIMIT + 1.0)
    x = quantile(edges)
    # Each end is cut back to before its first value that is not finite or turns round.
    inner = np.where(edges < 0, np.roll(x, -1) - x, x - np.roll(x, 1))
    broken = ~np.isfinite(x) | ((inner < 0) & (np.abs(edges) > _SOUND))
    if broken[np.abs(edges) <= _SOUND].any():
        raise ArithmeticError("its quantiles are not all finite")
    first, last = (edges[broken & (side * edges > 0)] for side in (-1, 1))
    kept = (edges > first.max(initial=-np.inf)) & (edges < last.min(initial=np.inf))
    edges, x = edges[kept], x[kept]
    transform = min(
        _transforms(edges, x, low, high), key=lambda transform: _coarseness(transform, edges, x)
    )

    starts, width, spent, found = edges[:-1], 1.0, 0, []
    for round_ in range(_MOST_ROUNDS):
        if (spent := spent + len(starts)) > _MOST_PIECES:
            break
        t = starts[:, None] + width * quadrature()[0]
        x = quantile(t.ravel()).reshape(t.shape)
        y = _coordinates(transform, x)
        if not np.isfinite(x + y).all():
            raise ArithmeticError("its quantiles are not all finite")
        blur = 4 * np.exp(np.log(np.spacing(np.abs(x))) - transform.log_slope(y))
        relative = _TAIL_ERROR * np.exp(-np.abs(t)) if round_ < _STRICT_ROUNDS else np.ones_like(t)
        error = np.minimum(_U_ERROR, relative) + (_ROUNDING + noise)
        terms, good = _judge(t, y, blur + 4 * np.spacing(np.abs(y)), error)
        terms[:, 0] = y[:, 0]
        found.append(np.column_stack([starts, terms / width ** np.arange(TERMS)])[good])
        width /= _PARTS
        starts = (starts[~good, None] + width * np.arange(_PARTS)).ravel()
        if not len(starts):
            table = np.concatenate(found)
            table = table[np.argsort(table[:, 0])]
            table[:, 1] = np.maximum.accumulate(table[:, 1])
            return Fit(np.append(table[:, 0], edges[-1]), table[:, 1:], 0.0), transform
    raise ArithmeticError("its quantiles are too rough to be tabulated to 1e-12")

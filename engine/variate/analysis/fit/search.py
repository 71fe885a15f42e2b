"""The searches that the estimates share. They work on the mean log-likelihood of standard data."""

import math
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np
from scipy import optimize

from variate.analysis.fit.data import Data, NoFit
from variate.numerics.arrays import Floats

# Gains in the mean log-likelihood below this are lost in its rounding.
_SETTLED = 1e-14
_MOST_STEPS, _MOST_HALVINGS = 200, 40
# So that z^2 is finite. Only a power tail has values further out, and its score is constant there.
FARTHEST = 1e100
_UNSETTLED = "the search for the maximum of its likelihood did not settle"

# At each z: the log-density and its first two derivatives.
Terms: TypeAlias = Callable[[Floats], tuple[Floats, Floats, Floats]]


class Estimate(NamedTuple):
    likelihood: float
    loc: float
    scale: float
    shape: float = 0.0


def root(function: Callable[[float], float], near: float) -> float:
    """Where a rising function is 0."""
    known: dict[float, float] = {}

    def at(x: float) -> float:
        if x not in known:
            known[x] = function(x)
        return known[x]

    step = -0.25 if at(near) > 0 else 0.25
    while abs(step) < 2048:
        if at(near) * at(near + step) <= 0:
            return float(optimize.brentq(at, near, near + step, xtol=1e-13))
        near, step = near + step, 2 * step
    raise NoFit(_UNSETTLED)


def location_and_scale(data: Data, terms: Terms, loc: float, scale: float) -> Estimate:
    """Newton's method in 1 / scale and loc / scale, in which the likelihood of a log-concave
    density is concave (Pratt, 1981). For others, the curvature is taken by its size."""

    def at(loc: float, scale: float) -> tuple[float, Floats, Floats, Floats]:
        z = (data.x - loc) / scale
        log, slope, curve = terms(z)
        return data.mean(log) - math.log(scale), z.clip(-FARTHEST, FARTHEST), slope, curve

    likelihood, z, slope, curve = at(loc, scale)
    for _ in range(_MOST_STEPS):
        moment = curve * z
        gradient = np.array([1 + data.mean(slope * z), -data.mean(slope)])
        cross = data.mean(moment)
        hessian = np.array([[1 - data.mean(moment * z), cross], [cross, -data.mean(curve)]])
        if not np.isfinite([likelihood, *gradient, *hessian.flat]).all():
            break
        sizes, axes = np.linalg.eigh(hessian)
        step = axes @ (gradient @ axes / np.maximum(np.abs(sizes), 1e-12))
        gain = float(gradient @ step) / 2
        if gain < 1e-10:  # So near, the step is right to second order and needs no trial.
            scale /= 1 + step[0]
            return Estimate(likelihood + gain, float(loc + step[1] * scale), float(scale))
        step /= max(1.0, -step[0] / 0.9)
        for _ in range(_MOST_HALVINGS):
            new_scale = scale / (1 + step[0])
            new_loc = loc + step[1] * new_scale
            trial = at(new_loc, new_scale) if new_scale > 0 else None
            if trial and trial[0] > likelihood:
                break
            step /= 2
        else:
            return Estimate(likelihood, float(loc), float(scale))
        loc, scale, (likelihood, z, slope, curve) = new_loc, new_scale, trial
    raise NoFit(_UNSETTLED)


# The best estimate with one parameter held, given the data, that parameter and an estimate nearby.
Profile: TypeAlias = Callable[[Data, float, Estimate | None], Estimate]


class _Curve:
    """A profile likelihood, which starts each search from the nearest estimate that it has."""

    def __init__(self, data: Data, profile: Profile, hints: dict[float, Estimate]) -> None:
        self._data, self._profile, self._hints = data, profile, hints
        self.found: dict[float, Estimate] = {}
        self._heights: dict[float, float] = {}

    def __call__(self, t: float) -> float:
        if t not in self._heights:
            known = self._hints | self.found
            near = known[min(known, key=lambda other: abs(other - t))] if known else None
            try:
                estimate = self._profile(self._data, t, near)
            except (NoFit, ArithmeticError):
                estimate = None
            self._heights[t] = -math.inf
            if estimate and math.isfinite(estimate.likelihood):
                self.found[t], self._heights[t] = estimate, estimate.likelihood
        return self._heights[t]

    def top(self, bracket: list[float]) -> float:
        """Where it is highest between three points, of which the middle one is the highest."""
        low, middle, high = bracket
        if self(low) < self(middle) > self(high):
            # Brent's tolerance is relative, so the bracket is moved to lie from 1 to 2.
            moved = {1 + (t - low) / (high - low): t for t in bracket}

            def cost(s: float) -> float:
                return -self(moved.get(s, low + (s - 1) * (high - low)))

            optimize.brent(cost, brack=tuple(moved), tol=1e-6)
        return max((t for t in self.found if low <= t <= high), key=self)

    def polished(self, t: float, low: float, high: float) -> Estimate | None:
        """The peak next to t, by Newton's steps. None if they do not find one within the bounds."""
        width = (high - low) / 2000
        for _ in range(4):
            here, left, right = self(t), self(t - width), self(t + width)
            if not _SETTLED < (bend := 2 * here - left - right) < math.inf:
                break
            step = width * (right - left) / (2 * bend)
            t += step
            if not low < t < high:
                break
            # The error that is left is about the square of the step.
            if abs(step) < 2 * width and self(t) > here - _SETTLED:
                return self.found[t]
        return None


def peak(
    data: Data, profile: Profile, grid: Floats, ends: tuple[str, str], *, local: bool = False
) -> Estimate:
    """The maximum of a profile likelihood inside a grid. `ends` are the reasons for there being
    none, if it rises towards either end. With `local` a peak counts though an end is higher, as it
    must where the likelihood is unbounded.

    The grid is searched on a sketch of the data, and only the last steps take all of it.
    """
    points, sketch = grid.tolist(), data.sketch()
    rough = _Curve(sketch, profile, {})
    for t in sorted(points, key=abs):
        rough(t)
    points = [t for t in points if t in rough.found]
    if len(points) < 3:
        raise NoFit(_UNSETTLED)
    heights, last = [rough(t) for t in points], len(points) - 1
    peaks = [i for i in range(1, last) if heights[i - 1] < heights[i] >= heights[i + 1]]
    at = max(peaks if local and peaks else range(last + 1), key=heights.__getitem__)
    curve = rough if sketch is data else _Curve(data, profile, rough.found)
    if curve is not rough and 0 < at < last:
        bracket = points[at - 1 : at + 2]
        if found := curve.polished(rough.top(bracket), bracket[0], bracket[2]):
            return found
    while True:
        around = range(max(at - 1, 0), min(at + 1, last) + 1)
        best = max(around, key=lambda i: curve(points[i]))
        if curve(points[best]) <= curve(points[at]):
            break
        at = best
    bracket = points[at - 1 : at + 2]
    if at in (0, last) or curve(points[at]) < min(map(curve, bracket)) + _SETTLED:
        raise NoFit(ends[at > last // 2])
    return curve.found[curve.top(bracket)]

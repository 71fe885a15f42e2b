"""Stable variates by Chambers, Mallows and Stuck (1976), from an angle and an exponential.

Angles are in units of pi. The angle's range splits where the variate is 0, and each side has the
same formula in a and b, the angle's distances from the split and from the far end.
"""

import math
from typing import NamedTuple

import numpy as np

from variate.methods.core.lanes import LaneSampler, brief_lanes
from variate.methods.core.sweep import Uniform
from variate.numerics import functions, portable
from variate.numerics.arrays import Numbers
from variate.numerics.coefficients import SINE
from variate.numerics.elementary import (
    LARGEST,
    clamp,
    cos_pi,
    exp,
    exponential_quantile,
    log_ordinary,
)
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import fma, polynomial


class Angles(NamedTuple):
    """For an alpha other than 1. Each keeps its digits near 0, which the light tails need."""

    # P(X < 0) and P(X > 0), and 1 less alpha times each.
    below: Numbers
    above: Numbers
    below_rest: Numbers
    above_rest: Numbers
    # (1 + (beta tan(pi alpha / 2))^2)^(1 / (2 alpha))
    stretch: Numbers

    @classmethod
    def of(cls, alpha: Numbers, beta: Numbers) -> "Angles":
        tangent = np.abs(portable.sin_pi(alpha / 2) / portable.cos_pi(alpha / 2))

        def side(skew: Numbers) -> tuple[Numbers, Numbers]:
            up, across = (1 + skew) * tangent, 1 - skew * tangent * tangent
            angle, rest = (functions.atan2(up, x) / math.pi for x in (across, -across))
            return np.where(alpha < 1, angle, rest) / alpha, np.where(alpha < 1, rest, angle)

        (below, below_rest), (above, above_rest) = side(-beta), side(beta)
        # The two add up to 1, and the smaller has the more digits.
        below, above = np.where(below < above, [below, 1 - below], [1 - above, above])
        stretch = portable.exp(portable.log1p(np.square(beta * tangent)) / (2 * alpha))
        return cls(below, above, below_rest, above_rest, stretch)


@inline
def sine(angle: float, rest: float) -> float:
    """Of an angle from 0 to 1, given also 1 less it."""
    r = min(angle, rest)
    return r * polynomial(r * r, SINE)


@inline
def ratios(a: float, b: float, alpha: float, other: float, rest: float) -> tuple[float, float]:
    """R and S, where the variate's size is stretch R (S / W)^(1 / alpha - 1) for an exponential W.

    `other` is the chance of the other side, and `rest` is 1 less alpha times that of this one.
    """
    gap = fma(alpha - 1.0, b, rest) if alpha > 1.0 else fma(1.0 - alpha, a, other)
    cosine = sine(b, other + a)
    return sine(alpha * a, fma(alpha, b, rest)) / cosine, sine(fma(alpha, a, b), gap) / cosine


# These hold so many values at once that four vectors at a time would spill out of the registers.
@brief_lanes
def _general(
    u: Uniform,
    v: Uniform,
    alpha: float,
    power: float,
    below: float,
    above: float,
    below_rest: float,
    above_rest: float,
    loc: float,
    scale: float,
) -> float:
    up = u > below
    a, b = abs(u - below), 1.0 - u if up else u
    r, s = ratios(a, b, alpha, below if up else above, above_rest if up else below_rest)
    # The power is taken in two halves, since it may overflow where the value does not.
    root = exp(clamp(power * log_ordinary(s / exponential_quantile(v)), -700.0, 700.0))
    size = (scale * root) * (r * root)
    return loc + (size if up else -size) if r > 0.0 else loc


@brief_lanes
def _of_index_one(u: Uniform, v: Uniform, beta: float, loc: float, scale: float) -> float:
    lever = 0.5 * (1.0 - abs(beta)) + abs(beta) * (u if beta > 0.0 else 1.0 - u)
    cosine = sine(u, 1.0 - u)
    tilt = log_ordinary(2.0 * lever / (cosine * exponential_quantile(v)))
    return fma(scale, 2.0 * (beta / math.pi * tilt - lever * cos_pi(u) / cosine), loc)


def general(alpha: Numbers, beta: Numbers, loc: Numbers, scale: Numbers) -> LaneSampler:
    """For an alpha other than 1."""
    *sides, stretch = Angles.of(alpha, beta)
    power, scale = (1 - alpha) / alpha / 2, np.minimum(scale * stretch, LARGEST)
    return _general.bind(alpha, power, *sides, loc, scale, cost=12)


def of_index_one(beta: Numbers, loc: Numbers, scale: Numbers) -> LaneSampler:
    return _of_index_one.bind(beta, loc, scale, cost=10)

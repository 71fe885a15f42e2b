"""The stable CDF and density by Zolotarev's integrals, as in Nolan (1997).

Given the angle of `stable`, the variate passes z when its exponential passes some g, which is
monotone in the angle. So the two tails are integrals of exp(-g) and of 1 - exp(-g). They are taken
outwards from where g is 1, in the log-odds t of the angle, by Gauss's rule on panels that follow g.
"""

import math

import numpy as np

from variate.methods.continuous.stable import Angles, ratios, sine
from variate.numerics.arrays import Floats
from variate.numerics.elementary import cos_pi, exp, expm1, log
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.newton_form import GAUSS_ROOTS, GAUSS_WEIGHTS
from variate.numerics.special import log_gamma

# For one side of 0: alpha, the chances of this side and the other, `rest` and z / stretch. At an
# alpha of 1 it is the whole line: 1, 1, 0, a positive beta and z.
Side = tuple[float, float, float, float, float]

_NODES = tuple((1 + sign * root) / 2 for root in GAUSS_ROOTS for sign in (-1, 1))
_WEIGHTS = tuple(weight / 2 for weight in GAUSS_WEIGHTS for _ in range(2))
# The angle is followed to exp(-this) from its ends.
_REACH = 700.0
# A panel is no longer than this in t, which keeps its error near 1e-15. So 1,000 of them reach
# across, and the others allow for those that are tried and halved.
_LONGEST, _MOST_PANELS = 1.5, 1500
# Nearer to 0 than this, z is 0.
_TINY = 1e-290


@inline
def _distances(t: float, length: float) -> tuple[float, float]:
    """From the end where g is least, and from the other."""
    odds = exp(-abs(t))
    far = length / (1.0 + odds)
    return (far, far * odds) if t > 0.0 else (far * odds, far)


@kernel
def _heights(side: Side, t: Floats, count: int, out: Floats) -> None:
    """g at the first `count` of `t`."""
    alpha, length, other, rest, z = side
    if alpha == 1.0:
        for k in range(count):
            a, b = _distances(t[k], 1.0)
            lever, cosine = 0.5 * (1.0 - rest) + rest * a, sine(a, b)
            tangent = (-cos_pi(a) if a < b else cos_pi(b)) / cosine
            out[k] = exp(math.pi * (lever * tangent - 0.5 * z) / rest + log(2.0 * lever / cosine))
        return
    for k in range(count):
        p, q = _distances(t[k], length)
        r, s = ratios(p if alpha < 1.0 else q, q if alpha < 1.0 else p, alpha, other, rest)
        out[k] = exp(alpha / (alpha - 1.0) * log(z / r) + log(s))


@inline
def _height(side: Side, t: float, scratch: Floats) -> float:
    scratch[0, 0] = t
    _heights(side, scratch[0], 1, scratch[1])
    return float(scratch[1, 0])


@inline
def _stride(before: float, after: float, least: float) -> float:
    """How many panels a stretch should be, given g less its least value at the two ends."""
    blur = 1e-8 * least + 1e-300
    top, low = max(before, after), min(before, after)
    allowed = 0.7 if top > 0.1 else 1.5 if top > 1e-3 else 3.0
    return max(log((top + blur) / (low + blur)) / allowed, (top - low) / (2.5 + 0.3 * low))


@kernel
def _march(
    side: Side, start: float, way: float, least: float, scratch: Floats
) -> tuple[float, float]:
    """With h = g - least: the integrals of exp(-h) upwards or 1 - exp(-h) down, and h exp(-h)."""
    t, step, total, peak = start, 0.5, 0.0, 0.0
    h, (lower, upper) = max(_height(side, t, scratch) - least, 0.0), _distances(t, side[1])
    for _ in range(_MOST_PANELS):
        behind, ahead = _distances(t, side[1])
        left = exp(-h) * ahead if way > 0.0 else min(h, 1.0) * behind
        # The result is added to the length of one side, and taken from that of the other.
        smallest = min(total + lower, upper) if way > 0.0 else min(total + upper, lower)
        if left <= 1e-17 * smallest or way * t >= _REACH:
            break
        next_h = max(_height(side, t + way * step, scratch) - least, 0.0)
        stride = _stride(h, next_h, least)
        # A jump that is narrower than the floats of t is stepped over.
        if not stride <= 1.0 and step > 4e-16 * (1.0 + abs(t)):
            step *= max(0.8 / stride, 0.02) if stride < math.inf else 0.02
            continue
        for k in range(8):
            scratch[0, k] = t + way * step * _NODES[k]
        _heights(side, scratch[0], 8, scratch[1])
        for k in range(8):
            p, q = _distances(scratch[0, k], side[1])
            own, weight = min(max(scratch[1, k] - least, 0.0), 800.0), _WEIGHTS[k] * step * p * q
            kept = exp(-own)
            total += weight / side[1] * (kept if way > 0.0 else -expm1(-own))
            peak += weight / side[1] * own * kept
        t, h = t + way * step, next_h
        step = min(step * (min(0.85 / stride, 2.0) if stride <= 1.0 else 1.0), _LONGEST)
    return total, peak


@kernel
def _integrals(side: Side, scratch: Floats) -> tuple[float, float, float]:
    """Of exp(-g), 1 - exp(-g) and g exp(-g), over the angle."""
    length = side[1]
    least = _height(side, -_REACH, scratch) if length > 0.0 else math.inf
    if not least < 750.0:
        return 0.0, length, 0.0
    low, high, at_low, at_high = -_REACH, _REACH, 0.0, math.inf
    for _ in range(64):
        middle = 0.5 * (low + high)
        h = _height(side, middle, scratch) - least
        low, at_low, high, at_high = (
            (middle, h, high, at_high) if h < 1.0 else (low, at_low, middle, h)
        )
        if at_high - at_low < 0.5:
            break
    lost, lower_peak = _march(side, low, -1.0, least, scratch)
    kept, upper_peak = _march(side, low, 1.0, least, scratch)
    (lower, upper), share = _distances(low, length), exp(-least)
    # Where the search ended on a step, the marches may each have taken in a hair of the other side.
    keep, lose = max(lower - lost, 0.0) + kept, max(upper - kept, 0.0) + lost
    peak = lower_peak + upper_peak + least * keep
    return share * keep, share * lose - length * expm1(-least), share * peak


@kernel
def _evaluate(alpha: float, beta: float, angles: Floats, z: Floats, out: Floats) -> None:
    below, above, below_rest, above_rest, stretch = angles
    scratch = np.empty((2, 8))
    for i in range(z.size):
        up, size = z[i] > 0.0, abs(z[i])
        if alpha == 1.0:
            skew, up = max(abs(beta), 1e-30), beta >= 0.0
            near, far, peak = _integrals((1.0, 1.0, 0.0, skew, z[i] if up else -z[i]), scratch)
            density = 0.5 * math.pi / skew * peak
        elif size < _TINY:
            near, far, up = below, above, True
            density = exp(log_gamma(1.0 + 1.0 / alpha)) * sine(below, above) / (math.pi * stretch)
        else:
            own, other, rest = (above, below, above_rest) if up else (below, above, below_rest)
            keep, lose, peak = _integrals((alpha, own, other, rest, size / stretch), scratch)
            near, far = (other + keep, lose) if alpha < 1.0 else (other + lose, keep)
            density = alpha / abs(alpha - 1.0) * peak / size
        out[0, i], out[1, i], out[2, i] = near if up else far, far if up else near, density


def standard_stable(alpha: float, beta: float, z: Floats) -> Floats:
    """P(Z <= z), P(Z > z) and the density, as three rows."""
    out = np.empty((3, len(z)))
    angles = np.zeros(5) if alpha == 1 else np.array(Angles.of(alpha, beta))
    _evaluate(alpha, beta, angles, np.ascontiguousarray(z, np.float64), out)
    return out

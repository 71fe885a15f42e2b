"""The log-pmf of Wallenius' distribution, as an integral over the time at which the next ball is
taken.

With an exponential clock on each ball, the counts at time t are independent binomials. The chance
that the urn ever holds a pair of counts is the integral of their chance times the rate of leaving
them. In s = log(t / t0) the integrand is log-concave and smooth, so the trapezoid rule reaches
rounding error. Every count is measured from its mean at t0, and nothing cancels in a large urn.
"""

import math

import numpy as np

from variate.methods.inversion.from_pmf import Mass
from variate.methods.urns.tilting import Tilt
from variate.numerics.arrays import Floats, Ints
from variate.numerics.elementary import exp, expm1, log, scaled_exp
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import sqrt
from variate.numerics.special import deviance, log_spread
from variate.runtime.budget import checkpoint

# A colour's balls taken and left, how far the first is above its mean at t0, and its hazard there.
Colour = tuple[float, float, float, float]

# Nodes are taken a block at a time until they weigh exp(-42) of the peak. The widest integrand
# falls by 1 for each unit of s, and the finest step is 0.0056.
_BLOCK, _MOST_BLOCKS, _DEPTH = 32, 512, 42.0
# Hazards stop here, where they are still finite after a product with a count.
_MOST_HAZARD = 1e307


@inline
def _log_chance(s: float, colour: Colour) -> float:
    """The part of the colour's binomial log-pmf that changes with time."""
    taken, left, excess, start = colour
    size, hazard = taken + left, min(scaled_exp(start, s), _MOST_HAZARD)
    added = start * abs(expm1(s)) if abs(s) < 0.5 else abs(hazard - start)
    moved = size * exp(-min(start, hazard)) * expm1(-added)
    excess += moved if s > 0.0 else -moved
    gone, kept = -size * expm1(-hazard), size * exp(-hazard)
    first = deviance(taken, gone, excess) if taken > 0.0 else gone
    # The mean of what is left underflows long before its logarithm does.
    second = deviance(left, kept, -excess)
    second = second if hazard < 600.0 else left * (log(left / size) + hazard - 1.0)
    return -first - (second if left > 0.0 else kept)


@inline
def _slope_and_bend(s: float, colour: Colour) -> tuple[float, float]:
    taken, left, _, start = colour
    hazard = min(max(scaled_exp(start, s), 1e-100), _MOST_HAZARD)
    share = hazard / expm1(hazard)
    return taken * share - left * hazard, left * hazard + taken * share * max(share + hazard - 1, 0)


@inline
def _peak(good: Colour, bad: Colour) -> tuple[float, float]:
    """Where the integrand is largest, and its width: Newton's steps, and then bisection."""
    s, low, high, bend = 0.0, -1400.0, 1400.0, 1.0
    for turn in range(80):
        (first, first_bend), (second, second_bend) = (
            _slope_and_bend(s, good),
            _slope_and_bend(s, bad),
        )
        slope, bend = 1.0 + first + second, first_bend + second_bend
        if abs(slope) < 0.1 * min(sqrt(bend), 1e150):
            break
        low, high = (s, high) if slope > 0.0 else (low, s)
        newton = s + slope / bend
        s = newton if turn < 12 and low < newton < high else 0.5 * (low + high)
    return s, 1.0 / sqrt(bend)


@inline
def _log_mass(good: Colour, bad: Colour, logs: Floats) -> float:
    top, width = _peak(good, bad)
    # Emptying a colour of n balls makes a wall of width 1 / log n, perhaps far from the peak.
    step = min(0.5 * width, 0.25 / (1.0 + log(1.0 + good[0] + bad[0])))
    total = peak = 0.0
    for side in range(2):
        for block in range(_MOST_BLOCKS):
            for j in range(_BLOCK):
                s = top + step * (2 * side - 1) * (block * _BLOCK + j + 0.5)
                logs[j] = s + _log_chance(s, good) + _log_chance(s, bad)
            peak = peak if side or block else logs[0]
            for j in range(_BLOCK):
                # Far out in a huge urn the logarithms are so large that their rounding may pass 1.
                total += exp(min(logs[j] - peak, _DEPTH))
            if not logs[-1] > peak - _DEPTH:
                break
    spread = 0.0
    for count in good[0], good[1], bad[0], bad[1]:
        spread += log_spread(count) if count > 0.0 else 0.0
    most = max(good[3] if good[1] > 0.0 else 0.0, bad[3] if bad[1] > 0.0 else 0.0)
    leaving = good[1] * min(good[3] / most, 1.0) + bad[1] * min(bad[3] / most, 1.0)
    return (peak - spread) + log(most) + log(leaving * total * step)


@kernel
def _log_masses(offsets: Floats, good: Colour, bad: Colour, out: Floats) -> None:
    logs = np.empty(_BLOCK)
    for i, y in enumerate(offsets):
        first = good[0] + y, good[1] - y, good[2] + y, good[3]
        second = bad[0] - y, bad[1] + y, bad[2] - y, bad[3]
        possible = min(first[0], first[1], second[0], second[1]) >= 0.0
        value = _log_mass(first, second, logs) if possible else -math.inf
        out[i] = value if value < math.inf else -math.inf


def wallenius_mass(counts: Ints, rates: Floats, draws: int, low: int, high: int) -> Mass:
    """For two colours, where the first count lies between `low` and a larger `high`."""
    checkpoint(slow=True)
    tilt = Tilt.of(counts, rates, draws, wallenius=True)
    (ends, ways), variances = (part.tolist() for part in tilt.means()), tilt.variances()
    # The narrower colour places the centre more finely.
    if variances[0] <= variances[1]:
        centre = min(max(ends[0] + round(ways[0]), low), high)
    else:
        centre = min(max(draws - ends[1] - round(ways[1]), low), high)
    good, bad = (
        (float(x), float(size - x), (x - end) - way, force)
        for x, size, end, way, force in zip(
            (centre, draws - centre), counts.tolist(), ends, ways, tilt.forces.tolist(), strict=True
        )
    )

    def log_pmf(offsets: Floats) -> Floats:
        checkpoint()
        out = np.empty(np.shape(offsets))
        _log_masses(np.array(offsets, np.float64).ravel(), good, bad, out.reshape(-1))
        return out

    # Each colour's own spread is partly taken up by the other, in proportion to their paces.
    paces = counts * tilt.q * tilt.forces
    shares = paces[::-1] / (paces[0] + paces[1])
    scale = math.sqrt(math.fsum(variances * shares * shares))
    near = np.arange(-2.0, 3.0)
    return Mass(log_pmf, centre, low, high, scale, (float(near[np.argmax(log_pmf(near))]),))

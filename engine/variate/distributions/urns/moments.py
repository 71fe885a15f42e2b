"""The moments of the biased urns of many colours, by Fourier inversion. No draw depends on them.

Both distributions are independent binomial counts given their sum, and an expectation on the event
that the sum is right is an integral over an angle. Wallenius' distribution adds an integral over
time, weighted by the rate at which the next ball is taken.
"""

import itertools
import math

import numpy as np

from variate.distributions.base import Moments
from variate.methods.urns.tilting import Tilt
from variate.numerics.arrays import Array, Floats
from variate.runtime.budget import checkpoint

# Midpoints over half a turn, or over 12 / sd if that is less. They confuse sums 33 sd apart.
_ANGLES = (np.arange(64)[:, None] + 0.5) / 64
# Past these numbers of colours the moments would take over a second, and are left as NaN.
MOST_FISHER, MOST_WALLENIUS = 20_000, 100
# The widest density in log-time falls by 1 a unit, and the finest step is 0.0056.
_MOST_STEPS = 8192


def _surplus(tilt: Tilt, draws: int) -> float:
    """How far the sum of the means is above the draws."""
    ends, ways = tilt.means()
    return float(ends.sum() - draws + ways.sum())


def _sums(tilt: Tilt, origin: Tilt, draws: int, wallenius: bool) -> Floats:
    """E[(x - c)^j; the sum is right] for j = 0, 1, 2, where c is the mean under `origin`."""
    counts, forces, p, q = tilt
    widest_angle = min(math.pi, 12 / math.sqrt(tilt.variances().sum() + 1e-300))
    angles, rare = widest_angle * _ANGLES, np.minimum(p, q)
    fall = 2 * np.square(np.sin(angles / 2))
    turn = np.arctan2(rare * np.sin(angles), 1 - rare * fall) - rare * angles
    logs = counts * (np.log1p(-2 * p * q * fall) / 2 + 1j * np.where(p > q, -turn, turn))
    wave = np.exp(logs.sum(axis=1, keepdims=True) + 1j * angles * _surplus(tilt, draws))
    chord = 1j * np.sin(angles) - fall
    staying = q / (1 + p * chord)
    moved = np.where(origin.p > origin.q, origin.q - q, p - origin.p)
    shift = counts * (moved + p * staying * chord)
    variance = counts * staying * p * (1 + chord) / (1 + p * chord)
    widest = int(np.argmax(origin.variances()))

    def by_the_rest(terms: Array, sign: int) -> Array:
        """The widest count is what the others leave, and its own terms would cancel."""
        terms[:, widest] = 0
        terms[:, widest] = sign * terms.sum(axis=1)
        return terms

    pace, drag, skew = np.ones(1), np.zeros(1), np.zeros(1)
    if wallenius:
        pace = (forces * staying * counts).sum(axis=1, keepdims=True)
        drag = by_the_rest(forces * variance, -1)
        skew = by_the_rest(forces * variance * (2 * staying - 1), 1)
    shift, variance = by_the_rest(shift, -1), by_the_rest(variance, 1)
    shift[:, widest] -= _surplus(origin, draws)
    square = pace * (shift * shift + variance) - 2 * shift * drag - skew
    terms = np.broadcast_arrays(pace, pace * shift - drag, square)
    return np.array([widest_angle * (wave * term).real.sum(axis=0) for term in terms])


def _moments(origin: Tilt, sums: Floats) -> Moments:
    (ends, ways), (shift, square) = origin.means(), sums[1:] / sums[0]
    mean = np.clip(ends + (ways + shift), 0, origin.counts)
    return Moments(mean, np.sqrt(np.maximum(square - shift * shift, 0)))


def fisher_moments(tilt: Tilt, draws: int) -> Moments:
    if len(tilt.counts) > MOST_FISHER:
        return Moments(*np.full((2, len(tilt.counts)), math.nan))
    checkpoint(slow=True)
    return _moments(tilt, _sums(tilt, tilt, draws, wallenius=False))


def wallenius_moments(origin: Tilt, draws: int) -> Moments:
    """For an urn that is not emptied."""
    counts = origin.counts
    if len(counts) > MOST_WALLENIUS:
        return Moments(*np.full((2, len(counts)), math.nan))
    checkpoint(slow=True)
    width = math.sqrt(origin.variances().sum()) / (counts * origin.q * origin.forces).sum()
    step = min(width / 2, 0.25 / (1 + math.log1p(draws)))
    total, peak = np.zeros((3, len(counts))), 0.0
    for direction in -step, step:
        for node in itertools.islice(itertools.count(0.5), _MOST_STEPS):
            checkpoint()
            forces = origin.forces * math.exp(direction * node)
            tilt = Tilt(counts, forces, -np.expm1(-forces), np.exp(-forces))
            sums = _sums(tilt, origin, draws, wallenius=True)
            total, peak = total + sums, max(peak, sums[0, 0])
            # In a huge urn rounding hides the tail, so Bernstein's bound ends the walk.
            gap = abs(_surplus(tilt, draws))
            if sums[0, 0] < 1e-14 * peak or gap * gap > 70 * (tilt.variances().sum() + gap / 3):
                break
    return _moments(origin, total)

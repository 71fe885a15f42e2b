"""Cubics that rise from (0, 0) to (1, 1), and the rules that choose their slopes at the ends.

A rule sees a row of pieces by their lengths and secants, and whether each is joined to the one
before. It gives the slope at the start of each piece, and on the reversed row that at the end.
"""

from collections.abc import Callable

import numpy as np

from variate.numerics.arrays import Flags, Floats, Numbers
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.jit.intrinsics import bits_of, from_bits

SlopeRule = Callable[[Floats, Floats, Flags], Floats]


@inline
def rise(t: Numbers, start: Numbers, end: Numbers) -> Numbers:
    """The cubic with these slopes at 0 and 1. It is exactly t when both are 1."""
    return t + t * (1.0 - t) * ((start - 1.0) * (1.0 - t) - (end - 1.0) * t)


def expand(t: Numbers, start: Numbers, end: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """The coefficients of the first three powers of a step from t."""
    square, cube = 3 - 2 * start - end, start + end - 2
    return np.maximum(start + t * (2 * square + 3 * cube * t), 0.0), square + 3 * cube * t, cube


def is_monotone(start: Floats, end: Floats) -> Flags:
    """Fritsch and Carlson's region (1980), with a margin for the rounding of the slopes."""
    least = np.minimum(start, end) >= -1e-12
    return least & (start + end - np.sqrt(np.abs(start * end)) <= 3 + 1e-12)


@inline
def _step_to(height: float, longest: float, linear: float, square: float, cube: float) -> float:
    """The step in which a monotone cubic rises by `height`."""
    if square == 0.0 and cube == 0.0:
        return min(height / linear, longest)
    # Halving the bits, and not the value, finds a tiny step to full precision.
    low, high = 0, bits_of(longest)
    while low < high:
        middle = (low + high) >> 1
        t = from_bits(middle)
        short = t * (linear + t * (square + t * cube)) < height
        low, high = (middle + 1, high) if short else (low, middle)
    return from_bits(low)


step_to = elementwise(_step_to)


def pchip(lengths: Floats, secants: Floats, joined: Flags) -> Floats:
    """A weighted harmonic mean of the two secants (Fritsch and Butland, 1984): always monotone."""
    before = np.roll(lengths, 1)
    share = (2 * lengths + before) / (3 * (lengths + before))
    inner = 1 / (share / np.roll(secants, 1) + (1 - share) / secants)
    bend = (secants - np.roll(secants, -1)) * (lengths / (lengths + np.roll(lengths, -1)))
    outer = np.where(np.roll(joined, -1), np.maximum(secants + bend, 0.0), secants)
    return np.where(joined, inner, outer)


def akima(lengths: Floats, secants: Floats, joined: Flags) -> Floats:
    """Each secant weighs as much as the curve bends on the far side (Akima, 1970)."""
    last = np.roll(secants, 1)
    past_the_end = np.where(joined, 2 * secants - last, secants)
    after = np.where(np.roll(joined, -1), np.roll(secants, -1), past_the_end)
    before = np.where(joined, last, 2 * secants - after)
    earlier = np.where(joined, np.roll(before, 1), 2 * before - secants)
    ahead, behind = np.abs(after - secants), np.abs(before - earlier)
    # Between two straight segments the weights are rounding alone.
    bent = ahead + behind > 1e-9 * (np.abs(before) + secants)
    return before + (secants - before) * np.where(bent, behind / (ahead + behind), 0.5)


def end_slopes(rule: SlopeRule, runs: Floats, rises: Floats, joined: Flags) -> list[Floats]:
    """The slopes at the start and at the end of each piece, as multiples of its secant."""
    # The floor keeps the secants finite. No uniform falls in so short a run.
    runs = np.maximum(runs, 1e-150)
    secants = rises / (rises.max() or 1.0) / runs
    start = rule(runs, secants, joined)
    end = rule(runs[::-1], secants[::-1], np.roll(joined, -1)[::-1])[::-1]
    return [np.where(slope == secants, 1.0, slope / secants) for slope in (start, end)]

"""One look at some pieces of a density that is known only as a formula."""

import math
from typing import NamedTuple, Protocol

import numpy as np

from variate.numerics import portable
from variate.numerics.arrays import Array, Flags, Floats
from variate.numerics.newton_form import fit_newton, lobatto_nodes
from variate.numerics.ordinals import ordinal
from variate.refusal import Refusal, show

# Nearer to 0 than this, no piece is split.
TINY = 1e-300
# With fewer floats than this, the nodes of a piece would not all differ.
_FEWEST_FLOATS = 128
# Next to a pole, this many floats are taken as a power law.
_POLE_FLOATS = 2**14
# The density may stray this far from the range of its readings, as a share of the highest.
_EXCESS, _SHORTFALL = 2.0, 0.5
# A polynomial that may be this far off says nothing of its piece's mass.
_USELESS = 1e-3
_ADVICE = ": set min and max to where it holds"


class Readings(NamedTuple):
    """The last axis of each is the pieces."""

    # At each node: the log of the density's size, whether the density is negative, whether by more
    # than rounding could make it, whether some step of the formula was infinite, and by overflow.
    logs: Floats
    negative: Flags
    clearly_negative: Flags
    infinite: Flags
    overflowed: Flags
    # Bounds on the log-density over the whole piece, and within rounding of one node.
    bounds: Floats
    blurred: Floats
    # Whether some term of the formula may have a peak between the nodes, or the formula a jump.
    hidden: Flags
    jumps: Flags


class Formula(Protocol):
    size: int

    def __call__(self, x: Floats) -> Floats:
        """The log-density."""

    def read(self, points: Floats) -> Readings: ...


class Pieces(NamedTuple):
    """Heights, masses and errors are shares of a box as wide as a piece, and as high as its top."""

    low: Floats
    high: Floats
    # The logs of the box's height and area, and of a bound on the true mass.
    top: Floats
    box: Floats
    bound: Floats
    # A polynomial through the heights, in Newton's form, with its integral and its least height.
    nodes: Floats
    terms: Floats
    mass: Floats
    least: Floats
    error: Floats
    # Whether the error is mere rounding, whether the bounds rule out a peak between the nodes, and
    # whether the piece cannot be split.
    noisy: Flags
    verified: Flags
    final: Flags
    # -1 or 1 if the formula is infinite or undefined at the lower or the upper end alone.
    pole: Array
    # Whether overflow leaves the formula 0 or undefined somewhere, which is taken as 0.
    lost: Flags
    # The largest height that is negative, which may be by rounding, and where.
    deficit: Floats
    deficit_at: Floats

    def only(self, kept: Array) -> "Pieces":
        fields: list[Array] = list(self)
        return Pieces(*(field[kept] for field in fields))


def not_integrable(where: str, advice: str = "") -> Refusal:
    return Refusal(f"the density is not integrable: {where}{advice}")


def _nearest_to_one(x: Floats) -> str:
    """Of the points where something is wrong, the one that is easiest to check."""
    return show(float(x[np.argmin(np.abs(portable.log(np.abs(x))))]))


def negative_at(x: Floats) -> Refusal:
    return Refusal(f"the density is negative at x = {_nearest_to_one(x)}{_ADVICE}")


def _refuse_faults(points: Floats, readings: Readings) -> None:
    """A bad value at one point alone is a pole or a 0/0, and NaN after an overflow stands for 0."""
    logs = readings.logs
    undefined, infinite = np.isnan(logs) & ~readings.infinite, logs == np.inf
    apart = points[1:] != points[:-1]
    if readings.clearly_negative.any():
        raise negative_at(points[readings.clearly_negative])
    if (run := undefined[1:] & undefined[:-1] & apart).any():
        raise Refusal(
            f"the density is undefined at x = {_nearest_to_one(points[1:][run])}{_ADVICE}"
        )
    if (run := infinite[1:] & infinite[:-1] & apart).any():
        raise not_integrable(f"it is infinite around x = {_nearest_to_one(points[1:][run])}")


def _poles_at_jumps(formula: Formula, points: Floats, readings: Readings) -> Flags:
    """The ends from which the density leaps to a pole, as if(x > 1, (x - 1)^-0.5, 0) does."""
    found = np.zeros(points.shape, np.bool_)
    some = np.flatnonzero(readings.jumps & (readings.bounds[1] == np.inf))
    for end, other in ((0, -1), (-1, 0)) if some.size else ():
        at, logs = points[:, some], readings.logs[:, some]
        within = formula(np.nextafter(at[end], at[other]))
        leaps = (logs[end] < within) & (within >= logs.max(axis=0)) & (within < np.inf)
        found[:, some] |= leaps & (at == at[end])
    return found


def read_pieces(formula: Formula, low: Floats, high: Floats) -> Pieces:
    """No piece has 0 inside it."""
    width, floats = high - low, ordinal(high) - ordinal(low)
    points = low + lobatto_nodes()[:, None] * width
    points[-1] = high
    readings = formula.read(points)
    _refuse_faults(points, readings)
    bad = ~(readings.logs < np.inf) | _poles_at_jumps(formula, points, readings)
    logs = np.where(bad, -np.inf, readings.logs)
    top = logs.max(axis=0)
    shift = np.where(top > -np.inf, top, 0.0)
    scaled = portable.exp(np.concatenate([logs, readings.bounds, readings.blurred]) - shift)
    heights, (lower, upper, blur_low, blur_high) = scaled[:-4], scaled[-4:]
    least = heights.min(axis=0)
    fit = fit_newton((points - low) / width, heights, floats < _FEWEST_FLOATS)
    error = np.where(bad.any(axis=0), 1.0, fit.error)
    # One float's step is as good as exact at a jump. Elsewhere its rise is all that is known.
    error = np.where(floats > 1, error, np.where(readings.jumps, 0.0, (1 - least) / 2))
    useless = np.where(floats > 1, error > _USELESS, readings.jumps)
    fit.terms[useless], fit.terms[useless, 0] = 0.0, least[useless]

    # Where every reading overflows, so do the bounds, which then say nothing.
    blind = readings.infinite.all(axis=0) & ~(readings.bounds[1] < np.inf)
    within = (upper <= _EXCESS) & (lower >= least - _SHORTFALL) & (top > -np.inf)
    verified = blind | (within & ~readings.hidden & ~readings.jumps)
    alone = np.where(bad[0], points == low, points == high)
    pole = np.where((bad == alone).all(axis=0), np.where(bad[0], -1, 1), 0)
    final = (floats <= np.where(pole, _POLE_FLOATS, 1)) | (np.maximum(-low, high) <= TINY)
    log_width, deficits = portable.log(width), heights * readings.negative
    return Pieces(
        low,
        high,
        top,
        top + log_width,
        np.fmin(readings.bounds[1], math.inf) + log_width,
        fit.nodes,
        fit.terms,
        np.where(useless, least, np.maximum(fit.integral, 0.0)),
        least,
        np.minimum(error, 1.0),
        fit.stalled & (error <= np.fmin(blur_high - blur_low, _USELESS)),
        verified,
        final,
        pole,
        (readings.overflowed & (logs == -np.inf)).any(axis=0),
        deficits.max(axis=0),
        points[deficits.argmax(axis=0), np.arange(len(low))],
    )

"""Rounding to decimal places, with the results of Python's `round`."""

import math

import numpy as np

from variate.numerics.arrays import Floats, Numbers
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.jit.intrinsics import fma

# The last power of ten that a float holds exactly.
_EXACT_DIGITS = 22
# Past this many digits either way, every float is left alone or becomes 0.
_MOST_DIGITS = 400
# A float with more steps than this is closer to its rounded value than any other float is.
_MOST_STEPS = 2.0**53


@inline
def _nearest(steps: float, error: float) -> float:
    """The integer nearest steps + error, ties to even. Only the sign of `error` counts."""
    nearest = np.rint(steps)
    false_tie = (abs(steps - nearest) == 0.5) & (error != 0.0)
    return math.copysign(steps + math.copysign(0.5, error) if false_tie else nearest, steps)


@inline
def _to_fraction(x: float, scale: float) -> float:
    steps = x * scale
    rounded = _nearest(steps, fma(x, scale, -steps)) / scale
    # Were a large x just kept, rounding in place would be a masked store, which is slow on AMD.
    return math.copysign(rounded if abs(steps) < _MOST_STEPS else abs(x), x)


_round_to_fraction = elementwise(_to_fraction)


@kernel
def _round_each(values: Floats, scale: float) -> None:
    for i in range(values.size):
        values[i] = _to_fraction(values[i], scale)


@elementwise
@inline
def _round_to_multiple(x: float, step: float) -> float:
    steps = x / step
    return _nearest(steps, fma(-steps, step, x)) * step if abs(steps) < _MOST_STEPS else x


def _round_one(x: float, digits: int) -> float:
    try:
        return round(x, digits)
    except OverflowError:
        return math.copysign(math.inf, x)


def _round_all(x: Floats, digits: int) -> Numbers:
    if abs(digits) <= _EXACT_DIGITS:
        rounder = _round_to_fraction if digits >= 0 else _round_to_multiple
        return rounder(x, float(10 ** abs(digits)))
    out = np.array(x)
    # Python's exact arithmetic is slow, so spare it the floats that have no digits this far out.
    changing = np.abs(x) < float(f"1e{17 - digits}")
    out[changing] = [_round_one(value, digits) for value in x[changing].tolist()]
    return out[()]


def round_to(x: Numbers, digits: Numbers) -> Numbers:
    """The float nearest x rounded to `digits` places, ties to even. NaN for fractional digits."""
    x = np.asarray(x, np.float64)
    if isinstance(digits, int):
        return _round_all(x, max(-_MOST_DIGITS, min(digits, _MOST_DIGITS)))
    x, digits = np.broadcast_arrays(x, digits)
    valid = np.isfinite(digits) & (digits == np.floor(digits))
    digits = np.clip(digits, -_MOST_DIGITS, _MOST_DIGITS)
    out = np.full(x.shape, np.nan)
    for count in np.unique(digits[valid]).tolist():
        chosen = valid & (digits == count)
        out[chosen] = _round_all(x[chosen], int(count))
    return out[()]


def round_in_place(values: Floats, digits: int) -> None:
    """`round_to`, with no copy where the layout allows it."""
    if values.flags.c_contiguous and values.flags.aligned and 0 <= digits <= _EXACT_DIGITS:
        _round_each(values.reshape(-1), float(10**digits))
    else:
        values[...] = round_to(values, digits)


def rounding_cost(digits: int) -> float:
    """Roughly the most nanoseconds that rounding one value takes."""
    return 1 if abs(digits) <= _EXACT_DIGITS else 1500

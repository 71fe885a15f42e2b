"""Floats numbered in order, so that they can be split and searched as integers are."""

from collections.abc import Callable

import numpy as np

from variate.numerics.arrays import Array, Flags, Floats, Ints, Numbers

_SIZE_BITS = 2**63 - 1


def ordinal(values: Array) -> Ints:
    """An integer is its own ordinal. Neighbouring floats have neighbouring ones, and 0 has 0."""
    if values.dtype.kind == "i":
        return values
    bits = np.ascontiguousarray(values).view(np.int64)
    return np.where(bits < 0, -(bits & _SIZE_BITS), bits)


def numbered(ordinals: Ints, integer: bool) -> Array:
    """The integers or floats that have these ordinals."""
    return ordinals if integer else np.copysign(np.abs(ordinals).view(np.float64), ordinals)


def distance(values: Array, origin: Numbers) -> Floats:
    """values - origin as floats, rounded once even between integers past 2^53."""
    gap: Floats = np.asarray(values * 1.0 - origin * 1.0)
    if values.dtype.kind == "i":
        gap = np.where(np.abs(gap) < 2.0**62, values - origin, gap)
    return gap


def least_where(holds: Callable[[Ints], Flags], fails: Ints, passes: Ints) -> Ints:
    """The least ordinal in each (fails, passes] at which `holds`. The gaps are below 2^63.

    Each answer depends on its own bracket alone, and takes at most 63 halvings.
    """
    for _ in range(int((passes - fails).max(initial=0)).bit_length()):
        middle = passes - (passes - fails) // 2
        found = holds(middle) | (middle == passes)
        fails, passes = np.where(found, fails, middle), np.where(found, middle, passes)
    return passes


def least_float(holds: Callable[[float], bool], top: float) -> float:
    """The least float in (0, top] at which `holds`, or else `top`."""

    def test(ordinals: Ints) -> Flags:
        return np.array([holds(numbered(ordinals, False).item())])

    return float(numbered(least_where(test, *ordinal(np.array([[0.0], [top]]))), False).item())

"""Delivers draws in a dtype other than their own, still inside the support, or rounded."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from variate.numerics.arrays import Array, Broadcast, Numbers
from variate.numerics.functions.rounding import round_in_place
from variate.refusal import Refusal


class Output(NamedTuple):
    """The dtype that is delivered, and the way to it from the sampler's own, if that differs."""

    dtype: np.dtype[Any]
    convert: Callable[[Array], Array] | None = None


def within_range(values: Broadcast, dtype: np.dtype[Any], integer: bool) -> Numbers:
    """Whether values fit `dtype`, and `integer` ones exactly.

    The largest float64 does not fit, since overflow stops there.
    """
    if dtype.kind == "i":
        return (values >= np.iinfo(dtype).min) & (values <= np.iinfo(dtype).max)
    if integer:
        last_exact = 2 << np.finfo(dtype).nmant
        return (values >= -last_exact) & (values <= last_exact)
    return np.abs(values) < float(np.finfo(dtype).max)


def narrow(
    dtype: np.dtype[Any], low: Broadcast, high: Broadcast, open_above: bool = False
) -> Output:
    """Rounding to `dtype` that stays within [low, high]. The range has been checked."""
    if dtype.kind == "i":
        ends = np.iinfo(dtype)
        return Output(dtype, lambda values: np.clip(values, ends.min, ends.max).astype(dtype))
    largest, up = float(np.finfo(dtype).max), dtype.type(np.inf)
    low, high = (np.clip(np.asarray(end, np.float64), -largest, largest) for end in (low, high))
    least, most = low.astype(dtype), high.astype(dtype)
    # A constant has no inside to stay in, so it is plainly rounded.
    wide = low < high
    least = np.where(wide & (least < low), np.nextafter(least, up), least)
    over = most >= high if open_above else most > high
    most = np.where(wide & over, np.nextafter(most, -up), most)
    if np.any(least > most):
        raise Refusal(
            f"no {dtype} lies within the support of this distribution: ask for dtype float64"
        )
    return Output(dtype, lambda values: np.clip(values, least, most).astype(dtype))


def round_reals(drawn: Array, out: Array, decimals: int) -> None:
    """Round the reals of `drawn` in place, and copy them to `out` if that is a narrower array."""
    for name in drawn.dtype.names or [...]:
        if (reals := drawn[name]).dtype.kind == "f":
            round_in_place(reals, decimals)
            if out is not drawn:
                largest = np.finfo(out[name].dtype).max
                out[name] = np.clip(reals, -largest, largest)

"""The density, probabilities and quantiles of a distribution, at whatever a caller gives.

This deals with shapes, types, list parameters, constants and the ends of the support, so that a
distribution's own formulas see only flat arrays of points that lie within it. Nothing here is
portable, and no draw depends on it.
"""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from variate.methods.cdf.base import type_range
from variate.numerics.arrays import Array, Flags, Floats, Numbers
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint

if TYPE_CHECKING:
    from variate.distributions.base import Distribution

Function = Callable[["Distribution", Array], Array]

# A numerical CDF takes some hundreds of bytes a point, which should fit the CPU's cache.
_BLOCK = 2**14
# A density that changes by less than this over the last floats of its support has a limit there.
_LEVEL = 1e-6


def evaluate(distribution: "Distribution", name: str, function: Function, given: Any) -> Numbers:
    """`function` at a number or an array. The last axis runs along any list parameters."""
    layout = distribution.layout
    if layout.shape and not getattr(distribution, "width", None):
        rule = f"{name} needs a distribution of one number"
        raise Refusal(f"{rule}, got {distribution.name}, which draws {layout}")
    if layout.is_text and function is not log_mass:
        raise Refusal(f"{distribution.name} draws text, so it has a pmf but no {name}")
    distribution.require_cdf()
    if function is log_density and distribution.atomic:
        raise Refusal(f"this {distribution.name} is discrete, so it has no pdf: use pmf")
    x = np.asarray(given, object) if layout.is_text else _read_points(given, name)
    with np.errstate(all="ignore"):
        if not layout.shape:
            return function(distribution, x.ravel()).reshape(x.shape)[()]
        if x.shape[-1:] not in ((), (1,), layout.shape):
            rule = f"{name} needs a last axis of 1 or {layout.width}, as the parameters have"
            raise Refusal(f"{rule}, got the shape {x.shape}")
        x = np.broadcast_to(x, x.shape[:-1] + layout.shape)
        columns = zip(distribution.marginals() or (), x.reshape(-1, layout.width).T, strict=True)
        found = [function(marginal, points) for marginal, points in columns if marginal]
        return np.stack(found, axis=-1).reshape(x.shape)


def _read_points(given: Any, name: str) -> Array:
    """int64 or float64."""
    try:
        x = np.asarray(given)
        if x.dtype.kind in "biufO" and given is not None:
            return x.astype(np.int64 if np.can_cast(x.dtype, np.int64) else np.float64)
    except (TypeError, ValueError, OverflowError):
        pass
    raise Refusal(f"{name} takes a number or an array of numbers, got {show(given)}")


def ends(distribution: "Distribution") -> tuple[Any, Any]:
    """The least and greatest value of a distribution of one number, as Python's numbers."""
    low, high = (np.asarray(end).item() for end in distribution.exact_support())
    kind = int if distribution.discrete else float
    return kind(low) if math.isfinite(low) else low, kind(high) if math.isfinite(high) else high


def _fill(out: Floats, chosen: Flags, x: Array, integer: bool, own: Callable[[Array], Any]) -> None:
    """Calls a formula on floats, or on integers: as int64 wherever that can hold them."""
    narrow = chosen & integer & (x.dtype.kind == "i" or np.abs(x) < 2.0**63)
    for kept, dtype in (narrow, np.int64), (chosen & ~narrow, np.float64):
        positions = np.flatnonzero(kept)
        for start in range(0, len(positions), _BLOCK):
            checkpoint()
            some = positions[start : start + _BLOCK]
            out[..., some] = own(x[some].astype(dtype))


def _as_values(distribution: "Distribution", x: Array) -> Array:
    """The greatest value of the distribution's type that is not above x."""
    if not distribution.discrete:
        return x.astype(np.float64)
    return x if x.dtype.kind == "i" else np.floor(x)


def log_density(distribution: "Distribution", x: Array) -> Floats:
    """Of the probability that is not in atoms. At an end of the support it is the limit there."""
    x, (low, high) = x.astype(np.float64), ends(distribution)
    out = np.where(np.isnan(x), np.nan, -np.inf)
    if low == high or distribution.atomic:
        return out
    inside = (x >= low) & (x <= high) & np.isfinite(x)
    _fill(out, inside, x, False, distribution.log_density_at)
    for end, inward in (low, 1), (high, -1):
        if (unknown := inside & (x == end) & np.isnan(out)).any():
            step = inward * max(math.ulp(end), 1e-305)
            near, far = distribution.log_density_at(end + step * np.array([1.0, 4.0]))
            out[unknown] = near if abs(near - far) < _LEVEL else (near - far) * np.inf
    # Far out a formula may meet infinity less infinity.
    return np.where(inside & np.isnan(out), -np.inf, out)


def log_mass(distribution: "Distribution", x: Array) -> Floats:
    """log P(X = x)"""
    if distribution.layout.is_text:
        return distribution.log_mass_at(x)
    values, (low, high) = _as_values(distribution, x), ends(distribution)
    out = np.where(np.isnan(x), np.nan, -np.inf)
    inside = (values >= low) & (values <= high) & (values == x) & np.isfinite(x)
    if low == high:
        return np.where(inside, 0.0, out)
    _fill(out, inside, values, distribution.discrete, distribution.log_mass_at)
    return np.where(inside & np.isnan(out), -np.inf, np.minimum(out, 0.0))


def tails(distribution: "Distribution", x: Array) -> Floats:
    """P(X <= x) and P(X > x), as two rows."""
    x, (low, high) = _as_values(distribution, x), ends(distribution)
    out = np.where(np.isnan(x), np.nan, np.array([x >= high, x < high]))
    _fill(out, (x > low) & (x < high), x, distribution.discrete, distribution.tails_at)
    if low < high and math.isfinite(low) and (first := x == low).any():
        atom = log_mass(distribution, x[first][:1])[0]
        if atom > -math.inf:
            _fill(out, first, x, distribution.discrete, distribution.tails_at)
    # The smaller tail is the more precise.
    return np.clip(np.where(out > out[::-1], 1 - out[::-1], out), 0.0, 1.0)


def quantile(distribution: "Distribution", p: Array) -> Array:
    """Integers come as int64, unless one is infinite or NaN. What overflows is infinite."""
    p, (low, high) = p.astype(np.float64), ends(distribution)
    if (wrong := (p < 0) | (p > 1)).any():
        raise Refusal(f"quantile takes probabilities from 0 to 1, got {show(p[wrong][0])}")
    integer, inside = distribution.discrete, (p > 0) & (p < 1) & (low < high)
    bottom, top = type_range(integer)
    x = np.where(p < 1, min(max(low, bottom), top), max(min(high, top), bottom))
    if inside.any():
        x[inside] = np.clip(distribution.quantile_at(p[inside]), max(low, bottom), min(high, top))
    under, over = (x <= bottom) & (low < bottom), (x >= top) & (high > top)
    if (under | over | np.isnan(p)).any():
        return np.select([np.isnan(p), under, over], [np.nan, -np.inf, np.inf], x)
    return np.asarray(x)


class FieldAndMethod(property):
    """For a parameter that is named as a method is, such as `cdf`. Put it on a base class.

    The attribute is then what `combine` makes of the parameter's value and the method. pydantic,
    which forbids such a name, sees no attribute there.
    """

    def __init__(self, combine: Callable[[Any, Callable[[Any], Numbers]], Any]) -> None:
        self._combine = combine

    def __set_name__(self, owner: type, name: str) -> None:
        self._owner, self._name = owner, name

    def __get__(self, instance: Any, owner: type | None = None) -> Any:
        if instance is None:
            raise AttributeError(self._name)
        method = getattr(super(self._owner, instance), self._name)
        return self._combine(instance.__dict__[self._name], method)

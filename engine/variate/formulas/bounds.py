"""Interval arithmetic: where a formula's values can lie, given where its operands' do.

Rounding is monotone, so the ends of + - * / and sqrt, computed as the values are, bound the
computed values. The ends of other functions are moved outwards by more than their error. Every
rule works on arrays of intervals, and uses portable operations alone. The values of `density`
follow from these bounds, so a change to a rule shows in the golden file.
"""

import functools
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from variate.numerics import functions
from variate.numerics.arrays import Broadcast, Numbers

_SLACK = 2.0**-44
_TINY = 5e-324
# The logarithm of the gamma function is least here among the positive numbers.
_GAMMA_TURN, _LEAST_LOG_GAMMA = 1.4616321449683623, -0.12148629053585


class Bounds(NamedTuple):
    """The defined values lie from `low` to `high`. An infinite end may itself be a value."""

    low: Numbers
    high: Numbers
    # Whether some value may be undefined.
    undefined: Numbers = np.False_

    @classmethod
    def anything(cls, undefined: Numbers = np.False_) -> "Bounds":
        return cls(np.float64(-np.inf), np.float64(np.inf), undefined)

    @classmethod
    def between(cls, low: float, high: float, integers: bool = False) -> "Bounds":
        found = cls(np.float64(low), np.float64(high))
        return found.of_integers()._replace(undefined=np.False_) if integers else found

    def of_integers(self) -> "Bounds":
        """Allows for integers that floats round, and for those that overflow."""
        wide = self.widened()
        low: Numbers = np.where(np.abs(self.low) < 2.0**53, self.low, wide.low)
        high: Numbers = np.where(np.abs(self.high) < 2.0**53, self.high, wide.high)
        overflows = (low <= -(2.0**63)) | (high >= 2.0**63)
        ends = (np.clip(end, -(2.0**63), 2.0**63) for end in (low, high))
        return Bounds(next(ends), next(ends), self.undefined | overflows)

    def widened(self, slack: float = _SLACK) -> "Bounds":
        """Each end keeps its sign, so a value that is never negative stays so."""
        low = self.low * np.where(self.low > 0, 1 - slack, 1 + slack)
        return Bounds(
            low, self.high * np.where(self.high > 0, 1 + slack, 1 - slack), self.undefined
        )

    def holds(self, value: float) -> Numbers:
        return (self.low <= value) & (value <= self.high)

    @property
    def unbounded(self) -> Numbers:
        return np.isinf(self.low) | np.isinf(self.high)

    def or_undefined(self, where: Numbers) -> "Bounds":
        return Bounds(self.low, self.high, self.undefined | where)


Rule = Callable[..., Bounds]


def any_undefined(*operands: Bounds) -> Numbers:
    return functools.reduce(np.logical_or, (operand.undefined for operand in operands))


def _ends(low: Broadcast, high: Broadcast, undefined: Numbers) -> Bounds:
    """An end that came out as NaN is unknown."""
    return Bounds(np.fmax(low, -np.inf), np.fmin(high, np.inf), undefined)


def _spanning(corners: Sequence[Broadcast], undefined: Numbers) -> Bounds:
    low, high = (functools.reduce(pick, corners) for pick in (np.minimum, np.maximum))
    return _ends(low, high, undefined)


def hull(*operands: Bounds) -> Bounds:
    return _spanning([end for each in operands for end in each[:2]], any_undefined(*operands))


def same(a: Bounds) -> Bounds:
    return a


def add(a: Bounds, b: Bounds) -> Bounds:
    opposed = np.isnan(a.low + b.high) | np.isnan(a.high + b.low)
    return _ends(a.low + b.low, a.high + b.high, a.undefined | b.undefined | opposed)


def negate(a: Bounds) -> Bounds:
    return Bounds(-a.high, -a.low, a.undefined)


def subtract(a: Bounds, b: Bounds) -> Bounds:
    return add(a, negate(b))


def multiply(a: Bounds, b: Bounds) -> Bounds:
    corners = [np.where((x == 0) | (y == 0), 0.0, x * y) for x in a[:2] for y in b[:2]]
    zero_by_infinity = (a.holds(0) & b.unbounded) | (b.holds(0) & a.unbounded)
    return _spanning(corners, a.undefined | b.undefined | zero_by_infinity)


def divide(a: Bounds, b: Bounds) -> Bounds:
    unclear = (a.holds(0) & b.holds(0)) | (a.unbounded & b.unbounded)
    found = _spanning([x / y for x in a[:2] for y in b[:2]], a.undefined | b.undefined | unclear)
    # A zero has either sign, so a divisor that only touches 0 still gives both infinities.
    low, high = np.where(b.holds(0), -np.inf, found.low), np.where(b.holds(0), np.inf, found.high)
    return Bounds(low, high, found.undefined)


def floor_divide(a: Bounds, b: Bounds) -> Bounds:
    low, high, undefined = divide(a, b).widened()
    # By one divisor it is monotone.
    ends = _spanning([np.floor_divide(end, b.low) for end in a[:2]], undefined)
    fixed = (b.low == b.high) & (np.maximum(-low, high) < 2.0**50) & (absolute(a).high < 2.0**53)
    low, high = np.where(
        fixed, ends[:2], np.broadcast_arrays(np.floor(low) - 1, np.floor(high) + 1)
    )
    return Bounds(low, high, undefined | b.holds(0) | a.unbounded)


def modulo(a: Bounds, b: Bounds) -> Bounds:
    undefined = a.undefined | b.undefined | b.holds(0) | a.unbounded
    # By one divisor it rises until it wraps round.
    first, last = np.mod(a.low, b.low), np.mod(a.high, b.low)
    rises = (b.low == b.high) & (a.high - a.low < np.abs(b.low) / 2) & (first <= last)
    rises &= absolute(a).high < 2.0**53
    low = np.where(rises, first, np.minimum(b.low, 0.0))
    return Bounds(low, np.where(rises, last, np.maximum(b.high, 0.0)), undefined)


def absolute(a: Bounds) -> Bounds:
    return Bounds(np.maximum(np.maximum(a.low, -a.high), 0.0), np.maximum(-a.low, a.high), a[2])


def square(a: Bounds) -> Bounds:
    low, high, undefined = absolute(a)
    return Bounds(low * low, high * high, undefined)


def least(a: Bounds, b: Bounds) -> Bounds:
    return Bounds(np.minimum(a.low, b.low), np.minimum(a.high, b.high), a.undefined | b.undefined)


def greatest(a: Bounds, b: Bounds) -> Bounds:
    return Bounds(np.maximum(a.low, b.low), np.maximum(a.high, b.high), a.undefined | b.undefined)


def power(a: Bounds, b: Bounds) -> Bounds:
    """For a base of one sign it is monotone in each operand, so the corners hold its extremes."""
    size = absolute(a)
    corners = [functions.power(x, y) for x in size[:2] for y in b[:2]]
    low, high, undefined = _spanning(corners, a.undefined | b.undefined).widened()
    integer = (b.low == b.high) & (b.low == np.floor(b.low))
    even = integer & (np.mod(b.low, 2) == 0)
    odd = integer & ~even & ((b.low > 0) | (a.high < 0))
    # An odd power keeps the sign of its base. A base of 0 may be a negative zero.
    signed = _spanning([functions.power(x, b.low) for x in a[:2]], undefined).widened()
    positive = even | (a.low > 0) | ((a.low == 0) & (b.low >= 0))
    return Bounds(
        np.where(positive, low, np.where(odd, signed.low, -high)),
        np.where(odd, signed.high, high),
        undefined | ((a.low < 0) & ~integer),
    )


def rising(
    function: Callable[[Broadcast], Numbers],
    domain: tuple[float, float] = (-math.inf, math.inf),
    values: tuple[float, float] = (-math.inf, math.inf),
    *,
    exact: bool = False,
) -> Rule:
    """The rule for a monotone function, which may also be falling."""

    def rule(a: Bounds) -> Bounds:
        outside = (a.low < domain[0]) | (a.high > domain[1])
        found = _spanning([function(np.clip(end, *domain)) for end in a[:2]], a.undefined | outside)
        low, high, undefined = found if exact else found.widened()
        return Bounds(np.maximum(low, values[0]), np.minimum(high, values[1]), undefined)

    return rule


def _passes(a: Bounds, phase: float, period: float) -> Numbers:
    """Whether the interval may hold phase + k period for some integer k."""
    low, high = ((end - phase) / period for end in a[:2])
    doubt = _SLACK * (1 + np.maximum(np.abs(low), np.abs(high)))
    return ~(np.ceil(low - doubt) > high + doubt)


def wave(function: Callable[[Broadcast], Numbers], peak: float) -> Rule:
    """The rule for the sine or the cosine, which is 1 at `peak`."""

    def rule(a: Bounds) -> Bounds:
        low, high, _ = _spanning([function(end) for end in a[:2]], a.undefined).widened()
        low = np.where(_passes(a, peak + math.pi, 2 * math.pi), -1.0, np.maximum(low, -1.0))
        high = np.where(_passes(a, peak, 2 * math.pi), 1.0, np.minimum(high, 1.0))
        return Bounds(low, high, a.undefined | a.unbounded)

    return rule


def tangent(a: Bounds) -> Bounds:
    low, high, _ = rising(functions.tan)(a)
    # No float lies on a pole, nor within 1e-19 of one.
    pole = _passes(a, math.pi / 2, math.pi)
    return Bounds(np.where(pole, -1e20, low), np.where(pole, 1e20, high), a.undefined | a.unbounded)


def angle(y: Bounds, x: Bounds) -> Bounds:
    corners = [functions.atan2(up, across) for up in y[:2] for across in x[:2]]
    low, high, undefined = _spanning(corners, x.undefined | y.undefined).widened()
    cut = y.holds(0) & (x.low <= 0)
    return Bounds(np.where(cut, -math.pi, low), np.where(cut, math.pi, high), undefined)


def log_gamma(a: Bounds) -> Bounds:
    low, high, _ = _spanning([functions.lgamma(end) for end in a[:2]], a.undefined).widened()
    low = np.where(a.holds(_GAMMA_TURN), _LEAST_LOG_GAMMA, low) - _SLACK
    poles = a.low < _TINY
    return Bounds(
        np.where(poles, -np.inf, low), np.where(poles, np.inf, high + _SLACK), a[2] | poles
    )


def rounded(a: Bounds, digits: Bounds) -> Bounds:
    fixed = (digits.low == digits.high) & (digits.low == np.floor(digits.low))
    low, high = (functions.round_to(end, digits.low) for end in a[:2])
    # Rounding to any number of digits keeps the sign, and at most doubles the size.
    low = np.where(fixed, low, np.minimum(2 * a.low, 0.0))
    high = np.where(fixed, high, np.maximum(2 * a.high, 0.0))
    return _ends(low, high, a.undefined | digits.undefined | ~fixed)


def _verdict(always: Numbers, never: Numbers, undefined: Numbers) -> Bounds:
    return Bounds(np.where(always, 1.0, 0.0), np.where(never, 0.0, 1.0), undefined)


def less(a: Bounds, b: Bounds) -> Bounds:
    return _verdict(a.high < b.low, a.low >= b.high, a.undefined | b.undefined)


def at_most(a: Bounds, b: Bounds) -> Bounds:
    return _verdict(a.high <= b.low, a.low > b.high, a.undefined | b.undefined)


def equal(a: Bounds, b: Bounds) -> Bounds:
    always = (a.low == b.high) & (a.high == b.low)
    return _verdict(always, (a.high < b.low) | (b.high < a.low), a.undefined | b.undefined)


def opposite(a: Bounds) -> Bounds:
    return _verdict((a.low == 0) & (a.high == 0), ~a.holds(0), a.undefined)


def select(condition: Bounds, a: Bounds, b: Bounds) -> Bounds:
    always, never = ~condition.holds(0), (condition.low == 0) & (condition.high == 0)
    low, high, undefined = (
        np.where(always, first, np.where(never, second, both))
        for first, second, both in zip(a, b, hull(a, b), strict=True)
    )
    return Bounds(low, high, undefined | condition.undefined)


def total(term: Bounds, count: Bounds) -> Bounds:
    """For `count` terms added one by one, each addition with its own rounding."""
    found = multiply(count._replace(undefined=np.False_), term).widened(2.0**-20)
    opposed = np.isinf(found.low) & np.isinf(found.high)
    return found.or_undefined(opposed | count.undefined)

"""The operations that work element by element."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from variate.formulas import bounds, kernels
from variate.formulas.bounds import Bounds, Rule, rising
from variate.formulas.graph import Block, BoundsOf, Cell, Fault, Inherited, Node, Operation
from variate.formulas.values import (
    INTEGER,
    REAL,
    TEXT,
    following,
    marked,
    to_integer,
    to_real,
    undefined,
    unless_overflowed,
)
from variate.numerics import functions
from variate.numerics.arrays import Array

Function = Callable[..., Array]
_INF = math.inf


class Elementwise(Operation):
    """`function` passes on undefined operands. `why` explains a bad value of its own making."""

    def __init__(
        self,
        function: Function,
        rule: Rule,
        cost: float = 0.5,
        why: Callable[..., str | None] = lambda *_: None,
    ) -> None:
        self._function, self._rule, self.cost, self._why = function, rule, cost, why

    def apply(self, block: Block, *operands: Array) -> Array:
        return self._function(*operands)

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return self._rule(*operands)

    def reason(self, *operands: Any) -> str:
        return self._why(*operands) or super().reason(*operands)


def _guarded(function: Function) -> Function:
    """For a function that would take an undefined operand for a value."""
    return lambda *operands: following(function(*operands), operands)


def _exact(function: Function) -> Function:
    """Integer arithmetic that notices overflow."""

    def exact(a: Array, b: Array) -> Array:
        wrapped = function(a, b)
        if max(-int(a.min()), int(a.max()), -int(b.min()), int(b.max())) < 2**31:
            return wrapped
        return unless_overflowed(wrapped, function(to_real(a), to_real(b)))

    return exact


def _dividing(function: Function, rule: Rule) -> dict[Any, Elementwise]:
    guarded = _guarded(lambda a, b: marked(function(a, b), b == 0))
    return dict.fromkeys((REAL, INTEGER), Elementwise(guarded, rule, 10.0, _by_zero))


def _by_zero(a: float, b: float) -> str | None:
    return "divides by zero" if b == 0 else None


def _needs(rule: str, holds: Callable[[float], bool]) -> Callable[[float], str | None]:
    return lambda x: None if holds(x) else f"needs {rule}"


def _bad_power(base: float, exponent: float) -> str | None:
    if base < 0 and exponent != math.floor(exponent):
        return "raises a negative number to a fractional power"
    return "raises 0 to a negative power" if base == 0 else None


def _both(real: Function, integer: Function, rule: Rule) -> dict[Any, Elementwise]:
    return {REAL: Elementwise(real, rule), INTEGER: Elementwise(integer, rule)}


# Each gives integers from integers, and reals from reals. The mark of an undefined integer is the
# least int64, which is its own negative and its own absolute value.
ADD = _both(np.add, _exact(np.add), bounds.add)
SUBTRACT = _both(np.subtract, _exact(np.subtract), bounds.subtract)
MULTIPLY = _both(np.multiply, _exact(np.multiply), bounds.multiply)
FLOOR_DIVIDE = _dividing(np.floor_divide, bounds.floor_divide)
MODULO = _dividing(np.mod, bounds.modulo)
NEGATE = _both(np.negative, np.negative, bounds.negate)
ABSOLUTE = _both(np.abs, np.abs, bounds.absolute)
LEAST = _both(kernels.smaller, np.minimum, bounds.least)
GREATEST = _both(kernels.larger, _guarded(np.maximum), bounds.greatest)
PAIRWISE: dict[np.ufunc, dict[Any, Elementwise]] = {
    np.add: ADD,
    np.multiply: MULTIPLY,
    np.minimum: LEAST,
    np.maximum: GREATEST,
}

TO_REAL = Elementwise(to_real, bounds.same, 1.0)
DIVIDE = Elementwise(np.divide, bounds.divide, 1.0, _by_zero)
SQUARE = Elementwise(np.square, bounds.square)
POWER = Elementwise(_guarded(functions.power), bounds.power, 10.0, _bad_power)
ATAN2 = Elementwise(functions.atan2, bounds.angle, 10.0)
ROUND_TO = Elementwise(
    _guarded(lambda x, digits: marked(functions.round_to(x, digits), digits != np.floor(digits))),
    bounds.rounded,
    5.0,
    lambda _, digits: None if digits == math.floor(digits) else "needs an integer for digits",
)
SIGN = Elementwise(_guarded(lambda x: np.sign(x).astype(INTEGER)), rising(np.sign, exact=True), 2.0)


def _rounding(function: Function) -> Elementwise:
    return Elementwise(
        lambda x: to_integer(function(x)),
        rising(function, exact=True),
        2.0,
        lambda _: "overflows the range of 64-bit integers",
    )


FLOOR, CEILING, NEAREST = map(_rounding, (np.floor, np.ceil, np.rint))


def _monotone(
    function: Function,
    domain: tuple[float, float] = (-_INF, _INF),
    values: tuple[float, float] = (-_INF, _INF),
    why: Callable[[float], str | None] = lambda _: None,
) -> Elementwise:
    return Elementwise(function, rising(function, domain, values), 6.0, why)


_POSITIVE = _needs("a number above 0", lambda x: x > 0)
_UNIT = _needs("a number from -1 to 1", lambda x: abs(x) <= 1)
_LOG = _monotone(functions.log, (0, _INF), why=_POSITIVE)
_COSH = rising(functions.cosh, values=(1, _INF))

# Functions from one real number to another, by their names in a formula.
REAL_FUNCTIONS = {
    "sqrt": Elementwise(
        np.sqrt,
        rising(np.sqrt, (0, _INF), exact=True),
        2.0,
        _needs("a number that is not negative", lambda x: x >= 0),
    ),
    "exp": _monotone(functions.exp),
    "expm1": _monotone(functions.expm1, values=(-1, _INF)),
    "log": _LOG,
    "ln": _LOG,
    "log2": _monotone(functions.log2, (0, _INF), why=_POSITIVE),
    "log10": _monotone(functions.log10, (0, _INF), why=_POSITIVE),
    "log1p": _monotone(
        functions.log1p, (-1, _INF), why=_needs("a number above -1", lambda x: x > -1)
    ),
    "lgamma": Elementwise(
        functions.lgamma,
        bounds.log_gamma,
        30.0,
        _needs("a number other than 0 or a negative integer", lambda x: x > 0),
    ),
    "logit": _monotone(
        functions.logit, (0, 1), why=_needs("a number between 0 and 1", lambda x: 0 < x < 1)
    ),
    "expit": _monotone(functions.expit, values=(0, 1)),
    "normal_cdf": _monotone(functions.normal_cdf, values=(0, 1)),
    "sin": Elementwise(functions.sin, bounds.wave(functions.sin, math.pi / 2), 6.0),
    "cos": Elementwise(functions.cos, bounds.wave(functions.cos, 0.0), 6.0),
    "tan": Elementwise(functions.tan, bounds.tangent, 8.0),
    "asin": _monotone(functions.asin, (-1, 1), why=_UNIT),
    "acos": _monotone(functions.acos, (-1, 1), why=_UNIT),
    "atan": _monotone(functions.atan),
    "sinh": _monotone(functions.sinh),
    "cosh": Elementwise(functions.cosh, lambda a: _COSH(bounds.absolute(a)), 6.0),
    "tanh": _monotone(functions.tanh, values=(-1, 1)),
    "asinh": _monotone(functions.asinh),
    "acosh": _monotone(
        functions.acosh, (1, _INF), why=_needs("a number of at least 1", lambda x: x >= 1)
    ),
    "atanh": _monotone(
        functions.atanh, (-1, 1), why=_needs("a number between -1 and 1", lambda x: abs(x) < 1)
    ),
}


class Comparison(Elementwise):
    is_event = True


def _comparison(function: Function, rule: Rule, of_reals: Function | None = None) -> Comparison:
    def compare(*operands: Array) -> Array:
        if of_reals and operands[0].dtype == REAL:
            return of_reals(*operands)
        valid = operands
        if operands[0].dtype == TEXT:
            valid = tuple(np.where(undefined(texts), "", texts) for texts in operands)
        return following(function(*valid).astype(INTEGER), operands)

    return Comparison(compare, rule, 1.5)


def _swapped(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda a, b: function(b, a)


COMPARE = {
    "<": _comparison(np.less, bounds.less, kernels.less),
    "<=": _comparison(np.less_equal, bounds.at_most, kernels.at_most),
    ">": _comparison(np.greater, _swapped(bounds.less), _swapped(kernels.less)),
    ">=": _comparison(np.greater_equal, _swapped(bounds.at_most), _swapped(kernels.at_most)),
    "==": _comparison(np.equal, bounds.equal),
    "!=": _comparison(np.not_equal, lambda a, b: bounds.opposite(bounds.equal(a, b))),
}
NOT = _comparison(lambda x: x == 0, bounds.opposite)
TRUTH = _comparison(lambda x: x != 0, lambda a: bounds.opposite(bounds.opposite(a)))


class Select(Operation):
    """`if`. A bad value in the branch that is not taken goes no further."""

    cost = 2.0

    def apply(self, block: Block, *operands: Array) -> Array:
        condition, first, second = operands
        if condition.dtype == INTEGER and first.dtype != TEXT:
            return kernels.select(condition, first, second)
        return following(np.where(condition != 0, first, second), [condition])

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return bounds.select(*operands)

    def blame(self, node: Node, block: Block, cell: Cell, *operands: Array) -> Inherited | Fault:
        condition = cell.of(operands[0])
        return Inherited(0 if undefined(condition)[0] else 1 if condition[0] else 2, cell)


SELECT = Select()

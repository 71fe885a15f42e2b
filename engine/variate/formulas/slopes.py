"""Tighter bounds by the mean value theorem, for formulas whose terms nearly cancel.

On a piece of width w, plain interval arithmetic overstates 500 log(x) - x by a multiple of w. Its
value at the middle, plus a bound on its slope times the distance, overstates it by one of w^2.
"""

from collections.abc import Callable, Mapping

import numpy as np

from variate.formulas import arithmetic
from variate.formulas.bounds import (
    Bounds,
    add,
    divide,
    hull,
    multiply,
    negate,
    select,
    subtract,
)
from variate.formulas.graph import Node, Operation
from variate.formulas.logarithm import LOG_SUM
from variate.formulas.program import Program
from variate.formulas.values import INTEGER, REAL
from variate.numerics import functions
from variate.numerics.arrays import Array, Broadcast, Floats, Numbers

_ZERO, _ONE, _TWO = (Bounds.between(x, x) for x in (0, 1, 2))
_FUNCTIONS = arithmetic.REAL_FUNCTIONS


def _of(name: str, a: Bounds) -> Bounds:
    return _FUNCTIONS[name].bounds(lambda *_: None, a)


def _digamma(a: Bounds) -> Bounds:
    """It rises for a positive x. From x + 8 its asymptotic series is within 3e-6."""

    def near(x: Broadcast) -> Numbers:
        y = x + 8
        return functions.log(y) - (0.5 + 1 / (12 * y)) / y - sum(1 / (x + k) for k in range(8))

    return _unless(a.low <= 0, Bounds(near(a.low) - 3e-6, near(a.high) + 3e-6))


def _unless(unknown: Numbers, slope: Bounds) -> Bounds:
    return Bounds(np.where(unknown, -np.inf, slope.low), np.where(unknown, np.inf, slope.high))


def _between(a: Bounds, b: Bounds, da: Bounds, db: Bounds, y: Bounds) -> Bounds:
    return hull(da, db)


def _log_sum(a: Bounds, b: Bounds, da: Bounds, db: Bounds, y: Bounds) -> Bounds:
    share = _of("expit", subtract(a, b))
    return add(multiply(share, da), multiply(subtract(_ONE, share), db))


# The derivative of a function of one number, from bounds on its argument and on its value.
_DERIVATIVES: dict[Operation, Callable[[Bounds, Bounds], Bounds]] = {
    arithmetic.NEGATE[REAL]: lambda a, y: negate(_ONE),
    arithmetic.ABSOLUTE[REAL]: lambda a, y: Bounds(np.sign(a.low), np.sign(a.high)),
    arithmetic.SQUARE: lambda a, y: multiply(_TWO, a),
    _FUNCTIONS["sqrt"]: lambda a, y: divide(_ONE, multiply(_TWO, y)),
    _FUNCTIONS["exp"]: lambda a, y: y,
    _FUNCTIONS["expm1"]: lambda a, y: _of("exp", a),
    _FUNCTIONS["log"]: lambda a, y: divide(_ONE, a),
    _FUNCTIONS["log1p"]: lambda a, y: divide(_ONE, add(_ONE, a)),
    _FUNCTIONS["lgamma"]: lambda a, y: _digamma(a),
    _FUNCTIONS["expit"]: lambda a, y: multiply(y, subtract(_ONE, y)),
    _FUNCTIONS["sin"]: lambda a, y: _of("cos", a),
    _FUNCTIONS["cos"]: lambda a, y: negate(_of("sin", a)),
}
# The slope of an operation on two numbers, from bounds on them, their slopes and its value.
_SLOPES: dict[Operation, Callable[[Bounds, Bounds, Bounds, Bounds, Bounds], Bounds]] = {
    arithmetic.ADD[REAL]: lambda a, b, da, db, y: add(da, db),
    arithmetic.SUBTRACT[REAL]: lambda a, b, da, db, y: subtract(da, db),
    arithmetic.MULTIPLY[REAL]: lambda a, b, da, db, y: add(multiply(da, b), multiply(a, db)),
    arithmetic.DIVIDE: lambda a, b, da, db, y: divide(subtract(da, multiply(y, db)), b),
    arithmetic.POWER: lambda a, b, da, db, y: multiply(
        y, add(multiply(b, divide(da, a)), multiply(db, _of("log", a)))
    ),
    arithmetic.LEAST[REAL]: _between,
    arithmetic.GREATEST[REAL]: _between,
    LOG_SUM: _log_sum,
}


def _slope(step: Node, value: Bounds, operands: list[Bounds], slopes: list[Bounds]) -> Bounds:
    if step.operation in _DERIVATIVES:
        return multiply(_DERIVATIVES[step.operation](operands[0], value), slopes[0])
    if step.operation in _SLOPES:
        (a, b), (da, db) = operands, slopes
        return _SLOPES[step.operation](a, b, da, db, value)
    if step.operation is arithmetic.SELECT:
        condition = operands[0]
        undecided = condition.holds(0) & (condition.low < condition.high)
        return _unless(undecided, select(condition, *slopes[1:]))
    return _unless(value.low < value.high, _ZERO)


def tight_bounds(
    program: Program, x: Bounds, middle: Floats, values: Mapping[Node, Array]
) -> dict[Node, Bounds]:
    """For a program of one argument. `values` has those of its nodes at `middle`."""
    found, slopes = dict.fromkeys(program.given, x), dict.fromkeys(program.given, _ONE)
    distance = Bounds(x.low - middle, x.high - middle)
    for step in program.steps:
        operands = [found[operand] for operand in step.operands]
        own = step.operation.bounds(lambda *_: None, *operands)
        found[step] = own.of_integers() if step.dtype == INTEGER and operands else own
        if step.length or not operands:
            slopes[step] = Bounds.anything() if operands else _ZERO
            continue
        slopes[step] = _slope(step, own, operands, [slopes[operand] for operand in step.operands])
        if step.dtype == REAL and sum(operand.constant is None for operand in step.operands) > 1:
            centre = np.where(np.isfinite(values[step]), values[step], np.nan)
            low, high, _ = add(Bounds(centre, centre), multiply(slopes[step], distance))
            found[step] = Bounds(np.maximum(own.low, low), np.minimum(own.high, high), own[2])
    return found

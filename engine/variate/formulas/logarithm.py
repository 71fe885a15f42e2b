"""Rewrites a formula as a sign and a logarithm, so that x^200 exp(-x) does not overflow."""

import functools
import math
from typing import NamedTuple

import numpy as np

from variate.formulas import arithmetic, bounds, vectors
from variate.formulas.arithmetic import REAL_FUNCTIONS, Elementwise
from variate.formulas.bounds import Bounds
from variate.formulas.graph import Constant, Node, Operation
from variate.formulas.program import Program, in_order
from variate.formulas.values import INTEGER, REAL
from variate.numerics import functions
from variate.numerics.arrays import Floats

_ADD, _SUBTRACT, _MULTIPLY = (
    by_type[REAL] for by_type in (arithmetic.ADD, arithmetic.SUBTRACT, arithmetic.MULTIPLY)
)
_NEGATE, _ABSOLUTE = arithmetic.NEGATE[REAL], arithmetic.ABSOLUTE[REAL]
_EXP, _LOG, _SQRT = (REAL_FUNCTIONS[name] for name in ("exp", "log", "sqrt"))
_SIGN = Elementwise(np.sign, bounds.rising(np.sign, exact=True))
# A longer vector is left whole, and is then bounded too loosely for the result to be exact.
_LONGEST_UNROLLED = 100


def _log_sum(a: Floats, b: Floats) -> Floats:
    top = np.maximum(a, b)
    lift = functions.log1p(functions.exp(-np.abs(a - b)))
    return np.where(np.isinf(top), top, top + lift)


def _bound_log_sum(a: Bounds, b: Bounds) -> Bounds:
    low, high = _log_sum(*np.array(np.broadcast_arrays(*a[:2], *b[:2])).reshape(2, 2, -1))
    return Bounds(low - 2.0**-48, high + 2.0**-48, a.undefined | b.undefined).widened(2.0**-50)


LOG_SUM = Elementwise(_log_sum, _bound_log_sum, 15.0)


def _made(operation: Operation, *operands: Node) -> Node:
    return Node(operation, operands, REAL, None, operands[0].span)


def _number(value: float, like: Node) -> Node:
    return Node(Constant(np.array([value])), (), REAL, None, like.span)


def _is(node: Node, value: float) -> bool:
    return node.constant is not None and node.constant.tolist() == [value]


def _precise(node: Node) -> Node:
    """The same value without cancellation, for the differences from 1 that densities often hold."""
    first, last = node.operands[0], node.operands[-1]
    if node.operation is _SUBTRACT:
        if first.operation is _EXP and _is(last, 1):
            return _made(REAL_FUNCTIONS["expm1"], *first.operands)
        if last.operation is _EXP and _is(first, 1):
            return _made(_NEGATE, _made(REAL_FUNCTIONS["expm1"], *last.operands))
        if last.operation is REAL_FUNCTIONS["cos"] and _is(first, 1):
            sine = _made(
                REAL_FUNCTIONS["sin"], _made(_MULTIPLY, _number(0.5, node), *last.operands)
            )
            return _made(_MULTIPLY, _number(2.0, node), _made(arithmetic.SQUARE, sine))
    if node.operation is _LOG and first.operation is _ADD:
        for one, other in first.operands, first.operands[::-1]:
            if _is(one, 1):
                return _made(REAL_FUNCTIONS["log1p"], other)
    return node


def unrolled(result: Node) -> Node:
    """The same formula, made precise, and with short sums over vectors written term by term."""
    same: dict[Node, Node] = {}
    elements: dict[Node, list[Node]] = {}
    for node in in_order([result]):
        operation, operands = node.operation, tuple(same[operand] for operand in node.operands)
        own = Node(operation, operands, node.dtype, node.length, node.span) if operands else node
        known = [elements.get(o) if o.length else [same[o]] * node.width for o in node.operands]
        if not node.length:
            own = _precise(own) if operands else own
            if isinstance(operation, vectors.Reduced) and known[0] and node.dtype == REAL:
                pair = arithmetic.PAIRWISE[operation.combine][REAL]
                own = functools.reduce(functools.partial(_made, pair), known[0])
        elif node.length <= _LONGEST_UNROLLED:
            if node.constant is not None:
                elements[node] = [
                    Node(Constant(value), (), node.dtype, None, node.span)
                    for value in node.constant
                ]
            elif operation is vectors.STACK:
                elements[node] = list(operands)
            elif isinstance(operation, Elementwise | arithmetic.Select) and all(known):
                elements[node] = [
                    _precise(Node(operation, each, node.dtype, None, node.span))
                    for each in zip(*(own for own in known if own), strict=True)
                ]
        same[node] = own
    return same[result]


class Split(NamedTuple):
    """The logarithm of a value's size, and its sign unless it is known never to be negative."""

    log: Node
    sign: Node | None = None


def split(result: Node, argument: Node, low: float, high: float) -> Split:
    """For an argument between `low` and `high`."""
    program = Program([result], lambda node: node is argument)
    ranges = program.bounds(lambda *_: None, [Bounds.between(low, high)] * len(program.given))
    done: dict[Node, Split] = {}
    for node in (*program.given, *program.steps):
        if node.dtype == REAL and not node.length:
            found = _by_parts(node, [done.get(operand) for operand in node.operands])
            found = found or Split(_made(_LOG, _made(_ABSOLUTE, node)), _made(_SIGN, node))
            done[node] = Split(found.log) if np.all(ranges[node].low >= 0) else found
    return done[result]


def _product(a: Node | None, b: Node | None) -> Node | None:
    return _made(_MULTIPLY, a, b) if a and b else a or b


def _log_if_positive(node: Node, own: Split) -> Node:
    """Undefined where the node is negative."""
    return _made(_LOG, node) if own.sign else own.log


def _by_parts(node: Node, parts: list[Split | None]) -> Split | None:
    """From the splits of its operands, where its operation has a rule."""
    operation, operands = node.operation, node.operands
    if operation is _EXP:
        return Split(operands[0])
    a, b = (None, None, *parts)[-2:]
    if b is None:
        return None
    if operation is _ABSOLUTE:
        return Split(b.log)
    if operation is arithmetic.SQUARE:
        return Split(_made(_MULTIPLY, _number(2.0, node), b.log))
    if operation is _SQRT:
        return Split(_made(_MULTIPLY, _number(0.5, node), _log_if_positive(operands[0], b)))
    if a is None:
        return None
    if operation is _MULTIPLY:
        log = _made(_ADD, a.log, b.log)
        # A factor such as (x > 0) switches the other off, even where that is undefined.
        for factor in operands:
            if factor.operation is arithmetic.TO_REAL and factor.operands[0].dtype == INTEGER:
                log = _made(arithmetic.SELECT, factor, log, _number(-math.inf, node))
        return Split(log, _product(a.sign, b.sign))
    if operation is arithmetic.DIVIDE:
        return Split(_made(_SUBTRACT, a.log, b.log), _product(a.sign, b.sign))
    if operation is _ADD and not (a.sign or b.sign):
        return Split(_made(LOG_SUM, a.log, b.log))
    if operation is arithmetic.POWER and not _is(operands[1], 0):
        exponent = math.nan if operands[1].constant is None else float(operands[1].constant[0])
        if not a.sign or exponent % 1 == 0:
            return Split(_made(_MULTIPLY, operands[1], a.log), a.sign if exponent % 2 else None)
        if exponent % 1 > 0:
            return Split(_made(_MULTIPLY, operands[1], _log_if_positive(operands[0], a)))
    if operation is arithmetic.SELECT:
        signs = (part.sign or _number(1.0, node) for part in (a, b))
        sign = _made(operation, operands[0], *signs) if a.sign or b.sign else None
        return Split(_made(operation, operands[0], a.log, b.log), sign)
    return None

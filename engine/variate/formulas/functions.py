"""The functions of the language, by name."""

import math
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from variate.formulas import arithmetic, vectors
from variate.formulas.builder import LONGEST_VECTOR, Builder
from variate.formulas.dates import Date, day_number
from variate.formulas.graph import Node, Operation
from variate.formulas.loops import Repeat
from variate.formulas.syntax import Call, List, Tree
from variate.formulas.values import INTEGER, TEXT
from variate.refusal import show

Check = Callable[[Tree], Node]


class Function(NamedTuple):
    """`build` takes the builder, the call and the arguments. A `?` marks an optional one."""

    signature: str
    build: Callable[..., Node]
    # Whether it checks its arguments itself, and so takes a `Check` and trees in place of nodes.
    takes_trees: bool = False


def call_function(builder: Builder, function: Function, call: Call, check: Check) -> Node:
    names = [name.strip(" ?") for name in function.signature.split(",")]
    usage = f"{call.name}({function.signature.replace('?', '')})"
    arguments, keywords = list(call.arguments), dict(call.keywords)
    while len(arguments) < len(names) and names[len(arguments)] in keywords:
        arguments.append(keywords.pop(names[len(arguments)]))
    if keywords:
        name, value = next(iter(keywords.items()))
        problem = f"{usage} cannot take {show(name)} by name"
        raise value.span.refusal(problem, ": write == to compare")
    most = math.inf if names[-1] == "..." else len(names)
    least = len(names) - function.signature.count("?") - (names[-1] == "...")
    if not least <= len(arguments) <= most:
        count = f"{least}" + (" or more" if most == math.inf else f" or {most}" * (most > least))
        rule = f"{usage} takes {count} argument{'s' * (most > 1)}"
        raise call.span.refusal(f"{rule}, got {len(arguments)}")
    if function.takes_trees:
        return function.build(builder, call, check, *arguments)
    return function.build(builder, call, *map(check, arguments))


def _real(operation: Operation, builder: Builder, call: Call, *operands: Node) -> Node:
    return builder.real_function(operation, operands, call.name, call.span)


def _typed(by_type: Mapping[Any, Operation], builder: Builder, call: Call, *nodes: Node) -> Node:
    return builder.arithmetic(by_type, nodes, call.name, call.span)


def _to_integer(operation: Operation, builder: Builder, call: Call, x: Node) -> Node:
    if builder.number(x, call.name, call.span).dtype == INTEGER:
        return x
    return builder.elementwise(operation, [x], INTEGER, call.span)


def _sign(builder: Builder, call: Call, x: Node) -> Node:
    operand = builder.number(x, call.name, call.span)
    return builder.elementwise(arithmetic.SIGN, [operand], INTEGER, call.span)


def _round(builder: Builder, call: Call, x: Node, digits: Node | None = None) -> Node:
    if digits is None:
        return _to_integer(arithmetic.NEAREST, builder, call, x)
    return _real(arithmetic.ROUND_TO, builder, call, x, digits)


def _clip(builder: Builder, call: Call, x: Node, low: Node, high: Node) -> Node:
    raised = _typed(arithmetic.GREATEST, builder, call, x, low)
    clipped = _typed(arithmetic.LEAST, builder, call, raised, high)
    if low.constant is not None and high.constant is not None:
        builder.common_length([low, high], call.span)
        if (low.constant > high.constant).any():
            raise call.span.refusal("clip(x, low, high) needs a low that is at most its high")
    return clipped


def _date(builder: Builder, call: Call, start: Node, days: Node | None = None) -> Node:
    known = [] if start.constant is None else start.constant.ravel().tolist()
    if start.dtype != TEXT or any(math.isnan(day_number(text)) for text in known):
        rule = 'date(start, days) must start from a date in quotes, such as "2026-01-31"'
        raise call.span.refusal(f"{rule}, got {builder.span_of(start).brief()}")
    days = builder.real(builder.number(days or builder.constant(0, call.span), "date", call.span))
    operation = Date(day_number(known[0]) if len(known) == 1 else None)
    return builder.elementwise(operation, [start, days], TEXT, call.span)


def _size(builder: Builder, call: Call, node: Node) -> int:
    known = node.constant if node.dtype != TEXT and not node.length else None
    if known is None or known[0] != math.floor(known[0]) or not 1 <= known[0] <= LONGEST_VECTOR:
        rule = f"{call.name} needs a constant integer length from 1 to {LONGEST_VECTOR:,}"
        hint = ": to add a random number of draws, write sum(of=..., count=...)"
        got = builder.span_of(node).brief()
        raise call.span.refusal(f"{rule}, got {got}", hint if known is None else "")
    return int(known[0])


def _range(builder: Builder, call: Call, length: Node) -> Node:
    return builder.constant(np.arange(_size(builder, call, length)), call.span)


def _repeat(builder: Builder, call: Call, check: Check, formula: Tree, count: Tree) -> Node:
    length = _size(builder, call, check(count))
    with builder.looping(length):
        result = check(formula)
    return repeated(builder, call, result, length)


def repeated(builder: Builder, call: Call, result: Node, length: int) -> Node:
    """A vector of draws of a formula that was checked while `looping`."""
    if result.length or result.dtype.names:
        rule = f"{call.name} needs a formula of one value, since there are no matrices"
        raise call.span.refusal(f"{rule}, got {result.described()}")
    if result.constant is not None:
        return builder.constant(np.repeat(result.constant, length), call.span)
    loop = Repeat(builder.loop_path(), builder.depth, result, length)
    return builder.node(loop, loop.body.given, result.dtype, length, call.span)


def _vector(builder: Builder, call: Call, first: Node, *more: Node) -> tuple[Node, int]:
    """A vector of numbers, or several numbers as one."""
    vector = builder.stack([first, *more], call.span) if more else first
    if not builder.number(vector, call.name, call.span).length:
        got = f"{builder.span_of(vector).brief()} is one number"
        raise call.span.refusal(f"'{call.name}' needs a vector, but {got}")
    return vector, vector.width


def _terms(call: Call, check: Check, trees: tuple[Tree, ...]) -> list[Node]:
    """A list written out is as good as its items, which then need not be held together."""
    if len(trees) == 1 and isinstance(trees[0], List) and len(trees[0].items) > 1:
        terms = [check(item) for item in trees[0].items]
        if any(term.length for term in terms):
            hint = f": to work by element, write {call.name}(a, b) with no square brackets"
            raise call.span.refusal("a list must hold single values", hint)
        return terms
    return [check(tree) for tree in trees]


def _combined(combine: np.ufunc, builder: Builder, call: Call, terms: list[Node]) -> Node:
    """Over the elements of one vector, or else element by element."""
    if len(terms) == 1 and terms[0].length:
        vector, length = _vector(builder, call, *terms)
        operation = vectors.Reduced(combine, length)
        return builder.node(operation, [vector], vector.dtype, None, call.span)
    # An extreme is the same in any order, and in a tree a change of one term redoes few steps.
    while combine in (np.minimum, np.maximum) and len(terms) > 2:
        pairs = (terms[first : first + 2] for first in range(0, len(terms), 2))
        terms = [
            builder.folded(arithmetic.PAIRWISE[combine], two, call.name, call.span) for two in pairs
        ]
    return builder.folded(arithmetic.PAIRWISE[combine], terms, call.name, call.span)


def _reduce(combine: np.ufunc, builder: Builder, call: Call, check: Check, *trees: Tree) -> Node:
    return _combined(combine, builder, call, _terms(call, check, trees))


def _mean(builder: Builder, call: Call, check: Check, *trees: Tree) -> Node:
    terms = [builder.real(term) for term in _terms(call, check, trees)]
    count = builder.constant(len(terms) if len(terms) > 1 else terms[0].width, call.span)
    return _real(arithmetic.DIVIDE, builder, call, _combined(np.add, builder, call, terms), count)


def _running(combine: np.ufunc, builder: Builder, call: Call, operand: Node) -> Node:
    vector, length = _vector(builder, call, operand)
    return builder.node(vectors.Running(combine, length), [vector], vector.dtype, length, call.span)


def _position(find: Callable[..., Any], builder: Builder, call: Call, *operands: Node) -> Node:
    vector, length = _vector(builder, call, *operands)
    return builder.node(vectors.PositionOf(find, length), [vector], INTEGER, None, call.span)


def _diff(builder: Builder, call: Call, operand: Node) -> Node:
    vector, length = _vector(builder, call, operand)
    if length < 2:
        raise call.span.refusal("'diff' needs a vector of at least 2 elements, got 1")
    return builder.node(vectors.Differences(length), [vector], vector.dtype, length - 1, call.span)


def sort(builder: Builder, call: Call, operand: Node) -> Node:
    vector, length = _vector(builder, call, operand)
    return builder.node(vectors.Sorted(length), [vector], vector.dtype, length, call.span)


FUNCTIONS = {
    **{
        name: Function("x", partial(_real, operation))
        for name, operation in arithmetic.REAL_FUNCTIONS.items()
    },
    "atan2": Function("y, x", partial(_real, arithmetic.ATAN2)),
    "if": Function("condition, a, b", lambda b, call, *nodes: b.select(*nodes, call.span)),
    "abs": Function("x", partial(_typed, arithmetic.ABSOLUTE)),
    "sign": Function("x", _sign),
    "mod": Function("a, b", partial(_typed, arithmetic.MODULO)),
    "floor": Function("x", partial(_to_integer, arithmetic.FLOOR)),
    "ceil": Function("x", partial(_to_integer, arithmetic.CEILING)),
    "round": Function("x, digits?", _round),
    "clip": Function("x, low, high", _clip),
    "date": Function("start, days?", _date),
    "range": Function("k", _range),
    "repeat": Function("formula, k", _repeat, takes_trees=True),
    "sum": Function("a, ...", partial(_reduce, np.add), takes_trees=True),
    "prod": Function("a, ...", partial(_reduce, np.multiply), takes_trees=True),
    "min": Function("a, ...", partial(_reduce, np.minimum), takes_trees=True),
    "max": Function("a, ...", partial(_reduce, np.maximum), takes_trees=True),
    "mean": Function("a, ...", _mean, takes_trees=True),
    "argmax": Function("a, ...", partial(_position, np.argmax)),
    "argmin": Function("a, ...", partial(_position, np.argmin)),
    "cumsum": Function("vector", partial(_running, np.add)),
    "cumprod": Function("vector", partial(_running, np.multiply)),
    "cummin": Function("vector", partial(_running, np.minimum)),
    "cummax": Function("vector", partial(_running, np.maximum)),
    "diff": Function("vector", _diff),
    "sort": Function("vector", sort),
}

# Names from spreadsheets, R and NumPy that look like none of ours.
HABITS = {
    **dict.fromkeys(["pow", "power"], "write a ^ b"),
    **dict.fromkeys(["average", "avg"], "write mean(...)"),
    **dict.fromkeys(["ifelse", "where", "iif"], "write if(condition, a, b)"),
    **dict.fromkeys(["pmin", "minimum"], "write min(...)"),
    **dict.fromkeys(["pmax", "maximum"], "write max(...)"),
    **dict.fromkeys(["rand", "random", "runif"], "write uniform(0, 1)"),
    **dict.fromkeys(["int", "trunc"], "write floor(x), ceil(x) or round(x)"),
    **dict.fromkeys(["inf", "infinity", "nan", "null"], "a formula's values must be finite"),
    "randbetween": "write integer(min, max)",
}

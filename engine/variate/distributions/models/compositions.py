"""Calls whose arguments vary by row. A composed distribution of formulas becomes a formula."""

from collections.abc import Callable
from typing import Any

import numpy as np

from variate.distributions.base import Distribution
from variate.distributions.models.arguments import Arguments, nodes_in, usages
from variate.distributions.models.draws import RowWiseDraw, WeightedChoice, located
from variate.distributions.row_wise import Varying, row_wise
from variate.distributions.univariate import Univariate
from variate.formulas import arithmetic, functions
from variate.formulas.checker import Checker
from variate.formulas.graph import Node
from variate.formulas.loops import MOST_TERMS, Path, Retry, Total
from variate.formulas.tokens import Span
from variate.formulas.values import INTEGER, TEXT
from variate.refusal import Refusal, show

# Makes the draw of an index from constant weights.
Index = Callable[[Checker, Any, Path, Span], Node]


def by_row(arguments: Arguments) -> Node:
    """A distribution of one number, with the parameters of each row."""
    checker, kind, span = arguments.checker, arguments.kind, arguments.call.span
    listable = kind.listable() if issubclass(kind, Univariate) else ()
    template: dict[str, Any] = {"name": kind.name}
    for name, value in arguments.fields.items():
        if name in listable and isinstance(value, list):
            value = _as_node(arguments, value)
        elif name not in listable and isinstance(value, Node) and value.length:
            indices = (checker.constant(index, span) for index in range(value.length))
            value = [checker.element(value, index, span) for index in indices]
        template[name] = value
    operands: list[Node] = []

    def with_gaps(value: Any) -> Any:
        if isinstance(value, Node):
            operands.append(checker.number(value, kind.name, span))
            return Varying(len(operands) - 1)
        if isinstance(value, dict):
            return {key: with_gaps(item) for key, item in value.items()}
        return list(map(with_gaps, value)) if isinstance(value, list) else value

    given = with_gaps(template)
    try:
        drawer = row_wise(given)
    except Refusal as refusal:
        raise located(refusal, span) from None
    length = checker.common_length(operands, span)
    draw = RowWiseDraw(drawer, template, length, arguments.path, checker.turns, span)
    return checker.node(draw, operands, drawer.dtype, length, span)


def _as_node(arguments: Arguments, value: Any) -> Node:
    checker, span = arguments.checker, arguments.call.span
    if isinstance(value, list | tuple):
        return checker.stack([_as_node(arguments, item) for item in value], span)
    if isinstance(value, Node):
        return value
    if not isinstance(value, int | float | str) or (type(value) is int and abs(value) >= 2**63):
        raise span.refusal(f"{arguments.kind.name} cannot take {show(value)} here")
    return checker.constant(value + 0 if isinstance(value, bool) else value, span)


def _require(arguments: Arguments, holds: bool, *methods: str) -> None:
    """Refuses a call that lacks a field, or that asks for a method of its own."""
    kind, span = arguments.kind, arguments.call.span
    if not holds:
        raise span.refusal(
            f"this {kind.name} is incomplete", f": write {' or '.join(usages(kind))}"
        )
    if arguments.method not in ("auto", *methods):
        got = show(arguments.fields["method"])
        raise span.refusal(
            f"method must be 'auto' or 'table' in a {kind.name} of formulas, got {got}"
        )


def _sum(index: Index, arguments: Arguments) -> Node:
    checker, parts, span = arguments.checker, arguments.parts, arguments.call.span
    _require(arguments, set(parts) in ({"terms"}, {"of", "count"}), "convolution")
    if "terms" in parts:
        return checker.folded(arithmetic.ADD, parts["terms"], "sum", span)
    term, count = (checker.number(parts[name][0], "sum", span) for name in ("of", "count"))
    known = count.constant
    if count.length or (known is not None and (known[0] % 1 or not 0 <= known[0] <= MOST_TERMS)):
        rule = f"count must be one integer from 0 to {MOST_TERMS:,}"
        raise span.refusal(f"{rule}, got {checker.span_of(count).brief()}")
    loop = Total(checker.loop_path(), checker.depth, term, count.dtype == INTEGER)
    return checker.node(loop, [count, *loop.body.given], term.dtype, term.length, span)


def _position(index: Index, arguments: Arguments, path: Path, size: int | None) -> Node:
    """A draw from 0 to size - 1, by the call's weights."""
    checker, span = arguments.checker, arguments.call.span
    weights = arguments.fields.get("weights", [1] * (size or 0))
    vector = checker.number(_as_node(arguments, weights), "weights", span)
    if not vector.length or size not in (None, vector.length):
        rule = f"weights must be a list with a number for each of the {size or 'possible'} choices"
        raise span.refusal(f"{rule}, got {vector.described()}")
    if vector.constant is not None:
        return index(checker, vector.constant[:, 0], path, span)
    choice = WeightedChoice(vector.length, path, checker.turns, span)
    return checker.node(choice, [checker.real(vector)], INTEGER, None, span)


def _mixture(index: Index, arguments: Arguments) -> Node:
    _require(arguments, "components" in arguments.parts, "composition")
    components = arguments.parts["components"]
    position = _position(index, arguments, (*arguments.path, "choice"), len(components))
    return arguments.checker.choose(components, position, arguments.call.span)


def _categorical(index: Index, arguments: Arguments) -> Node:
    _require(arguments, True, "inversion")
    if "values" not in arguments.fields:
        return _position(index, arguments, arguments.path, None)
    values = _as_node(arguments, arguments.fields["values"])
    position = _position(index, arguments, arguments.path, values.width)
    return arguments.checker.element(values, position, arguments.call.span)


def _by_parameters(arguments: Arguments) -> bool:
    """Whether `of` is one distribution in each row. If so, it is written as an object."""
    of, (node,) = arguments.fields["of"], arguments.parts["of"]
    if isinstance(of, Distribution):
        return of.invertible and of.layout.is_number
    draw = node.operation
    if not isinstance(draw, RowWiseDraw) or draw.path != (*arguments.path, "of"):
        return False
    # A parameter that is drawn inside `of` is drawn again with it.
    if any(own.depth > arguments.checker.depth for own in nodes_in(draw.template)):
        return False
    arguments.fields["of"] = draw.template
    return True


def _one_number(arguments: Arguments, name: str, node: Node) -> Node:
    if node.length or node.dtype == TEXT or node.dtype.names:
        rule = f"'{name}' of {arguments.kind.name} must be one number"
        raise arguments.call.span.refusal(f"{rule}, got {node.described()}")
    return node


def _truncated(index: Index, arguments: Arguments) -> Node | None:
    checker, span = arguments.checker, arguments.call.span
    _require(arguments, "of" in arguments.parts, "rejection")
    if _by_parameters(arguments):
        return None
    value = _one_number(arguments, "of", arguments.parts["of"][0])
    inside = checker.constant(1, span)
    for name, sign in ("min", ">="), ("max", "<="):
        if name in arguments.fields:
            bound = _one_number(arguments, name, _as_node(arguments, arguments.fields[name]))
            inside = checker.logical("and", inside, checker.compare(sign, value, bound, span), span)
    if value.depth <= checker.depth:
        hint = ": to keep a variable within bounds, use clip(x, low, high) or a model's 'where'"
        raise span.refusal("truncated draws its 'of' again, so that must call a distribution", hint)
    loop = Retry(checker.loop_path(), checker.depth, value, inside)
    return checker.node(loop, loop.body.given, value.dtype, None, span)


def _order_statistic(index: Index, arguments: Arguments) -> Node | None:
    checker, fields, call = arguments.checker, arguments.fields, arguments.call
    _require(arguments, {"of", "k", "size"} <= set(fields), "selection")
    k, size = fields["k"], arguments.size
    if not size or size != fields["size"] or not isinstance(k, int | float):
        if _by_parameters(arguments):
            return None
        rule = "an order_statistic of a formula needs a constant k, and a size that fits a vector"
        raise call.span.refusal(rule)
    if not 1 <= k <= size or k != np.floor(k):
        raise call.span.refusal(f"k must be an integer from 1 to size ({size}), got {show(k)}")
    draws = functions.repeated(checker, call, arguments.parts["of"][0], size)
    rank = checker.constant(int(k) - 1, call.span)
    return checker.element(functions.sort(checker, call, draws), rank, call.span)


# Each gives None where the call is best drawn `by_row`.
COMPOSITIONS: dict[str, Callable[[Index, Arguments], Node | None]] = {
    "sum": _sum,
    "mixture": _mixture,
    "categorical": _categorical,
    "truncated": _truncated,
    "order_statistic": _order_statistic,
}

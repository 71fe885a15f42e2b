"""Turns a tree into a graph: finds names, checks types and sizes, and works out constants."""

import contextlib
import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Any, Protocol

from variate.formulas import arithmetic, syntax
from variate.formulas.builder import Builder
from variate.formulas.functions import FUNCTIONS, HABITS, call_function
from variate.formulas.graph import Column, Node, RowIndex
from variate.formulas.syntax import Tree
from variate.formulas.values import INTEGER, TEXT
from variate.refusal import Refusal, show, suggestion

_CONSTANTS: dict[str, Any] = {
    "pi": math.pi,
    "\N{GREEK SMALL LETTER PI}": math.pi,
    "e": math.e,
    "true": 1,
    "false": 0,
}
_ARITHMETIC = {
    "+": arithmetic.ADD,
    "-": arithmetic.SUBTRACT,
    "//": arithmetic.FLOOR_DIVIDE,
}
# The search for the nearest name takes some tens of milliseconds among so many.
_MOST_COMPARED = 2000
_LONGEST_CYCLE_SHOWN = 8


class Draws(Protocol):
    """What the language needs to know of distributions."""

    def call(self, checker: "Checker", call: syntax.Call) -> Node | None:
        """The draw that a call stands for, or None if it names no distribution."""

    def named(self, checker: "Checker", name: syntax.Name) -> Node | None:
        """The same for a name with no arguments."""

    def given(self, checker: "Checker", given: syntax.Given) -> Node:
        """The draw of a distribution that came as an object."""

    def names(self) -> Mapping[str, str]:
        """Each spelling with its distribution's name, for suggestions."""


class Checker(Builder):
    """Checks formulas that may read each other by name."""

    def __init__(self, draws: Draws | None = None) -> None:
        super().__init__()
        self.variables: dict[str, Node] = {}
        self._declared: Collection[str] = self.variables
        self._draws = draws
        self._row: Node | None = None

    def define(
        self, trees: Mapping[str, Tree], finish: Callable[[str, Node], Node] = lambda _, node: node
    ) -> None:
        """Check variables given in any order. `finish` may replace each before others read it."""
        self._declared = trees
        for name in self._in_order(trees):
            with self.defining(name):
                self.variables[name] = finish(name, self.check(trees[name]))

    @contextlib.contextmanager
    def defining(self, name: str) -> Iterator[None]:
        self.variable = name
        with self.keyed((name,)):
            yield
        self.variable = None

    def reads(self, tree: Tree) -> list[str]:
        """The variables that a tree names."""
        found = (self._variable_of(name.name) for name in syntax.names_in(tree))
        return list(dict.fromkeys(name for name in found if name is not None))

    def _variable_of(self, name: str) -> str | None:
        """`v.0` and `table.price` read the variables `v` and `table`."""
        if name in self._declared:
            return name
        first = name.partition(".")[0]
        return first if first in self._declared else None

    def _in_order(self, trees: Mapping[str, Tree]) -> list[str]:
        done: dict[str, None] = {}
        for first in trees:
            chain = {} if first in done else {first: iter(self.reads(trees[first]))}
            while chain:
                name = next(reversed(chain))
                needed = next((other for other in chain[name] if other not in done), None)
                if needed is None:
                    done[name] = None
                    chain.popitem()
                elif needed in chain:
                    raise _cycle(list(chain), needed, trees[needed])
                else:
                    chain[needed] = iter(self.reads(trees[needed]))
        return list(done)

    def check(self, tree: Tree) -> Node:
        match tree:
            case syntax.Literal():
                return self.constant(tree.value, tree.span)
            case syntax.Name():
                return self._name(tree)
            case syntax.Prefixed():
                return self._prefixed(tree)
            case syntax.Chain():
                return self._chain(tree)
            case syntax.List():
                return self.stack([self.check(item) for item in tree.items], tree.span)
            case syntax.Index():
                return self._index(tree)
            case syntax.Call():
                return self._call(tree)
            case syntax.Given() if self._draws:
                return self._draws.given(self, tree)
        raise tree.span.refusal("an object in braces can only be a parameter of a distribution")

    def _name(self, tree: syntax.Name) -> Node:
        name, variable = tree.name, self._variable_of(tree.name)
        if variable is not None:
            node = self.variables[variable]
            if name == variable:
                return self.mention(node, tree.span)
            return self.column(node, name[len(variable) + 1 :], tree)
        if name in _CONSTANTS:
            return self.constant(_CONSTANTS[name], tree.span)
        if self._draws:
            if name == "row":
                self._row = self._row or Node(RowIndex(), (), INTEGER, None, tree.span)
                return self._row
            if drawn := self._draws.named(self, tree):
                return drawn
        if name in FUNCTIONS:
            raise tree.span.refusal(f"'{name}' is a function", f": write {name}(...)")
        known = [*self._declared, *_CONSTANTS, *["row"] * bool(self._draws)]
        hint = nearest(name, known) or self._nearest_call(name)
        what = "variable, constant or distribution" if self._draws else "variable or constant"
        raise tree.span.refusal(f"no {what} is named {show(name)}", hint)

    def _nearest_call(self, name: str) -> str:
        if name.casefold() in HABITS:
            return f": {HABITS[name.casefold()]}"
        return nearest(name, FUNCTIONS, self._draws.names() if self._draws else {})

    def column(self, node: Node, name: str, tree: Tree) -> Node:
        """One of a value's named columns, or an element of a vector by its number."""
        names = node.dtype.names or ()
        if name in names:
            return self.node(Column(name), [node], node.dtype[name], None, tree.span)
        if node.length and name.isascii() and name.isdigit() and len(name) < 10:
            return self.element(node, self.constant(int(name), tree.span), tree.span)
        problem = f"this is {node.described()}, with no column {show(name)}"
        raise tree.span.refusal(problem, nearest(name, names))

    def _prefixed(self, tree: syntax.Prefixed) -> Node:
        operand = self.number(self.check(tree.operand), tree.operator, tree.span)
        if tree.operator == "not":
            return self.elementwise(arithmetic.NOT, [operand], INTEGER, tree.span)
        if tree.operator == "+":
            return operand
        return self.arithmetic(arithmetic.NEGATE, [operand], "-", tree.span)

    def _chain(self, tree: syntax.Chain) -> Node:
        left, result = self.check(tree.operands[0]), None
        for number, operator in enumerate(tree.operators, 1):
            last = number == len(tree.operators)
            span = tree.span if last else tree.span.to(tree.operands[number].span)
            right = self.check(tree.operands[number])
            if operator in syntax.COMPARISONS:
                verdict = self.compare(operator, left, right, span)
                result = self.logical("and", result, verdict, span) if result else verdict
                left = right
            elif operator in _ARITHMETIC:
                left = self.arithmetic(_ARITHMETIC[operator], [left, right], operator, span)
            elif operator == "*":
                left = self.product(left, right, span)
            elif operator == "/":
                left = self.real_function(arithmetic.DIVIDE, [left, right], operator, span)
            elif operator == "^":
                left = self.power(left, right, span)
            else:
                left = self.logical(operator, left, right, span)
        return result or left

    def _index(self, tree: syntax.Index) -> Node:
        if isinstance(tree.of, syntax.List):
            choices = [self.check(item) for item in tree.of.items]
            return self.choose(choices, self.check(tree.index), tree.span)
        of, index = self.check(tree.of), self.check(tree.index)
        if of.dtype.names and index.dtype == TEXT and index.constant is not None:
            return self.column(of, index.constant.flat[0], tree)
        return self.element(of, index, tree.span)

    def _call(self, tree: syntax.Call) -> Node:
        # `sum(count=...)` and `exp(rate=...)` are distributions, and without names are functions.
        function = FUNCTIONS.get(tree.name)
        may_draw = not function or bool(tree.keywords)
        if self._draws and may_draw and (drawn := self._draws.call(self, tree)):
            return drawn
        if function:
            return call_function(self, function, tree, self.check)
        if tree.name in self._declared or tree.name in _CONSTANTS:
            hint = f": write {tree.name} * (...) to multiply, or {tree.name}[i] for an element"
            raise tree.span.refusal(f"{show(tree.name)} is not a function", hint)
        what = "function or distribution" if self._draws else "function"
        problem = f"no {what} is named {show(tree.name)}"
        raise tree.span.refusal(problem, self._nearest_call(tree.name))


def nearest(name: str, known: Iterable[str], more: Mapping[str, str] | None = None) -> str:
    """'; did you mean X?', where a name that differs in case alone comes first."""
    spellings = {**(more or {}), **{other.casefold(): other for other in known}}
    if len(spellings) > _MOST_COMPARED:
        folded = name.casefold()
        alike = sorted(spellings, key=lambda other: (other[:3] != folded[:3], other != folded))
        spellings = {other: spellings[other] for other in alike[:_MOST_COMPARED]}
    return suggestion(name.casefold(), {key: own[:80] for key, own in spellings.items()})


def _cycle(chain: list[str], start: str, tree: Tree) -> Refusal:
    first, *others = (show(name) for name in (*chain[chain.index(start) :], start))
    if len(others) > _LONGEST_CYCLE_SHOWN:
        others[_LONGEST_CYCLE_SHOWN - 2 : -2] = ["..."]
    reads = f"{first} reads {', which reads '.join(others)}"
    return Refusal(f"variables must not depend on themselves, but {reads}", *tree.span.source.path)

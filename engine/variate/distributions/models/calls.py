"""What a call of a distribution means in a formula."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from variate.distributions import registry
from variate.distributions.base import Distribution
from variate.distributions.composed.base import Composed
from variate.distributions.layout import Layout
from variate.distributions.models.arguments import Arguments, by_field, usages
from variate.distributions.models.compositions import COMPOSITIONS, by_row
from variate.distributions.models.draws import PlainDraw, located
from variate.distributions.models.objects import closed_text
from variate.formulas.checker import Checker
from variate.formulas.functions import FUNCTIONS
from variate.formulas.graph import Node
from variate.formulas.loops import Path
from variate.formulas.syntax import Call, Given, Name, Tree, parse
from variate.formulas.tokens import FormulaText, Span
from variate.formulas.values import INTEGER, REAL, TEXT
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint
from variate.runtime.limits import LONGEST_SET_UP

_DTYPES = {"integer": INTEGER, "real": REAL, "text": TEXT}
# A distribution's estimate of its set-up allows for a table, which most in a large model lack.
_SHARE_WITH_TABLES = 0.5
_TABLE_CHECK_TIME = 2e7


def dtype_of(layout: Layout) -> np.dtype[Any]:
    types = [_DTYPES[kind] for kind in layout.column_types]
    return np.dtype(list(zip(layout.names, types, strict=True))) if layout.names else types[0]


class Calls:
    """Makes the draws of one formula or model. Equal calls share one distribution."""

    def __init__(self) -> None:
        self._parsed: dict[Any, Distribution] = {}
        self._counted: dict[int, Distribution] = {}
        # Estimated nanoseconds.
        self.set_up_time = 0.0

    def names(self) -> Mapping[str, str]:
        return registry.spellings()

    def named(self, checker: Checker, name: Name) -> Node | None:
        kind = registry.look_up(name.name)
        if kind is None or name.name in FUNCTIONS or name.name != name.name.lower():
            return None
        try:
            distribution = kind.parse({})
        except Refusal:
            hint = f": to draw from {kind.name}, write {' or '.join(usages(kind))}"
            raise name.span.refusal(f"no variable is named {show(name.name)}", hint) from None
        return self.plain(checker, distribution, checker.next_path(), name.span)

    def given(self, checker: Checker, given: Given) -> Node:
        return self.plain(checker, given.value, checker.next_path(), given.span)

    def call(self, checker: Checker, call: Call) -> Node | None:
        if (kind := registry.look_up(call.name)) is None:
            return None
        path, trees = checker.next_path(), by_field(kind, call)
        arguments = Arguments(checker, kind, call, path, trees)
        if kind.name == "formula" and isinstance(text := arguments.fields.get("expression"), str):
            if arguments.method != "table":
                problem = "a formula inside a formula is only for method 'table'"
                raise call.span.refusal(problem, ": write its text with no quotes")
            return self._tabulated(
                checker, parse(FormulaText(text, call.span.source.path)), arguments
            )
        if not arguments.varying:
            return self.plain(
                checker, self.parse(kind, arguments.fields, call.span), path, call.span
            )
        if arguments.method == "table":
            own = {name: tree for name, tree in trees.items() if name != "method"}
            return self._tabulated(
                checker, Call(Span(FormulaText("")), kind.name, (), own), arguments
            )
        composition = COMPOSITIONS.get(kind.name)
        return (composition(self.index, arguments) if composition else None) or by_row(arguments)

    def _tabulated(self, checker: Checker, tree: Tree, arguments: Arguments) -> Node:
        """A formula that is drawn as one distribution, by the method that was asked for."""
        span, method = arguments.call.span, arguments.fields["method"]
        # Its text is checked a second time, so nested tables double the work at each level.
        checkpoint(work=_TABLE_CHECK_TIME)
        fields = {"expression": closed_text(checker, tree, span), "method": method}
        formula = self.parse(registry.find("formula"), fields, span)
        return self.plain(checker, formula, arguments.path, span)

    def index(self, checker: Checker, weights: Any, path: Path, span: Span) -> Node:
        """0, 1, 2... with constant weights."""
        chooser = self.parse(registry.find("categorical"), {"weights": weights}, span)
        return self.plain(checker, chooser, path, span)

    def parse(self, kind: type[Distribution], given: dict[str, Any], span: Span) -> Distribution:
        flat = all(type(value) in (int, float) for value in given.values())
        key = (kind, repr(given)) if flat else None
        if key in self._parsed:
            return self._parsed[key]
        try:
            distribution = kind.parse(given)
        except Refusal as refusal:
            raise located(refusal, span) from None
        if key:
            self._parsed[key] = distribution
        return distribution

    def plain(self, checker: Checker, distribution: Distribution, path: Path, span: Span) -> Node:
        if id(distribution) not in self._counted:
            self._counted[id(distribution)] = distribution
            usual = not isinstance(distribution, Composed) and not distribution.estimate(0)
            self.count_set_up(distribution.set_up_time * (_SHARE_WITH_TABLES if usual else 1), span)
        layout = distribution.layout
        length = layout.width if layout.shape and not layout.names else None
        draw = PlainDraw(distribution, path, checker.turns, span)
        return checker.node(draw, (), dtype_of(layout), length, span)

    def count_set_up(self, nanoseconds: float, span: Span) -> None:
        self.set_up_time += nanoseconds
        if self.set_up_time > LONGEST_SET_UP:
            rule = f"set-up must take at most {LONGEST_SET_UP / 1e9:.0f} seconds in all"
            raise span.refusal(f"{rule}, and passes that", ": use fewer different distributions")

"""A distribution given by a formula."""

import re
from numbers import Real
from typing import Annotated, Any

from pydantic import PlainValidator, WithJsonSchema

from variate.distributions import registry
from variate.distributions.base import Distribution
from variate.distributions.composed.base import inside
from variate.distributions.composed.tabulated import Tabulable
from variate.distributions.layout import Layout
from variate.distributions.models import objects
from variate.distributions.models.base import Interpreted, types_of
from variate.distributions.models.calls import Calls
from variate.distributions.models.draws import PlainDraw
from variate.distributions.models.system import NO_NAME, System
from variate.distributions.narrowing import Output
from variate.distributions.parameters import parameter
from variate.distributions.textbook import Textbook
from variate.formulas.checker import Checker
from variate.formulas.graph import Node
from variate.formulas.syntax import Tree
from variate.formulas.tokens import FormulaText, Span
from variate.formulas.values import TEXT
from variate.refusal import Refusal, WrongDtype, show
from variate.runtime.lazy import lazy

# Words alone, unless the first is one that a formula may start with.
_LIKE_A_NAME = re.compile(r"(?!\s*(row|pi|e|true|false|not)\b)\s*([^\W\d][\w\s.'-]*)?")


def read_expression(value: Any) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return repr(objects.read_number(value))
    if not isinstance(value, str):
        raise Refusal(f"a formula must be text, such as 'max(a, b) + 1', got {show(value)}")
    return value


Expression = Annotated[
    str, PlainValidator(read_expression), WithJsonSchema({"type": "string", "minLength": 1})
]


class Formula(Tabulable, Interpreted):
    """Arithmetic on draws, as in `round(lognormal(mean=20, sd=5), 2)`.

    Each call of a distribution is a new, independent draw, and its parameters may be formulas too.
    The text alone may stand wherever a distribution is expected.
    """

    name = "formula"
    aliases = {"formula": "expression", "text": "expression"}
    example = {"expression": "max(pert(8, 10, 16), pert(5, 9, 20)) + 2"}
    textbook = Textbook(
        density="It follows from the formula, and has no general form.",
        mean="It follows from the formula.",
        variance="It follows from the formula.",
        scipy=None,
        r=None,
    )

    expression: Expression = parameter("The formula.")

    @lazy
    def system(self) -> System:
        with inside("expression"):
            return _checked(objects.read_tree(self.expression, ()))

    def check(self) -> None:
        super().check()
        if self.tabulated and self.system.reads_row:
            rule = "method 'table' needs the same distribution in every row"
            raise Refusal(f"{rule}, but this formula reads 'row'", "method")

    @property
    def result(self) -> Node:
        return self.system.outputs[NO_NAME]

    @lazy
    def layout(self) -> Layout:
        node = self.result
        if isinstance(node.operation, PlainDraw) and node.dtype.names:
            return node.operation.distribution.layout
        shape = (node.length,) if node.length else ()
        return Layout(types_of(node)[0], shape, count_elements=lambda: 1)

    def output(self, dtype: str | None) -> Output:
        if self.result.dtype == TEXT and dtype is not None:
            raise WrongDtype(f"dtype must be left out when a formula gives text, got '{dtype}'")
        return self.output_of(NO_NAME, self.result, dtype)


def _checked(tree: Tree) -> System:
    calls = Calls()
    variables = {NO_NAME: Checker(calls).check(tree)}
    return System(variables, variables, calls.set_up_time)


def simplest(found: Distribution) -> Distribution:
    """One call with constant arguments is the distribution that it calls, and a distribution that
    is made of formulas is one formula."""
    if isinstance(found, Formula):
        draw = found.result.operation
        return draw.distribution if isinstance(draw, PlainDraw) and found.interpreted else found
    if objects.holds_formula(found):
        return read(objects.text_of(objects.as_call(found, Span(FormulaText("")))))
    return found


def read(value: Any) -> Distribution:
    """A number, or text that is no distribution's name."""
    if isinstance(value, Real) and not isinstance(value, bool):
        return registry.find("categorical").parse({"values": [objects.read_number(value)]})
    if not isinstance(value, str):
        rule = "a distribution must be a name, a formula, a number or an object with a name"
        raise Refusal(f"{rule}, got {show(value)}")
    if registry.joins_names(value):
        registry.find(value)  # It refuses the name, and says how to subtract.
    try:
        return Formula.parse({"expression": value})
    except Refusal as refusal:
        if _LIKE_A_NAME.fullmatch(value) and not _lacks_operator(value):
            registry.find(value)  # It refuses a misspelt name, with the nearest.
        raise Refusal.listing(own.moved("") for own in refusal.problems) from None


def _lacks_operator(text: str) -> bool:
    """As in 'normal 2', where a URL took the plus away."""
    words = text.split(maxsplit=8)
    return len(words) > 1 and all(word[0].isdigit() or registry.look_up(word) for word in words)


def from_object(kind: type[Distribution], value: dict[str, Any]) -> Distribution | None:
    """The formula for an object whose parameters or parts are formulas, or None if none is."""
    if kind is Formula or (call := objects.read_call(value, (), ())) is None:
        return None
    # Checked as it was written first, so that a mistake is shown in its own field.
    _checked(call)
    return read(objects.text_of(call))

"""A model: named formulas that read each other."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator, ValidationInfo, WithJsonSchema

from variate.distributions.base import Distribution
from variate.distributions.composed.base import inside
from variate.distributions.composed.joint import (
    MOST_COLUMNS,
    Order,
    record_output,
    require_column_name,
)
from variate.distributions.layout import Layout
from variate.distributions.method_spec import Method
from variate.distributions.models import objects
from variate.distributions.models.base import INTERPRETER, Interpreted, types_of
from variate.distributions.models.calls import Calls
from variate.distributions.models.formula import Expression
from variate.distributions.models.groups import Coupler, Groups
from variate.distributions.models.interpreter import column_names
from variate.distributions.models.system import System, distribution_of
from variate.distributions.narrowing import Output
from variate.distributions.parameters import parameter
from variate.distributions.textbook import Textbook
from variate.formulas.checker import Checker, nearest
from variate.formulas.graph import Node
from variate.formulas.syntax import (
    Given,
    List,
    Literal,
    Name,
    Tree,
    parse,
    parse_lines,
    require_length,
)
from variate.formulas.tokens import FormulaText, Span
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint
from variate.runtime.lazy import lazy

MOST_VARIABLES = 10_000
# Reading so many takes about a millisecond.
_QUICK_VARIABLES = 12


def _require_count(count: int, *path: str) -> None:
    if not 0 < count <= MOST_VARIABLES:
        got = "none" if not count else f"{count:,}"
        raise Refusal(f"a model must have 1 to {MOST_VARIABLES:,} variables, got {got}", *path)
    checkpoint(slow=count > _QUICK_VARIABLES)


def _read_variables(value: Any) -> str | dict[str, Any]:
    if isinstance(value, str):
        require_length(len(value))
        # Counted before any line is read, so that the refusal is quick.
        lines = sum("=" in line.partition("#")[0] for line in value.split("\n"))
        if lines > MOST_VARIABLES:
            _require_count(lines)
        return value
    if not isinstance(value, Mapping):
        rule = "variables must be an object from names to formulas, or text with a line for each"
        raise Refusal(f"{rule}, got {show(value)}")
    _require_count(len(value))
    require_length(sum(len(own) for own in value.values() if isinstance(own, str)))
    for name in value:
        require_column_name(name, "variable")
    return dict(value)


_LIST = {"type": "array", "items": {"type": ["number", "string"]}, "minItems": 1}
Variables = Annotated[
    str | dict[str, Any],
    PlainValidator(_read_variables),
    WithJsonSchema(
        {
            "anyOf": [
                {"type": "string", "minLength": 1},
                {
                    "type": "object",
                    "additionalProperties": {
                        "anyOf": [{"x-distribution": True}, {"type": "string"}, _LIST]
                    },
                    "minProperties": 1,
                },
            ]
        }
    ),
]


def _read_names(value: Any, info: ValidationInfo) -> tuple[str, ...]:
    names = [value] if isinstance(value, str) else value
    if not isinstance(names, list | tuple) or not names or not all(type(n) is str for n in names):
        raise Refusal(f"{info.field_name} must be a list of variables' names, got {show(value)}")
    _require_count(len(names))
    return tuple(names)


Names = Annotated[
    tuple[str, ...],
    PlainValidator(_read_names),
    WithJsonSchema({"type": "array", "items": {"type": "string"}, "minItems": 1}),
]


class Model(Interpreted):
    """Named formulas that read each other: a whole calculation under uncertainty in one request.

    Each variable is drawn once a row, from a source that depends on its name alone, so changing
    one leaves the draws of the others as they were. A vector v gives the columns v.0, v.1...
    """

    name = "model"
    aliases = {"copula": "copulas", "output": "outputs", "given": "where", "condition": "where"}
    example = {
        "variables": {
            "design": "pert(8, 10, 16)",
            "build": "pert(15, 20, 35)",
            "permit": "pert(12, 22, 30)",
            "days": "design + max(build, permit)",
        }
    }
    textbook = Textbook(
        density="It follows from the formulas, and has no general form.",
        mean="It follows from the formulas.",
        variance="It follows from the formulas.",
        scipy=None,
        r=None,
    )

    variables: Variables = parameter(
        "Formulas or distributions by name, in any order, or text with a 'name = formula' a line."
    )
    outputs: Names | None = parameter("The variables to deliver, in order. By default all.", None)
    copulas: Groups | None = parameter("Each ties the variables in its 'of' together.", None)
    where: Expression | None = parameter("Rows are drawn given that this condition holds.", None)
    order: Order | None = parameter("The variables' names in order. By default, as written.", None)

    @lazy
    def _trees(self) -> dict[str, Tree]:
        if isinstance(self.variables, str):
            trees = _read_lines(self.variables)
        else:
            names = self.variables
            trees = {name: _read_one(name, value, names) for name, value in names.items()}
        if self.order is None:
            return trees
        if sorted(self.order) != sorted(trees):
            rule = f"order must name each of the variables {show(list(trees))} once"
            raise Refusal(f"{rule}, got {show(list(self.order))}", "order")
        return {name: trees[name] for name in self.order}

    @lazy
    def _checked(self) -> tuple[System, Coupler]:
        calls = Calls()
        checker = Checker(calls)
        coupler = Coupler(checker, calls, self.copulas or (), self._trees)
        checker.define(self._trees, coupler.coupled)
        variables = {name: checker.variables[name] for name in self._trees}
        outputs = self._outputs(checker) if self.outputs else variables
        condition = None if self.where is None else _condition(checker, self.where)
        return System(variables, outputs, calls.set_up_time, condition), coupler

    @property
    def system(self) -> System:
        return self._checked[0]

    def _outputs(self, checker: Checker) -> dict[str, Node]:
        outputs = {}
        for index, name in enumerate(self.outputs or ()):
            tree = Name(Span(FormulaText("", ("outputs", index))), name)
            if not checker.reads(tree):
                hint = nearest(name, self._trees)
                raise tree.span.refusal(f"no variable is named {show(name)}", hint)
            if name in outputs:
                raise tree.span.refusal(f"outputs must name each variable once, got {show(name)}")
            outputs[name] = checker.check(tree)
        return outputs

    @lazy
    def layout(self) -> Layout:
        outputs = self.system.outputs
        field = "outputs" if self.outputs else "variables"
        if (width := sum(node.width for node in outputs.values())) > MOST_COLUMNS:
            rule = f"a model may deliver at most {MOST_COLUMNS:,} columns, got {width:,}"
            raise Refusal(f"{rule}: list the variables that you need in outputs", field)
        names = tuple(own for name, node in outputs.items() for own in column_names(name, node))
        name, count = Counter(names).most_common(1)[0]
        if count > 1:
            raise Refusal(f"columns must have distinct names, got {show(name)} twice", field)
        types = tuple(kind for node in outputs.values() for kind in types_of(node))
        return Layout(types, (width,), names, lambda: 1)

    def marginals(self) -> Iterator[Distribution | None]:
        for node in self.system.outputs.values():
            own = None if self.where else distribution_of(node)
            yield from (own.marginals() or [own]) if own else [None] * node.width

    def output(self, dtype: str | None) -> Output:
        """A `dtype` applies to every column of numbers, as it would to that column alone."""
        groups = []
        for name, node in self.system.outputs.items():
            with inside("variables", *([] if isinstance(self.variables, str) else [name])):
                shape = (node.width,) if node.length or node.dtype.names else ()
                groups.append((column_names(name, node), shape, self.output_of(name, node, dtype)))
        return record_output(groups)

    def dump(self) -> dict[str, Any]:
        return self._written(None) | {"method": self.method.dump()}

    def recipe(self, chosen: Method) -> dict[str, Any]:
        return self._written(self.system) | {"method": INTERPRETER.name}

    def inverted_recipe(self) -> dict[str, Any]:
        system = self.prepared_interpreter().system
        return self._written(system, designed=True) | {"method": INTERPRETER.name}

    def _written(self, system: System | None, *, designed: bool = False) -> dict[str, Any]:
        """As JSON. With a `system`, each distribution's method is filled in."""

        def variable(name: str, tree: Tree) -> Any:
            assert isinstance(self.variables, dict)
            if isinstance(given := self.variables[name], str) and not isinstance(tree, Given):
                return given
            if isinstance(tree, Given):
                return system.recipe_of(name, tree.value, designed) if system else tree.value.dump()
            return objects.text_of(tree)

        fields: dict[str, Any] = {"name": self.name, "variables": self.variables}
        if isinstance(self.variables, dict):
            fields["variables"] = {name: variable(name, tree) for name, tree in self._trees.items()}
        if self.outputs:
            fields["outputs"] = list(self.outputs)
        if self.copulas:
            groups = self._checked[1].used() if system else self.copulas
            fields["copulas"] = [group.dump() for group in groups]
        if self.where is not None:
            fields["where"] = self.where
        # Databases and languages reorder an object's keys, which would change a stored recipe.
        if self.order or (system and isinstance(self.variables, dict)):
            fields["order"] = list(self._trees)
        return fields


def _read_one(name: str, value: Any, names: Mapping[str, Any]) -> Tree:
    path = ("variables", name)
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if not isinstance(value, Sequence) or isinstance(value, str | bytes):
        return objects.read_tree(value, path, names, name)
    span = Span(FormulaText("", path))
    with inside(*path):
        entries = [own if isinstance(own, str) else objects.read_number(own) for own in value]
    return List(span, tuple(Literal(span, entry) for entry in entries))


def _read_lines(text: str) -> dict[str, Tree]:
    trees: dict[str, Tree] = {}
    # A byte-order mark and old line ends give way to characters that keep each position.
    text = re.sub(r"\r(?!\n)", "\n", re.sub(r"\A\ufeff", " ", text))
    for name, tree in parse_lines(FormulaText(text, ("variables",))):
        if name.name in trees:
            raise name.span.refusal(f"variable {show(name.name)} is defined twice")
        try:
            require_column_name(name.name, "variable")
        except Refusal as refusal:
            raise name.span.refusal(str(refusal)) from None
        trees[name.name] = tree
    _require_count(len(trees), "variables")
    return trees


def _condition(checker: Checker, text: str) -> Node:
    tree = parse(FormulaText(text, ("where",)))
    with checker.keyed(("\0condition",)):
        node = checker.check(tree)
    if node.length:
        hint = ": min(condition) holds if every element does, and max(condition) if any does"
        raise tree.span.refusal(f"where must be one condition, got {node.described()}", hint)
    return checker.truth(node, "where", tree.span)

"""Reads the arguments of a distribution's call into its fields."""

import contextlib
import functools
import re
from collections.abc import Iterator, Mapping
from typing import Any

from variate.distributions import registry
from variate.distributions.base import Distribution
from variate.distributions.composed.base import Composed
from variate.distributions.models.draws import PlainDraw, located
from variate.distributions.models.objects import ONE_PART, SEVERAL_PARTS, constant_distribution
from variate.formulas.builder import LONGEST_VECTOR
from variate.formulas.checker import Checker
from variate.formulas.graph import Node
from variate.formulas.loops import Path
from variate.formulas.syntax import Call, Given, List, Object, Tree
from variate.refusal import Refusal, show, suggestion
from variate.validation.inputs import fold

# Where NumPy, R and spreadsheets agree on what the arguments mean.
POSITIONAL = {
    "normal": ("mean", "sd"),
    "uniform": ("min", "max"),
    "integer": ("min", "max"),
    "triangular": ("min", "mode", "max"),
    "pert": ("min", "mode", "max"),
    "beta": ("alpha", "beta"),
    "bernoulli": ("p",),
    "binomial": ("trials", "p"),
    "poisson": ("mean",),
}
_PERCENTILE = re.compile(r"[pP]\d{1,2}(\.\d{1,12})?", re.ASCII)


def by_field(kind: type[Distribution], call: Call) -> dict[str, Tree]:
    """A call's arguments under the names of the distribution's fields."""
    holds_one = issubclass(kind, Composed) and "of" in kind.model_fields
    positional = ("of",) if holds_one else POSITIONAL.get(kind.name, ())
    if len(call.arguments) > len(positional):
        takes = f"only {', '.join(positional)}" if positional else "no arguments"
        hint = f": write {' or '.join(usages(kind))}"
        raise call.span.refusal(f"{kind.name} takes {takes} by position", hint)
    trees: dict[str, Tree] = dict(zip(positional, call.arguments, strict=False))
    spellings = kind._spellings()
    levels: dict[str, Tree] = {}
    for key, tree in call.keywords.items():
        name = spellings.get(key) or spellings.get(fold(key))
        level = "p50" if key == "median" and "p50" not in call.keywords else key
        if name is None and "quantiles" in spellings and _PERCENTILE.fullmatch(level):
            levels[level] = tree
        elif name is None:
            hint = suggestion(fold(key), spellings) or f": write {' or '.join(usages(kind))}"
            raise tree.span.refusal(f"{kind.name} has no parameter {show(key)}", hint)
        elif name in trees:
            raise tree.span.refusal(f"{kind.name} is given its {name} twice")
        else:
            trees[name] = tree
    if levels and "quantiles" in trees:
        raise call.span.refusal(f"{kind.name} is given its quantiles twice")
    return trees | ({"quantiles": Object(call.span, levels)} if levels else {})


@functools.cache
def usages(kind: type[Distribution]) -> list[str]:
    """Each way to call a distribution, as in "gamma(shape=..., scale=...)"."""
    sets = [parameterization.names for parameterization in kind.parameterizations]
    free = [
        name
        for name, field in kind.model_fields.items()
        if name != "method" and not any(name in names for names in sets)
        if field.is_required() or not sets
    ]
    spelt = {"quantiles": "p10=..., p90=..."}
    return [
        f"{kind.name}({', '.join(spelt.get(name, f'{name}=...') for name in (*free, *names))})"
        for names in sets or [()]
    ]


def nodes_in(value: Any) -> Iterator[Node]:
    if isinstance(value, Node):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            if not isinstance(item, int | float | str):
                yield from nodes_in(item)


class Arguments:
    """The fields of a call as in a distribution object, but with a node for whatever varies.

    Each argument's draws have a source of their own, which is named for the field.
    """

    def __init__(
        self,
        checker: Checker,
        kind: type[Distribution],
        call: Call,
        path: Path,
        trees: Mapping[str, Tree],
    ) -> None:
        self.checker, self.kind, self.call, self.path = checker, kind, call, path
        self.fields: dict[str, Any] = {}
        # The nodes of the fields that hold distributions, whether they vary or not.
        self.parts: dict[str, list[Node]] = {}
        held = (*ONE_PART, *SEVERAL_PARTS) if issubclass(kind, Composed) else ()
        for name, tree in trees.items():
            if name not in held:
                with checker.keyed((*path, f"\0{name}")):
                    self.fields[name] = self._parameter(tree)
        for name, tree in trees.items():
            if name in held:
                self._read_parts(name, tree)

    @property
    def varying(self) -> bool:
        return any(nodes_in(self.fields))

    @property
    def method(self) -> str:
        method = self.fields.get("method", "auto")
        return fold(str(method.get("name") if isinstance(method, dict) else method))

    def _parameter(self, tree: Tree) -> Any:
        match tree:
            case Given():
                return tree.value
            case List():
                return [self._parameter(item) for item in tree.items]
            case Object():
                # In sorted order, so that the draws survive a sorting of the keys.
                read = {key: self._parameter(tree.fields[key]) for key in sorted(tree.fields)}
                return {key: read[key] for key in tree.fields}
        node = self.checker.check(tree)
        return node if node.constant is None else node.constant[..., 0].tolist()

    def _read_parts(self, name: str, tree: Tree) -> None:
        if name in SEVERAL_PARTS:
            if not isinstance(tree, List) or not tree.items:
                raise tree.span.refusal(f"{name} must be a list in square brackets")
            read = [self._part(name, item, str(index)) for index, item in enumerate(tree.items)]
            self.fields[name] = [value for value, _ in read]
            self.parts[name] = [node for _, node in read]
            return
        with self.checker.looping(self.size or 1) if name == "of" else contextlib.nullcontext():
            self.fields[name], node = self._part(name, tree, name)
        self.parts[name] = [node]

    @property
    def size(self) -> int | None:
        """The `size` of an order statistic, if so many draws fit in a vector."""
        size = self.fields.get("size")
        fits = isinstance(size, int | float) and 1 <= size <= LONGEST_VECTOR
        return int(size) if size and fits else None

    def _part(self, name: str, tree: Tree, label: str) -> tuple[Any, Node]:
        path = (*self.path, label)
        with self.checker.keyed(path):
            if isinstance(tree, Object):
                try:
                    tree = Given(tree.span, registry.parse_distribution(self._parameter(tree)))
                except Refusal as refusal:
                    raise located(refusal, tree.span) from None
            node = self.checker.check(tree)
        if isinstance(node.operation, PlainDraw) and node.operation.path == path:
            return node.operation.distribution, node
        if node.constant is None or node.length:
            return node, node
        value = node.constant.tolist()[0]
        return value if name == "count" else constant_distribution(value), node

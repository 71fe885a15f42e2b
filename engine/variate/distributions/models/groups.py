"""A model's copulas, each of which ties a group of its variables."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator

from variate.distributions.composed.base import inside
from variate.distributions.continuous.uniform import Uniform
from variate.distributions.copulas.base import Copula
from variate.distributions.copulas.registry import AnyCopula, parse_copula
from variate.distributions.models.calls import Calls
from variate.distributions.models.draws import Couple, Coupled, Draw
from variate.formulas.checker import Checker, nearest
from variate.formulas.graph import Node
from variate.formulas.tokens import FormulaText, Span
from variate.formulas.values import REAL
from variate.refusal import Refusal, show
from variate.validation.inputs import key_for
from variate.validation.schema import schema_of


@dataclass(frozen=True)
class Group:
    of: tuple[str, ...]
    copula: Copula

    def dump(self) -> dict[str, Any]:
        return {"of": list(self.of), **self.copula.dump()}


def _read_group(value: Any) -> Group:
    if isinstance(value, Group):
        return value
    fields = dict(value) if isinstance(value, dict) else {}
    names = fields.pop(key_for(fields, "of"), None)
    if not isinstance(names, list | tuple) or len(names) < 2 or {type(n) for n in names} != {str}:
        rule = "each copula must list at least 2 variables in 'of'"
        raise Refusal(f"{rule}, got {show(names if fields else value)}", "of")
    return Group(tuple(names), parse_copula(fields))


def _read_groups(value: Any) -> tuple[Group, ...]:
    if isinstance(value, dict):
        return (_read_group(value),)
    if not isinstance(value, list | tuple):
        raise Refusal(f"copulas must be a list, got {show(value)}")
    groups = []
    for index, group in enumerate(value):
        with inside(index):
            groups.append(_read_group(group))
    return tuple(groups)


class _Schema:
    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        of = {"type": "array", "items": {"type": "string"}, "minItems": 2}
        choices = [
            {**own, "properties": {"of": of, **own["properties"]}, "required": ["of", "name"]}
            for own in schema_of(AnyCopula)["oneOf"]
        ]
        return {"type": "array", "items": {"oneOf": choices}}


Groups = Annotated[tuple[Group, ...], PlainValidator(_read_groups), _Schema()]


class Coupler:
    """Makes each variable under a copula the inverse of one of that copula's uniforms."""

    def __init__(
        self, checker: Checker, calls: Calls, groups: Sequence[Group], names: Collection[str]
    ) -> None:
        self._checker, self._calls = checker, calls
        self._members: dict[str, tuple[int, int]] = {}
        for index, group in enumerate(groups):
            for position, name in enumerate(group.of):
                span = _span(index, "of", position)
                if name not in names:
                    raise span.refusal(f"no variable is named {show(name)}", nearest(name, names))
                if name in self._members:
                    hint = ": tie all such variables with one copula, and give it a matrix"
                    raise span.refusal(f"{show(name)} may stand under one copula, once", hint)
                self._members[name] = index, position
            calls.count_set_up(group.copula.set_up_time(len(group.of)), _span(index))
        self._used: list[Group] = []
        self._uniform, self._latent_taken = Uniform.parse({}), False
        self._uniforms = [self._couple(index, group) for index, group in enumerate(groups)]

    def used(self) -> list[Group]:
        """The copulas as they are drawn: repaired, if that was asked for."""
        return self._used

    def _couple(self, index: int, group: Group) -> Node:
        size, span = len(group.of), _span(index)
        with inside("copulas", index), np.errstate(all="ignore"):
            copula = group.copula.sized(size)
            coupling = copula.coupling(size)
        self._used.append(Group(group.of, copula))
        # The first copula with uniforms of its own labels them as a joint's copula does.
        owner = group.of[0] + "\0" if self._latent_taken else ""
        self._latent_taken |= coupling.latent > 0
        labels = [*group.of, *(f"{owner}\0{slot}" for slot in range(coupling.latent))]
        uniforms = [self._calls.plain(self._checker, self._uniform, (own,), span) for own in labels]
        for node, name in zip(uniforms, group.of, strict=False):
            node.variable = name
        return self._checker.node(Couple(coupling), uniforms, REAL, size, span)

    def coupled(self, name: str, node: Node) -> Node:
        """A variable's node, or its stand-in if it is under a copula."""
        if name not in self._members or (node.constant is not None and not node.length):
            return node
        index, position = self._members[name]
        span, draw = _span(index, "of", position), node.operation
        rule = (
            f"variable {show(name)} must be a single draw with an inverse to stand under a copula"
        )
        if node.length or node.dtype.names:
            raise span.refusal(f"{rule}, got {node.described()}")
        if not isinstance(draw, Draw) or draw.path != (name,):
            hint = (
                ": tie the draws that it is made from, or write it as a formula object and add "
                '"method": "table" to it, which gives it an approximate one'
            )
            raise span.refusal(f"{rule}, got a formula", hint)
        try:
            draw.uniforms  # noqa: B018 (it is refused without an inverse)
        except Refusal as refusal:
            raise span.refusal(f"{rule}, but {refusal}") from None
        operands = [*node.operands, self._uniforms[index]]
        return self._checker.node(Coupled(draw, position), operands, node.dtype, None, node.span)


def _span(*path: str | int) -> Span:
    return Span(FormulaText("", ("copulas", *path)))

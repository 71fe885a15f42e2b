"""A formula or a model once it is checked: its variables, its outputs and its condition."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from variate.distributions.base import Distribution
from variate.distributions.models.draws import Coupled, Draw, PlainDraw
from variate.formulas.graph import Node, Operation, RowIndex
from variate.formulas.loops import Loop, Repeat
from variate.formulas.program import Program, in_order
from variate.refusal import Refusal, show
from variate.runtime.lazy import lazy

# The name of a lone formula, which no variable can have.
NO_NAME = ""


class Strata(NamedTuple):
    """How a design's dimensions are shared among the draws."""

    labels: tuple[str, ...]
    dimensions: Mapping[Operation, slice]
    # The nodes that draw without an inverse, and so stay random.
    left_random: Sequence[Node]


@dataclass(frozen=True, eq=False)
class System:
    variables: Mapping[str, Node]
    outputs: Mapping[str, Node]
    # Estimated nanoseconds.
    set_up_time: float
    # Rows are drawn given that this is not 0.
    condition: Node | None = None

    @lazy
    def program(self) -> Program:
        return Program([*filter(None, [self.condition]), *self.outputs.values()])

    @lazy
    def plain_draws(self) -> list[PlainDraw]:
        """Those that the outputs need."""
        draws = (draw_of(node) for node in self.program.every_node())
        return [draw for draw in draws if isinstance(draw, PlainDraw)]

    @property
    def reads_row(self) -> bool:
        return any(isinstance(step.operation, RowIndex) for step in self.program.steps)

    @lazy
    def strata(self) -> Strata:
        """Every variable counts, delivered or not, so a choice of outputs changes no value."""
        rank = {name: index for index, name in enumerate(self.variables)}
        inverted: list[tuple[Draw, int]] = []
        left_random = []
        for node in _drawing(in_order(self.variables.values())):
            if isinstance(draw := node.operation, Draw) and (count := _uniforms(draw)):
                inverted.append((draw, count * draw.turns))
            else:
                left_random.append(node)

        def position(draw: Draw) -> tuple[int, tuple[str, ...]]:
            """By variable. A copula's own uniforms belong to none, and come last."""
            return rank.get(draw.path[0] if draw.path else NO_NAME, len(rank)), draw.path

        labels: list[str] = []
        dimensions: dict[Operation, slice] = {}
        for draw, count in sorted(inverted, key=lambda pair: position(pair[0])):
            dimensions[draw], label = slice(len(labels), len(labels) + count), "\0".join(draw.path)
            labels += [label, *(f"{label}\0{slot}" for slot in range(1, count))]
        return Strata(tuple(labels), dimensions, left_random)

    @property
    def inversion_cost(self) -> float:
        """The nanoseconds that a row takes beyond its usual ones, if every draw is inverted."""
        draws = (draw for draw in self.strata.dimensions if isinstance(draw, Draw))
        return sum(draw.turns * draw.inversion_surplus for draw in draws)

    def left_random(self) -> list[str]:
        """For a message: the variables, or in a lone formula the calls, that no design reaches."""
        needed = set(self.program.every_node())
        nodes = (node for node in self.strata.left_random if node in needed)
        names = (show(node.variable or node.span.brief()) for node in nodes)
        return list(dict.fromkeys(names))

    def recipe_of(self, name: str, distribution: Distribution, designed: bool) -> dict[str, object]:
        """A variable that is one distribution, with the method that draws it."""
        operation = self.variables[name].operation
        inverted = isinstance(operation, Coupled) or (
            designed and operation in self.strata.dimensions
        )
        return distribution.recipe(
            (inverted and distribution.inverse_method) or distribution.method
        )


def draw_of(node: Node) -> Draw | None:
    operation = node.operation
    if isinstance(operation, Coupled):
        return operation.draw
    return operation if isinstance(operation, Draw) else None


def distribution_of(node: Node) -> Distribution | None:
    """The distribution of a node that is one draw with constant parameters."""
    draw = draw_of(node)
    return draw.distribution if isinstance(draw, PlainDraw) else None


def _drawing(nodes: Sequence[Node]) -> Iterator[Node]:
    """The draws that every row makes, and the loops whose draws vary in number."""
    for node in nodes:
        if isinstance(node.operation, Repeat):
            yield from _drawing(node.operation.body.steps)
        elif isinstance(node.operation, Draw) or (
            isinstance(node.operation, Loop) and any(map(draw_of, node.operation.inner_nodes()))
        ):
            yield node


def _uniforms(draw: Draw) -> int:
    try:
        return draw.uniforms
    except Refusal:
        return 0

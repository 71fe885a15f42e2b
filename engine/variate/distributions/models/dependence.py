"""Which variables of a model an output depends on, and which of those are independent."""

from collections import Counter
from collections.abc import Iterable

from variate.distributions.models.draws import Coupled
from variate.distributions.models.system import NO_NAME, System, draw_of
from variate.formulas.arithmetic import ADD, DIVIDE, MULTIPLY, NEGATE, SUBTRACT, TO_REAL
from variate.formulas.checker import Checker, nearest
from variate.formulas.graph import Node
from variate.formulas.program import in_order
from variate.formulas.syntax import Name
from variate.formulas.tokens import FormulaText, Span
from variate.formulas.values import INTEGER, REAL
from variate.refusal import Refusal, show


class Dependence:
    def __init__(self, system: System, name: str) -> None:
        self.name, self.output = name, _one_number(system, name)
        needed = _upstream([self.output])
        drawing = {node.variable for node in needed if _draws(node)}
        # The other variables that draw, and that the output needs.
        self.inputs = {
            own: node
            for own, node in system.variables.items()
            if own in drawing and node in needed and node.variable == own
            if own != name
        }
        # Whatever else can tie an input: the condition, and a copula that holds the output.
        ties = [node for node in needed if isinstance(node.operation, Coupled)]
        ends = list(
            dict.fromkeys([*self.inputs.values(), *ties, *filter(None, [system.condition])])
        )
        group = _groups(_upstream(ends))
        sizes = Counter(group.get(node) for node in ends)
        self.independent = {
            own: node
            for own, node in self.inputs.items()
            if sizes[group[node]] == 1 and node is not system.condition
        }
        linear = _linear(needed)
        self.additive = {own for own, node in self.inputs.items() if node in linear}


def _linear(nodes: dict[Node, None]) -> set[Node]:
    """The single numbers that reach the last node only through sums and constant factors."""
    bent: set[Node] = set()
    for node in reversed(nodes):
        operation, constant = node.operation, [own.constant is not None for own in node.operands]
        straight = (
            operation in (TO_REAL, *(table.get(node.dtype) for table in (ADD, SUBTRACT, NEGATE)))
            or (operation is MULTIPLY.get(node.dtype) and any(constant))
            or (operation is DIVIDE and constant[1])
        )
        if node in bent or not straight:
            bent.update(node.operands)
    return {node for node in nodes if node not in bent and node.width == 1}


def _one_number(system: System, name: str) -> Node:
    if NO_NAME in system.variables:
        raise Refusal("sensitivity needs a model, whose variables name the inputs")
    checker, tree = Checker(), Name(Span(FormulaText("")), name)
    checker.variables.update(system.variables)
    if not checker.reads(tree):
        raise Refusal(f"no variable is named {show(name)}{nearest(name, system.variables)}")
    node = checker.check(tree)
    if node.length or node.dtype not in (INTEGER, REAL):
        hint = f": name one element, as {show(name + '.0')}" if node.length else ""
        raise Refusal(f"sensitivity needs one number, but {show(name)} is {node.described()}{hint}")
    return node


def _upstream(nodes: Iterable[Node]) -> dict[Node, None]:
    return dict.fromkeys(in_order(nodes))


def _draws(node: Node) -> bool:
    return any(map(draw_of, (node, *node.operation.inner_nodes())))


def _groups(nodes: Iterable[Node]) -> dict[Node, Node]:
    """For each node that varies, one that stands for all those with which it shares a draw."""
    leader: dict[Node, Node] = {}

    def find(node: Node) -> Node:
        while leader[node] is not node:
            leader[node] = leader[leader[node]]
            node = leader[node]
        return node

    for node in nodes:
        varying = [operand for operand in node.operands if operand in leader]
        if varying or node.operation.random:
            leader[node] = node
            for operand in varying:
                leader[find(operand)] = node
    return {node: find(node) for node in leader}

"""A formula as a function of one number, such as a density."""

from variate.formulas.checker import Checker
from variate.formulas.graph import Argument, Node
from variate.formulas.program import Program
from variate.formulas.syntax import parse
from variate.formulas.tokens import FormulaText, Span
from variate.formulas.values import INTEGER, REAL


class Function:
    """A checked formula that draws nothing: the graph from its `argument` to its `result`."""

    def __init__(self, text: str, argument: str) -> None:
        """Raises a `Refusal` that gives the position of any mistake."""
        source, checker = FormulaText(text), Checker()
        own = self.argument = checker.variables[argument] = Node(
            Argument(), (), REAL, None, Span(source)
        )
        tree = parse(source)
        result = checker.check(tree)
        if result.length or result.dtype not in (INTEGER, REAL):
            raise tree.span.refusal(f"the formula must give one number, got {result.described()}")
        self.result = checker.real(result)
        program = Program([self.result], lambda node: node is own)
        # How many operations it takes, counting one for each element of a vector.
        self.size = sum(step.width for step in program.every_node() if step.operands)

"""What `formula` and `model` share."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator
from typing import Any, ClassVar

import numpy as np

from variate.designs.registry import RANDOM
from variate.distributions.base import PLAIN_DRAW, Distribution, Interval, Moments
from variate.distributions.composed.base import Composed
from variate.distributions.layout import ValueType
from variate.distributions.method_spec import Method, method
from variate.distributions.models.calls import dtype_of
from variate.distributions.models.interpreter import Interpreter
from variate.distributions.models.system import System, distribution_of
from variate.distributions.narrowing import Output, within_range
from variate.distributions.preparation import prepare
from variate.formulas.bounds import Bounds
from variate.formulas.faults import InvalidRow
from variate.formulas.graph import Node
from variate.formulas.values import INTEGER, REAL, TEXT
from variate.numerics.arrays import Array, Numbers
from variate.refusal import Refusal, WrongDtype, show
from variate.runtime.lazy import lazy

INTERPRETER = Method(name="interpreter")
_TYPES: dict[np.dtype[Any], ValueType] = {INTEGER: "integer", REAL: "real", TEXT: "text"}


def types_of(node: Node) -> list[ValueType]:
    """The type of each of a node's columns."""
    if node.dtype.names:
        return [_TYPES[node.dtype[name]] for name in node.dtype.names]
    return [_TYPES[node.dtype]] * node.width


class Interpreted(Distribution):
    """A distribution that is given by formulas."""

    kind: ClassVar[str] = "composed"

    @property
    @abstractmethod
    def system(self) -> System:
        """Checks the formulas. Make it `lazy`."""

    def check(self) -> None:
        try:
            self.layout  # noqa: B018 (a mistake in a formula is refused with the rest)
        except RecursionError:
            raise Refusal("formulas and models are nested too deeply in each other") from None

    def auto(self) -> str:
        return INTERPRETER.name

    @method("interpreter")
    def interpreter(self) -> Interpreter:
        """Evaluates the formulas over blocks of rows, each draw by its own method."""
        shape = () if self.layout.names else self.layout.shape
        return Interpreter(self.system, dtype_of(self.layout), shape)

    @property
    def interpreted(self) -> bool:
        """Whether its own method evaluates the formulas in each row."""
        return self.resolve(self.method).name == INTERPRETER.name

    def prepared_interpreter(self) -> Interpreter:
        sampler = prepare(self, INTERPRETER).sampler
        assert isinstance(sampler, Interpreter)
        return sampler

    def inverted_recipe(self) -> dict[str, Any]:
        """The recipe where each draw that has an inverse is drawn by that."""
        return self.recipe(INTERPRETER)

    @lazy
    def portable(self) -> bool:
        return all(draw.distribution.portable for draw in self.system.plain_draws)

    @property
    def set_up_time(self) -> float:
        return self.system.set_up_time

    @lazy
    def _row_time(self) -> float:
        drawing = sum(d.distribution.row_time() * d.turns for d in self.system.plain_draws)
        return drawing + PLAIN_DRAW / 10 * sum(node.width for node in self.system.program.steps)

    def row_time(self) -> float:
        return self._row_time

    def estimate(self, rows: int) -> float:
        with np.errstate(all="ignore"):
            return self.set_up_time + rows * self.row_time()

    def _by_column(self, pairs: Iterable[tuple[Numbers, Numbers]]) -> list[Numbers]:
        """A pair of numbers for each output, spread over its columns."""
        widths = [node.width for node in self.system.outputs.values()]
        return [
            np.concatenate(list(map(np.broadcast_to, side, widths))).reshape(self.layout.shape)[()]
            for side in zip(*pairs, strict=True)
        ]

    def _ends(self, system: System, found: dict[Node, Bounds]) -> Interval:
        def ends(node: Node) -> tuple[Numbers, Numbers]:
            return (np.nan, np.nan) if node.dtype == TEXT else found[node][:2]

        return Interval(*self._by_column(map(ends, system.outputs.values())))

    @lazy
    def _support(self) -> Interval:
        return self._ends(self.system, self.system.program.bounds(lambda *_: None))

    def support(self) -> Interval:
        """An interval that holds the support, and may be wider."""
        return self._support

    def effective_support(self) -> Interval:
        interpreter = self.prepared_interpreter()
        return self._ends(interpreter.system, interpreter.effective_supports())

    def moments(self) -> Moments:
        """NaN where they are not known exactly."""
        return Moments(*self._by_column(map(self._moments_of, self.system.outputs.values())))

    def _moments_of(self, node: Node) -> tuple[Numbers, Numbers]:
        own = None if self.system.condition else distribution_of(node)
        return own.moments() if own else (np.nan, np.nan)

    def check_range(self, dtype: np.dtype[Any]) -> None:
        """A row that overflows its own type is refused when it is drawn."""
        own = dtype == (INTEGER if self.discrete else REAL)
        if not own and not self.surely_fits(dtype):
            raise Refusal(
                f"this {self.name} may give values outside the range of {dtype}: leave out dtype, "
                "or bound it with clip(x, low, high)"
            )

    def output_of(self, name: str, node: Node, dtype: str | None) -> Output:
        """How one output is delivered as `dtype`."""
        if node.dtype == TEXT or dtype is None:
            return Output(node.dtype)
        if own := distribution_of(node):
            return own.output(dtype)
        return checked_output(
            f"variable {show(name)}" if name else "the formula", node.dtype, dtype
        )

    def warnings(self, design: str) -> Iterable[str]:
        drawn = {id(d.distribution): d.distribution for d in self.system.plain_draws}.values()
        found = [
            text for own in drawn for text in own.warnings(design if own.invertible else RANDOM)
        ]
        return dict.fromkeys(found)


def checked_output(subject: str, own: np.dtype[Any], dtype: str) -> Output:
    """Narrows values of no known range, and refuses any that the narrower type cannot hold."""
    wanted = np.dtype(dtype)
    if wanted.kind == "i" and own == REAL:
        rule = f"dtype must be float64 or float32 for {subject}, which gives real numbers"
        raise WrongDtype(f"{rule}, got '{dtype}': round(x) gives integers")

    def convert(values: Array) -> Array:
        fits = within_range(values, wanted, own == INTEGER)
        if not fits.all():
            got = show(values[~fits][0])
            raise InvalidRow(f"{subject} gives {got}, which {wanted} cannot hold: leave out dtype")
        return values.astype(wanted)

    return Output(wanted, None if wanted == own else convert)


def interpreted_in(distribution: Distribution) -> Iterator[Interpreted]:
    """The formulas and models that are evaluated when a distribution is drawn, at any depth."""
    if distribution.method.name == "table":
        return
    if isinstance(distribution, Interpreted):
        yield distribution
        for draw in distribution.system.plain_draws:
            yield from interpreted_in(draw.distribution)
    elif isinstance(distribution, Composed):
        for part in distribution.parts().values():
            yield from interpreted_in(part)

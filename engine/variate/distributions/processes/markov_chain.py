"""The finite Markov chain."""

import math
from collections.abc import Iterable, Iterator
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator, WithJsonSchema

from variate.distributions.base import Distribution, Moments
from variate.distributions.parameters import parameter, require
from variate.distributions.processes.base import Length, Process
from variate.distributions.tables.categorical import Categorical, Values
from variate.distributions.tables.labelled import Labelled
from variate.distributions.tables.table import weighted_moments
from variate.distributions.textbook import Textbook
from variate.distributions.weights import require_length, shares
from variate.methods.core.sampler import AttemptSampler
from variate.methods.processes.markov_chain import ChainSteps
from variate.numerics.arrays import Array, Floats
from variate.numerics.cholesky import multiply
from variate.refusal import Refusal, show, suggestion
from variate.runtime.budget import checkpoint
from variate.runtime.lazy import lazy
from variate.validation.number import Many, Number, as_list

_WEIGHTS, _INDEX = Number(ge=0, lists="only"), Number(integer=True, ge=0)
# A row may miss 1 by what rounding its chances to two decimals leaves, as with three of 0.33.
_ROUNDING = 0.0101
# A chain of this many states is set up within a millisecond.
_QUICK_STATES = 32
# The nanoseconds that the moments of one step take, besides the product with the matrix.
_STEP_TIME = 6e4


def _read_transitions(value: Any) -> tuple[Many, ...]:
    value = as_list(value)
    if not isinstance(value, list | tuple) or not value:
        raise Refusal(f"transitions must be a square matrix, as a list of rows, got {show(value)}")
    rows = tuple(_WEIGHTS.read_many(row, "transitions", i) for i, row in enumerate(value))
    for i, row in enumerate(rows):
        if len(row) != len(rows):
            rule = f"must have as many entries as there are rows ({len(rows)})"
            raise Refusal(f"transitions[{i}] {rule}, got {len(row)}", i)
    with np.errstate(over="ignore"):
        matrix = np.array([row.array for row in rows])
        totals, by_columns = (matrix.cumsum(axis=1)[:, -1], matrix.cumsum(axis=0)[-1])
    if (wrong := np.abs(totals - 1) > _ROUNDING).any():
        i, transposed = int(np.argmax(wrong)), (np.abs(by_columns - 1) <= _ROUNDING).all()
        hint = "; the columns do, so transpose the matrix" if transposed else ""
        rule = f"has the chances of the moves from state {i}, and must add up to 1"
        raise Refusal(f"transitions[{i}] {rule}, got {show(totals[i])}{hint}", i)
    return rows


def _read_start(value: Any) -> int | Many:
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, list | tuple):
        return _WEIGHTS.read_many(value, "start")
    return int(_INDEX.read_one(value, "start"))


Transitions = Annotated[
    tuple[Many, ...],
    PlainValidator(_read_transitions),
    WithJsonSchema({"type": "array", "items": _WEIGHTS.schema(), "minItems": 1}),
]
Start = Annotated[
    int | Many,
    PlainValidator(_read_start),
    WithJsonSchema({"anyOf": [{"type": "integer", "minimum": 0}, _WEIGHTS.schema()]}),
]


class MarkovChain(Labelled, Process):
    """The states of a system that moves at random, with chances that depend on its state alone.

    Use it for credit ratings, stages of a disease or the weather. A path has the state after each
    step, and so leaves out the start.
    """

    name = "markov_chain"
    other_names = ("markov",)
    aliases = {"matrix": "transitions", "initial": "start", "states": "values", "labels": "values"}
    remedy = "use smaller values"
    example = {"steps": 12, "transitions": [[0.9, 0.1], [0.5, 0.5]], "start": 0}
    textbook = Textbook(
        density="The chances of the states after `t` steps are those of `start` times the `t`-th "
        "power of `transitions`.",
        mean="That of the values under those chances.",
        variance="That of the values under those chances.",
        scipy=None,
        r=None,
    )

    steps: Length = parameter("The number of moves.")
    transitions: Transitions = parameter("Row i has the chances of a move from state i to each.")
    start: Start = parameter(
        "The state before the first move: its index, its text in values, or a weight for each.", 0
    )
    values: Values | None = parameter(
        "A number or a text for each state. Left out, they are 0, 1, 2...", None
    )

    @classmethod
    def complete(cls, given: dict[str, Any]) -> dict[str, Any]:
        """A start that is one of the texts in `values` stands for its index."""
        start, values = given.get("start"), as_list(given.get("values"))
        if not isinstance(start, str) or not isinstance(values, list | tuple):
            return given
        names = [value for value in values if isinstance(value, str)]
        if start in names:
            return {**given, "start": values.index(start)}
        if names and not start.strip().isdigit():
            hint = suggestion(start, {name: name for name in names})
            raise Refusal(f"start must be one of the values, got {show(start)}{hint}", "start")
        return given

    def check(self) -> None:
        size, rule = len(self.transitions), "as many entries as there are states"
        if self.values is not None:
            require_length("values", self.values, size, rule)
        if isinstance(self.start, int):
            require(self.start < size, "start", self.start, "be a state from 0 to {}", size - 1)
            return
        require_length("start", self.start, size, rule)
        if not self.start.array.any():
            raise Refusal("start must have a positive weight, got only zeros", "start")

    def warnings(self, design: str) -> Iterable[str]:
        start, values = self.start, [] if self.labels is None else self.labels.tolist()
        given = "start" in self.model_fields_set
        if given and isinstance(start, int) and start in values and values[start] != start:
            yield (
                f"start is an index from 0, so the chain starts at the value {show(values[start])}"
                f", and the value {start} has index {values.index(start)}: to leave no doubt, "
                "give start as a weight for each state"
            )

    @property
    def length(self) -> int:
        return self.steps

    @property
    def labels(self) -> Array | None:
        return self.values.array if self.values else None

    def possible_items(self) -> Array:
        return np.flatnonzero(self._matrix.any(axis=0))

    @lazy
    def _matrix(self) -> Floats:
        checkpoint(slow=len(self.transitions) > _QUICK_STATES)
        return np.array([row.array / math.fsum(row) for row in self.transitions])

    def _chances(self) -> Iterator[Floats]:
        """Of each state, after each step."""
        if isinstance(self.start, int):
            chances = (np.arange(len(self._matrix)) == self.start) * 1.0
        else:
            chances = shares(self.start.array)[0]
        for _ in range(self.steps):
            checkpoint()
            yield (chances := multiply(chances[None], self._matrix)[0])

    def marginals(self) -> Iterator[Distribution]:
        return (Categorical.of(self.values, Many.of(chances)) for chances in self._chances())

    def moments(self) -> Moments:
        if self.layout.is_text:
            return Moments(*np.full((2, self.steps), math.nan))
        values = np.arange(len(self._matrix)) if self.labels is None else self.labels
        checkpoint(work=self.steps * (_STEP_TIME + self._matrix.size))
        each = (weighted_moments(0.0, values.astype(float), chances) for chances in self._chances())
        return Moments(*np.array(list(each)).T)

    def stepping(self) -> ChainSteps:
        return ChainSteps(self._matrix, next(self._chances()), self.steps)

    def inversion(self) -> AttemptSampler:
        return self.labelled(super().inversion())

"""What a description and a summary are asked for."""

import contextlib
import datetime
from typing import Annotated, Any, Self

import numpy as np
from pydantic import AfterValidator, Field, PlainValidator, WithJsonSchema, model_validator

from variate.distributions.registry import AnyDistribution
from variate.formulas.dates import day_number
from variate.refusal import Refusal, show
from variate.request import Request
from variate.validation.inputs import WireObject
from variate.validation.number import SAFE_INTEGER_LIMIT, Many, Number

# These keep a reply to a few megabytes. A figure is one bin or one quantile of one column.
MOST_COLUMNS, MOST_QUANTILES, MOST_BINS, MOST_FIGURES = 500, 1001, 10_000, 200_000
# A summary takes more columns than a description does, as a long path has.
MOST_SUMMARISED_COLUMNS, MOST_THRESHOLDS, MOST_TAIL_LEVELS = 10_000, 1001, 100
MOST_POINTS = 10_000
USUAL_QUANTILES = (0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99)
# No draw lies much further out than this.
LEAST_TAIL = 1e-15

_COUNT, _EDGES = Number(integer=True, ge=1, le=MOST_BINS), Number(lists="only")
_LEVEL = Number(gt=0, lt=1)
_NUMBER_OR_DATE = {"anyOf": [{"type": "number"}, {"type": "string", "format": "date"}]}


def _read_probabilities(value: Any) -> tuple[float, ...]:
    if isinstance(value, list | tuple) and not value:
        return ()
    given = Number(ge=0, le=1).read_many(value, "quantiles")
    if len(given) > MOST_QUANTILES:
        raise Refusal(f"quantiles may have at most {MOST_QUANTILES} entries, got {len(given)}")
    return tuple(sorted(set(given)))


def _read_listed(value: Any, name: str, rule: Number, most: int) -> tuple[Any, ...]:
    """Numbers in the order given. One may stand for a list of one."""
    entries = value.tolist() if isinstance(value, np.ndarray) else value
    if not isinstance(entries, list | tuple | range):
        return (rule.read_one(entries, name),)
    if len(entries) > most:
        raise Refusal(f"{name} may have at most {most} entries, got {len(entries)}")
    return tuple(rule.read_one(entry, name, index) for index, entry in enumerate(entries))


class _Threshold(Number):
    """An integer from 2^53 up keeps its last digits, and a date stays text."""

    def read_one(self, value: Any, name: str, *path: int) -> Any:
        if isinstance(value, str | datetime.date) and day_number(str(value)) > 0:
            return str(value)
        rounded = super().read_one(value, name, *path)
        if SAFE_INTEGER_LIMIT <= abs(rounded) <= 2**63 and not isinstance(value, float):
            with contextlib.suppress(Refusal):
                return Number(integer=True).read_one(value, name)
        return rounded


def _read_bins(value: Any) -> Any:
    if not isinstance(value, list | tuple | range | np.ndarray):
        return _COUNT.read_one(value, "bins")
    edges = _EDGES.read_many(value, "bins")
    if not 2 <= len(edges) <= MOST_BINS + 1:
        raise Refusal(f"bins must list from 2 to {MOST_BINS + 1} edges, got {len(edges)}")
    if (flat := np.flatnonzero(edges.array[1:] <= edges.array[:-1])).size:
        at = int(flat[0]) + 1
        rule = f"must be greater than the edge before it ({show(edges[at - 1])})"
        raise Refusal(f"bins[{at}] {rule}, got {show(edges[at])}", at)
    return edges


def _check_range(ends: Many) -> Many:
    if len(ends) != 2 or ends[0] > ends[1]:
        raise Refusal(f"range must be [low, high] with low at most high, got {show(list(ends))}")
    return ends


Probabilities = Annotated[
    tuple[float, ...],
    PlainValidator(_read_probabilities),
    WithJsonSchema({"type": "array", "items": Number(ge=0, le=1).schema()}),
    Field(description="The probabilities whose quantiles are wanted."),
]
Bins = Annotated[
    int | tuple[float, ...],
    PlainValidator(_read_bins),
    WithJsonSchema({"anyOf": [_COUNT.schema(), {**_EDGES.schema(), "minItems": 2}]}),
]
Range = Annotated[
    Any,
    _EDGES,
    AfterValidator(_check_range),
    WithJsonSchema({**_EDGES.schema(), "minItems": 2, "maxItems": 2}),
]
Thresholds = Annotated[
    tuple[float | str, ...],
    PlainValidator(lambda value: _read_listed(value, "thresholds", _Threshold(), MOST_THRESHOLDS)),
    WithJsonSchema({"type": "array", "items": _NUMBER_OR_DATE, "maxItems": MOST_THRESHOLDS}),
]
Points = Annotated[
    tuple[float, ...],
    PlainValidator(lambda value: _read_listed(value, "at", _Threshold(), MOST_POINTS)),
    WithJsonSchema({"type": "array", "items": Number().schema(), "maxItems": MOST_POINTS}),
]
TailLevels = Annotated[
    tuple[float, ...],
    PlainValidator(lambda value: _read_listed(value, "tail_levels", _LEVEL, MOST_TAIL_LEVELS)),
    WithJsonSchema({"type": "array", "items": _LEVEL.schema(), "maxItems": MOST_TAIL_LEVELS}),
]


def check_size(columns: int, figures: int, most_columns: int = MOST_COLUMNS) -> None:
    """Refuse a reply of too many columns, with this many bins and quantiles in each."""
    if columns > most_columns:
        rule = f"may have at most {most_columns:,} columns here"
        raise Refusal(f"distribution {rule}, got more", "distribution")
    if columns * figures > MOST_FIGURES:
        rule = f"may hold at most {MOST_FIGURES:,} bins and quantiles"
        raise Refusal(f"a reply {rule}, got {figures:,} in each of {columns} columns")


class DescribeRequest(WireObject):
    """A distribution to be described from theory."""

    distribution: AnyDistribution = Field(description="The distribution and its parameters.")
    quantiles: Probabilities = USUAL_QUANTILES
    at: Points = Field((), description="Values at which the density, CDF and sf are wanted.")

    @classmethod
    def subject(cls) -> str:
        return "the request"

    @model_validator(mode="after")
    def _check_tails(self) -> Self:
        for p in self.quantiles:
            if 0 < p < LEAST_TAIL or 1 - LEAST_TAIL < p < 1:
                rule = f"must be 0, 1, or at least {LEAST_TAIL} from both"
                raise Refusal(f"quantiles {rule}, got {show(p)}", "quantiles")
        return self


class SummaryRequest(Request):
    """What to draw, and the figures that are wanted in place of the values."""

    bins: Bins = Field(50, description="The histogram's number of bins, or its edges.")
    range: Range | None = Field(
        None, description="The histogram's ends. Left out, they are the least and greatest draw."
    )
    quantiles: Probabilities = USUAL_QUANTILES
    thresholds: Thresholds = Field((), description="Numbers or dates x, each to get P(X > x).")
    tail_levels: TailLevels = Field(
        (), description="Probabilities above and below which the mean is wanted (CVaR)."
    )
    sensitivity: str | None = Field(
        None, description="A variable of a model, whose inputs are to be ranked by their effect."
    )

    @classmethod
    def subject(cls) -> str:
        return "the request"

    @property
    def bin_count(self) -> int:
        return self.bins if isinstance(self.bins, int) else len(self.bins) - 1

    @property
    def figures(self) -> int:
        """The bins, quantiles, thresholds and tail levels of one column."""
        return self.bin_count + len(self.quantiles) + len(self.thresholds) + len(self.tail_levels)

    def sized_for(self, columns: int) -> Self:
        """This request, if its reply is within the limits. `bins` shrinks to fit, unless given."""
        request, excess = self, self.figures - MOST_FIGURES // columns
        if excess > 0 and "bins" not in self.model_fields_set:
            request = self.model_copy(update={"bins": max(1, self.bin_count - excess)})
        check_size(columns, request.figures, MOST_SUMMARISED_COLUMNS)
        return request

    @model_validator(mode="after")
    def _check_histogram(self) -> Self:
        if self.range and not isinstance(self.bins, int):
            raise Refusal("range cannot be given with a list of edges as bins", "range")
        return self

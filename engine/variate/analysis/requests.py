"""What a description and a summary are asked for."""

from typing import Annotated, Any, Self

import numpy as np
from pydantic import AfterValidator, Field, PlainValidator, WithJsonSchema, model_validator

from variate.distributions.registry import AnyDistribution
from variate.refusal import Refusal, show
from variate.request import Request
from variate.validation.inputs import WireObject
from variate.validation.number import Many, Number

# These keep a reply to a few megabytes. A figure is one bin or one quantile of one column.
MOST_COLUMNS, MOST_QUANTILES, MOST_BINS, MOST_FIGURES = 500, 1001, 10_000, 200_000
USUAL_QUANTILES = (0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99)
# No uniform lies much further out than this, so inversion is not built to.
LEAST_TAIL = 1e-15

_COUNT, _EDGES = Number(integer=True, ge=1, le=MOST_BINS), Number(lists="only")


def _read_probabilities(value: Any) -> tuple[float, ...]:
    if isinstance(value, list | tuple) and not value:
        return ()
    given = Number(ge=0, le=1).read_many(value, "quantiles")
    if len(given) > MOST_QUANTILES:
        raise Refusal(f"quantiles may have at most {MOST_QUANTILES} entries, got {len(given)}")
    return tuple(sorted(set(given)))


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


def check_size(columns: int, figures: int) -> None:
    """Refuse a reply of too many columns, with this many bins and quantiles in each."""
    if columns > MOST_COLUMNS:
        rule = f"may have at most {MOST_COLUMNS} columns to be described or summarised"
        raise Refusal(f"distribution {rule}, got more", "distribution")
    if columns * figures > MOST_FIGURES:
        rule = f"may hold at most {MOST_FIGURES:,} bins and quantiles"
        raise Refusal(f"a reply {rule}, got {figures:,} in each of {columns} columns")


class DescribeRequest(WireObject):
    """A distribution to be described from theory."""

    distribution: AnyDistribution = Field(description="The distribution and its parameters.")
    quantiles: Probabilities = USUAL_QUANTILES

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

    @classmethod
    def subject(cls) -> str:
        return "the request"

    @property
    def bin_count(self) -> int:
        return self.bins if isinstance(self.bins, int) else len(self.bins) - 1

    @model_validator(mode="after")
    def _check_histogram(self) -> Self:
        if self.range and not isinstance(self.bins, int):
            raise Refusal("range cannot be given with a list of edges as bins", "range")
        return self

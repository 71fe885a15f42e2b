"""What a fit is asked for."""

import contextlib
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import Field, PlainValidator, WithJsonSchema

from variate.distributions import registry
from variate.numerics.arrays import Floats
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint
from variate.validation.inputs import WireObject
from variate.validation.number import Number, as_list, is_missing

MOST_CANDIDATES = 200
_ENTRY = Number()


@dataclass(frozen=True)
class Observations:
    values: Floats
    missing: int


def _entries(given: Any) -> Floats:
    """With NaN for each that is missing."""
    if hasattr(given, "__array__") and not np.ma.isMaskedArray(given):
        array = np.asarray(given)
        if array.ndim == 1 and array.dtype.kind in "iuf":
            return array.astype(np.float64)
    entries = as_list(given.to_list() if hasattr(given, "to_list") else given)
    if isinstance(given, str) or not isinstance(entries, list | tuple | range):
        raise Refusal(f"data must be a list of numbers, got {show(given)}")
    if set(map(type, entries)) <= {int, float, type(None)}:
        with contextlib.suppress(OverflowError):
            return np.array(entries, np.float64)
    read = np.empty(len(entries))
    for index, entry in enumerate(entries):
        read[index] = np.nan if is_missing(entry) else _ENTRY.read_one(entry, "data", index)
        if index % 10_000 == 0:
            checkpoint()
    return read


def _read_data(given: Any) -> Observations:
    entries = _entries(given)
    for index in np.flatnonzero(np.isinf(entries))[:1].tolist():
        _ENTRY.read_one(entries[index], "data", index)
    values = entries[~np.isnan(entries)] + 0.0
    if not len(values):
        found = f"all {len(entries):,} are missing" if len(entries) else "it is empty"
        raise Refusal(f"data must hold at least one number, but {found}")
    return Observations(values, len(entries) - len(values))


def _read_candidates(given: Any) -> tuple[str, ...]:
    names = as_list(given)
    if not isinstance(names, list | tuple) or not 1 <= len(names) <= MOST_CANDIDATES:
        rule = f"must list from 1 to {MOST_CANDIDATES} names of distributions"
        raise Refusal(f"candidates {rule}, got {show(given)}")
    found = []
    for index, name in enumerate(names):
        try:
            found.append(registry.find(name).name)
        except Refusal as refusal:
            raise refusal.under(index) from None
    return tuple(dict.fromkeys(found))


class FitRequest(WireObject):
    """Data, and the distributions to fit to them."""

    data: Annotated[
        Observations,
        PlainValidator(_read_data),
        WithJsonSchema({"type": "array", "items": {"type": ["number", "null"]}, "minItems": 1}),
    ] = Field(description="The values. Null, NaN, NA and empty text count as missing.")
    candidates: (
        Annotated[
            tuple[str, ...],
            PlainValidator(_read_candidates),
            WithJsonSchema({"type": "array", "items": {"type": "string"}, "minItems": 1}),
        ]
        | None
    ) = Field(None, description="Left out, the common distributions that suit the data are tried.")

    @classmethod
    def subject(cls) -> str:
        return "the request"

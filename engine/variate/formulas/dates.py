"""`date(start, days)`: calendar dates as ISO text."""

import datetime
import functools
import re
from typing import Any

import numpy as np

from variate.formulas.bounds import Bounds
from variate.formulas.graph import Block, BoundsOf, Operation
from variate.formulas.values import TEXT
from variate.numerics.arrays import Array

_ISO = re.compile(r"\d{4}-\d\d-\d\d", re.ASCII)
_LAST_DAY = datetime.date.max.toordinal()


@functools.lru_cache(4096)
def day_number(text: str | None) -> float:
    """1 for 0001-01-01, and NaN for text that is no date."""
    try:
        if text and _ISO.fullmatch(text):
            return float(datetime.date.fromisoformat(text).toordinal())
    except ValueError:
        pass
    return np.nan


class Date(Operation):
    """A fraction of a day is dropped, so that a time falls on the day that holds it."""

    cost = 60.0

    def __init__(self, first_day: float | None) -> None:
        """`first_day` is the start's number, where that is one constant."""
        self._first_day = first_day

    def apply(self, block: Block, *operands: Array) -> Array:
        start, days = operands
        numbers = np.reshape([day_number(text) for text in start.flat], start.shape)
        numbers = numbers + np.floor(days)
        numbers = np.where((numbers >= 1) & (numbers <= _LAST_DAY), numbers, 0).astype(np.int64)
        distinct, which = np.unique(numbers, return_inverse=True)
        texts = [datetime.date.fromordinal(n).isoformat() if n else None for n in distinct.tolist()]
        return np.array(texts, TEXT)[which].reshape(numbers.shape)

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        if self._first_day is None:
            return Bounds.anything(np.True_)
        days = operands[1]
        inside = (self._first_day + days.low >= 1) & (self._first_day + days.high <= _LAST_DAY)
        return Bounds.anything(days.undefined | ~inside)

    def reason(self, *operands: Any) -> str:
        if np.isnan(day_number(operands[0])):
            return 'needs a date such as "2026-01-31"'
        return "falls outside the years 1 to 9999"

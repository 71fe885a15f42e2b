"""What is gathered about one column of draws, pass by pass."""

import math
from collections import Counter
from fractions import Fraction
from typing import Any

import numpy as np

from variate.analysis.replies import Categories, Histogram, Statistics, by_probability, value
from variate.analysis.requests import SummaryRequest
from variate.analysis.summary.binning import Bins
from variate.analysis.summary.moments import RunningMoments
from variate.analysis.summary.selection import Selection
from variate.numerics.arrays import Array

# The median of this many draws is near enough to the true one for a pivot.
_PIVOT_SAMPLE = 255


def _position(p: float, n: int, integer: bool) -> Fraction:
    """The 0-based rank of a quantile. p is read as the decimal it was written as."""
    share = Fraction(repr(p))
    return Fraction(max(0, math.ceil(share * n) - 1)) if integer else share * (n - 1)


class TextTally:
    """Its memory is bounded by the distribution's own table of texts."""

    def __init__(self, request: SummaryRequest) -> None:
        self._request = request
        self._counts: Counter[str] = Counter()
        self.done = False

    def feed(self, values: Array) -> None:
        self._counts.update(values.tolist())

    def end_pass(self) -> None:
        self.done = True

    def result(self, name: str | None) -> Statistics:
        common = dict(self._counts.most_common(self._request.bin_count))
        other = self._request.n - sum(common.values())
        categories = Categories(values=list(common), counts=list(common.values()), other=other)
        return Statistics(name=name, type="text", categories=categories)


class NumberTally:
    """The first pass finds the ends, and the second the moments and the histogram. The quantiles
    are closed in on during both, and in further passes if `room` values do not hold them."""

    def __init__(self, request: SummaryRequest, first: Array, room: int) -> None:
        self._request, self._integer = request, first.dtype.kind == "i"
        self._positions = [_position(p, request.n, self._integer) for p in request.quantiles]
        ranks = [round_(at) for at in self._positions for round_ in (math.floor, math.ceil)]
        self._selection = Selection(request.n, ranks, first, room)
        self._sieve = self._selection.sieve()
        head = np.sort(first[:_PIVOT_SAMPLE])
        self._least = self._most = self._pivot = head[len(head) // 2].item()
        self._passes = 0
        self._histogram: Histogram | None = None

    @property
    def done(self) -> bool:
        return self._passes >= 2 and self._selection.done

    def feed(self, values: Array) -> None:
        self._sieve.feed(values)
        if self._passes == 0:
            self._least = min(self._least, values.min().item())
            self._most = max(self._most, values.max().item())
        elif self._passes == 1:
            self._moments.feed(values)

    def end_pass(self) -> None:
        self._selection.learn(self._sieve)
        self._passes += 1
        if self._passes == 1:
            self._moments: RunningMoments = RunningMoments(self._least, self._most, self._pivot)
            self._bins = Bins.of(self._request, self._least, self._most)
        elif self._passes == 2:
            self._histogram = self._bins.histogram(self._sieve, self._request.n)
        self._sieve = self._selection.sieve(self._bins.cuts if self._passes == 1 else ())

    def result(self, name: str | None) -> Statistics:
        quantiles = (value(self._quantile(at)) for at in self._positions)
        return Statistics(
            name=name,
            type="integer" if self._integer else "real",
            mean=self._moments.mean(),
            sd=self._moments.sd(),
            min=value(self._least),
            max=value(self._most),
            quantiles=by_probability(self._request.quantiles, quantiles),
            histogram=self._histogram,
        )

    def _quantile(self, position: Fraction) -> Any:
        low, high = (self._selection.found[round_(position)] for round_ in (math.floor, math.ceil))
        if low == high:
            return low
        return float(Fraction(low) + (Fraction(high) - Fraction(low)) * (position % 1))

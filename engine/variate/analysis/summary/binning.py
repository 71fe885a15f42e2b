"""The edges of a histogram, and the cuts at which values are counted for it."""

import math
from typing import Any, NamedTuple

import numpy as np

from variate.analysis.replies import Histogram, value
from variate.analysis.requests import SummaryRequest
from variate.analysis.summary.search import after
from variate.numerics.arrays import Floats


def spread(low: float, high: float, parts: int) -> Floats:
    """The ends of equal parts; of fewer, where there are not enough floats between."""
    scale = 1.0 if math.isfinite(high - low) else 2.0
    ends = scale * np.linspace(low / scale, high / scale, parts + 1)
    return np.unique(np.clip(ends, low, high))


class Bins(NamedTuple):
    edges: list[Any]
    # Bin i holds cuts[i] <= x < cuts[i + 1], in the type of the values.
    cuts: list[Any]

    @classmethod
    def of(cls, request: SummaryRequest, least: Any, most: Any) -> "Bins":
        low, high = request.range or (least, most)
        return cls.over(request.bins, low, high, isinstance(least, int))

    @classmethod
    def over(cls, bins: int | tuple[float, ...], low: Any, high: Any, integer: bool) -> "Bins":
        if not isinstance(bins, int):
            edges = list(bins)
        elif integer:
            # Bins that held unequal numbers of integers would show a pattern that is not there.
            low = math.ceil(low)
            span = max(1, math.floor(high) + 1 - low)
            width = -(-span // bins)
            edges = list(range(low, low + span + width, width))
            return cls(edges, edges)
        else:
            edges = spread(low, high, bins).tolist() if low < high else [low, high]
        if integer:
            return cls(edges, [*map(math.ceil, edges[:-1]), math.floor(edges[-1]) + 1])
        return cls(edges, [*edges[:-1], after(edges[-1])])

    def histogram(self, below: list[int], n: int) -> Histogram:
        """`below` counts the draws below each cut."""
        return Histogram(
            edges=[*map(value, self.edges)] if isinstance(self.edges[0], int) else self.edges,
            counts=np.diff(below).tolist(),
            below=below[0],
            above=n - below[-1],
        )

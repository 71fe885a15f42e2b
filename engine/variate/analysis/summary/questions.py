"""What a summary asks of a column, and how what is found becomes its reply."""

import math
from typing import Any, NamedTuple

from variate.analysis.replies import (
    Exceedance,
    Statistics,
    TailMeans,
    ValueType,
    by_probability,
    value,
)
from variate.analysis.requests import SummaryRequest
from variate.analysis.summary.binning import Bins
from variate.analysis.summary.moments import Deviations
from variate.analysis.summary.ranks import Position, interval_ranks, rank_at
from variate.analysis.summary.search import after
from variate.designs.registry import RANDOM


class Findings(NamedTuple):
    least: Any
    most: Any
    # The draws of the ranks that were asked for.
    draws: dict[int, Any]
    bins: Bins
    # How many draws lie below each of the bins' cuts, and then each of the thresholds' cuts.
    below: list[int]
    moments: Deviations
    # The deviations from the quantile at each tail level.
    tails: list[Deviations]


def _least_above(threshold: float | str, kind: ValueType) -> Any:
    if isinstance(threshold, str):
        return threshold + " "
    if kind == "integer":
        return math.floor(threshold) + 1
    return float(threshold) if float(threshold) > threshold else after(float(threshold))


class Questions:
    """They are the same for every column of one type. Only text that is all dates has answers."""

    def __init__(self, request: SummaryRequest, kind: ValueType) -> None:
        self.request, self._type, n = request, kind, request.n
        # The usual errors hold for independent rows only.
        self._independent = request.design == RANDOM
        self._positions = [Position.of(p, n, kind != "real") for p in request.quantiles]
        self._intervals = interval_ranks(n, request.quantiles) if self._independent else ()
        self._labels = list(by_probability(request.quantiles, request.quantiles))
        self.tail_ranks = [rank_at(level, n) for level in request.tail_levels]
        self._thresholds = [x for x in request.thresholds if isinstance(x, str) == (kind == "text")]
        self.threshold_cuts = [_least_above(x, kind) for x in self._thresholds]
        pairs = [*(position[:2] for position in self._positions), *self._intervals]
        ranks = {rank for pair in pairs for rank in pair if rank is not None}
        self.ranks = sorted({*ranks, *self.tail_ranks})

    def answer(self, name: str | None, found: Findings) -> Statistics:
        request, edges = self.request, len(found.bins.cuts)
        tails = zip(request.tail_levels, found.tails, strict=True)
        return Statistics(
            name=name,
            mean=found.moments.mean(),
            mean_error=found.moments.sd(math.sqrt(request.n)) if self._independent else None,
            sd=found.moments.sd(),
            min=value(found.least),
            max=value(found.most),
            tail_means=[_tail_means(*entry) for entry in tails] or None,
            histogram=found.bins.histogram(found.below[:edges], request.n),
            **self.by_order(found.draws, found.below[edges:]),
        )

    def by_order(self, draws: dict[int, Any], below: list[int]) -> dict[str, Any]:
        """The fields that need only the draws of `ranks`, and the counts below `threshold_cuts`."""
        quantiles = [value(position.quantile(draws)) for position in self._positions]
        intervals = [
            [None if rank is None else value(draws[rank]) for rank in pair]
            for pair in self._intervals
        ]
        thresholds = zip(self._thresholds, below, strict=True)
        return {
            "type": self._type,
            "quantiles": dict(zip(self._labels, quantiles, strict=True)),
            "quantile_intervals": (
                dict(zip(self._labels, intervals, strict=True)) if self._independent else None
            ),
            "exceedance": [self._exceedance(*entry) for entry in thresholds] or None,
        }

    def _exceedance(self, threshold: float | str, below: int) -> Exceedance:
        n = self.request.n
        error = math.sqrt((n - below) * below / n**3) if self._independent and n > 1 else None
        return Exceedance(threshold=value(threshold), probability=(n - below) / n, error=error)


def _tail_means(level: float, deviations: Deviations) -> TailMeans:
    lower, upper = deviations.tail_means(level)
    return TailMeans(level=level, upper=upper, lower=lower)

"""What a summary asks of a column of numbers, and how what is found becomes its reply."""

import math
from typing import Any, NamedTuple

from variate.analysis.replies import Exceedance, Statistics, TailMeans, by_probability, value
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


def _least_above(threshold: float, integer: bool) -> Any:
    if integer:
        return math.floor(threshold) + 1
    return float(threshold) if float(threshold) > threshold else after(float(threshold))


class Questions:
    """They are the same for every column of integers, and for every column of reals."""

    def __init__(self, request: SummaryRequest, integer: bool) -> None:
        self.request, self._integer, n = request, integer, request.n
        # The usual errors hold for independent rows only.
        self._independent = request.design == RANDOM
        self._positions = [Position.of(p, n, integer) for p in request.quantiles]
        self._intervals = interval_ranks(n, request.quantiles) if self._independent else ()
        self._labels = list(by_probability(request.quantiles, request.quantiles))
        self.tail_ranks = [rank_at(level, n) for level in request.tail_levels]
        self.threshold_cuts = [_least_above(x, integer) for x in request.thresholds]
        pairs = [*(position[:2] for position in self._positions), *self._intervals]
        ranks = {rank for pair in pairs for rank in pair if rank is not None}
        self.ranks = sorted({*ranks, *self.tail_ranks})

    def answer(self, name: str | None, found: Findings) -> Statistics:
        request, independent, edges = self.request, self._independent, len(found.bins.cuts)
        quantiles = [value(position.quantile(found.draws)) for position in self._positions]
        intervals = [
            [None if rank is None else value(found.draws[rank]) for rank in pair]
            for pair in self._intervals
        ]
        thresholds = zip(request.thresholds, found.below[edges:], strict=True)
        tails = zip(request.tail_levels, found.tails, strict=True)
        return Statistics(
            name=name,
            type="integer" if self._integer else "real",
            mean=found.moments.mean(),
            mean_error=found.moments.sd(math.sqrt(request.n)) if independent else None,
            sd=found.moments.sd(),
            min=value(found.least),
            max=value(found.most),
            quantiles=dict(zip(self._labels, quantiles, strict=True)),
            quantile_intervals=(
                dict(zip(self._labels, intervals, strict=True)) if independent else None
            ),
            exceedance=[self._exceedance(*entry) for entry in thresholds] or None,
            tail_means=[_tail_means(*entry) for entry in tails] or None,
            histogram=found.bins.histogram(found.below[:edges], request.n),
        )

    def _exceedance(self, threshold: float, below: int) -> Exceedance:
        n = self.request.n
        error = math.sqrt((n - below) * below / n**3) if self._independent and n > 1 else None
        return Exceedance(threshold=value(threshold), probability=(n - below) / n, error=error)


def _tail_means(level: float, deviations: Deviations) -> TailMeans:
    lower, upper = deviations.tail_means(level)
    return TailMeans(level=level, upper=upper, lower=lower)

"""What is gathered about one column of draws, pass by pass."""

import bisect
import itertools
from collections import Counter
from typing import Any, Protocol

import numpy as np

from variate.analysis.replies import Categories, Statistics
from variate.analysis.summary.binning import Bins
from variate.analysis.summary.moments import Deviations
from variate.analysis.summary.questions import Findings, Questions
from variate.analysis.summary.search import ends_of
from variate.analysis.summary.selection import Selection
from variate.formulas.dates import day_number
from variate.numerics.arrays import Array
from variate.refusal import Refusal

# The median of this many draws is near enough to the true one for a pivot.
_PIVOT_SAMPLE = 255
# Over a thousand years of days, whose counts take about 60 MiB.
_MOST_DATES = 400_000


class Tally(Protocol):
    """It is fed every value of its column, again and again until it is done."""

    done: bool

    def feed(self, values: Array) -> None: ...

    def end_pass(self) -> None: ...

    def result(self, name: str | None) -> Statistics: ...


class TextTally:
    """Counts each text. Dates, whose ISO texts sort as they do, also get their quantiles."""

    def __init__(self, questions: Questions) -> None:
        self._questions = questions
        self._counts: Counter[str] = Counter()
        self.done = False

    def feed(self, values: Array) -> None:
        self._counts.update(values.tolist())
        # Any other text comes from a list in the request, and is bounded by that.
        if len(self._counts) > _MOST_DATES and day_number(values[-1]) > 0:
            rule = f"a summary takes at most {_MOST_DATES:,} different dates in a column"
            raise Refusal(f"{rule}: summarise the number of days instead", "distribution")

    def end_pass(self) -> None:
        self.done = True

    def result(self, name: str | None) -> Statistics:
        questions, request = self._questions, self._questions.request
        common = dict(self._counts.most_common(request.bin_count))
        other = request.n - sum(common.values())
        categories = Categories(values=list(common), counts=list(common.values()), other=other)
        if not all(day_number(text) > 0 for text in self._counts):
            return Statistics(name=name, type="text", categories=categories)
        dates = sorted(self._counts)
        before = [0, *itertools.accumulate(map(self._counts.__getitem__, dates))]
        draws = {rank: dates[bisect.bisect(before, rank) - 1] for rank in questions.ranks}
        below = [before[bisect.bisect_left(dates, cut)] for cut in questions.threshold_cuts]
        ordered = questions.by_order(draws, below)
        return Statistics(name=name, min=dates[0], max=dates[-1], categories=categories, **ordered)


class SortingTally:
    """For a short column: holds it, and reads everything off it in order."""

    def __init__(self, questions: Questions, dtype: np.dtype[Any]) -> None:
        self._questions, self._values = questions, np.empty(questions.request.n, dtype)
        self._count, self.done = 0, False

    def feed(self, values: Array) -> None:
        self._values[self._count : self._count + len(values)] = values
        self._count += len(values)

    def end_pass(self) -> None:
        self._values.sort()
        self.done = True

    def result(self, name: str | None) -> Statistics:
        questions, ordered = self._questions, self._values
        least, middle, most = ordered[[0, len(ordered) // 2, -1]].tolist()
        draws = dict(zip(questions.ranks, ordered[questions.ranks].tolist(), strict=True))
        bins = Bins.of(questions.request, least, most)
        below = self._below([*bins.cuts, *questions.threshold_cuts])
        pivots = [middle, *(draws[rank] for rank in questions.tail_ranks)]
        moments, *tails = (Deviations(least, most, pivot) for pivot in pivots)
        for deviations in moments, *tails:
            deviations.feed(ordered)
        return questions.answer(name, Findings(least, most, draws, bins, below, moments, tails))

    def _below(self, cuts: list[Any]) -> list[int]:
        bottom, top = ends_of(self._values.dtype)
        inside = np.array([x if bottom <= x <= top else bottom for x in cuts], self._values.dtype)
        counts = zip(cuts, self._values.searchsorted(inside).tolist(), strict=True)
        return [self._count if x > top else count for x, count in counts]


class SievingTally:
    """For a column of any length. The first pass finds the ends, and the second the moments and
    the counts. The quantiles are closed in on during both, and in further passes if `room` values
    do not hold them. Tail means need their quantiles, and so take one pass more."""

    def __init__(self, questions: Questions, first: Array, room: int) -> None:
        self._questions = questions
        self._selection = Selection(questions.request.n, questions.ranks, first, room)
        self._sieve = self._selection.sieve()
        head = np.sort(first[:_PIVOT_SAMPLE])
        self._pivot = head[len(head) // 2].item()
        self._passes, self._sieving, self.done = 0, True, False
        self._tails: list[Deviations] = []
        # The sums that this pass adds to.
        self._summing: list[Deviations] = []

    def feed(self, values: Array) -> None:
        if self._sieving:
            self._sieve.feed(values)
        for deviations in self._summing:
            deviations.feed(values)

    def end_pass(self) -> None:
        questions, selection = self._questions, self._selection
        self._passes += 1
        self._summing = []
        if self._sieving:
            selection.learn(self._sieve)
        if self._passes == 1:
            self._ends: tuple[Any, Any] = tuple(self._sieve.extremes.tolist())
            self._moments = Deviations(*self._ends, self._pivot)
            self._summing.append(self._moments)
            self._bins = Bins.of(questions.request, *self._ends)
            self._cuts = [*self._bins.cuts, *questions.threshold_cuts]
        elif self._passes == 2:
            self._below = self._sieve.below(self._cuts)
        if selection.done and not self._tails:
            pivots = (selection.found[rank] for rank in questions.tail_ranks)
            self._tails = [Deviations(*self._ends, pivot) for pivot in pivots]
            self._summing += self._tails
        if self._passes == 1 or not selection.done:
            self._sieve = selection.sieve(self._cuts if self._passes == 1 else ())
        elif self._sieving:
            self._sieving = False
            del self._sieve
        self.done = not (self._sieving or self._summing)

    def result(self, name: str | None) -> Statistics:
        draws, sums = self._selection.found, (self._moments, self._tails)
        found = Findings(*self._ends, draws, self._bins, self._below, *sums)
        return self._questions.answer(name, found)

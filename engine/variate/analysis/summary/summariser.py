"""`variate.summary`: draws that are too many to hold are made again for each pass over them."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from variate.analysis.replies import Statistics, Summary, ValueType
from variate.analysis.requests import SummaryRequest
from variate.analysis.summary import correlation
from variate.analysis.summary.questions import Questions
from variate.analysis.summary.selection import expected_passes
from variate.analysis.summary.sensitivity import Effects
from variate.analysis.summary.tallies import SievingTally, SortingTally, Tally, TextTally
from variate.distributions.base import Distribution
from variate.numerics.arrays import Array
from variate.plan import Plan
from variate.runtime.budget import checkpoint

# The values that are held: 16 MiB of one column, and 64 MiB in all. But with under 3,072 of a
# column, two passes would not settle the usual quantiles.
_COLUMN_ROOM, _TOTAL_ROOM, _LEAST_ROOM = 2**21, 2**23, 3072
# Up to this length, sorting a column is quicker than setting up sieves for it.
_LONGEST_SORTED = 2**17
# A chunk of one column stays in the level-2 cache, and one of many is still a short step.
_CHUNK_ROWS, _CHUNK_VALUES, _STEP_NANOSECONDS = 2**16, 2**21, 50e6
# Roughly what a pass spends on a value, alone or to be taken out of a row, and what a reply spends
# on a bin or a quantile. A tail level adds about a nanosecond a value.
_VALUE_NANOSECONDS, _CELL_NANOSECONDS, _FIGURE_NANOSECONDS = 10, 20, 10_000

_WIDEST = {"i": np.int64, "f": np.float64}


def _columns(block: Array) -> list[Array]:
    """Each column, contiguous, as text, int64 or float64."""
    if names := block.dtype.names:
        return [_columns(block[name])[0] for name in names]
    table = block.reshape(len(block), -1).T
    return list(np.ascontiguousarray(table, _WIDEST.get(block.dtype.kind, object)))


class Summariser:
    """A summary made ready: every check is done, and `work` says how long it will take."""

    def __init__(self, request: SummaryRequest, room: int | None = None) -> None:
        """`room` is the number of values of a column that may be held."""
        self.plan = plan = Plan(request)
        self._width = width = len(plan.columns or ()) or math.prod(plan.shape[1:])
        self.request = request = request.sized_for(width)
        self._room = room or min(_COLUMN_ROOM, max(_LEAST_ROOM, _TOTAL_ROOM // width))
        affordable = int(_STEP_NANOSECONDS * request.n / max(1.0, plan.work))
        self._rows = max(1, min(_CHUNK_ROWS, _CHUNK_VALUES // width, affordable))
        self._sorted = request.n <= min(self._room, _LONGEST_SORTED)
        self._held: list[Array] = []
        self._asked: dict[ValueType, Questions] = {}
        output = request.sensitivity
        self._effects = None if output is None else Effects(plan, output)
        as_computed = request.dtype is None and request.decimals is None
        self._shares_pass = as_computed and plan.columns == (output,)
        # Roughly the nanoseconds that it takes.
        self.work = self._estimate()

    def _estimate(self) -> float:
        request, width = self.request, self._width
        passes = 1
        if not self._sorted:
            ranks = self._questions("real").ranks
            passes = expected_passes(request.n, ranks, self._rows, self._room)
            passes += bool(request.tail_levels)
        drawing = self.plan.work * (1 if request.n <= self._room else passes)
        a_value = passes * (_CELL_NANOSECONDS if width > 1 else _VALUE_NANOSECONDS)
        a_column = request.n * (a_value + len(request.tail_levels))
        if self._effects:
            drawing += self._effects.work - self.plan.work * self._shares_pass
        return drawing + width * (a_column + request.figures * _FIGURE_NANOSECONDS)

    def _questions(self, kind: ValueType) -> Questions:
        if kind not in self._asked:
            self._asked[kind] = Questions(self.request, kind)
        return self._asked[kind]

    def _blocks(self) -> Iterator[Array]:
        """Where the only column is the output of a sensitivity, one pass serves them both."""
        if self._effects and self._shares_pass and not self._effects.measured:
            return self._effects.measure()
        return self.plan.chunks(self._rows)

    def _chunks(self) -> Iterator[list[Array]]:
        """The columns of each chunk. There are none while a generator replays to the offset."""
        if self._held:
            yield self._held
            return
        hold, start = self.request.n <= self._room and not self._sorted, 0
        held: list[Array] = []
        for block in self._blocks():
            columns = _columns(block) if len(block) else []
            if hold and columns:
                held = held or [np.empty(self.request.n, one.dtype) for one in columns]
                for whole, values in zip(held, columns, strict=True):
                    whole[start : start + len(block)] = values
            start += len(block)
            yield columns
        self._held = held

    def run(self) -> Summary:
        with np.errstate(all="ignore"):
            return self._summarise()

    def _summarise(self) -> Summary:
        plan, flat = self.plan, len(self.plan.shape) == 1 and not self.plan.columns
        names = plan.columns or [None] * self._width
        tallies, head = self._first_pass(not flat and correlation.suits(plan, self._width))
        self._later_passes(tallies)
        self._held = []
        columns = [] if tallies else [Statistics(name=name) for name in names]
        for tally, name in zip(tallies, names, strict=False):
            columns.append(tally.result(name))
            checkpoint()
        matrix = correlation.rank_correlation(head) if head else None
        return Summary(
            recipe=plan.recipe,
            count=self.request.n,
            exact=plan.exact,
            portable=plan.portable,
            state=plan.state if self.request.return_state else None,
            sensitivity=self._effects.result() if self._effects else None,
            warnings=list(plan.warnings),
            **(dict(columns[0]) if flat else {"columns": columns, "rank_correlation": matrix}),
        )

    def _first_pass(self, ranked: bool) -> tuple[list[Tally], list[Array]]:
        """The tallies, and the first rows of each column if they are to be `ranked`."""
        tallies: list[Tally] = []
        head: list[Array] = []
        wanted = min(self.request.n, correlation.MOST_ROWS, correlation.MOST_VALUES // self._width)
        start = 0
        for columns in self._chunks():
            for index, values in enumerate(columns):
                if start == 0:
                    tallies.append(self._tally(values))
                    head += [np.empty(wanted, values.dtype)] if ranked else []
                    checkpoint()
                tallies[index].feed(values)
                if ranked and start < wanted:
                    head[index][start : start + len(values)] = values[: wanted - start]
            start += len(columns[0]) if columns else 0
            checkpoint()
        return tallies, head

    def _tally(self, first: Array) -> Tally:
        if first.dtype.hasobject:
            return TextTally(self._questions("text"))
        questions = self._questions("integer" if first.dtype.kind == "i" else "real")
        if self._sorted:
            return SortingTally(questions, first.dtype)
        return SievingTally(questions, first, self._room)

    def _later_passes(self, tallies: list[Tally]) -> None:
        busy = dict(enumerate(tallies))
        while True:
            for tally in busy.values():
                tally.end_pass()
                checkpoint()
            busy = {index: tally for index, tally in busy.items() if not tally.done}
            if not busy:
                return
            for columns in self._chunks():
                for index, tally in busy.items() if columns else ():
                    tally.feed(columns[index])
                    checkpoint()
                checkpoint()


def summary(
    distribution: Distribution | dict[str, Any] | str, n: int = 1, **fields: Any
) -> Summary:
    """Figures for the draws that `sample` would give, in memory that does not grow with `n`.

    `fields` are those of a `SummaryRequest`: `quantiles`, `thresholds`, `tail_levels`,
    `sensitivity`, `bins` and `range`, beside `seed` and the rest of a `Request`.
    """
    request = SummaryRequest.parse({"distribution": distribution, "n": n, **fields})
    return Summariser(request).run()

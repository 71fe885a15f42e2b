"""`variate.summary`: draws are made again for each pass over them, so they are never all held."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from variate.analysis.replies import Statistics, Summary
from variate.analysis.requests import SummaryRequest, check_size
from variate.analysis.summary import correlation
from variate.analysis.summary.selection import expected_passes
from variate.analysis.summary.tallies import NumberTally, TextTally
from variate.distributions.base import Distribution
from variate.numerics.arrays import Array
from variate.plan import Plan
from variate.runtime.budget import checkpoint

# The values held for the quantiles, and as many again for rank correlations: 16 MiB each.
ROOM = 2**21
# A chunk of one column stays in the level-2 cache, and one of many is still a short step.
_CHUNK_ROWS, _CHUNK_VALUES, _STEP_NANOSECONDS = 2**16, 2**20, 50e6
# Roughly what a pass spends on a value, alone or to be taken out of a row, and what a reply spends
# on a bin or a quantile.
_VALUE_NANOSECONDS, _CELL_NANOSECONDS, _FIGURE_NANOSECONDS = 10, 30, 20_000


def _columns(block: Array) -> list[Array]:
    """Each column, contiguous, as text, int64 or float64."""
    names = block.dtype.names
    columns = [block[name] for name in names] if names else block.reshape(len(block), -1).T
    widest = {"i": np.int64, "f": np.float64}
    return [np.ascontiguousarray(one, widest.get(one.dtype.kind, object)) for one in columns]


class Summariser:
    """A summary made ready: every check is done, and `work` says how long it will take."""

    def __init__(self, request: SummaryRequest, room: int = ROOM) -> None:
        self.request, self.plan = request, Plan(request)
        self._width = len(self.plan.columns or ()) or math.prod(self.plan.shape[1:])
        figures = request.bin_count + len(request.quantiles)
        check_size(self._width, figures)
        self._room = max(1, room // self._width)
        affordable = int(_STEP_NANOSECONDS * request.n / max(1.0, self.plan.work))
        self._rows = max(1, min(_CHUNK_ROWS, _CHUNK_VALUES // self._width, affordable))
        self._only_chunk: list[Array] | None = None
        passes = expected_passes(request.n, len(request.quantiles), self._room)
        a_row = self._width * _CELL_NANOSECONDS if self._width > 1 else _VALUE_NANOSECONDS
        a_pass = self.plan.work + request.n * a_row
        # Roughly the nanoseconds that it takes.
        self.work = passes * a_pass + self._width * figures * _FIGURE_NANOSECONDS

    def _chunks(self) -> Iterator[list[Array]]:
        """The columns of each chunk. There are none while a generator replays to the offset."""
        if self._only_chunk:
            yield self._only_chunk
            return
        for block in self.plan.chunks(self._rows):
            columns = _columns(block) if len(block) else []
            if len(block) == self.request.n:
                self._only_chunk = columns
            yield columns

    def run(self) -> Summary:
        with np.errstate(all="ignore"):
            return self._summarise()

    def _summarise(self) -> Summary:
        plan, flat = self.plan, len(self.plan.shape) == 1 and not self.plan.columns
        names = plan.columns or [None] * self._width
        tallies, head = self._first_pass(ranked=not flat)
        self._later_passes(tallies)
        columns = [Statistics(name=name) for name in names]
        for index, tally in enumerate(tallies):
            columns[index] = tally.result(names[index])
            checkpoint()
        matrix = correlation.rank_correlation(head) if head else None
        return Summary(
            recipe=plan.recipe,
            count=self.request.n,
            exact=plan.exact,
            portable=plan.portable,
            state=plan.state if self.request.return_state else None,
            **(dict(columns[0]) if flat else {"columns": columns, "rank_correlation": matrix}),
        )

    def _first_pass(self, ranked: bool) -> tuple[list[NumberTally | TextTally], list[Array]]:
        """The tallies, and the first rows of each column if they are to be `ranked`."""
        tallies: list[NumberTally | TextTally] = []
        head: list[Array] = []
        wanted = min(self.request.n, correlation.MOST_ROWS, self._room)
        start = 0
        for columns in self._chunks():
            for index, values in enumerate(columns):
                if start == 0:
                    tallies.append(self._tally(values))
                    head += [np.empty(wanted, values.dtype)] if ranked else []
                tallies[index].feed(values)
                if ranked:
                    place = head[index][start : start + len(values)]
                    place[:] = values[: len(place)]
                checkpoint()
            start += len(columns[0]) if columns else 0
            checkpoint()
        return tallies, head

    def _tally(self, first: Array) -> NumberTally | TextTally:
        if first.dtype.hasobject:
            return TextTally(self.request)
        return NumberTally(self.request, first, self._room)

    def _later_passes(self, tallies: list[NumberTally | TextTally]) -> None:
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


def summary(
    distribution: Distribution | dict[str, Any] | str, n: int = 1, **fields: Any
) -> Summary:
    """Figures for the draws that `sample` would give, in memory that does not grow with `n`.

    `fields` are those of a `SummaryRequest`: `bins`, `range` and `quantiles`, beside `seed` and
    the rest of a `Request`.
    """
    request = SummaryRequest.parse({"distribution": distribution, "n": n, **fields})
    return Summariser(request).run()

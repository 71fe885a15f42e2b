"""How much each input of a model bears on one of its outputs."""

import math
from collections.abc import Iterator

import numpy as np

from variate.analysis.replies import InputEffect, Sensitivity, figure
from variate.analysis.summary.regression import Found, Regression, scale_for
from variate.numerics.arrays import Array, Floats
from variate.plan import Plan
from variate.runtime.budget import checkpoint
from variate.sources.influence import Input

# The elements of a vector are listed, unless it is a long one or all of them are too many.
_LONGEST_VECTOR, _MOST_ELEMENTS = 50, 1000
# Rows are taken in batches of up to 32 MiB. The first chooses the bins, so it cannot be small.
_BATCH_VALUES, _FEWEST_BATCH_ROWS, _MOST_BATCH_ROWS = 2**22, 8000, 2**16
# Drawing inputs again takes as many rows as fit in this time, within these bounds.
_REDRAW_NANOSECONDS, _FEWEST_REDRAWN, _MOST_REDRAWN = 1e9, 2**13, 2**20
# The output's ranks are those among this many of its first values.
_RANK_SAMPLE = 2048
# Roughly what binning takes for a value, ranking for a row, and setting up for an input.
_VALUE_NANOSECONDS, _ROW_NANOSECONDS, _INPUT_NANOSECONDS = 10, 80, 500_000


class _Output:
    """The output in a standard unit, and its ranks, both taken from its first values."""

    def __init__(self, first: Array) -> None:
        ordered = np.sort(first)
        self._pivot = ordered[len(ordered) // 2]
        # Large integers differ by less than their floats do.
        self._exact = first.dtype.kind == "i" and int(ordered[-1]) - int(ordered[0]) < 2**53
        self._scale = 1.0 if self._exact else scale_for(ordered[[0, -1]].astype(np.float64))
        sample = ordered[:: -(-len(ordered) // _RANK_SAMPLE)]
        levels, counts = np.unique(self.standard(sample), return_counts=True)
        # Between two levels a value has the rank of the gap, and on one the mean of its ties.
        self._cuts = np.column_stack([levels, np.nextafter(levels, np.inf)]).ravel()
        ends = counts.cumsum()
        ranks = np.append(0, np.column_stack([ends - counts / 2, ends]).ravel())
        self._ranks = ranks / len(sample) - 0.5
        self._n, self._sums = 0, np.zeros((2, 2))

    def standard(self, values: Array) -> Floats:
        if self._exact and values.dtype.kind == "i":
            rounded = values - float(self._pivot)
            return np.where(np.abs(rounded) < 2**62, values - self._pivot, rounded)
        return np.asarray(values * self._scale - self._pivot * self._scale)

    def feed(self, values: Array) -> tuple[Floats, Floats]:
        y = self.standard(values)
        ranks = self._ranks[self._cuts.searchsorted(y, "right")]
        self._n += len(y)
        self._sums += [[own.sum(), (own * own).sum()] for own in (y, ranks)]
        return y, ranks

    def variance(self) -> np.float64:
        total, squares = self._sums[0]
        return np.float64((squares - total * total / self._n) / np.float64(self._n - 1))

    def effect(self, name: str, found: Found, total: float) -> InputEffect:
        mean, square = self._sums[1] / self._n
        low, high = ((self._pivot * self._scale + y) / self._scale for y in found[2:])
        return InputEffect(
            name=name,
            rank_correlation=_within(found.rank_covariance / np.sqrt(square - mean * mean), -1),
            low=figure(low),
            high=figure(high),
            first_order=_within(1 - found.residual / self.variance(), 0),
            total=_within(total, 0),
        )


def _within(estimate: float, least: float) -> float | None:
    """Noise can take an estimate a little out of its range."""
    return min(max(float(estimate), least), 1.0) if math.isfinite(estimate) else None


class Effects:
    """One pass over the rows gives every figure but `total`, in memory that does not grow."""

    def __init__(self, plan: Plan, output: str) -> None:
        self._name, self._n = output, plan.request.n
        self._influence = influence = plan.influence(output)
        vectors = [one for one in influence.inputs if one.columns != (one.name,)]
        short = [one for one in vectors if len(one.columns) <= _LONGEST_VECTOR]
        listed = short if sum(len(one.columns) for one in short) <= _MOST_ELEMENTS else []
        self._binned = [one for one in influence.inputs if one.columns == (one.name,)] + listed
        self._names = [name for one in self._binned for name in one.columns]
        self._redrawn, cost = 0, influence.redraw_cost
        if cost:
            affordable = max(_FEWEST_REDRAWN, int(_REDRAW_NANOSECONDS / cost))
            self._redrawn = min(self._n, affordable, _MOST_REDRAWN)
        width = len(self._names)
        a_row = influence.row_cost + _ROW_NANOSECONDS + width * _VALUE_NANOSECONDS
        # Roughly the nanoseconds that it takes.
        self.work = self._n * a_row + self._redrawn * cost + width * _INPUT_NANOSECONDS
        self._output: _Output | None = None
        self._regressions: list[Regression] = []
        self._head = np.empty(self._redrawn)
        self.measured = False

    def _batches(self) -> Iterator[list[Array]]:
        """The output, and then the columns of the inputs."""
        rows = _BATCH_VALUES // (len(self._names) + 1)
        rows = min(max(rows, _FEWEST_BATCH_ROWS), _MOST_BATCH_ROWS)
        held: list[list[Array]] = []
        count = 0
        for output, columns in self._influence.blocks(self._binned):
            held.append([output, *columns])
            count += len(output)
            if count % self._n == 0 or 2 * len(output) * len(held) > rows:
                parts = zip(*held, strict=True)
                yield held[0] if len(held) == 1 else [np.concatenate(own) for own in parts]
                held = []
            del output, columns

    def measure(self) -> Iterator[Array]:
        """Makes the pass, and gives the output as it goes."""
        start = 0
        for batch in self._batches():
            values = batch[0]
            self._output = self._output or _Output(values)
            y, ranks = self._output.feed(values)
            self._head[start : start + len(y)] = y[: max(0, self._redrawn - start)]
            for index, x in enumerate(batch[1:]):
                if not start:
                    self._regressions.append(Regression(x, self._n))
                self._regressions[index].feed(x, y, ranks)
                checkpoint()
            start += len(y)
            batch.clear()  # Before the next is drawn.
            yield values
        self.measured = True

    def _totals(self, output: _Output) -> dict[str, float]:
        """Jansen's estimate (1999): half the mean square change when the input is drawn again."""
        sums: dict[str, float] = {}
        for name, rows, values in self._influence.redrawn(self._redrawn):
            change = output.standard(values) - self._head[rows]
            sums[name] = sums.get(name, 0.0) + (change * change).sum()
            checkpoint()
        return {name: own / (2 * self._redrawn * output.variance()) for name, own in sums.items()}

    def result(self) -> Sensitivity:
        for _ in () if self.measured else self.measure():
            pass
        effects = [InputEffect(name=one.name) for one in self._influence.inputs]
        if output := self._output:
            totals, found = self._totals(output), {}
            for name, regression in zip(self._names, self._regressions, strict=True):
                found[name] = regression.result()
                checkpoint()
            effects = [self._effect(one, output, found, totals) for one in self._influence.inputs]
            effects += [output.effect(name, own, math.nan) for name, own in found.items()]
        effects.sort(key=lambda own: (-(own.first_order or 0), -(own.total or 0)))
        return Sensitivity(output=self._name, inputs=effects, redrawn_rows=self._redrawn)

    @staticmethod
    def _effect(
        one: Input, output: _Output, found: dict[str, Found], totals: dict[str, float]
    ) -> InputEffect:
        """It takes what it uses out of `found`, which leaves the elements of vectors."""
        own = found.pop(one.name, Found(math.nan, math.nan, math.nan, math.nan))
        # An input that only adds has no interactions, so its two indices are equal.
        alone = one.independent and one.additive
        total = 1 - own.residual / output.variance() if alone else totals.get(one.name, math.nan)
        return output.effect(one.name, own, total)

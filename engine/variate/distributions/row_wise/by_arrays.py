"""Row-wise parameters through a distribution's own code for lists, a whole block at a time."""

import contextlib
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from variate.distributions.base import PLAIN_SET_UP
from variate.distributions.composed.base import inside
from variate.distributions.parameters import BrokenRule
from variate.distributions.quantiles import ByQuantiles, QuantileCount, Quantiles, read_level
from variate.distributions.row_wise.base import (
    Drawn,
    RowWise,
    Template,
    Varying,
    entries,
    number_rule,
    varies,
)
from variate.distributions.row_wise.one_by_one import OneByOne
from variate.distributions.univariate import Univariate
from variate.generators.source import Source
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.elementary import LARGEST
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.validation.number import INT64_MAX, Number

# Positions in the block, where a slice stands for all of them and spares a copy.
Chosen = Ints | slice
# Called with the chosen rows as one distribution. It is called again if some prove invalid.
Task = Callable[[Univariate, Chosen], None]
Parameters = dict[str, Any]
# A Poisson count whose mean has stopped at the largest int64 lies above this, by 20 sd.
_LARGEST_COUNT = INT64_MAX - 2**36


class _RowQuantiles(Quantiles):
    """Two quantiles whose values are arrays. A value that `solve` cannot use becomes NaN."""

    def inside(self, low: float = -np.inf, high: float = np.inf) -> Floats:
        return np.where((low < self.points) & (self.points < high), self.points, np.nan)


def _read_quantiles(given: Any) -> Parameters:
    """The values by their level, lowest first."""
    if not isinstance(given, Mapping):
        raise Refusal("quantiles must map two probabilities to values")
    # Equal values pass every rule, and leave the levels to be checked.
    levels = QuantileCount(2).read(dict.fromkeys(given, 0))
    values = {repr(read_level(key)): value for key, value in given.items()}
    return {
        level: values[level]
        if isinstance(values[level], Varying)
        else Number().read_one(values[level], f"quantiles[{level}]")
        for level in levels
    }


def _take(parameters: Parameters, chosen: Ints) -> Parameters:
    return {n: x[chosen] if isinstance(x, np.ndarray) else x for n, x in parameters.items()}


class ByArrays(RowWise):
    """For a distribution that states its `row_wise_cost`."""

    @staticmethod
    def serves(template: Template) -> bool:
        kind, fields = template.kind, template.fields
        varying = [name for name, value in fields.items() if varies(value)]
        if any(name != "quantiles" and not isinstance(fields[name], Varying) for name in varying):
            return False
        if issubclass(kind, ByQuantiles) and "quantiles" in fields:
            return bool(kind.row_wise_cost) and kind.solves_arrays(varying)
        return bool(kind.row_wise_cost)

    def __init__(self, template: Template) -> None:
        super().__init__(template)
        kind, cost = template.kind, template.kind.row_wise_cost
        assert cost
        self._given, self._quantiles = dict(template.fields), {}
        if "quantiles" in self._given:
            with inside("quantiles"):
                self._quantiles = _read_quantiles(self._given.pop("quantiles"))
        solving = kind.row_solve_time if issubclass(kind, ByQuantiles) and self._quantiles else 0
        self.cost, self.quantile_cost = cost.draw + solving, (cost.invert or 0) + solving
        self.invertible = cost.invert is not None

    def draw(self, arrays: Sequence[Array], source: Source, rows: Ints, columns: Ints) -> Drawn:
        out = np.zeros(len(rows), self.dtype)

        def task(distribution: Univariate, chosen: Chosen) -> None:
            out[chosen] = distribution.each(source, rows[chosen], columns[chosen])

        return self._without_overflow(arrays, out, self.run(arrays, len(rows), task))

    def quantile(self, arrays: Sequence[Array], u: Floats) -> Drawn:
        out = np.zeros(len(u), self.dtype)

        def task(distribution: Univariate, chosen: Chosen) -> None:
            out[chosen] = distribution.quantile_each(u[chosen])

        try:
            return self._without_overflow(arrays, out, self.run(arrays, len(u), task))
        except Refusal:
            # Some row is too wide for the search that lists use. Only that row may take a table.
            if len(u) == 1:
                return OneByOne(self.template).quantile(arrays, u)
        checkpoint(work=PLAIN_SET_UP, slow=True)
        halves = np.array_split(np.arange(len(u)), 2)
        values, invalid = zip(
            *(self.quantile(entries(arrays, h), u[h]) for h in halves), strict=True
        )
        return np.concatenate(values), np.concatenate(invalid)

    def support(self, arrays: Sequence[Array], size: int) -> tuple[Floats, Floats]:
        """The ends of each row's support, which are NaN if the row is invalid."""
        low, high = np.full((2, size), np.nan)

        def task(distribution: Univariate, chosen: Chosen) -> None:
            low[chosen], high[chosen] = distribution.support()

        self.run(arrays, size, task)
        return low, high

    def run(self, arrays: Sequence[Array], size: int, task: Task) -> Flags:
        """Do `task` for the rows whose parameters are valid, and return which are not."""
        given = {
            name: arrays[value.index] if isinstance(value, Varying) else value
            for name, value in self._given.items()
        }
        invalid = np.ones(size, np.bool_)
        with np.errstate(all="ignore"):
            parameters, valid = self._read(given, np.ones(size, np.bool_))
            groups = self._solve(arrays, parameters, valid) if self._quantiles else None
            for group, rows in groups or [(parameters, valid)]:
                invalid[self._run_valid(group, rows, task)] = False
        return invalid

    def _read(self, given: Parameters, valid: Flags) -> tuple[Parameters, Flags]:
        """Arrays in their fields' types, and the rows in which each is within its range."""
        parameters = dict(given)
        for name, value in given.items():
            if isinstance(value, np.ndarray) and (rule := number_rule(self.template.kind, name)):
                parameters[name], within = rule.read_array(value)
                valid = valid & within
        return parameters, valid

    def _solve(
        self, arrays: Sequence[Array], parameters: Parameters, valid: Flags
    ) -> list[tuple[Parameters, Flags]]:
        """The parameters that the quantiles give, and those of a constant where they are equal."""
        size = len(valid)
        values: Parameters = {
            level: (arrays[x.index] if isinstance(x, Varying) else x) + np.zeros(size)
            for level, x in self._quantiles.items()
        }
        quantiles = _RowQuantiles(values)
        unsolved = self.template.kind.of_arrays(parameters, size)
        assert isinstance(unsolved, ByQuantiles)
        low, high = quantiles.points
        groups = [self._read(parameters | unsolved.solve(quantiles), valid & (low < high))]
        if (constant := valid & (low == high)).any():
            unsolved.settle(quantiles=Quantiles())
            with contextlib.suppress(Refusal):
                groups.append(self._read(parameters | unsolved.at_point(low), constant))
        return groups

    def _run_valid(self, parameters: Parameters, valid: Flags, task: Task) -> Chosen:
        """Drops the rows that break one of the distribution's rules, a rule at a time."""
        chosen: Chosen = slice(None)
        while valid.any():
            size = len(valid)
            if not valid.all():
                kept = np.flatnonzero(valid)
                chosen = kept if isinstance(chosen, slice) else chosen[kept]
                parameters, size = _take(parameters, kept), len(kept)
            distribution = self.template.kind.of_arrays(parameters, size)
            try:
                distribution.check()
            except BrokenRule as broken:
                valid = np.broadcast_to(broken.holds, size)
            else:
                task(distribution, chosen)
                return chosen
        return slice(0)

    def _without_overflow(self, arrays: Sequence[Array], out: Array, invalid: Flags) -> Drawn:
        """Kernels stop an overflow at the largest number, which a bounded support may also hold."""
        stopped = out > _LARGEST_COUNT if self.discrete else ~(np.abs(out) < LARGEST)
        if stopped.any():
            rows = np.flatnonzero(stopped)
            low, high = self.support(entries(arrays, rows), len(rows))
            invalid[rows] |= ~np.isfinite(out[rows]) | np.isinf(np.where(out[rows] > 0, high, low))
            out[invalid] = 0
        return out, invalid

"""Truncation whose bounds, or whose distribution's parameters, differ by row.

The normal and the lognormal are inverted. Any other is drawn until a value lies in the window, and
a row that keeps missing gets an exact inversion of its own. Each of these gives the truncated
distribution, so their mixture does too.
"""

import math
from collections.abc import Sequence
from typing import Any, Protocol, runtime_checkable

import numpy as np

from variate.distributions.composed.base import inside, require_one_number
from variate.distributions.composed.truncated import Truncated
from variate.distributions.preparation import prepare
from variate.distributions.registry import parse_distribution
from variate.distributions.row_wise.base import Drawn, RowWise, Template, Varying, entries, varies
from variate.distributions.row_wise.by_arrays import ByArrays, Chosen
from variate.distributions.row_wise.one_by_one import OneByOne
from variate.distributions.univariate import Univariate
from variate.generators.source import Source
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.elementary import LARGEST
from variate.runtime.budget import checkpoint

# The attempts of each round after the first. All of them take about as long as an inversion.
_ROUNDS = (2, 6, 24, 96, 384, 1536, 6144, 24576)
# The attempts that are drawn at once, over all rows.
_BATCH = 2**15
# A window is not known in advance, so its cost is that of one with a third of the mass.
_TYPICAL_ATTEMPTS = 5
# Nanoseconds, besides those of a draw: to invert a window, and to address and check an attempt.
_INVERSION_TIME, _ATTEMPT_TIME = 60.0, 60.0


@runtime_checkable
class _InvertsWindows(Protocol):
    def quantile_between(self, u: Floats, low: Floats, high: Floats) -> Floats: ...


class _Fixed:
    """A distribution with constant parameters, behind the interface of `ByArrays`."""

    def __init__(self, given: Any) -> None:
        with inside("of"):
            self._distribution = parse_distribution(given)
            self._sampler = prepare(self._distribution).sampler
        require_one_number(self._distribution, "of")
        self.cost = self._sampler.cost

    def draw(self, arrays: Sequence[Array], source: Source, rows: Ints, columns: Ints) -> Drawn:
        return self._sampler.at(source, rows, columns), np.zeros(len(rows), np.bool_)

    def support(self, arrays: Sequence[Array], size: int) -> tuple[Floats, Floats]:
        with np.errstate(all="ignore"):
            low, high = self._distribution.support()
        return np.full(size, float(low)), np.full(size, float(high))


def _part(given: Any) -> "ByArrays | _Fixed":
    if varies(given):
        with inside("of"):
            return ByArrays(Template.read(given))
    with inside("of"):
        constant = parse_distribution(given)
    if isinstance(constant, Univariate) and isinstance(constant, _InvertsWindows):
        require_one_number(constant, "of")
        fields = {name: getattr(constant, name) for name in constant.listable()}
        solved = {name: value for name, value in fields.items() if value is not None}
        return ByArrays(Template(type(constant), solved))
    return _Fixed(constant)


class TruncatedByRow(RowWise):
    @staticmethod
    def serves(template: Template) -> bool:
        with inside("of"):
            of = template.fields["of"]
            return not varies(of) or ByArrays.serves(Template.read(of))

    def __init__(self, template: Template) -> None:
        super().__init__(template)
        self._of = of = _part(template.fields["of"])
        self._bounds = [self._read_bound("min", -math.inf), self._read_bound("max", math.inf)]
        self.invertible = isinstance(of, ByArrays) and issubclass(of.template.kind, _InvertsWindows)
        self.quantile_cost = of.cost + _INVERSION_TIME
        self.irregular, self._attempt_cost = not self.invertible, of.cost + _ATTEMPT_TIME
        self.cost = _TYPICAL_ATTEMPTS * self._attempt_cost if self.irregular else self.quantile_cost

    def _read_bound(self, name: str, default: float) -> Varying | float:
        if isinstance(bound := self.template.fields.get(name), Varying):
            return bound
        bound = getattr(Truncated.parse({"of": "normal", name: bound}), name)
        return default if bound is None else bound

    def _windows(self, arrays: Sequence[Array], size: int) -> tuple[Array, Array, Flags, Flags]:
        """Each row's bounds within its support, whether they hold one value, and whether more."""
        low, high = (
            arrays[bound.index] if isinstance(bound, Varying) else np.full(size, bound)
            for bound in self._bounds
        )
        least, most = self._of.support(arrays, size)
        first, last = np.maximum(low, least), np.minimum(high, most)
        if self.discrete:
            # Floats cannot tell large integers apart, so those keep the bounds as they were given.
            first, last = np.ceil(first), np.floor(last)
            single = (first == last) & (np.abs(first) < 2.0**53)
            return low, high, single, (first <= last) & ~single & (low <= high)
        single = (first == last) & ((low == high) | (least == most)) & np.isfinite(first)
        return first, last, single, first < last

    def _constants(self, arrays: Sequence[Array], low: Array, single: Flags) -> Array:
        out = np.zeros(len(low), self.dtype)
        if (rows := np.flatnonzero(single)).size:
            first = np.maximum(low[rows], self._of.support(entries(arrays, rows), len(rows))[0])
            out[rows] = np.ceil(first) if self.discrete else first
        return out

    def quantile(self, arrays: Sequence[Array], u: Floats) -> Drawn:
        low, high, single, wide = self._windows(arrays, len(u))
        values = np.zeros(len(u))

        def task(distribution: Univariate, chosen: Chosen) -> None:
            assert isinstance(distribution, _InvertsWindows)
            values[chosen] = distribution.quantile_between(u[chosen], low[chosen], high[chosen])

        assert isinstance(self._of, ByArrays)
        self._of.run(arrays, len(u), task)
        values = np.clip(values, low, high)
        wide &= np.abs(values) < LARGEST
        return np.where(wide, values, self._constants(arrays, low, single)), ~(wide | single)

    def draw(self, arrays: Sequence[Array], source: Source, rows: Ints, columns: Ints) -> Drawn:
        if self.invertible:
            return self.quantile(arrays, source.uniforms(rows, columns)[0])
        low, high, single, wide = self._windows(arrays, len(rows))
        # A value that overflows may lie in a window that is open, and then makes its row invalid.
        is_open = np.isinf(high) | (np.isinf(low) & (not self.discrete))

        def attempt(source: Source, owners: Ints, rows: Ints, columns: Ints) -> tuple[Array, ...]:
            values, failed = self._of.draw(entries(arrays, owners), source, rows, columns)
            within = (low[owners] <= values) & (values <= high[owners])
            return values, failed, np.where(failed, is_open[owners], within)

        out, invalid = self._constants(arrays, low, single), ~(wide | single)
        waiting = np.flatnonzero(wide)
        out[waiting], invalid[waiting], hit = attempt(
            source, waiting, rows[waiting], columns[waiting]
        )
        waiting = waiting[~hit]
        # A column may already number a term of a sum. So each draw retries in a random row of its
        # own, where the columns are free to number the attempts.
        own_rows = np.zeros(len(rows), np.int64)
        own_rows[waiting] = source.child("row").uniforms(rows[waiting], columns[waiting])[0] * 2**52
        for number, attempts in enumerate(_ROUNDS):
            retry, step = source.child(f"round {number}"), max(1, _BATCH // attempts)
            hit = np.empty(len(waiting), np.bool_)
            for start in range(0, len(waiting), step):
                some = waiting[start : start + step]
                checkpoint(work=len(some) * attempts * self._attempt_cost)
                owners, tries = some.repeat(attempts), np.tile(np.arange(attempts), len(some))
                drawn = attempt(retry, owners, own_rows[owners], tries)
                first = np.arange(len(some)) * attempts + drawn[2].reshape(-1, attempts).argmax(1)
                out[some], invalid[some], hit[start : start + step] = (x[first] for x in drawn)
            waiting = waiting[~hit]
        if waiting.size:
            out[waiting], invalid[waiting] = OneByOne(self.template).draw(
                entries(arrays, waiting), source.child("inversion"), rows[waiting], columns[waiting]
            )
        return out, invalid

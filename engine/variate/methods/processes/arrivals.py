"""Arrival times of a Poisson process: those of rate 1, through the inverse of the mean count."""

from typing import NamedTuple

import numpy as np

from variate.methods.cdf.base import Cdf, End, Tails
from variate.methods.processes.paths import Steps
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats, Pointer
from variate.numerics.elementary import LARGEST, exponential_quantile
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import floats_at, floor, fma, start_of, vector_loop


class Schedule(NamedTuple):
    """The intervals of one period that have any arrivals."""

    starts: Floats
    ends: Floats
    rates: Floats
    # The mean count up to each start, and then in the whole period.
    counts: Floats
    period: float

    @classmethod
    def of(cls, rates: Floats, edges: Floats) -> "Schedule":
        means = rates * np.diff(edges)
        busy = means > 0
        counts = np.append(0.0, np.cumsum(means[busy]))
        return cls(edges[:-1][busy], edges[1:][busy], rates[busy], counts, edges[-1] - edges[0])

    def times(self, counts: Floats) -> Floats:
        """When the mean count reaches each of these."""
        out = np.array(counts, np.float64).reshape(-1, 1)
        _to_times(self, 0, 1, out)
        return out.ravel()

    def counts_and_rates(self, times: Floats) -> tuple[Floats, Floats]:
        """The mean count up to each finite time from the first start on, and the rate there."""
        periods, within = np.divmod(times - self.starts[0], self.period)
        within += self.starts[0]
        k = np.searchsorted(self.starts, within, "right") - 1
        part = self.rates[k] * (np.minimum(within, self.ends[k]) - self.starts[k])
        rates = np.where(within < self.ends[k], self.rates[k], 0.0)
        return periods * self.counts[-1] + (self.counts[k] + part), rates


class ArrivalCdf(Cdf):
    """The time at which a schedule's mean count reaches a variate whose `Cdf` is `count`."""

    def __init__(self, count: Cdf, schedule: Schedule, low: End, high: End) -> None:
        self._count, self._schedule, self.low, self.high = count, schedule, low, high

    def _at(self, x: Array) -> tuple[Floats, Floats]:
        counts, rates = self._schedule.counts_and_rates(np.maximum(x, self._schedule.starts[0]))
        return np.fmin(counts, np.inf), rates

    @property
    def log_total(self) -> float:
        return self._count.log_total

    def tails(self, x: Array) -> Tails:
        return self._count.tails(self._at(x)[0])

    def log_pdf(self, x: Floats) -> Floats:
        counts, rates = self._at(x)
        logs = self._count.log_pdf(counts) + portable.log(rates)
        return np.where((x >= self.low) & (x <= self.high), logs, -np.inf)

    def breaks(self) -> Array:
        return np.array([self.low])

    def cut(self, low: End, high: End) -> Cdf | None:
        count = self._count.within(*self._at(np.array([low, high]))[0])
        return count and ArrivalCdf(count, self._schedule, low, high)


@inline
def _to_gap(i: int, values: Pointer) -> None:
    values[i] = exponential_quantile(values[i])


@kernel
def _add_gaps(uniforms: Floats, first: int, rate: float, state: Floats, out: Floats) -> None:
    vector_loop(_to_gap, uniforms.size, (floats_at(start_of(uniforms)),))
    for i in range(len(uniforms)):
        total = state[i, 0]
        for j in range(uniforms.shape[1]):
            total += uniforms[i, j]
            out[i, np.uint64(first + j)] = min(total / rate, LARGEST)
        state[i, 0] = total


@inline
def _interval(counts: Floats, rest: float) -> int:
    low, high = 0, counts.size - 1
    while high - low > 1:
        middle = (low + high) >> 1
        low, high = (middle, high) if counts[middle] <= rest else (low, middle)
    return low


@kernel
def _to_times(schedule: Schedule, first: int, count: int, out: Floats) -> None:
    """From mean counts to times, in place."""
    starts, ends, rates, counts, period = schedule
    whole, k = counts[-1], 0
    for i in range(len(out)):
        latest = out[i, first - 1] if first else starts[0]
        for j in range(first, first + count):
            periods = floor(out[i, j] / whole)
            rest = max(fma(-periods, whole, out[i, j]), 0.0)
            if not counts[k] <= rest < counts[k + 1]:
                k = _interval(counts, rest)
            within = min(starts[k] + (rest - counts[k]) / rates[k], ends[k])
            # Rounding at the turn of a period must not put two arrivals out of order.
            out[i, j] = latest = max(min(fma(periods, period, within), LARGEST), latest)


class Arrivals(Steps):
    """At a constant rate, or on a schedule."""

    def __init__(self, events: int, rate: float | Schedule) -> None:
        self._rate, self.length, self.inputs = rate, events, events
        self.cost = 4.0
        if isinstance(rate, Schedule):
            self.cost += 4.0 + 2.0 * len(rate.rates).bit_length()
            self.nbytes = 4 * rate.counts.nbytes

    def advance(self, inputs: Floats, first: int, state: Floats, out: Array) -> None:
        if isinstance(self._rate, Schedule):
            _add_gaps(inputs, first, 1.0, state, out)
            _to_times(self._rate, first, inputs.shape[1], out)
        else:
            _add_gaps(inputs, first, self._rate, state, out)

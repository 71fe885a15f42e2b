"""The Poisson process, at a constant rate or on a schedule."""

import math
from collections.abc import Iterator

import numpy as np

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.continuous.gamma import Gamma
from variate.distributions.parameters import Parameterization, Positive, parameter, require
from variate.distributions.processes.arrival import Arrival
from variate.distributions.processes.base import Length, Process
from variate.distributions.tables.table import announce_table, require_sorted
from variate.distributions.textbook import Textbook
from variate.distributions.weights import RealList, Weights, require_length
from variate.methods.processes.arrivals import Arrivals, Schedule
from variate.refusal import Refusal, show
from variate.runtime.lazy import lazy


class PoissonProcess(Process):
    """The times of the first arrivals, where they come independently at a known rate.

    Use it for calls, patients or failures. With `rates` between `edges`, time starts at the first
    edge and the schedule repeats after the last. To count the arrivals before time 8, ask for more
    `events` than could come by then, and write `sum(poisson_process(...) < 8)` as a formula.
    """

    name = "poisson_process"
    other_names = ("arrivals",)
    remedy = "use fewer events or larger units of time"
    parameterizations = (Parameterization("rate"), Parameterization("rates", "edges"))
    example = {"events": 12, "rate": 4}
    textbook = Textbook(
        density="The mean count up to arrival `k` is gamma, of shape `k` and scale 1.",
        mean="`k / rate` for arrival `k`, at a constant rate.",
        variance="`k / rate^2`, which is also the covariance with any later arrival.",
        scipy=None,
        r="replicate(n, cumsum(rexp(events, rate)))",
    )

    events: Length = parameter("The number of arrivals.")
    rate: Positive = parameter("The mean number of arrivals in a unit of time.", None)
    rates: Weights | None = parameter("The rate between each edge and the next.", None)
    edges: RealList | None = parameter("The times at which the rate changes, in order.", None)

    def check(self) -> None:
        if self.rates is None or self.edges is None:
            return
        require_length("edges", self.edges, len(self.rates) + 1, "one more entry than rates")
        require_sorted("edges", self.edges)
        span = self.edges[-1] - self.edges[0]
        require(span < math.inf, "edges", span, "span less than 1.8e308")
        assert self._schedule
        # Below this the number of periods up to an arrival could overflow.
        if not 1e-290 < (count := self._schedule.counts[-1]) < math.inf:
            rule = "must give a positive and finite mean count from the first edge to the last"
            raise Refusal(f"rates {rule}, got a count of {show(count)}", "rates")

    @lazy
    def _schedule(self) -> Schedule | None:
        if self.rates is None or self.edges is None:
            return None
        announce_table(len(self.rates))
        return Schedule.of(self.rates.array, self.edges.array)

    @property
    def length(self) -> int:
        return self.events

    def support(self) -> Interval:
        return Interval(self._schedule.starts[0] if self._schedule else 0.0, math.inf)

    def effective_support(self) -> Interval:
        # Chernoff's bound on the last arrival's gamma variate, at a chance below 1e-9.
        count = self.events + 6.5 * math.sqrt(self.events) + 21
        last = self._schedule.times(np.array([count]))[0] if self._schedule else count / self.rate
        return Interval(self.support().low, last)

    def moments(self) -> Moments:
        if self._schedule:
            return Moments(*(np.broadcast_to(math.nan, self.events),) * 2)
        ranks = np.arange(1.0, self.events + 1)
        return Moments(ranks / self.rate, np.sqrt(ranks) / self.rate)

    def marginals(self) -> Iterator[Distribution]:
        for rank in range(1, self.events + 1):
            yield (
                Arrival.of(rank, self._schedule)
                if self._schedule
                else Gamma(shape=rank, rate=self.rate)
            )

    def stepping(self) -> Arrivals:
        return Arrivals(self.events, self._schedule or self.rate)

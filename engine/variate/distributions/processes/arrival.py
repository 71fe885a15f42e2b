"""The time of one arrival on a schedule, which is a marginal of `poisson_process`."""

import math
from typing import Any, Self

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.continuous.gamma import Gamma
from variate.distributions.method_spec import AUTO
from variate.distributions.tables.table import weighted_moments
from variate.distributions.univariate import Univariate
from variate.methods.cdf.base import Cdf, End
from variate.methods.cdf.integral import NODES, WEIGHTS
from variate.methods.core.mapped import Mapped
from variate.methods.processes.arrivals import ArrivalCdf, Schedule
from variate.numerics.arrays import Array, Floats

# Across more changes of rate than this, they are far smaller than the spread of the arrival.
_MOST_CHANGES = 10_000


class Arrival(Univariate):
    """The time at which the mean count reaches a gamma variate. It has no name on the wire."""

    kind = "continuous"

    @classmethod
    def of(cls, rank: int, schedule: Schedule) -> Self:
        made = cls.model_construct(method=AUTO)
        made.settle(name="arrival", count=Gamma(shape=rank), schedule=schedule)
        return made

    @property
    def _parts(self) -> tuple[Gamma, Schedule]:
        return self.__dict__["count"], self.__dict__["schedule"]

    def support(self) -> Interval:
        return Interval(self._parts[1].starts[0], math.inf)

    def moments(self) -> Moments:
        count, schedule = self._parts
        low, high = count.quantile([1e-16, 1 - 1e-16])
        edges, per_period = np.linspace(low, high, 100), schedule.counts[-1]
        if ((high - low) / per_period + 2) * len(schedule.rates) <= _MOST_CHANGES:
            periods = low // per_period + np.arange((high - low) // per_period + 2)
            changes = np.add.outer(periods * per_period, schedule.counts[:-1])
            edges = np.union1d(edges, np.clip(changes, low, high))
        counts = edges[:-1] + NODES[:, None] * np.diff(edges)
        weights = WEIGHTS[:, None] * np.diff(edges) * count.pdf(counts)
        times = schedule.times(counts.ravel())
        return weighted_moments(times[0], times - times[0], weights.ravel())

    def cdf_between(self, low: End, high: End) -> Cdf:
        return ArrivalCdf(self._parts[0].kept_cdf, self._parts[1], low, high)

    def dump(self) -> dict[str, Any]:
        """Only the cache reads this, to tell two arrivals apart."""
        count, schedule = self._parts
        return {"rank": count.shape, "schedule": np.hstack(schedule).tolist(), "method": "auto"}

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        counts, _ = self._parts[1].counts_and_rates(x)
        return self._parts[0].cdf(counts), self._parts[0].sf(counts)

    def quantile_at(self, p: Floats) -> Array:
        return self._parts[1].times(self._parts[0].quantile(p))

    def inversion(self) -> Mapped:
        return Mapped(self._parts[0].inversion(), self._parts[1].times, 20.0)

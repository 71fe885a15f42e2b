"""What the negative binomial and Pascal distributions share."""

import math
from abc import abstractmethod
from typing import NamedTuple

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.discrete.counting import (
    SEARCH_BY_ROW,
    bernstein_margin,
    require_searchable,
)
from variate.distributions.method_spec import method
from variate.distributions.univariate import Discrete, RowWiseCost
from variate.generators.source import Source
from variate.methods.core.sampler import AttemptSampler
from variate.methods.discrete.chop_down import WIDEST_SD, Recurrence
from variate.methods.discrete.count_search import invert_recurrence
from variate.methods.discrete.gamma_poisson import GammaPoisson
from variate.methods.inversion.from_pmf import (
    QUICK_TABLE,
    WIDEST_INVERSION,
    Mass,
    too_wide_to_invert,
)
from variate.numerics.arrays import Array, Ints, Numbers
from variate.numerics.elementary import LARGEST, log, log1pmx
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.special import log_gamma, log_poisson, log_spread


class Wait(NamedTuple):
    """`first` plus the failures before so many successes. `odds` is (1 - p) / p."""

    successes: Numbers
    odds: Numbers
    first: Numbers


class Waiting(Discrete):
    """A negative binomial distribution, perhaps shifted."""

    # Its search goes on to four times the sd of the other counts.
    row_wise_cost = RowWiseCost(draw=50, invert=4 * SEARCH_BY_ROW)

    @abstractmethod
    def wait(self) -> Wait: ...

    def support(self) -> Interval:
        _, odds, first = self.wait()
        if not self.width:
            return Interval(first, math.inf if odds else first)
        return Interval(first, np.where(odds > 0, math.inf, first))

    def moments(self) -> Moments:
        successes, odds, first = self.wait()
        return Moments(first + successes * odds, np.sqrt(successes * odds) * np.sqrt(1 + odds))

    def effective_support(self) -> Interval:
        # Chernoff's bound on the gamma mean, and Bernstein's on the Poisson count.
        successes, odds, first = self.wait()
        mean = odds * (successes + 6.6 * np.sqrt(successes) + 21.5)
        return Interval(first, first + mean + bernstein_margin(np.sqrt(mean)))

    def mass(self) -> Mass:
        successes, odds, first = self.wait()
        # With fewer successes than this, all but 1e-97 of the mass is at 0.
        successes = max(successes, 1e-100)
        mode = np.floor(max(successes - 1, 0) * odds)
        excess = mode - successes * odds
        width = np.sqrt(mode * (1 + odds)) if successes > 2 else 1.0
        return Mass(
            lambda step: log_waiting_pmf(mode + step, excess + step, successes, odds),
            int(first) + int(mode),
            int(first),
            math.inf,
            float(width),
        )

    def auto(self) -> str:
        narrow = not self.width and 20 * self.moments().sd + 45 * self.wait().odds <= QUICK_TABLE
        return "inversion" if narrow else "characterization"

    def inversion(self) -> AttemptSampler:
        if np.max(np.maximum(self.moments().sd, self.wait().odds)) > WIDEST_INVERSION:
            raise too_wide_to_invert()
        if not self.width:
            return super().inversion()
        # With few successes the tail is long although the sd is small.
        successes, odds, first = self.wait()
        tail = np.where(successes < 1, odds, 0.0)
        rule = f"(1 - p) / p of at most {WIDEST_SD} in lists"
        self.needs("inversion", tail <= WIDEST_SD, rule, tail)
        require_searchable(self, "inversion", np.maximum(self.moments().sd, tail))
        return invert_recurrence(Recurrence.waiting(successes, odds, first))

    @method("characterization")
    def characterization(self) -> GammaPoisson:
        """A Poisson count with a gamma mean, which needs no table."""
        return GammaPoisson(*self.wait())

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        successes, odds, first = self.wait()
        # The odds overflow only where the successes vanish, and the count is then 0.
        return GammaPoisson(successes, np.minimum(odds, LARGEST), first).each(source, rows, columns)


@elementwise
@inline
def log_waiting_pmf(failures: float, excess: float, successes: float, odds: float) -> float:
    """Up to a constant: the binomial pmf over failures + successes trials, divided by that number.

    `excess` is the failures less their mean.
    """
    trials, p = failures + successes, 1.0 / (1.0 + odds)
    shift = p * excess / successes
    missed = log1pmx(shift) if abs(shift) < 0.29 else log(p * (trials / successes)) - shift
    small = log_gamma(trials + 1.0) - trials * log(trials) + trials
    spread = (log_spread(trials) if trials >= 1.0 else small) - log(trials)
    result = log_poisson(failures, trials * (odds * p), p * excess) + successes * missed + spread
    return result if failures >= 0.0 else -math.inf

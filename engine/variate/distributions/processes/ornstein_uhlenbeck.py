"""The Ornstein-Uhlenbeck process."""

import math

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.parameters import NonNegative, Real, parameter, require
from variate.distributions.processes.diffusion import Diffusion
from variate.distributions.textbook import Textbook
from variate.methods.processes.gauss_markov import Recurrence
from variate.numerics import portable
from variate.numerics.arrays import Floats


class OrnsteinUhlenbeck(Diffusion):
    """A Brownian motion that is pulled back to its mean: Vasicek's interest rate, or a spread.

    It solves `dx = reversion (mean - x) dt + volatility dW` exactly, however long a step is. Half
    of a departure from the mean is gone after a time of `log(2) / reversion`.
    """

    name = "ornstein_uhlenbeck"
    other_names = ("ou", "vasicek")
    aliases = {**Diffusion.aliases, "kappa": "reversion", "speed": "reversion"}
    example = {"steps": 12, "mean": 5, "reversion": 0.3, "volatility": 1, "start": 9}
    textbook = Textbook(
        density="Given a value `y`, the one a time `h` later is normal, with the mean and variance "
        "below for `start = y` and `t = h`.",
        mean="`mean + (start - mean) exp(-reversion t)` at time `t`, or `mean` with no `start`.",
        variance="`volatility^2 (1 - exp(-2 reversion t)) / (2 reversion)`, with `t` infinite if "
        "there is no `start`.",
        scipy=None,
        r=None,
    )

    mean: Real = parameter("The level to which it returns.", 0.0)
    reversion: NonNegative = parameter("The rate at which a departure from the mean decays.")
    volatility: NonNegative = parameter("The sd of a brief change, over the root of its time.")
    start: Real | None = parameter("The value at time 0. Left out, the path is stationary.", None)

    def check(self) -> None:
        super().check()
        rule = "be greater than 0 for a stationary path: give a start"
        require(self.reversion > 0 or self.start is not None, "reversion", self.reversion, rule)

    @property
    def _stationary_sd(self) -> float:
        """At a volatility of 1."""
        return math.sqrt(0.5) / math.sqrt(self.reversion) if self.reversion else math.inf

    def _spread(self, gaps: Floats) -> Floats:
        """The sd that builds up over each gap of time, at a volatility of 1."""
        decay = 2 * (self.reversion * gaps)
        settled = self._stationary_sd * np.sqrt(-portable.expm1(-decay))
        return np.where(decay < 1e-17, np.sqrt(gaps), settled)

    def normal_at(self, times: Floats) -> Moments:
        if self.start is None:
            level = np.ones(len(times))
            return Moments(self.mean * level, self.volatility * self._stationary_sd * level)
        decay = self.reversion * times
        # From the nearer of the two, which keeps its digits. Their difference may overflow.
        half = self.start / 2 - self.mean / 2
        early = self.start + half * (2 * portable.expm1(-decay))
        late = self.mean + half * (2 * portable.exp(-decay))
        return Moments(np.where(decay < 0.69, early, late), self.volatility * self._spread(times))

    def recurrence(self, gaps: Floats) -> Recurrence:
        spreads = self._spread(gaps)
        if self.start is None:
            spreads[0] = self._stationary_sd
        return Recurrence(portable.exp(-self.reversion * gaps), spreads)

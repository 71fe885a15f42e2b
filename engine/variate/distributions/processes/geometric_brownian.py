"""Geometric Brownian motion."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.continuous.lognormal import Lognormal
from variate.distributions.parameters import NonNegative, Positive, Real, parameter, require
from variate.distributions.processes.diffusion import Diffusion
from variate.distributions.textbook import Textbook
from variate.methods.core.density import LogTransform
from variate.methods.processes.gauss_markov import Geometric
from variate.numerics import portable
from variate.numerics.arrays import Broadcast, Floats, Numbers


class GeometricBrownian(Diffusion):
    """A positive quantity whose logarithm is a Brownian motion: the Black-Scholes price of a share.

    The mean grows at the rate `drift`, and the median at `drift - volatility^2 / 2`. To price an
    option, set `drift` to the risk-free rate less the dividend yield.
    """

    name = "geometric_brownian"
    other_names = ("gbm", "geometric_brownian_motion")
    aliases = {**Diffusion.aliases, "mu": "drift", "s0": "start"}
    example = {"steps": 12, "dt": 0.25, "start": 100, "drift": 0.05, "volatility": 0.2}
    textbook = Textbook(
        density="Each step of the logarithm over a time `h` is normal, of mean "
        "`(drift - volatility^2 / 2) h` and variance `volatility^2 h`.",
        mean="`start exp(drift t)` at time `t`.",
        variance="`start^2 exp(2 drift t) (exp(volatility^2 t) - 1)` at time `t`.",
        scipy=None,
        r=None,
    )

    drift: Real = parameter("The continuous rate at which the mean grows.", 0.0)
    volatility: NonNegative = parameter("The sd of the logarithm's change in a unit of time.")
    start: Positive = parameter("The value at time 0.", 1.0)

    def check(self) -> None:
        super().check()
        require(self.volatility < 1e154, "volatility", self.volatility, "be less than 1e154")

    def normal_at(self, times: Floats) -> Moments:
        """Of log(value / start)."""
        growth = self.drift - self.volatility * self.volatility / 2
        return Moments(growth * times, self.volatility * np.sqrt(times))

    def _value(self, log: Broadcast) -> Numbers:
        return LogTransform(self.start).value(log)

    def support(self) -> Interval:
        log_mean, log_sd = self.normal_moments()
        return Interval(0.0, math.inf).or_point(log_sd == 0, self._value(log_mean))

    def effective_support(self) -> Interval:
        return Interval(0.0, self._value(self.normal_range().high))

    def moments(self) -> Moments:
        log_mean, log_sd = self.normal_moments()
        variance = log_sd * log_sd
        spread = np.where(log_sd < 1e-100, log_sd, np.sqrt(-portable.expm1(-variance)))
        log_mean += variance / 2
        return Moments(self._value(log_mean), self._value(log_mean + variance / 2) * spread)

    def marginal(self, mean: float, sd: float) -> Lognormal:
        centre = self._value(mean + sd * sd / 2)
        # These parameters keep the digits of a narrow distribution, but a wide one's overflow.
        if (sd == 0 or 1e-100 < sd < 1) and 1e-200 < centre < 1e300:
            return Lognormal(mean=centre, sd=centre * math.sqrt(portable.expm1(sd * sd)))
        return Lognormal(log_mean=portable.log(self.start) + mean, log_sd=sd)

    def stepping(self) -> Geometric:
        centres, recurrence = self.centres_and_recurrence()
        return Geometric(self.start, centres, self.volatility, recurrence)

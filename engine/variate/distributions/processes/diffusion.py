"""Processes in continuous time that are normal at every time, or whose logarithm is."""

import math
from abc import abstractmethod
from collections.abc import Iterator
from typing import Annotated

import numpy as np

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.continuous.normal import Normal
from variate.distributions.parameters import Parameterization, Positive, parameter, require
from variate.distributions.processes.base import FAR, LONGEST_PATH, FromNormals, Length, Process
from variate.methods.processes.gauss_markov import GaussMarkov, Recurrence
from variate.numerics.arrays import Floats
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.validation.number import Many, Number

# Set-up takes the times in pieces, each of under a millisecond.
_PIECE, _STEP_SET_UP = 2**14, 30.0


class Diffusion(FromNormals, Process):
    """It starts at time 0, and is seen at `times` or after each of some equal steps."""

    aliases = {"sigma": "volatility", "vol": "volatility", "x0": "start", "initial": "start"}
    parameterizations = (Parameterization("steps", dt=1.0), Parameterization("times"))

    steps: Length = parameter("The number of values, at the times dt, 2 dt and so on.", None)
    dt: Positive = parameter("The time between two values.", None)
    times: Annotated[Many, Number(ge=0, lists="only")] | None = parameter(
        "The times of the values, in rising order.", None
    )

    @abstractmethod
    def normal_at(self, times: Floats) -> Moments:
        """The mean and sd of the normal process at these times."""

    def recurrence(self, gaps: Floats) -> Recurrence:
        """How the noise, at a volatility of 1, moves over each gap of time."""
        return Recurrence(np.ones(len(gaps)), np.sqrt(gaps))

    def check(self) -> None:
        if self.times is None:
            require(self.steps * self.dt < math.inf, "dt", self.dt, "keep steps * dt below 1.8e308")
            return
        times = self.times.array
        if len(times) > LONGEST_PATH:
            rule = f"must have at most {LONGEST_PATH} entries"
            raise Refusal(f"times {rule}, got {len(times)}", "times")
        before = np.append(-1.0, times[:-1])
        require(times > before, "times", times, "be later than the time before it ({})", before)

    @property
    def length(self) -> int:
        return len(self.times) if self.times else self.steps

    def _pieces(self) -> Iterator[tuple[slice, Moments]]:
        for first in range(0, self.length, _PIECE):
            checkpoint(slow=self.length > _PIECE)
            piece = slice(first, min(first + _PIECE, self.length))
            times = self.times.array[piece] if self.times else (np.r_[piece] + 1) * self.dt
            yield piece, self.normal_at(times)

    def normal_moments(self) -> Moments:
        """`normal_at` every time of the path."""
        return Moments(*np.concatenate([moments for _, moments in self._pieces()], axis=1))

    def normal_range(self) -> Interval:
        """Holds all but 1e-9 of the normal process, at each time and on each side."""
        ends = [
            (np.min(mean - FAR * sd), np.max(mean + FAR * sd)) for _, (mean, sd) in self._pieces()
        ]
        return Interval(np.min(ends), np.max(ends))

    def centres_and_recurrence(self) -> tuple[Floats, Recurrence]:
        centres = np.empty(self.length)
        for piece, (mean, _) in self._pieces():
            centres[piece] = mean
        # Equal steps need only the first, which may start from a random value, and one more.
        gaps = np.diff(self.times.array, prepend=0.0) if self.times else np.full(2, self.dt)
        return centres, self.recurrence(gaps)

    def estimate(self, rows: int) -> float:
        return self.length * _STEP_SET_UP + rows * self.row_time()

    def support(self) -> Interval:
        mean, sd = self.moments()
        return Interval(-math.inf, math.inf).or_point(sd == 0, mean)

    def effective_support(self) -> Interval:
        return self.normal_range()

    def moments(self) -> Moments:
        return self.normal_moments()

    def marginal(self, mean: float, sd: float) -> Distribution:
        """The value at a time when the normal process has these moments."""
        return Normal(mean=mean, sd=sd)

    def marginals(self) -> Iterator[Distribution | None]:
        for _, moments in self._pieces():
            for mean, sd in zip(*moments, strict=True):
                yield self.marginal(mean, sd) if math.isfinite(mean + sd) else None

    def stepping(self) -> GaussMarkov:
        centres, recurrence = self.centres_and_recurrence()
        return GaussMarkov(centres, self.numbers("volatility")[0], recurrence)

"""Brownian motion."""

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.parameters import NonNegative, Real, parameter
from variate.distributions.processes.diffusion import Diffusion
from variate.distributions.textbook import Textbook
from variate.numerics.arrays import Floats


class Brownian(Diffusion):
    """A random walk in continuous time, whose steps are independent and normal.

    Use it for errors that add up, or for a level that may go below 0. It replaces the `cumsum` of
    an array of normals.
    """

    name = "brownian"
    other_names = ("brownian_motion", "wiener", "wiener_process", "random_walk")
    aliases = {**Diffusion.aliases, "mu": "drift"}
    example = {"steps": 12, "drift": 0.1, "volatility": 2}
    textbook = Textbook(
        density="Each step over a time `h` is normal, of mean `drift h` and variance "
        "`volatility^2 h`.",
        mean="`start + drift t` at time `t`.",
        variance="`volatility^2 t`, which is also the covariance with any later value.",
        scipy=None,
        r=None,
    )

    drift: Real = parameter("The mean change in a unit of time.", 0.0)
    volatility: NonNegative = parameter("The sd of the change in a unit of time.", 1.0)
    start: Real = parameter("The value at time 0.", 0.0)

    def normal_at(self, times: Floats) -> Moments:
        return Moments(self.start + self.drift * times, self.volatility * np.sqrt(times))

"""Von Mises variates with no table, by rejection from a wrapped Cauchy distribution.

Best and Fisher, "Efficient simulation of the von Mises distribution", 1979. It is written here in
the tangent of half the angle, where nothing cancels at any concentration.
"""

import numpy as np

from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Broadcast
from variate.numerics.elementary import cos_pi, exp, sin_pi
from variate.numerics.functions.trigonometric import atan


@lanes
def _attempt(
    u: Uniform, v: Uniform, mean: float, kappa: float, spread: float, offset: float
) -> tuple[float, bool]:
    t = -spread * cos_pi(u) / sin_pi(u)
    # The density over the hat is w exp(1 - w), which is at most 1.
    w = offset + 2.0 * (kappa * t) * (t / (1.0 + t * t))
    return mean + 2.0 * atan(t), v <= w * exp(1.0 - w)


def best_fisher(mean: Broadcast, kappa: Broadcast) -> LaneSampler:
    """At least 65% of attempts are accepted."""
    offset = 0.5 + 0.5 / (np.sqrt(1 + 4 * kappa * kappa) + 2 * kappa)
    spread = np.sqrt(offset / 2) / np.sqrt(offset / 2 + kappa)
    return _attempt.bind(mean, kappa, spread, offset, cost=15)

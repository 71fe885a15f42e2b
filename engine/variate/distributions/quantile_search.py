"""Solves two quantiles for two parameters where no formula does, by a damped Newton's method."""

import math
from collections.abc import Callable

import numpy as np

from variate.distributions.quantiles import ByQuantiles, line
from variate.methods.quadrature import log_mass
from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.numerics.effort import announce_slow_step
from variate.refusal import Refusal

# A search that succeeds takes about 25 trials, of a millisecond or two each.
_MOST_TRIALS = 120
SEARCH_TIME = 40e6
# In the log of a probability: what the search aims for, and what rounding may leave of that.
_AIM, _ENOUGH = 1e-13, 1e-7
# The step of the differences, and the longest move, in units of the law's own spread.
_NUDGE, _STRIDE = 1e-5, 2.0

# The parameters of a law that has roughly this centre and this sd, on a scale of its choice.
Family = Callable[[float, float], dict[str, float]]


def gamma_shape(spread: float) -> float:
    """Roughly the shape of the gamma law whose logarithm has this sd."""
    return (1 + spread) / (spread * spread)


def _balance(below: float, between: float, above: float) -> Floats:
    """Three log-masses as two numbers that follow the centre and the spread, nearly linearly."""
    outside = max(below, above) + portable.log1p(portable.exp(-abs(below - above)))
    odds = np.array([below - above, between - outside])
    # Far out the odds grow as fast as exp(exp(x)), which would stall the search.
    return np.asarray(np.sign(odds) * 4 * portable.log1p(np.abs(odds) / 4))


def search(law: ByQuantiles, places: Floats, family: Family) -> dict[str, float]:
    """The member of `family` with the law's quantiles, which are at `places` on its scale."""
    announce_slow_step()
    levels, points = law.quantiles.levels, law.quantiles.points
    wanted = _balance(*portable.log(np.diff([0.0, *levels, 1.0])))
    trials = 0

    def miss(centre: float, spread: float) -> Floats:
        nonlocal trials
        trials += 1
        try:
            density = law.with_solution(family(centre, spread)).density()
        except Refusal:
            return np.full(2, np.nan)
        cuts = [-math.inf, *density.chart.coordinate(points), math.inf]
        return _balance(*(log_mass(density, *cuts[i : i + 2]) for i in range(3))) - wanted

    def size(error: Floats) -> float:
        return float(np.sqrt(error[0] * error[0] + error[1] * error[1]))

    centre, spread = line(portable.normal_quantile(levels), places)
    error = miss(centre, spread)
    while trials < _MOST_TRIALS and size(error) > _AIM:
        a, c = (miss(centre + _NUDGE * spread, spread) - error) / _NUDGE
        b, d = (miss(centre, spread * (1 + _NUDGE)) - error) / _NUDGE
        move = np.array([b * error[1] - d * error[0], c * error[0] - a * error[1]])
        move /= a * d - b * c
        move *= min(1.0, _STRIDE / np.abs(move).max())
        # Close to the solution a full step that fails has met rounding, and no shorter one helps.
        for _ in range(1 if size(error) < _ENOUGH else 12):
            tried = centre + move[0] * spread, spread * portable.exp(move[1])
            if size(left := miss(*tried)) < size(error):
                (centre, spread), error = tried, left
                break
            move /= 2
        else:
            break
    if not size(error) < _ENOUGH:
        raise law.impossible(": the search found none. A metalog fits most quantiles")
    return family(centre, spread)

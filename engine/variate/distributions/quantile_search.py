"""Solves two quantiles for two parameters where no formula does, by a damped Newton's method."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from variate.distributions.quantiles import ByQuantiles, line
from variate.methods.inversion.quadrature import log_mass
from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint

# Most searches succeed in one descent of about 25 trials, of a millisecond or two each.
_DESCENT_TRIALS, _MOST_TRIALS = 120, 300
# Where the first descent fails, others start at these multiples of its spread and moves from it.
_SCALINGS, _SHIFTS = (0.25, 0.5, 1.0, 2.0, 4.0), (-5.0, -2.0, -1.0, 0.0, 1.0, 2.0, 5.0)
SEARCH_TIME = 40e6
# In the log of a probability: what the search aims for, and what rounding may leave of that.
_AIM, _ENOUGH = 1e-13, 1e-7
# The step of the differences, and the longest move, in units of the distribution's own spread.
_NUDGE, _STRIDE = 1e-5, 2.0

# The parameters of a distribution that has roughly this centre and this sd, on a scale of its
# choice.
Family = Callable[[float, float], dict[str, float]]


def gamma_shape(spread: float) -> float:
    """Roughly the shape of the gamma distribution whose logarithm has this sd."""
    return (1 + spread) / (spread * spread)


def _balance(below: float, between: float, above: float) -> Floats:
    """Three log-masses as two numbers that follow the centre and the spread, nearly linearly."""
    outside = max(below, above) + portable.log1p(portable.exp(-abs(below - above)))
    odds = np.array([below - above, between - outside])
    # Far out the odds grow as fast as exp(exp(x)), which would stall the search.
    return np.asarray(np.sign(odds) * 4 * portable.log1p(np.abs(odds) / 4))


def _size(error: Floats) -> float:
    return float(np.sqrt(error[0] * error[0] + error[1] * error[1]))


class _Search:
    """Tries members of a family against a distribution's quantiles, a bounded number of times in
    all."""

    def __init__(self, distribution: ByQuantiles, family: Family) -> None:
        self._distribution, self._family, self.trials = distribution, family, 0
        self._wanted = _balance(*portable.log(np.diff([0.0, *distribution.quantiles.levels, 1.0])))

    def miss(self, centre: float, spread: float) -> Floats:
        self.trials += 1
        try:
            density = self._distribution.with_solution(self._family(centre, spread)).density()
        except Refusal:
            return np.full(2, np.nan)
        cuts = [
            -math.inf,
            *density.transform.coordinate(self._distribution.quantiles.points),
            math.inf,
        ]
        return _balance(*(log_mass(density, *cuts[i : i + 2]) for i in range(3))) - self._wanted

    def descend(self, centre: float, spread: float) -> dict[str, float] | None:
        """The solution that Newton's method reaches from here, if any."""
        last, error = min(self.trials + _DESCENT_TRIALS, _MOST_TRIALS), self.miss(centre, spread)
        while self.trials < last and _AIM < _size(error) < math.inf:
            a, c = (self.miss(centre + _NUDGE * spread, spread) - error) / _NUDGE
            b, d = (self.miss(centre, spread * (1 + _NUDGE)) - error) / _NUDGE
            move = np.array([b * error[1] - d * error[0], c * error[0] - a * error[1]])
            move /= a * d - b * c
            move *= min(1.0, _STRIDE / np.abs(move).max())
            # Close to the solution a full step that fails has met rounding, and no shorter helps.
            for _ in range(1 if _size(error) < _ENOUGH else 7):
                tried = centre + move[0] * spread, spread * portable.exp(move[1])
                if _size(left := self.miss(*tried)) < _size(error):
                    (centre, spread), error = tried, left
                    break
                move /= 2
            else:
                break
        return self._family(centre, spread) if _size(error) < _ENOUGH else None

    def starts(self, centre: float, spread: float) -> Iterator[tuple[float, float]]:
        """A normal's guess, and then those around it, the nearest to the quantiles first."""
        yield centre, spread
        around = [(centre + i * spread * f, spread * f) for f in _SCALINGS for i in _SHIFTS]
        sizes = np.array([_size(self.miss(*start)) for start in around])
        yield from (around[i] for i in np.argsort(sizes, kind="stable"))


def search(distribution: ByQuantiles, coordinates: Floats, family: Family) -> dict[str, float]:
    """The member of `family` with the distribution's quantiles, which are at `coordinates` on its
    scale."""
    checkpoint(slow=True)
    trying = _Search(distribution, family)
    for start in trying.starts(
        *line(portable.normal_quantile(distribution.quantiles.levels), coordinates)
    ):
        if solution := trying.descend(*start):
            return solution
        if trying.trials >= _MOST_TRIALS:
            break
    raise distribution.impossible(": the search found none. A metalog fits most quantiles")

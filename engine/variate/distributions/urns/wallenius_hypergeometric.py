"""Wallenius' noncentral hypergeometric distribution."""

import math
from typing import Any

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.discrete.counting import bernstein_margin
from variate.distributions.method_spec import method
from variate.distributions.narrowing import within_range
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.distributions.urns.two_colours import BiasedUrn, summed_moments
from variate.generators.source import Source
from variate.methods.inversion.from_pmf import LARGEST_TABLE, Mass
from variate.methods.urns.ball_by_ball import MOST_BALLS, TwoColours
from variate.methods.urns.wallenius import WalleniusByBisection
from variate.methods.urns.wallenius_pmf import wallenius_mass
from variate.numerics.arrays import Array, Floats, Ints

# With more draws than this in the average urn of a list, bisection is the quicker.
_MOST_DRAWS_BY_URN = 200
# The moments of this many urns take about a second.
_MOST_DESCRIBED = 2000
# Nanoseconds for one entry of a table, which has up to ten times the root of the support's width.
_MASS_TIME = 3e3


class WalleniusHypergeometric(BiasedUrn):
    """The successes in a sample drawn one by one, each item in proportion to its weight.

    Use it when items compete for a fixed number of places, as prey do for a predator's appetite or
    long genes for a list of hits. If items are taken independently, use `fisher_hypergeometric`.
    NumPy has no such distribution; it replaces SciPy's `nchypergeom_wallenius`.
    """

    name = "wallenius_hypergeometric"
    other_names = ("wallenius", "wallenius_noncentral_hypergeometric", "nchypergeom_wallenius")
    row_wise_cost = RowWiseCost(draw=2000)
    textbook = Textbook(
        density="It is `choose(successes, x) choose(population - successes, draws - x)` times the "
        "integral of `(1 - t^(odds / d))^x (1 - t^(1 / d))^(draws - x)` over `t` from 0 "
        "to 1, where `d` is the weight left in the urn.",
        mean="It has no closed form, and is summed.",
        variance="It has no closed form, and is summed.",
        scipy="stats.nchypergeom_wallenius(population, successes, draws, odds)",
        r="BiasedUrn::rWNCHypergeo(n, successes, population - successes, draws, odds)",
    )

    def _urns(self) -> tuple[Ints, Floats, Ints]:
        """The counts and rates, with a column for each urn, and the draws."""
        population, successes, draws, odds = map(np.atleast_1d, self.urn())
        root = np.sqrt(odds)
        return np.stack([successes, population - successes]), np.stack([root, 1 / root]), draws

    def moments(self) -> Moments:
        """NaN for a list too long to work through."""
        if (self.width or 1) > _MOST_DESCRIBED:
            return Moments(*np.full((2, *self.layout.shape), math.nan))
        counts, rates, draws = self._urns()
        ends = (np.atleast_1d(end).tolist() for end in self.support())
        each = list(map(_moments, counts.T, rates.T, draws.tolist(), *ends))
        return Moments(*np.array(each).T.reshape(2, *self.layout.shape))

    def surely_fits(self, dtype: np.dtype[Any]) -> bool:
        if (fits := super().surely_fits(dtype)) or not self.width:
            return fits
        # A list has no inversion to settle it, and its moments are too dear to try first.
        mean, sd = self.moments()
        high = np.fmin(self.support().high, mean + 2 * bernstein_margin(sd))
        return bool(within_range(high, dtype, integer=True).all())

    def estimate(self, rows: int) -> float:
        if self.width:
            return 0.0
        low, high = self.support()
        return _MASS_TIME * min(10 * math.sqrt(high - low), LARGEST_TABLE)

    def mass(self) -> Mass:
        counts, rates, draws = self._urns()
        return wallenius_mass(counts[:, 0], rates[:, 0], int(draws[0]), *map(int, self.support()))

    def _balls(self) -> int:
        return sum(self._urns()[2].tolist())

    def auto(self) -> str:
        if not self.width:
            return "inversion"
        few = self._balls() <= min(_MOST_DRAWS_BY_URN * self.width, MOST_BALLS)
        return "urn" if few else "bisection"

    @method("urn")
    def by_urn(self) -> TwoColours:
        """Takes the items one at a time, with one uniform each. For few draws."""
        balls = self._balls()
        self.needs("urn", balls <= MOST_BALLS, f"at most {MOST_BALLS} draws in a row", balls)
        return TwoColours(*self._urns(), self.layout.shape)

    @method("bisection")
    def bisection(self) -> WalleniusByBisection:
        """Bisects on the time of exponential clocks, with binomial splits. It needs no table."""
        counts, rates, draws = self._urns()
        return WalleniusByBisection(counts, rates, draws, self.layout.shape)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        return self.bisection().each(source, rows, columns)


def _moments(counts: Ints, rates: Floats, draws: int, low: int, high: int) -> Moments:
    if low == high:
        return Moments(float(low), 0.0)
    mass = wallenius_mass(counts, rates, draws, low, high)
    return summed_moments(mass.log, mass.centre, mass.scale)

"""Fisher's noncentral hypergeometric distribution."""

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.discrete.counting import Counting
from variate.distributions.textbook import Textbook
from variate.distributions.urns.two_colours import BiasedUrn, summed_moments
from variate.methods.core.cell_heights import DIRECTIONS
from variate.methods.core.cells import Cells
from variate.numerics.arrays import Broadcast, Numbers


class FisherHypergeometric(BiasedUrn, Counting):
    """The successes in a biased sample whose items are taken independently, given its size.

    Use it for a two-by-two table with fixed margins and a known odds ratio, as in the power of
    Fisher's exact test. If items compete, being taken one after another, use
    `wallenius_hypergeometric`. NumPy has no such distribution; it replaces SciPy's
    `nchypergeom_fisher`.
    """

    name = "fisher_hypergeometric"
    other_names = ("fisher_noncentral_hypergeometric", "nchypergeom_fisher")
    textbook = Textbook(
        density="w(x) / sum(w(k) for k in range(draws + 1))",
        mean="It has no closed form, and is summed.",
        variance="It has no closed form, and is summed.",
        where="w = lambda k: choose(successes, k) * choose(population - successes, draws - k) * "
        "odds^k",
        scipy="stats.nchypergeom_fisher(population, successes, draws, odds)",
        r="BiasedUrn::rFNCHypergeo(n, successes, population - successes, draws, odds)",
    )

    def moments(self) -> Moments:
        cells = self.cells()
        return summed_moments(cells.log_pmf, cells.centre, np.sqrt(cells.variance))

    def spread(self) -> Numbers:
        return np.sqrt(self.cells().variance)

    def cells(self) -> Cells:
        """The means are the table that has the urn's margins, and the odds as its cross ratio."""
        (population, successes, draws, odds), (low, high) = self.urn(), self.support()
        failures, width = population - successes, high - low
        up, down = np.minimum(odds, 1.0), np.minimum(1 / odds, 1.0)
        along, across = np.abs(failures - draws), np.abs(successes - draws)
        above = _smallest_cell(width * 1.0, along * 1.0, across * 1.0, up, down)
        below = _smallest_cell(width * 1.0, across * 1.0, along * 1.0, down, up)
        # Measured from the nearer end of the support, where floats are finest.
        least = np.minimum(above, below)
        nearest = np.rint(least).astype(np.int64)
        centre = np.where(above <= below, low + nearest, high - nearest)[()]
        excess = np.where(above <= below, nearest - least, least - nearest)[()]
        counts = centre, successes - centre, draws - centre, failures - (draws - centre)
        means = tuple(count - sign * excess for sign, count in zip(DIRECTIONS, counts, strict=True))
        variance = 1 / sum(1 / np.abs(mean) for mean in means)
        # The table misses the true mean by up to a quarter, so Stadlober's hat would cut into the
        # distribution. It needs at most 0.7 sd more variance in a narrow distribution and 0.13 sd
        # in a wide one.
        variance += np.sqrt(variance) / 2 + 0.25
        return Cells(centre, tuple(count * 1.0 for count in counts), means, excess, variance)


def _smallest_cell(
    width: Broadcast, own: Broadcast, other: Broadcast, up: Broadcast, down: Broadcast
) -> Numbers:
    """The x with down x (own + x) = up (width - x) (width + other - x), with no term cancelling."""
    product, total = width * (width + other), 2 * width + other
    cross = 2 * up * down * (total * own + 2 * product)
    root = np.sqrt(np.square(up * other) + cross + np.square(down * own))
    return np.where(width > 0, 2 * up * product / (up * total + down * own + root), 0.0)

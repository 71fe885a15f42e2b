"""The hypergeometric distribution."""

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.discrete.counting import Counting
from variate.distributions.parameters import Counts, parameter, require
from variate.distributions.textbook import Textbook
from variate.methods.core.cells import Cells
from variate.numerics.arrays import Broadcast, Numbers


class Hypergeometric(Counting):
    """The number of successes in a sample drawn without replacement."""

    name = "hypergeometric"
    other_names = ("hypergeom",)
    aliases = {"population_size": "population", "ngood": "successes", "nsample": "draws"}
    example = {"population": 1200, "successes": 500, "draws": 300}
    textbook = Textbook(
        density="choose(successes, x) * choose(failures, draws - x) / choose(population, draws)",
        mean="draws * p",
        variance="draws * p * (1 - p) * (population - draws) / (population - 1)",
        where="failures = population - successes; p = successes / population",
        scipy="stats.hypergeom(population, successes, draws)",
        r="rhyper(n, successes, failures, draws)",
    )

    population: Counts = parameter("The number of items.")
    successes: Counts = parameter("How many of the items count as a success.")
    draws: Counts = parameter("How many items are drawn.")

    def _urn(self) -> list[Numbers]:
        return self.numbers("population", "successes", "draws")

    def check(self) -> None:
        require_urn(*self._urn())

    def support(self) -> Interval:
        return urn_support(*self._urn())

    def moments(self) -> Moments:
        means, variance = _means_and_variance(*self._urn())
        return Moments(means[0], np.sqrt(variance))

    def cells(self) -> Cells:
        return hypergeometric_cells(*self._urn())


def require_urn(population: Broadcast, successes: Broadcast, draws: Broadcast) -> None:
    for name, count in ("successes", successes), ("draws", draws):
        require(count <= population, name, count, "be at most population ({})", population)


def urn_support(population: Broadcast, successes: Broadcast, draws: Broadcast) -> Interval:
    return Interval(np.maximum(draws - (population - successes), 0), np.minimum(successes, draws))


def _means_and_variance(
    population: Broadcast, successes: Broadcast, draws: Broadcast
) -> tuple[tuple[Numbers, ...], Numbers]:
    drawn, left = (
        draws / np.maximum(population, 1),
        (population - draws) / np.maximum(population, 1),
    )
    failures = population - successes
    means = successes * drawn, successes * left, failures * drawn, failures * left
    return means, means[0] * means[3] / np.maximum(population - 1, 1)


def hypergeometric_cells(population: Broadcast, successes: Broadcast, draws: Broadcast) -> Cells:
    # The mean is needed to a fraction of a count, and its numerator may pass 64 bits.
    exact = np.int64 if np.max(population) < 2**31 else object
    size, good, taken = (
        np.asarray(x).astype(exact) for x in (np.maximum(population, 1), successes, draws)
    )
    nearest = (good * taken + size // 2) // size
    excess = np.asarray((nearest * size - good * taken) / size, np.float64)[()]
    centre = np.asarray(nearest, np.int64)[()]
    counts = centre, successes - centre, draws - centre, (population - successes) - (draws - centre)
    means, variance = _means_and_variance(population, successes, draws)
    return Cells(centre, tuple(count * 1.0 for count in counts), means, excess, variance)

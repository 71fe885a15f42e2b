"""The distribution of a histogram."""

import numpy as np

from variate.distributions.parameters import parameter
from variate.distributions.tables.piecewise import Piecewise
from variate.distributions.tables.table import announce_table, require_sorted
from variate.distributions.textbook import Textbook
from variate.distributions.weights import (
    RealList,
    Weights,
    require_length,
    require_some_weight,
    rescaled,
)
from variate.methods.inversion.cubic_pieces import Pieces


class Histogram(Piecewise):
    """A bin chosen by its weight, and a value uniform within it.

    Use it when data come already binned. A weight is the bin's count or probability, not its
    height, which matters when bins differ in width. It draws from what NumPy's `histogram`
    returns, and replaces SciPy's `rv_histogram`.
    """

    name = "histogram"
    aliases = {"bins": "edges", "bin_edges": "edges", "counts": "weights"}
    example = {"edges": [0, 10, 20, 50], "weights": [5, 3, 2]}
    textbook = Textbook(
        density="In each bin, its share of the weights over its width.",
        mean="The weighted mean of the bins' middles.",
        variance="The weighted variance of the middles, plus the weighted mean of `width^2 / 12`.",
        scipy="stats.rv_histogram((weights, edges), density=False)",
        r="approx(cumsum(c(0, weights)) / sum(weights), edges, runif(n))$y",
    )

    edges: RealList = parameter("The edges of the bins, in rising order.")
    weights: Weights = parameter("The relative chance of each bin: one fewer than the edges.")

    def check(self) -> None:
        require_sorted("edges", self.edges)
        require_length("weights", self.weights, len(self.edges) - 1, "one entry fewer than edges")
        require_some_weight(self.weights)

    def tabulate(self) -> Pieces:
        edges, weights = self.edges.array, rescaled(self.weights.array)
        announce_table(len(weights))
        kept = np.flatnonzero(weights)
        straight = np.ones(len(kept))
        return Pieces(edges[kept], edges[kept + 1], weights[kept], straight, straight)

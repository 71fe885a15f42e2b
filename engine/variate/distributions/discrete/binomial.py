"""The binomial distribution."""

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.discrete.bernoulli import Bernoulli
from variate.distributions.discrete.counting import SEARCH_BY_ROW, Counting
from variate.distributions.method_spec import method
from variate.distributions.parameters import Counts, Probabilities, parameter
from variate.distributions.terms import count_terms
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.generators.source import Source
from variate.methods.core.cells import Cells
from variate.methods.core.convolution import Convolution
from variate.methods.urns import splits
from variate.numerics import portable
from variate.numerics.arrays import Array, Ints, Numbers


class Binomial(Counting):
    """The number of successes in a fixed number of independent trials."""

    name = "binomial"
    other_names = ("binom",)
    aliases = {"n": "trials", "size": "trials"}
    row_wise_cost = RowWiseCost(draw=40, invert=SEARCH_BY_ROW)
    example = {"trials": 20, "p": 0.3}
    textbook = Textbook(
        density="choose(trials, x) * p^x * (1 - p)^(trials - x)",
        mean="trials * p",
        variance="trials * p * (1 - p)",
        scipy="stats.binom(trials, p)",
        r="rbinom(n, trials, p)",
    )

    trials: Counts = parameter("The number of trials.")
    p: Probabilities = parameter("The probability of success in each trial.")

    def support(self) -> Interval:
        trials, p = self.numbers("trials", "p")
        return Interval(trials * (p == 1), trials * (p > 0))

    def moments(self) -> Moments:
        trials, p = self.numbers("trials", "p")
        return Moments(trials * p, np.sqrt(trials * p * (1 - p)))

    def cells(self) -> Cells:
        return binomial_cells(*self.numbers("trials", "p"))

    @method("convolution")
    def convolution(self) -> Convolution:
        """The sum of the trials, each a Bernoulli variate."""
        return Convolution(Bernoulli(p=self.p).inversion(), count_terms(self, "trials"))

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        trials, p = self.numbers("trials", "p")
        return splits.binomial.bind(trials, p, 1 - p).each(source, rows, columns)


def binomial_cells(trials: Numbers, p: Numbers) -> Cells:
    # The mean is needed to a fraction of a count, past the 53 bits of a float.
    low_bits = np.where(trials < 2**53, 0, trials & 0x7FF)
    top = (trials - low_bits) * 1.0
    integer_part = np.floor(top * p)
    rest = (top * p - integer_part) + (portable.product_error(top, p) + low_bits * p)
    carry = np.rint(rest)
    centre = integer_part.astype(np.int64) + carry.astype(np.int64)
    means = trials * p, trials * (1 - p)
    counts = centre * 1.0, (trials - centre) * 1.0
    return Cells(centre, counts, means, carry - rest, means[0] * (1 - p))

"""The multinomial distribution."""

from collections.abc import Iterator

import numpy as np

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.discrete.binomial import Binomial
from variate.distributions.method_spec import method
from variate.distributions.parameters import Count, parameter
from variate.distributions.textbook import Textbook
from variate.distributions.urns.colours import Urn
from variate.distributions.weights import Weights, require_some_weight, rescaled, shares
from variate.methods.core.sampler import Sampler
from variate.methods.urns.ball_by_ball import MOST_BALLS, Replacing
from variate.methods.urns.conditional import by_halves, one_by_one, with_replacement
from variate.methods.urns.conditional_tables import Colours, ConditionalTables, Windows
from variate.runtime.lazy import lazy

# A trial costs about as much as a look-up in a table, and a tenth as much as a binomial split.
_TRIALS_A_SPLIT = 10


class Multinomial(Urn):
    """How many of a fixed number of independent trials end in each outcome.

    Use it for the faces of a die thrown many times, or the answers to a poll. Each row adds up to
    `trials`. It replaces NumPy's `multinomial`, and unlike that takes weights with any sum.
    """

    name = "multinomial"
    aliases = {"n": "trials", "p": "weights", "pvals": "weights"}
    example = {"trials": 20, "weights": [0.5, 0.3, 0.2]}
    textbook = Textbook(
        density="It is `trials! prod(p[i]^x[i] / x[i]!)`, with `p` the shares of the weights.",
        mean="`trials p[i]` in column `i`.",
        variance="`trials p[i] (1 - p[i])`.",
        scipy="stats.multinomial(trials, np.divide(weights, sum(weights)))",
        r="t(rmultinom(n, trials, weights))",
    )

    trials: Count = parameter("The number of trials.")
    weights: Weights = parameter("The relative chance of each outcome.")

    def colours(self) -> int:
        return len(self.weights)

    def check(self) -> None:
        require_some_weight(self.weights)

    def support(self) -> Interval:
        possible = self.weights.array > 0
        return Interval(self.trials * (possible & (possible.sum() == 1)), self.trials * possible)

    def moments(self) -> Moments:
        p, q = shares(self.weights.array)
        return Moments(self.trials * p, np.sqrt(self.trials * p * q))

    def marginals(self) -> Iterator[Distribution]:
        return (Binomial(trials=self.trials, p=p) for p in shares(self.weights.array)[0])

    @lazy
    def _windows(self) -> Windows | None:
        self.announce()
        return Windows.of(Colours.poisson(self.trials, shares(self.weights.array)[0]))

    def auto(self) -> str:
        if self.trials > self.colours() and self._windows:
            return "conditional"
        few = self.trials <= min(_TRIALS_A_SPLIT * self.colours(), MOST_BALLS)
        return "urn" if few else "bisection"

    @method("conditional")
    def conditional(self) -> Sampler:
        """Each count is binomial, given the earlier ones: by table where that is small."""
        if self._windows:
            return ConditionalTables(self._windows)
        self.limit_conditional()
        return with_replacement(self.trials, rescaled(self.weights.array), one_by_one)

    @method("bisection")
    def bisection(self) -> Sampler:
        """Splits the trials between two halves of the outcomes, and so on down. For any size."""
        self.announce()
        return with_replacement(self.trials, rescaled(self.weights.array), by_halves)

    @method("urn")
    def urn(self) -> Sampler:
        """Draws the trials one at a time, with one uniform each. For few trials."""
        self.limit_urn(self.trials, "trials")
        self.announce()
        return Replacing(rescaled(self.weights.array), self.trials)

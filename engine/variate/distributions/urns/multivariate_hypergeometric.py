"""The multivariate hypergeometric distribution."""

from collections.abc import Iterator

import numpy as np

from variate.distributions.base import Distribution, Moments
from variate.distributions.discrete.hypergeometric import Hypergeometric
from variate.distributions.method_spec import method
from variate.distributions.textbook import Textbook
from variate.distributions.urns.colours import FiniteUrn
from variate.methods.core.sampler import Sampler
from variate.methods.urns.ball_by_ball import MOST_BALLS, Removing, ball_cost
from variate.methods.urns.conditional import by_halves, one_by_one, without_replacement
from variate.methods.urns.conditional_tables import Colours, ConditionalTables, Windows
from variate.methods.urns.splits import HYPERGEOMETRIC_COST
from variate.methods.urns.tilting import Tilt
from variate.runtime.lazy import lazy


class MultivariateHypergeometric(FiniteUrn):
    """How many balls of each colour are in a sample drawn without replacement.

    Use it for a hand of cards by suit, or to thin a table of counts to a fixed total. Each row adds
    up to `draws`. It replaces NumPy's `multivariate_hypergeometric`, which stops at 1e9 balls.
    """

    name = "multivariate_hypergeometric"
    other_names = ("multivariate_hypergeom",)
    example = {"counts": [20, 30, 20], "draws": 24}
    textbook = Textbook(
        density="It is `prod(choose(counts[i], x[i])) / choose(N, draws)`, with `N = sum(counts)`.",
        mean="`draws p[i]` in column `i`, with `p = counts / N`.",
        variance="`draws p[i] (1 - p[i]) (N - draws) / (N - 1)`.",
        scipy="stats.multivariate_hypergeom(counts, draws)",
        r="extraDistr::rmvhyper(n, counts, draws)",
    )

    def moments(self) -> Moments:
        counts, total = self.counts.array, sum(self.counts)
        mean = counts * (self.draws / max(total, 1))
        left = (total - self.draws) / max(total - 1, 1)
        return Moments(mean, np.sqrt(mean * ((total - counts) / max(total, 1)) * left))

    def marginals(self) -> Iterator[Distribution]:
        total = sum(self.counts)
        return (
            Hypergeometric(population=total, successes=m, draws=self.draws) for m in self.counts
        )

    @lazy
    def _windows(self) -> Windows | None:
        self.announce()
        tilt = Tilt.of(self.balls(), np.ones(self.colours()), self.draws)
        return Windows.of(Colours.binomial(self.draws, tilt))

    def auto(self) -> str:
        if self._windows:
            return "conditional"
        most = HYPERGEOMETRIC_COST * self.colours() / ball_cost(self.colours())
        return "urn" if self.draws <= min(most, MOST_BALLS) else "bisection"

    @method("conditional")
    def conditional(self) -> Sampler:
        """Each count is hypergeometric, given the earlier ones: by table where that is small."""
        if self._windows:
            return ConditionalTables(self._windows)
        self.limit_conditional()
        return without_replacement(self.draws, self.balls(), one_by_one)

    @method("bisection")
    def bisection(self) -> Sampler:
        """Splits the draws between two halves of the colours, and so on down. For any size."""
        self.announce()
        return without_replacement(self.draws, self.balls(), by_halves)

    @method("urn")
    def urn(self) -> Sampler:
        """Takes the balls one at a time, with one uniform each. For few draws."""
        self.limit_urn(self.draws, "draws")
        self.announce()
        return Removing(self.balls(), np.ones(self.colours()), self.draws)

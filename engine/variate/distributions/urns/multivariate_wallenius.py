"""Wallenius' multivariate noncentral hypergeometric distribution."""

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.method_spec import method
from variate.distributions.textbook import Textbook
from variate.distributions.urns.colours import WeightedUrn
from variate.distributions.urns.moments import wallenius_moments
from variate.methods.urns.ball_by_ball import MOST_BALLS, Removing, ball_cost
from variate.methods.urns.tilting import Tilt
from variate.methods.urns.wallenius import WalleniusByBisection, race_cost


class MultivariateWallenius(WeightedUrn):
    """The count of each colour when balls are taken one by one, in proportion to their weights.

    Use it when kinds compete for a fixed number of places, as genotypes do under selection; if
    balls are taken independently, use `multivariate_fisher`. It is exact at any size. NumPy and
    SciPy have no such distribution: it is the tally of `choice(replace=False, p=...)` over single
    balls.
    """

    name = "multivariate_wallenius"
    other_names = ("multivariate_wallenius_hypergeometric",)
    textbook = Textbook(
        density="It is `prod(choose(counts[i], x[i]))` times the integral of `prod((1 - "
        "t^(weights[i] / d))^x[i])` over `t` from 0 to 1, where `d` is the weight left in "
        "the urn.",
        mean="It has no closed form.",
        variance="It has no closed form.",
        scipy=None,
        r="t(BiasedUrn::rMWNCHypergeo(n, counts, draws, weights))",
    )

    def moments(self) -> Moments:
        low, high = self.support()
        if (low == high).all():
            return Moments(low * 1.0, np.zeros(len(low)))
        tilt = Tilt.of(self.balls(), self.rates, self.draws, wallenius=True)
        return wallenius_moments(tilt, self.draws)

    def auto(self) -> str:
        most = race_cost(self.balls(), self.rates) / ball_cost(self.colours())
        return "urn" if self.draws <= min(most, MOST_BALLS) else "bisection"

    @method("urn")
    def urn(self) -> Removing:
        """Takes the balls one at a time, with one uniform each. For few draws."""
        self.limit_urn(self.draws, "draws")
        return Removing(self.balls(), self.rates, self.draws)

    @method("bisection")
    def bisection(self) -> WalleniusByBisection:
        """Bisects on the time of exponential clocks, with binomial splits. For any size."""
        return WalleniusByBisection(
            self.balls()[:, None], self.rates[:, None], np.array([self.draws])
        )

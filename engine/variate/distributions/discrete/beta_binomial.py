"""The beta-binomial distribution."""

import math
from fractions import Fraction

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.continuous.beta import Beta
from variate.distributions.discrete.binomial import binomial_cells
from variate.distributions.discrete.waiting import log_waiting_pmf
from variate.distributions.method_spec import method
from variate.distributions.parameters import Count, Positive, parameter
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import Discrete, RowWiseCost
from variate.generators.source import Source
from variate.methods.continuous.gamma_ratio import ratio_of_gammas
from variate.methods.core.log_odds import tame_shapes
from variate.methods.core.ratio_of_uniforms import ratio_of_uniforms
from variate.methods.core.sampler import AttemptSampler, Sampler
from variate.methods.inversion.from_pmf import WIDEST_INVERSION, Mass, too_wide_to_invert
from variate.methods.urns import splits
from variate.numerics.arrays import Array, Floats, Ints
from variate.validation.number import SAFE_INTEGER_LIMIT

# With more trials, floats are too coarse at the far end to fit a pole there.
_MOST_INVERTED = 2**30
# A larger shape changes the distribution by under 1e-90.
_MOST_SHAPE = 1e150


class BetaBinomial(Discrete):
    """The successes in trials that share an unknown, beta-distributed probability of success."""

    name = "beta_binomial"
    other_names = ("betabinom",)
    aliases = {"n": "trials", "size": "trials", **Beta.aliases}
    row_wise_cost = RowWiseCost(draw=120)
    example = {"trials": 20, "alpha": 2, "beta": 5}
    textbook = Textbook(
        density="choose(trials, x) * B(x + alpha, trials - x + beta) / B(alpha, beta)",
        mean="trials * p",
        variance="trials * p * (1 - p) * (alpha + beta + trials) / (alpha + beta + 1)",
        where="p = alpha / (alpha + beta)",
        scipy="stats.betabinom(trials, alpha, beta)",
        r="rbinom(n, trials, rbeta(n, alpha, beta))",
    )

    trials: Count = parameter("The number of trials.")
    alpha: Positive = parameter("The shape that pulls the count towards trials.")
    beta: Positive = parameter("The shape that pulls the count towards 0.")

    def _shapes(self) -> tuple[float, float]:
        alpha, beta = np.minimum(tame_shapes(*self.numbers("alpha", "beta")), _MOST_SHAPE)
        return float(alpha), float(beta)

    def support(self) -> Interval:
        return Interval(0, self.trials)

    def moments(self) -> Moments:
        alpha, beta = self._shapes()
        total, mean = alpha + beta, self.trials * (alpha / (alpha + beta))
        return Moments(
            mean, math.sqrt(mean * (beta / total) * ((total + self.trials) / (total + 1)))
        )

    def mass(self) -> Mass:
        """Two negative binomial counts with the same odds, given that they sum to the trials."""
        trials, (alpha, beta) = self.trials, self._shapes()
        a, b = Fraction(alpha), Fraction(beta)
        turn = math.floor((trials + 1) * (a - 1) / (a + b - 2)) if a + b != 2 else 0
        turn = min(max(turn, 0), trials)
        peaked = alpha > 1 and beta > 1
        centre = turn if peaked else trials * (alpha > beta)
        excess, odds = float(centre - trials * a / (a + b)), trials / (alpha + beta)

        def log(step: Floats) -> Floats:
            successes = log_waiting_pmf(centre + step, excess + step, alpha, odds)
            failures = log_waiting_pmf((trials - centre) - step, -excess - step, beta, odds)
            return np.asarray(successes + failures)

        if min(alpha, beta) > 2:
            return Mass(log, centre, 0, trials, self.moments().sd)
        return Mass(
            log, centre, 0, trials, 1.0, tuple(float(k - centre) for k in (0, turn, trials))
        )

    def require_cdf(self) -> None:
        # Offsets from one pole are floats, which cannot tell apart the counts at the other.
        if self.trials > SAFE_INTEGER_LIMIT and max(self.alpha, self.beta) < 1:
            raise self.no_cdf()

    def auto(self) -> str:
        return "inversion" if self.trials <= _MOST_INVERTED else "characterization"

    def inversion(self) -> AttemptSampler:
        if self.moments().sd > WIDEST_INVERSION:
            raise too_wide_to_invert()
        return super().inversion()

    @method("characterization")
    def characterization(self) -> Sampler:
        """A binomial count for each beta variate, which needs no table."""
        return _Mixed(self.trials, *self._shapes())

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        alpha, beta = np.minimum(tame_shapes(*self.numbers("alpha", "beta")), _MOST_SHAPE)
        odds = alpha / beta * ratio_of_gammas(alpha, beta).each(source.child("p"), rows, columns)
        counts = splits.binomial.bind(self.trials, 1 / (1 + 1 / odds), 1 / (1 + odds))
        return counts.each(source, rows, columns)


class _Mixed(Sampler):
    dtype = np.dtype(np.int64)
    cost = 200.0

    def __init__(self, trials: int, alpha: float, beta: float) -> None:
        self._trials, self._odds = trials, alpha / beta
        self._ratio = ratio_of_gammas(alpha, beta)
        # Drawing must not be the first to need these kernels.
        ratio_of_uniforms(binomial_cells(trials, 0.5))

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        if not len(rows):
            return np.empty(0, self.dtype)
        with np.errstate(all="ignore"):
            odds = self._odds * self._ratio.at(source.child("p"), rows, columns)
            # The rarer outcome is counted, since a p near 1 has few digits of 1 - p.
            cells = binomial_cells(
                np.full(len(rows), self._trials), 1 / (1 + np.maximum(odds, 1 / odds))
            )
            rarer = ratio_of_uniforms(cells).each(source, rows, columns)
        return np.where(odds > 1, self._trials - rarer, rarer)

"""What the beta, PERT and three-point distributions share."""

from abc import abstractmethod

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.method_spec import method
from variate.distributions.univariate import Continuous, RowWiseCost
from variate.generators.source import Source
from variate.methods.continuous.beta_inversion import LogOddsSearch
from variate.methods.continuous.beta_rejection import cheng, johnk
from variate.methods.continuous.gamma_ratio import beta_by_gammas
from variate.methods.core.density import Density, LogitTransform
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.log_odds import log_odds_density, tame_shapes
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Ints, Numbers


class BetaFamily(Continuous):
    """A beta distribution, stretched over the support."""

    row_wise_cost = RowWiseCost(draw=40, invert=1000)

    @abstractmethod
    def shapes(self) -> tuple[Numbers, Numbers]:
        """Alpha and beta."""

    def moments(self) -> Moments:
        (low, high), (alpha, beta) = self.support(), self.shapes()
        below, above = 1 / (1 + beta / alpha), 1 / (1 + alpha / beta)
        width = high - low
        spread = np.sqrt(below) * np.sqrt(above) / np.sqrt(alpha / 4 + beta / 4 + 0.25) / 2
        mean = np.where(below < above, low + width * below, high - width * above)[()]
        return Moments(mean, width * spread)

    def density(self) -> Density:
        alpha, beta = tame_shapes(*self.shapes())
        return log_odds_density(alpha, beta, LogitTransform(*self.support(), alpha / beta))

    def inversion(self) -> AttemptSampler:
        if not self.width:
            return super().inversion()
        alpha, beta = tame_shapes(*self.shapes())
        return LogOddsSearch(alpha, beta, LogitTransform(*self.support(), alpha / beta))

    def auto(self) -> str:
        if self.suits_table(*self.shapes()):
            return "inversion"
        return "rejection" if np.max(self.shapes()) <= 1 else "characterization"

    @method("characterization")
    def characterization(self) -> LaneSampler:
        """The share of one gamma variate in the sum of two."""
        return beta_by_gammas(*tame_shapes(*self.shapes()), *self.support())

    @method("rejection")
    def rejection(self) -> LaneSampler:
        """Jöhnk's method where no shape is above 1, else Cheng's."""
        draw = johnk if np.max(self.shapes()) <= 1 else cheng
        return draw(*tame_shapes(*self.shapes()), *self.support())

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        # Shapes below 1 take other uniforms, so they are drawn apart.
        plain, by_gammas = np.minimum(*self.shapes()) >= 1, BetaFamily.characterization
        return self.each_by_choice(plain, (by_gammas, by_gammas), source, rows, columns)

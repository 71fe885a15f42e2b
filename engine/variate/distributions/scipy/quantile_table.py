"""A distribution of SciPy's as it is drawn: through a checked table of its quantiles."""

import numpy as np

from variate.methods.cdf.base import EPSILON, Tails
from variate.methods.cdf.smooth import Smooth
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.from_density import invert_density
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.ordinals import least_where, numbered, ordinal
from variate.refusal import Refusal
from variate.runtime.lazy import lazy

_RAREST = 2.0**-53


class QuantileTable(Smooth):
    """Its CDF is the inverse of the table, and so ends at the rarest uniform. Only draws use it."""

    depth = 36.7
    terms = 8

    @lazy
    def outcome(self) -> AttemptSampler | Refusal:
        try:
            return invert_density(self._density, self.low, self.high)
        except Refusal as refusal:
            return refusal

    def own_inverse(self) -> AttemptSampler:
        if isinstance(self.outcome, Refusal):
            raise self.outcome
        return self.outcome

    def _cdf(self, x: Array) -> Floats:
        def exceeds(u: Ints) -> Flags:
            return self.own_inverse().quantile(np.minimum(numbered(u, False), 1 - _RAREST)) > x

        first, last = (ordinal(np.full(len(x), u)) for u in (_RAREST, 1.0))
        u = numbered(least_where(exceeds, first - 1, last), False)
        return np.where(u == _RAREST, 0.0, u)

    def tails(self, x: Array) -> Tails:
        u, nudged = self._cdf(np.r_[x, x + 2 * np.abs(np.spacing(x))]).reshape(2, -1)
        # A table rounds its values, and its log-odds by more the larger they are.
        error = np.abs(nudged - u) + EPSILON * (u + 32 * np.minimum(u, 1 - u))
        return Tails(u, 1 - u, np.where(u < 1, error, 0.0))

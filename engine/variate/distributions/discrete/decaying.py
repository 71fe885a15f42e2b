"""What the Zipf and logarithmic distributions share."""

from abc import abstractmethod

from variate.distributions.base import Interval
from variate.distributions.method_spec import method
from variate.distributions.univariate import Discrete
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.from_pmf import WIDEST_INVERSION, invert_mass, too_wide_to_invert
from variate.methods.inversion.two_stage import TwoStage
from variate.validation.number import INT64_MAX

# Beyond this count, the rounding of a fitted quantile begins to favour some integers.
_SHARP = 2.0**44


class Decaying(Discrete):
    """A distribution from 1 up, whose pmf falls slowly enough to span many orders of magnitude."""

    @abstractmethod
    def bound(self, chance: float) -> float:
        """A count that is exceeded with this chance at most, computed portably."""

    def effective_support(self) -> Interval:
        return Interval(1, self.bound(1e-9))

    def auto(self) -> str:
        return "inversion" if self.bound(1e-6) <= _SHARP else "two_stage"

    def inversion(self) -> AttemptSampler:
        if self.bound(1e-3) > WIDEST_INVERSION:
            raise too_wide_to_invert()
        return super().inversion()

    @method("two_stage")
    def two_stage(self) -> AttemptSampler:
        """Inversion for the leading bits of the count, and a second uniform for the others."""
        mass = self.mass()
        return TwoStage(invert_mass(mass), int(min(mass.high, INT64_MAX)))

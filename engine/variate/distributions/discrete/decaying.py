"""What the Zipf and logarithmic laws share."""

from abc import abstractmethod

from variate.distributions.law import Interval
from variate.distributions.offers import method
from variate.distributions.univariate import Discrete
from variate.methods.count_inversion import WIDEST_INVERSION, invert_mass, too_wide_to_invert
from variate.methods.sampler import AttemptSampler
from variate.methods.two_stage import TwoStage
from variate.number import INT64_MAX

# Beyond this count, the rounding of a fitted quantile begins to favour some integers.
_SHARP = 2.0**44


class Decaying(Discrete):
    """A law from 1 up, whose pmf falls slowly enough to span many orders of magnitude."""

    @abstractmethod
    def bound(self, chance: float) -> float:
        """A count that is exceeded with this chance at most, computed portably."""

    def reach(self) -> Interval:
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

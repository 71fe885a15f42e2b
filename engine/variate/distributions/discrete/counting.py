"""What the Poisson, binomial and hypergeometric laws share."""

from abc import abstractmethod

import numpy as np

from variate.distributions.law import Interval
from variate.distributions.offers import method
from variate.distributions.univariate import Discrete
from variate.methods.cells import Cells
from variate.methods.count_inversion import QUICK_TABLE, Mass
from variate.methods.lanes import LaneSampler
from variate.methods.ratio_of_uniforms import ratio_of_uniforms
from variate.numerics.arrays import Numbers

# A table reaches about ten standard deviations to either side.
_WIDEST_TABLE_SD = QUICK_TABLE / 20


def bernstein_margin(sd: Numbers) -> Numbers:
    """A sum of independent 0s and 1s strays this far from its mean with a chance below 1e-9."""
    return 6.6 * sd + 15


class Counting(Discrete):
    """A count that is a set of Poisson cells with fixed margins."""

    @abstractmethod
    def cells(self) -> Cells: ...

    def reach(self) -> Interval:
        (low, high), (mean, sd) = self.support(), self.moments()
        return Interval(low, np.minimum(high, mean + bernstein_margin(sd)))

    def mass(self) -> Mass:
        cells, (low, high) = self.cells(), self.support()
        ends = int(low), int(high) if high < np.inf else np.inf
        return Mass(cells.log_pmf, int(cells.centre), *ends, float(np.sqrt(cells.variance)))

    def auto(self) -> str:
        narrow = not self.width and self.moments().sd <= _WIDEST_TABLE_SD
        return "inversion" if narrow else "ratio_of_uniforms"

    @method("ratio_of_uniforms")
    def ratio_of_uniforms(self) -> LaneSampler:
        """Stadlober's ratio of uniforms, which needs no table."""
        return ratio_of_uniforms(self.cells())

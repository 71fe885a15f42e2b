"""What the Poisson, binomial and hypergeometric distributions share."""

from abc import abstractmethod

import numpy as np

from variate.distributions.base import Interval
from variate.distributions.method_spec import method
from variate.distributions.univariate import Discrete, RowWiseCost
from variate.generators.source import Source
from variate.methods.core.cells import Cells
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.ratio_of_uniforms import ratio_of_uniforms
from variate.methods.core.sampler import AttemptSampler
from variate.methods.discrete import chop_down, patchwork
from variate.methods.discrete.chop_down import Recurrence
from variate.methods.discrete.count_search import invert_cells
from variate.methods.discrete.reflection import Reflection
from variate.methods.inversion.alias import alias_table
from variate.methods.inversion.from_pmf import QUICK_TABLE, Mass
from variate.numerics import portable
from variate.numerics.arrays import Array, Broadcast, Ints, Numbers
from variate.runtime.budget import checkpoint

# A table reaches about ten standard deviations to either side.
_WIDEST_TABLE_SD = QUICK_TABLE / 20
# An alias table for this sd has a million entries.
_WIDEST_ALIAS_SD = 50_000
# Below this sd the ratio of uniforms needs more than two attempts a draw, and a search few steps.
_WIDEST_SEARCH_SD = 1.25
# A search takes twice as long to set up, which tells in a long list, since that gets few rows.
_LONGEST_SEARCHED_LIST = 1000
# Summing the terms of lists with this much sd in all takes about a second.
_MOST_SEARCHED = 50_000_000
_REFLECTED = "(counted from the nearer end of the support)"


def bernstein_margin(sd: Broadcast) -> Numbers:
    """A sum of independent 0s and 1s strays this far from its mean with a chance below 1e-9."""
    return 6.6 * sd + 15


# Nanoseconds to invert a row's own count. It grows with the sd, to 15 times this at the widest.
SEARCH_BY_ROW = 2500.0


def require_searchable(distribution: Discrete, name: str, sd: Broadcast) -> None:
    """For a method whose set-up and draws take time in proportion to the sd."""
    distribution.needs(
        name, sd <= chop_down.WIDEST_SD, f"an sd of at most {chop_down.WIDEST_SD}", sd
    )
    total, limit = np.sum(sd), _MOST_SEARCHED
    distribution.needs(name, total <= limit, f"sds that add up to at most {limit}", total)


class Counting(Discrete):
    """A count that is a set of Poisson cells with fixed margins."""

    row_wise_cost = RowWiseCost(draw=200, invert=SEARCH_BY_ROW)

    @abstractmethod
    def cells(self) -> Cells: ...

    def spread(self) -> Numbers:
        """The sd by which methods are chosen and limited. It may be rough, but must be portable."""
        return self.moments().sd

    def effective_support(self) -> Interval:
        (low, high), (mean, sd) = self.support(), self.moments()
        return Interval(low, np.minimum(high, mean + bernstein_margin(sd)))

    def mass(self) -> Mass:
        cells, (low, high) = self.cells(), self.support()
        ends = int(low), int(high) if high < np.inf else np.inf
        return Mass(cells.log_pmf, int(cells.centre), *ends, float(np.sqrt(cells.variance)))

    def auto(self) -> str:
        sd = self.spread()
        if self.width:
            searched = self.width <= _LONGEST_SEARCHED_LIST and sd.max() < _WIDEST_SEARCH_SD
            return "chop_down" if searched else "ratio_of_uniforms"
        return "inversion" if sd <= _WIDEST_TABLE_SD else "ratio_of_uniforms"

    def inversion(self) -> AttemptSampler:
        return invert_cells(self.cells()) if self.width else super().inversion()

    @method("ratio_of_uniforms")
    def ratio_of_uniforms(self) -> LaneSampler:
        """Stadlober's ratio of uniforms, which needs no table."""
        return ratio_of_uniforms(self.cells())

    @method("chop_down")
    def chop_down(self) -> LaneSampler:
        """Subtracts f(0), f(1), ... from a uniform. For small means."""
        reflection = Reflection.of(self.cells())
        mean, limit = reflection.cells.means[0], chop_down.LARGEST_MEAN
        self.needs("chop_down", mean <= limit, f"a mean of at most {limit} {_REFLECTED}", mean)
        return chop_down.chop_down(Recurrence.of(reflection))

    @method("chop_down_mode")
    def chop_down_mode(self) -> LaneSampler:
        """Subtracts probabilities from a uniform, from the mode to either side in turn."""
        require_searchable(self, "chop_down_mode", self.spread())
        return chop_down.chop_down_mode(Recurrence.of(Reflection.of(self.cells())))

    @method("patchwork")
    def patchwork(self) -> LaneSampler:
        """Stadlober and Zechner's patchwork rejection, for a mode of 10 or more."""
        reflection = Reflection.of(self.cells())
        mode, limit = patchwork.reflected_mode(reflection), patchwork.SMALLEST_MODE
        self.needs("patchwork", mode >= limit, f"a mode of at least {limit} {_REFLECTED}", mode)
        return patchwork.patchwork(reflection)

    @method("alias")
    def alias(self) -> LaneSampler:
        """Walker's alias table, over the values that hold all but 1e-19 of the mass."""
        self.refuse_lists("alias")
        sd = self.spread()
        self.needs("alias", sd <= _WIDEST_ALIAS_SD, f"an sd of at most {_WIDEST_ALIAS_SD}", sd)
        if sd > _WIDEST_TABLE_SD:
            checkpoint(slow=True)
        mass = self.mass()
        first, last = mass.window()
        logs = mass.log(np.arange(first, last + 1))
        return alias_table(portable.exp(logs - logs.max()), mass.centre + int(first))

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        return self.ratio_of_uniforms().each(source, rows, columns)

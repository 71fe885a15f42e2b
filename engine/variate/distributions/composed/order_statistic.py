"""The k-th smallest of several draws."""

from typing import Annotated

import numpy as np

from variate.distributions import evaluation
from variate.distributions.base import PLAIN_DRAW, Distribution, Interval
from variate.distributions.composed.base import Path, inside, require_one_number
from variate.distributions.composed.scalar import ScalarComposed, fit_time
from variate.distributions.layout import Layout
from variate.distributions.method_spec import method
from variate.distributions.parameters import parameter, require
from variate.distributions.registry import AnyDistribution
from variate.distributions.textbook import Textbook
from variate.methods.cdf.base import Cdf
from variate.methods.cdf.order_statistic import OrderStatisticCdf
from variate.methods.composed.rejection import Selected
from variate.methods.core.cells import Cells
from variate.numerics.arrays import Array, Floats
from variate.refusal import Refusal
from variate.runtime.lazy import lazy
from variate.validation.number import Number

Rank = Annotated[int, Number(integer=True, ge=1)]

# A whole sample is held in memory.
LARGEST_SELECTION = 2**20
# A step of the CDF that is less than this share of the tail would cancel. The midpoint rule is then
# right to about the square of it.
_SMALL_STEP = 1e-5


class OrderStatistic(ScalarComposed):
    """The k-th smallest of `size` independent draws: a minimum, a median, a 100-year flood.

    Nothing is sorted, so the largest of 1e15 draws takes no longer than the largest of two.
    """

    name = "order_statistic"
    aliases = {"distribution": "of", "rank": "k"}
    without_inversion = "selection"
    example = {"of": {"name": "exponential", "mean": 10}, "k": 9, "size": 10}
    textbook = Textbook(
        density="For an `of` with the density `f` and the CDF `F`, it is `f(x) F(x)^(k - 1) (1 - "
        "F(x))^(size - k) / B(k, size - k + 1)`.",
        mean="It has no closed form in general, and is integrated.",
        variance="It has no closed form in general, and is integrated.",
        scipy="stats.order_statistic(of, r=k, n=size)",
        r=None,
    )

    of: AnyDistribution = parameter("A distribution of one number.")
    k: Rank = parameter("The rank: 1 is the smallest, and size the largest.")
    size: Rank = parameter("The size of the sample.")

    def parts(self) -> dict[Path, Distribution]:
        return {("of",): self.of}

    def check_parts(self) -> None:
        require_one_number(self.of, "of")
        require(self.k <= self.size, "k", self.k, "be at most size ({})", self.size)

    @lazy
    def layout(self) -> Layout:
        return Layout(self.of.layout.type, count_elements=self.count_elements)

    @property
    def open_above(self) -> bool:  # type: ignore[override]
        return self.of.open_above

    def support(self) -> Interval:
        return self.of.support()

    def exact_support(self) -> Interval:
        return self.of.exact_support()

    def build_cdf(self) -> Cdf:
        with inside("of"):
            parent = self.of.kept_cdf
        return OrderStatisticCdf(parent, self.k, self.size)

    def _log_weight(self, below: Floats, above: Floats) -> Floats:
        """How much likelier than one draw it is to lie where `of` has these tails.

        That is size times the binomial chance of k - 1 of the others below it.
        """
        others, fewer, more = self.size - 1.0, self.k - 1.0, float(self.size - self.k)
        excess = np.where(below < above, fewer - others * below, others * above - more)
        cells = Cells(0, (fewer, more), (others * below, others * above), excess, 0.0)
        total = Cells(0, (others,), (others,), 0.0, 0.0)
        return np.asarray(np.log(float(self.size)) + cells.log_pmf(0.0) - total.log_pmf(0.0))

    def log_density_at(self, x: Floats) -> Floats:
        return evaluation.log_density(self.of, x) + self._log_weight(*evaluation.tails(self.of, x))

    def log_mass_at(self, x: Array) -> Floats:
        logs = evaluation.log_mass(self.of, x)
        held = logs > -np.inf
        x, half = x[held], np.exp(logs[held]) / 2
        below, above = evaluation.tails(self.of, x)
        midpoint = logs[held] + self._log_weight(np.maximum(below - half, half), above + half)
        before = x - 1 if self.discrete else np.nextafter(x, -np.inf)
        (start, rest), (end, left) = self.tails_at(before), self.tails_at(x)
        start, rest = np.where(x > self.kept_cdf.low, [start, rest], [[0.0], [1.0]])
        # Next to an atom there may be a density, of which one float's width is as good as none.
        step, tail = np.where(end < rest, end - start, rest - left), np.minimum(end, rest)
        logs[held] = np.where(step > _SMALL_STEP * tail, np.log(step), midpoint)
        return logs

    @lazy
    def inversion_time(self) -> float:
        # A cut must also weigh what it takes from the distribution below, so each level doubles the
        # work.
        return fit_time(self.of) + 2 * self.of.inversion_time

    def row_time(self) -> float:
        return PLAIN_DRAW if self.inverted else self.size * self.of.row_time()

    def count_elements(self) -> float:
        return 1 if self.inverted else self.size * self.of.layout.elements

    def auto(self) -> str:
        return "inversion" if self.invertible else "selection"

    @method("selection")
    def selection(self) -> Selected:
        """Makes all the draws, by the distribution's own method, and picks the k-th. It serves a
        `sum`."""
        if self.size > LARGEST_SELECTION:
            rule = f"size must be at most {LARGEST_SELECTION:,} for method 'selection'"
            advice = ": use 'inversion'" if self.invertible else ""
            raise Refusal(f"{rule}, got {self.size}{advice}", "size")
        self.require_addresses(self.size * self.of.layout.elements)
        return Selected(self.samplers()[0], self.k, self.size)

"""The k-th smallest of several draws."""

from typing import Annotated

from variate.distributions.base import PLAIN_DRAW, Distribution, Interval
from variate.distributions.composed.base import Path, inside, require_one_number
from variate.distributions.composed.scalar import ScalarComposed, cdf_of, fit_time
from variate.distributions.layout import Layout
from variate.distributions.method_spec import method
from variate.distributions.parameters import parameter, require
from variate.distributions.registry import AnyDistribution
from variate.methods.cdf.base import Cdf
from variate.methods.cdf.order_statistic import OrderStatisticCdf
from variate.methods.composed.rejection import Selected
from variate.refusal import Refusal
from variate.runtime.lazy import lazy
from variate.validation.number import Number

Rank = Annotated[int, Number(integer=True, ge=1)]

# A whole sample is held in memory.
LARGEST_SELECTION = 2**20


class OrderStatistic(ScalarComposed):
    """The k-th smallest of `size` independent draws: a minimum, a median, a 100-year flood.

    Nothing is sorted, so the largest of 1e15 draws takes no longer than the largest of two.
    """

    name = "order_statistic"
    aliases = {"distribution": "of", "rank": "k"}
    without_inversion = "selection"
    example = {"of": {"name": "exponential", "mean": 10}, "k": 9, "size": 10}

    of: AnyDistribution = parameter("A distribution of one number.")
    k: Rank = parameter("The rank: 1 is the smallest, and size the largest.")
    size: Rank = parameter("The number of draws that are ranked.")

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

    def build_cdf(self) -> Cdf:
        with inside("of"):
            parent = cdf_of(self.of)
        return OrderStatisticCdf(parent, self.k, self.size)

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
            rule = f"size must be at most {LARGEST_SELECTION:,} for method selection"
            advice = ": use inversion" if self.invertible else ""
            raise Refusal(f"{rule}, got {self.size}{advice}", "size")
        self.require_addresses(self.size * self.of.layout.elements)
        return Selected(self.samplers()[0], self.k, self.size)

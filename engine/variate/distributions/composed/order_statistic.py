"""The k-th smallest of several draws."""

import functools
from typing import Annotated

from variate.distributions.composed.composed import (
    PLAIN_DRAW,
    Place,
    inside,
    inversion_time,
    most_draws,
    require_one_number,
    row_time,
)
from variate.distributions.composed.measured import Measured, fit_time, measure_of
from variate.distributions.law import Interval, Law
from variate.distributions.offers import method
from variate.distributions.parameters import parameter, require
from variate.distributions.registry import AnyLaw
from variate.methods.measures.measure import Measure
from variate.methods.measures.ranked import Ranked
from variate.methods.redrawing import Selected
from variate.number import Number
from variate.refusal import Refusal

Rank = Annotated[int, Number(whole=True, ge=1)]

# A whole sample is held in memory.
LARGEST_SELECTION = 2**20


class OrderStatistic(Measured):
    """The k-th smallest of `size` independent draws: a minimum, a median, a 100-year flood.

    Nothing is sorted, so the largest of 1e15 draws takes no longer than the largest of two.
    """

    name = "order_statistic"
    aliases = {"distribution": "of", "rank": "k"}
    without_inversion = "selection"
    example = {"of": {"name": "exponential", "mean": 10}, "k": 9, "size": 10}

    of: AnyLaw = parameter("A law of one number.")
    k: Rank = parameter("The rank: 1 is the smallest, and size the largest.")
    size: Rank = parameter("The number of draws that are ranked.")

    def parts(self) -> dict[Place, Law]:
        return {("of",): self.of}

    def check_parts(self) -> None:
        require_one_number(self.of, "of")
        require(self.k <= self.size, "k", self.k, "be at most size ({})", self.size)

    @property
    def discrete(self) -> bool:
        return self.of.discrete

    @property
    def open_above(self) -> bool:  # type: ignore[override]
        return self.of.open_above

    def support(self) -> Interval:
        return self.of.support()

    def measure(self) -> Measure:
        with inside("of"):
            whole = measure_of(self.of)
        return Ranked(whole, self.k, self.size)

    @functools.cached_property
    def inversion_time(self) -> float:
        # A cut must also weigh what it takes from the law below, so each level doubles the work.
        return fit_time(self.of) + 2 * inversion_time(self.of)

    def row_time(self) -> float:
        return PLAIN_DRAW if self.inverted else self.size * row_time(self.of)

    @functools.cached_property
    def most_draws(self) -> float:
        return 1 if self.inverted else self.size * most_draws(self.of)

    def auto(self) -> str:
        return "inversion" if self.invertible else "selection"

    @method("selection")
    def selection(self) -> Selected:
        """Makes all the draws, by the law's own method, and picks the k-th. It serves a `sum`."""
        if self.size > LARGEST_SELECTION:
            rule = f"size must be at most {LARGEST_SELECTION:,} for method selection"
            advice = ": use inversion" if self.invertible else ""
            raise Refusal(f"{rule}, got {self.size}{advice}", "size")
        self.require_addresses(self.size * most_draws(self.of))
        return Selected(self.samplers()[0], self.k, self.size)

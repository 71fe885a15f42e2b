"""What the urns of many colours share."""

from abc import abstractmethod
from typing import Annotated, Any, ClassVar

import numpy as np

from variate.distributions.base import Distribution, Interval
from variate.distributions.discrete.counting import bernstein_margin
from variate.distributions.layout import Layout
from variate.distributions.narrowing import within_range
from variate.distributions.parameters import Count, parameter, require
from variate.distributions.weights import Weights, require_length
from variate.methods.urns.ball_by_ball import MOST_BALLS
from variate.methods.urns.tilting import relative_rates
from variate.numerics.arrays import Floats, Ints
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.runtime.lazy import lazy
from variate.validation.number import INT64_MAX, Many, Number

# Set-up for this many colours takes about a millisecond.
_QUICK_COLOURS = 1024
# One pass for each colour, in Python, takes about 0.1 s a row at this size.
_MOST_ONE_BY_ONE = 4096


class Urn(Distribution):
    """A row with the count of each colour."""

    kind: ClassVar[str] = "urn"
    remedy = "draw fewer"

    @property
    def layout(self) -> Layout:
        return Layout("integer", (self.colours(),))

    @abstractmethod
    def colours(self) -> int: ...

    def effective_support(self) -> Interval:
        (low, high), (mean, sd) = self.support(), self.moments()
        return Interval(low, np.fmin(high, mean + 2 * bernstein_margin(sd)))

    def check_range(self, dtype: np.dtype[Any]) -> None:
        # The moments may be dear to find, and the support nearly always fits.
        if not within_range(self.support().high, dtype, integer=True).all():
            super().check_range(dtype)

    def announce(self) -> None:
        if self.colours() > _QUICK_COLOURS:
            checkpoint(slow=True)

    def limit(self, method: str, what: str, value: int, most: int) -> None:
        if value > most:
            rule = f"method '{method}' needs at most {most} {what} for {self.name}"
            raise Refusal(f"{rule}, got {value}: use '{self.auto()}'", "method")

    def limit_urn(self, balls: int, what: str) -> None:
        self.limit("urn", what, balls, MOST_BALLS)

    def limit_conditional(self) -> None:
        self.limit("conditional", "colours", self.colours(), _MOST_ONE_BY_ONE)


class FiniteUrn(Urn):
    """Balls are not put back."""

    aliases = {"colors": "counts", "colours": "counts", "nsample": "draws", "odds": "weights"}

    counts: Annotated[Many, Number(integer=True, ge=0, lists="only")] = parameter(
        "The number of balls of each colour."
    )
    draws: Count = parameter("How many balls are drawn.")

    def colours(self) -> int:
        return len(self.counts)

    def balls(self) -> Ints:
        """Those that can be drawn."""
        return self.counts.array

    def check(self) -> None:
        total = sum(self.counts)
        require(total <= INT64_MAX, "counts", total, "add up to at most 2^63 - 1")
        require(
            self.draws <= total, "draws", self.draws, "be at most the sum of counts ({})", total
        )

    def support(self) -> Interval:
        balls = self.balls()
        others = balls.sum() - balls
        return Interval(np.maximum(self.draws - others, 0), np.minimum(balls, self.draws))


class WeightedUrn(FiniteUrn):
    """Some colours are favoured."""

    example = {"counts": [20, 30, 20], "draws": 24, "weights": [1, 2.5, 1.8]}

    weights: Weights = parameter("The weight of one ball of each colour. One of 0 is never drawn.")

    def balls(self) -> Ints:
        return self.counts.array * (self.weights.array > 0)

    def check(self) -> None:
        require_length("weights", self.weights, len(self.counts), "as many entries as counts")
        super().check()
        total = self.balls().sum()
        rule = "be at most the number of balls of positive weight ({})"
        require(self.draws <= total, "draws", self.draws, rule, total)

    @lazy
    def rates(self) -> Floats:
        self.announce()
        return relative_rates(self.balls(), self.weights.array, self.draws)

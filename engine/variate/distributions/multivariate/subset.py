"""A sample without replacement, in the order drawn."""

import math
from collections.abc import Iterator
from typing import Annotated, Any

import numpy as np

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.discrete.integer import Integer
from variate.distributions.layout import Layout
from variate.distributions.method_spec import method
from variate.distributions.parameters import parameter, require
from variate.distributions.tables.categorical import Categorical
from variate.distributions.textbook import Textbook
from variate.distributions.weights import Weights, require_length, rescaled
from variate.methods.core.sampler import Sampler
from variate.methods.multivariate.shuffle import Shuffle
from variate.methods.urns.ball_by_ball import InOrder
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.validation.number import Number, as_list

# A row cannot be split, and one of this length takes 128 MB.
LONGEST = 2**24
# Set-up for this many items takes about a millisecond.
_QUICK_ITEMS = 8192

Size = Annotated[int, Number(integer=True, ge=1)]


class Subset(Distribution):
    """k different items of 0..size-1, in the order drawn.

    Use it to shuffle, to deal, or to pick a sample from a list too long to hold: the time depends
    on k alone. With weights, each pick is in proportion to the weights of the items left, so an
    item's chance of being in the sample is not in proportion to its weight. It replaces NumPy's
    `permutation`, `shuffle` and `choice(replace=False)`.
    """

    name = "subset"
    kind = "multivariate"
    remedy = "use a smaller size"
    other_names = ("permutation", "shuffle", "sample_without_replacement")
    aliases = {"population": "size", "draws": "k", "p": "weights"}
    example = {"size": 52, "k": 5}
    textbook = Textbook(
        density="Without weights, every ordered choice has the chance `(size - k)! / size!`. With "
        "them, each item is taken in proportion to its weight among those left.",
        mean="`(size - 1) / 2` in each column, without weights or values.",
        variance="`(size^2 - 1) / 12` likewise.",
        scipy=None,
        r="t(replicate(n, sample.int(size, k) - 1))",
    )

    size: Size = parameter("The number of items.")
    k: Size | None = parameter("How many are drawn. Left out, it is all of them.", None)
    weights: Weights | None = parameter("The weight of each item. One of 0 is never drawn.", None)

    @classmethod
    def complete(cls, given: dict[str, Any]) -> dict[str, Any]:
        """Weights say how many items there are."""
        weights = as_list(given.get("weights"))
        return {"size": len(weights), **given} if isinstance(weights, list | tuple) else given

    def check(self) -> None:
        k = self.length
        self.settle(k=k)
        require(k <= self.size, "k", k, "be at most size ({})", self.size)
        if k > LONGEST:
            raise Refusal(f"k, which is size if left out, must be at most {LONGEST}, got {k}", "k")
        if self.weights is not None:
            require_length("weights", self.weights, self.size, "as many entries as size")
            positive = np.count_nonzero(self.weights.array)
            require(
                k <= positive, "k", k, "be at most the number of positive weights ({})", positive
            )

    @property
    def length(self) -> int:
        return self.k or self.size

    @property
    def layout(self) -> Layout:
        return Layout("integer", (self.length,))

    def _first(self) -> Distribution:
        return (
            Categorical(weights=self.weights) if self.weights else Integer(min=0, max=self.size - 1)
        )

    def support(self) -> Interval:
        if self.weights is None:
            return Interval(0, self.size - 1)
        return Interval(*np.flatnonzero(self.weights.array)[[0, -1]])

    def effective_support(self) -> Interval:
        return self.support()

    def moments(self) -> Moments:
        """With weights, only the first pick has a distribution in closed form."""
        moments = [np.broadcast_to(each, self.length) for each in self._first().moments()]
        if self.weights:
            moments = [np.where(np.arange(self.length) == 0, each, math.nan) for each in moments]
        return Moments(*moments)

    def marginals(self) -> Iterator[Distribution | None]:
        first = self._first()
        return (None if self.weights and column else first for column in range(self.length))

    def auto(self) -> str:
        return "urn"

    @method("urn")
    def urn(self) -> Sampler:
        """Takes the items one at a time: by Fisher and Yates' swaps, or from a tree of weights."""
        if self.weights:
            if self.size > _QUICK_ITEMS:
                checkpoint(slow=True)
            return InOrder(np.ones(self.size, np.int64), rescaled(self.weights.array), self.length)
        return Shuffle(self.size, self.length)

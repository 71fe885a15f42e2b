"""A sample without replacement, in the order drawn."""

import math
from collections.abc import Iterator
from typing import Annotated, Any

import numpy as np

from variate.distributions.base import Distribution, Moments
from variate.distributions.discrete.integer import Integer
from variate.distributions.layout import Layout
from variate.distributions.method_spec import method
from variate.distributions.parameters import parameter, require
from variate.distributions.tables.categorical import Categorical, Values
from variate.distributions.tables.labelled import Labelled
from variate.distributions.textbook import Textbook
from variate.distributions.weights import Weights, require_length, rescaled
from variate.methods.core.sampler import Sampler
from variate.methods.multivariate.shuffle import Shuffle
from variate.methods.urns.ball_by_ball import InOrder
from variate.numerics.arrays import Array
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.validation.number import Number, as_list

# A row cannot be split, and one of this length takes 128 MB.
LONGEST = 2**24
# Set-up for this many items takes about a millisecond.
_QUICK_ITEMS = 8192

Size = Annotated[int, Number(integer=True, ge=1)]


class Subset(Labelled):
    """k different items of 0..size-1 or of `values`, in the order drawn.

    Use it to shuffle, to deal, or to pick a sample from a list too long to hold: the time depends
    on k alone. With weights, each pick is in proportion to the weights of the items left, so an
    item's chance of being in the sample is not in proportion to its weight. It replaces NumPy's
    `permutation`, `shuffle` and `choice(replace=False)`.
    """

    name = "subset"
    kind = "multivariate"
    remedy = "use a smaller size"
    other_names = ("permutation", "shuffle", "sample_without_replacement")
    aliases = {"population": "size", "draws": "k", "p": "weights", "items": "values"}
    example = {"size": 52, "k": 5}
    textbook = Textbook(
        density="Without weights, every ordered choice has the chance `(size - k)! / size!`. With "
        "them, each item is taken in proportion to its weight among those left.",
        mean="`(size - 1) / 2` in each column, without weights or values.",
        variance="`(size^2 - 1) / 12` likewise.",
        scipy=None,
        r="t(replicate(n, sample.int(size, k) - 1))",
    )

    size: Size = parameter("The number of items. Left out, values or weights give it.", None)
    k: Size | None = parameter("How many are drawn. Left out, it is all of them.", None)
    weights: Weights | None = parameter("The weight of each item. One of 0 is never drawn.", None)
    values: Values | None = parameter(
        "A number or a text for each item, which gives the size.", None
    )

    @classmethod
    def complete(cls, given: dict[str, Any]) -> dict[str, Any]:
        """Values or weights say how many items there are."""
        items = given.get("values", given.get("weights"))
        items = as_list(items.get("integers") if isinstance(items, dict) else items)
        return {"size": len(items), **given} if isinstance(items, list | tuple | range) else given

    def check(self) -> None:
        if self.size is None:
            raise Refusal("size is required, unless values or weights give it", "size")
        k = self.length
        self.settle(k=k)
        require(k <= self.size, "k", k, "be at most size ({})", self.size)
        if k > LONGEST:
            raise Refusal(f"k, which is size if left out, must be at most {LONGEST}, got {k}", "k")
        if self.values is not None:
            require_length("values", self.values, self.size, "as many entries as size")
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
        return Layout(self.value_type, (self.length,))

    @property
    def labels(self) -> Array | None:
        return self.values.array if self.values else None

    def possible_items(self) -> Array:
        if self.weights:
            return np.flatnonzero(self.weights.array)
        return np.arange(self.size) if self.values else np.array([0, self.size - 1])

    def _first(self) -> Distribution:
        if self.weights or self.values:
            return Categorical.of(self.values, self.weights)
        return Integer(min=0, max=self.size - 1)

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
            items = np.ones(self.size, np.int64)
            return self.labelled(InOrder(items, rescaled(self.weights.array), self.length))
        return self.labelled(Shuffle(self.size, self.length))

"""Rows of items that a user may name, such as the states of a chain or the cards of a deck."""

import math
from abc import abstractmethod

import numpy as np

from variate.distributions.base import Distribution, Interval
from variate.distributions.layout import ValueType
from variate.distributions.narrowing import Output, narrow
from variate.methods.core.look_up import LookUp
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array
from variate.refusal import WrongDtype


class Labelled(Distribution):
    """It draws the indices of items, and delivers their labels if there are any."""

    @property
    @abstractmethod
    def labels(self) -> Array | None:
        """An integer, a real number or a text for each item."""

    @abstractmethod
    def possible_items(self) -> Array:
        """The indices that may be drawn. Without labels, the least and the greatest will do."""

    @property
    def value_type(self) -> ValueType:
        kind = "i" if self.labels is None else self.labels.dtype.kind
        return "integer" if kind == "i" else "real" if kind == "f" else "text"

    def support(self) -> Interval:
        if self.layout.is_text:
            return Interval(math.nan, math.nan)
        items = self.possible_items()
        values = items if self.labels is None else self.labels[items]
        return Interval(values.min(), values.max())

    def effective_support(self) -> Interval:
        return self.support()

    def output(self, dtype: str | None) -> Output:
        if self.layout.is_text:
            if dtype is not None:
                rule = f"dtype must be left out when {self.name} draws text"
                raise WrongDtype(f"{rule}, got '{dtype}'")
            return Output(np.dtype(object))
        output = super().output(dtype)
        # Each label goes to its nearest float. Rounding the outer two inwards would change them.
        return narrow(output.dtype, -math.inf, math.inf) if dtype == "float32" else output

    def labelled(self, indices: AttemptSampler) -> AttemptSampler:
        return indices if self.labels is None else LookUp(indices, self.labels)

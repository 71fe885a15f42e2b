"""Distributions on a finite set of values, which may be integers, real numbers or text."""

import math
from abc import abstractmethod
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.layout import ValueType
from variate.distributions.method_spec import method
from variate.distributions.narrowing import Output, narrow
from variate.distributions.tables.table import Tabulated, announce_table, weighted_moments
from variate.distributions.weights import rescaled, shares
from variate.methods.cdf.atoms import Atoms
from variate.methods.cdf.base import Cdf, End
from variate.methods.core.look_up import LookUp
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.alias import alias_table
from variate.methods.inversion.guide_table import guide_table
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats
from variate.refusal import Refusal, WrongDtype
from variate.runtime.lazy import lazy
from variate.validation.number import SAFE_INTEGER_LIMIT, Many, Number


class Entries(NamedTuple):
    values: Array
    weights: Floats


class Atomic(Tabulated):
    """A table of values and their weights."""

    @abstractmethod
    def entries(self) -> Entries:
        """The table as it was given: unsorted, perhaps with repeats and weights of 0."""

    @lazy
    def _distinct(self) -> Entries:
        """The values that can be drawn: numbers in rising order, and text in the order given."""
        values, weights = self.entries()
        announce_table(len(values))
        values, weights = values[weights > 0], rescaled(weights)[weights > 0]
        if values.dtype.hasobject:
            index_of = {text: index for index, text in enumerate(dict.fromkeys(values))}
            distinct, which = (
                np.array(list(index_of), object),
                np.array([index_of[v] for v in values]),
            )
        else:
            distinct, which = np.unique(values, return_inverse=True)
        return Entries(distinct, np.bincount(which, weights).astype(np.float64))

    @property
    def value_type(self) -> ValueType:
        dtype = self._distinct.values.dtype
        return "text" if dtype.hasobject else "integer" if dtype.kind == "i" else "real"

    def atoms(self) -> Entries:
        """The distinct values, and their probabilities."""
        values, weights = self._distinct
        return Entries(values, shares(weights)[0])

    def log_chances(self) -> Floats:
        """Of the `atoms`, with those that are too faint for a float."""
        weights, chances = self._distinct.weights, self.atoms().weights
        faint = portable.log(weights) - portable.log(weights.max() / chances.max())
        return np.asarray(np.where(chances > 1e-300, portable.log(chances), faint))

    @property
    def atomic(self) -> bool:
        return True

    def cdf_between(self, low: End, high: End) -> Cdf:
        return Atoms(self.atoms().values, self.log_chances())

    def log_mass_at(self, x: Array) -> Floats:
        values, logs = self._distinct.values, self.log_chances()
        if self.layout.is_text:
            known = dict(zip(values, logs, strict=True))
            return np.array([known.get(text, -np.inf) for text in x])
        position = np.searchsorted(values, x)
        return np.where(values[position] == x, logs[position], -np.inf)

    def support(self) -> Interval:
        return Interval(
            *((math.nan,) * 2 if self.layout.is_text else self._distinct.values[[0, -1]])
        )

    def moments(self) -> Moments:
        if self.layout.is_text:
            return Moments(math.nan, math.nan)
        values, weights = self._distinct
        # Integers that are large and close together would round to one float.
        origin = values[np.argmax(weights)] if values[0] > 0 or values[-1] < 0 else 0
        return weighted_moments(origin, (values - origin) * 1.0, weights)

    def output(self, dtype: str | None) -> Output:
        if self.layout.is_text:
            if dtype is not None:
                rule = f"dtype must be left out when {self.name} draws text"
                raise WrongDtype(f"{rule}, got '{dtype}'")
            return Output(np.dtype(object))
        if dtype != "float32":
            return super().output(dtype)
        # Each atom goes to its nearest float. Rounding the outer two inwards would change them.
        single = np.dtype(dtype)
        self.check_range(single)
        return narrow(single, -math.inf, math.inf)

    def inversion(self) -> AttemptSampler:
        return _draw(guide_table, self._distinct)

    @method("alias")
    def alias(self) -> AttemptSampler:
        """Walker's alias table, on the entries in the order given."""
        return _draw(alias_table, self.entries())

    @method("as_listed")
    def as_listed(self) -> AttemptSampler:
        """Inversion of the entries in the order given, neither sorted nor merged, as Python's
        `random.choices` and NumPy's `choice` with `p` do it."""
        values, weights = self.entries()
        announce_table(len(values))
        return _draw(guide_table, Entries(values, rescaled(weights)))


def _draw(indices: Callable[[Floats, int], AttemptSampler], table: Entries) -> AttemptSampler:
    values, weights = table
    counting = values.dtype.kind == "i" and int(values[-1]) - int(values[0]) == len(values) - 1
    if counting and (np.diff(values) == 1).all():
        return indices(weights, values[0])
    return LookUp(indices(weights, 0), values)


def read_numbers(given: Any, name: str) -> Many:
    """Integers if every number is one. The values decide, since JavaScript writes 1.0 as 1."""
    reals = Number().read_many(given, name)
    if (reals.array != np.floor(reals.array)).any():
        return reals
    if np.abs(reals.array).max() < SAFE_INTEGER_LIMIT:
        return Many.of(reals.array.astype(np.int64))
    try:
        return Number(integer=True).read_many(given, name)
    except Refusal:
        return reals

"""What the gamma, Erlang and chi-square distributions share."""

import math
from abc import abstractmethod
from typing import NamedTuple

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.method_spec import method
from variate.distributions.univariate import Continuous, RowWiseCost
from variate.generators.source import Source
from variate.methods.continuous.beta_inversion import LogOddsSearch
from variate.methods.core.density import Density, LogTransform
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.marsaglia_tsang import gamma_sampler
from variate.methods.core.sampler import AttemptSampler
from variate.numerics import portable
from variate.numerics.arrays import Array, Broadcast, Ints, Numbers

# Below this shape all but 1e-97 of the mass rounds to 0, so smaller ones are drawn as this one.
_SMALLEST_SHAPE = 1e-100
# A gamma distribution of this shape is a constant, and the odds of a beta distribution with its
# square are gamma.
_HUGE = 1e40


class GammaSize(NamedTuple):
    """`unit` is scale max(shape, 1). Unlike the scale, it is in range whenever the values are."""

    shape: Numbers
    unit: Numbers

    @classmethod
    def of(cls, shape: Broadcast, scale: Broadcast = 1.0, rate: Broadcast = 1.0) -> "GammaSize":
        return cls(shape * 1.0, np.maximum(shape, 1.0) * scale / rate)


class GammaFamily(Continuous):
    """A gamma distribution under some set of parameters."""

    row_wise_cost = RowWiseCost(draw=20, invert=1000)

    @abstractmethod
    def gamma_size(self) -> GammaSize: ...

    def support(self) -> Interval:
        mean, sd = self.moments()
        return Interval(0.0, math.inf).or_point(sd == 0, mean)

    def moments(self) -> Moments:
        shape, unit = self.gamma_size()
        root = np.sqrt(shape)
        return Moments(unit * np.minimum(shape, 1), unit * np.minimum(root, 1 / root))

    def effective_support(self) -> Interval:
        # Chernoff's bound, shape + sqrt(2 shape t) + t, at exp(-t) below 1e-9.
        shape, unit = self.gamma_size()
        inverse = 1 / np.maximum(shape, 1)
        return Interval(0.0, unit * (1 + 6.5 * np.sqrt(inverse) + 21 * inverse))

    def _shape_and_transform(self) -> tuple[Numbers, LogTransform]:
        shape, unit = self.gamma_size()
        shape = np.maximum(shape, _SMALLEST_SHAPE)
        return shape, LogTransform(unit, 1.0, portable.log(np.minimum(shape, 1.0)))

    def density(self) -> Density:
        shape, transform = self._shape_and_transform()
        width = 1 / math.sqrt(max(shape, 1.0))
        return Density(lambda y: -shape * portable.expm1mx(y), transform, scale=width)

    def inversion(self) -> AttemptSampler:
        if not self.width:
            return super().inversion()
        shape, transform = self._shape_and_transform()
        return LogOddsSearch(
            np.minimum(shape, _HUGE), np.full(self.width, _HUGE * _HUGE), transform
        )

    def auto(self) -> str:
        return "inversion" if self.suits_table(self.gamma_size().shape) else "rejection"

    @method("rejection")
    def rejection(self) -> LaneSampler:
        """Marsaglia and Tsang's cubed normal."""
        return gamma_sampler(*self.gamma_size())

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        return self.rejection().each(source, rows, columns)

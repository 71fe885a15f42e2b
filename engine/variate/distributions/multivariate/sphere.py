"""A uniform direction."""

import itertools
import math
from collections.abc import Iterator

import numpy as np

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.continuous.beta import Beta
from variate.distributions.layout import Layout
from variate.distributions.parameters import parameter
from variate.distributions.processes.base import FromNormals, Length
from variate.distributions.textbook import Textbook
from variate.methods.multivariate.rotations import to_directions
from variate.methods.processes.paths import WholeRows


class UnitVectors(FromNormals):
    """A draw is one or more vectors of length 1, each in a uniform direction."""

    kind = "multivariate"

    def support(self) -> Interval:
        return Interval(-1.0, 1.0)

    def effective_support(self) -> Interval:
        return self.support()

    def moments_in(self, dimension: int) -> Moments:
        return Moments(
            *(np.broadcast_to(x, self.layout.shape) for x in (0.0, 1 / math.sqrt(dimension)))
        )

    def marginals_in(self, dimension: int) -> Iterator[Distribution | None]:
        shape = (dimension - 1) / 2
        each = Beta(alpha=shape, beta=shape, min=-1, max=1) if shape else None
        return itertools.repeat(each, self.layout.width)


class Sphere(UnitVectors):
    """A uniform direction: a point on the surface of the unit sphere.

    Use it for scattering, random projections or search directions. For a point inside the ball,
    multiply it by `uniform(0, 1)^(1 / dimension)` in a formula.
    """

    name = "sphere"
    other_names = ("uniform_direction", "direction", "unit_vector")
    aliases = {"dim": "dimension", "dimensions": "dimension"}
    example = {"dimension": 3}
    textbook = Textbook(
        density="It is the same all over the surface.",
        mean="0 in each coordinate.",
        variance="`1 / dimension` in each coordinate.",
        scipy="stats.uniform_direction(dimension)",
        r=None,
    )

    dimension: Length = parameter("The number of coordinates: 2 for a circle.")

    @property
    def layout(self) -> Layout:
        return Layout("real", (self.dimension,))

    def moments(self) -> Moments:
        return self.moments_in(self.dimension)

    def marginals(self) -> Iterator[Distribution | None]:
        return self.marginals_in(self.dimension)

    def stepping(self) -> WholeRows:
        return WholeRows(self.dimension, self.dimension, to_directions, 3.0 * self.dimension)

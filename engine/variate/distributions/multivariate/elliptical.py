"""What the multivariate normal and t distributions share."""

import math
from abc import abstractmethod
from collections.abc import Iterator
from typing import Any, ClassVar

import numpy as np

from variate.distributions.base import Distribution, Interval
from variate.distributions.continuous.normal import Normal
from variate.distributions.layout import Layout
from variate.distributions.method_spec import Method, method
from variate.distributions.multivariate.matrix import Rows, factor, repaired
from variate.distributions.weights import require_length
from variate.methods.core.sampler import AttemptSampler
from variate.methods.multivariate.elliptical import Elliptical
from variate.numerics.arrays import Floats
from variate.refusal import Refusal
from variate.runtime.lazy import lazy

_CHOLESKY = Method(name="cholesky")
REPAIR = "Replace an invalid matrix by the nearest valid one, which the recipe then shows."


class EllipticalDistribution(Distribution):
    """A centre, which is zeros if left out, and a matrix."""

    kind: ClassVar[str] = "multivariate"
    remedy = "use larger units"
    # The names of the fields that hold the centre and the matrix.
    parts: ClassVar[tuple[str, str]]

    def check(self) -> None:
        (centre, matrix), fields = self.parts, self.__dict__
        if fields[centre] is not None:
            rule = f"as many entries as {matrix} has rows"
            require_length(centre, fields[centre], len(fields[matrix]), rule)
        if fields["repair"]:
            self.settle(**{matrix: Rows.of(repaired(fields[matrix].array, matrix))})
        self._factor  # noqa: B018 (an invalid matrix is refused with the other rules)

    @lazy
    def _factor(self) -> Floats:
        return factor(self.__dict__[self.parts[1]].array, self.parts[1])

    @property
    def layout(self) -> Layout:
        return Layout("real", (len(getattr(self, self.parts[1])),))

    def centre_and_scales(self) -> tuple[Floats, Floats]:
        centre, matrix = (self.__dict__[name] for name in self.parts)
        return centre.array if centre else np.zeros(len(matrix)), np.sqrt(matrix.array.diagonal())

    def support(self) -> Interval:
        centre, scales = self.centre_and_scales()
        return Interval(-math.inf, math.inf).or_point(scales == 0, centre)

    @abstractmethod
    def marginal(self, centre: float, scale: float) -> Distribution: ...

    def marginals(self) -> Iterator[Distribution]:
        return map(self.marginal, *self.centre_and_scales())

    def check_range(self, dtype: np.dtype[Any]) -> None:
        if self.surely_fits(dtype):
            return
        centre, scales = self.centre_and_scales()
        try:
            self.marginal(np.abs(centre).max(), scales.max()).check_range(dtype)
        except Refusal:
            raise self.too_wide(dtype) from None

    def radius(self) -> AttemptSampler | None:
        """The inverse of a factor that multiplies the whole row."""
        return None

    def auto(self) -> str:
        return "cholesky"

    @method("cholesky")
    def cholesky(self) -> Elliptical:
        """Normals by inversion, times a pivoted Cholesky factor of the matrix."""
        return Elliptical(
            self.centre_and_scales()[0], self._factor, Normal().inversion(), self.radius()
        )

    @property
    def inverse_method(self) -> Method:
        return _CHOLESKY

"""What the Gaussian and Student t copulas share: correlated normals."""

from collections.abc import Callable
from typing import Self

import numpy as np

from variate.distributions.continuous.normal import Normal
from variate.distributions.copulas.base import Copula
from variate.distributions.multivariate.matrix import (
    LARGEST_REPAIR,
    Correlations,
    Rows,
    factor,
    refuse_unfilled,
    repaired,
)
from variate.distributions.parameters import parameter
from variate.distributions.preparation import inverse_of
from variate.numerics import portable
from variate.numerics.arrays import Floats, Numbers
from variate.numerics.cholesky import multiply
from variate.refusal import Refusal, show
from variate.runtime.lazy import lazy

# The factor takes a third of a second here, and grows with the cube of the size.
MOST_COLUMNS = 1000


class Elliptical(Copula):
    """Each kind of correlation is one number for every pair, or a matrix in the columns' order."""

    aliases = {**Copula.aliases, "rho": "correlation", "corr": "correlation"}

    kendall: Correlations = parameter("Kendall's tau: one number, or a matrix.", None)
    correlation: Correlations = parameter(
        "The correlation of the underlying normals: one number, or a matrix.", None
    )
    repair: bool = parameter("Use the nearest valid matrix in place of an invalid one.", False)

    def stated(self) -> tuple[str, Callable[[Numbers], Numbers]]:
        """The field that was given, and the way from its numbers to those of the normals."""
        if self.kendall is None:
            return "correlation", np.asarray
        return "kendall", lambda tau: portable.sin_pi(tau / 2)

    def _matrix(self, size: int) -> Floats:
        name, convert = self.stated()
        given = getattr(self, name)
        if isinstance(given, Rows) and len(given) != size:
            rule = f"{name} must have a row for each column ({size})"
            raise Refusal(f"{rule}, got {len(given)}", name)
        stated = given.array if isinstance(given, Rows) else np.full((size, size), given)
        # Perfect dependence stays perfect, whatever the sine's last bit.
        matrix = np.where(np.abs(stated) >= 1, np.sign(stated), convert(stated))
        np.fill_diagonal(matrix, 1.0)
        return matrix

    @lazy
    def _factors(self) -> dict[int, Floats]:
        return {}

    def _factor(self, size: int) -> Floats:
        if size not in self._factors:
            name, matrix = self.stated()[0], self._matrix(size)
            try:
                self._factors[size] = factor(matrix, name)
            except Refusal as refusal:
                raise self._explained(refusal, size) from None
        return self._factors[size]

    def _explained(self, refusal: Refusal, size: int) -> Refusal:
        """A refusal of the normals' matrix, in terms of what was given."""
        name = self.stated()[0]
        given = getattr(self, name)
        if not isinstance(given, Rows):
            rule = f"{name} is too negative to hold between every pair of {size} columns"
        elif name == "correlation":
            return refusal
        else:
            factor(given.array, name)
            rule = f"{name} must give the underlying normals a positive semidefinite correlation"
        advice = "set repair to true to use the nearest valid matrix"
        return Refusal(f"{rule}, got {show(self.dump()[name])}; {advice}", name)

    def sized(self, size: int) -> Self:
        if size > MOST_COLUMNS:
            raise Refusal(f"{self.subject()} takes at most {MOST_COLUMNS} columns, got {size}")
        name = self.stated()[0]
        if isinstance(given := getattr(self, name), Rows):
            refuse_unfilled(given.array, name)
        if self.repair:
            matrix = self._matrix(size)
            if (mended := repaired(matrix, name)) is not matrix:
                return self.model_copy(update={name: None, "correlation": mended})
        self._factor(size)
        return self

    def set_up_time(self, size: int) -> float:
        repairing = self.repair and size <= LARGEST_REPAIR
        return super().set_up_time(size) + size * size * size * (1000 if repairing else 0.3)

    def row_time(self, size: int) -> float:
        return size * (10 + size / 8)

    def normals(self, size: int) -> Callable[[Floats], Floats]:
        """From uniforms to correlated normals. A singular matrix leaves the last ones unused."""
        root, inverse = self._factor(size), inverse_of(Normal())
        rank = root.shape[1]
        return lambda u: multiply(root, inverse.quantile(u[:rank].ravel()).reshape(rank, -1))

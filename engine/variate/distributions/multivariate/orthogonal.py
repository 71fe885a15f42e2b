"""A uniform orthogonal matrix."""

from collections.abc import Iterator
from functools import partial

from variate.distributions.base import Distribution, Moments
from variate.distributions.layout import Layout
from variate.distributions.multivariate.matrix import MatrixSize
from variate.distributions.multivariate.sphere import UnitVectors
from variate.distributions.parameters import parameter
from variate.distributions.textbook import Textbook
from variate.methods.multivariate.rotations import to_orthogonal
from variate.methods.processes.paths import WholeRows


class Orthogonal(UnitVectors):
    """A rotation or a reflection, all equally likely: an orthogonal matrix under Haar's measure.

    A draw is the matrix's rows, one after another. Its determinant is 1 or -1. For a rotation
    alone, negate one row where it is -1.
    """

    name = "orthogonal"
    other_names = ("ortho_group", "orthogonal_matrix", "haar")
    aliases = {"dim": "size", "dimension": "size"}
    example = {"size": 3}
    textbook = Textbook(
        density="It is unchanged by multiplying with any orthogonal matrix.",
        mean="0 in each entry.",
        variance="`1 / size` in each entry.",
        scipy="stats.ortho_group(size)",
        r="replicate(n, pracma::randortho(size))",
    )

    size: MatrixSize = parameter("The number of rows, and of columns.")

    @property
    def layout(self) -> Layout:
        return Layout("real", (self.size * self.size,))

    def moments(self) -> Moments:
        return self.moments_in(self.size)

    def marginals(self) -> Iterator[Distribution | None]:
        return self.marginals_in(self.size)

    def row_time(self) -> float:
        return self.size * (20 + self.size * (10 + self.size / 3))

    def stepping(self) -> WholeRows:
        normals, finish = self.size * (self.size + 1) // 2, partial(to_orthogonal, self.size)
        return WholeRows(self.layout.width, normals, finish, self.row_time())

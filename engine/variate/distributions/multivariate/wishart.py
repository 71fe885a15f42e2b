"""The Wishart distribution."""

import math
from collections.abc import Iterator

import numpy as np

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.continuous.gamma import Gamma
from variate.distributions.layout import Layout
from variate.distributions.method_spec import method
from variate.distributions.multivariate.matrix import LARGEST_DRAWN, Matrix, factor
from variate.distributions.parameters import Positive, parameter, require
from variate.distributions.textbook import Textbook
from variate.methods.multivariate.bartlett import Bartlett, bartlett_time, normals_needed
from variate.methods.processes.paths import WholeRows
from variate.methods.processes.ziggurat import Ziggurat
from variate.numerics.arrays import Floats
from variate.refusal import Refusal
from variate.runtime.lazy import lazy


def bartlett(shapes: Floats, root: Floats, sds: Floats | None) -> Bartlett:
    count = normals_needed(shapes, len(root))
    return Bartlett(shapes, root, sds, Ziggurat(WholeRows(count, count, lambda _: None, 0.0)))


class Wishart(Distribution):
    """A matrix of the sums of squares and products of `df` normal vectors of covariance `scale`.

    Divided by `df` it is a sample covariance matrix. It is also the usual prior for a precision
    matrix. A draw is the matrix's rows, one after another.
    """

    name = "wishart"
    kind = "multivariate"
    aliases = {"sigma": "scale", "cov": "scale"}
    remedy = "use larger units"
    example = {"df": 5, "scale": [[1, 0.6], [0.6, 4]]}
    textbook = Textbook(
        density="It is in proportion to `det(x)^((df - k - 1) / 2) exp(-trace(scale^-1 x) / 2)`, "
        "for `k` rows.",
        mean="`df scale`.",
        variance="`df (scale[i][j]^2 + scale[i][i] scale[j][j])` in each entry.",
        scipy="stats.wishart(df, scale)",
        r="rWishart(n, df, scale)",
    )

    df: Positive = parameter("The degrees of freedom. An integer below the size makes it singular.")
    scale: Matrix = parameter("The covariance matrix of the vectors, as a list of rows.")

    def check(self) -> None:
        if len(self.scale) > LARGEST_DRAWN:
            raise Refusal(
                f"scale must have at most {LARGEST_DRAWN} rows, got {len(self.scale)}", "scale"
            )
        least = len(self._root) - 1
        rule = "be an integer, or greater than the rank of scale less 1 ({})"
        require(self.df > least or self.df.is_integer(), "df", self.df, rule, least)

    @lazy
    def _sds(self) -> Floats:
        return np.sqrt(self.scale.array.diagonal())

    @lazy
    def _root(self) -> Floats:
        """Of the correlations, with a row for each dimension of their rank."""
        root = factor(self.scale.array, "scale", repairable=False)
        return root.T / np.where(self._sds > 0, self._sds, 1.0)

    @property
    def layout(self) -> Layout:
        return Layout("real", (self.scale.array.size,))

    def support(self) -> Interval:
        low = np.where(np.eye(len(self.scale)), 0.0, -math.inf).ravel()
        return Interval(low, math.inf).or_point(
            ~np.outer(self._sds > 0, self._sds > 0).ravel(), 0.0
        )

    def effective_support(self) -> Interval:
        # Chernoff's bound on the diagonal, which bounds the other entries.
        top = self.scale.array.max() * (self.df + 9.2 * math.sqrt(self.df) + 42)
        return Interval(-top, top)

    def moments(self) -> Moments:
        spread = np.hypot(self.scale.array, np.outer(self._sds, self._sds))
        return Moments(self.df * self.scale.array.ravel(), math.sqrt(self.df) * spread.ravel())

    def marginals(self) -> Iterator[Distribution | None]:
        for (i, j), entry in np.ndenumerate(self.scale.array):
            known = i == j and entry < 8e307 and self.df > 1e-300
            yield Gamma(shape=self.df / 2, scale=2 * entry) if known else None

    def row_time(self) -> float:
        return bartlett_time(len(self.scale))

    def auto(self) -> str:
        return "bartlett"

    @method("bartlett")
    def bartlett(self) -> Bartlett:
        """Bartlett's triangle of chi-squares and normals."""
        shapes = np.maximum(
            (self.df - np.arange(min(len(self._root), math.ceil(self.df)))) / 2, 1e-300
        )
        return bartlett(shapes, self._root, self._sds)

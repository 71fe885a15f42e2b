"""Lewandowski, Kurowicka and Joe's distribution of correlation matrices."""

from collections.abc import Iterator

import numpy as np

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.continuous.beta import Beta
from variate.distributions.continuous.normal import Normal
from variate.distributions.layout import Layout
from variate.distributions.method_spec import method
from variate.distributions.multivariate.matrix import MatrixSize
from variate.distributions.multivariate.wishart import bartlett
from variate.distributions.parameters import Positive, parameter
from variate.distributions.textbook import Textbook
from variate.methods.multivariate.bartlett import Bartlett, bartlett_time


class Lkj(Distribution):
    """A correlation matrix: the usual prior for one, or a test case for code that takes one.

    At an `eta` of 1 every valid matrix is equally likely. A draw is the matrix's rows, one after
    another.
    """

    name = "lkj"
    kind = "multivariate"
    other_names = ("lkj_corr", "correlation_matrix")
    aliases = {"dim": "size", "dimension": "size", "concentration": "eta"}
    example = {"size": 3, "eta": 2}
    textbook = Textbook(
        density="It is in proportion to `det(x)^(eta - 1)`.",
        mean="The identity matrix.",
        variance="`1 / (2 eta + size - 1)` off the diagonal.",
        scipy=None,
        r="rethinking::rlkjcorr(n, size, eta)",
    )

    size: MatrixSize = parameter("The number of rows, and of columns.")
    eta: Positive = parameter("The larger it is, the weaker the correlations.", 1.0)

    @property
    def layout(self) -> Layout:
        return Layout("real", (self.size * self.size,))

    def support(self) -> Interval:
        return Interval(2 * np.eye(self.size).ravel() - 1, np.ones(self.layout.width))

    def effective_support(self) -> Interval:
        return Interval(-1.0, 1.0)

    def moments(self) -> Moments:
        mean = np.eye(self.size).ravel()
        return Moments(mean, (1 - mean) * np.sqrt(0.5) / np.sqrt(self.eta + (self.size - 1) / 2))

    def marginals(self) -> Iterator[Distribution]:
        shape, one = self.eta + max(self.size - 2, 0) / 2, Normal(mean=1, sd=0)
        other = Beta(alpha=shape, beta=shape, min=-1, max=1)
        return (other if k % (self.size + 1) else one for k in range(self.layout.width))

    def row_time(self) -> float:
        return bartlett_time(self.size)

    def auto(self) -> str:
        return "bartlett"

    @method("bartlett")
    def bartlett(self) -> Bartlett:
        """The correlations of a Wishart matrix with 2 eta + size - 1 degrees of freedom."""
        return bartlett(self.eta + np.arange(self.size)[::-1] / 2, np.eye(self.size), None)

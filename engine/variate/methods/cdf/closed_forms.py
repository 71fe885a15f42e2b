"""Standard distributions whose density, tails and quantiles are formulas. Not portable.

Most distributions that have such formulas are one of these under a `Transform`.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from variate.numerics.arrays import Floats
from variate.numerics.special import HALF_LOG_TWO_PI
from variate.runtime.budget import checkpoint

Formula = Callable[[Floats], Floats]


class ClosedForm(NamedTuple):
    """Each function keeps its relative precision in both tails."""

    log_pdf: Formula
    cdf: Formula
    sf: Formula
    quantile: Formula


def _symmetric(log_pdf: Formula, cdf: Formula, lower_quantile: Formula) -> ClosedForm:
    def quantile(p: Floats) -> Floats:
        lower = lower_quantile(np.minimum(p, 1 - p))
        return np.where(p <= 0.5, lower, -lower)

    return ClosedForm(log_pdf, cdf, lambda y: cdf(-y), quantile)


def _special(name: str) -> Formula:
    def call(y: Floats) -> Floats:
        checkpoint(slow=True)  # The first call imports it.
        from scipy import special

        return np.asarray(getattr(special, name)(y))

    return call


NORMAL = _symmetric(lambda y: -0.5 * y * y - HALF_LOG_TWO_PI, _special("ndtr"), _special("ndtri"))
LOGISTIC = _symmetric(
    lambda y: -np.abs(y) - 2 * np.log1p(np.exp(-np.abs(y))),
    lambda y: np.exp(np.minimum(y, 0)) / (1 + np.exp(-np.abs(y))),
    _special("logit"),
)
LAPLACE = _symmetric(
    lambda y: -np.abs(y) - math.log(2),
    lambda y: np.where(y < 0, np.exp(y) / 2, 1 - np.exp(-y) / 2),
    lambda p: np.log(2 * p),
)
CAUCHY = _symmetric(
    lambda y: -2 * np.log(np.hypot(1, y)) - math.log(math.pi),
    lambda y: np.arctan2(1, -y) / math.pi,
    lambda p: np.where(p < 0.25, -1 / np.tan(math.pi * p), np.tan(math.pi * (p - 0.5))),
)
EXPONENTIAL = ClosedForm(
    lambda y: -y, lambda y: -np.expm1(-y), lambda y: np.exp(-y), lambda p: -np.log1p(-p)
)
GUMBEL = ClosedForm(
    lambda y: -y - np.exp(-y),
    lambda y: np.exp(-np.exp(-y)),
    lambda y: -np.expm1(-np.exp(-y)),
    lambda p: -np.log(-np.log(p)),
)
# The logarithm of an exponential variate, which is Gumbel's mirror image.
LOG_EXPONENTIAL = ClosedForm(
    lambda y: y - np.exp(y),
    lambda y: -np.expm1(-np.exp(y)),
    lambda y: np.exp(-np.exp(y)),
    lambda p: np.log(-np.log1p(-p)),
)

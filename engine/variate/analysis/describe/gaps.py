"""Whether a distribution leaves out values between its ends, as far as its structure tells."""

import numpy as np

from variate.distributions import evaluation
from variate.distributions.base import Distribution
from variate.distributions.composed.base import Composed
from variate.distributions.composed.order_statistic import OrderStatistic
from variate.distributions.composed.sum import Sum
from variate.distributions.composed.truncated import Truncated
from variate.distributions.tables.atomic import Atomic
from variate.distributions.tables.piecewise import Piecewise
from variate.distributions.univariate import Continuous, Discrete


def gapless(distribution: Distribution) -> bool:
    """True only if it takes every integer between its ends, or has a density all the way."""
    if isinstance(distribution, Truncated | OrderStatistic):
        return gapless(distribution.of)
    if isinstance(distribution, Sum):
        return _gapless_sum(distribution)
    if isinstance(distribution, Atomic):
        return distribution.discrete and bool(np.all(np.diff(distribution.atoms().values) == 1))
    if isinstance(distribution, Piecewise):
        left, right = distribution.pieces.left, distribution.pieces.right
        return bool(np.all(left < right) and np.all(left[1:] == right[:-1]))
    return isinstance(distribution, Continuous | Discrete)


def _gapless_sum(total: Sum) -> bool:
    if not all(map(gapless, total.parts().values())):
        return False
    if total.terms:
        return all(term.discrete == total.discrete for term in total.terms)
    # The totals of different counts overlap if a term can be next to nothing.
    low, high = evaluation.ends(total.of)
    return isinstance(total.count, int) or (low <= total.discrete and high >= 0)


def support_is_known(distribution: Distribution) -> bool:
    """False if a bound may fall in a gap of a distribution that has no CDF to show it."""
    if not isinstance(distribution, Composed):
        return True
    if isinstance(distribution, Truncated) and not distribution.has_cdf:
        cut = evaluation.ends(distribution) != evaluation.ends(distribution.of)
        if cut and not gapless(distribution.of):
            return False
    return all(map(support_is_known, distribution.parts().values()))

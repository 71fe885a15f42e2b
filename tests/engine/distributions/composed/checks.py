"""Short ways to write composed distributions, and to look at them."""

import mpmath
import numpy as np
import pytest

import variate
from tests.engine.oracles.composed import distribution
from variate.distributions.preparation import inverse_of, prepare_as
from variate.distributions.registry import parse_distribution

LEVELS = np.array([1e-12, 1e-6, 0.01, 0.2, 0.5, 0.77, 0.99, 1 - 1e-6, 1 - 1e-12])


def normal(mean=0, sd=1):
    return distribution("normal", mean=mean, sd=sd)


def poisson(mean):
    return distribution("poisson", mean=mean)


def truncated(of, low=None, high=None, **rest):
    return distribution("truncated", of=of, min=low, max=high, **rest)


def mixture(*components, **rest):
    return distribution("mixture", components=list(components), **rest)


def kth_of(of, k, size, **rest):
    return distribution("order_statistic", of=of, k=k, size=size, **rest)


def repeated(of, count):
    return distribution("sum", of=of, count=count)


def joint(copula=None, **columns):
    return distribution("joint", columns=columns, copula=copula)


def quantiles(distribution, levels=LEVELS):
    model = parse_distribution(distribution)
    prepare_as(model)
    return inverse_of(model).quantile(np.asarray(levels, float))


def moments(distribution):
    with np.errstate(all="ignore"):
        return parse_distribution(distribution).moments()


def assert_inverts(distribution, cdf, error=1e-12):
    """Each level lies within `error` of the exact CDF on either side of its value's rounding.

    A value is a function of a rounded coordinate, such as its log, so that is several floats.
    """
    with mpmath.workdps(60):
        for u, x in zip(LEVELS.tolist(), quantiles(distribution).tolist(), strict=True):
            below = x - 1 if isinstance(x, int) else x - 16 * abs(float(np.spacing(x)))
            above = x if isinstance(x, int) else x + 16 * abs(float(np.spacing(x)))
            assert cdf(mpmath.mpf(below)) - error <= u <= cdf(mpmath.mpf(above)) + error, (u, x)


def assert_refused(distribution, words, pointer, **fields):
    with pytest.raises(variate.Refusal, match=words) as caught:
        variate.sample(distribution, **fields)
    assert caught.value.problems[0].pointer == "/distribution" + pointer

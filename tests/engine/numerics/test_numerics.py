"""Each portable function against mpmath, to the error that its docstring states."""

import math

import mpmath as mp
import numpy as np
import pytest

import variate
from variate.distributions.preparation import inverse_of
from variate.numerics import elementary, portable, special
from variate.numerics.jit.elementwise import elementwise

_random = np.random.default_rng(0)


def spread(low, high):
    return _random.uniform(low, high, 1000)


def sizes(low, high):
    """Between two powers of ten."""
    return 10 ** spread(low, high)


def around_zero(largest):
    return np.concatenate([sizes(-140, 0) * largest, -sizes(-140, 0) * largest])


def normal_quantile(u):
    tail = min(u, 1 - u)
    start = -mp.sqrt(-2 * mp.log(2 * tail))
    z = mp.findroot(lambda z: mp.log(mp.ncdf(z) / tail), (start, start + 0.1))
    return z if u < 0.5 else -z


_UNIFORMS = [spread(0, 1), 1 - sizes(-15.9, 0), sizes(-16, 0)]
_NEAR_HALF = 0.5 + np.outer([-1, 1], sizes(-15, -1)[:50]).ravel()
# The function, the truth, the error in ulp, and where to look.
FUNCTIONS = {
    "log": (portable.log, mp.log, 1.5, [sizes(-323, 308), spread(0.5, 2), 1 + sizes(-15, 0)]),
    "log1p": (portable.log1p, mp.log1p, 2, [around_zero(1), spread(-1, 3), sizes(0, 308)]),
    "exponential_quantile": (
        elementwise(elementary.exponential_quantile),
        lambda u: -mp.log1p(-u),
        7,
        [*_UNIFORMS, spread(0.28, 0.31), sizes(-300, -16)],
    ),
    "log1pmx": (portable.log1pmx, lambda x: mp.log1p(x) - x, 12, [around_zero(1), spread(-1, 2)]),
    "exp": (portable.exp, mp.exp, 1, [spread(-745, 709.7), spread(-1, 1), around_zero(1)]),
    "expm1": (portable.expm1, mp.expm1, 2, [spread(-50, 709.7), spread(-2, 2), around_zero(1)]),
    "expm1mx": (portable.expm1mx, lambda x: mp.expm1(x) - x, 12, [spread(-2, 2), around_zero(9)]),
    "sin_pi": (portable.sin_pi, mp.sinpi, 3, [spread(-4, 4), sizes(-20, 14)]),
    "cos_pi": (portable.cos_pi, mp.cospi, 3, [spread(-4, 4), sizes(-20, 14)]),
    "normal_quantile": (
        portable.normal_quantile,
        normal_quantile,
        5,
        [part[:100] for part in [*_UNIFORMS, sizes(-308, -16), spread(4e-4, 6e-4)]],
    ),
    "tabled_normal": (
        lambda u: inverse_of(variate.Normal()).quantile(u),
        normal_quantile,
        8,
        [spread(0, 1)[:300], sizes(-3.1, -0.4)[:300], 1 - sizes(-4, -1)[:100], _NEAR_HALF],
    ),
}


@pytest.mark.parametrize(("ours", "truth", "ulps", "parts"), FUNCTIONS.values(), ids=FUNCTIONS)
def test_the_stated_error(ours, truth, ulps, parts):
    points = np.concatenate(parts)
    for x, value in zip(points.tolist(), ours(points).tolist(), strict=True):
        # The differences from x cancel as many digits as x is small.
        with mp.workprec(110 + min(500, max(0, -math.frexp(x)[1])) * (ulps > 8)):
            exact = truth(mp.mpf(x))
            assert abs(value - exact) <= ulps * mp.mpf(math.ulp(float(exact))), x


def test_scaled_exp_where_exp_alone_is_out_of_range():
    scales, powers = sizes(-300, 300), spread(-690, 690)
    powers -= np.log(scales)
    with mp.workprec(110):
        values = elementwise(elementary.scaled_exp)(scales, powers)
        for scale, power, value in zip(scales, powers, values, strict=True):
            assert abs(value - scale * mp.exp(power)) <= 3 * math.ulp(value)


def test_log_gamma_and_the_poisson_log_pmf():
    with mp.workprec(200):
        for x in np.concatenate([sizes(-300, 300)[:200], spread(0, 30)[:400]]).tolist():
            assert portable.log_gamma(x) == pytest.approx(mp.loggamma(x), rel=2e-15, abs=2e-15)
        log_poisson = elementwise(special.log_poisson)
        for mean, z in zip(sizes(-3, 15)[:300].tolist(), spread(-9, 9), strict=False):
            count = float(max(0, round(mean + z * math.sqrt(mean))))
            exact = count * mp.log(mean) - mean - mp.loggamma(count + 1)
            assert log_poisson(count, mean, count - mean) == pytest.approx(exact, abs=1e-13, rel=0)


def test_the_ends_of_each_range():
    inf = math.inf
    assert portable.log(np.array([0, 1, inf])).tolist() == [-inf, 0, inf]
    assert np.isnan(portable.log(np.array([-1, math.nan]))).all()
    assert portable.log1p(np.array([-1, 0, inf])).tolist() == [-inf, 0, inf]
    assert portable.exp(np.array([-inf, -746, 0, 710, inf])).tolist() == [0, 0, 1, inf, inf]
    assert portable.expm1(np.array([-inf, 0, 710, inf])).tolist() == [-1, 0, inf, inf]
    assert portable.normal_quantile(0.5) == 0

"""The functions of formulas against mpmath, to the error that each states."""

import math
from fractions import Fraction

import mpmath as mp
import numpy as np
import pytest

from variate.numerics import functions as fn

_random = np.random.default_rng(1)
inf, nan = math.inf, math.nan
COUNT = 300


def spread(low, high):
    return _random.uniform(low, high, COUNT)


def sizes(low, high):
    """Between two powers of ten."""
    return 10 ** spread(low, high)


def signed(values):
    return values * _random.choice([-1, 1], len(values))


def assert_within(ours, truth, ulps, *arguments):
    with mp.workprec(160):
        for value, *point in zip(ours(*arguments).tolist(), *arguments, strict=True):
            exact = truth(*map(mp.mpf, point))
            assert abs(value - exact) <= ulps * mp.mpf(math.ulp(float(exact))), point


def assert_same(values, expected):
    np.testing.assert_array_equal(values, expected)


POSITIVE = [sizes(-323, 308), spread(0.5, 2), 1 + signed(sizes(-15, -1))]
REAL = [signed(sizes(-320, 308)), spread(-3, 3), signed(sizes(-9, 9))]
UNIT = [spread(-1, 1), signed(sizes(-320, 0)), signed(1 - sizes(-15.9, 0))]
EXPONENT = [spread(-710.4, 710.4), spread(708, 710.4), spread(-3, 3), signed(sizes(-320, 1))]
ANGLE = [
    *REAL,
    signed(sizes(9, 10.5)),
    np.round(sizes(0, 15)) * (math.pi / 2),
    # The float nearest a multiple of pi/2, and the two sides of the change of reduction.
    [6381956970095103 * 2.0**797, 2.0**32, np.nextafter(2.0**32, 0), 1.7976931348623157e308],
]
# The truth, the error in ulp, and where to look.
ERRORS = {
    "log2": (lambda x: mp.log(x, 2), 0.51, POSITIVE),
    "log10": (mp.log10, 0.51, POSITIVE),
    "lgamma": (
        lambda x: mp.loggamma(x).real,
        8,
        [sizes(-323, 305), spread(-0.5, 8), *(k + signed(sizes(-15, -1)) for k in (1, 2))],
    ),
    "logit": (
        lambda p: mp.log(p / (1 - p)),
        3,
        [spread(0, 1), sizes(-323, 0), 1 - sizes(-15.9, 0), 0.5 + signed(sizes(-15, -1))],
    ),
    "expit": (lambda x: 1 / (1 + mp.exp(-x)), 3, [spread(-745, 40), spread(-4, 4)]),
    "normal_cdf": (mp.ncdf, 6, [spread(-39, 9), spread(-3, 3), signed(sizes(-20, 0))]),
    "sin": (mp.sin, 1, ANGLE),
    "cos": (mp.cos, 1, ANGLE),
    "tan": (mp.tan, 2.5, ANGLE),
    "asin": (mp.asin, 3, UNIT),
    "acos": (mp.acos, 3, UNIT),
    "atan": (mp.atan, 2, REAL),
    "sinh": (mp.sinh, 4, EXPONENT),
    "cosh": (mp.cosh, 4, EXPONENT),
    "tanh": (mp.tanh, 4, [*EXPONENT, spread(15, 25)]),
    "asinh": (mp.asinh, 4, REAL),
    "acosh": (mp.acosh, 4, [sizes(0, 308), 1 + sizes(-15, 1)]),
    "atanh": (mp.atanh, 4, UNIT),
}


@pytest.mark.parametrize("name", ERRORS)
def test_the_stated_error(name):
    truth, ulps, parts = ERRORS[name]
    assert_within(getattr(fn, name), truth, ulps, np.concatenate(parts))


def test_atan2_in_every_quadrant():
    parts = [(-323, 308), (-1, 1), (307.5, 308.2), (-323, -321)]
    y, x = (signed(np.concatenate([sizes(*part) for part in parts])) for _ in "yx")
    assert_within(fn.atan2, mp.atan2, 2, y, x)
    ends = [0.0, -0.0, 1, -1, inf, -inf, nan]
    y, x = np.meshgrid(ends, ends)
    assert_same(fn.atan2(y, x), np.arctan2(y, x))


def test_lgamma_of_negative_numbers():
    near_poles = signed(sizes(-12, -1)) - np.ceil(spread(0, 30))
    with mp.workprec(160):
        for x in np.concatenate([spread(-20, 0), -sizes(0, 9), near_poles]).tolist():
            assert fn.lgamma(x) == pytest.approx(mp.loggamma(x).real, rel=2e-14, abs=2e-14)


def test_the_error_of_powers():
    x = np.concatenate([*POSITIVE, spread(1.38, 1.45)])
    for largest in (709, 3):
        y = _random.uniform(-largest, largest, len(x)) / np.log(x)
        assert_within(fn.power, mp.power, 1, x, y)
    assert_within(fn.power, mp.power, 1, -sizes(-3, 3), np.round(spread(-100, 100)))


def test_powers_that_a_float_can_hold_are_exact():
    cases = [(2.0, k, math.ldexp(1, k)) for k in range(-1074, 1024)]
    cases += [(10.0, k, float(f"1e{k}")) for k in range(-22, 23)]
    for base in [*range(-60, 1000), *(Fraction(k, 64) for k in range(1, 200))]:
        exact = [(k, base**k) for k in range(35) if float(base**k) == base**k]
        cases += [(base, k, result) for k, result in exact]
        cases += [(base**4, k / 4, result) for k, result in exact if base > 0]
    x, y, expected = np.array(cases, float).T
    assert_same(fn.power(x, y), expected)


def test_powers_at_the_ends():
    bases = [0.0, 0.5, -0.5, 1, -1, 4, -4, inf]
    x, y = np.meshgrid(bases, [0, 1, -1, 2, 3, -3, 0.5, -1.5, 1e300, -1e308, inf, -inf])
    with np.errstate(all="ignore"):
        assert_same(fn.power(x, y), np.power(x, y))
    assert np.isnan(fn.power([nan, 1, nan], [0, nan, 3])).all()


@pytest.mark.parametrize("y", [2, 0.5, -1, 3])
def test_one_exponent_gives_the_same_as_an_array_of_it(y):
    x = np.concatenate([*REAL, [0.0, -0.0, inf, -inf, nan]])
    assert_same(fn.power(x, y), fn.power(x, np.full(len(x), y)))


def test_logarithms_are_exact_at_powers():
    twos, tens = np.arange(-1074, 1024), np.arange(-307, 309)
    assert_same(fn.log2(np.ldexp(1.0, twos)), twos)
    assert_same(fn.log10([float(f"1e{k}") for k in tens]), tens)
    assert fn.log(math.e) == 1


ENDS = {
    "log2": {0: -inf, -1: nan, inf: inf},
    "log10": {0: -inf, -1: nan, inf: inf},
    "log1p": {-1: -inf, -2: nan},
    "lgamma": {1: 0, 2: 0, 0: inf, -1: inf, -7: inf, -1e300: inf, 1e308: inf, inf: inf},
    "logit": {0: -inf, 0.5: 0, 1: inf, -0.1: nan, 1.1: nan, inf: nan},
    "expit": {-inf: 0, 0: 0.5, inf: 1},
    "normal_cdf": {-inf: 0, -1e200: 0, 0: 0.5, 9: 1, inf: 1},
    "sin": {0: 0, math.pi / 2: 1, inf: nan},
    "cos": {0: 1, math.pi: -1, -inf: nan},
    "tan": {0: 0, inf: nan},
    "asin": {0: 0, 1: math.pi / 2, 1.1: nan, inf: nan},
    "acos": {1: 0, -1: math.pi, -1.1: nan},
    "atan": {0: 0, 1: math.pi / 4, -inf: -math.pi / 2},
    "sinh": {0: 0, 711: inf, -inf: -inf},
    "cosh": {0: 1, -711: inf, inf: inf},
    "tanh": {0: 0, 1e300: 1, -inf: -1},
    "asinh": {0: 0, -inf: -inf},
    "acosh": {1: 0, 0.9: nan, -1e30: nan, inf: inf},
    "atanh": {0: 0, 1: inf, -1: -inf, 1.1: nan, 1e300: nan, inf: nan},
    "exp": {0: 1},
    "expm1": {0: 0},
    "log": {1: 0},
}


@pytest.mark.parametrize("name", ENDS)
def test_exact_values_and_invalid_arguments(name):
    function = getattr(fn, name)
    assert_same(function([*ENDS[name], nan]), [*ENDS[name].values(), nan])
    assert_same([function(x) for x in ENDS[name]], list(ENDS[name].values()))


@pytest.mark.parametrize("digits", [0, 1, 2, 3, 7, 15, 22, 23, 40, 320, -1, -3, -22, -23, -290])
def test_rounding_is_pythons(digits):
    near_ties = np.array([float(f"{int(k)}5e{-digits - 1}") for k in sizes(0, 16.5)])
    x = [np.nextafter(near_ties, 0), near_ties, np.nextafter(near_ties, inf), sizes(-320, 307)]
    x = signed(np.concatenate([*x, np.arange(200) / 16, sizes(15, 16.5) * float(f"1e{-digits}")]))
    expected = np.array([round(value, digits) for value in x.tolist()])
    assert fn.round_to(x, digits).tobytes() == expected.tobytes()


def test_rounding_to_digits_that_vary():
    digits = [2, 0, -1, 1.5, nan, inf, 1e9, -1e9]
    assert_same(fn.round_to(12.675, digits), [12.68, 13, 10, nan, nan, nan, 12.675, 0])
    assert_same(fn.round_to([inf, nan, 1.7e308], -308), [inf, nan, inf])
    assert fn.round_to(2.675, 2) == 2.67

"""Fit the polynomials behind the functions of formulas.

    python -m tools.fit_functions > engine/variate/numerics/functions/coefficients.py

The values of formulas depend on these numbers, so a released table is never refitted.
"""

import mpmath as mp

from tools.fit_polynomials import print_fits


def after(terms, series, x):
    """What is left of a power series in x without its first terms, divided by x^terms."""
    return mp.fsum(series(terms + k) * x**k for k in range(70))


def atanh_rest(z):
    return after(2, lambda k: mp.mpf(2) / (2 * k + 1), z)


def exp_rest(r):
    return after(3, lambda k: 1 / mp.factorial(k), r)


def sine_rest(z):
    return after(1, lambda k: (-1) ** k / mp.factorial(2 * k + 1), z)


def cosine_rest(z):
    return after(2, lambda k: (-1) ** k / mp.factorial(2 * k), z)


def atan_rest(z):
    return after(1, lambda k: mp.mpf(-1) ** k / (2 * k + 1), z)


def log_gamma_ratio(t):
    return mp.loggamma(2 + t) / t if abs(t) > 1e-25 else 1 - mp.euler


def normal_centre(z):
    return (mp.ncdf(mp.sqrt(z)) - 0.5) / mp.sqrt(z) if z else mp.npdf(0)


def normal_tail(t):
    x = 5 * (1 + t) / (1 - t)
    return (x + 1) * mp.ncdf(-x) * mp.exp(x * x / 2)


FITS = [
    ("ATANH", "(2 atanh(s) - 2s - 2s^3/3) / s^5 in z = s^2", atanh_rest, 0, 0.0295, 8),
    ("EXP", "(exp(r) - 1 - r - r^2/2) / r^3", exp_rest, -0.347, 0.347, 11),
    ("SINE", "(sin(r) - r) / r^3 in z = r^2", sine_rest, 0, 0.617, 7),
    ("COSINE", "(cos(r) - 1 + r^2/2) / r^4 in z = r^2", cosine_rest, 0, 0.617, 6),
    ("ATAN", "(atan(t) - t) / t^3 in z = t^2", atan_rest, 0, 0.25, 13),
    ("LOG_GAMMA", "log Gamma(2 + t) / t", log_gamma_ratio, -0.5, 0.5, 19),
    ("NORMAL_CENTRE", "(cdf(x) - 1/2) / x in z = x^2", normal_centre, 0, 0.25, 8),
    (
        "NORMAL_TAIL",
        "(x + 1) cdf(-x) exp(x^2/2) in t = (x - 5) / (x + 5)",
        normal_tail,
        -0.82,
        0.78,
        23,
    ),
]


def main():
    print('"""Chebyshev interpolants from tools/fit_functions.py, lowest power first."""')
    print_fits(FITS)
    with mp.workprec(1400):
        digits = f"{int(2 / mp.pi * 2**1280):x}"
    lines = (f'    "{digits[at : at + 80]}"' for at in range(0, len(digits), 80))
    print("\n# The first 1,280 bits of 2 / pi\nTWO_OVER_PI = (", *lines, ")", sep="\n")


if __name__ == "__main__":
    main()

"""Fit the polynomials behind the portable functions.

    python tools/fit_polynomials.py > engine/variate/numerics/coefficients.py

Every drawn value depends on these numbers, so a released table is never refitted.
"""

import mpmath as mp

mp.mp.dps = 60


def log_remainder(z):
    s = mp.sqrt(z)
    return (2 * mp.atanh(s) / s - 2) / z if z else mp.mpf(2) / 3


def exp_remainder(r):
    return (mp.expm1(r) - r) / r**2 if abs(r) > 1e-25 else mp.mpf(1) / 2


def sine_ratio(z):
    return mp.sinpi(mp.sqrt(z)) / mp.sqrt(z) if z else +mp.pi


def normal_centre(shifted):
    spread = mp.sqrt(-mp.expm1(-(shifted + 3.125)))
    return 2 * mp.sqrt(2) * mp.erfinv(spread) / spread if spread else mp.sqrt(2 * mp.pi)


def normal_tail(shifted):
    w = mp.exp(shifted + 4.25)
    log_u = -w - mp.log(2 + 2 * mp.sqrt(-mp.expm1(-w)))
    return mp.findroot(lambda x: mp.log(mp.ncdf(-x)) - log_u, mp.sqrt(2 * w)) / mp.sqrt(w)


def stirling_remainder(shifted):
    if shifted + 0.5 < 1e-15:
        return mp.mpf(1) / 12
    x = 1 / (shifted + 0.5)
    return x * (mp.loggamma(x + 1) - (x + 0.5) * mp.log(x) + x - mp.log(2 * mp.pi) / 2)


FITS = [
    ("LOG", "(2 atanh(s) / s - 2) / z in z = s^2", log_remainder, 0, 0.0295, 7),
    (
        "SHORT_LOG",
        "the same, fitted clear of 0 where it hardly counts",
        log_remainder,
        0.0025,
        0.0295,
        6,
    ),
    ("EXP", "(exp(r) - 1 - r) / r^2", exp_remainder, -0.347, 0.347, 11),
    ("SINE", "sin(pi r) / r in z = r^2", sine_ratio, 0, 0.25, 9),
    (
        "NORMAL_CENTRE",
        "quantile(u) / (u - 1/2) in w - 3.125, with w = -log(4u(1 - u))",
        normal_centre,
        -3.125,
        3.125,
        24,
    ),
    ("NORMAL_TAIL", "|quantile(u)| / sqrt(w) in log(w) - 4.25", normal_tail, -2.42, 2.37, 44),
    (
        "STIRLING",
        "x (log x! - (x + 1/2) log x + x - log(2 pi) / 2) in 1/x - 1/2",
        stirling_remainder,
        -0.5,
        0.5,
        24,
    ),
]


def print_fits(fits):
    for name, meaning, function, low, high, terms in fits:
        fitted = [float(c) for c in mp.chebyfit(function, [low, high], terms, asc=True)]
        grid = mp.linspace(low, high, 301)
        error = max(abs(mp.polyval(fitted, x, asc=True) / function(x) - 1) for x in grid)
        print(f"\n# {meaning}\n# on [{low}, {high}], relative error {float(error):.1e}")
        print(f"{name} = (", *(f"    {c!r}," for c in fitted), ")", sep="\n")


def main():
    print('"""Chebyshev interpolants from tools/fit_polynomials.py, lowest power first."""')
    print_fits(FITS)


if __name__ == "__main__":
    main()

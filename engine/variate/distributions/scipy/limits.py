"""The ranges of the shapes whose time or accuracy is not bounded otherwise.

Each is (least, most), and a least of None leaves SciPy's own rule.
"""

_ORDER = -50, 50
_SHAPE = 1e-3, 1e4

# Even within their limits, these take as long to tabulate as a distribution without a ppf.
SLOW = {"ksone", "nct"}

LIMITS: dict[str, dict[str, tuple[float | None, float]]] = {
    # The Bessel function overflows beyond these, and the peak leaves the grid that is scanned.
    "genhyperbolic": {"p": _ORDER, "a": (1e-3, 1e6)},
    "norminvgauss": {"a": (1e-12, 1e6)},
    "gausshyper": {"a": _SHAPE, "b": _SHAPE, "c": (-1e3, 1e3), "z": (None, 1e9)},
    "geninvgauss": {"p": (-1e15, 1e15), "b": (1e-100, 1e15)},
    # The coordinate is too coarse beyond these.
    "jf_skew_t": {"a": (None, 1e5), "b": (None, 1e5)},
    "gengamma": {"a": (1e-100, 1e9)},
    "recipinvgauss": {"mu": (1e-15, 1e100)},
    # The log-pmf is rounded by about 1e-15 times these.
    "betanbinom": {"n": (None, 10_000), "a": (None, 1e4), "b": (1e-100, 1e4)},
    "yulesimon": {"alpha": (None, 1e4)},
    # SciPy's time for one value grows with these, without end.
    "irwinhall": {"n": (None, 200)},
    "ksone": {"n": (None, 100)},
    "nct": {"df": (0.5, 1e6), "nc": (-30, 30)},
    "skellam": {"mu1": (1e-9, 1e6), "mu2": (1e-9, 1e6)},
}

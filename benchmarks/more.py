"""The distributions beyond the core beside NumPy, and SciPy's distributions beside SciPy, on one
thread."""

import time
from functools import partial

import numpy as np
from scipy import stats

import variate
from benchmarks.timing import VALUES, machine, print_table, race, times
from variate.distributions.preparation import prepare, prepare_as
from variate.distributions.registry import find, parse_distribution

RNG = np.random.default_rng(0)

# Our distribution, NumPy's, and parameters that both take in the same order.
IN_NUMPY = [
    ("cauchy", "standard_cauchy", [{}]),
    ("laplace", "laplace", [{"loc": 1, "scale": 2}]),
    ("logistic", "logistic", [{"loc": 1, "scale": 2}]),
    ("gumbel", "gumbel", [{"loc": 1, "scale": 2}]),
    ("rayleigh", "rayleigh", [{"scale": 2}]),
    ("inverse_gaussian", "wald", [{"mean": 2, "shape": shape} for shape in (0.1, 5)]),
    ("von_mises", "vonmises", [{"mean": 0, "kappa": kappa} for kappa in (0, 0.5, 4, 1e7)]),
    (
        "noncentral_chi_square",
        "noncentral_chisquare",
        [
            {"df": df, "noncentrality": size}
            for df, size in [(0.5, 1), (1.5, 3), (4, 3), (3, 0), (50, 400)]
        ],
    ),
    (
        "noncentral_f",
        "noncentral_f",
        [{"df1": df1, "df2": df2, "noncentrality": 3} for df1, df2 in [(0.5, 9), (5, 20), (3, 2)]],
    ),
    ("zipf", "zipf", [{"exponent": exponent} for exponent in (1.5, 2, 4, 10)]),
    ("logarithmic", "logseries", [{"p": p} for p in (0.1, 0.8, 0.9999, 1 - 1e-13)]),
]
FROM_SCIPY = "burr12", "johnsonsu", "gamma", "nct", "exponnorm", "genhyperbolic", "skellam"


def _row(label, distribution, peer):
    ours, theirs = race(partial(variate.sample, distribution, VALUES, seed=1), peer, seconds=0.4)
    each = 1e9 / VALUES
    return (
        label,
        prepare(distribution).method.name,
        ours * each,
        theirs * each,
        times(theirs / ours),
    )


def beside_numpy():
    for name, theirs, cases in IN_NUMPY:
        for case in cases:
            label = f"{name}({', '.join(f'{value:.15g}' for value in case.values())})"
            peer = partial(getattr(RNG, theirs), *case.values(), size=VALUES)
            yield _row(label, parse_distribution({"name": name, **case}), peer)
    lomax = parse_distribution({"name": "generalized_pareto", "shape": 0.25, "scale": 0.25})
    yield _row("generalized_pareto, as NumPy's pareto(4)", lomax, partial(RNG.pareto, 4, VALUES))


def beside_scipy():
    for name in FROM_SCIPY:
        kind = find(f"scipy.{name}")
        # The first set-up loads kernels, so the second, at another loc, is the one timed.
        prepare_as(kind.parse({**kind.example, "loc": 1}))
        distribution, start = kind.parse(dict(kind.example)), time.perf_counter()
        prepare_as(distribution)
        set_up = time.perf_counter() - start
        peer = partial(getattr(stats, name)(**kind.example).rvs, VALUES, RNG)
        label, _, *figures = _row(distribution.name, distribution, peer)
        yield label, set_up * 1e3, *figures


def main():
    print(machine())
    header = "distribution", "method", "Variate", "NumPy", "ratio"
    print_table("Nanoseconds a value, 2^20 values, after set-up", header, beside_numpy())
    header = "distribution", "set-up, ms", "Variate", "SciPy's rvs", "ratio"
    print_table("SciPy's distributions: nanoseconds a value, 2^20 values", header, beside_scipy())


if __name__ == "__main__":
    main()

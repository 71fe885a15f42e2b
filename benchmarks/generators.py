"""The speed of the generators and designs, the error that designs save, and tests of ufpg."""

import math
from functools import partial

import numpy as np
from scipy import stats
from scipy.stats import qmc

import variate
from benchmarks.timing import VALUES, machine, print_table, race, times
from variate.designs.registry import DESIGNS
from variate.generators.registry import NAMES

_COLUMNS = 5
_CUBE = variate.Uniform(min=[0] * _COLUMNS)
_SURVEY_SEEDS = _SURVEY_SIZE = 10_000


def _two_sided(z: float) -> float:
    return math.erfc(abs(z) / math.sqrt(2))


def _correlation(u: np.ndarray) -> float:
    """Between each uniform and the next."""
    return _two_sided(12 * np.mean((u[1:] - 0.5) * (u[:-1] - 0.5)) * math.sqrt(len(u) - 1))


def _runs(u: np.ndarray) -> float:
    """The number of runs up and down."""
    rising, n = np.diff(u) > 0, len(u)
    runs = 1 + np.count_nonzero(rising[1:] != rising[:-1])
    return _two_sided((runs - (2 * n - 1) / 3) / math.sqrt((16 * n - 29) / 90))


# The three tests that the survey of UFP methods reports for its generator. Each gives a p-value.
SURVEY_TESTS = {
    "correlation": _correlation,
    "runs": _runs,
    "Kolmogorov-Smirnov": lambda u: stats.ks_1samp(u, lambda x: x, method="asymp").pvalue,
}


def _generator_rows():
    peer = np.random.default_rng(1)
    for name in NAMES:
        draws = [
            partial(variate.sample, distribution, VALUES, seed=1, generator=name)
            for distribution in (variate.Uniform(), variate.Normal())
        ]
        uniform, normal, numpy = race(*draws, partial(peer.standard_normal, VALUES), seconds=0.5)
        yield f"`{name}`", uniform / VALUES * 1e9, normal / VALUES * 1e9, times(numpy / normal)


def _design_rows():
    rows = VALUES // 4
    peers = {
        "latin_hypercube": qmc.LatinHypercube,
        "sobol": qmc.Sobol,
        "halton": qmc.Halton,
        "permuted_halton": qmc.Halton,
    }
    for name in ("random", *DESIGNS):
        runners = [partial(variate.sample, _CUBE, rows, seed=1, design=name)]
        if name in peers:
            runners.append(lambda peer=peers[name]: peer(_COLUMNS, rng=1).random(rows))
        ours, *theirs = race(*runners)
        ratio = times(theirs[0] / ours) if theirs else ""
        yield f"`{name}`", ours / rows / _COLUMNS * 1e9, ratio


def _error(design: str, n: int) -> float:
    """The root-mean-square error of the mean of exp(mean of the columns), over 200 seeds."""
    truth = (_COLUMNS * math.expm1(1 / _COLUMNS)) ** _COLUMNS
    samples = (variate.sample(_CUBE, n, seed=seed, design=design) for seed in range(200))
    return math.sqrt(np.mean([(np.exp(u.mean(axis=1)).mean() - truth) ** 2 for u in samples]))


def _survey_rows():
    draw = partial(variate.sample, "uniform", _SURVEY_SIZE, generator="ufpg")
    for name, test in SURVEY_TESTS.items():
        p_values = np.array([test(draw(seed=seed)) for seed in range(_SURVEY_SEEDS)])
        evenness = stats.kstest(p_values, "uniform").pvalue
        yield name, float(p_values.mean()), f"{np.mean(p_values < 0.05):.1%}", float(evenness)


def main() -> None:
    print(machine())
    print_table(
        "Generators, 2^20 values, seeding included",
        ["generator", "uniform, ns", "normal, ns", "normal beside NumPy's default"],
        _generator_rows(),
    )
    print_table(
        f"Designs, 2^18 rows of {_COLUMNS} uniforms",
        ["design", "ns a value", "beside scipy.stats.qmc"],
        _design_rows(),
    )
    sizes = (256, 4096)
    plain = [_error("random", n) for n in sizes]
    print_table(
        f"How many times smaller the error of E exp(mean of {_COLUMNS} uniforms) is than at random",
        ["design", *(f"{n:,} rows" for n in sizes)],
        (
            [f"`{name}`", *(times(e / _error(name, n)) for e, n in zip(plain, sizes, strict=True))]
            for name in DESIGNS
        ),
    )
    print_table(
        f"The survey's tests on ufpg, {_SURVEY_SEEDS:,} seeds of {_SURVEY_SIZE:,} values",
        ["test", "mean p-value", "below 0.05", "p-value that the p-values are uniform"],
        _survey_rows(),
    )


if __name__ == "__main__":
    main()

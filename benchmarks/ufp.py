"""The UFP survey's table: time a draw and mean Kolmogorov-Smirnov p-value on its six cases."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy import stats

import variate
from benchmarks.timing import VALUES, machine, print_table, race, times
from variate.distributions.base import Distribution
from variate.distributions.registry import parse_distribution

CASES: list[dict[str, Any]] = [
    *({"name": "gamma", "shape": shape} for shape in (0.1, 1, 5)),
    *({"name": "beta", "alpha": a, "beta": b} for a, b in [(1.5, 3), (0.8, 2), (0.2, 0.8)]),
]
CELLS = (16, 128, 1024)
METHODS = {
    **{f"ufp, {cells} cells": {"name": "ufp", "cells": cells} for cells in CELLS},
    "ufp_exact": "ufp_exact",
    "auto": "auto",
}
# The mean of this many p-values of an exact method is 0.5, with a standard deviation of 0.02.
SAMPLES, SAMPLE_SIZE = 200, 1000

numpy = np.random.default_rng(1)


def label(case: dict[str, Any]) -> str:
    name, *shapes = case.values()
    return f"{name}({', '.join(map(str, shapes))})"


def runners(case: dict[str, Any], methods: Any, n: int) -> list[Callable[[], Any]]:
    """One for each method, then NumPy's."""
    name, *shapes = case.values()
    distributions: list[Distribution] = [
        parse_distribution({**case, "method": method}) for method in methods
    ]
    ours = [
        partial(variate.sample, distribution, n, seed=label(case)) for distribution in distributions
    ]
    return [*ours, partial(getattr(numpy, name), *shapes, size=n)]


def mean_p_value(case: dict[str, Any], values: Any) -> float:
    name, *shapes = case.values()
    levels = np.sort(getattr(stats, name).cdf(values, *shapes).reshape(SAMPLES, SAMPLE_SIZE))
    distances = np.abs(levels - (np.arange(SAMPLE_SIZE) + 0.5) / SAMPLE_SIZE).max(axis=1)
    return float(stats.kstwo.sf(distances + 0.5 / SAMPLE_SIZE, SAMPLE_SIZE).mean())


def nanoseconds(runs: list[Callable[[], Any]], seconds: float) -> list[float]:
    return [best * 1e9 / VALUES for best in race(*runs, rounds=100, seconds=seconds)]


def main() -> None:
    print(machine())
    table = [nanoseconds(runners(case, METHODS.values(), VALUES), 1.5) for case in CASES]
    print_table(
        "Nanoseconds a draw",
        ["distribution", *METHODS, "NumPy"],
        ([label(case), *row] for case, row in zip(CASES, table, strict=True)),
    )

    # The six cases race each other here, so that a busy moment cannot pass for a slow case.
    default = nanoseconds([runners(case, ["ufp"], VALUES)[0] for case in CASES], 1.0)
    spread = times(max(default) / min(default))
    print_table(
        f"ufp with its defaults: the slowest case takes {spread} the time of the fastest",
        ["distribution", "nanoseconds a draw", "speed over NumPy's"],
        (
            [label(case), ours, times(row[-1] / ours)]
            for case, ours, row in zip(CASES, default, table, strict=True)
        ),
    )

    draws = SAMPLES * SAMPLE_SIZE
    print_table(
        f"Mean Kolmogorov-Smirnov p-value of {SAMPLES} samples of {SAMPLE_SIZE:,} draws",
        ["distribution", *METHODS, "NumPy"],
        (
            [
                label(case),
                *(mean_p_value(case, run()) for run in runners(case, METHODS.values(), draws)),
            ]
            for case in CASES
        ),
    )


if __name__ == "__main__":
    main()

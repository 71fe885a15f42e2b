"""Fits 10^9 draws of each of the fifteen distributions to SciPy's, with cells 1e-7 into each
tail."""

import sys
from collections.abc import Iterator

import numba
import numpy as np

import variate
from benchmarks.distributions import FIFTEEN
from benchmarks.timing import print_table
from tests.engine import fit
from tests.engine.oracles import CASES
from variate.distributions.preparation import inverse_of

DRAWS = 10**9


@numba.njit
def _count_below(values: np.ndarray, edges: np.ndarray, below: np.ndarray) -> None:
    """Comparing each value with every edge vectorises, and beats sorting or searching."""
    for first in range(0, len(values), 2048):
        block = values[first : first + 2048]
        for place, edge in enumerate(edges):
            count = 0
            for i in range(len(block)):
                count += block[i] <= edge
            below[place] += count


def _rows(p_values: list[float]) -> Iterator[list[object]]:
    for entry in FIFTEEN:
        oracle = (
            CASES[entry.distribution.name][0]
            ._replace(distribution=entry.distribution.dump())
            .expected()
        )
        edges = fit.sharp_edges(oracle, inverse_of(entry.distribution).quantile(fit.LEVELS))
        below, chances = np.zeros(len(edges), np.int64), fit.cdf_of(oracle, edges)
        plan = variate.Plan.of(
            {"distribution": entry.distribution, "n": DRAWS, "seed": entry.label}
        )
        for chunk in plan.chunks(2**16):
            _count_below(chunk, edges, below)
        p_values.append(min(1.0, fit.p_value(below, DRAWS, chances)))
        tails = (below[0], chances[0]), (DRAWS - below[-1], 1 - chances[-1])
        counts = (f"{seen:,} ({chance * DRAWS:,.0f})" for seen, chance in tails)
        yield [entry.label, len(edges) + 1, *counts, p_values[-1]]


def main() -> None:
    p_values: list[float] = []
    header = ["distribution", "cells", "first cell (expected)", "last cell (expected)", "p-value"]
    print_table("10^9 draws, default method", header, _rows(p_values))
    sys.exit(int(min(p_values) < 1e-3 / len(p_values)))


if __name__ == "__main__":
    main()

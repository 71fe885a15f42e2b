"""Set-up time and time a draw for each method of the counting distributions, and lists of
parameters."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

import variate
from benchmarks.timing import figure, machine, print_table, race, times
from variate.distributions.method_spec import read_method
from variate.distributions.preparation import prepare, prepare_as
from variate.distributions.registry import parse_distribution

METHODS = ["inversion", "alias", "chop_down", "chop_down_mode", "patchwork", "ratio_of_uniforms"]
DISTRIBUTIONS: list[dict[str, Any]] = [
    *({"name": "poisson", "mean": mean} for mean in (0.5, 10, 200, 10**5, 10**9)),
    *({"name": "binomial", "trials": trials, "p": 0.3} for trials in (20, 1000, 10**9)),
    *(
        {"name": "hypergeometric", "population": 12 * k, "successes": 5 * k, "draws": 3 * k}
        for k in (2, 100, 10**7)
    ),
]
ELEMENTS = 100_000
# Slow methods get the draws that fit into this many nanoseconds.
_RUN = 2e6
_ROUNDS = 7

numpy = np.random.default_rng(1)


def by_numpy(distribution: dict[str, Any], size: int | None = None) -> Callable[[], object]:
    name, *given = distribution.values()
    if name == "hypergeometric":
        population, successes, draws = given
        given = [successes, population - successes, draws]
    return partial(getattr(numpy, name), *given, size)


def label(distribution: dict[str, Any]) -> str:
    name, *given = distribution.values()
    return f"{name}({', '.join(f'{value:g}' for value in given)})"


def measure(distribution: dict[str, Any], method: str) -> tuple[str, str]:
    """Microseconds of set-up, past the cache, and nanoseconds a draw."""
    model = parse_distribution({**distribution, "method": method})
    try:
        n = int(min(2**17, _RUN / prepare_as(model)[0].sampler.cost))
    except variate.Refusal:
        return "refused", "refused"
    with np.errstate(all="ignore"):
        build = partial(model.build, read_method(method, model.method_specs()))
        set_up, drawing = race(build, partial(variate.sample, model, n, seed=1), seconds=0.2)
    return figure(set_up * 1e6), figure(drawing * 1e9 / n)


def lists() -> Iterator[tuple[str, dict[str, Any]]]:
    unit = numpy.random(ELEMENTS)
    for top in 0.1, 10, 100, 10**6:
        yield f"poisson, means up to {top:g}", {"name": "poisson", "mean": top * unit}
    yield "poisson, means from 0.001 to 1e+09", {"name": "poisson", "mean": 10 ** (12 * unit - 3)}
    for trials in 5, 1000:
        yield f"binomial({trials}), any p", {"name": "binomial", "trials": trials, "p": unit}
    urn = {"population": 1200, "successes": 500, "draws": (1200 * unit).astype(int)}
    yield "hypergeometric(1200, 500), any draws", {"name": "hypergeometric", **urn}


def list_row(title: str, distribution: dict[str, Any]) -> list[object]:
    """A distribution keeps its set-up, so each timing of a first row takes a fresh, validated
    one."""
    fresh, used = (
        [parse_distribution(distribution) for _ in range(_ROUNDS + 1)],
        parse_distribution(distribution),
    )
    # The list keeps them alive: freeing the validated numbers is no part of drawing.
    unused = iter(fresh)
    first, later, theirs = race(
        lambda: variate.sample(next(unused), seed=1),
        partial(variate.sample, used, seed=1),
        by_numpy(distribution),
        rounds=_ROUNDS,
    )
    each = (seconds * 1e9 / ELEMENTS for seconds in (first, later, theirs))
    return [title, prepare(used).method.name, *each, times(first / theirs)]


def main() -> None:
    print(machine())
    results = [
        [measure(distribution, method) for method in METHODS] for distribution in DISTRIBUTIONS
    ]
    print_table(
        "Set-up, in microseconds",
        ["distribution", *METHODS],
        (
            [label(distribution), *(cell[0] for cell in row)]
            for distribution, row in zip(DISTRIBUTIONS, results, strict=True)
        ),
    )
    theirs = (
        race(by_numpy(distribution, 2**15), seconds=0.1)[0] * 1e9 / 2**15
        for distribution in DISTRIBUTIONS
    )
    print_table(
        "Nanoseconds a draw",
        ["distribution", *METHODS, "NumPy", "auto picks"],
        (
            [
                label(distribution),
                *(cell[1] for cell in row),
                numpys,
                prepare(parse_distribution(distribution)).method.name,
            ]
            for distribution, row, numpys in zip(DISTRIBUTIONS, results, theirs, strict=True)
        ),
    )
    print_table(
        f"Lists of {ELEMENTS:,} parameters, in nanoseconds an element, validation aside",
        [
            "distribution",
            "auto picks",
            "set-up and one row",
            "each further row",
            "NumPy",
            "first / NumPy",
        ],
        (list_row(*case) for case in lists()),
    )


if __name__ == "__main__":
    main()

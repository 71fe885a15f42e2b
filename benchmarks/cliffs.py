"""Walks each distribution's parameter range, and shows where it comes closest to NumPy's time."""

import itertools
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

import variate
from benchmarks.timing import machine, print_table, race, times

_VALUES = 2**17
_SHAPES = [1e-8, 1e-3, 0.03, 0.099, 0.1, 0.5, 1, 1.01, 3, 50, 1e4, 1e9, 2e9, 1e15]
_SOME_SHAPES = [1e-6, 0.01, 0.099, 0.1, 1, 3, 1e4, 1e12]
_MEANS = [1e-9, 0.01, 1, 9.9, 10, 100, 1e4, 6e5, 7e5, 1e7, 1e10, 1e15, 1e18]
_CHANCES = [1e-9, 0.001, 0.3, 0.5, 0.999]
_URNS = [
    (size, max(1, int(size * good)), max(1, int(size * drawn)))
    for size in (2, 20, 1000, 10**6, 10**9 - 1)
    for good, drawn in ((0.5, 0.5), (0.001, 0.3), (0.4, 1e-6), (0.99, 0.99))
]

Peer = Callable[..., Any]
_numpy = np.random.default_rng(1)
# The distribution, its parameters, their values, and NumPy's function of the same values.
_RANGES: list[tuple[str, str, list[Any], Peer]] = [
    ("uniform", "min max", [(0, 1), (-1e300, 1e300), (0, 1e-300)], _numpy.uniform),
    ("normal", "mean sd", [(0, 1), (1e300, 1e290), (0, 1e-300)], _numpy.normal),
    ("exponential", "mean", [1e-300, 1, 1e300], _numpy.exponential),
    ("lognormal", "log_mean log_sd", [(0, 1e-9), (0, 1), (0, 100), (-700, 9)], _numpy.lognormal),
    ("gamma", "shape", _SHAPES, _numpy.standard_gamma),
    (
        "beta",
        "alpha beta",
        list(itertools.combinations_with_replacement(_SOME_SHAPES, 2)),
        _numpy.beta,
    ),
    ("student_t", "df", [0.05, 0.19, 0.2, 1, 2, 30, 1e6, 1e15], _numpy.standard_t),
    ("weibull", "shape", [0.005, 0.1, 0.5, 1, 2, 50, 1e9], _numpy.weibull),
    ("poisson", "mean", _MEANS, _numpy.poisson),
    (
        "binomial",
        "trials p",
        list(itertools.product([1, 30, 10**4, 10**7, 10**15], _CHANCES)),
        _numpy.binomial,
    ),
    (
        "negative_binomial",
        "successes p",
        list(itertools.product([1e-3, 0.5, 1, 5, 1e4, 1e8], _CHANCES)),
        _numpy.negative_binomial,
    ),
    (
        "hypergeometric",
        "population successes draws",
        _URNS,
        lambda whole, good, drawn, size: _numpy.hypergeometric(good, whole - good, drawn, size),
    ),
]


def _rows() -> Iterator[list[object]]:
    for name, fields, values, peer in _RANGES:
        ratios = {}
        for value in values:
            numbers = value if isinstance(value, tuple) else (value,)
            distribution = variate.distributions.registry.find(name)(
                **dict(zip(fields.split(), numbers, strict=True))
            )
            ours, theirs = race(
                partial(variate.sample, distribution, _VALUES, seed=1),
                partial(peer, *numbers, size=_VALUES),
                rounds=4,
            )
            ratios[", ".join(f"{number:g}" for number in numbers)] = theirs / ours
        worst = min(ratios, key=ratios.__getitem__)
        yield [name, len(ratios), times(np.median([*ratios.values()])), times(ratios[worst]), worst]


def main() -> None:
    print(machine())
    header = ["distribution", "cases", "median", "least", "at"]
    print_table("Speed to NumPy over each distribution's range, 2^17 values", header, _rows())


if __name__ == "__main__":
    main()

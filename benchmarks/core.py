"""The engine beside NumPy's `Generator`, and beside Intel MKL where mkl-random is installed."""

import importlib.util
import itertools
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

import variate
from benchmarks.distributions import FIFTEEN, Entry
from benchmarks.timing import VALUES, machine, mean_ratio, print_table, race, times
from variate.generators.registry import COUNTER_BASED

_SMALL_CALLS = 2000


def _peers() -> dict[str, Any]:
    peers = {"NumPy": np.random.default_rng(1)}
    if importlib.util.find_spec("mkl_random"):
        import mkl_random

        peers["MKL"] = mkl_random.MKLRandomState(1, brng="SFMT19937")
    return peers


def _set_up_microseconds(entry: Entry) -> float:
    """What parameters not seen before add to a draw of one value."""
    given, steps = entry.distribution.dump(), itertools.count(1)
    reals = [name for name, value in given.items() if type(value) is float]
    name, step = (reals[-1], 1e-6) if reals else ("population", 1)
    fresh, known = race(
        lambda: variate.sample({**given, name: given[name] + next(steps) * step}, seed=1),
        lambda: variate.sample(given, seed=1),
        rounds=200,
    )
    return 1e6 * (fresh - known)


def _bulk_rows(peers: dict[str, Any], source: str) -> Iterator[list[object]]:
    ratios = []
    for entry in FIFTEEN:
        ours, *theirs = race(
            partial(variate.sample, entry.distribution, VALUES, seed=1, generator=source),
            *(partial(entry.by, generator, VALUES) for generator in peers.values()),
            rounds=500,
            seconds=2,
        )
        ratios.append([seconds / ours for seconds in theirs])
        nanoseconds = [1e9 * seconds / VALUES for seconds in (ours, *theirs)]
        yield [entry.label, *nanoseconds, *map(times, ratios[-1]), _set_up_microseconds(entry)]
    means = map(mean_ratio, zip(*ratios, strict=True))
    yield ["geometric mean", "", *[""] * len(peers), *means, ""]


def _thread_rows() -> Iterator[list[object]]:
    for n in VALUES, 16 * VALUES:
        gains = []
        for entry in FIFTEEN:
            draw = partial(variate.sample, entry.distribution, n, seed=1)
            one, two = race(draw, partial(draw, threads=2), rounds=200, seconds=0.7)
            gains.append(one / two)
        yield [f"{n:,}", mean_ratio(gains), times(min(gains))]


def _small_call_row() -> list[object]:
    distribution, seeds = variate.Normal(), itertools.count()

    def ours() -> None:
        for seed in itertools.islice(seeds, _SMALL_CALLS):
            variate.sample(distribution, 10, seed=seed)

    def theirs() -> None:
        for seed in itertools.islice(seeds, _SMALL_CALLS):
            np.random.default_rng(seed).normal(size=10)

    first, second = (1e6 * seconds / _SMALL_CALLS for seconds in race(ours, theirs))
    return ["normal", first, second, times(second / first)]


def main() -> None:
    print(machine())
    peers = _peers()
    for source in COUNTER_BASED:
        print_table(
            f"{source}, one thread, 2^20 values: ns a value, and µs for new parameters",
            ["distribution", "Variate", *peers, *(f"to {name}" for name in peers), "set-up"],
            _bulk_rows(peers, source),
        )
    print_table("Two threads to one", ["values", "geometric mean", "least"], _thread_rows())
    print_table(
        "A call for 10 values with a new seed, in µs",
        ["distribution", "Variate", "NumPy", "to NumPy"],
        [_small_call_row()],
    )


if __name__ == "__main__":
    main()

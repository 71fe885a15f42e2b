"""dieharder on our uniforms: `python -m benchmarks.quality [--sources ...] [--tests ...]`.

It needs Debian's dieharder. The quick tests take a few minutes a source, and all of them about an
hour. The exit status is 1 if any test fails.
"""

import argparse
import contextlib
import shutil
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

import variate
from benchmarks.timing import print_table

_ENDLESS, _CHUNK, _NEIGHBOURS = 2**62, 2**18, 64

# Every test that dieharder rates good, by number, and the tuple sizes of those that need one. They
# are the sizes that `dieharder -a` uses.
_ALL = (0, 1, 2, 3, 4, 8, 9, 10, 11, 12, 13, 15, 16, 17, 100, 101, 102, *range(200, 210))
_TUPLES = {200: range(1, 13), 201: range(2, 6), 202: range(2, 6), 203: range(33)}
_SLOW = (2, 17, 200, 201, 203)
_SETS = {"all": _ALL, "quick": tuple(test for test in _ALL if test not in _SLOW)}


def _uniforms(rows: int = _CHUNK, **fields: object) -> Iterator[np.ndarray]:
    return variate.Plan.of({"distribution": "uniform", "n": _ENDLESS, **fields}).chunks(rows)


def _interleaved(field: str, seed: int, generator: str = "philox") -> Iterator[np.ndarray]:
    """Row 0 of each neighbour, then row 1 of each, and so on."""
    place = {"seed": seed, "stream": 0, "generator": generator}
    neighbours = [
        _uniforms(_CHUNK // _NEIGHBOURS, **{**place, field: place[field] + step})
        for step in range(_NEIGHBOURS)
    ]
    return (np.column_stack(chunks).ravel() for chunks in zip(*neighbours, strict=True))


SOURCES: dict[str, Callable[[int], Iterator[np.ndarray]]] = {
    "philox": lambda seed: _uniforms(seed=seed),
    "philox_seeds": lambda seed: _interleaved("seed", seed),
    "philox_streams": lambda seed: _interleaved("stream", seed),
    "ars": lambda seed: _uniforms(seed=seed, generator="ars"),
    "ars_seeds": lambda seed: _interleaved("seed", seed, "ars"),
    "ars_streams": lambda seed: _interleaved("stream", seed, "ars"),
    "ufpg": lambda seed: _uniforms(seed=seed, generator="ufpg"),
}


class Result(NamedTuple):
    test: str
    size: str
    p_value: float
    verdict: str


def _run(chunks: Iterator[np.ndarray], test: int, size: int | None) -> Iterator[Result]:
    """Feeds dieharder the leading 32 bits of each uniform until it has had enough."""
    command = [
        "dieharder",
        "-g",
        "200",
        "-d",
        str(test),
        *([] if size is None else ["-n", str(size)]),
    ]
    if test == 201:
        command += ["-p", "1000", "-t", "10000"]
    with subprocess.Popen(command, 0, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        with contextlib.suppress(BrokenPipeError):
            for chunk in chunks:
                process.stdin.write((chunk * 2.0**32).astype(np.uint32))
        lines = process.stdout.read().decode().splitlines()
    rows = [[cell.strip() for cell in line.split("|")] for line in lines]
    results = [row for row in rows if row[-1] in ("PASSED", "WEAK", "FAILED")]
    if not results:
        raise RuntimeError(f"{' '.join(command)} gave no result: {lines}")
    return (Result(row[0], row[1], float(row[4]), row[5]) for row in results)


def _results(source: str, tests: list[int]) -> Iterator[Result]:
    for test in tests:
        for size in _TUPLES.get(test, [None]):
            # Each run has seeds of its own, so that the results are independent.
            seed = _NEIGHBOURS * (100 * test + (size or 0))
            for result in _run(SOURCES[source](seed), test, size):
                print(source, test, *result, file=sys.stderr, flush=True)
                yield result


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sources", nargs="+", choices=SOURCES, default=list(SOURCES))
    choices = [*_SETS, *map(str, _ALL)]
    parser.add_argument("--tests", nargs="+", choices=choices, default=["quick"])
    arguments = parser.parse_args()
    if not shutil.which("dieharder"):
        parser.error("dieharder is not installed")
    tests = [test for name in arguments.tests for test in _SETS.get(name) or [int(name)]]

    rows, failed = [], False
    for source in arguments.sources:
        results = list(_results(source, tests))
        verdicts = Counter(result.verdict for result in results)
        least = min(min(result.p_value, 1 - result.p_value) for result in results)
        counts = [verdicts[verdict] for verdict in ("PASSED", "WEAK", "FAILED")]
        rows.append([source, len(results), *counts, f"{least:.1e}"])
        failed |= verdicts["FAILED"] > 0
    print_table(
        f"dieharder tests {', '.join(map(str, tests))}. A sound source is weak in 1 result of 100.",
        ["source", "results", "passed", "weak", "failed", "p nearest to 0 or 1"],
        rows,
    )
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())

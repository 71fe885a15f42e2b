"""The timer and the table printer that the benchmarks share."""

import platform
import statistics
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import numba
import numpy as np

VALUES = 2**20


def race(*runners: Callable[[], object], rounds: int = 15, seconds: float = 1.0) -> list[float]:
    """The best time of each runner, in seconds.

    The runners take turns, so a busy moment hits all alike. The first round only warms up, and
    slow runners stop the race after `seconds`.
    """
    for run in runners:
        run()
    best = [float("inf")] * len(runners)
    deadline = time.perf_counter() + seconds
    for _ in range(rounds):
        for place, run in enumerate(runners):
            start = time.perf_counter()
            run()
            best[place] = min(best[place], time.perf_counter() - start)
        if time.perf_counter() > deadline:
            break
    return best


def figure(value: float) -> str:
    """Three significant digits, without an exponent."""
    return f"{value:,.0f}" if value >= 99.95 else f"{value:.{2 if value < 9.995 else 1}f}"


def times(ratio: float) -> str:
    return f"{figure(ratio)}x"


def mean_ratio(ratios: Iterable[float]) -> str:
    return times(statistics.geometric_mean(ratios))


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """A Markdown table, printed row by row as it is measured. Floats go through `figure`."""
    print(f"\n{title}\n\n| {' | '.join(header)} |\n|---|{'--:|' * (len(header) - 1)}")
    for row in rows:
        cells = (figure(cell) if isinstance(cell, float) else str(cell) for cell in row)
        print(f"| {' | '.join(cells)} |", flush=True)


def machine() -> str:
    """The CPU, the code that numba makes for it, and the versions that matter."""
    about = Path("/proc/cpuinfo")
    lines = about.read_text().splitlines() if about.exists() else []
    models = (line.split(":")[1].strip() for line in lines if line.startswith("model name"))
    target = numba.config.CPU_NAME or "host"
    return (
        f"{next(models, platform.machine())}, {target} code; Python {platform.python_version()}, "
        f"NumPy {np.__version__}, numba {numba.__version__}"
    )

"""Describing and ranking truncated distributions of SciPy's, beside SciPy's own mean and sd."""

import time
from functools import partial

from scipy import stats

import variate
from benchmarks.timing import machine, print_table, race, times

# SciPy's name, its shapes, and the window.
WINDOWS = [
    ("lomax", {"c": 1.5}, {"max": 2}),
    ("lognorm", {"s": 3.3}, {"min": 0.5}),
    ("fisk", {"c": 3}, {"min": 11}),
    ("burr12", {"c": 2, "d": 3}, {"min": 0.1, "max": 5}),
    ("gamma", {"a": 2}, {"min": 15}),
]


def with_scipy(name, shapes, bounds):
    ends = {"lb": bounds.get("min"), "ub": bounds.get("max"), "conditional": True}
    frozen = getattr(stats, name)(**shapes)
    return frozen.expect(**ends), frozen.expect(lambda x: x * x, **ends)


def first_ranking(window):
    """Timed once, since a repeat would find its table in the cache."""
    start = time.perf_counter()
    variate.sample({"name": "order_statistic", "of": window, "k": 9, "size": 10}, 1000, seed=1)
    return time.perf_counter() - start


def rows():
    first_ranking({"name": "truncated", "of": "scipy.norm", "min": 0})
    for name, shapes, bounds in WINDOWS:
        window = {"name": "truncated", "of": {"name": f"scipy.{name}", **shapes}, **bounds}
        ours, theirs = race(
            partial(variate.describe, window), partial(with_scipy, name, shapes, bounds)
        )
        ranked = first_ranking(window)
        yield f"{name} {bounds}", ours * 1e3, theirs * 1e3, times(theirs / ours), ranked * 1e3


if __name__ == "__main__":
    header = ("window", "describe, ms", "SciPy's two moments, ms", "ratio", "ranking, ms")
    print_table(f"Truncated distributions of SciPy's ({machine()})", header, rows())

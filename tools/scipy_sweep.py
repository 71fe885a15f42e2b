"""Truncates each of SciPy's distributions to its tails, and counts the refusals.

    python -m tools.scipy_sweep [name ...]

Each distribution is taken at its example, and cut at the quantiles that leave 1e-3 and 1e-6 on
either side. The window is described and drawn from, and the draws are held to the description.
"""

import sys
import time
from collections import Counter

import numpy as np

import variate
from variate.distributions import registry
from variate.distributions.base import Distribution

TAILS = (1e-3, 1e-6)
_DRAWS = 4096
# The draws are a Latin hypercube, so their CDF is right to one stratum, and to its rounding.
_ALLOWED = 1.01 / _DRAWS


def windows(distribution: Distribution) -> list[tuple[float, dict[str, float]]]:
    return [
        (tail, {side: distribution.quantile(level).item()})
        for tail in TAILS
        for side, level in (("max", tail), ("min", 1 - tail))
    ]


def check(window: Distribution) -> None:
    """Raises a `Refusal`, or an `AssertionError` if draws and description disagree."""
    described = variate.describe(window, quantiles=[0.1, 0.5, 0.9])
    if described.quantiles is None:
        raise variate.Refusal("describe gives no quantiles")
    values = variate.sample(window, _DRAWS, seed=1, design="latin_hypercube")
    for p, x in described.quantiles.items():
        rounding = 0 if window.discrete else 8 * abs(np.spacing(x))
        assert np.mean(values < x - rounding) <= float(p) + _ALLOWED, (p, x)
        assert np.mean(values <= x + rounding) >= float(p) - _ALLOWED, (p, x)


def main(names: list[str]) -> None:
    tried, refused, times = Counter[float](), Counter[float](), []
    for name in names or [name for name in registry.distributions() if name.startswith("scipy.")]:
        whole = registry.parse_distribution({"name": name, **registry.find(name).example})
        for tail, bounds in windows(whole):
            tried[tail] += 1
            start = time.process_time()
            window = {"name": "truncated", "of": whole.dump(), **bounds}
            try:
                check(registry.parse_distribution(window))
            except variate.Refusal as refusal:
                refused[tail] += 1
                print(f"{name} {bounds}: {refusal}")
            times.append((time.process_time() - start, name, bounds))
    for tail in TAILS:
        print(f"tails of {tail:g}: {refused[tail]} of {tried[tail]} refused")
    print(f"CPU seconds to describe and draw one: median {np.median([t[0] for t in times]):.2f}")
    for seconds, name, bounds in sorted(times, key=lambda entry: -entry[0])[:8]:
        print(f"  {seconds:.2f} {name} {bounds}")


if __name__ == "__main__":
    main(sys.argv[1:])

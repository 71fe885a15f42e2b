"""A summary beside the same figures from NumPy, which holds every draw to get them."""

from functools import partial

import numpy as np

import variate
from benchmarks.timing import machine, print_table, race, times
from variate.analysis.requests import USUAL_QUANTILES

DRAWS = 10**7
# Our distribution, and NumPy's call for it.
DISTRIBUTIONS = {
    "normal": ("normal", lambda rng: rng.normal(size=DRAWS)),
    "lognormal": ("lognormal", lambda rng: rng.lognormal(size=DRAWS)),
    "poisson(4)": ({"name": "poisson", "mean": 4}, lambda rng: rng.poisson(4, DRAWS)),
}


def with_numpy(draw):
    values = draw(np.random.default_rng(1))
    quantiles = np.quantile(values, USUAL_QUANTILES)
    return values.mean(), values.std(ddof=1), np.histogram(values, 50), quantiles


def rows():
    for label, (distribution, draw) in DISTRIBUTIONS.items():
        ours, theirs = race(
            partial(variate.summary, distribution, DRAWS, seed=1),
            partial(with_numpy, draw),
            seconds=4,
        )
        (described,) = race(partial(variate.describe, distribution))
        yield label, ours * 1e3, theirs * 1e3, times(theirs / ours), described * 1e3


if __name__ == "__main__":
    header = ("distribution", "summary, ms", "NumPy, ms", "ratio", "describe, ms")
    print_table(f"A summary of 10^7 draws, one thread ({machine()})", header, rows())

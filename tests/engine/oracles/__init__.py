"""What each distribution should be, from sources other than the engine, and the parameters to try
it at.

    @oracle("weibull", {"shape": 0.2}, {"shape": 40, "scale": 3})
    def weibull(shape, scale=1):
        return stats.weibull_min(shape, scale=scale)

The distribution's own example is always tried too. List cases on both sides of each switch of
algorithm. A case with a `method` (options allowed) is tried with that method alone.

The function gets a case's parameters as written, and returns one of:

- an object with a vectorised `cdf`, and perhaps `mean` and `std`, such as a frozen SciPy
distribution; - for text values, a dict from each value to its probability; - for rows, a list of
those, one a column (None skips one), followed by any `Statistic`s.

Every module in this folder is loaded, and a distribution without an oracle fails the suite.
"""

import importlib
import pkgutil
from collections.abc import Callable
from typing import NamedTuple

from variate.distributions import registry

DRAWS = 10**6


class Statistic(NamedTuple):
    """A function from the array of rows to one number a row, and the distribution of that
    number."""

    of: Callable
    distribution: object


class ByCdf(NamedTuple):
    """An oracle that is only a CDF."""

    cdf: Callable


class Case(NamedTuple):
    distribution: dict
    function: Callable
    # The error of the oracle's own CDF, and the size of the samples to compare with it.
    accuracy: float
    draws: int

    def expected(self):
        skipped = ("name", "method")
        return self.function(**{k: v for k, v in self.distribution.items() if k not in skipped})


CASES: dict[str, list[Case]] = {}
# For each approximate method: from the distribution and the method's options, the largest error of
# its CDF.
STATED_ERRORS: dict[str, Callable] = {}


def oracle(name, *cases, accuracy=1e-13, draws=DRAWS):
    """Register an oracle. A distribution may have several, and the first also serves its
    example."""

    def register(function):
        example = [] if name in CASES else [registry.find(name).example]
        CASES.setdefault(name, []).extend(
            Case({"name": name, **case}, function, accuracy, draws) for case in [*example, *cases]
        )
        return function

    return register


def stated_error(method):
    return lambda function: STATED_ERRORS.setdefault(method, function)


for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")

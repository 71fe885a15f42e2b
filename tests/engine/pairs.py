"""Every distribution and method in the registry, and what must hold of any values."""

import numpy as np

import variate
from tests.engine import fit
from tests.engine.oracles import CASES
from variate.distributions import registry
from variate.distributions.preparation import prepare_as

DISTRIBUTIONS = list(registry.distributions())
# SciPy's distributions share one implementation, so their default stands for their other methods.
OWN_DISTRIBUTIONS = [name for name in DISTRIBUTIONS if not name.startswith("scipy.")]
PAIRS = [
    (name, method)
    for name in DISTRIBUTIONS
    for method in (registry.find(name).method_specs() if name in OWN_DISTRIBUTIONS else ["auto"])
]
# Methods for a part of a distribution's range, which the cases straddle on purpose.
_PARTIAL = {"chop_down", "patchwork", "convolution", "urn", "by_column", "selection", "conditional"}


def accepted_cases(name, method):
    """The distribution's cases that a method takes, each with its model.

    The default method must take every case, another two thirds, and a partial one a quarter.
    """
    taken = tried = 0
    for case in CASES[name]:
        distribution = registry.parse_distribution({"method": method, **case.distribution})
        if distribution.method.name != method:
            continue
        tried += 1
        try:
            prepare_as(distribution)
        except variate.Refusal:
            if method in ("auto", distribution.auto()):
                raise
        else:
            taken += 1
            yield case, distribution
    floor = max(1, tried // 4 if method in _PARTIAL else 2 * tried // 3)
    assert taken >= floor, f"{method} draws only {taken} of the {tried} cases of {name}"


def assert_in_support(distribution, values):
    with np.errstate(all="ignore"):
        support = distribution.support()
    parts = fit.columns(values)
    for part, low, high in zip(
        parts, *(np.broadcast_to(e, len(parts)) for e in support), strict=True
    ):
        if part.dtype.kind in "if":
            assert np.isfinite(part).all(), distribution
            assert not (part < low).any(), distribution
            assert not (part > high).any(), distribution
            assert not (distribution.open_above and low < high and (part == high).any()), (
                distribution
            )

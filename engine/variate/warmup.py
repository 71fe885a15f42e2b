"""Compiles kernels, or loads them from disk, before a request has to wait for them."""

import contextlib

from variate.analysis.summary import summary
from variate.designs.registry import DESIGNS
from variate.distributions import registry
from variate.generators.registry import SEQUENTIAL
from variate.methods import drivers
from variate.methods.lanes import Lanes
from variate.numerics import elementwise
from variate.numerics.jit import is_stored
from variate.refusal import Refusal
from variate.sampling import sample


def is_cached() -> bool:
    """Whether an earlier run on this kind of machine has left the essential kernels on disk."""
    return is_stored(drivers.draw)


def warm(essential_only: bool = False) -> None:
    """The essential kernels are those that every draw needs. Others can wait for their first use."""
    sample("normal")
    if essential_only:
        return
    for dtype in ("int64", "float64"):
        summary({"name": "bernoulli", "p": 0.5}, dtype=dtype)
    for design in DESIGNS:
        sample("uniform", design=design)
    for generator in SEQUENTIAL:
        sample({"name": "gamma", "shape": [1, 2]}, generator=generator, stream=1)
    laws = registry.laws()
    for lanes in Lanes.every:
        lanes.loops()
    for function, arity in elementwise.EVERY:
        function(*[[]] * arity)
    for name, law in laws.items():
        if not law.parse(dict(law.example)).portable:
            continue  # It has no kernels of its own.
        for method in law.offers():
            with contextlib.suppress(Refusal):
                sample({"name": name, **law.example, "method": method}, 2)

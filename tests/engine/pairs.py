"""Every law and method in the registry, and what must hold of any values."""

import numpy as np

import variate
from tests.engine import fit
from tests.engine.oracles import CASES
from variate.distributions import registry

LAWS = list(registry.laws())
# SciPy's laws share one implementation, so their default stands for their other methods.
OWN_LAWS = [name for name in LAWS if not name.startswith("scipy.")]
PAIRS = [
    (name, method)
    for name in LAWS
    for method in (registry.find(name).offers() if name in OWN_LAWS else ["auto"])
]


def accepted_cases(name, method):
    """The law's cases that a method takes, each with its model. There must be one at least."""
    found = 0
    for case in CASES[name]:
        law = registry.parse_law({"method": method, **case.distribution})
        if law.method.name != method:
            continue
        try:
            law.ready()
        except variate.Refusal:
            if method in ("auto", law.auto()):
                raise
        else:
            found += 1
            yield case, law
    assert found, f"no case of {name} is drawn by {method}"


def assert_in_support(law, values):
    with np.errstate(all="ignore"):
        support = law.support()
    parts = fit.columns(values)
    for part, low, high in zip(
        parts, *(np.broadcast_to(e, len(parts)) for e in support), strict=True
    ):
        if part.dtype.kind in "if":
            assert np.isfinite(part).all(), law
            assert not (part < low).any(), law
            assert not (part > high).any(), law
            assert not (law.open_above and low < high and (part == high).any()), law

"""Fast, reproducible random variates. Each distribution is a class here, such as
`variate.Gamma`."""

# First, so that the kernel cache learns the source of every module that follows.
from variate.numerics.jit import source_code as _source_code  # noqa: F401

# isort: split
import importlib
import re
from typing import Any

from variate.aliases import Law
from variate.distributions import registry
from variate.distributions.base import Distribution
from variate.plan import Plan
from variate.refusal import Refusal, RequestWarning
from variate.request import Request
from variate.sampling import sample

__all__ = [
    "Distribution",
    "Law",
    "Plan",
    "Refusal",
    "Request",
    "RequestWarning",
    "describe",
    "fit",
    "sample",
    "summary",
    "to_dask",
]

# Imported when they are first used, so that a process which only draws starts quickly.
_MODULES = {
    "describe": "variate.analysis.describe.description",
    "fit": "variate.analysis.fit.fitter",
    "summary": "variate.analysis.summary.summariser",
    "to_dask": "variate.partitions",
}


def __getattr__(name: str) -> Any:
    if name in _MODULES:
        return globals().setdefault(name, getattr(importlib.import_module(_MODULES[name]), name))
    likely = name[:1].isupper() and registry.by_file_name(re.sub(r"\B(?=[A-Z])", "_", name).lower())
    if likely and likely.__name__ == name:
        return likely
    # Submodules are looked up here too, while the registry is still being filled.
    for among in (registry.own_distributions, registry.distributions) if name[:1].isupper() else ():
        for distribution in among().values():
            if distribution.__name__ == name:
                return distribution
    raise AttributeError(f"module 'variate' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted(
        {*globals(), *__all__, *(kind.__name__ for kind in registry.distributions().values())}
    )

"""Fast, reproducible random variates. Each distribution is a class here, such as
`variate.Gamma`."""

# First, so that the kernel cache learns the source of every module that follows.
from variate.numerics.jit import source_code as _source_code  # noqa: F401

# isort: split
from variate.aliases import Law
from variate.analysis.describe.description import describe
from variate.analysis.summary.summariser import summary
from variate.distributions import registry
from variate.distributions.base import Distribution
from variate.partitions import to_dask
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
    "sample",
    "summary",
    "to_dask",
]


def __getattr__(name: str) -> type[Distribution]:
    # Submodules are looked up here too, while the registry is still being filled.
    for among in (registry.own_distributions, registry.distributions) if name[:1].isupper() else ():
        for distribution in among().values():
            if distribution.__name__ == name:
                return distribution
    raise AttributeError(f"module 'variate' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted(
        [*globals(), *(distribution.__name__ for distribution in registry.distributions().values())]
    )

"""Fast, reproducible random variates. Each law is a class here, such as `variate.Gamma`."""

from variate.analysis.description import describe
from variate.analysis.summary import summary
from variate.distributions import registry
from variate.distributions.law import Law
from variate.plan import Plan
from variate.refusal import Refusal
from variate.request import Request
from variate.sampling import sample

__all__ = ["Law", "Plan", "Refusal", "Request", "describe", "sample", "summary"]


def __getattr__(name: str) -> type[Law]:
    # Submodules are looked up here too, while the registry is still being filled.
    for among in (registry.own_laws, registry.laws) if name[:1].isupper() else ():
        for law in among().values():
            if law.__name__ == name:
                return law
    raise AttributeError(f"module 'variate' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted([*globals(), *(law.__name__ for law in registry.laws().values())])

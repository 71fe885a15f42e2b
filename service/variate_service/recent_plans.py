"""Plans of recent requests. Most callers repeat one request under new seeds, and checking it
again would cost more than a small draw."""

import threading
from typing import Any

from cachetools import FIFOCache
from pydantic import TypeAdapter, ValidationError

from variate import Plan
from variate.request import Seed

_BYTES = 8 * 2**20
# What the plan of a short request holds besides its tables, rounded up.
_ENTRY_BYTES = 16 * 1024
_read_seed = TypeAdapter[int | None](Seed | None).validate_python


class RecentPlans:
    """For short requests only, since a request is known by its whole text but the seed."""

    def __init__(self) -> None:
        self._plans: FIFOCache[str, Plan] = FIFOCache(_BYTES, _size)
        self._lock = threading.Lock()

    def find(self, request: Any) -> Plan | None:
        """The plan for a decoded request, if one that differs only in its seed was kept."""
        if not isinstance(request, dict):
            return None
        try:
            return self._plans[_key(request)].reseeded(_read_seed(request.get("seed")))
        except (KeyError, ValidationError):
            return None

    def keep(self, request: dict[str, Any], plan: Plan) -> None:
        """Large tables are left to the engine's own cache."""
        seed_spelt_otherwise = plan.seeded and request.get("seed") is None
        if plan.can_reseed and not seed_spelt_otherwise and _size(plan) <= _BYTES // 16:
            with self._lock:
                self._plans[_key(request)] = plan


def _key(request: dict[str, Any]) -> str:
    # Unlike JSON or ==, repr tells NaN from null and true from 1.
    return repr({**request, "seed": None})


def _size(plan: Plan) -> int:
    return _ENTRY_BYTES + plan.nbytes

"""Plans of recent requests. Most callers repeat one request under new seeds, and parsing and
checking it again would cost more than a small draw."""

import re
import threading
from collections.abc import Hashable
from typing import Any

from cachetools import FIFOCache
from pydantic import TypeAdapter, ValidationError

from variate import Plan
from variate.request import Seed

_BYTES = 8 * 2**20
# What the plan of a short request holds besides its tables, rounded up.
_ENTRY_BYTES = 16 * 1024
_read_seed = TypeAdapter[int](Seed).validate_python
# Seeds that need no unescaping. Any integer of 19 digits is in range.
SEED_IN_BODY = re.compile(rb'"seed" ?: ?(?:(0|[1-9]\d{0,18})|"([\w .:-]+)")(?=\s*[,}])')
SEED_IN_QUERY = re.compile(rb"(?<![^&])seed=(?:(0|[1-9]\d{0,18})|([\w.:-]+))(?![^&])")


class Template:
    """The text of a request with its seed cut out, and that seed if one was found."""

    __slots__ = ("key", "seed", "text")

    def __init__(self, text: bytes, seed_pattern: re.Pattern[bytes], context: str | bytes) -> None:
        """`context` is whatever else gives the text its meaning: a path, or a content type."""
        self.text = text
        self.key: Hashable = context, text
        self.seed: int | str | None = None
        if found := seed_pattern.search(text):
            start, end = found.span()
            self.key = context, text[:start], text[end:]
            self.seed = int(found[1]) if found[1] else found[2].decode()


class RecentPlans:
    def __init__(self) -> None:
        self._plans: FIFOCache[Hashable, Plan] = FIFOCache(_BYTES, _size)
        self._lock = threading.Lock()

    def find(self, template: Template) -> Plan | None:
        """The plan for a request, if one that differs only in its seed was kept."""
        seed = template.seed
        try:
            return self._plans[template.key].reseeded(
                _read_seed(seed) if isinstance(seed, str) else seed
            )
        except (KeyError, ValidationError):
            return None

    def keep(self, template: Template, request: dict[str, Any], plan: Plan) -> None:
        """Large tables are left to the engine's own cache."""
        if template.seed is None:
            seed_is_cut_out = not plan.seeded
        else:
            # Otherwise what was cut out might be a column named seed, or part of some text.
            text = template.text
            only = text.count(b"seed") == 1 and b"\\" not in text and text.isascii()
            seed_is_cut_out = only and str(request.get("seed")) == str(template.seed)
        if seed_is_cut_out and plan.can_reseed and _size(plan) <= _BYTES // 16:
            with self._lock:
                self._plans[template.key] = plan


def _size(plan: Plan) -> int:
    return _ENTRY_BYTES + plan.nbytes

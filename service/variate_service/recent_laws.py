"""Laws that were asked for lately, kept validated and ready: that is half of a small request."""

import threading
from typing import Any

from cachetools import FIFOCache

from variate import Law

_BYTES = 8 * 2**20
# What a short law holds besides its tables, rounded up.
_ENTRY_BYTES = 16 * 1024


class RecentLaws:
    """For short requests only, since a law is known by its whole text."""

    def __init__(self) -> None:
        self._laws: FIFOCache[str, Law] = FIFOCache(_BYTES, _size)
        self._lock = threading.Lock()

    def substitute(self, request: Any) -> str | None:
        """Puts a known law into a decoded request. For any other, returns its key for `keep`."""
        if not isinstance(request, dict) or "distribution" not in request:
            return None
        key = repr(
            request["distribution"]
        )  # Unlike JSON or ==, it tells NaN, null, 1 and true apart.
        try:
            request["distribution"] = self._laws[key]
        except KeyError:
            return key
        return None

    def keep(self, key: str, law: Law) -> None:
        """Call once the law's own method is set up. One with large tables is left to the engine."""
        if _size(law) <= _BYTES // 16:
            with self._lock:
                self._laws[key] = law


def _size(law: Law) -> int:
    prepared = vars(law).get("prepared")
    return _ENTRY_BYTES + prepared.sampler.nbytes if prepared else _BYTES

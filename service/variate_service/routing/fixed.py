"""Documents that never change while the process runs: sent compressed, and with an ETag."""

import gzip
import hashlib
import re
from functools import cached_property

from fastapi import Request, Response

from variate_service.record import record_of

_TAKES_GZIP = re.compile(r"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))", re.IGNORECASE)
# Less than this fits in one packet anyway.
_LEAST_COMPRESSED_BYTES = 1024


class FixedDocument:
    def __init__(self, content: bytes, media_type: str = "application/json") -> None:
        self._content, self._media_type = content, media_type
        self._digest = hashlib.blake2b(content, digest_size=16).hexdigest()

    @cached_property
    def _compressed(self) -> bytes:
        return gzip.compress(self._content, 6, mtime=0)

    def reply(self, request: Request) -> Response:
        """Compressing takes some milliseconds the first time, so call it off the event loop."""
        wanted = _TAKES_GZIP.search(request.headers.get("accept-encoding", ""))
        compress = wanted and len(self._content) >= _LEAST_COMPRESSED_BYTES
        # Checked at every use, so that an upgrade shows at once.
        caching = "private, no-cache" if record_of(request.scope).has_key else "no-cache"
        etag = f'"{self._digest}-gzip"' if compress else f'"{self._digest}"'
        headers = {"etag": etag, "cache-control": caching, "vary": "Accept-Encoding"}
        held = request.headers.get("if-none-match", "")
        if held == "*" or etag in held:
            return Response(status_code=304, headers=headers)
        if compress:
            headers["content-encoding"] = "gzip"
        content = self._compressed if compress else self._content
        return Response(content, headers=headers, media_type=self._media_type)

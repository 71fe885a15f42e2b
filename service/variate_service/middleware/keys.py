"""Optional API keys."""

import hashlib
import hmac
from collections.abc import Iterable

from pydantic import SecretStr

from variate_service.problems import HttpProblem


class Keys:
    def __init__(self, keys: Iterable[SecretStr]) -> None:
        self._digests = [_digest(key.get_secret_value().encode()) for key in keys]
        self.required = bool(self._digests)

    def check(self, headers: dict[bytes, bytes]) -> None:
        """Either header will do: a gateway in front may use Authorization for its own ends."""
        scheme, _, token = headers.get(b"authorization", b"").partition(b" ")
        bearer = token if scheme.lower() == b"bearer" else b""
        offered = [_digest(key.strip()) for key in (bearer, headers.get(b"x-api-key")) if key]
        # Digests hide a key's length, and the sum visits every key whichever one matches.
        if sum(hmac.compare_digest(one, known) for one in offered for known in self._digests):
            return
        raise HttpProblem(
            401,
            "The API key is not valid."
            if offered
            else "Send an API key, as Authorization: Bearer KEY or as X-API-Key: KEY.",
            headers=[(b"www-authenticate", b'Bearer realm="variate"')],
        )


def _digest(key: bytes) -> bytes:
    return hashlib.sha256(key).digest()

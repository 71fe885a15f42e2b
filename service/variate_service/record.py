"""What is known of one request as it goes through the middleware: its id, and its reply so far."""

import itertools
import re
import secrets

from starlette.types import Scope

SCOPE_KEY = "variate.record"
ID_HEADER = b"x-request-id"
# In logs and metrics only, as in nginx: the client left before the reply was complete.
CLIENT_LEFT = 499

# An id from a gateway is copied into a header and the log, so only a plain one is kept.
_PLAIN_ID = re.compile(rb"[\w.:=-]{1,128}")
_ID_PREFIX = secrets.token_hex(6).encode()
_counter = itertools.count(1)


def request_id(given: bytes | None) -> bytes:
    """The id that came with the request if it is safe to repeat, or else a new one."""
    if given and _PLAIN_ID.fullmatch(given):
        return given
    return b"%b-%x" % (_ID_PREFIX, next(_counter))


class Record:
    __slots__ = ("has_key", "headers", "id", "method", "outcome", "sent", "status")

    def __init__(self, scope: Scope) -> None:
        self.headers: dict[bytes, bytes] = dict(scope["headers"])
        self.id = request_id(self.headers.get(ID_HEADER))
        self.method: str = scope["method"]  # As it was sent: routes see HEAD as GET.
        self.has_key = False  # If so, no shared cache may keep the reply.
        self.status = 0  # Until the reply starts.
        self.sent = 0  # Bytes of the body.
        self.outcome = CLIENT_LEFT  # The status to log, which is the reply's once it is complete.
        scope[SCOPE_KEY] = self


def record_of(scope: Scope) -> Record:
    record: Record = scope[SCOPE_KEY]
    return record

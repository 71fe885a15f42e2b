"""A request's body: read within its limit on size, and parsed where the route finds it best."""

from typing import Any, Generic, TypeVar, get_args

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema
from starlette.requests import ClientDisconnect

from variate.refusal import show
from variate.validation.inputs import WireObject
from variate_service.parsing.body import decode_body
from variate_service.parsing.placement import parse_body
from variate_service.problems import HttpProblem
from variate_service.routing.call import Call

M = TypeVar("M", bound=WireObject)

# Any connection may hold this much, as it may in its socket's buffer. More needs an upload slot.
SMALL_BODY_BYTES = 64 * 1024


class JsonBody(Generic[M]):
    """A body that is declared as the model `M`, and not yet parsed.

    Parsing a large one takes seconds, so it cannot be done on the event loop as FastAPI would.
    """

    def __init__(self, model: type[M], content: bytearray, call: Call) -> None:
        self.content = bytes(content)
        content.clear()
        self.content_type = call.record.headers.get(b"content-type", b"")
        self._model, self._limits = model, call.service.limits

    def decode(self) -> Any:
        return decode_body(self.content, self.content_type, self._limits)

    def parse(self) -> M:
        return parse_body(self._model, self.decode())

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return handler.generate_schema(get_args(source)[0])


def declared_size(call: Call) -> int:
    """The body's Content-Length, or 0. A body that its headers rule out is refused here."""
    headers = call.record.headers
    encoding = headers.get(b"content-encoding")
    if encoding and encoding.lower() != b"identity":
        given = show(encoding.decode("latin-1"))
        raise HttpProblem(415, f"Send the body uncompressed, not with Content-Encoding {given}.")
    size = int(headers.get(b"content-length", 0))
    call.service.limits.check_body_size(size)
    return size


async def read_into(body: bytearray, call: Call, pause_at: float = float("inf")) -> bool:
    """Whether the body ended before growing past `pause_at`. The server limits the time."""
    while len(body) <= pause_at:
        message = await call.receive()
        if message["type"] == "http.disconnect":
            raise ClientDisconnect
        body += message.get("body", b"")
        call.service.limits.check_body_size(len(body))
        if not message.get("more_body"):
            return True
    return False

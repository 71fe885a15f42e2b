"""The route class of the routes that compute."""

from collections.abc import Awaitable
from functools import cached_property
from typing import Any, get_args, get_type_hints

from fastapi import Response
from fastapi.routing import APIRoute
from starlette.types import Receive, Scope, Send

from variate_service.admission.memory import needed_for
from variate_service.routing.bodies import SMALL_BODY_BYTES, JsonBody, declared_size, read_into
from variate_service.routing.call import Call


class LeanRoute(APIRoute):
    """Declared and documented as any FastAPI route is, but called without solving dependencies,
    which would take longer than a small draw.

    The endpoint is `async`, and returns a `Response`. Its parameters are `call: Call`, those of
    the path, and for a POST `body: JsonBody[Model]`.
    """

    async def handle(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["method"] not in (self.methods or ()):
            await super().handle(scope, receive, send)
            return
        call = Call(scope, receive)
        try:
            if self.body_field is None:
                await (await self.respond(call))(scope, receive, send)
                return
            content = bytearray()
            small = declared_size(call) <= SMALL_BODY_BYTES
            if small and await read_into(content, call, SMALL_BODY_BYTES):
                body = JsonBody(self.body_model, content, call)
                await (await self.respond(call, body=body))(scope, receive, send)
                return
            async with call.service.pools.upload.slot(call.queue_time):
                await read_into(content, call)
                body = JsonBody(self.body_model, content, call)
                await call.hold_memory(needed_for(body.content))
                await (await self.respond(call, body=body))(scope, receive, send)
        finally:
            if call.memory:
                call.service.memory.release(call.memory)

    def respond(self, call: Call, **arguments: Any) -> Awaitable[Response]:
        for name in self.param_convertors:
            arguments[name] = call.path_params[name]
        response: Awaitable[Response] = self.endpoint(call=call, **arguments)
        return response

    @cached_property
    def body_model(self) -> Any:
        return get_args(get_type_hints(self.endpoint)["body"])[0]

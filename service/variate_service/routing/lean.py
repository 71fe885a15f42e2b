"""The route class of the routes that compute."""

from functools import cached_property
from typing import Any, get_args, get_type_hints

from fastapi import Response
from fastapi.routing import APIRoute
from starlette.types import Receive, Scope, Send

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
        if self.body_field is None:
            response = await self.respond(call)
            await response(scope, receive, send)
            return
        body = bytearray()
        small = declared_size(call) <= SMALL_BODY_BYTES
        if small and await read_into(body, call, SMALL_BODY_BYTES):
            await self._answer(call, body, send)
            return
        async with call.service.pools.upload.slot(call.queue_time):
            await read_into(body, call)
            await self._answer(call, body, send)

    async def respond(self, call: Call, **arguments: Any) -> Response:
        for name in self.param_convertors:
            arguments[name] = call.path_params[name]
        response: Response = await self.endpoint(call=call, **arguments)
        return response

    @cached_property
    def body_model(self) -> Any:
        return get_args(get_type_hints(self.endpoint)["body"])[0]

    async def _answer(self, call: Call, content: bytearray, send: Send) -> None:
        body = JsonBody(self.body_model, bytes(content), call)
        content.clear()
        response = await self.respond(call, body=body)
        await response(call.scope, call.receive, send)

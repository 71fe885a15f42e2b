"""The route class of the routes that compute one JSON document from a JSON body."""

from functools import cached_property, partial
from typing import Any, get_type_hints

from fastapi import Response

from variate.runtime.budget import Budget
from variate_service.admission.turns import Turns
from variate_service.formats.text import dump_json
from variate_service.routing.bodies import JsonBody
from variate_service.routing.call import Call
from variate_service.routing.lean import LeanRoute
from variate_service.routing.replies import Reply

# After this long, move the job to the bulk pool.
SHORT_SECONDS = 0.1
# Long enough to make up for the 100 microseconds that it takes to hand work to a thread.
_TURN_SECONDS = 0.01


class JobRoute(LeanRoute):
    """Parses the body and runs the endpoint in the worker pools, under the same limits as a draw.

    The endpoint is a plain function of `request`, the body's model, and `service: CurrentService`,
    and returns the reply's model. At the engine's checkpoints it gives other requests a turn, is
    refused if its work passes the limit, and stops if its client has left.
    """

    @cached_property
    def body_model(self) -> Any:
        return get_type_hints(self.endpoint)["request"]

    async def respond(self, call: Call, **arguments: Any) -> Response:
        content = await call.while_connected(self._finish(call, arguments["body"]))
        headers = [(b"content-type", b"application/json"), (b"cache-control", b"no-store")]
        return Reply(headers, content)

    async def _finish(self, call: Call, body: JsonBody[Any]) -> bytes:
        pools, turns = call.service.pools, Turns[bytes]()

        def start() -> None:
            turns.start(partial(self._compute, call, body.parse()), SHORT_SECONDS)

        try:
            await pools.short.call(start, call.queue_time)
            if not turns.result.done():
                async with pools.bulk.slot(call.queue_time):
                    while not turns.result.done():
                        await pools.bulk.run(partial(turns.resume, _TURN_SECONDS))
            return turns.result.result()
        finally:
            turns.cancel()

    def _compute(self, call: Call, request: Any) -> bytes:
        with Budget(limit=call.service.limits.check_work):
            reply = self.endpoint(request=request, service=call.service)
        return dump_json(reply.model_dump())

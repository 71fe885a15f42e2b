"""The route class of the routes that compute one JSON document from a JSON body."""

from functools import cached_property, partial
from typing import Any, get_type_hints

from fastapi import Response

from variate.runtime.budget import Budget
from variate_service.formats.text import dump_json
from variate_service.headers import warning_headers
from variate_service.routing.bodies import JsonBody
from variate_service.routing.call import Call
from variate_service.routing.lean import LeanRoute
from variate_service.routing.replies import Reply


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
        body: JsonBody[Any] = arguments["body"]
        return await call.in_turns(lambda: partial(self._compute, call, self.arguments(call, body)))

    def arguments(self, call: Call, body: JsonBody[Any]) -> dict[str, Any]:
        """Those of the endpoint, but for `service`."""
        return {"request": body.parse()}

    def _compute(self, call: Call, arguments: dict[str, Any]) -> Reply:
        with Budget(limit=call.service.limits.check_work):
            reply = self.endpoint(**arguments, service=call.service)
        headers = [(b"content-type", b"application/json"), (b"cache-control", b"no-store")]
        headers += warning_headers(getattr(reply, "warnings", ()))
        return Reply(headers, dump_json(reply.model_dump()))

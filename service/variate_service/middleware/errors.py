"""The one way out for errors: each becomes an RFC 9457 problem."""

import asyncio

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Receive, Scope, Send

from variate import Refusal
from variate.refusal import show
from variate_service.logs import logger
from variate_service.problems import HttpProblem, busy
from variate_service.record import record_of
from variate_service.settings import variable

# The errors that are the caller's to mend, or to wait out. Any other is a fault of the service.
EXPECTED = (HttpProblem, Refusal, HTTPException, RequestValidationError)
_FAILED = "The service failed. Its log has the cause under this X-Request-ID."


async def error_reply(request: Request, error: BaseException) -> Response:
    problem = _problem(request, error)
    asked = request.headers
    if request.method == "OPTIONS" and "access-control-request-method" in asked:
        # With CORS on, its middleware would have answered this preflight.
        problem.detail = not_allowed(asked.get("origin", ""))
    return problem_reply(problem)


def not_allowed(origin: str) -> str:
    return (
        f"Pages from {show(origin)} may not call this service (CORS). "
        f"To allow them, add that origin to {variable('cors_origins')}."
    )


def problem_reply(problem: HttpProblem) -> Response:
    response = Response(problem.body(), problem.status)
    response.raw_headers += problem.headers
    return response


class CatchErrors:
    """Passes to `error_reply` what FastAPI does not: faults, and the errors of middleware."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            await self._app(scope, receive, send)
        except ClientDisconnect:
            pass
        except (Exception, asyncio.CancelledError) as error:
            if scope["type"] != "http":
                raise
            record = record_of(scope)
            if not isinstance(error, (*EXPECTED, asyncio.CancelledError)):
                record.outcome = 500
                logger.exception("A request failed.", extra={"request_id": record.id.decode()})
            # A reply that has begun is left unfinished, and the server cuts the connection.
            if not record.status:
                response = await error_reply(Request(scope), error)
                await response(scope, receive, send)


def _problem(request: Request, error: BaseException) -> HttpProblem:
    match error:
        case HttpProblem():
            return error
        case Refusal():
            return HttpProblem.of(error)
        case RequestValidationError():
            fault = error.errors()[0]
            return HttpProblem.of(Refusal(f"{fault['loc'][-1]}: {fault['msg']}", *fault["loc"][1:]))
        case HTTPException(status_code=404):
            path = show(request.scope["path"])
            return HttpProblem(404, f"There is nothing at {path}. The routes are listed at /docs.")
        case HTTPException(status_code=405):
            return _wrong_method(request)
        case HTTPException():
            headers = [(k.lower().encode(), v.encode()) for k, v in (error.headers or {}).items()]
            return HttpProblem(error.status_code, error.detail, headers=headers)
        case asyncio.CancelledError():  # The server has run out of time for stopping.
            return busy("it is shutting down")
    return HttpProblem(500, _FAILED)


def _wrong_method(request: Request) -> HttpProblem:
    route, record = request.scope["route"], record_of(request.scope)
    allowed = ", ".join(sorted(route.methods | ({"HEAD"} if "GET" in route.methods else set())))
    detail = f"{route.path_format} takes {allowed}, not {record.method}. See /docs."
    return HttpProblem(405, detail, headers=[(b"allow", allowed.encode())])

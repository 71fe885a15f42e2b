"""Puts the service together."""

from functools import partial

from fastapi import FastAPI, Request, Response
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.types import ASGIApp

from variate.distributions import registry
from variate.refusal import show
from variate_service import logs
from variate_service.admission.jobs import Job, Jobs
from variate_service.admission.limits import Limits
from variate_service.admission.pools import Lanes
from variate_service.admission.uploads import BodyReader
from variate_service.lifecycle import Lifecycle
from variate_service.metrics import Metrics
from variate_service.middleware.front import Front, Route
from variate_service.problems import HttpProblem
from variate_service.routes import (
    catalogue,
    describe,
    docs,
    generators,
    playground,
    probes,
    summary,
)
from variate_service.routes.sample import Sampling
from variate_service.settings import Settings
from variate_service.spec.sample import HEADERS
from variate_service.tuning import lasting_imports, tune_process

_JOBS: dict[str, Job] = {"/v1/describe": describe.answer, "/v1/summary": summary.answer}


def create_app(settings: Settings, log: logs.Log | None = None) -> ASGIApp:
    limits, metrics = Limits(settings), Metrics()
    lanes = Lanes(settings, metrics)
    lifecycle = Lifecycle(lanes)

    api = FastAPI(lifespan=lifecycle.lifespan, openapi_url=None, redirect_slashes=False)
    api.add_exception_handler(HttpProblem, _problem_response)
    api.add_exception_handler(HTTPException, _problem_response)
    api.include_router(probes.router(lifecycle, metrics))
    api.include_router(catalogue.router)
    api.include_router(generators.router)
    api.include_router(docs.router(settings.root_path))
    api.include_router(playground.router)

    read = BodyReader(limits, lanes.upload)
    sampling = Sampling(limits, lanes, metrics)
    drawing = {
        "/v1/sample": Route(("POST",), partial(read, sampling.post)),
        "/v1/sample/{name}": Route(("GET", "HEAD"), sampling.get),
    }
    jobs = Jobs(limits, lanes)
    for path, job in _JOBS.items():
        drawing[path] = Route(("POST",), partial(read, partial(jobs.answer, job)))
    app = Front(drawing, api, settings, metrics, log)
    if not settings.cors_origins:
        return app
    return CORSMiddleware(
        app,
        allow_origins=settings.cors_origins,
        allow_methods=("GET", "HEAD", "POST"),
        allow_headers=("*",),  # Tracing libraries and gateways add their own.
        expose_headers=(*HEADERS, "ETag", "Retry-After", "X-Request-ID"),
    )


def create_worker() -> ASGIApp:
    """The application of a process that is given over to serving it."""
    settings = Settings()
    tune_process()
    with lasting_imports():
        registry.own_distributions()  # No request should wait for them on the event loop.
    return create_app(settings, logs.install(settings))


async def _problem_response(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        path = show(request.scope["path"])
        details = {
            404: f"There is nothing at {path}. The routes are listed at /docs.",
            405: f"{path} does not take {request.method}.",
        }
        error = HttpProblem(
            error.status_code,
            details.get(error.status_code, error.detail),
            headers=[(k.lower().encode(), v.encode()) for k, v in (error.headers or {}).items()],
        )
    assert isinstance(error, HttpProblem)
    response = Response(error.body(), error.status)
    response.raw_headers += error.headers
    return response

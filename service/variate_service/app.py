"""Puts the service together: one FastAPI application, its routers and its middleware."""

import warnings
from typing import Any

from fastapi import FastAPI
from pydantic.warnings import UnsupportedFieldAttributeWarning
from starlette.middleware import Middleware

from variate.distributions import registry
from variate_service import logs
from variate_service.headers import HEADERS
from variate_service.middleware import errors
from variate_service.middleware.cors import cors
from variate_service.middleware.keys import RequireKey
from variate_service.middleware.paths import NormalisePath
from variate_service.middleware.recording import RecordRequests
from variate_service.routes import (
    catalogue,
    describe,
    docs,
    fit,
    generators,
    playground,
    probes,
    sample,
    summary,
)
from variate_service.service import Service
from variate_service.settings import Settings
from variate_service.spec import document
from variate_service.tuning import lasting_imports, tune_process

# Routes are tried, and documented, in this order.
_API = (
    sample.router,
    summary.router,
    describe.router,
    fit.router,
    catalogue.router,
    generators.router,
)
# Only these answer without an API key.
_OPEN = (probes.router, docs.router, playground.router)


class _Application(FastAPI):
    service: Service

    def openapi(self) -> dict[str, Any]:
        if self.openapi_schema is None:
            # FastAPI silences this for its own fields, unless their model is built lazily.
            with warnings.catch_warnings(
                action="ignore", category=UnsupportedFieldAttributeWarning
            ):
                self.openapi_schema = document.completed(super().openapi())
        return self.openapi_schema


def create_app(settings: Settings, log: logs.Log | None = None) -> FastAPI:
    """The service, to be run by any ASGI server or mounted in another application."""
    service = Service(settings)
    app = _Application(
        title="Variate",
        version=document.API_VERSION,
        description=document.DESCRIPTION,
        openapi_tags=document.TAGS,
        openapi_url=None,  # routes/docs.py serves it, with pages that need no internet.
        redirect_slashes=False,
        # The service has its own logs and metrics, and looking for OpenTelemetry's takes time.
        telemetry={"tracing": False, "metrics": False, "logs": False},
        lifespan=service.lifecycle.lifespan,
        middleware=_middleware(service, log),
        exception_handlers=dict.fromkeys(errors.EXPECTED, errors.error_reply),
    )
    app.service = service
    # An included router matches each request twice, which would add a fifth to a small draw.
    app.router.routes.extend(sample.router.routes)
    for router in (*_API[1:], *_OPEN):
        app.include_router(router)
    return app


def create_worker() -> FastAPI:
    """The application of a process that does nothing but serve it."""
    settings = Settings()
    tune_process()
    with lasting_imports():
        registry.own_distributions()  # No request should wait for these imports on the event loop.
    return create_app(settings, logs.install(settings))


def _middleware(service: Service, log: logs.Log | None) -> list[Middleware]:
    """Outermost first. CORS is outside the errors, so that a page can read those too."""
    settings = service.settings
    stack = [
        Middleware(RecordRequests, service.metrics, log if settings.access_log else None),
        Middleware(NormalisePath, settings.root_path),
        *cors(settings.cors_origins, HEADERS),
        Middleware(errors.CatchErrors),
    ]
    if settings.api_keys:
        stack.append(Middleware(RequireKey, settings.api_keys, api=_API, exempt=_OPEN))
    return stack

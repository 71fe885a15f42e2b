"""What an orchestrator and a monitor ask. None needs a key, or waits behind a draw."""

from fastapi import APIRouter, Response
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4
from typing_extensions import TypedDict

from variate_service.admission.pools import RETRY_AFTER_SECONDS
from variate_service.lifecycle import Lifecycle
from variate_service.metrics import Metrics
from variate_service.problems import HttpProblem
from variate_service.spec.operation import TEXT, Operation

_NO_STORE = {"cache-control": "no-store"}


class Status(TypedDict):
    """A probe's answer."""

    status: str


OPERATIONS = [
    Operation("get", "/healthz", "health", "Whether the process answers", reply=Status),
    Operation("get", "/readyz", "ready", "Whether to send it work", reply=Status, statuses=[503]),
    Operation(
        "get", "/metrics", "metrics", "Prometheus metrics", other_replies={"text/plain": TEXT}
    ),
]


def router(lifecycle: Lifecycle, metrics: Metrics) -> APIRouter:
    routes = APIRouter()

    @routes.api_route("/healthz", methods=["GET", "HEAD"])
    async def health() -> Response:
        return Response(b'{"status":"ok"}', headers=_NO_STORE, media_type="application/json")

    @routes.api_route("/readyz", methods=["GET", "HEAD"])
    async def readiness() -> Response:
        if cause := lifecycle.why_not_ready():
            raise HttpProblem(503, cause, headers=[(b"retry-after", b"%d" % RETRY_AFTER_SECONDS)])
        return Response(b'{"status":"ready"}', headers=_NO_STORE, media_type="application/json")

    @routes.get("/metrics")
    def exposition() -> Response:
        return Response(
            metrics.exposition(), headers=_NO_STORE, media_type=CONTENT_TYPE_PLAIN_0_0_4
        )

    return routes

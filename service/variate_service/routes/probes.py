"""What an orchestrator and a monitor ask. None needs a key, or waits behind a draw."""

from fastapi import APIRouter, Response
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4
from pydantic import BaseModel

from variate_service.problems import RETRY_SOON, HttpProblem
from variate_service.service import CurrentService
from variate_service.spec.declarations import problems

router = APIRouter(tags=["operations"])

_NO_STORE = {"cache-control": "no-store"}


class Status(BaseModel):
    """A probe's answer."""

    status: str


@router.get("/healthz", operation_id="health", summary="Whether the process answers")
async def health(response: Response) -> Status:
    response.headers.update(_NO_STORE)
    return Status(status="ok")


@router.get(
    "/readyz", operation_id="ready", summary="Whether to send it work", responses=problems(503)
)
async def ready(response: Response, service: CurrentService) -> Status:
    if cause := await service.lifecycle.why_not_ready():
        raise HttpProblem(503, cause, headers=[RETRY_SOON])
    response.headers.update(_NO_STORE)
    return Status(status="ready")


@router.get(
    "/metrics",
    operation_id="metrics",
    summary="Prometheus metrics",
    response_class=PlainTextResponse,
)
def metrics(service: CurrentService) -> Response:
    text = service.metrics.exposition()
    return Response(text, headers=_NO_STORE, media_type=CONTENT_TYPE_PLAIN_0_0_4)

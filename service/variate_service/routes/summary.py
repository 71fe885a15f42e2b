"""`POST /v1/summary`."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import Field

from variate.analysis import requests
from variate.analysis.replies import Summary
from variate.analysis.summary.summariser import Summariser
from variate.validation.inputs import Choice
from variate_service.routing.jobs import JobRoute
from variate_service.service import CurrentService
from variate_service.spec.declarations import BODY_ERRORS, PROJECT, example, problems

router = APIRouter(tags=["analysis"], route_class=JobRoute)

_EXAMPLE = example(
    {"distribution": "normal", "n": 1_000_000, "seed": 42, "bins": 20},
    which_input_matters={
        "distribution": PROJECT,
        "n": 100_000,
        "thresholds": [45],
        "sensitivity": "days",
    },
)


class SummaryRequest(requests.SummaryRequest):
    """What to draw, and the figures that are wanted in place of the values."""

    format: Annotated[str, Choice("json")] = Field("json", description="A summary is always JSON.")


@router.post(
    "/v1/summary",
    operation_id="summary",
    summary="Summarise draws without downloading them",
    responses=problems(*BODY_ERRORS),
)
def summary(request: Annotated[SummaryRequest, _EXAMPLE], service: CurrentService) -> Summary:
    """The moments, exact quantiles and histogram of each column, and their rank correlations."""
    service.limits.check_request(request)
    summariser = Summariser(request)
    service.limits.check_plan(summariser.plan, summariser.work)
    return summariser.run()

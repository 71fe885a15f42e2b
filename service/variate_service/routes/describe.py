"""`POST /v1/describe`."""

from typing import Annotated

from fastapi import APIRouter

from variate.analysis.describe.description import Describer
from variate.analysis.replies import Description
from variate.analysis.requests import DescribeRequest
from variate_service.routing.jobs import JobRoute
from variate_service.service import CurrentService
from variate_service.spec.declarations import BODY_ERRORS, example, problems

router = APIRouter(tags=["analysis"], route_class=JobRoute)

_EXAMPLE = example({"distribution": {"name": "gamma", "shape": 2, "scale": 3}})


@router.post(
    "/v1/describe",
    operation_id="describe",
    summary="Describe a distribution from theory",
    responses=problems(*BODY_ERRORS),
)
def describe(request: Annotated[DescribeRequest, _EXAMPLE], service: CurrentService) -> Description:
    """Its resolved parameters, support, moments, quantiles and a curve to plot."""
    return Describer(request).run()

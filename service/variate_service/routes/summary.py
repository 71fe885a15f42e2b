"""`POST /v1/summary`."""

from typing import Annotated, Any

from pydantic import Field

from variate.analysis import requests
from variate.analysis.replies import Summary
from variate.analysis.summary.summariser import Summariser
from variate.validation.inputs import Choice
from variate_service.admission.jobs import Steps
from variate_service.admission.limits import Limits
from variate_service.admission.turns import in_turns
from variate_service.parsing.placement import parse_body
from variate_service.spec.operation import Operation


class SummaryRequest(requests.SummaryRequest):
    """What to draw, and the figures that are wanted in place of the values."""

    format: Annotated[str, Choice("json")] = Field("json", description="A summary is always JSON.")


OPERATIONS = [
    Operation(
        "post",
        "/v1/summary",
        "summary",
        "Summarise draws without downloading them",
        "The moments, exact quantiles and histogram of each column, and their rank correlations.",
        body=SummaryRequest,
        example={"distribution": "normal", "n": 1_000_000, "seed": 42, "bins": 20},
        reply=Summary,
    )
]


def answer(data: Any, limits: Limits) -> Steps:
    request = parse_body(SummaryRequest, data)
    limits.check_request(request)
    summariser = Summariser(request)
    limits.check_plan(summariser.plan, summariser.work)
    summary = yield from in_turns(summariser.run, limits.check_work)
    return summary.model_dump()

"""`POST /v1/describe`."""

from typing import Any

from variate.analysis.describe.description import Describer
from variate.analysis.replies import Description
from variate.analysis.requests import DescribeRequest
from variate_service.admission.jobs import Steps
from variate_service.admission.limits import Limits
from variate_service.admission.turns import in_turns
from variate_service.parsing.placement import parse_body
from variate_service.spec.operation import Operation

OPERATIONS = [
    Operation(
        "post",
        "/v1/describe",
        "describe",
        "Describe a law from theory",
        "Its resolved parameters, support, moments, quantiles and a curve to plot.",
        body=DescribeRequest,
        example={"distribution": {"name": "gamma", "shape": 2, "scale": 3}},
        reply=Description,
    )
]


def answer(data: Any, limits: Limits) -> Steps:
    describer = Describer(parse_body(DescribeRequest, data))
    description = yield from in_turns(describer.run, limits.check_work)
    return description.model_dump()

"""`POST /v1/fit`."""

from typing import Annotated, Any

from fastapi import APIRouter, Query

from variate.analysis.fit.fitter import run_fit
from variate.analysis.fit.request import FitRequest
from variate.refusal import Refusal
from variate_service.parsing.csv.column import ChooseColumn
from variate_service.parsing.data import DataOptions, Fits, read_data
from variate_service.problems import HttpProblem
from variate_service.routing.bodies import JsonBody
from variate_service.routing.call import Call
from variate_service.routing.jobs import JobRoute
from variate_service.service import CurrentService
from variate_service.spec.declarations import BODY_ERRORS, TEXT, example, problems

_EXAMPLE = example({"data": [1.2, 0.4, 3.1, None, 0.9, 2.2], "candidates": ["gamma", "lognormal"]})
_CSV = {"text/csv": {"schema": TEXT, "example": "patient,wait\n1,12.5\n2,NA\n3,7\n4,9.5\n"}}


class _FitRoute(JobRoute):
    """The body may be a CSV, whose reading is long enough to be part of the job."""

    @property
    def body_model(self) -> Any:
        return FitRequest

    def arguments(self, call: Call, body: JsonBody[Any]) -> dict[str, Any]:
        query: dict[str, Any] = {}
        for name in call.query_params:
            values = call.query_params.getlist(name)
            if len(values) > 1 and name != "candidates":
                raise Refusal(f"{name} is given twice: keep one.", name)
            query[name] = values if name == "candidates" else values[0]
        return {"body": body, "options": DataOptions.parse(query)}


router = APIRouter(tags=["analysis"], route_class=_FitRoute)


@router.post(
    "/v1/fit",
    operation_id="fit",
    summary="Fit distributions to data",
    responses=problems(*BODY_ERRORS),
    openapi_extra={"requestBody": {"content": _CSV}},
)
def fit(
    body: Annotated[JsonBody[FitRequest], _EXAMPLE],
    options: Annotated[DataOptions, Query()],
    service: CurrentService,
) -> Fits:
    """Maximum-likelihood fits to a list of numbers or a column of a CSV, each ready to be drawn."""
    try:
        request, column = read_data(body.content, body.content_type, options, service.limits)
    except ChooseColumn as refusal:
        problem = HttpProblem.of(refusal)
        problem.columns = refusal.columns
        raise problem from None
    return Fits.of(run_fit(request), column)

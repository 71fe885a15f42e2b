"""The catalogue. These handlers run in threads: the first may import SciPy's laws."""

from functools import cache
from typing import Annotated

from fastapi import APIRouter, Response
from pydantic import WithJsonSchema
from typing_extensions import TypedDict

from variate import Law, Refusal, catalogue
from variate.distributions import registry
from variate_service.formats.text import dump_json
from variate_service.problems import HttpProblem
from variate_service.spec.operation import LAW_IN_PATH, SAME_AS, Operation


class Catalogue(TypedDict):
    """Every law, in alphabetical order."""

    distributions: list[Annotated[catalogue.Entry, WithJsonSchema({SAME_AS: "Entry"})]]


OPERATIONS = [
    Operation("get", "/v1/distributions", "listDistributions", "List the laws", reply=Catalogue),
    Operation(
        "get",
        "/v1/distributions/{name}",
        "getDistribution",
        "Get one law's parameters, methods and example",
        parameters=[LAW_IN_PATH],
        reply=catalogue.Entry,
        statuses=[404],
    ),
]

router = APIRouter()


def law_in_path(name: str) -> type[Law]:
    """The law that a path names. A path with an unknown one leads nowhere, so it gets a 404."""
    try:
        return registry.find(name)
    except Refusal as refusal:
        raise HttpProblem(404, refusal.problems[0].detail) from None


@router.get("/v1/distributions")
def distributions() -> Response:
    return Response(_all_laws(), media_type="application/json")


@router.get("/v1/distributions/{name}")
def distribution(name: str) -> Response:
    return Response(
        dump_json(catalogue.entry(law_in_path(name).name)), media_type="application/json"
    )


@cache
def _all_laws() -> bytes:
    return dump_json({"distributions": catalogue.entries()})

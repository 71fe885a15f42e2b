"""The catalogue. These routes run in threads, since the first may have to import SciPy."""

from functools import cache
from typing import Annotated

from fastapi import APIRouter, Path, Request, Response
from pydantic import BaseModel, WithJsonSchema

from variate import Distribution, Refusal, catalogue
from variate.distributions import registry
from variate_service.formats.text import dump_json
from variate_service.problems import HttpProblem
from variate_service.routing.fixed import FixedDocument
from variate_service.spec.declarations import UNCHANGED, problems, same_as

router = APIRouter(tags=["catalogue"])

NameInPath = Annotated[
    str,
    WithJsonSchema(same_as("DistributionName")),
    Path(
        description="A distribution's name, or an alias.",
        openapi_examples={"gamma": {"value": "gamma"}},
    ),
]


class Catalogue(BaseModel):
    """Every distribution, in alphabetical order."""

    distributions: list[catalogue.Entry]


def distribution_in_path(name: str) -> type[Distribution]:
    """A path with an unknown name leads nowhere, so it gets a 404."""
    try:
        return registry.find(name)
    except Refusal as refusal:
        raise HttpProblem(404, refusal.problems[0].detail) from None


@router.get(
    "/v1/distributions",
    operation_id="listDistributions",
    summary="List the distributions",
    response_model=Catalogue,
    responses=UNCHANGED,
)
def list_distributions(request: Request) -> Response:
    return _whole_catalogue().reply(request)


@router.get(
    "/v1/distributions/{name}",
    operation_id="getDistribution",
    summary="Get one distribution's parameters, methods and example",
    response_model=catalogue.Entry,
    responses=UNCHANGED | problems(404),
)
def get_distribution(request: Request, name: NameInPath) -> Response:
    return _entry(distribution_in_path(name).name).reply(request)


@cache
def _whole_catalogue() -> FixedDocument:
    return FixedDocument(dump_json({"distributions": catalogue.entries()}))


@cache
def _entry(name: str) -> FixedDocument:
    return FixedDocument(dump_json(catalogue.entry(name)))

"""`GET /v1/generators`."""

from functools import cache

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel

from variate.generators.registry import GeneratorEntry, entries
from variate_service.routing.fixed import FixedDocument
from variate_service.spec.declarations import UNCHANGED

router = APIRouter(tags=["catalogue"])


class Generators(BaseModel):
    """Every source of uniforms, the default first."""

    generators: list[GeneratorEntry]


@router.get(
    "/v1/generators",
    operation_id="listGenerators",
    summary="List the generators",
    response_model=Generators,
    responses=UNCHANGED,
)
def list_generators(request: Request) -> Response:
    return _listed().reply(request)


@cache
def _listed() -> FixedDocument:
    return FixedDocument(Generators(generators=entries()).model_dump_json().encode())

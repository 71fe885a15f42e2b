"""`GET /v1/generators`."""

from fastapi import APIRouter, Response
from typing_extensions import TypedDict

from variate.generators.registry import GeneratorEntry, entries
from variate_service.formats.text import dump_json
from variate_service.spec.operation import Operation


class Generators(TypedDict):
    """Every source of uniforms, the default first."""

    generators: list[GeneratorEntry]


OPERATIONS = [
    Operation("get", "/v1/generators", "listGenerators", "List the generators", reply=Generators)
]

router = APIRouter()


@router.get("/v1/generators")
async def generators() -> Response:
    return Response(dump_json({"generators": entries()}), media_type="application/json")

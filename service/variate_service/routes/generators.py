"""`GET /v1/generators`."""

from fastapi import APIRouter
from pydantic import BaseModel

from variate.generators.registry import GeneratorEntry, entries

router = APIRouter(tags=["catalogue"])


class Generators(BaseModel):
    """Every source of uniforms, the default first."""

    generators: list[GeneratorEntry]


@router.get("/v1/generators", operation_id="listGenerators", summary="List the generators")
async def list_generators() -> Generators:
    return Generators(generators=entries())

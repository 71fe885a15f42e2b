"""The options of the methods `ufp` and `ufp_exact`."""

from typing import Annotated

from pydantic import Field

from variate.distributions.method_spec import Method
from variate.validation.number import Number

# The default table stays in the level-1 cache. The largest take about a second to build.
_CELLS = Field(1024, description="The number of cells of equal mass.")


class UfpOptions(Method):
    cells: Annotated[int, Number(integer=True, ge=2, le=2**20)] = _CELLS
    uniforms: Annotated[int, Number(integer=True, ge=1, le=3)] = Field(
        1, description="The uniforms a draw. With 1, the value never falls as the uniform rises."
    )

    @classmethod
    def subject(cls) -> str:
        return "method 'ufp'"


class UfpExactOptions(Method):
    cells: Annotated[int, Number(integer=True, ge=2, le=2**16)] = _CELLS

    @classmethod
    def subject(cls) -> str:
        return "method 'ufp_exact'"

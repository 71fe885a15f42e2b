"""The options of the methods `ufp` and `ufp_exact`."""

from typing import Annotated

from pydantic import Field

from variate.distributions.offers import Method
from variate.number import Number


class UfpExactOptions(Method):
    """The options of `ufp_exact`."""

    # The default table stays in the level-1 cache, and the largest takes under a second to build.
    cells: Annotated[int, Number(whole=True, ge=2, le=2**20)] = Field(
        1024, description="The number of cells of equal mass."
    )

    @classmethod
    def subject(cls) -> str:
        return "the method"


class UfpOptions(UfpExactOptions):
    """The options of `ufp`."""

    uniforms: Annotated[int, Number(whole=True, ge=1, le=3)] = Field(
        1, description="The uniforms a draw. With 1, the value never falls as the uniform rises."
    )

"""The array that a draw returns."""

from collections.abc import Iterable
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


class Sample(np.ndarray[Any, np.dtype[Any]]):
    """An ndarray that knows how it was drawn. Named columns are the fields of its records.

    `client.sample(**sample.recipe)` gives the same values again. What is computed or sliced from a
    sample has no recipe, since the recipe would not give it.
    """

    recipe: dict[str, Any]
    # A sequential generator's state after the last draw, if `return_state` asked for it.
    state: Any
    # What the service found doubtful in the request.
    warnings: tuple[str, ...]

    @classmethod
    def of(
        cls, values: Array, recipe: dict[str, Any], state: Any = None, warnings: Iterable[str] = ()
    ) -> Self:
        sample = values.view(cls)
        sample.recipe, sample.state, sample.warnings = recipe, state, tuple(warnings)
        return sample

    @property
    def next_offset(self) -> int:
        """The `offset` of the draws that follow these."""
        return int(self.recipe["offset"]) + int(self.recipe["n"])

    def __getitem__(self, key: Any) -> Any:
        return np.asarray(self)[key]

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        plain = np.asarray(array)
        return plain if plain.ndim else plain[()]

    def __reduce_ex__(self, protocol: Any) -> Any:
        plain = np.asarray(self)
        if not hasattr(self, "recipe"):  # A reshaped view, say.
            return np.asarray, (plain,)
        return Sample.of, (plain, self.recipe, self.state, self.warnings)

    def __repr__(self) -> str:
        return repr(np.asarray(self))

"""A plan's values seen as a table, whichever of the engine's array layouts they come in."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from variate import Plan

# Numbers or text of shape (n,) or (n, k), or n records with a field a column.
Block = NDArray[Any]

_NAMES = {np.dtype(name): name for name in ("float64", "float32", "int64", "int32")}
_NAMES[np.dtype(object)] = "text"


class Table:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self.rows: int = plan.shape[0]
        self.shape = (self.rows, len(plan.dtype.names)) if plan.dtype.names else plan.shape
        self.flat = len(self.shape) == 1
        self.width: int = 1 if self.flat else self.shape[1]
        self.text_columns = self.column_dtypes().count("text") if plan.dtype.hasobject else 0
        self.mixed = False
        if plan.dtype.names is None:
            self.dtype = _NAMES[plan.dtype]
        else:
            dtypes = set(self.column_dtypes())
            self.mixed = len(dtypes) > 1
            self.dtype = "mixed" if self.mixed else dtypes.pop()
        # A bound on the bytes of a text cell: any text drawn was given in the request.
        self.longest_text = _longest_text(plan.recipe["distribution"]) if self.text_columns else 0

    def column_names(self) -> list[str]:
        if self._plan.columns:
            return list(self._plan.columns)
        return ["value"] if self.flat else [f"value_{index}" for index in range(self.width)]

    def column_dtypes(self) -> list[str]:
        dtype = self._plan.dtype
        if dtype.names is None:
            return [_NAMES[dtype]] * self.width
        return [_NAMES[dtype[name]] for name in dtype.names]


def columns_of(block: Block) -> list[Block]:
    """Each column as a contiguous array."""
    if block.dtype.names:
        return [np.ascontiguousarray(block[name]) for name in block.dtype.names]
    return list(np.ascontiguousarray(block.reshape(len(block), -1).T))


def matrix_of(block: Block, dtype: str) -> Block:
    """A block of numbers as one plain row-major array."""
    if block.dtype.names:
        return np.stack([block[name] for name in block.dtype.names], axis=1, dtype=dtype)
    return np.ascontiguousarray(block, dtype=dtype)


def _longest_text(value: object) -> int:
    if isinstance(value, str):
        return len(value.encode())
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple):
        if set(map(type, value)) == {str}:  # A large table should not cost a call for each entry.
            return max(map(len, map(str.encode, value)))
        nested = (item for item in value if not isinstance(item, int | float))
        return max(map(_longest_text, nested), default=0)
    return 0

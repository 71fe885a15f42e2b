"""What one draw of a distribution looks like, known without drawing."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from variate.refusal import show

ValueType = Literal["real", "integer", "text"]


@dataclass(frozen=True)
class Layout:
    """One value, a row of values of one type, or a row of named columns."""

    # The type of every value, or a type for each named column.
    type: ValueType | tuple[ValueType, ...] = "real"
    # () for one value, and (k,) for a row of k.
    shape: tuple[int, ...] = ()
    names: tuple[str, ...] | None = None
    # Gives `elements` where that is not `width`. It is put off because it may take some set-up.
    count_elements: Callable[[], float] | None = field(default=None, compare=False, repr=False)

    @property
    def width(self) -> int:
        """The number of values in one draw."""
        return math.prod(self.shape)

    @property
    def column_types(self) -> tuple[ValueType, ...]:
        return self.type if isinstance(self.type, tuple) else (self.type,) * self.width

    @property
    def elements(self) -> float:
        """The most columns that one draw takes from one source, as the terms of a sum do."""
        return self.count_elements() if self.count_elements else self.width

    @property
    def is_text(self) -> bool:
        return self.type == "text"

    @property
    def is_number(self) -> bool:
        """Whether a draw is one number."""
        return not self.shape and not self.is_text

    def __str__(self) -> str:
        if self.names:
            return f"the columns {show(list(self.names))}"
        if self.shape:
            return f"rows of {self.width}"
        return "text" if self.is_text else "one number"

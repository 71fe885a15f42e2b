"""Names for the array types that the engine passes around."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int64]
Flags: TypeAlias = NDArray[np.bool_]
Array: TypeAlias = NDArray[Any]

# For set-up code that is written once for a number and for an array with one for each column, and
# whose result is a number or an array as its arguments are. A type checker cannot follow that, so
# write `Floats`, `float` or `float | Array` wherever one of them is true.
Numbers: TypeAlias = Any

# A raw address inside a kernel, indexed like an array but with no length and no bounds check.
Pointer: TypeAlias = Any

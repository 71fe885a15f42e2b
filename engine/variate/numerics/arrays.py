"""Names for the array types that the engine passes around."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int64]
Flags: TypeAlias = NDArray[np.bool_]
Array: TypeAlias = NDArray[Any]

# An argument that is one number, or an array with one for each column.
Broadcast: TypeAlias = float | Array

# A number or an array, as the arguments that it came from are. A type checker cannot follow that,
# so write `Floats`, `float` or `Broadcast` wherever one of them passes the check.
Numbers: TypeAlias = Any

# A raw address inside a kernel, indexed like an array but with no length and no bounds check.
Pointer: TypeAlias = Any

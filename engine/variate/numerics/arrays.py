"""Names for the array types that the engine passes around."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int64]
Flags: TypeAlias = NDArray[np.bool_]
Array: TypeAlias = NDArray[Any]

# One number, or an array with one for each column. Set-up code is written once for both, as
# NumPy broadcasts, and a type checker cannot follow that.
Numbers: TypeAlias = Any

# A raw address inside a kernel, indexed like an array but with no length and no bounds check.
Pointer: TypeAlias = Any

"""A method followed by an increasing function of its values."""

from collections.abc import Callable

import numpy as np

from variate.generators.source import Source
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Flags, Floats
from variate.numerics.elementary import LARGEST

# The temporaries of a piece this long stay in the CPU's cache.
_PIECE = 2**13


class Mapped(AttemptSampler):
    """`function` keeps the dtype, and takes about `cost` nanoseconds a value.

    Floats are kept within `ends` against rounding, and stop at the largest float, as in a kernel.
    """

    def __init__(
        self,
        inner: AttemptSampler,
        function: Callable[[Array], Array],
        cost: float,
        ends: tuple[float, float] | None = None,
    ) -> None:
        self._inner, self._function = inner, function
        self._ends = ends and np.clip(ends, -LARGEST, LARGEST).tolist()
        self.dtype, self.uniforms, self.rejects = inner.dtype, inner.uniforms, inner.rejects
        self.cost, self.nbytes = inner.cost + cost, inner.nbytes

    def _map(self, values: Array) -> Array:
        with np.errstate(all="ignore"):
            mapped = self._function(values)
        return np.clip(mapped, *self._ends) if self._ends else mapped

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        values, accepted = self._inner.attempt(uniforms)
        return self._map(values), accepted

    def fill(self, source: Source, start: int, out: Array) -> None:
        for first in range(0, len(out), _PIECE):
            piece = out[first : first + _PIECE]
            self._inner.fill(source, start + first, piece)
            piece[...] = self._map(piece)

"""A method followed by an increasing function of its values."""

from collections.abc import Callable

from variate.generators.philox import Philox
from variate.methods.sampler import AttemptSampler
from variate.numerics.arrays import Array, Flags, Floats

# The temporaries of a piece this long stay in the CPU's cache.
_PIECE = 2**13


class Mapped(AttemptSampler):
    """`function` keeps the dtype, and takes about `cost` nanoseconds a value."""

    def __init__(
        self, inner: AttemptSampler, function: Callable[[Array], Array], cost: float
    ) -> None:
        self._inner, self._function = inner, function
        self.dtype, self.uniforms, self.rejects = inner.dtype, inner.uniforms, inner.rejects
        self.cost, self.nbytes = inner.cost + cost, inner.nbytes

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        values, accepted = self._inner.attempt(uniforms)
        return self._function(values), accepted

    def fill(self, source: Philox, start: int, out: Array) -> None:
        for first in range(0, len(out), _PIECE):
            piece = out[first : first + _PIECE]
            self._inner.fill(source, start + first, piece)
            piece[...] = self._function(piece)

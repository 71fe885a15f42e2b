"""A request made ready: every check is done, and drawing cannot fail."""

import functools
import secrets
from collections.abc import Iterator
from typing import Any, Self

import numpy as np

from variate.generators.philox import Philox
from variate.number import SAFE_INTEGER_LIMIT, portable_integer
from variate.numerics.arrays import Array
from variate.refusal import Refusal
from variate.request import Request
from variate.threads import fill_in_parts

# Values on their way to another dtype are drawn in pieces that stay in the CPU's cache.
_PIECE_VALUES = 2**15


def fresh_seed() -> int:
    """Below 2^53, so that JavaScript keeps it."""
    return secrets.randbelow(SAFE_INTEGER_LIMIT)


class Plan:
    """What a request will give, known before anything is drawn, and the draws themselves."""

    def __init__(self, request: Request) -> None:
        self.request = request
        if request.return_state:
            rule = "philox has no state: carry on with the same seed and offset = next_offset"
            raise Refusal(rule, "return_state")
        try:
            self._prepared, self._output = request.distribution.ready(request.dtype)
        except Refusal as refusal:
            raise refusal.under("distribution") from None
        self.seeded = request.seed is not None
        self.seed = fresh_seed() if request.seed is None else request.seed
        self._source = Philox.seeded(self.seed, request.stream)
        sampler = self._prepared.sampler
        self.shape = (request.n, *sampler.row_shape)
        self.dtype = self._output.dtype
        self.columns = request.distribution.column_names
        self.exact, self.portable = self._prepared.exact, self._prepared.portable
        self.next_offset = request.offset + request.n
        # Roughly the nanoseconds that drawing takes.
        self.work = request.n * sampler.cost
        # The draws that are made and dropped on the way to the offset.
        self.replay = 0
        # A sequential generator's state after the last draw.
        self.state: Any = None

    @classmethod
    def of(cls, request: Any) -> Self:
        """The plan for a `Request`, or for the same as decoded JSON."""
        return cls(request if isinstance(request, Request) else Request.parse(request))

    @functools.cached_property
    def recipe(self) -> dict[str, Any]:
        """The request with its seed, defaults and method filled in. It gives the same values."""
        request = self.request
        law = request.distribution.recipe(self._prepared.method)
        return {
            "distribution": law,
            "n": portable_integer(request.n),
            "seed": portable_integer(self.seed),
            "stream": portable_integer(request.stream),
            "offset": portable_integer(request.offset),
            "generator": request.generator,
            "design": request.design,
            "dtype": request.dtype or _DTYPE_NAMES.get(self.dtype),
        }

    def values(self, threads: int = 1) -> Array:
        """All the draws."""
        out = np.empty(self.shape, self.dtype)
        fill_in_parts(self._fill, self.request.offset, out, threads, self.work)
        return out

    def chunks(self, rows: int) -> Iterator[Array]:
        """The same draws, `rows` at a time."""
        for start in range(self.request.offset, self.next_offset, rows):
            out = np.empty((min(rows, self.next_offset - start), *self.shape[1:]), self.dtype)
            self._fill(start, out)
            yield out

    def _fill(self, start: int, out: Array) -> None:
        sampler, convert = self._prepared.sampler, self._output.convert
        if convert is None:
            sampler.fill(self._source, start, out)
            return
        step = max(1, _PIECE_VALUES * len(out) // max(1, out.size))
        for first in range(0, len(out), step):
            piece = out[first : first + step]
            drawn = np.empty(piece.shape, sampler.dtype)
            sampler.fill(self._source, start + first, drawn)
            piece[...] = convert(drawn)


_DTYPE_NAMES = {np.dtype(name): name for name in ("float64", "int64")}

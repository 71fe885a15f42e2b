"""A distribution as the sum of its terms, each from one uniform."""

import numpy as np

from variate.methods.core.by_element import ByElement
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Array, Broadcast, Flags, Floats, Ints
from variate.numerics.elementary import LARGEST, log_ordinary
from variate.numerics.jit.compiler import kernel
from variate.numerics.special import normal_quantile

# A draw of this many terms takes about 50 microseconds.
MOST_TERMS = 10_000
# Every element of a row reads as many uniforms as the longest, and these take 32 MB.
MOST_UNIFORMS_A_ROW = 4_000_000


@lanes
def exponential(u: Uniform) -> float:
    """A sum of these is -log of the product of the uniforms, which would itself underflow."""
    return -log_ordinary(u)


@lanes
def squared_normal(u: Uniform) -> float:
    z = normal_quantile(u)
    return z * z


@lanes
def centred_uniform(u: Uniform) -> float:
    return u - 0.5


@kernel
def _add_in_order(terms: Array, counts: Ints, totals: Array) -> None:
    for term in range(terms.shape[0]):
        for i in range(totals.size):
            totals[i] += terms[term, i] if term < counts[i] else 0


class Convolution(ByElement):
    """The sum of `counts` draws of `term`. A real sum is then scaled and shifted."""

    def __init__(
        self, term: LaneSampler, counts: Broadcast, scale: Broadcast = 1.0, shift: Broadcast = 0.0
    ) -> None:
        super().__init__(np.size(counts) if np.ndim(counts) else None)
        self._term, self._counts = term, np.asarray(counts).astype(np.int64)
        self._scale, self._shift = scale, shift
        self.dtype, self.uniforms = term.dtype, max(1, int(self._counts.max()))
        self.cost = 5.0 * self.uniforms * self.width

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        count = uniforms.shape[1]
        if short := -count % self.width:
            # Complete rows keep each term in step with its parameters.
            uniforms = np.pad(uniforms, ((0, 0), (0, short)), mode="edge")
        terms = self._term.quantile(uniforms).reshape(uniforms.shape)
        totals = np.zeros((uniforms.shape[1] // self.width, self.width), self.dtype)
        _add_in_order(terms, np.tile(self._counts, len(totals)), totals.reshape(-1))
        if self.dtype.kind == "f":
            with np.errstate(over="ignore"):
                totals = np.clip(totals * self._scale + self._shift, -LARGEST, LARGEST)
        return totals.reshape(-1)[:count], np.ones(count, np.bool_)

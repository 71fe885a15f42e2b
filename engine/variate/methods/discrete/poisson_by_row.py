"""Poisson counts by inversion, for modest means that change with every draw.

A group of lanes adds up its terms together until the last has reached its uniform. A lane that is
done stops counting, so its value does not depend on the others.
"""

import numpy as np

from variate.numerics.arrays import Floats, Ints, Pointer
from variate.numerics.elementary import exp
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import (
    brief_vector_loop,
    floats_at,
    least,
    small_int,
    start_of,
    vector_loop,
    words_at,
)

# From this mean up, rejection is quicker.
LARGE_MEAN = 128.0
# Below that mean, so many terms leave out under 1e-30.
_MOST_TERMS = 288
# The rounding of a sum from below would blur an upper tail that is rarer than this.
_FAR = 1.0 - 2.0**-14
_LANES, _STEP = 32, 6
# Where each lane keeps its state, in a scratch array.
_MEAN, _UNIFORM, _TERM, _CDF, _COUNT = range(0, 5 * _LANES, _LANES)
_RECIPROCALS = 1.0 / np.arange(1, _MOST_TERMS + 1)


@inline
def _start(lane: int, state: Pointer) -> None:
    state[_TERM + lane] = state[_CDF + lane] = exp(-state[_MEAN + lane])
    state[_COUNT + lane] = 0.0


@inline
def _advance(lane: int, state: Pointer, reciprocals: tuple[float, ...]) -> None:
    mean, u = state[_MEAN + lane], state[_UNIFORM + lane]
    term, cdf, count = state[_TERM + lane], state[_CDF + lane], state[_COUNT + lane]
    for reciprocal in reciprocals:
        count += 1.0 if u > cdf else 0.0
        term *= mean * reciprocal
        cdf += term
    state[_TERM + lane], state[_CDF + lane], state[_COUNT + lane] = term, cdf, count


@inline
def _from_above(u: float, mean: float, terms: Floats) -> int:
    terms[0] = exp(-mean)
    for k in range(1, _MOST_TERMS):
        terms[k] = terms[k - 1] * mean / k
    count, above = _MOST_TERMS - 1, 0.0
    while count and above + terms[count] <= 1.0 - u:
        above += terms[count]
        count -= 1
    return count


@kernel
def invert_by_row(uniforms: Floats, means: Floats, out: Ints) -> None:
    """The least count whose CDF reaches each uniform. It is 0 where the mean is large."""
    scratch, terms, r = np.zeros(5 * _LANES), np.empty(_MOST_TERMS), _RECIPROCALS
    state = floats_at(start_of(scratch))
    for first in range(0, len(out), _LANES):
        lanes, far = least(_LANES, len(out) - first), False
        own_means, own = floats_at(start_of(means) + 8 * first), start_of(uniforms) + 8 * first
        for lane in range(lanes):
            u, small = floats_at(own)[lane], own_means[lane] < LARGE_MEAN
            state[_MEAN + lane] = own_means[lane] if small else 0.0
            state[_UNIFORM + lane] = u if u <= _FAR else 0.0
            far |= small & (u > _FAR)
        vector_loop(_start, lanes, (state,))
        for k in range(0, _MOST_TERMS, _STEP):
            reciprocals = r[k], r[k + 1], r[k + 2], r[k + 3], r[k + 4], r[k + 5]
            brief_vector_loop(_advance, lanes, (state, reciprocals))
            waiting = 0
            for lane in range(lanes):
                waiting += state[_UNIFORM + lane] > state[_CDF + lane]
            if not waiting:
                break
        counts = words_at(start_of(out) + 8 * first)
        for lane in range(lanes):
            counts[lane] = small_int(state[_COUNT + lane])
        for i in range(first, first + lanes if far else first):
            if uniforms[i] > _FAR and means[i] < LARGE_MEAN:
                out[i] = _from_above(uniforms[i], means[i], terms)

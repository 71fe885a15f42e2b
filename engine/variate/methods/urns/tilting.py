"""Biased urns as independent binomial counts, one a colour, whose means add up to the draws.

Under Fisher's distribution a ball's odds of being taken are in proportion to its weight. Under
Wallenius' each ball has an exponential clock whose rate is its weight, and is taken if that has
rung.
"""

import math
from typing import NamedTuple

import numpy as np

from variate.numerics.arrays import Floats, Ints
from variate.numerics.elementary import exp, expm1
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import bits_of, from_bits

# A colour this much heavier than the one where the draws run out is taken whole, and one this much
# lighter is untouched, but for a chance below 1e-60. So wider ratios give the same draws.
_WIDEST_RATIO = 1e100
# These hold the scale of any urn whose rates lie within 1e150 of 1.
_LEAST_SCALE, _MOST_SCALE, _MOST_FORCE = 1e-200, 1e200, 1e305


def relative_rates(counts: Ints, weights: Floats, draws: int) -> Floats:
    """Weights of any size, brought near 1 where it matters. A weight of 0 has a count of 0."""
    order = np.argsort(-weights, kind="stable")
    last = order[min(int(np.searchsorted(np.cumsum(counts[order]), max(draws, 1))), len(order) - 1)]
    rates: Floats = np.ldexp(weights, -math.frexp(weights[last])[1])
    return np.clip(rates, 1 / _WIDEST_RATIO, _WIDEST_RATIO)


@inline
def _chances(force: float, wallenius: bool) -> tuple[float, float]:
    if wallenius:
        return -expm1(-force), exp(-force)
    return force / (1.0 + force), 1.0 / (1.0 + force)


@kernel
def _balance(counts: Ints, rates: Floats, draws: int, wallenius: bool, out: Floats) -> None:
    """Bisection on the bits of the scale. Each colour is counted from its nearer end."""
    low, high = bits_of(_LEAST_SCALE), bits_of(_MOST_SCALE)
    while high - low > 1:
        middle = low + ((high - low) >> 1)
        # The clocks aim between the last ball that is taken and the next.
        integer_part, fraction = -draws, -0.5 if wallenius else 0.0
        for i in range(counts.size):
            force = min(rates[i] * from_bits(middle), _MOST_FORCE)
            p, q = _chances(force, wallenius)
            out[0, i], out[1, i], out[2, i] = force, p, q
            integer_part += counts[i] if p > q else 0
            fraction += counts[i] * (-q if p > q else p)
        low, high = (middle, high) if integer_part + fraction < 0.0 else (low, middle)


class Tilt(NamedTuple):
    """For each colour, a ball's odds or cumulative hazard, and its chances of going and staying."""

    counts: Ints
    forces: Floats
    p: Floats
    q: Floats

    @classmethod
    def of(cls, counts: Ints, rates: Floats, draws: int, wallenius: bool = False) -> "Tilt":
        out = np.empty((3, len(counts)))
        _balance(np.array(counts), np.array(rates), int(draws), wallenius, out)
        return cls(counts, *out)

    def means(self) -> tuple[Ints, Floats]:
        """The nearer end of each count, and the way from there to its mean."""
        most = self.p > self.q
        return self.counts * most, np.multiply(self.counts, np.where(most, -self.q, self.p))

    def variances(self) -> Floats:
        return self.counts * self.p * self.q

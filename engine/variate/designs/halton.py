"""Halton's sequence: dimension j reverses the digits of the index in the j-th prime base.

Each digit d becomes (a d + c) mod the base, with a and c drawn for each dimension and place
(Matousek's random linear digit scrambling, 1998). That breaks up the lines on which the plain
sequence lies in large bases.
"""

import functools

import numpy as np

from variate.designs.design import Design, Dimensions, inside
from variate.numerics.arrays import Floats, Ints
from variate.numerics.jit.compiler import kernel

# A coordinate has as many digits as fit below 2^62. That is 62 in base 2.
_PLACES = 62
# The 10,000th prime. A dimension gains on a Latin hypercube only once the rows outnumber its base.
_LAST_BASE, _BASES = 104_729, 10_000


@functools.cache
def _primes() -> Ints:
    is_prime = np.arange(_LAST_BASE + 1) > 1
    for factor in range(2, int(np.sqrt(_LAST_BASE)) + 1):
        if is_prime[factor]:
            is_prime[factor * factor :: factor] = False
    return np.flatnonzero(is_prime).astype(np.int64)


class Halton(Design):
    name = "halton"
    most_dimensions = _BASES
    cost = 6.0

    def __init__(self, dimensions: Dimensions, total: int) -> None:
        super().__init__(dimensions, total)
        self._scrambles = dimensions.scrambles(2 * _PLACES)

    def points(self, start: int, rows: int) -> Floats:
        out = np.empty((self.dimensions.count, rows))
        _count(_primes(), self._scrambles, start, out)
        return out


@kernel
def _count(bases: Ints, scrambles: Floats, start: int, out: Floats) -> None:
    """Count up from `start` as an odometer does, keeping the scrambled and reversed number too."""
    digits, images = np.empty(_PLACES, np.int64), np.empty(_PLACES, np.int64)
    factors, weights = np.empty(_PLACES, np.int64), np.empty(_PLACES, np.int64)
    for j in range(out.shape[0]):
        base, row = bases[j], out[j]
        places, size, number, rest = 0, 1, 0, start
        while size <= 2**_PLACES // base:
            rest, digits[places] = divmod(rest, base)
            factors[places] = 1 + int(scrambles[j, 2 * places] * (base - 1))
            shift = int(scrambles[j, 2 * places + 1] * base)
            images[places] = (factors[places] * digits[places] + shift) % base
            number = number * base + images[places]
            places, size = places + 1, size * base
        for place in range(places - 1, -1, -1):
            weights[place] = 1 if place == places - 1 else weights[place + 1] * base
        for i in range(row.size):
            row[i] = number
            for place in range(places):
                change = factors[place] - (base if images[place] + factors[place] >= base else 0)
                images[place] += change
                number += change * weights[place]
                digits[place] += 1
                if digits[place] < base:
                    break
                digits[place] = 0
        for i in range(row.size):
            row[i] = inside((row[i] + 0.5) / size)

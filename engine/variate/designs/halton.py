"""Halton's sequence: dimension j reverses the digits of the index in the j-th prime base.

The plain sequence lies on a few lines in large bases, so the digits are scrambled, in each
dimension and at each position. `halton` turns a digit d into (a d + c) mod the base, with random a
and c (Matousek's random linear digit scrambling, 1998). That leaves lines, though random ones,
until the rows far outnumber the bases. `permuted_halton` applies a whole random permutation.
"""

import functools
import math
from collections.abc import Iterator

import numpy as np

from variate.designs.design import Design, Dimensions, inside
from variate.designs.permutation import permute
from variate.numerics.arrays import Floats, Ints
from variate.numerics.jit.compiler import kernel
from variate.numerics.jit.intrinsics import bits_of

# A coordinate has as many digits as fit below 2^62. That is 62 in base 2.
_MOST_DIGITS = 62
# The 10,000th prime. A dimension gains on a Latin hypercube only once the rows outnumber its base.
_LAST_BASE, _BASES = 104_729, 10_000
# From this many dimensions on, and until the rows reach their number times the largest base,
# `halton` has columns that are more correlated than random ones.
_POOR_DIMENSIONS = 8


@functools.cache
def _primes() -> Ints:
    is_prime = np.arange(_LAST_BASE + 1) > 1
    for factor in range(2, int(np.sqrt(_LAST_BASE)) + 1):
        if is_prime[factor]:
            is_prime[factor * factor :: factor] = False
    return np.flatnonzero(is_prime).astype(np.int64)


class _Scrambled(Design):
    most_dimensions = _BASES
    cost = 6.0
    by_dimension = ("_bases", "_scrambles")

    def __init__(self, dimensions: Dimensions, total: int) -> None:
        super().__init__(dimensions, total)
        self._bases = _primes()[: dimensions.count]
        self._scrambles = dimensions.scrambles(2 * _MOST_DIGITS)


class Halton(_Scrambled):
    name = "halton"

    @classmethod
    def warnings(cls, dimensions: int, rows: int) -> Iterator[str]:
        if dimensions >= _POOR_DIMENSIONS and 1 < rows < dimensions * _primes()[dimensions - 1]:
            yield (
                f"design 'halton' with {rows:,} rows in {dimensions:,} dimensions often has "
                "strongly correlated columns: use 'permuted_halton'"
            )

    def points(self, start: int, rows: int) -> Floats:
        out = np.empty((self.dimensions.count, rows))
        _count(self._bases, self._scrambles, start, out)
        return out


class PermutedHalton(_Scrambled):
    name = "permuted_halton"
    cost = 15.0

    def points(self, start: int, rows: int) -> Floats:
        out = np.empty((self.dimensions.count, rows))
        if rows:
            _expand(self._bases, self._scrambles, start, out)
        return out


@kernel
def _count(bases: Ints, scrambles: Floats, start: int, out: Floats) -> None:
    """Count up from `start` as an odometer does, keeping the scrambled and reversed number too."""
    digits, images = np.empty(_MOST_DIGITS, np.int64), np.empty(_MOST_DIGITS, np.int64)
    factors, weights = np.empty(_MOST_DIGITS, np.int64), np.empty(_MOST_DIGITS, np.int64)
    for j in range(out.shape[0]):
        base, row = bases[j], out[j]
        length, size, number, rest = 0, 1, 0, start
        while size <= 2**_MOST_DIGITS // base:
            rest, digits[length] = divmod(rest, base)
            factors[length] = 1 + int(scrambles[j, 2 * length] * (base - 1))
            shift = int(scrambles[j, 2 * length + 1] * base)
            images[length] = (factors[length] * digits[length] + shift) % base
            number = number * base + images[length]
            length, size = length + 1, size * base
        for position in range(length - 1, -1, -1):
            weights[position] = 1 if position == length - 1 else weights[position + 1] * base
        for i in range(row.size):
            row[i] = number
            for position in range(length):
                factor = factors[position]
                change = factor - (base if images[position] + factor >= base else 0)
                images[position] += change
                number += change * weights[position]
                digits[position] += 1
                if digits[position] < base:
                    break
                digits[position] = 0
        for i in range(row.size):
            row[i] = inside((row[i] + 0.5) / size)


@kernel
def _digit_images(base: int, key: int, turn: int, first: int, x: Ints, y: Ints) -> None:
    """Into x[1:], the images of the digits from `first` on, round the base. That of 0 is `turn`."""
    width = math.ceil(math.sqrt(base))
    x[0] = y[0] = 0
    line, position = divmod(first, width)
    for i in range(1, x.size):
        x[i], y[i] = position, line
        line, position = (line + 1, 0) if position + 1 == width else (line, position + 1)
        if position + width * line == base:
            line = position = 0
    permute(x, y, base, width, key)
    shift = (x[0] + width * y[0] - turn + base) % base
    for i in range(1, x.size):
        image = x[i] + width * y[i] - shift
        x[i] = image + base if image < 0 else image


@kernel
def _expand(bases: Ints, scrambles: Floats, start: int, out: Floats) -> None:
    """From the index's leading digit to its last, list the sums for each prefix that the rows have.

    The rows are consecutive, so they have few prefixes, and few digits need a permutation.
    """
    rows = out.shape[1]
    sums, longer = np.empty(rows, np.int64), np.empty(rows, np.int64)
    x, y = np.empty(rows + 1, np.int64), np.empty(rows + 1, np.int64)
    powers = np.ones(_MOST_DIGITS + 1, np.int64)
    for j in range(out.shape[0]):
        base, length = bases[j], 0
        while powers[length] <= 2**_MOST_DIGITS // base:
            powers[length + 1] = powers[length] * base
            length += 1
        # Beyond its digits the sequence repeats, and so has up to two prefixes at the top.
        sums[:2] = 0
        for position in range(length - 1, -1, -1):
            weight = powers[length - 1 - position]
            turn = int(scrambles[j, 2 * position + 1] * base)
            if start + rows <= powers[position]:
                sums[0] += turn * weight
                continue
            first = start // powers[position]
            count = (start + rows - 1) // powers[position] - first + 1
            listed, digit = min(count, base) + 1, first % base
            key = bits_of(scrambles[j, 2 * position])
            _digit_images(base, key, turn, digit, x[:listed], y[:listed])
            prefix, image = 0, 1
            for i in range(count):
                longer[i] = sums[prefix] + x[image] * weight
                image = 1 if image == base else image + 1
                digit += 1
                if digit == base:
                    digit, prefix = 0, prefix + 1
            sums, longer = longer, sums
        for i in range(rows):
            out[j, i] = inside((sums[i] + 0.5) / powers[length])

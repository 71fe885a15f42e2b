"""Generators whose words obey a linear recurrence over GF(2), and their jumps.

If p is the recurrence's characteristic polynomial and g = z^k mod p, then word t + k is the xor of
the words t + j at which g has a term (Haramoto and others, "Efficient jump ahead for F2-linear
random number generators", 2008).
"""

import functools
from abc import abstractmethod
from typing import ClassVar, Self

import numpy as np

from variate.generators.sequential import Jumping
from variate.numerics.arrays import Array, Ints
from variate.numerics.jit.compiler import kernel
from variate.runtime.budget import checkpoint

# The exponents of a polynomial's terms, highest first.
Polynomial = tuple[int, ...]

# Uniforms between streams: 2^128 over the golden ratio. At a power of two the streams would obey
# the same short recurrence as the words.
STREAM_SPACING = 0x9E3779B97F4A7C15F39CC0605CEDC835


class ShiftRegister(Jumping):
    """The state is the run of words that will be used next."""

    polynomial: ClassVar[Polynomial]
    word_bits: ClassVar[int]
    words_a_uniform: ClassVar[int] = 1

    @staticmethod
    @abstractmethod
    def extend(sequence: Ints) -> None:
        """Given a state at the start of `sequence`, write the words that follow it."""

    def take(self, count: int) -> Ints:
        """The next `count` words."""
        sequence = np.empty(len(self.words) + count, np.int64)
        sequence[: len(self.words)] = self.words
        self.extend(sequence)
        self.words = sequence[count:].copy()
        return sequence[:count]

    def jump(self, count: int) -> None:
        checkpoint(slow=True)
        # A Mersenne Twister's first word has bits that are outside the recurrence.
        self.take(1)
        shift = power_of_z(count * self.words_a_uniform - 1, self.polynomial)
        size = len(self.words)
        self.words = shifted(self.take(len(shift) + size), shift, size)

    def at_stream(self, stream: int) -> Self:
        if stream:
            self.jump(stream * STREAM_SPACING)
        return self

    def checked(self) -> Self:
        """Refuse words whose bits are stuck or move together. A seed never leads to such words."""
        if self.words.max() >> self.word_bits:
            raise self.degenerate(f"its words must be below 2^{self.word_bits}")
        # An eighth is over 18 standard deviations from a half.
        ones = (self.words[:, None] >> np.arange(self.word_bits) & 1).mean(axis=0)
        if ones.min() < 1 / 8 or ones.max() > 7 / 8:
            raise self.degenerate("some bit is the same in nearly all its words")
        if not _spans(self.words.tolist(), self.word_bits):
            raise self.degenerate("some bits of its words are copies or sums of others")
        return self


def _spans(words: list[int], bits: int) -> bool:
    """Whether every word of so many bits is an xor of some of these."""
    basis: dict[int, int] = {}
    for word in words:
        while word.bit_length() in basis:
            word ^= basis[word.bit_length()]
        if word:
            basis[word.bit_length()] = word
        if len(basis) == bits:
            return True
    return False


@functools.lru_cache(64)
def power_of_z(exponent: int, modulus: Polynomial) -> Array:
    """The coefficients of z^exponent mod a sparse polynomial, lowest power first."""
    power = np.zeros(modulus[0], np.uint8)
    power[0] = 1
    _square_and_shift(power, np.array([int(bit) for bit in f"{exponent:b}"]), np.array(modulus))
    return power


@kernel
def _square_and_shift(power: Array, bits: Ints, modulus: Ints) -> None:
    degree, gap = modulus[0], modulus[0] - modulus[1]
    wide = np.empty(2 * degree, np.uint8)
    for bit in bits:
        for i in range(degree):
            wide[2 * i + bit], wide[2 * i + 1 - bit] = power[i], 0
        # A run no longer than the gap below the leading term folds wholly below itself.
        for top in range(2 * degree, degree, -gap):
            low = max(degree, top - gap)
            run = wide[low:top]
            for term in modulus[1:]:
                target = wide[low - degree + term :]
                for i in range(run.size):
                    target[i] ^= run[i]
        for i in range(degree):
            power[i] = wide[i]


@kernel
def shifted(sequence: Ints, shift: Array, size: int) -> Ints:
    """`size` words from as far along `sequence` as the power of z in `shift` says."""
    out = np.zeros(size, np.int64)
    for term in range(shift.size):
        if shift[term]:
            later = sequence[term:]
            for i in range(size):
                out[i] ^= later[i]
    return out

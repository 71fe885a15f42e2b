"""Fushimi's generalized feedback shift register (1990): X(t) = X(t - 1563) xor X(t - 96)."""

from typing import Self

import numpy as np

from variate.generators.congruential import MODULUS
from variate.generators.sequential import Facts
from variate.generators.shift_register import ShiftRegister, power_of_z, shifted
from variate.numerics.arrays import Floats, Ints
from variate.numerics.jit.compiler import kernel

_LONG, _SHORT = 1563, 96
# The seeding interleaves three runs of a sequence of bits with a third of these lags, each a
# third of the way round its period from the last.
_SEED_LONG, _SEED_SHORT, _THIRD = 521, 32, (2**522 - 1) // 3


@kernel
def _feed_back(sequence: Ints, long: int, short: int) -> None:
    for start in range(long, sequence.size, short):
        new = sequence[start : start + short]
        far, near = sequence[start - long :], sequence[start - short :]
        for i in range(new.size):
            new[i] = far[i] ^ near[i]


def _continued(start: Ints, length: int, long: int, short: int) -> Ints:
    sequence = np.empty(length, np.int64)
    sequence[:long] = start
    _feed_back(sequence, long, short)
    return sequence


class Gfsr(ShiftRegister):
    """The words are the next 1,563 outputs."""

    name = "gfsr"
    facts = Facts(
        "IMSL's generalized feedback shift register, from its published definition. It has not "
        "been checked against IMSL's output.",
        period="2^521 - 1",
        bits=31,
        warning="Each output is the xor of two earlier ones, which biases random walks and other "
        "long sums. A seed that is a multiple of a high power of two starts it poorly.",
    )
    seeds = range(1, MODULUS)
    size = _LONG
    jump_cost = 1e6
    polynomial, word_bits = (_LONG, _LONG - _SHORT, 0), 31

    @staticmethod
    def extend(sequence: Ints) -> None:
        _feed_back(sequence, _LONG, _SHORT)

    @classmethod
    def seeded(cls, seed: int, stream: int) -> Self:
        thirds = [np.empty(_SEED_LONG, np.int64)]
        for j in range(_SEED_LONG):
            seed = 69069 * seed % 2**32
            thirds[0][j] = 0 < seed < 2**31
        shift = power_of_z(_THIRD, (_SEED_LONG, _SEED_LONG - _SEED_SHORT, 0))
        for _ in range(2):
            last = _continued(thirds[-1], 2 * _SEED_LONG, _SEED_LONG, _SEED_SHORT)
            thirds.append(shifted(last, shift, _SEED_LONG))
        bits = _continued(np.column_stack(thirds).ravel(), 32 * _LONG, _LONG, _SHORT)
        words = np.packbits(bits.astype(np.uint8)).view(">u4").astype(np.int64) >> 1
        return cls(words).at_stream(stream)

    @classmethod
    def restored(cls, words: Ints) -> Self:
        return cls(words).checked()

    def fill(self, out: Floats) -> None:
        np.multiply(self.take(len(out)), 2.0**-31, out=out)

"""The Mersenne Twister (Matsumoto and Nishimura, 1998), as NumPy, Python and R each seed it."""

from typing import Self

import numpy as np

from variate.generators.sequential import EVERY_WORD, Facts
from variate.generators.shift_register import ShiftRegister
from variate.numerics.arrays import Floats, Ints
from variate.numerics.jit.compiler import inline, kernel

_N, _M = 624, 397
_LOW = 0xFFFFFFFF
# What R gives in place of 0.
_R_LEAST = 0.5 * 2.328306437080797e-10
_WARNING = "Its bits obey a linear recurrence, so it fails tests of linear complexity."

# The characteristic polynomial, from the Berlekamp-Massey algorithm on one bit of the output.
# fmt: off
_POLYNOMIAL = (
    19937, 19314, 19087, 18860, 18691, 18633, 18406, 18237, 18179, 18068, 17952, 17841, 17783,
    17725, 17498, 17445, 17329, 17271, 17160, 17044, 16933, 16875, 16822, 16817, 16595, 16590,
    16537, 16421, 16368, 16363, 16252, 16141, 16136, 16025, 15967, 15909, 15682, 15629, 15576,
    15513, 15455, 15349, 15344, 15228, 15117, 15059, 15006, 15001, 14953, 14779, 14774, 14721,
    14605, 14552, 14547, 14436, 14325, 14320, 14209, 14151, 14093, 13866, 13813, 13760, 13697,
    13639, 13533, 13528, 13412, 13301, 13243, 13190, 13185, 13137, 12963, 12958, 12905, 12789,
    12736, 12731, 12673, 12620, 12509, 12504, 12393, 12335, 12277, 11997, 11944, 11881, 11838,
    11717, 11712, 11611, 11485, 11384, 11374, 11321, 11215, 11157, 11147, 11089, 10920, 10761,
    10693, 10128, 9969, 9901, 9505, 8206, 7979, 7752, 7583, 7525, 7477, 7129, 6569, 6337, 5661,
    4753, 4362, 4135, 3908, 3681, 3454, 3227, 3000, 2773, 2493, 1870, 1643, 1585, 1416, 1189, 0,
)
# fmt: on


@kernel
def _twist(sequence: Ints) -> None:
    for i in range(sequence.size - _N):
        joined = (sequence[i] & 0x80000000) | (sequence[i + 1] & 0x7FFFFFFF)
        sequence[i + _N] = sequence[i + _M] ^ (joined >> 1) ^ (-(joined & 1) & 0x9908B0DF)


class Mt19937(ShiftRegister):
    """The words are the 624 of the table, then the position of the next one in it."""

    name = "mt19937"
    facts = Facts(
        "The Mersenne Twister, seeded as in its reference code and in NumPy's legacy generator.",
        period="2^19937 - 1",
        bits=53,
        matches="numpy.random.RandomState(seed).random_sample(), and so numpy.random.seed(seed)",
        warning=_WARNING,
    )
    seeds = range(2**32)
    size = _N + 1
    jump_cost = 10e6
    polynomial, word_bits, words_a_uniform = _POLYNOMIAL, 32, 2
    extend = staticmethod(_twist)

    @staticmethod
    def table(seed: int) -> Ints:
        return _spread(seed)

    @classmethod
    def seeded(cls, seed: int, stream: int) -> Self:
        generator = cls(cls.table(seed))
        generator.take(_N)
        return generator.at_stream(stream)

    @classmethod
    def restored(cls, words: Ints) -> Self:
        if words[_N] > _N:
            raise cls.degenerate(f"its last word is a position of at most {_N}, got {words[_N]}")
        generator = cls(words[:_N]).checked()
        generator.take(int(words[_N]))
        return generator

    def saved(self) -> Ints:
        return np.append(self.words, 0)

    def fill(self, out: Floats) -> None:
        _doubles(self.take(2 * len(out)), out)


class Mt19937Python(Mt19937):
    name = "mt19937_python"
    facts = Mt19937.facts._replace(
        description="The Mersenne Twister, seeded as Python's random module seeds it.",
        matches="random.seed(seed) with an integer, then random.random()",
    )
    seeds = EVERY_WORD

    @staticmethod
    def table(seed: int) -> Ints:
        table = _spread(19650218)
        _stir(table, np.array([seed & _LOW, seed >> 32] if seed >> 32 else [seed]))
        return table


class Mt19937R(Mt19937):
    name = "mt19937_r"
    facts = Mt19937.facts._replace(
        description="The Mersenne Twister, seeded as R seeds it, with one word a uniform.",
        bits=32,
        matches="R's set.seed(seed), then runif(); add 2^32 to a negative seed",
    )
    words_a_uniform = 1

    @staticmethod
    def table(seed: int) -> Ints:
        words = []
        for _ in range(51 + _N):
            seed = (69069 * seed + 1) & _LOW
            words.append(seed)
        return np.array(words[51:])

    def fill(self, out: Floats) -> None:
        _singles(self.take(len(out)), out)


@kernel
def _spread(seed: int) -> Ints:
    """The seeding known as init_genrand."""
    table = np.empty(_N, np.int64)
    for i in range(_N):
        table[i] = seed
        seed = (1812433253 * (seed ^ (seed >> 30)) + i + 1) & _LOW
    return table


@kernel
def _stir(table: Ints, key: Ints) -> None:
    """The seeding known as init_by_array: one pass adds the key, and a second mixes."""
    for step in range(2 * _N - 1):
        i, j = 1 + step % (_N - 1), step % key.size
        before = table[_N - 1 if step and i == 1 else i - 1]
        factor, added = (1664525, key[j] + j) if step < _N else (1566083941, -i)
        table[i] = ((table[i] ^ ((before ^ (before >> 30)) * factor)) + added) & _LOW
    table[0] = 0x80000000


@inline
def _temper(word: int) -> int:
    word ^= word >> 11
    word ^= (word << 7) & 0x9D2C5680
    word ^= (word << 15) & 0xEFC60000
    return word ^ (word >> 18)


@kernel
def _doubles(words: Ints, out: Floats) -> None:
    for i in range(out.size):
        out[i] = (_temper(words[2 * i]) >> 5 << 26 | _temper(words[2 * i + 1]) >> 6) * 2.0**-53


@kernel
def _singles(words: Ints, out: Floats) -> None:
    for i in range(out.size):
        out[i] = max(_temper(words[i]) * 2.0**-32, _R_LEAST)

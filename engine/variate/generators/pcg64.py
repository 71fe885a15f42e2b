"""O'Neill's PCG XSL RR 128/64, through NumPy, which guarantees its raw stream for a given seed."""

from typing import Self

import numpy as np

from variate.generators.sequential import Facts, Jumping
from variate.numerics.arrays import Floats, Ints


class Pcg64(Jumping):
    """The words are the 128-bit state and then the increment, each lowest word first."""

    name = "pcg64"
    facts = Facts(
        "NumPy's default generator, a 128-bit congruential one with a permuted output.",
        period="2^128",
        bits=53,
        matches="numpy.random.default_rng(seed).random(); stream s is its child spawn(s)[-1]",
    )
    size = 8

    def __init__(self, words: Ints) -> None:
        state, increment = (_join(half) for half in (words[:4], words[4:]))
        self._bits = np.random.PCG64(0)
        self._bits.state = {**self._bits.state, "state": {"state": state, "inc": increment}}

    @classmethod
    def seeded(cls, seed: int, stream: int) -> Self:
        sequence = np.random.SeedSequence(seed, spawn_key=(stream - 1,) if stream else ())
        return cls(_words_of(np.random.PCG64(sequence)))

    @classmethod
    def restored(cls, words: Ints) -> Self:
        if not words[4] & 1:
            raise cls.degenerate("the increment must be odd")
        return cls(words)

    def saved(self) -> Ints:
        return _words_of(self._bits)

    def copy(self) -> Self:
        return type(self)(self.saved())

    def fill(self, out: Floats) -> None:
        raw = self._bits.random_raw(len(out))
        raw >>= 11
        np.multiply(raw.view(np.int64), 2.0**-53, out=out)

    def jump(self, count: int) -> None:
        self._bits.advance(count)


def _join(words: Ints) -> int:
    return int.from_bytes(words.astype("<u4").tobytes(), "little")


def _words_of(bits: "np.random.PCG64") -> Ints:
    state = bits.state["state"]
    packed = (state["state"] | state["inc"] << 128).to_bytes(32, "little")
    return np.frombuffer(packed, "<u4").astype(np.int64)

"""IMSL's multiplicative congruential generators: x becomes c x mod (2^31 - 1)."""

from typing import ClassVar, Self

import numpy as np

from variate.generators.sequential import Facts, Jumping
from variate.numerics.arrays import Floats, Ints
from variate.numerics.jit.compiler import inline, kernel

MODULUS = 2**31 - 1
# Uniforms between streams. It is prime to the period and near the period over the golden ratio,
# so the first k streams are spread almost evenly round the one cycle, whatever k is.
STREAM_SPACING = 1_327_217_887


def _facts(multiplier: int, matches: str | None = None) -> Facts:
    return Facts(
        f"IMSL's congruential generator with the multiplier {multiplier}.",
        period="2^31 - 2",
        bits=31,
        matches=matches,
        warning="Weak: successive uniforms lie on a coarse lattice, no value repeats within the "
        "short period, and all seeds and streams share one cycle. Use it only to repeat old runs.",
    )


@inline
def step(x: int, multiplier: int) -> int:
    product = x * multiplier
    folded = (product & MODULUS) + (product >> 31)
    return folded - MODULUS if folded > MODULUS else folded


@kernel
def _run(words: Ints, multiplier: int, out: Floats) -> None:
    x = words[0]
    for i in range(out.size):
        x = step(x, multiplier)
        out[i] = x / MODULUS
    words[0] = x


class Congruential(Jumping):
    """The one word is the latest x, which IMSL calls the seed."""

    multiplier: ClassVar[int]
    seeds = range(1, MODULUS)
    streams = range(MODULUS - 1)
    size = 1

    @classmethod
    def seeded(cls, seed: int, stream: int) -> Self:
        generator = cls(np.array([seed]))
        generator.jump(stream * STREAM_SPACING)
        return generator

    @classmethod
    def restored(cls, words: Ints) -> Self:
        if int(words[0]) not in cls.seeds:
            raise cls.degenerate(f"its word must be from 1 to {MODULUS - 1}, got {words[0]}")
        return cls(words)

    def fill(self, out: Floats) -> None:
        _run(self.words, self.multiplier, out)

    def jump(self, count: int) -> None:
        self.words[0] = int(self.words[0]) * pow(self.multiplier, count, MODULUS) % MODULUS


class Mcg16807(Congruential):
    name, multiplier = "mcg16807", 16807
    facts = _facts(multiplier, "IMSL's published examples; the integers of C++'s minstd_rand0")


class Mcg397204094(Congruential):
    name, multiplier = "mcg397204094", 397204094
    facts = _facts(multiplier, "SAS's RANUNI")


class Mcg950706376(Congruential):
    name, multiplier = "mcg950706376", 950706376
    facts = _facts(multiplier)

"""IMSL's congruential generators with the shuffle of Learmonth and Lewis (1973)."""

from typing import ClassVar, Self

import numpy as np

from variate.generators import congruential
from variate.generators.congruential import MODULUS, Congruential, step
from variate.generators.sequential import Facts, Sequential
from variate.numerics.arrays import Floats, Ints
from variate.numerics.jit.compiler import kernel

_TABLE = 128


def _facts(plain: type[Congruential]) -> Facts:
    return Facts(
        f"{plain.name} shuffled through a table of {_TABLE}, from IMSL's published definition. It "
        "has not been checked against IMSL's output.",
        period="2^31 - 2",
        bits=31,
        warning="Weak: the shuffle hides the lattice, but no value repeats within the short "
        "period, and all seeds and streams share one cycle. Use it only to repeat old runs.",
    )


@kernel
def _run(words: Ints, multiplier: int, out: Floats) -> None:
    x = words[0]
    for i in range(out.size):
        x = step(x, multiplier)
        entry = 1 + (x & (_TABLE - 1))
        out[i], words[entry] = words[entry] / MODULUS, x
    words[0] = x


class Shuffled(Sequential):
    """The words are the latest x and then the table."""

    plain: ClassVar[type[Congruential]]
    seeds, streams = Congruential.seeds, Congruential.streams
    size = 1 + _TABLE

    @classmethod
    def seeded(cls, seed: int, stream: int) -> Self:
        x, table = int(cls.plain.seeded(seed, stream).words[0]), []
        for _ in range(_TABLE):
            x = x * cls.plain.multiplier % MODULUS
            table.append(x)
        return cls(np.array([x, *table]))

    @classmethod
    def restored(cls, words: Ints) -> Self:
        if words.min() < 1 or words.max() >= MODULUS:
            raise cls.degenerate(f"its words must be from 1 to {MODULUS - 1}")
        # A table restored from single precision may hold a few repeats, and a run holds none.
        if len(np.unique(words)) < _TABLE // 2:
            raise cls.degenerate("most of its table's entries are repeats")
        return cls(words)

    def fill(self, out: Floats) -> None:
        _run(self.words, self.plain.multiplier, out)


class Mcg16807Shuffled(Shuffled):
    name, plain = "mcg16807_shuffled", congruential.Mcg16807
    facts = _facts(plain)


class Mcg397204094Shuffled(Shuffled):
    name, plain = "mcg397204094_shuffled", congruential.Mcg397204094
    facts = _facts(plain)


class Mcg950706376Shuffled(Shuffled):
    name, plain = "mcg950706376_shuffled", congruential.Mcg950706376
    facts = _facts(plain)

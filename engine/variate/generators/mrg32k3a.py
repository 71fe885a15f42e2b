"""L'Ecuyer's MRG32k3a ("Good parameters and implementations for combined multiple recursive random
number generators", 1999), with the streams of his RngStreams package."""

from typing import Self

import numpy as np

from variate.generators.sequential import Facts, Jumping
from variate.numerics.arrays import Floats, Ints
from variate.numerics.jit.compiler import kernel
from variate.runtime.budget import checkpoint

_M1, _M2 = 4294967087, 4294944443
# The multipliers of each component's last three values, oldest first.
_A1, _A2 = (-810728, 1403580, 0), (-1370589, 0, 527612)
# Dividing by m1 + 1 instead would change the last bit.
_NORM = 2.328306549295727688e-10
_STREAM_SPACING = 2**127


class Mrg32k3a(Jumping):
    """The words are the last three values of each component, oldest first."""

    name = "mrg32k3a"
    facts = Facts(
        "L'Ecuyer's combined multiple recursive generator. The seed fills its six words.",
        period="about 2^191",
        bits=32,
        matches="RngStreams with all six seeds equal, and its streams; R's L'Ecuyer-CMRG from "
        "the same six words",
    )
    seeds = range(1, _M2)
    size = 6
    cost, jump_cost = 8.0, 1e6

    @classmethod
    def seeded(cls, seed: int, stream: int) -> Self:
        generator = cls(np.full(cls.size, seed))
        if stream:
            generator.advance_to_stream(stream)
        return generator

    def advance_to_stream(self, stream: int) -> None:
        self.jump(stream * _STREAM_SPACING)

    @classmethod
    def restored(cls, words: Ints) -> Self:
        for which, three, modulus in (("first", words[:3], _M1), ("last", words[3:], _M2)):
            if not 0 < three.max() < modulus:
                raise cls.degenerate(f"its {which} three words must be below {modulus}, not all 0")
        return cls(words)

    def fill(self, out: Floats) -> None:
        _run(self.words, out)

    def jump(self, count: int) -> None:
        checkpoint(slow=True)
        for three, multipliers, modulus in ((self.words[:3], _A1, _M1), (self.words[3:], _A2, _M2)):
            # Python's integers, since the products pass 64 bits.
            power = np.array([(0, 1, 0), (0, 0, 1), multipliers], object)
            state = three.astype(object)
            for bit in range(count.bit_length()):
                if count >> bit & 1:
                    state = power.dot(state) % modulus
                power = power.dot(power) % modulus
            three[:] = state


@kernel
def _run(words: Ints, out: Floats) -> None:
    x0, x1, x2, y0, y1, y2 = words[0], words[1], words[2], words[3], words[4], words[5]
    for i in range(out.size):
        x0, x1, x2 = x1, x2, (_A1[0] * x0 + _A1[1] * x1) % _M1
        y0, y1, y2 = y1, y2, (_A2[0] * y0 + _A2[2] * y2) % _M2
        out[i] = (x2 - y2 + (0 if x2 > y2 else _M1)) * _NORM
    words[0], words[1], words[2], words[3], words[4], words[5] = x0, x1, x2, y0, y1, y2

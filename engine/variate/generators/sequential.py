"""What every sequential generator declares."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import ClassVar, NamedTuple, Self

import numpy as np

from variate.numerics.arrays import Floats, Ints
from variate.refusal import Refusal

EVERY_WORD = range(2**64)
# Stepping over this many uniforms takes a few milliseconds.
_STEP = 2**19


class Facts(NamedTuple):
    """What the catalogue says of a generator."""

    description: str
    period: str
    # The random bits in one uniform.
    bits: int
    matches: str | None = None
    warning: str | None = None


class Sequential(ABC):
    """A generator that gives its uniforms one after another, from a state of 32-bit words."""

    name: ClassVar[str]
    facts: ClassVar[Facts]
    seeds: ClassVar[range] = EVERY_WORD
    streams: ClassVar[range] = EVERY_WORD
    # The number of words that `saved` gives and `restored` takes.
    size: ClassVar[int]
    # Roughly the nanoseconds that one uniform takes.
    cost: ClassVar[float] = 4.0

    def __init__(self, words: Ints) -> None:
        self.words = words

    @classmethod
    @abstractmethod
    def seeded(cls, seed: int, stream: int) -> Self:
        """The generator at the start of a stream. Both numbers are within their ranges."""

    @classmethod
    @abstractmethod
    def restored(cls, words: Ints) -> Self:
        """The generator in a state of `size` untrusted words, or a `Refusal`."""

    def advance_to_stream(self, stream: int) -> None:
        """Take the present state as the start of stream 0, and move to the start of `stream`."""
        raise Refusal(f"stream cannot be used with a state of {self.name}: leave it out", "stream")

    def saved(self) -> Ints:
        return self.words

    def copy(self) -> Self:
        return type(self)(self.words.copy())

    @abstractmethod
    def fill(self, out: Floats) -> None:
        """Write the next uniforms, which lie in [0, 1)."""

    def skip(self, count: int) -> Iterator[None]:
        """Pass over `count` uniforms, pausing every few milliseconds."""
        scratch = np.empty(min(count, _STEP))
        for done in range(0, count, _STEP):
            if done:
                yield
            self.fill(scratch[: count - done])

    @classmethod
    def degenerate(cls, fault: str) -> Refusal:
        return Refusal(f"state is not one that {cls.name} can run from: {fault}")


class Jumping(Sequential):
    """A generator that can jump ahead, in time that grows with the logarithm of the distance."""

    # Roughly the nanoseconds that the longest jump takes.
    jump_cost: ClassVar[float] = 20e3

    @abstractmethod
    def jump(self, count: int) -> None:
        """Pass over `count` uniforms."""

    def skip(self, count: int) -> Iterator[None]:
        if count * self.cost < self.jump_cost:
            yield from super().skip(count)
        else:
            self.jump(count)

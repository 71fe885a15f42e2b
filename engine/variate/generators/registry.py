"""Every generator by name, and what the catalogue says of each."""

from typing_extensions import TypedDict

from variate.generators import congruential, mt19937, shuffled
from variate.generators.ars import Ars
from variate.generators.gfsr import Gfsr
from variate.generators.mrg32k3a import Mrg32k3a
from variate.generators.pcg64 import Pcg64
from variate.generators.philox import Philox
from variate.generators.sequential import EVERY_WORD, Facts, Jumping, Sequential
from variate.generators.source import Source
from variate.generators.ufpg import Ufpg
from variate.validation.number import portable_integer

PHILOX = "philox"
COUNTER_BASED: dict[str, type[Source]] = {PHILOX: Philox, "ars": Ars}
_NO_PERIOD = "none: each of a stream's 2^63 rows has uniforms of its own"
_COUNTER_FACTS = {
    PHILOX: Facts(
        "Philox4x32-10, the default. It is counter-based, so any offset is free for every method.",
        period=_NO_PERIOD,
        bits=52,
    ),
    "ars": Facts(
        "ARS-7, counter-based like philox, and faster on a CPU with AES instructions.",
        period=_NO_PERIOD,
        bits=52,
    ),
}

_KINDS: tuple[type[Sequential], ...] = (
    Pcg64,
    mt19937.Mt19937,
    mt19937.Mt19937Python,
    mt19937.Mt19937R,
    Mrg32k3a,
    congruential.Mcg16807,
    congruential.Mcg397204094,
    congruential.Mcg950706376,
    shuffled.Mcg16807Shuffled,
    shuffled.Mcg397204094Shuffled,
    shuffled.Mcg950706376Shuffled,
    Gfsr,
    Ufpg,
)
SEQUENTIAL = {kind.name: kind for kind in _KINDS}
NAMES = (*COUNTER_BASED, *SEQUENTIAL)


class IntegerRange(TypedDict):
    """Both ends are included. From 2^53 up they are decimal text."""

    min: int | str
    max: int | str


class GeneratorEntry(TypedDict):
    """A source of uniforms. `jumps` says whether an offset is free for a method that never rejects;
    `warning` is null unless the generator is statistically weak."""

    name: str
    description: str
    sequential: bool
    jumps: bool
    period: str
    bits: int
    seed_range: IntegerRange
    stream_range: IntegerRange
    matches: str | None
    warning: str | None


def _ends(numbers: range) -> IntegerRange:
    return {"min": portable_integer(numbers[0]), "max": portable_integer(numbers[-1])}


def _entry(name: str) -> GeneratorEntry:
    kind = SEQUENTIAL.get(name)
    facts = kind.facts if kind else _COUNTER_FACTS[name]
    return {
        "name": name,
        "description": facts.description,
        "sequential": kind is not None,
        "jumps": kind is None or issubclass(kind, Jumping),
        "period": facts.period,
        "bits": facts.bits,
        "seed_range": _ends(kind.seeds if kind else EVERY_WORD),
        "stream_range": _ends(kind.streams if kind else EVERY_WORD),
        "matches": facts.matches,
        "warning": facts.warning,
    }


def entries() -> list[GeneratorEntry]:
    return [_entry(name) for name in NAMES]

"""A sequential generator's state as text that a user can keep, and the way back from it.

Version 1 is six fields joined by full stops: `v1`, the generator, the stream, the words, the spare
uniforms and the CRC-32 of all before it. Words and uniforms are little-endian, in URL-safe base64.
Every later release must read it.
"""

import base64
import re
import zlib
from typing import NamedTuple

import numpy as np

from variate.generators.sequential import Sequential
from variate.numerics.arrays import Array, Floats, Ints
from variate.refusal import Refusal, show

# The uniforms that methods are given lie between this and 1 less this.
LEAST_UNIFORM = 2.0**-53
NO_SPARE: Floats = np.empty(0)

_VERSION_1 = re.compile(
    r"(v1\.(\w{1,40})\.(\d{1,20})\.([\w-]*)\.([\w-]*)\.)([0-9a-f]{8})", re.ASCII
)


class State(NamedTuple):
    """A generator, the stream that it began as, and the uniforms of a pair's undelivered draw."""

    generator: Sequential
    stream: int = 0
    spare: Floats = NO_SPARE

    def text(self) -> str:
        words, spare = _encode(self.generator.saved(), "<u4"), _encode(self.spare, "<f8")
        body = f"v1.{self.generator.name}.{self.stream}.{words}.{spare}."
        return body + _checksum(body)


def generator_named_in(text: str) -> str | None:
    found = _VERSION_1.fullmatch(text.strip())
    return found[2] if found else None


def read_state(given: str | tuple[int, ...], kind: type[Sequential]) -> State:
    """From the text of an earlier reply, or from a generator's bare words."""
    if not isinstance(given, str):
        return State(_restore(kind, np.array(given, np.int64)))
    found = _VERSION_1.fullmatch(given.strip())
    if not found:
        rule = "must be the whole text that return_state gave, which begins with v1"
        raise Refusal(f"state {rule}, got {show(given)}")
    body, name, stream, words, spare, checksum = found.groups()
    if checksum != _checksum(body):
        raise Refusal(f"state is damaged: it does not match its checksum, got {show(given)}")
    if name != kind.name:
        raise Refusal(f"state is from generator {name}, so it cannot carry on as {kind.name}")
    uniforms = _decode(spare, "<f8").astype(np.float64)
    if not np.all((uniforms >= LEAST_UNIFORM) & (uniforms < 1)):
        raise Refusal("state is damaged: its spare uniforms must lie between 0 and 1")
    if int(stream) not in kind.streams:
        raise Refusal(f"state is damaged: {kind.name} has no stream {stream}")
    return State(_restore(kind, _decode(words, "<u4").astype(np.int64)), int(stream), uniforms)


def _restore(kind: type[Sequential], words: Ints) -> Sequential:
    if len(words) != kind.size:
        raise Refusal(f"state must hold {kind.size} words for {kind.name}, got {len(words)}")
    if not words.any():
        raise kind.degenerate("its words are all 0")
    return kind.restored(words)


def _checksum(body: str) -> str:
    return f"{zlib.crc32(body.encode()):08x}"


def _encode(numbers: Array, dtype: str) -> str:
    return base64.urlsafe_b64encode(numbers.astype(dtype).tobytes()).decode().rstrip("=")


def _decode(text: str, dtype: str) -> Array:
    try:
        return np.frombuffer(base64.urlsafe_b64decode(text + "=="), dtype)
    except ValueError:
        raise Refusal("state is damaged: it ends in the middle of a number") from None

"""What the counter-based generators share: keys from seeds, and uniforms at addresses.

A uniform is a pure function of a key and an address: row, column, attempt and slot. A generator is
two compiled loops, which kernels call through their addresses, so one kernel serves them all.
docs/explanation/reproducibility.md specifies the layout.
"""

import hashlib
import struct
import threading
from abc import ABC, abstractmethod
from typing import Any, ClassVar, Self

import numpy as np
from numba import types

from variate.numerics.arrays import Floats, Ints, Pointer
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import (
    address_of,
    caller_of,
    floats_at,
    from_bits,
    least,
    on_stack,
    shift_right,
    start_of,
    words_at,
)
from variate.runtime.budget import checkpoint

# The last counter word holds the attempt above the slot, in 16 bits each.
ATTEMPTS = 2**16
SLOT_SHIFT, ATTEMPT_SHIFT = 32, 48
ONE_BITS = 0x3FF0000000000000
NEARLY_ONE = 1.0 - 2.0**-53

# Three words of the digest, of which the last masks the high half of the counter; then the
# addresses of the generator's two loops.
Key = tuple[int, int, int, int, int]

_WORD, _WORDS, _FLOATS = types.int64, types.CPointer(types.int64), types.CPointer(types.float64)
# Both loops take the three words first. This one then takes the first pair of rows, the number of
# pairs, the slot and the output. Rows 2j and 2j + 1 take the two halves of one block.
PAIRS = types.void(*[_WORD] * 6, _FLOATS)
# This one takes rows, columns, attempts, their number, the slot and the output.
SCATTERED = types.void(*[_WORD] * 3, *[_WORDS] * 3, _WORD, _WORD, _FLOATS)
_call_pairs, _call_scattered = caller_of(PAIRS), caller_of(SCATTERED)

_BLOCK = 256
_pack_seed = struct.Struct("<QQ").pack
_unpack_words = struct.Struct("<qqq").unpack_from
_compiling = threading.Lock()


class Source(ABC):
    """The uniforms of one seed and stream, or of one part of a nested distribution under them."""

    __slots__ = ("_digest",)
    _loops: ClassVar[tuple[Any, Any]]
    _addresses: ClassVar[tuple[int, int] | None] = None

    def __init__(self, material: bytes) -> None:
        self._digest = hashlib.sha256(material).digest()

    @staticmethod
    @abstractmethod
    def compile() -> tuple[Any, Any]:
        """The loops with the signatures `PAIRS` and `SCATTERED`. Each has an `address`."""

    @classmethod
    def addresses(cls) -> tuple[int, int]:
        if not cls._addresses:
            checkpoint(slow=True)
        with _compiling:
            if not cls._addresses:
                pairs, scattered = cls._loops = cls.compile()
                cls._addresses = pairs.address, scattered.address
            return cls._addresses

    @classmethod
    def seeded(cls, seed: int, stream: int = 0) -> Self:
        return cls(_pack_seed(seed, stream))

    @property
    def key(self) -> Key:
        return _unpack_words(self._digest) + (self._addresses or self.addresses())

    def child(self, label: str) -> Self:
        """An independent source for the part of a distribution that `label` names."""
        return type(self)(self._digest + label.encode())

    def uniforms(self, rows: Ints, columns: Ints, slots: int = 1, attempt: int = 0) -> Floats:
        """The first `slots` uniforms at each (row, column), with shape (slots, len(rows))."""
        out = np.empty((slots, len(rows)))
        rows, columns = (np.ascontiguousarray(x, np.int64) for x in (rows, columns))
        _fill(self.key, rows, columns, attempt, out)
        return out

    def run(self, start: int, count: int, slots: int = 1) -> Floats:
        """`uniforms` for consecutive rows of column 0, with no addresses to read."""
        out = np.empty((slots, count))
        _fill_runs(self.key, start, out)
        return out


@inline
def to_uniform(word: int) -> float:
    """(k + 1/2) / 2^52 for the top 52 bits k: never 0 or 1, and 1 - u is exact."""
    return from_bits(ONE_BITS | shift_right(word, 12)) - NEARLY_ONE


@inline
def high_half(column: int, attempt: int, slot: int) -> int:
    """Of the counter, before it is masked. The low half is the row's pair."""
    return column | (slot << SLOT_SHIFT) | (attempt << ATTEMPT_SHIFT)


@inline
def rekeyed(key: Key, first: int, second: int, mask: int) -> Key:
    """A key of the same generator, with other words."""
    return first, second, mask, key[3], key[4]


@inline
def write_scattered(
    key: Key,
    rows: Pointer,
    columns: Pointer,
    attempts: Pointer,
    count: int,
    slot: int,
    out: Pointer,
) -> None:
    """One slot's uniforms at any addresses, at twice the cost of a run's."""
    _call_scattered(key[4], (key[0], key[1], key[2], rows, columns, attempts, count, slot, out))


@inline
def uniform_at(key: Key, row: int, column: int, attempt: int, slot: int) -> float:
    """One uniform, at many times its cost in a run. A loop around it is never vector code."""
    out = floats_at(address_of(on_stack(0)))
    write_scattered(key, on_stack(row), on_stack(column), on_stack(attempt), 1, slot, out)
    return float(out[0])


@inline
def write_run(key: Key, start: int, count: int, slot: int, out: Pointer) -> None:
    """The first attempt's uniforms for consecutive rows, in column 0."""
    lone = least(start & 1, count)
    pairs, target = (count - lone) >> 1, floats_at(address_of(out) + 8 * lone)
    _call_pairs(key[3], (key[0], key[1], key[2], (start + lone) >> 1, pairs, slot, target))
    if lone:
        out[0] = uniform_at(key, start, 0, 0, slot)
    if lone + 2 * pairs < count:
        out[count - 1] = uniform_at(key, start + count - 1, 0, 0, slot)


@inline
def is_run(rows: Pointer, columns: Pointer, count: int) -> bool:
    """Whether these are consecutive rows of column 0."""
    others = 0
    for lane in range(count):
        others |= (rows[lane] - lane) ^ rows[0] | columns[lane]
    return bool(others == 0)


@kernel
def _fill_runs(key: Key, start: int, out: Floats) -> None:
    for slot in range(len(out)):
        write_run(key, start, out.shape[1], slot, floats_at(start_of(out[slot])))


@kernel
def _fill(key: Key, rows: Ints, columns: Ints, attempt: int, out: Floats) -> None:
    size = out.shape[1]
    attempts = np.empty(_BLOCK, np.int64)
    for first in range(0, size, _BLOCK):
        count = least(_BLOCK, size - first)
        for lane in range(count):
            attempts[lane] = attempt
        at_rows, at_columns = (
            words_at(start_of(rows) + 8 * first),
            words_at(start_of(columns) + 8 * first),
        )
        in_run = attempt == 0 and is_run(at_rows, at_columns, count)
        for slot in range(out.shape[0]):
            target = floats_at(start_of(out) + 8 * (slot * size + first))
            if in_run:
                write_run(key, at_rows[0], count, slot, target)
            else:
                tries = words_at(start_of(attempts))
                write_scattered(key, at_rows, at_columns, tries, count, slot, target)

"""Philox4x32-10 (Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3")."""

from typing import Any

from variate.generators.source import PAIRS, SCATTERED, Source, high_half, to_uniform
from variate.numerics.arrays import Pointer
from variate.numerics.jit.compiler import callback, inline
from variate.numerics.jit.intrinsics import (
    address_of,
    declare_no_aliasing,
    floats_at,
    least,
    shift_right,
    vector_loop,
    wrapping_multiply,
)

Words = tuple[int, int, int, int]
# The Philox key, then the mask over the low and the high half of the counter.
MaskedKey = tuple[int, int, int]

_FIRST_FACTOR, _SECOND_FACTOR = 0xD2511F53, 0xCD9E8D57
_LOW = 0xFFFFFFFF


class Philox(Source):
    __slots__ = ()

    @staticmethod
    def compile() -> tuple[Any, Any]:
        return callback(_pairs, PAIRS), callback(_scattered, SCATTERED)


@inline
def block(counter: Words, key_low: int, key_high: int) -> tuple[int, int]:
    """The ten rounds, on the low 32 bits of each word. Output words 0 and 2 are the high halves."""
    a, b, c, d = counter
    for _ in range(9):
        first = wrapping_multiply(a & _LOW, _FIRST_FACTOR)
        second = wrapping_multiply(c & _LOW, _SECOND_FACTOR)
        a, c = shift_right(second, 32) ^ b ^ key_low, shift_right(first, 32) ^ d ^ key_high
        b, d = second, first
        key_low += 0x9E3779B9
        key_high += 0xBB67AE85
    # The last round leaves each product whole, since its halves are two output words in order.
    return (
        wrapping_multiply(c & _LOW, _SECOND_FACTOR) ^ (b << 32) ^ (key_low << 32),
        wrapping_multiply(a & _LOW, _FIRST_FACTOR) ^ (d << 32) ^ (key_high << 32),
    )


@inline
def _pair_block(key: MaskedKey, pair: int, upper: int, high: int) -> tuple[int, int]:
    """`upper` is pair >> 32. Where that is constant, so is a good part of the first two rounds."""
    high ^= key[2]
    counter = (pair ^ key[1], upper ^ shift_right(key[1], 32), high, shift_right(high, 32))
    return block(counter, key[0] & _LOW, shift_right(key[0], 32))


@inline
def _write_pair(j: int, key: MaskedKey, first: int, high: int, out: Pointer) -> None:
    even, odd = _pair_block(key, first + j, first >> 32, high)
    out[2 * j], out[2 * j + 1] = to_uniform(even), to_uniform(odd)


def _pairs(k0: int, k1: int, k2: int, first: int, pairs: int, slot: int, out: Pointer) -> None:
    while pairs:
        # Each part stays below the next carry into the second counter word.
        part = least(pairs, (_LOW ^ (first & _LOW)) + 1)
        vector_loop(_write_pair, part, ((k0, k1, k2), first, high_half(0, 0, slot), out))
        first, pairs, out = first + part, pairs - part, floats_at(address_of(out) + 16 * part)


@inline
def _write_one(
    i: int,
    key: MaskedKey,
    rows: Pointer,
    columns: Pointer,
    attempts: Pointer,
    slot: int,
    out: Pointer,
) -> None:
    row = rows[i]
    even, odd = _pair_block(key, row >> 1, row >> 33, high_half(columns[i], attempts[i], slot))
    out[i] = to_uniform(odd if row & 1 else even)


def _scattered(
    k0: int,
    k1: int,
    k2: int,
    rows: Pointer,
    columns: Pointer,
    attempts: Pointer,
    count: int,
    slot: int,
    out: Pointer,
) -> None:
    declare_no_aliasing()
    vector_loop(_write_one, count, ((k0, k1, k2), rows, columns, attempts, slot, out))

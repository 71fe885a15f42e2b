"""Eight characters in a 64-bit word, the first in its lowest byte, and the operations on them."""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils

from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import lowest_set_bit, operation, shift_right

_WORD, _WIDE = ir.IntType(64), ir.IntType(128)
# A part of so many bits is split at a power of ten, by a multiplication and a shift.
_HALVINGS = ((64, 10_000, 109_951_163, 40), (32, 100, 10_486, 20), (16, 10, 103, 10))

# Added to a word of digits, it makes them characters.
ZEROS = 0x3030303030303030


def _load(typing: Any, address: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.load(builder.inttoptr(args[0], _WORD.as_pointer()), align=1)

    return types.int64(types.int64), build


def _store(typing: Any, address: Any, word: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.store(args[1], builder.inttoptr(args[0], _WORD.as_pointer()), align=1)
        return context.get_dummy_value()

    return types.none(types.int64, types.int64), build


def _quotient(typing: Any, a: Any, b: Any) -> Any:
    """Of unsigned words. By a constant it compiles to a multiplication, with no test of sign."""
    return types.int64(types.int64, types.int64), lambda _, builder, __, args: builder.udiv(*args)


def _leading_zeros(typing: Any, x: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.ctlz(args[0], cgutils.false_bit)

    return types.int64(types.int64), build


def _multiply_wide(typing: Any, high: Any, low: Any, x: Any) -> Any:
    """The top two of the three words of (high 2^64 + low) x, all unsigned."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        high, low, x = (builder.zext(argument, _WIDE) for argument in args)
        total = builder.add(builder.mul(high, x), builder.lshr(builder.mul(low, x), _WIDE(64)))
        words = [builder.trunc(part, _WORD) for part in (builder.lshr(total, _WIDE(64)), total)]
        return context.make_tuple(builder, signature.return_type, words)

    return types.UniTuple(types.int64, 2)(types.int64, types.int64, types.int64), build


def _spell_four(typing: Any, address: Any) -> Any:
    """`eight_digits` of four words in place, with each step in lanes as narrow as its parts."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        four = ir.VectorType(_WORD, 4)
        place = builder.inttoptr(args[0], four.as_pointer())
        parts = builder.load(place, align=8)
        for bits, base, multiplier, shift in _HALVINGS:
            lanes = ir.VectorType(ir.IntType(bits), 256 // bits)
            parts = builder.and_(builder.bitcast(parts, lanes), lanes(2 ** (bits // 2) - 1))
            high = builder.lshr(builder.mul(parts, lanes(multiplier)), lanes(shift))
            low = builder.sub(parts, builder.mul(high, lanes(base)))
            parts = builder.or_(high, builder.shl(low, lanes(bits // 2)))
        builder.store(builder.bitcast(parts, four), place, align=8)
        return context.get_dummy_value()

    return types.none(types.int64), build


spell_four: Callable[[int], None] = operation(_spell_four)
load: Callable[[int], int] = operation(_load)
store: Callable[[int, int], None] = operation(_store)
quotient: Callable[[int, int], int] = operation(_quotient)
leading_zeros: Callable[[int], int] = operation(_leading_zeros)
multiply_wide: Callable[[int, int, int], tuple[int, int]] = operation(_multiply_wide)


@inline
def eight_digits(number: int) -> int:
    """The digits of a number below 10^8, a byte each.

    It is split into halves, quarters and eighths, with all the parts of a step side by side.
    """
    high = quotient(number, 10_000)
    fours = high | (number - high * 10_000) << 32
    high = shift_right(fours * 10_486, 20) & 0x7F0000007F  # Each over 100.
    twos = high | (fours - high * 100) << 16
    high = shift_right(twos * 103, 10) & 0x000F000F000F000F  # Each over 10.
    return high | (twos - high * 10) << 8


@inline
def zeros_before(digits: int, most: int) -> int:
    """How many of a word's first digits are 0, up to `most`, which is below 8."""
    return lowest_set_bit(digits | 1 << 8 * most) >> 3


@inline
def zeros_after(digits: int) -> int:
    """How many of a word's last digits are 0."""
    return leading_zeros(digits) >> 3

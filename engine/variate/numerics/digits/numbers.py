"""Writes one number at an address, and gives the address after it.

Whole words are stored, so up to `OVERSHOOT` bytes past the number may be overwritten. A real has
the fewest digits that read back exactly, as in 0.00001, 2.5, 3.0, 1e-6 and 1.5e+16.
"""

from variate.numerics.digits.words import (
    ZEROS,
    eight_digits,
    quotient,
    store,
    zeros_after,
    zeros_before,
)
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import either, shift_right, wrapping_add, wrapping_multiply

LONGEST_NUMBER = len("-1.2345678901234567e-100")
OVERSHOOT = 32

_MINUS, _POINT = ord("-"), ord(".")
_EXPONENT_UP, _EXPONENT_DOWN = int.from_bytes(b"e+", "little"), int.from_bytes(b"e-", "little")


@inline
def _write_short(at: int, number: int) -> int:
    """For a number below 10^8."""
    digits = eight_digits(number)
    skipped = zeros_before(digits, 7)
    store(at, shift_right(digits | ZEROS, 8 * skipped))
    return at + 8 - skipped


@inline
def write_sign(at: int, bits: int) -> int:
    """For an integer, or for the bits of a float."""
    store(at, _MINUS)
    return at + shift_right(bits, 63)


@inline
def write_integer(at: int, number: int) -> int:
    at = write_sign(at, number)
    size = wrapping_multiply(number, -1) if number < 0 else number
    upper = quotient(size, 10**8)
    if upper == 0:
        return _write_short(at, size)
    top, last = quotient(upper, 10**8), wrapping_add(size, wrapping_multiply(upper, -(10**8)))
    if top == 0:
        at = _write_short(at, upper)
    else:
        at = _write_short(at, top)
        store(at, eight_digits(upper - top * 10**8) | ZEROS)
        at += 8
    store(at, eight_digits(last) | ZEROS)
    return at + 8


@inline
def _with_point(characters: int, position: int) -> int:
    """A point after `position` characters, which is below 8. The last character drops out."""
    before = characters & (1 << 8 * position) - 1
    return before | _POINT << 8 * position | (characters ^ before) << 8


@inline
def write_real(at: int, first: int, second: int, last: int, point: int) -> int:
    """From two words of digits, a 17th digit, and how many of them stand before the point."""
    count = either(second != 0, 16 - zeros_after(second), 8 - zeros_after(first))
    count = either(last != 0, 17, count)

    plain = (point >= -4) & (point <= 16)
    zeros, before = (max(1 - point, 0), max(point, 1)) if plain else (0, 1)
    # Every digit goes where it would stand after the point. Then the first are put before it.
    store(at + zeros + 1, first | ZEROS)
    store(at + zeros + 9, second | ZEROS)
    store(at + zeros + 17, last | ZEROS)
    if before < 8:
        store(at, _with_point(first << 8 * zeros | ZEROS, before))
    else:
        store(at, first | ZEROS)
        if before < 16:
            store(at + 8, _with_point(second | ZEROS, before - 8))
        else:
            store(at + 8, second | ZEROS)
            store(at + 16, _with_point(last | ZEROS, 0))
    if plain:
        return at + max(zeros + count, before + 1) + 1
    at += count + (count > 1)
    mark = _EXPONENT_UP if point > 0 else _EXPONENT_DOWN
    store(at, mark)
    return _write_short(at + 2, abs(point - 1))


@inline
def write_fixed(at: int, digits: int, decimals: int) -> int:
    """From one word of digits, of which the last 1 to 7 are decimals."""
    skipped = zeros_before(digits, 7 - decimals)
    store(at, shift_right(digits | ZEROS, 8 * skipped))
    at += 8 - decimals - skipped
    store(at, _POINT | shift_right(digits | ZEROS, 64 - 8 * decimals) << 8)
    return at + 1 + max(decimals - zeros_after(digits), 1)

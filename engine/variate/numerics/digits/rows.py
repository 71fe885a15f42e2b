"""Writes a table of numbers and texts as one text, with chosen punctuation between its cells."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from variate.numerics.arrays import Array, Ints, Pointer
from variate.numerics.digits.numbers import (
    LONGEST_NUMBER,
    OVERSHOOT,
    write_fixed,
    write_integer,
    write_real,
    write_sign,
)
from variate.numerics.digits.shortest import (
    is_usual,
    of_any,
    usual_digits,
    usual_integer,
    usual_scale,
)
from variate.numerics.digits.words import eight_digits, load, spell_four, store
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import (
    address_of,
    bits_of,
    either,
    fma,
    from_bits,
    small_int,
    start_of,
    vector_loop,
    words_at,
)

# What the 64 bits of a cell are: a float, an integer, or the index of a text.
REAL, INTEGER, TEXT = range(3)

# A word of eight digits has room for one before the point.
_MOST_FIXED_DECIMALS = 7
_BATCH = 256
_FIRST, _SECOND, _PICKED = _BATCH, 2 * _BATCH, 3 * _BATCH
_UNSPELT = -1
_MAGNITUDE = 2**63 - 1
# As bits: the least real that is written with no exponent, and a stand-in for the unusual ones.
_LEAST_PLAIN, _SOME_USUAL = np.array([1e-5, 1.5]).view(np.int64).tolist()


class Texts(NamedTuple):
    """Text `i` is `joined[edges[i]:edges[i + 1]]`."""

    joined: Array
    edges: Ints

    @classmethod
    def of(cls, texts: Sequence[bytes]) -> "Texts":
        edges = np.zeros(len(texts) + 1, np.int64)
        np.cumsum(np.fromiter(map(len, texts), np.int64, len(texts)), out=edges[1:])
        # The padding lets the last text be read in whole words.
        return cls(np.frombuffer(b"".join([*texts, bytes(8)]), np.uint8), edges)


_NO_TEXTS = Texts.of([])


class RowWriter:
    """A row is `opening`, and then each cell with its column's entry of `after`.

    Say in `decimals` if the reals have been rounded: they are then written sooner.
    """

    def __init__(
        self, kinds: Ints, opening: bytes, after: Sequence[bytes], decimals: int | None = None
    ) -> None:
        self._kinds, self._opening = kinds, np.frombuffer(opening, np.uint8)
        # The next row's opening goes with the end of this one, and is cut from the last.
        self._after = Texts.of([*after[:-1], after[-1] + opening])
        self._row_bytes = len(kinds) * LONGEST_NUMBER + int(self._after.edges[-1])
        self._text_columns = int(np.count_nonzero(kinds == TEXT))
        fixed = decimals is not None and decimals <= _MOST_FIXED_DECIMALS
        # For the kernel: 0 if the reals may have any length, and -1 if there are none.
        self._decimals = -1 if REAL not in kinds else max(decimals or 0, 1) if fixed else 0

    def write(self, cells: Ints, texts: Texts = _NO_TEXTS) -> memoryview:
        """`cells` has a row for each row, and the reals in it are finite."""
        cells = np.ascontiguousarray(cells).reshape(-1, len(self._kinds))
        opening = len(self._opening)
        size = opening + len(cells) * self._row_bytes + OVERSHOOT
        if self._text_columns:
            size += len(cells) * self._text_columns * int(np.diff(texts.edges).max(initial=0))
        out = np.empty(size, np.uint8)
        out[:opening] = self._opening
        after, decimals = self._after, self._decimals
        length = _write(
            cells.ravel(),
            self._kinds,
            after.joined,
            after.edges,
            texts.joined,
            texts.edges,
            decimals,
            float(10 ** max(decimals, 0)),
            np.zeros(4 * _BATCH, np.int64),
            out[opening:],
        )
        return out[:length].data


@inline
def _copy(at: int, source: int, size: int) -> int:
    store(at, load(source))
    done = 8
    while done < size:
        store(at + done, load(source + done))
        done += 8
    return at + size


# A batch's reals are worked on in three rows of words. The first says `_UNSPELT` for a real that is
# left to the general method, and the others end up as its words of digits. A fourth row holds the
# reals themselves, where they have to be picked from among other cells.


@inline
def _usual_bits(cell: int) -> int:
    return either(is_usual(cell & _MAGNITUDE), cell & _MAGNITUDE, _SOME_USUAL)


@inline
def _scale(i: int, batch: Pointer, words: Pointer) -> None:
    bits = _usual_bits(batch[i])
    scale, power = usual_scale(bits)
    words[i] = either(is_usual(batch[i] & _MAGNITUDE), power, _UNSPELT)
    words[_FIRST + i], words[_SECOND + i] = bits, bits_of(scale)


@inline
def _round(i: int, words: Pointer) -> None:
    top, rest = usual_integer(words[_FIRST + i], from_bits(words[_SECOND + i]))
    words[_FIRST + i], words[_SECOND + i] = bits_of(top), bits_of(rest)


@inline
def _split(i: int, words: Pointer) -> None:
    top, rest = from_bits(words[_FIRST + i]), from_bits(words[_SECOND + i])
    first, second, last, point = usual_digits(top, rest, words[i])
    words[_FIRST + i], words[_SECOND + i] = first, second
    words[i] = either(words[i] == _UNSPELT, _UNSPELT, point << 8 | last)


@inline
def _count_steps(i: int, batch: Pointer, words: Pointer, scale: float) -> None:
    """For `write_fixed`, if a rounded real has eight digits at most and needs no exponent."""
    bits = batch[i] & _MAGNITUDE
    steps = fma(from_bits(bits), scale, 0.5)
    fits = ((bits >= _LEAST_PLAIN) | (bits == 0)) & (steps < 1e8)
    words[i], words[_FIRST + i] = either(fits, 0, _UNSPELT), small_int(min(steps, 1e8))


@inline
def _spell(address: int, count: int) -> None:
    for done in range(0, count, 4):
        spell_four(address + 8 * done)


@kernel
def _write_unspelt(at: int, bits: int) -> int:
    if bits == 0:
        return write_fixed(at, 0, 1)
    first, second, last, point = of_any(bits)
    return write_real(at, eight_digits(first), eight_digits(second), last, point)


@inline
def _write_spelt(at: int, cell: int, words: Pointer, i: int, decimals: int) -> int:
    at, rest, first = write_sign(at, cell), words[i], words[_FIRST + i]
    if rest == _UNSPELT:
        return _write_unspelt(at, cell & _MAGNITUDE)
    if decimals:
        return write_fixed(at, first, decimals)
    return write_real(at, first, words[_SECOND + i], rest & 0xFF, rest >> 8)


@kernel
def _write(
    cells: Ints,
    kinds: Ints,
    after: Array,
    after_edges: Ints,
    texts: Array,
    text_edges: Ints,
    decimals: int,
    scale: float,
    spelt: Ints,
    out: Array,
) -> int:
    """A batch's digits are worked out first, in a loop that vectorises, and then put in place."""
    start = at = start_of(out)
    after_at, texts_at = start_of(after), start_of(texts)
    kind_of, edges = words_at(start_of(kinds)), words_at(start_of(after_edges))
    words, picked = words_at(start_of(spelt)), words_at(start_of(spelt) + 8 * _PICKED)
    column, all_real = 0, True
    for i in range(kinds.size):
        all_real &= kind_of[i] == REAL
    for begin in range(0, cells.size, _BATCH):
        batch, count = words_at(start_of(cells) + 8 * begin), min(_BATCH, cells.size - begin)
        reals, found = batch, count
        if not all_real:
            reals, found, own = picked, 0, column
            for i in range(count if decimals >= 0 else 0):
                picked[found] = batch[i]
                found += kind_of[own] == REAL
                own = own + 1 if own + 1 < kinds.size else 0
        if decimals > 0:
            vector_loop(_count_steps, found, (reals, words, scale))
        else:
            vector_loop(_scale, found, (reals, words))
            vector_loop(_round, found, (words,))
            vector_loop(_split, found, (words,))
            _spell(address_of(words) + 8 * _SECOND, found)
        _spell(address_of(words) + 8 * _FIRST, found)
        # One column of reals is the usual reply, and a loop of its own saves a third of its time.
        if all_real and kinds.size == 1 and edges[1] <= 8:
            mark, size = load(after_at), edges[1]
            for i in range(count):
                at = _write_spelt(at, batch[i], words, i, decimals)
                store(at, mark)
                at += size
            continue
        real = 0
        for i in range(count):
            cell, kind = batch[i], kind_of[column]
            if kind == REAL:
                at = _write_spelt(at, cell, words, real, decimals)
                real += 1
            elif kind == INTEGER:
                at = write_integer(at, cell)
            else:
                edge = words_at(start_of(text_edges) + 8 * cell)
                at = _copy(at, texts_at + edge[0], edge[1] - edge[0])
            at = _copy(at, after_at + edges[column], edges[column + 1] - edges[column])
            column = column + 1 if column + 1 < kinds.size else 0
    return at - start

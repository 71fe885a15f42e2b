"""Numbers as text, beside Python's `repr` and orjson, whose spelling they must keep."""

import numpy as np
import orjson
import pytest

from variate.numerics.digits.distinct import distinct
from variate.numerics.digits.rows import INTEGER, REAL, TEXT, RowWriter, Texts

RANDOM = np.random.default_rng(1)


def written(values, decimals=None):
    kind = REAL if values.dtype.kind == "f" else INTEGER
    writer = RowWriter(np.array([kind]), b"", [b","], decimals)
    return bytes(writer.write(values.view(np.int64))).split(b",")[:-1]


def by_orjson(values):
    return orjson.dumps(values, option=orjson.OPT_SERIALIZE_NUMPY)[1:-1].split(b",")


def with_neighbours(values):
    values = np.asarray(values, float)
    near = np.concatenate([values, np.nextafter(values, 0), np.nextafter(values, values.max())])
    return np.concatenate([near, -near])


REALS = {
    "any bits": RANDOM.integers(0, 0x7FF << 52, 300_000).view(float),
    "plain": RANDOM.normal(size=200_000) * 10.0 ** RANDOM.integers(-7, 19, 200_000),
    "powers of two": with_neighbours(np.ldexp(1.0, np.arange(-1074, 1024))),
    "few digits": with_neighbours(
        [float(f"{digits}e{power}") for digits in (1, 5, 12, 999) for power in range(-323, 306)]
    ),
    "subnormal": np.arange(20_000).view(float),
    "ties": np.ldexp(RANDOM.integers(2**52, 2**53, 50_000), RANDOM.integers(-6, 12, 50_000)),
    "ends": np.array([0.0, -0.0, np.finfo(float).max, np.finfo(float).tiny]),
}


@pytest.mark.parametrize("case", REALS)
def test_a_real_has_the_fewest_digits_that_read_back(case):
    values = REALS[case]
    texts = written(values)
    assert texts == by_orjson(values)
    digits = [text.decode().partition("e")[0].replace(".", "").strip("-0") for text in texts[:5000]]
    shown = [repr(x).partition("e")[0].replace(".", "").strip("-0") for x in values[:5000].tolist()]
    assert digits == shown


@pytest.mark.parametrize("decimals", range(10))
def test_a_rounded_real_has_the_same_text_by_the_quick_way(decimals):
    sizes = [*REALS["plain"][:20_000], *(10.0 ** np.arange(-9, 12)), 10.0 ** (8 - decimals) - 1e-9]
    sizes += [(10**8 - step) / 10**decimals for step in range(4)]
    values = np.array([round(float(size), decimals) for size in sizes])
    assert written(values, decimals) == by_orjson(values)


def test_integers_of_every_length():
    edges = [sign * (10**k + step) for k in range(19) for step in (-1, 0, 1) for sign in (1, -1)]
    some = RANDOM.integers(-(2**63), 2**63, 20_000) >> RANDOM.integers(0, 64, 20_000)
    values = np.array([*edges, *some, 2**63 - 1, -(2**63)])
    assert written(values) == [b"%d" % value for value in values.tolist()]


def test_a_row_has_its_punctuation_and_texts_of_any_length():
    texts = [b"x" * size for size in range(40)]
    half = np.array(0.5).view(np.int64)
    cells = np.array([[index, -index, half] for index in range(40)])
    after = [b" and a long one ", b"", b">\n"]
    writer = RowWriter(np.array([TEXT, INTEGER, REAL]), b"<", after)
    rows = [b"<%b and a long one %d0.5>\n" % (text, -len(text)) for text in texts]
    assert writer.write(cells, Texts.of(texts)) == b"".join(rows)
    assert writer.write(cells[:0]) == b""


@pytest.mark.parametrize("decimals", [None, 3])
@pytest.mark.parametrize("kinds", [[REAL, INTEGER, REAL], [INTEGER] * 300 + [REAL], [REAL] * 3])
def test_reals_keep_their_cells_among_integers(kinds, decimals):
    """No width divides a batch of cells, so batches begin in many columns."""
    rng, kinds = np.random.default_rng(1), np.array(kinds)
    reals, integers = rng.normal(size=(2, 400, len(kinds))) * 1000
    reals, integers = reals.round(decimals or 16), integers.astype(np.int64)
    cells = np.where(kinds == REAL, reals.view(np.int64), integers)
    expected = np.where(kinds == REAL, reals.astype(object), integers.astype(object))
    text = RowWriter(kinds, b"", [b","] * len(kinds), decimals).write(cells)
    assert text == orjson.dumps(expected.ravel().tolist())[1:-1] + b","


@pytest.mark.parametrize("kinds", [1, 3, 5000])
def test_repeated_texts_are_found(kinds):
    table = np.array([f"text {index}" for index in range(kinds)], object)
    drawn = table[RANDOM.integers(0, kinds, (2000, 3))][:, ::2]
    texts, which = distinct(drawn)
    assert texts.tolist() == list(dict.fromkeys(drawn.ravel()))
    assert np.array_equal(texts[which], drawn.ravel())

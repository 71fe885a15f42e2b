"""Philox against its authors' vectors, and the documented way from a seed to uniforms."""

import hashlib

import numpy as np
import pytest

import variate
from variate.generators.philox import Philox, block
from variate.numerics.jit.compiler import kernel

# Counter, key and output, from the known-answer file of Random123.
VECTORS = [
    ((0, 0, 0, 0), (0, 0), (0x6627E8D5, 0xE169C58D, 0xBC57AC4C, 0x9B00DBD8)),
    ((2**32 - 1,) * 4, (2**32 - 1,) * 2, (0x408F276D, 0x41C83B0E, 0xA20BC7C6, 0x6D5451FD)),
    (
        (0x243F6A88, 0x85A308D3, 0x13198A2E, 0x03707344),
        (0xA4093822, 0x299F31D0),
        (0xD16CFE09, 0x94FDCCEB, 0x5001E420, 0x24126EA1),
    ),
]


@kernel
def compiled_block(counter, key):
    return block(counter, key[0], key[1])


def plain_block(counter, key):
    (c0, c1, c2, c3), (k0, k1) = counter, key
    for _ in range(10):
        high0, low0 = divmod(0xD2511F53 * c0, 2**32)
        high1, low1 = divmod(0xCD9E8D57 * c2, 2**32)
        c0, c1, c2, c3 = high1 ^ c1 ^ k0, low1, high0 ^ c3 ^ k1, low0
        k0, k1 = (k0 + 0x9E3779B9) % 2**32, (k1 + 0xBB67AE85) % 2**32
    return c0, c1, c2, c3


def plain_integer(given):
    if isinstance(given, int) or given.isdigit():
        return int(given)
    return int.from_bytes(hashlib.sha256(given.encode()).digest()[:8], "little")


def plain_uniform(seed, stream, row, column=0, attempt=0, slot=0, labels=()):
    """The steps from seed to uniforms in docs/explanation/reproducibility.md, in plain Python."""
    pair = b"".join(plain_integer(part).to_bytes(8, "little") for part in (seed, stream))
    digest = hashlib.sha256(pair).digest()
    for label in labels:
        digest = hashlib.sha256(digest + label.encode()).digest()
    w = [int.from_bytes(digest[at : at + 4], "little") for at in range(0, 24, 4)]
    address = (row // 2 % 2**32, row // 2 // 2**32, column, attempt * 2**16 + slot)
    x = plain_block([word ^ mask for word, mask in zip(address, w[2:], strict=True)], w[:2])
    high, low = x[2:] if row % 2 else x[:2]
    return ((high * 2**32 + low) // 2**12 + 0.5) / 2**52


@pytest.mark.parametrize(("counter", "key", "words"), VECTORS)
def test_the_published_vectors(counter, key, words):
    assert plain_block(counter, key) == words
    first, second = (divmod(word % 2**64, 2**32) for word in compiled_block(counter, key))
    assert (*first, *second) == words


@pytest.mark.parametrize(("seed", "stream"), [(42, 0), (2**64 - 1, 7), ("Zoë", "007")])
@pytest.mark.parametrize("offset", [0, 5, 2**33 - 150, 2**63 - 301])
def test_the_documented_uniforms_are_the_ones_drawn(seed, stream, offset):
    drawn = variate.sample("uniform", 300, seed=seed, stream=stream, offset=offset)
    assert drawn.tolist() == [plain_uniform(seed, stream, offset + i) for i in range(300)]


def test_the_documented_columns_attempts_slots_and_parts():
    rows, columns = np.array([0, 1, 2**62 + 3]), np.array([0, 9, 2**32 - 1])
    drawn = Philox.seeded(3, 4).child("a").child("b").uniforms(rows, columns, 2, 2**16 - 1)
    places = list(zip(rows.tolist(), columns.tolist(), strict=True))
    assert drawn.tolist() == [
        [plain_uniform(3, 4, *place, 2**16 - 1, slot, "ab") for place in places] for slot in (0, 1)
    ]


def test_the_documented_columns_of_a_list():
    drawn = variate.sample({"name": "uniform", "max": [1, 1, 1]}, 2, seed=1)
    assert drawn.tolist() == [[plain_uniform(1, 0, row, j) for j in range(3)] for row in (0, 1)]

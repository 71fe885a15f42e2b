"""ARS against its published answer and plain AES rounds, by every way that it is computed."""

import dataclasses
import hashlib
import platform

import numpy as np
import pytest
from llvmlite import binding, ir

import variate
from variate.generators import aes_instructions
from variate.generators.ars import Ars, block, compile_by_table
from variate.numerics.jit.compiler import kernel

# Ten rounds on a zero counter and key, from the known-answer file of Random123.
PUBLISHED = (0x8D73EE19, 0x506401EF, 0x13C2DBE4, 0x0CBE9C0D)


def times(a, b):
    product = 0
    for bit in range(8):
        product ^= a << bit if b >> bit & 1 else 0
    for bit in range(14, 7, -1):
        product ^= 0x11B << bit - 8 if product >> bit & 1 else 0
    return product


def substitute(byte):
    inverse = next((b for b in range(256) if times(byte, b) == 1), 0)
    bits = [inverse >> i & 1 for i in range(8)]
    return 0x63 ^ sum(sum(bits[i - j] for j in range(5)) % 2 << i for i in range(8))


BOX = [substitute(byte) for byte in range(256)]
TIMES = {factor: [times(byte, factor) for byte in range(256)] for factor in (1, 2, 3)}


def plain_block(counter, key, rounds):
    """The rounds of FIPS 197, on bytes. The counter and the key are pairs of 64-bit words."""

    def added(state, key):
        octets = b"".join(half.to_bytes(8, "little") for half in key)
        return [a ^ b for a, b in zip(state, octets, strict=True)]

    state = added(added([0] * 16, counter), key)
    for number in range(1, rounds + 1):
        key = (key[0] + 0x9E3779B97F4A7C15) % 2**64, (key[1] + 0xBB67AE8584CAA73B) % 2**64
        state = [BOX[state[(i + 4 * (i % 4)) % 16]] for i in range(16)]
        if number < rounds:
            mixed = [0] * 16
            for i in range(16):
                for j, factor in enumerate((2, 3, 1, 1)):
                    mixed[i] ^= TIMES[factor][state[i - i % 4 + (i + j) % 4]]
            state = mixed
        state = added(state, key)
    return [int.from_bytes(bytes(half), "little") for half in (state[:8], state[8:])]


def plain_uniform(seed, stream, row, column=0, attempt=0, slot=0):
    """The steps in docs/explanation/reproducibility.md."""
    digest = hashlib.sha256(seed.to_bytes(8, "little") + stream.to_bytes(8, "little")).digest()
    *key, mask = (int.from_bytes(digest[at : at + 8], "little") for at in (0, 8, 16))
    counter = row // 2, (column + slot * 2**32 + attempt * 2**48) ^ mask
    return (plain_block(counter, key, 7)[row % 2] // 2**12 + 0.5) / 2**52


@kernel
def compiled_block(rounds):
    return block(0, 0, 0, 0, rounds)


def widened(narrow, second=(2, 3)):
    """Registers of two blocks, made of this CPU's registers of one."""

    def rounds(builder, state, keys):
        def pick(first, last, indices):
            return builder.shuffle_vector(
                first, last, ir.VectorType(ir.IntType(32), len(indices))(indices)
            )

        if state.type.count == 2:
            return narrow.rounds(builder, state, keys)
        halves = [
            narrow.rounds(builder, pick(state, state, half), [pick(k, k, half) for k in keys])
            for half in ([0, 1], list(second))
        ]
        return pick(*halves, [0, 1, 2, 3])

    return dataclasses.replace(narrow, blocks=2, rounds=rounds)


USABLE = aes_instructions.usable()


@pytest.fixture(
    scope="module",
    params=[None, *USABLE, *map(widened, USABLE[-1:])],
    ids=lambda chosen: f"{'+'.join(chosen.features)}-{chosen.blocks}" if chosen else "table",
)
def kind(request):
    class OneWay(Ars):
        _addresses = None

        @staticmethod
        def compile():
            chosen = request.param
            return aes_instructions.compile_loops(chosen) if chosen else compile_by_table()

    return OneWay


def test_the_published_answer():
    for halves in plain_block((0, 0), (0, 0), 10), compiled_block(10):
        assert tuple(half >> shift & 2**32 - 1 for half in halves for shift in (0, 32)) == PUBLISHED


@pytest.mark.parametrize("start", [0, 5, 2**33 - 20, 2**63 - 50])
@pytest.mark.parametrize("count", [1, 2, 45])
def test_runs_are_the_documented_uniforms(kind, start, count):
    rows = np.arange(count) + start
    drawn = kind.seeded(2**64 - 1, 7).uniforms(rows, np.zeros_like(rows), 2)
    assert drawn.tolist() == [
        [plain_uniform(2**64 - 1, 7, row, slot=slot) for row in rows.tolist()] for slot in (0, 1)
    ]


def test_any_addresses_give_the_documented_uniforms(kind):
    random = np.random.default_rng(0)
    rows, columns = random.integers(2**63, size=29), random.integers(2**32, size=29)
    drawn = kind.seeded(3, 4).uniforms(rows, columns, 2, 2**16 - 1)
    addresses = list(zip(rows.tolist(), columns.tolist(), strict=True))
    assert drawn.tolist() == [
        [plain_uniform(3, 4, *address, 2**16 - 1, slot) for address in addresses] for slot in (0, 1)
    ]


def test_a_request_gets_them():
    plan = variate.Plan.of({"distribution": "uniform", "n": 9, "seed": 1, "generator": "ars"})
    assert plan.values().tolist() == [plain_uniform(1, 0, row) for row in range(9)]
    assert plan.recipe["generator"] == "ars"
    assert plan.reseeded(2).values().tolist() == [plain_uniform(2, 0, row) for row in range(9)]


@pytest.mark.parametrize("design", ["random", "latin_hypercube", "sobol", "antithetic"])
@pytest.mark.parametrize(
    "distribution",
    [
        "normal",
        {"name": "poisson", "mean": [0.5, 40]},
        {"name": "joint", "columns": {"a": "normal", "b": {"name": "gamma", "shape": 0.5}}},
    ],
    ids=str,
)
def test_it_slices_and_owes_nothing_to_philox(distribution, design):
    fields = {"seed": 1, "design": design, "total": 1000}
    whole = variate.sample(distribution, 1000, generator="ars", **fields)
    part = variate.sample(distribution, 301, offset=77, generator="ars", **fields)
    assert np.array_equal(part, whole[77:378])
    assert not np.array_equal(whole, variate.sample(distribution, 1000, **fields))


def test_the_instructions_are_used_where_the_cpu_has_them(monkeypatch):
    if platform.system() != "Linux":
        pytest.skip("The CPU's features are read from /proc/cpuinfo.")
    monkeypatch.delenv("VARIATE_NO_AES", raising=False)
    with open("/proc/cpuinfo") as file:
        has_them = "aes" in file.read().split()
    assert isinstance(Ars.compile()[0], aes_instructions.Loop) == has_them
    monkeypatch.setenv("VARIATE_NO_AES", "1")
    assert not isinstance(Ars.compile()[0], aes_instructions.Loop)


@pytest.mark.parametrize(
    ("features", "wide_kernels", "blocks"),
    [
        ("aes avx2 vaes avx512f", True, [4, 2, 1]),
        ("aes avx2 vaes avx512f", False, [2, 1]),
        ("aes avx2 vaes", True, [2, 1]),
        ("aes avx2 avx512f", True, [1]),
        ("avx2", False, []),
    ],
)
def test_the_widest_registers_come_first(monkeypatch, features, wide_kernels, blocks):
    monkeypatch.delenv("VARIATE_NO_AES", raising=False)
    present = dict.fromkeys(features.split(), True)
    monkeypatch.setattr(binding, "get_host_cpu_features", lambda: present)
    monkeypatch.setattr(binding, "get_process_triple", lambda: "x86_64-unknown-linux-gnu")
    monkeypatch.setattr(aes_instructions, "has_wide_vectors", lambda _: wide_kernels)
    assert [usable.blocks for usable in aes_instructions.usable()] == blocks


@pytest.mark.skipif(not USABLE, reason="This CPU has no AES instructions.")
def test_instructions_that_get_half_a_register_wrong_are_passed_over(monkeypatch):
    monkeypatch.setattr(aes_instructions, "usable", lambda: [widened(USABLE[-1], (0, 1))])
    assert not isinstance(Ars.compile()[0], aes_instructions.Loop)

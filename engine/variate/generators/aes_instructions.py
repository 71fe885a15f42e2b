"""The loops of ARS-7 in the CPU's own AES instructions.

They are compiled by LLVM directly, in some milliseconds, and never stored. numba has one target for
all kernels, and the image's kernels are built for levels of x86-64 that do not include AES.
"""

import ctypes
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from llvmlite import binding, ir
from numba.core.registry import cpu_target

from variate.generators.source import ATTEMPT_SHIFT, NEARLY_ONE, ONE_BITS, SLOT_SHIFT
from variate.numerics.jit.intrinsics import emit_call, has_wide_vectors

ROUNDS = 7
# The golden ratio and the square root of 3, without their whole parts, as signed words.
KEY_STEPS = (0x9E3779B97F4A7C15 - 2**64, 0xBB67AE8584CAA73B - 2**64)
# So many registers are encrypted side by side, since one round has a latency of about four cycles.
_REGISTERS = 4

_WORD, _DOUBLE, _INDEX = ir.IntType(64), ir.DoubleType(), ir.IntType(32)
Rounds = Callable[[Any, Any, Sequence[Any]], Any]


def _x86_rounds(builder: Any, state: Any, keys: Sequence[Any]) -> Any:
    suffix = f".{64 * state.type.count}" if state.type.count > 2 else ""
    state = builder.xor(state, keys[0])
    for key in keys[1:-1]:
        state = emit_call(builder, f"llvm.x86.aesni.aesenc{suffix}", state.type, [state, key])
    return emit_call(builder, f"llvm.x86.aesni.aesenclast{suffix}", state.type, [state, keys[-1]])


def _arm_rounds(builder: Any, state: Any, keys: Sequence[Any]) -> Any:
    """ARM adds a key at the start of a round, where x86 adds it at the end of the one before."""
    octets = ir.VectorType(ir.IntType(8), 16)
    state = builder.bitcast(state, octets)
    for number, key in enumerate(keys[:-1]):
        if number:
            state = emit_call(builder, "llvm.aarch64.crypto.aesmc", octets, [state])
        both = [state, builder.bitcast(key, octets)]
        state = emit_call(builder, "llvm.aarch64.crypto.aese", octets, both)
    return builder.xor(builder.bitcast(state, keys[-1].type), keys[-1])


@dataclass(frozen=True)
class InstructionSet:
    architectures: tuple[str, ...]
    features: tuple[str, ...]
    # The 128-bit blocks in one register.
    blocks: int
    rounds: Rounds


_FASTEST_FIRST = (
    InstructionSet(("x86_64",), ("aes", "avx512f", "vaes"), 4, _x86_rounds),
    InstructionSet(("x86_64",), ("aes", "avx2", "vaes"), 2, _x86_rounds),
    InstructionSet(("x86_64",), ("aes",), 1, _x86_rounds),
    InstructionSet(("aarch64", "arm64"), ("aes", "neon"), 1, _arm_rounds),
)


def usable() -> list[InstructionSet]:
    """Those that this CPU has, fastest first. AVX-512 is used only if the kernels use it too."""
    if os.environ.get("VARIATE_NO_AES"):
        return []
    try:
        present = binding.get_host_cpu_features()
    except RuntimeError:
        return []
    present["avx512f"] = present.get("avx512f") and has_wide_vectors(cpu_target.target_context)
    architecture = binding.get_process_triple().partition("-")[0]
    return [
        instructions
        for instructions in _FASTEST_FIRST
        if architecture in instructions.architectures
        and all(present.get(feature) for feature in instructions.features)
    ]


class _Writer:
    """Writes one function, whose first three arguments are the words of the key."""

    def __init__(self, function: Any, instructions: InstructionSet) -> None:
        self.builder = builder = ir.IRBuilder(function.append_basic_block())
        self._instructions = instructions
        low, high, self._mask = function.args[:3]
        key, step = self.halves(self.splat(low, 1), self.splat(high, 1)), _vector(KEY_STEPS)
        self._keys = [key]
        for _ in range(ROUNDS):
            self._keys.append(builder.add(self._keys[-1], step))

    def pick(self, first: Any, second: Any, indices: Sequence[int]) -> Any:
        return self.builder.shuffle_vector(first, second, _vector(indices, _INDEX))

    def splat(self, word: Any, count: int) -> Any:
        one = self.builder.insert_element(_vector([0]), word, _INDEX(0))
        return self.pick(one, one, [0] * count)

    def halves(self, lows: Any, highs: Any) -> Any:
        """Blocks, from their low and their high words."""
        count = lows.type.count
        return self.pick(lows, highs, [j + half for j in range(count) for half in (0, count)])

    def masked(self, high_halves: Any) -> Any:
        return self.builder.xor(high_halves, self.splat(self._mask, high_halves.type.count))

    def encrypt(self, blocks: Any) -> Any:
        width = min(2 * self._instructions.blocks, blocks.type.count)
        keys = [self.pick(key, key, [0, 1] * (width // 2)) for key in self._keys]
        parts = [
            self._instructions.rounds(
                self.builder, self.pick(blocks, blocks, range(at, at + width)), keys
            )
            for at in range(0, blocks.type.count, width)
        ]
        while len(parts) > 1:
            pairs = zip(parts[::2], parts[1::2], strict=True)
            parts = [self.pick(a, b, range(2 * a.type.count)) for a, b in pairs]
        return parts[0]

    def _pointer(self, base: Any, index: Any, kind: Any) -> Any:
        return self.builder.bitcast(self.builder.gep(base, [index]), kind.as_pointer())

    def load(self, words: Any, index: Any, count: int) -> Any:
        return self.builder.load(self._pointer(words, index, ir.VectorType(_WORD, count)), align=8)

    def store_uniforms(self, words: Any, out: Any, index: Any) -> None:
        builder, count = self.builder, words.type.count
        bits = builder.or_(builder.lshr(words, _vector([12] * count)), _vector([ONE_BITS] * count))
        below = _vector([NEARLY_ONE] * count, _DOUBLE)
        uniforms = builder.fsub(builder.bitcast(bits, below.type), below)
        builder.store(uniforms, self._pointer(out, index, below.type), align=8)

    def loop(self, count: Any, body: Callable[[Any, int], None]) -> None:
        """Calls body(index, size) over `count` blocks: in full registers, and then one by one."""
        builder, start = self.builder, _WORD(0)
        for size in _REGISTERS * self._instructions.blocks, 1:
            before, (test, step, after) = builder.block, map(builder.append_basic_block, "tsa")
            builder.branch(test)
            builder.position_at_end(test)
            index = builder.phi(_WORD)
            index.add_incoming(start, before)
            following = builder.add(index, _WORD(size))
            builder.cbranch(builder.icmp_signed("<=", following, count), step, after)
            builder.position_at_end(step)
            body(index, size)
            index.add_incoming(following, builder.block)
            builder.branch(test)
            builder.position_at_end(after)
            start = index
        builder.ret_void()


def _vector(values: Sequence[float], kind: Any = _WORD) -> Any:
    return ir.Constant(ir.VectorType(kind, len(values)), list(values))


def _write_pairs(function: Any, instructions: InstructionSet) -> None:
    writer, (first, pairs, slot, out) = _Writer(function, instructions), function.args[3:]
    builder = writer.builder
    high = writer.masked(writer.splat(builder.shl(slot, _WORD(SLOT_SHIFT)), 1))

    def body(index: Any, size: int) -> None:
        counter = writer.halves(writer.splat(builder.add(first, index), 1), high)
        steps = _vector([step for j in range(size) for step in (j, 0)])
        blocks = builder.add(writer.pick(counter, counter, [0, 1] * size), steps)
        writer.store_uniforms(writer.encrypt(blocks), out, builder.shl(index, _WORD(1)))

    writer.loop(pairs, body)


def _write_scattered(function: Any, instructions: InstructionSet) -> None:
    writer, (*addresses, count, slot, out) = _Writer(function, instructions), function.args[3:]
    builder = writer.builder
    slot = builder.shl(slot, _WORD(SLOT_SHIFT))

    def body(index: Any, size: int) -> None:
        rows, columns, attempts = (writer.load(words, index, size) for words in addresses)
        ones, attempts = _vector([1] * size), builder.shl(attempts, _vector([ATTEMPT_SHIFT] * size))
        highs = writer.masked(builder.or_(builder.or_(columns, attempts), writer.splat(slot, size)))
        blocks = writer.encrypt(writer.halves(builder.lshr(rows, ones), highs))
        even, odd = (writer.pick(blocks, blocks, range(half, 2 * size, 2)) for half in (0, 1))
        is_odd = builder.icmp_signed("==", builder.and_(rows, ones), ones)
        writer.store_uniforms(builder.select(is_odd, odd, even), out, index)

    writer.loop(count, body)


@dataclass(frozen=True)
class Loop:
    address: int
    # It owns the code.
    engine: Any


def compile_loops(instructions: InstructionSet) -> tuple[Loop, Loop]:
    """The two loops of a `Source`."""
    module, words, floats = ir.Module(), _WORD.as_pointer(), _DOUBLE.as_pointer()
    for name, write, arguments in (
        ("pairs", _write_pairs, [*[_WORD] * 6, floats]),
        ("scattered", _write_scattered, [*[_WORD] * 3, *[words] * 3, _WORD, _WORD, floats]),
    ):
        write(ir.Function(module, ir.FunctionType(ir.VoidType(), arguments), name), instructions)
    # Asking for numba's target sets LLVM up for this machine.
    cpu_target.target_context.codegen()
    features = ",".join(f"+{feature}" for feature in instructions.features)
    target = binding.Target.from_triple(binding.get_process_triple())
    machine = target.create_target_machine(features=features, opt=3, jit=True)
    engine = binding.create_mcjit_compiler(binding.parse_assembly(str(module)), machine)
    engine.finalize_object()
    pairs, scattered = map(engine.get_function_address, ("pairs", "scattered"))
    return Loop(pairs, engine), Loop(scattered, engine)


def is_consistent(pairs: Loop) -> bool:
    """Whether blocks in full registers are those made one by one. QEMU 7.2 offers the 256-bit
    instructions, but gets their upper halves wrong."""
    write = ctypes.CFUNCTYPE(None, *[ctypes.c_int64] * 6, ctypes.c_void_p)(pairs.address)
    widest = max(instructions.blocks for instructions in _FASTEST_FIRST)
    together, alone = np.empty((2, widest * _REGISTERS, 2))
    write(1, 2, 3, 0, len(together), 0, together.ctypes.data)
    for pair, out in enumerate(alone):
        write(1, 2, 3, pair, 1, 0, out.ctypes.data)
    return np.array_equal(together, alone)

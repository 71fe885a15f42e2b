"""Single machine operations that numba does not expose. All are exact or correctly rounded."""

from collections.abc import Callable
from typing import Any, cast

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from variate.numerics.arrays import Array, Pointer

Loop = Callable[[Callable[..., None], int, tuple[Any, ...]], None]

_DOUBLE, _WORD = ir.DoubleType(), ir.IntType(64)


def operation(typer: Callable[..., Any]) -> Callable[..., Any]:
    """numba's `intrinsic`, with a type."""
    return cast(Callable[..., Any], intrinsic(typer))


def emit_call(builder: Any, name: str, result: Any, arguments: list[Any]) -> Any:
    kind = ir.FunctionType(result, [argument.type for argument in arguments])
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, name), arguments)


def has_wide_vectors(context: Any) -> bool:
    """Whether the code being made is for AVX-512. It may choose instructions, but never values."""
    _, cpu, features = context.codegen().magic_tuple()
    return "+avx512f" in features or cpu == "x86-64-v4"


def _unary(name: str) -> Callable[[float], float]:
    def typer(typing: Any, x: Any) -> Any:
        return types.float64(types.float64), lambda _, b, __, args: emit_call(
            b, name, _DOUBLE, args
        )

    return operation(typer)


sqrt = _unary("llvm.sqrt.f64")
floor = _unary("llvm.floor.f64")


def _fma(typing: Any, a: Any, b: Any, c: Any) -> Any:
    """a * b + c, rounded once."""
    signature = types.float64(types.float64, types.float64, types.float64)
    return signature, lambda _, builder, __, args: emit_call(builder, "llvm.fma.f64", _DOUBLE, args)


def emit_polynomial(builder: Any, at: Any, terms: list[Any]) -> Any:
    """The instructions of `polynomial`, for a float or for a vector of them.

    Past four terms the odd and even powers from x^2 up run as two chains, which halves the latency;
    the two leading terms are added last, which keeps the error of Horner's rule.
    """
    name = f"llvm.fma.v{at.type.count}f64" if isinstance(at.type, ir.VectorType) else "llvm.fma.f64"

    def horner(at: Any, terms: list[Any]) -> Any:
        total = terms[-1]
        for term in reversed(terms[:-1]):
            total = emit_call(builder, name, at.type, [total, at, term])
        return total

    if len(terms) > 4:
        square = builder.fmul(at, at)
        terms = [*terms[:2], horner(square, terms[2::2]), horner(square, terms[3::2])]
    return horner(at, terms)


def _polynomial(typing: Any, x: Any, coefficients: Any) -> Any:
    """The polynomial with these coefficients, lowest power first, unrolled."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return emit_polynomial(builder, args[0], cgutils.unpack_tuple(builder, args[1]))

    return types.float64(types.float64, coefficients), build


def _bits_of(typing: Any, x: Any) -> Any:
    """The bits of a float, as a signed integer."""
    return types.int64(types.float64), lambda _, builder, __, args: builder.bitcast(args[0], _WORD)


def _from_bits(typing: Any, x: Any) -> Any:
    return types.float64(types.int64), lambda _, b, __, args: b.bitcast(args[0], _DOUBLE)


def _either(typing: Any, condition: Any, a: Any, b: Any) -> Any:
    """`a if condition else b` with no branch, for a condition that the CPU could not predict."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        chosen = builder.select(*args)
        chosen.set_metadata("unpredictable", builder.module.add_metadata([]))
        return chosen

    return types.int64(types.boolean, types.int64, types.int64), build


def _shift_right(typing: Any, x: Any, bits: Any) -> Any:
    """A logical shift of a signed word. Kernels avoid uint64, which numba mixes into float64."""
    return types.int64(types.int64, types.int64), lambda _, builder, __, args: builder.lshr(*args)


def _wrapping_add(typing: Any, a: Any, b: Any) -> Any:
    """A sum modulo 2^64. numba's own `+` and `*` leave signed overflow undefined."""
    return types.int64(types.int64, types.int64), lambda _, builder, __, args: builder.add(*args)


def _wrapping_multiply(typing: Any, a: Any, b: Any) -> Any:
    return types.int64(types.int64, types.int64), lambda _, builder, __, args: builder.mul(*args)


def _small_int(typing: Any, x: Any) -> Any:
    """Truncate a float below 2^31. Unlike `int`, this has a vector form before AVX-512."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.sext(builder.fptosi(args[0], ir.IntType(32)), _WORD)

    return types.int64(types.float64), build


def _lowest_set_bit(typing: Any, x: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.cttz(args[0], cgutils.true_bit)

    return types.int64(types.int64), build


def _pointer_to(element: Any) -> Callable[[int], Pointer]:
    def typer(typing: Any, address: Any) -> Any:
        def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            return builder.inttoptr(args[0], context.get_value_type(signature.return_type))

        return types.CPointer(element)(types.int64), build

    return operation(typer)


def _address_of(typing: Any, pointer: Any) -> Any:
    return types.int64(pointer), lambda _, builder, __, args: builder.ptrtoint(args[0], _WORD)


def _start_of(typing: Any, array: Any) -> Any:
    """The address of an array's first element. numba's is unsigned, and mixes into float."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.ptrtoint(context.make_array(array)(context, builder, args[0]).data, _WORD)

    return types.int64(array), build


def _least(typing: Any, a: Any, b: Any) -> Any:
    """`min` of two integers, which unlike numba's takes no time to compile."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.select(builder.icmp_signed("<", *args), *args)

    return types.int64(types.int64, types.int64), build


def _on_stack(typing: Any, word: Any) -> Any:
    """A pointer to a copy of a word, which lasts until the calling function returns."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return cgutils.alloca_once_value(builder, args[0])

    return types.CPointer(types.int64)(types.int64), build


def caller_of(callee: Any) -> Callable[[int, tuple[Any, ...]], None]:
    """Calls a C function with this signature, given its address and its arguments."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        kinds = [context.get_value_type(kind) for kind in callee.args]
        target = builder.inttoptr(args[0], ir.FunctionType(ir.VoidType(), kinds).as_pointer())
        given = zip(
            cgutils.unpack_tuple(builder, args[1]), signature.args[1], callee.args, strict=True
        )
        builder.call(target, [context.cast(builder, *argument) for argument in given])
        return context.get_dummy_value()

    return operation(lambda typing, address, given: (types.none(types.int64, given), build))


def _declare_no_aliasing(typing: Any) -> Any:
    """Promise that the calling function's pointer arguments never overlap."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        for argument in builder.function.args:
            if isinstance(argument.type, ir.PointerType):
                argument.add_attribute("noalias")
        return context.get_dummy_value()

    return types.none(), build


def _prefetch(typing: Any, address: Any) -> Any:
    """Start to fetch a cache line that is about to be written. A bad address is harmless."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        line = builder.inttoptr(args[0], cgutils.voidptr_t)
        emit_call(
            builder, "llvm.prefetch.p0", ir.VoidType(), [line, *map(ir.IntType(32), (1, 3, 1))]
        )
        return context.get_dummy_value()

    return types.none(types.int64), build


def _loop_of(vectors: int) -> Loop:
    """Calls body(i, *arguments) for i below `count`, so many vectors at a time.

    A lane is one long chain of dependent operations. Left to itself LLVM runs one vector an
    iteration and the CPU waits on latency; interleaved vectors fill the gaps.
    """

    def typer(typing: Any, body: Any, count: Any, arguments: Any) -> Any:
        called = typing.resolve_function_type(body, (types.int64, *arguments), {})

        def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            values = cgutils.unpack_tuple(builder, args[2])
            with cgutils.for_range(builder, args[1]) as loop:
                context.get_function(body, called)(builder, [loop.index, *values])
                latch = builder.block
            module = builder.module
            hint = module.add_metadata(["llvm.loop.interleave.count", ir.IntType(32)(vectors)])
            # A loop's identity is a node that names itself first.
            identity = ir.MDValue(module, [], str(len(module.metadata)))
            identity.operands = (identity, hint)
            latch.terminator.set_metadata("llvm.loop", identity)
            return context.get_dummy_value()

        return types.none(body, types.int64, arguments), build

    return operation(typer)


# Eight vectors would spill out of the registers.
vector_loop = _loop_of(4)
# For a body so brief that the CPU overlaps its iterations, and with them its divisions, by itself.
brief_vector_loop = _loop_of(2)
prefetch: Callable[[int], None] = operation(_prefetch)
fma: Callable[[float, float, float], float] = operation(_fma)
polynomial: Callable[[float, tuple[float, ...]], float] = operation(_polynomial)
bits_of: Callable[[float], int] = operation(_bits_of)
from_bits: Callable[[int], float] = operation(_from_bits)
either: Callable[[bool, int, int], int] = operation(_either)
shift_right: Callable[[int, int], int] = operation(_shift_right)
wrapping_add: Callable[[int, int], int] = operation(_wrapping_add)
wrapping_multiply: Callable[[int, int], int] = operation(_wrapping_multiply)
small_int: Callable[[float], int] = operation(_small_int)
lowest_set_bit: Callable[[int], int] = operation(_lowest_set_bit)
declare_no_aliasing: Callable[[], None] = operation(_declare_no_aliasing)
address_of: Callable[[Pointer], int] = operation(_address_of)
start_of: Callable[[Array], int] = operation(_start_of)
least: Callable[[int, int], int] = operation(_least)
on_stack: Callable[[int], Pointer] = operation(_on_stack)
floats_at = _pointer_to(types.float64)
words_at = _pointer_to(types.int64)

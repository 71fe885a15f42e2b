"""The vector loop around a lane function, and the calling convention that all such loops share.

Uniforms and parameters lie in planes, one value a lane. The first uniform lies in the output,
where the value overwrites it. The drivers call a loop through its address, so they are compiled
once, whatever the number of methods.
"""

import inspect
from collections.abc import Callable
from typing import Annotated, Any, NamedTuple, get_args, get_origin

from llvmlite import ir
from numba import types

from variate.numerics.arrays import Pointer
from variate.numerics.elementary import LARGEST
from variate.numerics.jit.compiler import callback, inline, named_after
from variate.numerics.jit.intrinsics import Loop, caller_of, declare_no_aliasing, operation

# All the planes of the widest method fit in a 32 KiB level-1 cache.
LANES = 256
# One cache line of padding keeps the planes out of each other's cache sets.
STRIDE = LANES + 8

Uniform = Annotated[float, "uniform"]
# A result that its function keeps within the range of floats, so that the loop need not.
Finite = Annotated[float, "finite"]
Table = Annotated[Pointer, "float64 table"]
IndexTable = Annotated[Pointer, "int32 table"]

_TYPES: dict[Any, Any] = {
    Uniform: types.float64,
    Finite: types.float64,
    float: types.float64,
    int: types.int64,
    Table: types.CPointer(types.float64),
    IndexTable: types.CPointer(types.int32),
}
_WORDS, _BYTES = types.CPointer(types.int64), types.CPointer(types.uint8)
_SIGNATURE = types.void(types.int64, _WORDS, _WORDS, _BYTES)
_WORD, _BYTE = ir.IntType(64), ir.IntType(8)


class LaneSignature(NamedTuple):
    """What a lane function takes and gives, read from its annotations."""

    arguments: tuple[Any, ...]
    value: type
    rejects: bool

    @classmethod
    def of(cls, function: Callable[..., Any]) -> "LaneSignature":
        signature = inspect.signature(function)
        result = signature.return_annotation
        pair = get_args(result) if get_origin(result) is tuple else ()
        arguments = tuple(parameter.annotation for parameter in signature.parameters.values())
        return cls(arguments, pair[0] if pair else result, bool(pair))


def _reader(declared: LaneSignature) -> Callable[[Pointer, Pointer, int], tuple[Any, ...]]:
    kinds = [_TYPES[argument] for argument in declared.arguments]

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        planes, out, lane = args
        values = [builder.bitcast(builder.load(builder.gep(out, [lane])), ir.DoubleType())]
        for plane, kind in enumerate(kinds[1:]):
            offset, target = _WORD(plane * STRIDE), context.get_value_type(kind)
            if isinstance(kind, types.CPointer):
                # All lanes share a table, and reading its address from lane 0 tells LLVM so.
                values.append(builder.inttoptr(builder.load(builder.gep(planes, [offset])), target))
            else:
                word = builder.load(builder.gep(planes, [builder.add(offset, lane)]))
                values.append(builder.bitcast(word, target))
        return context.make_tuple(builder, signature.return_type, values)

    signature = types.Tuple(kinds)(_WORDS, _WORDS, types.int64)
    return operation(lambda typing, planes, out, lane: (signature, build))


def _writer(declared: LaneSignature) -> Callable[[Any, Pointer, Pointer, int], None]:
    kind = _TYPES[declared.value]
    returned = types.Tuple([kind, types.boolean]) if declared.rejects else kind

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        value, out, verdicts, lane = args
        accepted = _BYTE(1)
        if declared.rejects:
            accepted = builder.zext(builder.extract_value(value, 1), _BYTE)
            value = builder.extract_value(value, 0)
        if declared.value is float:
            # Up to 1e-9 of the mass may lie past the largest float. It is drawn as that float.
            for beyond, end in ((">", value.type(LARGEST)), ("<", value.type(-LARGEST))):
                value = builder.select(builder.fcmp_ordered(beyond, value, end), end, value)
        builder.store(builder.bitcast(value, _WORD), builder.gep(out, [lane]))
        builder.store(accepted, builder.gep(verdicts, [lane]))
        return context.get_dummy_value()

    signature = types.none(returned, _WORDS, _BYTES, types.int64)
    return operation(lambda typing, result, out, verdicts, lane: (signature, build))


@inline
def _nothing(count: int, planes: Pointer, out: Pointer) -> None:
    pass


def compile_sweep(
    function: Callable[..., Any],
    loop: Loop,
    before: Callable[[int, Pointer, Pointer], None] = _nothing,
) -> Any:
    """Compile the loop that applies an `inline` lane function to `count` lanes.

    `before` is a pass over the whole block, which may replace the first uniforms.
    """
    declared = LaneSignature.of(function)
    read, write = _reader(declared), _writer(declared)

    @inline
    def step(lane: int, planes: Pointer, out: Pointer, verdicts: Pointer) -> None:
        write(function(*read(planes, out, lane)), out, verdicts, lane)

    named_after(step, function)

    def sweep(count: int, planes: Pointer, out: Pointer, verdicts: Pointer) -> None:
        declare_no_aliasing()
        before(count, planes, out)
        loop(step, count, (planes, out, verdicts))

    return callback(named_after(sweep, function), _SIGNATURE)


def _undecided(typing: Any, verdicts: Any) -> Any:
    """One bit for each of the 64 verdicts at an address, set where the lane was not accepted."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        vector = ir.VectorType(_BYTE, 64)
        loaded = builder.load(builder.inttoptr(args[0], vector.as_pointer()), align=1)
        return builder.bitcast(builder.icmp_unsigned("==", loaded, vector(None)), _WORD)

    return types.int64(types.int64), build


# Takes the count, and the addresses of the planes, the output and the verdicts.
call_sweep = caller_of(types.void(*[types.int64] * 4))
undecided: Callable[[int], int] = operation(_undecided)

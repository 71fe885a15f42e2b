"""Calls a scalar kernel function from Python, on numbers or arrays."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numba import types

from variate.numerics.arrays import Floats, Numbers
from variate.numerics.jit.compiler import kernel, named_after
from variate.numerics.jit.intrinsics import operation

# Every function made here, with its number of arguments, so that all can be compiled ahead.
EVERY: list[tuple[Callable[..., Numbers], int]] = []


def _column_reader(arity: int) -> Callable[[Floats, int], tuple[float, ...]]:
    def typer(typing: Any, arguments: Any, column: Any) -> Any:
        def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            array = context.make_array(arguments)(context, builder, args[0])
            width = builder.extract_value(array.shape, 1)
            offsets = (
                builder.add(builder.mul(width, width.type(r)), args[1]) for r in range(arity)
            )
            values = [builder.load(builder.gep(array.data, [at])) for at in offsets]
            return context.make_tuple(builder, signature.return_type, values)

        return types.UniTuple(types.float64, arity)(arguments, types.int64), build

    return operation(typer)


def elementwise(function: Callable[..., float]) -> Callable[..., Numbers]:
    """Wrap an `inline` function of floats so that it broadcasts as a NumPy function does."""
    arity = function.__code__.co_argcount
    read = _column_reader(arity)

    def each(arguments: Floats, out: Floats) -> None:
        for i in range(out.size):
            out[i] = function(*read(arguments, i))

    loop = kernel(named_after(each, function))

    def broadcast(*values: Numbers) -> Numbers:
        shape = np.broadcast(*values).shape
        arguments, out = np.empty((arity, *shape)), np.empty(shape)
        for row, value in enumerate(values):
            arguments[row] = value
        loop(arguments.reshape(arity, out.size), out.reshape(out.size))
        return out[()]

    EVERY.append((broadcast, arity))
    return broadcast

"""Points on a broken line, eight at a time."""

import math
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types

from variate.numerics.arrays import Pointer
from variate.numerics.jit.intrinsics import emit_polynomial, operation

_WORD, _HALF_WORD = ir.IntType(64), ir.IntType(32)
_PAIR, _EIGHT = (ir.VectorType(ir.DoubleType(), size) for size in (2, 8))


def _interpolate_eight(typing: Any, edges: Any, cells: Any, fractions: Any, out: Any) -> Any:
    """out[i] lies fractions[i] of the way from edges[cells[i]] to the next edge. Cells are int32.

    Bit i of the result is set where that cell has no finite width. Loading each pair of edges at
    once and shuffling them takes a third of the time of two gathers.
    """

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        def load(pointer: Any, offset: Any, kind: Any) -> Any:
            return builder.load(
                builder.bitcast(builder.gep(pointer, [offset]), kind.as_pointer()), align=4
            )

        def shuffle(first: Any, second: Any, order: list[int]) -> Any:
            return builder.shuffle_vector(
                first, second, ir.VectorType(_HALF_WORD, len(order))(order)
            )

        edges, cells, fractions, out = args
        cells = builder.bitcast(cells, _HALF_WORD.as_pointer())
        starts = (load(cells, _WORD(lane), _HALF_WORD) for lane in (0, 2, 4, 6, 1, 3, 5, 7))
        parts = [load(edges, builder.zext(start, _WORD), _PAIR) for start in starts]
        for size in 4, 8:
            parts = [
                shuffle(parts[k], parts[k + 1], [*range(size)]) for k in range(0, len(parts), 2)
            ]
        left, right = (
            shuffle(parts[0], parts[1], [(k & 6) + 8 * (k & 1) + side for k in range(8)])
            for side in (0, 1)
        )
        width = builder.fsub(right, left)
        values = emit_polynomial(builder, load(fractions, _WORD(0), _EIGHT), [left, width])
        builder.store(values, builder.bitcast(out, _EIGHT.as_pointer()), align=8)
        unbounded = builder.fcmp_unordered(">=", width, _EIGHT([math.inf] * 8))
        return builder.zext(builder.bitcast(unbounded, ir.IntType(8)), _WORD)

    return types.int64(edges, cells, fractions, out), build


interpolate_eight: Callable[[Pointer, Pointer, Pointer, Pointer], int] = operation(
    _interpolate_eight
)

"""A short cut to any quantile function: polynomials in u itself, found with no log and no search.

The bits of the distance from u to its nearer end name a piece, 16 to an octave, and the fraction of
the way through it. A piece that misses the error bound holds NaN, as do the tails, and takes the
long way.
"""

import functools
import math
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types

from variate.methods.core.lanes import Lanes, LaneSampler
from variate.methods.core.sweep import Finite, Table, Uniform, compile_sweep
from variate.methods.inversion.quantile_pieces import quadrature
from variate.numerics.arrays import Array, Floats, Pointer
from variate.numerics.interpolation import NODES, TERMS, evaluate, interpolate
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import (
    address_of,
    bits_of,
    emit_polynomial,
    floats_at,
    from_bits,
    has_wide_vectors,
    operation,
    shift_right,
    vector_loop,
    words_at,
)

_PIECE_BITS, _OCTAVES = 4, 9
# The pieces on each side of 1/2. They cover all but 0.2% of the uniforms.
_PIECES = _OCTAVES << _PIECE_BITS
_LEAST_TAIL = 0.5 / 2**_OCTAVES
_FRACTION_BITS = 52 - _PIECE_BITS
_HALF, _ONE = 0x3FE0000000000000, 0x3FF0000000000000
# With the fit's own error this leaves half of the promised 1e-12 as a margin. Far out the bound is
# 1e-10 of the tail.
_U_ERROR, _TAIL_ERROR = 3e-13, 1e-10
# A miss costs as much as twenty hits, so past this share the table is slower than none.
_MOST_MISSED = 0.1
_EPSILON = 2.0**-52
# Nodes that are fewer floats apart than this are too noisy to keep a polynomial monotone.
_LEAST_RISE = 64 * _EPSILON


@inline
def _locate(u: float) -> tuple[int, float]:
    """The row of the table, and how far u lies through its piece, away from 1/2."""
    tail = min(u, 1.0 - u)
    depth = _HALF - bits_of(tail if tail > _LEAST_TAIL else _LEAST_TAIL)
    fraction = from_bits(_ONE | (depth & ((1 << _FRACTION_BITS) - 1)) << _PIECE_BITS) - 1.0
    return 2 * shift_right(depth, _FRACTION_BITS) | (1 if u > 0.5 else 0), fraction


@inline
def look_up(u: float, table: Table) -> float:
    """The quantile of u, or NaN."""
    row, fraction = _locate(u)
    return evaluate(table, row, fraction)


def empty_table() -> Floats:
    """A table that knows no value, with each row on a cache line."""
    size = 2 * (_PIECES + 1) * TERMS
    space = np.full(size + TERMS, np.nan)
    first = -space.ctypes.data % 64 // 8
    return space[first : first + size].reshape(-1, TERMS)


def piece_edges() -> Floats:
    """The ends of the pieces, from 1/2 downwards."""
    return (_HALF - (np.arange(_PIECES + 1) << _FRACTION_BITS)).view(np.float64)


@functools.cache
def _nodes() -> tuple[Floats, Floats, Floats, Floats]:
    """Each node's fraction of its piece, its tail and its uniform, and the mass of each row."""
    # Fractions on a binary grid are exact uniforms on both sides.
    fractions = np.rint(quadrature()[0] * 2**20) / 2**20
    edges = piece_edges()
    tails = edges[:-1, None] + np.diff(edges)[:, None] * fractions
    return fractions, tails, np.stack([tails, 1 - tails], axis=1).ravel(), -np.diff(edges).repeat(2)


@kernel
def _fit_rows(
    fractions: Floats, tails: Floats, values: Floats, rises: Floats, table: Floats
) -> None:
    for row in range(len(values)):
        x, tail, terms = values[row], tails[row >> 1], table[row]
        for node in range(NODES):
            rises[node] = x[node] - x[0]
        interpolate(fractions, rises, terms)
        size, good = max(abs(x[0]), abs(x[NODES - 1])), True
        for node in range(1, NODES, 2):
            least = min(abs(x[node] - x[node - 1]), abs(x[node + 1] - x[node]))
            slope = abs(x[node + 1] - x[node - 1]) / (tail[node - 1] - tail[node + 1])
            allowed = slope * min(_U_ERROR, _TAIL_ERROR * tail[node]) + 2.0 * _EPSILON * size
            error = abs(evaluate(terms, 0, fractions[node]) - rises[node])
            # The floor keeps clear of subnormal numbers, and the ceiling of overflow.
            good &= (error <= allowed) & (least > _LEAST_RISE * size) & (1e-290 < size < 1e300)
        terms[0] = x[0] if good else math.nan


def _emit_terms(builder: Any, rows: list[Any]) -> list[Any]:
    """Transposes the rows at these pointers into a vector for each term, with a lane a row."""
    width = len(rows)
    half, order = width // 2, ir.VectorType(ir.IntType(32), width)

    def load(row: int, first: int) -> Any:
        address = builder.gep(rows[row], [ir.IntType(64)(first)])
        kind = ir.VectorType(ir.DoubleType(), half).as_pointer()
        return builder.load(builder.bitcast(address, kind), align=8)

    # Loading half a vector at a time does the first step, which would be the slowest shuffle.
    joined = order(list(range(width)))
    terms = [
        builder.shuffle_vector(load(k % half, k & -half), load(k % half + half, k & -half), joined)
        for k in range(TERMS)
    ]
    for span in (2, 1) if width == 8 else (1,):
        first = [k - span + width if k & span else k for k in range(width)]
        masks = order(first), order([k + span for k in first])
        terms = [
            builder.shuffle_vector(terms[k & ~span], terms[k | span], masks[bool(k & span)])
            for k in range(TERMS)
        ]
    return terms


def _evaluate_eight(typing: Any, table: Any, rows: Any, out: Any) -> Any:
    """`evaluate` in eight lanes, from the fractions in `out` to the values there.

    Loading whole rows and transposing them takes a third of the time of eight gathers.
    """

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        table, rows, out = args
        word, width = ir.IntType(64), 8 if has_wide_vectors(context) else 4
        for first in range(0, TERMS, width):
            lanes = map(word, range(first, first + width))
            starts = [builder.load(builder.gep(rows, [lane])) for lane in lanes]
            terms = _emit_terms(builder, [builder.gep(table, [start]) for start in starts])
            own = builder.bitcast(builder.gep(out, [word(first)]), terms[0].type.as_pointer())
            builder.store(emit_polynomial(builder, builder.load(own, align=8), terms), own, align=8)
        return context.get_dummy_value()

    return types.none(table, rows, out), build


_evaluate_lanes = operation(_evaluate_eight)


@inline
def look_up_block(count: int, planes: Pointer, out: Pointer) -> None:
    """`look_up` in place. The first plane names the table, and lends the rest of it to rows."""
    table, target = floats_at(planes[0]), address_of(out)
    values, rows, vectored = floats_at(target), address_of(planes) + 64, count & -TERMS
    for lane in range(vectored):
        row, values[lane] = _locate(values[lane])
        words_at(rows)[lane] = row * TERMS
    for lane in range(0, vectored, TERMS):
        _evaluate_lanes(table, words_at(rows + 8 * lane), floats_at(target + 8 * lane))
    for lane in range(vectored, count):
        values[lane] = look_up(values[lane], table)


@inline
def _found(value: Uniform) -> tuple[Finite, bool]:
    return value, value == value


@functools.cache
def _compiled_sweep() -> Any:
    return compile_sweep(_found, vector_loop, look_up_block)


class DirectLanes(Lanes):
    """A quantile function of (u, table, ...) that gives `look_up(u, table)` unless that is NaN.

    Its own squeeze is for an empty table.
    """

    def compile(self) -> list[Any]:
        return [*super().compile(), _compiled_sweep()]

    def tabulate(self, *parameters: float | Array) -> LaneSampler:
        """Fix the parameters after the table, and fill the table if that saves time."""
        table, fitted = empty_table(), empty_table()
        sampler = self.bind(table, *parameters, cost=10)
        fractions, tails, uniforms, masses = _nodes()
        values = sampler.quantile(uniforms).reshape(-1, NODES)
        _fit_rows(fractions, tails, values, np.empty(NODES), fitted)
        # The masses are multiples of 2^-14, so their sum is exact in any order.
        if masses[np.isnan(fitted[:-2, 0])].sum() <= _MOST_MISSED:
            table[:] = fitted
            sampler.loops = (self.compiled[0].address, self.compiled[-1].address, 1)
            sampler.cost = 4
        return sampler

"""The normal quantile from a direct table, at half the cost of `normal_quantile`.

normal_table.txt, from tools/fit_normal_table.py, has a row for each piece above 1/2. A table is
quick only where a whole block is looked up at once, so other methods keep to the formula.
"""

import functools
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from variate.methods.core.lanes import Lanes, LaneSampler
from variate.methods.core.sweep import LANES, Table, compile_sweep
from variate.methods.inversion.direct_table import empty_table, look_up, look_up_block
from variate.numerics.arrays import Array, Floats
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import floats_at, start_of, words_at
from variate.numerics.special import normal_quantile


@functools.cache
def _table() -> Floats:
    table, upper = empty_table(), np.loadtxt(Path(__file__).with_suffix(".txt"))
    table[0:-2:2], table[1:-2:2] = -upper, upper
    return table


@inline
def tabled_normal(u: float, table: Table) -> float:
    """The standard normal quantile within 8 ulp, for u in [1e-308, 1)."""
    z = look_up(u, table)
    return z if z == z else normal_quantile(u)


@kernel
def _to_normals(table: Floats, values: Floats) -> None:
    planes, kept = np.empty(8 + LANES, np.int64), np.empty(LANES)
    planes[0] = start_of(table)
    for first in range(0, values.size, LANES):
        count, tails = min(LANES, values.size - first), 0
        block = floats_at(start_of(values) + 8 * first)
        for lane in range(count):
            kept[lane] = block[lane]
        look_up_block(count, words_at(start_of(planes)), block)
        for lane in range(count):
            tails += block[lane] != block[lane]
        for lane in range(count if tails else 0):
            if block[lane] != block[lane]:
                block[lane] = normal_quantile(kept[lane])


def to_normals(uniforms: Floats) -> None:
    """`tabled_normal` in place, on a contiguous array of any shape."""
    _to_normals(_table(), uniforms.reshape(-1))


class NormalLanes(Lanes):
    """A function of (u, table, ...) that starts from `tabled_normal(u, table)`.

    Its squeeze is given the table's answer in place of u, which is NaN in the tails.
    """

    def compile(self) -> list[Any]:
        full, squeeze = self.functions
        return [compile_sweep(full, self.loop), compile_sweep(squeeze, self.loop, look_up_block)]

    def bind(self, *parameters: float | Array, cost: float = 5.0) -> LaneSampler:
        """Fix the parameters after the table."""
        return super().bind(_table(), *parameters, cost=cost)


def from_normal(squeeze: Callable[..., Any]) -> Callable[[Callable[..., Any]], NormalLanes]:
    return lambda function: NormalLanes(function, squeeze)

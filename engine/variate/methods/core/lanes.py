"""Methods written as one scalar function and run as vector code.

    @lanes
    def _invert(u: Uniform, mean: float) -> float:
        return mean * exponential_quantile(u)

    sampler = _invert.bind(2.5)

The `Uniform` arguments come first, then parameters: `float`, `int`, `Table` or `IndexTable`. The
function returns a `float` or an `int`, or a pair of that and whether the attempt is accepted. Both
sides of a branch are computed, so join conditions with `&` and `|`, and keep loops out of it where
speed matters.
"""

import threading
from collections.abc import Callable
from typing import Any, ClassVar

import numpy as np

from variate.generators.source import Source
from variate.methods.core import drivers
from variate.methods.core.sampler import AttemptSampler
from variate.methods.core.sweep import LaneSignature, Uniform, compile_sweep
from variate.numerics.arrays import Array, Flags, Floats, Ints, Numbers
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import Loop, brief_vector_loop, vector_loop
from variate.runtime.budget import checkpoint

_WORD, _FLOAT = np.dtype(np.int64), np.dtype(np.float64)
_NOWHERE = np.empty(0, _WORD)
_compiling = threading.Lock()


class Lanes:
    """A lane function, compiled when it is first bound.

    A `squeeze` is a cheaper function with the same arguments that settles most first attempts.
    Where it accepts it must give exactly the function's value, so it changes the time alone.
    """

    # All that are declared, so that they can be compiled ahead.
    every: ClassVar[list["Lanes"]] = []

    def __init__(
        self,
        function: Callable[..., Any],
        squeeze: Callable[..., Any] | None = None,
        loop: Loop = vector_loop,
    ) -> None:
        self.functions = [inline(function), *([inline(squeeze)] if squeeze else [])]
        declared = LaneSignature.of(function)
        self.uniforms = declared.arguments.count(Uniform)
        self.parameters = declared.arguments[self.uniforms :]
        self.dtype = _WORD if declared.value is int else _FLOAT
        self.rejects, self.loop = declared.rejects, loop
        self.compiled: list[Any] = []
        self.every.append(self)

    def compile(self) -> list[Any]:
        """The function's loop, and its squeeze's if it has one."""
        return [compile_sweep(function, self.loop) for function in self.functions]

    def loops(self) -> drivers.Loops:
        if not self.compiled:
            checkpoint(slow=True)
            with _compiling:
                self.compiled = self.compiled or self.compile()
        full, *squeeze = self.compiled
        return full.address, squeeze[0].address if squeeze else 0, self.uniforms

    def bind(self, *parameters: float | Array, cost: float = 5.0) -> "LaneSampler":
        """Fix the parameters. Arrays of length k among the numbers give rows of k values."""
        return LaneSampler(self, parameters, cost)


def lanes(function: Callable[..., Any]) -> Lanes:
    return Lanes(function)


def brief_lanes(function: Callable[..., Any]) -> Lanes:
    """`lanes`, for a function of some twenty operations."""
    return Lanes(function, loop=brief_vector_loop)


def squeezed_by(squeeze: Callable[..., Any]) -> Callable[[Callable[..., Any]], Lanes]:
    """`lanes`, with a squeeze."""
    return lambda function: Lanes(function, squeeze)


class LaneSampler(AttemptSampler):
    """A lane function with its parameters."""

    def __init__(self, method: Lanes, parameters: tuple[Numbers, ...], cost: float) -> None:
        self.dtype, self.uniforms, self.loops = method.dtype, method.uniforms, method.loops()
        given = list(zip(method.parameters, parameters, strict=True))
        # The words hold bare addresses, so the tables are kept alive here.
        self._tables = [value for kind, value in given if kind not in (float, int)]
        for kind, value in given:
            if kind in (float, int) and isinstance(value, np.ndarray) and value.ndim:
                self.row_shape = value.shape
        self.rejects, self.by_element = method.rejects, bool(self.row_shape)
        self.words = np.empty((len(given), *(self.row_shape or (1,))), _WORD)
        floats = self.words.view(_FLOAT)
        for number, (kind, value) in enumerate(given):
            if kind is float:
                floats[number] = value
            else:
                self.words[number] = value if kind is int else value.ctypes.data
        self.cost = cost * self.words.shape[1]
        self.nbytes = self.words.nbytes + sum(table.nbytes for table in self._tables)

    def fill(self, source: Source, start: int, out: Array) -> None:
        if self.row_shape:
            super().fill(source, start, out)
        else:
            self._draw(source, start, _NOWHERE, _NOWHERE, out)

    def spread(self, rows: Ints, columns: Ints) -> tuple[Ints, Ints]:
        """With k parameter sets, element j of the draw in column c lies in column c k + j."""
        if not self.row_shape:
            return rows, columns
        (width,) = self.row_shape
        return np.repeat(rows, width), (columns[:, None] * width + np.arange(width)).ravel()

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        return self.each(source, *self.spread(rows, columns)).reshape(len(rows), *self.row_shape)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        """One value an address, the i-th under parameter set i mod k: parameters for each draw."""
        out = np.empty(len(rows), self.dtype)
        rows, columns = np.ascontiguousarray(rows, _WORD), np.ascontiguousarray(columns, _WORD)
        self._draw(source, 0, rows, columns, out)
        return out

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        """With k parameter sets, attempt i uses set i mod k."""
        count = uniforms.shape[1]
        out, accepted = np.empty(count, self.dtype), np.empty(count, np.bool_)
        uniforms = np.ascontiguousarray(uniforms, _FLOAT)
        drivers.apply(self.loops, self.words, uniforms, out.view(_WORD), accepted)
        return out, accepted

    def _draw(self, source: Source, start: int, rows: Ints, columns: Ints, out: Array) -> None:
        words, scratch = out.view(_WORD), drivers.scratch_for(self.loops, self.words)
        if not drivers.draw(
            self.loops, self.words, source.key, start, rows, columns, words, scratch
        ):
            raise RuntimeError("a draw was rejected at every attempt")

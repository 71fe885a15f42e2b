"""What is known exactly of a formula, from the rules for sums and products of draws."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from variate.analysis.describe.gaps import gapless, support_is_known
from variate.distributions import evaluation
from variate.distributions.base import Distribution
from variate.distributions.models.system import System, distribution_of
from variate.distributions.univariate import Univariate
from variate.formulas import arithmetic
from variate.formulas.graph import Node, Operation
from variate.formulas.program import in_order
from variate.formulas.values import INTEGER, REAL
from variate.methods.cdf.moments import pooled
from variate.numerics.arrays import Array, Numbers
from variate.runtime.budget import checkpoint


@dataclass(frozen=True)
class Line:
    """offset + slope X, for an X that has a density and no atoms. It answers as X itself does."""

    of: Univariate
    slope: float = 1.0
    offset: float = 0.0
    atomic = discrete = False

    def _back(self, x: ArrayLike) -> Array:
        return np.asarray((np.asarray(x, float) - self.offset) / self.slope)

    def pdf(self, x: ArrayLike) -> Numbers:
        return self.of.pdf(self._back(x)) / abs(self.slope)

    def pmf(self, x: ArrayLike) -> Numbers:
        return np.zeros(np.shape(x))

    def cdf(self, x: ArrayLike) -> Numbers:
        return (self.of.cdf if self.slope > 0 else self.of.sf)(self._back(x))

    def sf(self, x: ArrayLike) -> Numbers:
        return (self.of.sf if self.slope > 0 else self.of.cdf)(self._back(x))

    def quantile(self, p: ArrayLike) -> Numbers:
        levels = np.asarray(p) if self.slope > 0 else 1 - np.asarray(p)
        return self.offset + self.slope * self.of.quantile(levels)

    def marks(self) -> Array:
        return np.sort(self.offset + self.slope * self.of.marks())


class Known(NamedTuple):
    """NaN marks what is not known."""

    # A bit for each source of randomness that the value depends on.
    sources: int
    low: float = math.nan
    high: float = math.nan
    mean: float = math.nan
    sd: float = math.nan
    line: Line | None = None

    def affine(self, slope: float, offset: float = 0.0) -> "Known":
        if not slope:
            return _constant(offset)
        low, high = (
            offset + slope * end for end in (self.low, self.high)[:: 1 if slope > 0 else -1]
        )
        line = self.line and replace(
            self.line, slope=slope * self.line.slope, offset=offset + slope * self.line.offset
        )
        return Known(
            self.sources, low, high, offset + slope * self.mean, abs(slope) * self.sd, line
        )


def _constant(value: float) -> Known:
    return Known(0, value, value, value, 0.0)


def _add(a: Known, b: Known) -> Known:
    if not (a.sources and b.sources):
        return a.affine(1, b.mean) if a.sources else b.affine(1, a.mean)
    if a.line and b.line and a.line.of is b.line.of and a.sources == b.sources:
        ratio = b.line.slope / a.line.slope
        return a.affine(1 + ratio, b.line.offset - ratio * a.line.offset)
    both = Known(a.sources | b.sources, mean=a.mean + b.mean)
    if a.sources & b.sources:
        return both
    return both._replace(low=a.low + b.low, high=a.high + b.high, sd=math.hypot(a.sd, b.sd))


def _multiply(a: Known, b: Known) -> Known:
    if not (a.sources and b.sources):
        return a.affine(b.mean) if a.sources else b.affine(a.mean)
    if a.sources & b.sources:
        return Known(a.sources | b.sources)
    # An infinite end is never reached, so 0 times it is 0.
    corners = [
        0.0 if 0 in (x, y) and not math.isnan(x + y) else x * y for x in a[1:3] for y in b[1:3]
    ]
    sd = math.hypot(a.sd * b.sd, a.sd * b.mean, a.mean * b.sd)
    return Known(a.sources | b.sources, np.min(corners), np.max(corners), a.mean * b.mean, sd)


def _divide(a: Known, b: Known) -> Known:
    return a.affine(1 / b.mean) if b.mean and not b.sources else Known(a.sources | b.sources)


def _extreme(pick: np.ufunc) -> Callable[[Known, Known], Known]:
    def rule(a: Known, b: Known) -> Known:
        if a.sources & b.sources:
            return Known(a.sources | b.sources)
        return Known(a.sources | b.sources, pick(a.low, b.low), pick(a.high, b.high))

    return rule


def _compare(sign: int) -> Callable[[Known, Known], Known]:
    """a > b for 1, and a < b for -1. With no atoms, it does not matter what a tie gives."""

    def rule(a: Known, b: Known) -> Known:
        if not (line := _add(a.affine(sign), b.affine(-sign)).line):
            return Known(a.sources | b.sources)
        yes, no = float(line.sf(0.0)), float(line.cdf(0.0))
        ends = (0.0, 1.0) if yes and no else (math.nan, math.nan)
        return Known(a.sources | b.sources, *ends, yes, math.sqrt(yes * no))

    return rule


def _select(chances: Known, a: Known, b: Known) -> Known:
    """For a condition that is 0 or 1."""
    if not chances.sources:
        return a if chances.mean else b
    sources = chances.sources | a.sources | b.sources
    if chances.sources & (a.sources | b.sources) or (chances.low, chances.high) != (0, 1):
        return Known(sources)
    shares = np.array([chances.mean, 1 - chances.mean])
    mean, sd = pooled(shares, np.array([a.mean, b.mean]), np.array([a.sd, b.sd]))
    return Known(sources, np.minimum(a.low, b.low), np.maximum(a.high, b.high), mean, sd)


_BY_TYPE: list[tuple[dict[np.dtype[np.generic], arithmetic.Elementwise], Callable[..., Known]]] = [
    (arithmetic.ADD, _add),
    (arithmetic.SUBTRACT, lambda a, b: _add(a, b.affine(-1))),
    (arithmetic.MULTIPLY, _multiply),
    (arithmetic.NEGATE, lambda a: a.affine(-1)),
    (arithmetic.LEAST, _extreme(np.minimum)),
    (arithmetic.GREATEST, _extreme(np.maximum)),
]
_RULES: dict[Operation, Callable[..., Known]] = {
    **{operation: rule for by_type, rule in _BY_TYPE for operation in by_type.values()},
    **{
        arithmetic.COMPARE[sign]: _compare(1 if ">" in sign else -1)
        for sign in ("<", "<=", ">", ">=")
    },
    arithmetic.TO_REAL: lambda a: a,
    arithmetic.DIVIDE: _divide,
    arithmetic.SELECT: _select,
}


def _drawn(distribution: Distribution, sources: int) -> Known:
    ends = evaluation.ends(distribution) if support_is_known(distribution) else (math.nan, math.nan)
    if ends[0] == ends[1]:
        return _constant(ends[0])
    smooth = distribution.has_cdf and not distribution.atomic and gapless(distribution)
    line = Line(distribution) if smooth and isinstance(distribution, Univariate) else None
    mean, sd = map(float, distribution.moments())
    return Known(sources, ends[0], ends[1], mean, sd, line)


def known_of(system: System) -> dict[Node, Known]:
    """For each node that the outputs need. Under a condition, nothing is known."""
    found: dict[Node, Known] = {}
    draws = 0
    for node in in_order(system.outputs.values()):
        checkpoint()
        operands, sources = [found[operand] for operand in node.operands], 0
        for operand in operands:
            sources |= operand.sources
        if node.operation.random or not node.operands:
            sources, draws = sources | 1 << draws, draws + 1
        found[node] = Known(sources)
        if system.condition or node.length or node.dtype not in (INTEGER, REAL):
            continue
        if node.constant is not None:
            found[node] = _constant(node.constant[0].item())
        elif own := distribution_of(node):
            found[node] = _drawn(own, sources)
        elif (rule := _RULES.get(node.operation)) and (
            rule is not _select or node.operands[0].dtype == INTEGER
        ):
            found[node] = rule(*operands)
    return found

"""A formula in x read as a density: its logarithm at points, and what may lie between them."""

import numpy as np

from variate.formulas import arithmetic
from variate.formulas.bounds import Bounds
from variate.formulas.function import Function
from variate.formulas.graph import Block, Node
from variate.formulas.logarithm import Split, split, unrolled
from variate.formulas.program import Program, in_order
from variate.formulas.slopes import tight_bounds
from variate.formulas.values import INTEGER, REAL, TEXT, undefined
from variate.generators.philox import Philox
from variate.methods.continuous.readings import Readings
from variate.numerics.arrays import Array, Flags, Floats

_STEPPED = (arithmetic.ROUND_TO, arithmetic.FLOOR_DIVIDE[REAL])
_UNUSED = Philox(b"")
# The values of all the nodes that are held at once.
_MOST_HELD = 2**20
# Rounding inside a formula does about as much as moving x by this share of itself.
_BLUR = 2.0**-50
# The costlier bounds are tried where the plain ones pass the log-density by the second of these,
# and also by as much as it varies, unless that is less than the first.
_GENTLE, _LOOSE = 4.0, 0.69


def _single_uses(result: Node, argument: Node) -> list[Node]:
    """The largest parts of a formula in which x stands once. Their bounds are exact."""
    uses: dict[Node, int] = {}
    found: dict[Node, None] = {}
    for node in in_order([result]):
        uses[node] = min(2, (node is argument) + sum(uses[operand] for operand in node.operands))
        if uses[node] and node.length:
            uses[node] = 2
        if uses[node] > 1:
            found |= {operand: None for operand in node.operands if uses[operand] == 1}
    found |= {result: None} if uses[result] == 1 else {}
    return [node for node in found if node is not argument and node.dtype == REAL]


class LogDensity:
    """Between `low` and `high`. `function` gives the density, or already its logarithm."""

    def __init__(self, function: Function, is_log: bool, low: float, high: float) -> None:
        argument, result = function.argument, unrolled(function.result)
        self._log, self._sign = Split(result) if is_log else split(result, argument, low, high)
        self._terms = _single_uses(result, argument)
        wanted = [self._log, *([self._sign] if self._sign else []), *self._terms]
        self._program = Program(wanted, lambda node: node is argument)
        self._log_program = Program([self._log], lambda node: node is argument)
        as_written = set(in_order([result]))
        steps = [step for step in self._log_program.steps if step.operands and not step.length]
        self._as_written = [step for step in steps if step in as_written and step.dtype != TEXT]
        self._stepped = [s for s in steps if s.dtype == INTEGER or s.operation in _STEPPED]
        # How many operations one value takes.
        self.size = sum(step.width for step in self._program.steps) + 1

    def __call__(self, x: Floats) -> Floats:
        program, out = self._log_program, np.empty(len(x))
        for first in range(0, len(x), program.block_rows):
            held = slice(first, first + program.block_rows)
            block = Block.run(_UNUSED, 0, len(out[held]))
            out[held] = program.result(block, [x[held]] * len(program.given))
        return out

    def read(self, points: Floats) -> Readings:
        """`points` has a column for each piece, from its lower end to its upper."""
        step = max(1, _MOST_HELD // (len(points) * self.size))
        parts = [self._read(points[:, at : at + step]) for at in range(0, points.shape[1], step)]
        return Readings(*(np.concatenate(field, axis=-1) for field in zip(*parts, strict=True)))

    def _bounds(self, low: Floats, high: Floats) -> dict[Node, Bounds]:
        given = [Bounds(low, high)] * len(self._program.given)
        return self._program.bounds(lambda *_: None, given)

    def _read(self, points: Floats) -> Readings:
        program, count = self._program, points.shape[1]
        block = Block.run(_UNUSED, 0, points.size)
        values = program.trace(block, [points.ravel()] * len(program.given))
        # Each piece is bounded as a whole, and again just around a node. A jump is likely at the
        # very middle, so it is the node before.
        middle = points[len(points) // 2 - 1]
        blur = _BLUR * np.abs(middle)
        ranges = self._bounds(
            np.append(points[0], middle - blur), np.append(points[-1], middle + blur)
        )

        def at_points(node: Node) -> Array:
            own = values[node]
            return own.reshape(points.shape) if own.size > 1 else np.full(points.shape, own[0])

        def ends(node: Node) -> Array:
            both = np.empty((2, 2 * count))
            both[0], both[1] = ranges[node][:2]
            return both

        infinite, overflowed = self._overflows(values, points.size).reshape(2, *points.shape)
        jumps, hidden = np.zeros((2, count), np.bool_)
        for node in self._stepped:
            jumps |= np.not_equal(*ends(node)[:, :count])
        for node in self._terms:
            seen, both = at_points(node), ends(node)
            (low, high), noise = both[:, :count], np.nan_to_num(np.diff(both[:, count:], axis=0)[0])
            least, most = np.fmin.reduce(seen), np.fmax.reduce(seen)
            allowed = (most - least) + 2 * noise + 1e-12 * (np.abs(least) + np.abs(most)) + 1e-300
            hidden |= (high - most > allowed) | (least - low > allowed)
        negative, clearly = np.zeros((2, *points.shape), np.bool_)
        if self._sign and (negative := at_points(self._sign) < 0).any():
            clearly[negative] = self._clearly_negative(self._sign, points[negative])
        logs, bounds = at_points(self._log), ends(self._log)
        least, most = logs.min(axis=0), logs.max(axis=0)
        excess = np.maximum(bounds[1, :count] - most, least - bounds[0, :count])
        if (
            loose := np.flatnonzero(
                excess > _LOOSE + np.where(most - least < _GENTLE, 0, most - least)
            )
        ).size:
            bounds[0, loose], bounds[1, loose], _ = self._tight_bounds(points[:, loose])
        return Readings(
            logs,
            negative,
            clearly,
            infinite,
            overflowed,
            bounds[:, :count],
            bounds[:, count:],
            hidden,
            jumps,
        )

    def _overflows(self, values: dict[Node, Array], size: int) -> Flags:
        """Where some step is infinite, and where that comes of operands other than 0."""
        found = np.zeros((2, size), np.bool_)
        for node in self._as_written:
            own = np.isinf(values[node]) if node.dtype == REAL else undefined(values[node])
            if own.any():
                operands = [values[each] for each in node.operands if each.dtype != TEXT]
                for operand in operands if node.dtype == INTEGER else ():
                    own = own & ~np.atleast_2d(undefined(operand)).any(axis=0)
                found[0] |= own
                for operand in operands:
                    own = own & np.atleast_2d(np.isfinite(operand) & (operand != 0)).all(axis=0)
                found[1] |= own
        return found

    def _tight_bounds(self, points: Floats) -> Bounds:
        program, middle = self._log_program, points[len(points) // 2]
        values = program.trace(Block.run(_UNUSED, 0, len(middle)), [middle] * len(program.given))
        return tight_bounds(program, Bounds(points[0], points[-1]), middle, values)[self._log]

    def _clearly_negative(self, sign: Node, x: Floats) -> Flags:
        """Not by rounding alone, as the cosine may be at the float nearest to its zero."""
        blur = _BLUR * np.abs(x)
        return np.asarray(self._bounds(x - blur, x + blur)[sign].high < 0)

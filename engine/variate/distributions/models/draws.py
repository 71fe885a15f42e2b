"""The operations of a formula that draw from a distribution."""

import functools
import itertools
import math
from abc import abstractmethod
from collections.abc import Sequence
from typing import Any

import numpy as np

from variate.distributions.base import Distribution
from variate.distributions.continuous.uniform import Uniform
from variate.distributions.method_spec import INVERSION
from variate.distributions.models.rehearsal import rehearse_draw
from variate.distributions.preparation import Prepared, inverse_of, prepare_as
from variate.distributions.row_wise import RowWise
from variate.distributions.row_wise.base import number_rule
from variate.distributions.univariate import Univariate
from variate.formulas.bounds import Bounds, hull
from variate.formulas.graph import Block, BoundsOf, Cell, Fault, Inherited, Node, Operation
from variate.formulas.loops import Path
from variate.formulas.tokens import Span
from variate.formulas.values import INTEGER, REAL, TEXT, marked, spread, undefined, undeliverable
from variate.methods.composed.records import Coupling
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Flags, Floats, Numbers
from variate.numerics.elementary import LARGEST
from variate.refusal import Refusal
from variate.runtime.lazy import lazy

# No uniform is nearer to 0 or 1 than this.
RAREST = 2.0**-53
# By Chebyshev's inequality, a draw lies so many sd from its mean with a chance of 1e-30 at most.
_MOST_SDS = 1e15
# These have tails so light that Chernoff's bound gives the same for far fewer.
_LIGHT_TAILED, _FEW_SDS = ("normal", "exponential", "poisson"), 100
# Numerical inversion is monotone to far better than this.
_QUANTILE_SLACK = 1e-6
# Their valid parameters form a convex set, and their ends, means and sds are monotone in each one.
# So the corners of a box of parameters tell what happens inside it.
_DECIDED_AT_CORNERS = frozenset(
    {"normal", "lognormal", "exponential", "gamma", "uniform", "triangular", "pert", "beta"}
    | {"bernoulli", "binomial", "integer", "poisson"}
)


def _far_out(distribution: Distribution) -> Bounds:
    """The support, or where that has no end, how far a draw can lie from the mean."""
    low, high = (np.asarray(end, REAL) for end in distribution.support())
    if not (high - low < np.inf).all() and distribution.portable:
        mean, sd = distribution.moments()
        light = distribution.name in _LIGHT_TAILED
        far = _FEW_SDS * (sd + distribution.discrete) if light else _MOST_SDS * sd
        low, high = np.fmax(low, mean - far), np.fmin(high, mean + far)
    return _inwards(low.min(), high.max(), distribution.discrete)


def _inwards(low: Numbers, high: Numbers, integers: bool) -> Bounds:
    return Bounds.between(np.ceil(low), np.floor(high)) if integers else Bounds.between(low, high)


class Draw(Operation):
    """A call of a distribution. It draws from the source that `path` leads to."""

    random = True

    def __init__(self, path: Path, turns: int, span: Span) -> None:
        # `turns` is how often `repeat` draws it in one row.
        self.path, self.turns, self.span = path, turns, span

    @property
    @abstractmethod
    def uniforms(self) -> int:
        """How many its inverse takes. Raises a `Refusal` if it has none."""

    @property
    def inversion_surplus(self) -> float:
        """Roughly how many nanoseconds longer `inverted` takes than `drawn`."""
        return 0.0

    @abstractmethod
    def drawn(self, block: Block, *parameters: Array) -> Array: ...

    @abstractmethod
    def inverted(self, uniforms: Floats, *parameters: Array) -> Array:
        """The values for uniforms of shape (self.uniforms, rows)."""

    def apply(self, block: Block, *operands: Array) -> Array:
        if block.points is None or (points := block.points(self, None)) is None:
            return self.drawn(block, *operands)
        return self.inverted(points, *operands)


class PlainDraw(Draw):
    """From a distribution whose parameters are constants."""

    def __init__(self, distribution: Distribution, path: Path, turns: int, span: Span) -> None:
        super().__init__(path, turns, span)
        self.distribution = distribution

    @lazy
    def _ends(self) -> tuple[float, float]:
        """Those of the support, for a plain distribution of one number."""
        own = self.distribution
        if own.kind == "composed" or not own.layout.is_number:
            return -np.inf, np.inf
        with np.errstate(all="ignore"):
            low, high = own.support()
        return float(low), float(high)

    @property
    def is_event(self) -> bool:
        return self.distribution.discrete and self._ends[0] >= 0 and self._ends[1] <= 1

    @property
    def is_amount(self) -> bool:
        return self._ends[0] >= 0

    @lazy
    def prepared(self) -> Prepared:
        try:
            return prepare_as(self.distribution)[0]
        except Refusal as refusal:
            raise located(refusal, self.span) from None

    @lazy
    def inverse(self) -> AttemptSampler:
        own, inverse = self.distribution.method.name, self.distribution.inverse_method
        if inverse and own not in ("auto", inverse.name):
            raise Refusal(f"method must be 'auto' or '{inverse.name}' here, got '{own}'", "method")
        with np.errstate(all="ignore"):
            return inverse_of(self.distribution)

    @lazy
    def uniforms(self) -> int:
        inverse = self.inverse
        return inverse.uniforms * (inverse.row_shape[0] if inverse.by_element else 1)

    @property
    def inversion_surplus(self) -> float:
        return max(0.0, self.inverse.cost - self.prepared.sampler.cost)

    def drawn(self, block: Block, *parameters: Array) -> Array:
        sampler, source = self.prepared.sampler, block.source_at(self.path)
        if block.consecutive:
            values = np.empty((len(block), *sampler.row_shape), sampler.dtype)
            sampler.fill(source, int(block.rows[0]), values)
        else:
            if self._takes_columns:
                block = block.in_column_zero(self.path)
            values = sampler.at(source, block.rows, block.columns)
        return np.ascontiguousarray(values.T)

    @lazy
    def _takes_columns(self) -> bool:
        return self.distribution.layout.elements > 1

    def inverted(self, uniforms: Floats, *parameters: Array) -> Array:
        inverse = self.inverse
        if inverse.by_element:
            values = inverse.quantile(uniforms.T.ravel()).reshape(uniforms.shape[1], -1)
        else:
            values = inverse.attempt(uniforms)[0]
        return np.ascontiguousarray(values.T)

    def row_cost(self, node: Node) -> float:
        return self.prepared.sampler.cost

    def scratch(self) -> int:
        return 3 * self.distribution.layout.width

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        """The support."""
        layout = self.distribution.layout
        if layout.is_text or "text" in layout.column_types[: len(layout.names or ())]:
            return Bounds.anything()
        low, high = (np.asarray(end, REAL) for end in self.distribution.support())
        return Bounds.between(low.min(), high.max(), self.distribution.discrete)

    @lazy
    def effective_support(self) -> Bounds:
        """Where its draws lie, which is often far inside the support."""
        distribution = self.distribution
        low, high, _ = self.bounds(lambda *_: None)
        low, high = max(low, -LARGEST), min(high, LARGEST)
        if self.prepared.sampler.dtype == TEXT or distribution.layout.names:
            return Bounds.between(low, high)
        if isinstance(distribution, Univariate) and self.prepared.method.name == INVERSION.name:
            ends = self.inverted(np.tile([RAREST, 1 - RAREST], (self.uniforms, 1)))
            least, most, _ = Bounds.between(ends.min(), ends.max()).widened(_QUANTILE_SLACK)
        else:
            least, most, _ = _far_out(distribution)
        return _inwards(np.fmax(low, least), np.fmin(high, most), distribution.discrete)

    def reason(self, *operands: Any) -> str:
        return "overflows the range of 64-bit integers"


class RowWiseDraw(Draw):
    """From a distribution whose parameters are its operands. Vectors give a vector of draws."""

    def __init__(
        self,
        drawer: RowWise,
        template: dict[str, Any],
        length: int | None,
        path: Path,
        turns: int,
        span: Span,
    ) -> None:
        """`template` is the distribution object, with a node for each parameter that varies."""
        super().__init__(path, turns, span)
        self.template = template
        self.drawer, self._length, self.cost = drawer, length, drawer.cost
        self.irregular = drawer.irregular

    @property
    def uniforms(self) -> int:
        if not self.drawer.invertible:
            name = self.drawer.template.kind.name
            raise Refusal(f"{name} has no inverse when these parameters differ by row")
        return self._length or 1

    @property
    def inversion_surplus(self) -> float:
        return max(0.0, self.drawer.quantile_cost - self.cost) * (self._length or 1)

    def _flat(self, parameters: Sequence[Array], rows: int) -> tuple[list[Array], Flags]:
        """An entry for each value to draw, and where any is undefined."""
        shape = (self._length or 1, rows)
        flat = [
            (own if own.size == math.prod(shape) else np.broadcast_to(own, shape)).ravel()
            for own in parameters
        ]
        return flat, functools.reduce(np.logical_or, map(undefined, flat))

    def _shaped(self, values: Array, invalid: Flags) -> Array:
        values = marked(values, invalid)
        return values.reshape(self._length, -1) if self._length else values

    def drawn(self, block: Block, *parameters: Array) -> Array:
        flat, missing = self._flat(parameters, len(block))
        rows, columns = block.rows, block.columns
        if self._length:
            rows = np.tile(block.in_column_zero(self.path).rows, self._length)
            columns = np.repeat(np.arange(self._length), len(block))
        values, invalid = self.drawer.draw(flat, block.source_at(self.path), rows, columns)
        return self._shaped(values, invalid | missing)

    def inverted(self, uniforms: Floats, *parameters: Array) -> Array:
        flat, missing = self._flat(parameters, uniforms.shape[1])
        values, invalid = self.drawer.quantile(flat, uniforms.ravel())
        return self._shaped(values, invalid | missing)

    def rehearse(self, node: Node, block: Block, *operands: Array) -> tuple[Array, float]:
        return (rehearse_draw if self.irregular else super().rehearse)(node, block, *operands)

    def scratch(self) -> int:
        return 8 * (self._length or 1)

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return Bounds.anything(np.True_)

    def effective_support(self, *operands: Bounds) -> Bounds | None:
        """Where its draws lie, if parameters within these bounds are sure to be valid."""
        template = self.drawer.template
        if template.kind.name not in _DECIDED_AT_CORNERS or "quantiles" in template.fields:
            return None
        for name, value in self.template.items():
            rule = number_rule(template.kind, name) if isinstance(value, Node) else None
            if rule and rule.integer and value.dtype != INTEGER:
                return None
        if any(own.undefined or own.unbounded for own in operands):
            return None
        found = []
        for corner in itertools.product(*({own.low.item(), own.high.item()} for own in operands)):
            try:
                distribution = template.at(corner)
            except Refusal:
                return None
            found.append(_far_out(distribution))
        overall = hull(*found)
        largest = 2.0**62 if self.drawer.discrete else LARGEST / 2
        return overall if max(-overall.low, overall.high) < largest else None

    def reason(self, *operands: Any) -> str:
        return f"cannot be drawn, since {self.drawer.refusal(operands)}"


class WeightedChoice(Draw):
    """0, 1, 2... by the weights of each row, which are its operand."""

    cost = 5.0

    def __init__(self, size: int, path: Path, turns: int, span: Span) -> None:
        super().__init__(path, turns, span)
        self._size, self._uniform = size, PlainDraw(Uniform.parse({}), path, turns, span)

    @property
    def uniforms(self) -> int:
        return 1

    def drawn(self, block: Block, *parameters: Array) -> Array:
        return self.inverted(self._uniform.drawn(block)[None], *parameters)

    def inverted(self, uniforms: Floats, *parameters: Array) -> Array:
        (weights,) = parameters
        shares = np.add.accumulate(weights / weights.max(axis=0), axis=0)
        chosen = np.count_nonzero(shares < uniforms[0] * shares[-1], axis=0).astype(INTEGER)
        return marked(chosen, ~((weights.min(axis=0) >= 0) & (shares[-1] > 0)))

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        low, high, unknown = operands[0]
        return Bounds.between(0, self._size - 1).or_undefined(unknown | (low <= 0) | np.isinf(high))

    def blame(self, node: Node, block: Block, cell: Cell, *operands: Array) -> Inherited | Fault:
        weights = spread(operands[0], len(block))[:, cell.row]
        if (bad := undeliverable(weights)).any():
            return Inherited(0, Cell(cell.row, int(bad.argmax())))
        return Fault(node, {0: weights.tolist()}, "needs weights of at least 0, and not all 0")


class Couple(Operation):
    """From independent uniforms, one for each of `size` variables and any more, to a copula's."""

    def __init__(self, coupling: Coupling) -> None:
        self.coupling = coupling

    def apply(self, block: Block, *operands: Array) -> Array:
        # A coupled uniform may have been rounded to an end, where a quantile is infinite.
        return np.clip(self.coupling.apply(np.array(operands)), RAREST, 1 - RAREST)

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return Bounds.between(RAREST, 1 - RAREST)

    def row_cost(self, node: Node) -> float:
        return self.coupling.cost

    def scratch(self) -> int:
        return self.coupling.latent


class Coupled(Operation):
    """A draw by inversion, from one of the uniforms of its last operand, a `Couple`."""

    random = True

    def __init__(self, draw: Draw, position: int) -> None:
        self.draw, self._position, self.irregular = draw, position, draw.irregular

    def apply(self, block: Block, *operands: Array) -> Array:
        *parameters, uniforms = operands
        return self.draw.inverted(uniforms[self._position, None], *parameters)

    def bounds(self, rule: BoundsOf, *operands: Bounds) -> Bounds:
        return rule(self.draw, *operands[:-1]) or self.draw.bounds(rule, *operands[:-1])

    def row_cost(self, node: Node) -> float:
        draw = self.draw
        if isinstance(draw, RowWiseDraw):
            return draw.drawer.quantile_cost
        return draw.inverse.cost if isinstance(draw, PlainDraw) else draw.row_cost(node)

    def rehearse(self, node: Node, block: Block, *operands: Array) -> tuple[Array, float]:
        return (rehearse_draw if self.irregular else super().rehearse)(node, block, *operands)

    def blame(self, node: Node, block: Block, cell: Cell, *operands: Array) -> Inherited | Fault:
        return self.draw.blame(node, block, cell, *operands[:-1])


def located(refusal: Refusal, span: Span) -> Refusal:
    """A distribution's refusal, at its call in a text or at its object in the request."""
    if span.source.text:
        return span.refusal(str(refusal))
    return refusal.under(*span.source.path)

"""One of several distributions, chosen at random for each draw."""

import functools
from collections.abc import Iterable
from typing import Any

import numpy as np

from variate.distributions import evaluation
from variate.distributions.base import PLAIN_DRAW, Distribution, Interval, Moments
from variate.distributions.composed.base import (
    Composed,
    Distributions,
    Path,
    inside,
)
from variate.distributions.composed.joint import Joint
from variate.distributions.composed.scalar import ScalarComposed, ends, fit_time
from variate.distributions.layout import Layout, ValueType
from variate.distributions.method_spec import method
from variate.distributions.narrowing import Output
from variate.distributions.parameters import parameter
from variate.distributions.preparation import inverse_of
from variate.distributions.tables.atomic import Atomic
from variate.distributions.tables.categorical import Categorical
from variate.distributions.tables.resample import Resample
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import Univariate
from variate.distributions.weights import Weights, require_length, require_some_weight, shares
from variate.methods.cdf.base import Cdf
from variate.methods.cdf.mixture import MixtureCdf
from variate.methods.cdf.moments import pooled
from variate.methods.composed.composition import Composition
from variate.methods.core.sampler import AttemptSampler
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats
from variate.refusal import Refusal, WrongDtype
from variate.runtime.lazy import lazy


class Mixture(ScalarComposed):
    """One of several distributions, chosen by weight for each draw: scenarios, or a risk that may
    not occur.

    The components all draw numbers, or all text, or all rows of one length, or are all `joint`
    with the same columns. The values are integers if those of every component are.
    """

    name = "mixture"
    other_names = ("mix",)
    aliases = {"p": "weights", "distributions": "components"}
    without_inversion = "composition"
    example = {
        "components": [{"name": "normal"}, {"name": "normal", "mean": 4, "sd": 0.5}],
        "weights": [0.7, 0.3],
    }
    textbook = Textbook(
        density="It is `sum(p[i] f[i](x))`, with `p` the shares of the weights and `f` the "
        "components' densities.",
        mean="`m = sum(p[i] mean[i])`.",
        variance="`sum(p[i] (variance[i] + (mean[i] - m)^2))`.",
        scipy="stats.Mixture(components, weights=np.divide(weights, sum(weights)))",
        r=None,
    )

    components: Distributions = parameter("The distributions to choose from.")
    weights: Weights | None = parameter(
        "The relative chance of each component. Left out, they are equally likely.", None
    )

    def parts(self) -> dict[Path, Distribution]:
        return {("components", index): part for index, part in enumerate(self.components)}

    def check_parts(self) -> None:
        if self.weights is not None:
            rule = "as many entries as components"
            require_length("weights", self.weights, len(self.components), rule)
            require_some_weight(self.weights)
        first, by_formulas = self.components[0], _by_formulas(self)
        for index, part in enumerate(self.components):
            if _arrangement(part, by_formulas) != _arrangement(first, by_formulas):
                rule = f"components[{index}] must draw {first.layout}, as components[0] does"
                if by_formulas and first.layout.names and part.layout.names == first.layout.names:
                    raise Refusal(f"{rule}, with text in the same ones", "components", index)
                raise Refusal(f"{rule}, got {part.layout}", "components", index)
        self.stand_in  # noqa: B018 (columns that do not go together are refused with the rest)

    @lazy
    def _shares(self) -> Floats:
        return shares(self.weights.array if self.weights else np.ones(len(self.components)))[0]

    def _likely(self) -> list[tuple[int, Distribution]]:
        """The components that can be chosen, with their places."""
        return [(index, part) for index, part in enumerate(self.components) if self._shares[index]]

    def _like(self, components: Iterable[Distribution]) -> "Mixture":
        return Mixture.parse({"components": list(components), "weights": self.weights})

    @lazy
    def stand_in(self) -> Joint | Categorical | None:
        """For records, a joint with the same margins; for text, the same distribution as one
        table. There is none where formulas give the values."""
        parts = list(map(_without_mixing, self.components))
        if any(map(_by_formulas, parts)):
            return None
        if tables := [part for part in parts if isinstance(part, Joint)]:
            names = tables[0].columns
            columns = {name: self._like(table.columns[name] for table in tables) for name in names}
            return Joint.parse({"columns": columns})
        if not self.layout.is_text or self.layout.shape:
            return None
        texts, chances = zip(
            *(part.atoms() for part in parts if isinstance(part, Atomic)), strict=True
        )
        weights = [share * own for share, own in zip(self._shares, chances, strict=True)]
        return Categorical.parse({"values": np.hstack(texts), "weights": np.hstack(weights)})

    @lazy
    def layout(self) -> Layout:
        first = self.components[0].layout
        if first.names:
            columns = zip(*(part.layout.column_types for part in self.components), strict=True)
            return Layout(
                tuple(map(_common_type, columns)), first.shape, first.names, self.count_elements
            )
        kind = _common_type(part.layout.column_types[0] for part in self.components)
        return Layout(kind, first.shape, count_elements=self.count_elements)

    @lazy
    def invertible(self) -> bool:
        return not self.layout.shape and super().invertible

    @property
    def open_above(self) -> bool:  # type: ignore[override]
        if not self.layout.is_number:
            return False
        spans = [(ends(part), part.open_above) for _, part in self._likely()]
        top = max(high for (_, high), _ in spans)
        return all(left_out and low < high for (low, high), left_out in spans if high == top)

    def support(self) -> Interval:
        if self.stand_in:
            return self.stand_in.support()
        if self.layout.shape:
            lows, highs = zip(*(part.support() for _, part in self._likely()), strict=True)
            return Interval(functools.reduce(np.minimum, lows), functools.reduce(np.maximum, highs))
        lows, highs = zip(*(ends(part) for _, part in self._likely()), strict=True)
        kind = (lambda end: end) if self.discrete else float
        return Interval(kind(min(lows)), kind(max(highs)))

    def exact_support(self) -> Interval:
        if not self.layout.is_number:
            return self.support()
        lows, highs = zip(*(evaluation.ends(part) for _, part in self._likely()), strict=True)
        return Interval(min(lows), max(highs))

    def moments(self) -> Moments:
        each = [
            [np.broadcast_to(x, self.layout.shape) for x in part.moments()]
            for _, part in self._likely()
        ]
        means, sds = np.array(each, np.float64).swapaxes(0, 1)
        return Moments(*pooled(self._shares[self._shares > 0], means, sds))

    def marginals(self) -> Iterable[Distribution | None] | None:
        if not self.layout.shape:
            return None
        columns = zip(*(part.marginals() or () for part in self.components), strict=True)
        return (self._like(filter(None, parts)) if all(parts) else None for parts in columns)

    def check_range(self, dtype: np.dtype[Any]) -> None:
        """Components that each fit do so together. Where one does not, it may be rare enough."""
        try:
            for index, part in self._likely():
                with inside("components", index):
                    # Integers among real numbers need not be exact, but must not have overflowed.
                    part.check_range(
                        dtype if part.discrete == self.discrete else np.dtype(np.int64)
                    )
        except Refusal:
            if not self.invertible or any(
                part.discrete != self.discrete for part in self.components
            ):
                raise
            Univariate.check_range(self, dtype)

    def output(self, dtype: str | None) -> Output:
        if not self.stand_in and (self.layout.names or self.layout.is_text):
            if dtype is not None:
                raise WrongDtype(f"dtype must be left out in a mixture of models, got '{dtype}'")
            types = []
            for index, part in enumerate(self.components):
                with inside("components", index):
                    types.append(part.output(None).dtype)
            return Output(np.result_type(*types))
        if not self.stand_in:
            return super().output(dtype)
        try:
            return self.stand_in.output(dtype)
        except Refusal as refusal:
            # Its pointer leads into a distribution that was never sent.
            raise type(refusal)(str(refusal)) from None

    def build_cdf(self) -> Cdf:
        parts = []
        for index, part in self._likely():
            with inside("components", index):
                if part.discrete and not self.discrete:
                    part.check_range(np.dtype(np.int64))
                parts.append((float(portable.log(self._shares[index])), part.kept_cdf))
        return MixtureCdf(parts, self.discrete)

    def _weighted_logs(self, function: evaluation.Function, x: Array) -> Floats:
        logs = (np.log(self._shares[index]) + function(part, x) for index, part in self._likely())
        return np.asarray(functools.reduce(np.logaddexp, logs))

    def log_density_at(self, x: Floats) -> Floats:
        return self._weighted_logs(evaluation.log_density, x)

    def log_mass_at(self, x: Array) -> Floats:
        return self._weighted_logs(evaluation.log_mass, x)

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        below, above = np.zeros((2, len(x)))
        for index, part in self._likely():
            own = self._shares[index] * evaluation.tails(part, x)
            below, above = below + own[0], above + own[1]
        return below, above

    @lazy
    def inversion_time(self) -> float:
        return sum(fit_time(part) + part.inversion_time for part in self.components)

    def row_time(self) -> float:
        return PLAIN_DRAW + sum(
            self._shares[index] * part.row_time() for index, part in self._likely()
        )

    def auto(self) -> str:
        return "composition"

    def why_not_continuous(self) -> str | None:
        if not self.layout.is_number:
            return f"this mixture draws {self.layout}"
        return "every component of this mixture is discrete" if self.discrete else None

    def check_inversion(self) -> None:
        if self.layout.shape:
            raise Refusal(
                "a mixture of rows cannot be drawn by inversion: use 'composition'", "method"
            )
        super().check_inversion()

    def inversion(self) -> AttemptSampler:
        return inverse_of(self.stand_in) if self.stand_in else super().inversion()

    @method("composition")
    def composition(self) -> Composition:
        """Chooses a component, and draws from it by its own method."""
        parts = self.samplers()
        return Composition(parts, self._shares, np.result_type(*{part.dtype for part in parts}))


def _without_mixing(part: Distribution) -> Distribution:
    if isinstance(part, Resample):
        return part.apart
    return part.stand_in or part if isinstance(part, Mixture) else part


def _common_type(types: Iterable[ValueType]) -> ValueType:
    """Integers among real numbers become real numbers."""
    first, *others = set(types)
    return "real" if others else first


def _by_formulas(part: Distribution) -> bool:
    if isinstance(part, Composed):
        return any(map(_by_formulas, part.parts().values()))
    return part.kind == "composed"


def _arrangement(part: Distribution, by_formulas: bool) -> object:
    plain, layout = _without_mixing(part), part.layout
    if by_formulas:
        texts = [kind == "text" for kind in layout.column_types]
        return layout.shape, layout.names, texts
    return layout.shape, layout.is_text, list(plain.columns) if isinstance(plain, Joint) else None

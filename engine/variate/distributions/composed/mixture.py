"""One of several distributions, chosen at random for each draw."""

import functools
from collections.abc import Iterable
from typing import Any

import numpy as np

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.composed.base import (
    PLAIN_DRAW,
    Distributions,
    Place,
    drawn_by,
    inside,
    inversion_time,
    row_shape,
    row_time,
    textual,
)
from variate.distributions.composed.joint import Joint
from variate.distributions.composed.scalar import ScalarComposed, cdf_of, ends, fit_time
from variate.distributions.method_spec import method
from variate.distributions.narrowing import Output
from variate.distributions.parameters import parameter
from variate.distributions.tables.atomic import Atomic
from variate.distributions.tables.categorical import Categorical
from variate.distributions.univariate import Univariate
from variate.distributions.weights import Weights, require_length, require_some_weight, shares
from variate.methods.cdf.base import Cdf
from variate.methods.cdf.mixture import MixtureCdf
from variate.methods.cdf.moments import pooled
from variate.methods.composed.composition import Composition
from variate.methods.core.sampler import AttemptSampler
from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.refusal import Refusal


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

    components: Distributions = parameter("The distributions to choose from.")
    weights: Weights | None = parameter(
        "The relative chance of each component. Left out, they are equally likely.", None
    )

    def parts(self) -> dict[Place, Distribution]:
        return {
            ("components", index): distribution
            for index, distribution in enumerate(self.components)
        }

    def check_parts(self) -> None:
        if self.weights is not None:
            rule = "as many entries as components"
            require_length("weights", self.weights, len(self.components), rule)
            require_some_weight(self.weights)
        first = self.components[0]
        for index, distribution in enumerate(self.components):
            if _layout(distribution) != _layout(first):
                rule = f"components[{index}] must draw {drawn_by(first)}, as components[0] does"
                raise Refusal(f"{rule}, got {drawn_by(distribution)}", "components", index)
        self.stand_in  # noqa: B018 (columns that do not go together are refused with the rest)

    @functools.cached_property
    def _shares(self) -> Floats:
        return shares(self.weights.array if self.weights else np.ones(len(self.components)))[0]

    def _likely(self) -> list[tuple[int, Distribution]]:
        """The components that can be chosen, with their places."""
        return [
            (index, distribution)
            for index, distribution in enumerate(self.components)
            if self._shares[index]
        ]

    def _like(self, components: Iterable[Distribution]) -> "Mixture":
        return Mixture.parse({"components": list(components), "weights": self.weights})

    @functools.cached_property
    def stand_in(self) -> Joint | Categorical | None:
        """For records, a joint with the same margins; for text, the same distribution as one
        table."""
        distributions = list(map(_without_mixing, self.components))
        if tables := [
            distribution for distribution in distributions if isinstance(distribution, Joint)
        ]:
            names = tables[0].columns
            columns = {name: self._like(table.columns[name] for table in tables) for name in names}
            return Joint.parse({"columns": columns})
        if not self.textual:
            return None
        texts, chances = zip(
            *(
                distribution.atoms()
                for distribution in distributions
                if isinstance(distribution, Atomic)
            ),
            strict=True,
        )
        weights = [share * own for share, own in zip(self._shares, chances, strict=True)]
        return Categorical.parse({"values": np.hstack(texts), "weights": np.hstack(weights)})

    @functools.cached_property
    def row_shape(self) -> tuple[int, ...]:
        return row_shape(self.components[0])

    @functools.cached_property
    def invertible(self) -> bool:
        return not self.row_shape and super().invertible

    @functools.cached_property
    def discrete(self) -> bool:
        return all(distribution.discrete for distribution in self.components)

    @property
    def textual(self) -> bool:
        return textual(self.components[0])

    @property
    def column_names(self) -> tuple[str, ...] | None:
        return self.components[0].column_names

    @property
    def open_above(self) -> bool:  # type: ignore[override]
        if self.row_shape or self.textual:
            return False
        spans = [
            (ends(distribution), distribution.open_above) for _, distribution in self._likely()
        ]
        top = max(high for (_, high), _ in spans)
        return all(left_out and low < high for (low, high), left_out in spans if high == top)

    def support(self) -> Interval:
        if self.stand_in:
            return self.stand_in.support()
        if self.row_shape:
            lows, highs = zip(
                *(distribution.support() for _, distribution in self._likely()), strict=True
            )
            return Interval(functools.reduce(np.minimum, lows), functools.reduce(np.maximum, highs))
        lows, highs = zip(*(ends(distribution) for _, distribution in self._likely()), strict=True)
        kind = (lambda end: end) if self.discrete else float
        return Interval(kind(min(lows)), kind(max(highs)))

    def moments(self) -> Moments:
        each = [
            [np.broadcast_to(x, self.row_shape) for x in distribution.moments()]
            for _, distribution in self._likely()
        ]
        means, sds = np.array(each, np.float64).swapaxes(0, 1)
        return Moments(*pooled(self._shares[self._shares > 0], means, sds))

    def marginals(self) -> Iterable[Distribution | None] | None:
        if not self.row_shape:
            return None
        columns = zip(
            *(distribution.marginals() or () for distribution in self.components), strict=True
        )
        return (
            self._like(filter(None, distributions)) if all(distributions) else None
            for distributions in columns
        )

    def check_range(self, dtype: np.dtype[Any]) -> None:
        """Components that each fit do so together. Where one does not, it may be rare enough."""
        try:
            for index, distribution in self._likely():
                with inside("components", index):
                    # Integers among real numbers need not be exact, but must not have overflowed.
                    distribution.check_range(
                        dtype if distribution.discrete == self.discrete else np.dtype(np.int64)
                    )
        except Refusal:
            if not self.invertible or any(
                distribution.discrete != self.discrete for distribution in self.components
            ):
                raise
            Univariate.check_range(self, dtype)

    def output(self, dtype: str | None) -> Output:
        if not self.stand_in:
            return super().output(dtype)
        try:
            return self.stand_in.output(dtype)
        except Refusal as refusal:
            raise Refusal(
                str(refusal)
            ) from None  # It points into a distribution that was never sent.

    def build_cdf(self) -> Cdf:
        parts = []
        for index, distribution in self._likely():
            with inside("components", index):
                if distribution.discrete and not self.discrete:
                    distribution.check_range(np.dtype(np.int64))
                parts.append((float(portable.log(self._shares[index])), cdf_of(distribution)))
        return MixtureCdf(parts, self.discrete)

    @functools.cached_property
    def inversion_time(self) -> float:
        return sum(
            fit_time(distribution) + inversion_time(distribution)
            for distribution in self.components
        )

    def row_time(self) -> float:
        return PLAIN_DRAW + sum(
            self._shares[index] * row_time(distribution) for index, distribution in self._likely()
        )

    def auto(self) -> str:
        return "composition"

    def check_inversion(self) -> None:
        if self.row_shape:
            raise Refusal("a mixture of rows has no inversion: use composition", "method")
        super().check_inversion()

    def inversion(self) -> AttemptSampler:
        return self.stand_in.inverse() if self.stand_in else super().inversion()

    @method("composition")
    def composition(self) -> Composition:
        """Chooses a component, and draws from it by its own method."""
        parts = self.samplers()
        return Composition(parts, self._shares, np.result_type(*{part.dtype for part in parts}))


def _without_mixing(distribution: Distribution) -> Distribution:
    return (
        distribution.stand_in or distribution if isinstance(distribution, Mixture) else distribution
    )


def _layout(distribution: Distribution) -> object:
    plain = _without_mixing(distribution)
    return (
        row_shape(distribution),
        textual(distribution),
        list(plain.columns) if isinstance(plain, Joint) else None,
    )

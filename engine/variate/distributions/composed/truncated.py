"""A distribution given that its value lies between two bounds."""

import math
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator, ValidationInfo, WithJsonSchema

from variate.distributions import evaluation
from variate.distributions.base import PLAIN_DRAW, PLAIN_SET_UP, Distribution, Interval
from variate.distributions.composed.base import Path, inside, require_one_number
from variate.distributions.composed.scalar import ScalarComposed, ends
from variate.distributions.layout import Layout
from variate.distributions.method_spec import method
from variate.distributions.parameters import parameter
from variate.distributions.registry import AnyDistribution
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import Discrete
from variate.methods.cdf.atoms import Atoms
from variate.methods.cdf.base import Cdf, End, Unresolved, overlap
from variate.methods.cdf.counts import Counts
from variate.methods.composed.rejection import TRIALS, rejection
from variate.methods.core.sampler import Sampler
from variate.methods.inversion.from_pmf import WIDEST_INVERSION
from variate.numerics.arrays import Array, Floats
from variate.refusal import Refusal, show
from variate.runtime.lazy import lazy
from variate.runtime.limits import LONGEST_STEP
from variate.validation.number import INT64_MAX, SAFE_INTEGER_LIMIT, Number


def _read_bound(value: Any, info: ValidationInfo) -> End:
    """A float, or an integer where a float would round it."""
    name = info.field_name or "the bound"
    bound: float = Number().read_one(value, name)
    if SAFE_INTEGER_LIMIT <= abs(bound) <= 2**63 and not isinstance(value, float):
        try:
            return int(Number(integer=True).read_one(value, name))
        except Refusal:
            return bound
    return bound


Bound = Annotated[
    End,
    PlainValidator(_read_bound),
    WithJsonSchema({"type": ["number", "string"], "pattern": "^-?[0-9]+$"}),
]


class Truncated(ScalarComposed):
    """Another distribution, given that its value lies between min and max.

    The bounds are included, in the units of the values, and either may be left out. Mass outside
    them is dropped rather than piled on them. A window far out in a tail, or a very narrow one, is
    drawn as quickly as any other.
    """

    name = "truncated"
    other_names = ("truncate", "bounded")
    aliases = {"distribution": "of"}
    without_inversion = "rejection"
    example = {"of": {"name": "normal", "mean": 100, "sd": 15}, "min": 90, "max": 140}
    textbook = Textbook(
        density="That of `of`, over the probability that `of` lies from `min` to `max`.",
        mean="It has no closed form in general, and is integrated.",
        variance="It has no closed form in general, and is integrated.",
        scipy="stats.truncate(of, min, max)",
        r=None,
    )

    of: AnyDistribution = parameter("A distribution of one number.")
    min: Bound | None = parameter("The smallest value allowed.", None)
    max: Bound | None = parameter("The largest value allowed.", None)

    def parts(self) -> dict[Path, Distribution]:
        return {("of",): self.of}

    def _bounds(self) -> tuple[End, End]:
        return (
            -math.inf if self.min is None else self.min,
            math.inf if self.max is None else self.max,
        )

    def _no_mass(self) -> Refusal:
        (low, high), (first, last) = self._bounds(), ends(self.of)
        return Refusal(
            f"min and max must hold some of the mass of {self.of.name}, whose values lie from "
            f"{show(first)} to {show(last)}, got {show(low)} and {show(high)}",
            "max" if self.min is None or high <= first else "min",
        )

    def check_parts(self) -> None:
        require_one_number(self.of, "of")
        low, high = self._bounds()
        if high < low:
            raise Refusal(f"max must be at least min ({show(low)}), got {show(high)}", "max")
        first, last = self._window
        if first > last:
            raise self._no_mass()
        if self.discrete and (first > INT64_MAX or last < -INT64_MAX):
            name, bound = ("min", low) if first > 0 else ("max", high)
            raise Refusal(f"{name} must be within the range of int64, got {show(bound)}", name)

    @lazy
    def _window(self) -> tuple[End, End]:
        return overlap(ends(self.of), self._bounds(), self.discrete)

    @lazy
    def layout(self) -> Layout:
        return Layout(self.of.layout.type, count_elements=self.count_elements)

    @property
    def open_above(self) -> bool:  # type: ignore[override]
        return self.of.open_above and self._window[1] == ends(self.of)[1]

    def support(self) -> Interval:
        return Interval(*self._window)

    def exact_support(self) -> Interval:
        if not self.has_cdf:
            return Interval(*overlap(evaluation.ends(self.of), self._window, self.discrete))
        cdf, high = self.kept_cdf, self._window[1]
        left_out = self.open_above and cdf.high == math.nextafter(high, -math.inf)
        held = cdf.low, high if left_out else cdf.high
        return Interval(*overlap(evaluation.ends(self.of), held, self.discrete))

    def build_cdf(self) -> Cdf:
        with inside("of"):
            uncut = self.of.kept_cdf
        low, high = self._bounds()
        cut = uncut.within(low, high)
        if cut is None and low == high and not self.discrete:
            # A window of no width gives its constant, wherever the distribution has a density.
            around = (math.nextafter(low, side) for side in (-math.inf, math.inf))
            cut = uncut.within(*around) and Atoms(np.array([float(low)]), np.zeros(1))
        if isinstance(cut, Unresolved) and cut.low == cut.high and cut.log_total > -math.inf:
            # One count needs no weighing, however far out it lies.
            cut = Atoms(np.array([cut.low]), np.zeros(1))
        if isinstance(cut, Unresolved) and cut.magnified:
            cut = cut.magnified
        if cut is None:
            raise self._no_mass()
        return cut

    @lazy
    def _log_share(self) -> float:
        """Of the mass of `of` that lies in the window."""
        return self.kept_cdf.log_total - self.of.kept_cdf.log_total

    def log_density_at(self, x: Floats) -> Floats:
        return evaluation.log_density(self.of, x) - self._log_share

    def log_mass_at(self, x: Array) -> Floats:
        return evaluation.log_mass(self.of, x) - self._log_share

    def check_range(self, dtype: np.dtype[Any]) -> None:
        if isinstance(self.of, Discrete) and self._window[1] == math.inf:
            # A min only adds to the share that overflows, and such a tail may defeat any set-up.
            try:
                self.of.check_range(np.dtype(np.int64))
            except Refusal:
                raise self.too_wide(np.dtype(np.int64)) from None
        super().check_range(dtype)

    def too_wide(self, dtype: np.dtype[Any], column: int | None = None) -> Refusal:
        rule = f"min and max must keep all but 1e-9 of the mass within the range of {dtype}"
        low, high = map(show, self._bounds())
        return Refusal(f"{rule}, got {low} and {high}: bring them closer")

    @lazy
    def inversion_time(self) -> float:
        return self.of.inversion_time + PLAIN_SET_UP * self.leaves

    def row_time(self) -> float:
        return PLAIN_DRAW if self.inverted else self.of.row_time()

    def auto(self) -> str:
        if isinstance(self.of, Discrete) and self._window[1] - self._window[0] > WIDEST_INVERSION:
            cut = self.kept_cdf
            return "rejection" if isinstance(cut, Counts) and cut.too_wide else "inversion"
        return "inversion" if self.invertible else "rejection"

    @method("rejection")
    def rejection(self) -> Sampler:
        """Draws by the distribution's own method until a value lies in the window. It serves a
        `sum`."""
        (part,) = self.samplers()
        if TRIALS * part.cost > LONGEST_STEP:
            raise Refusal(
                f"'of' is too slow for rejection: about {part.cost / 1e6:,.1f} ms a draw, and the "
                f"limit is {LONGEST_STEP / TRIALS / 1e6:.1f} ms",
                "of",
            )
        return rejection(part, *overlap(self._bounds(), self._bounds(), self.discrete))

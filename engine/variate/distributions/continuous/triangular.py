"""The triangular distribution."""

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.continuous.by_mode import ByMode
from variate.distributions.parameters import Reals, parameter
from variate.distributions.quantiles import TwoQuantiles, two_quantiles
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM
from variate.methods.cdf.base import Cdf, End, Unresolved
from variate.methods.cdf.smooth import Smooth
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats, Numbers
from variate.numerics.elementary import clamp
from variate.numerics.jit.intrinsics import sqrt


class Triangular(ByMode):
    """A density that rises in a straight line from min to mode, and falls in one to max."""

    name = "triangular"
    other_names = ("triangle", "triang")
    aliases = {"left": "min", "right": "max"}
    row_wise_cost = CLOSED_FORM
    example = {"min": 5, "mode": 7, "max": 10}
    textbook = Textbook(
        density="2 / (max - min) * ((x - min) / (mode - min) if x < mode else (max - x) / (max - "
        "mode))",
        mean="(min + mode + max) / 3",
        variance="((max - min)^2 - (mode - min) * (max - mode)) / 18",
        scipy="stats.triang((mode - min) / (max - min), min, max - min)",
        r="extraDistr::rtriang(n, min, max, mode)",
    )

    min: Reals = parameter("The smallest value.", None)
    mode: Reals = parameter("The most likely value.")
    max: Reals = parameter("The largest value.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def standard_quantiles(self, mode: float, levels: Floats) -> Floats:
        rising, falling = np.sqrt(levels * mode), np.sqrt((1 - levels) * (1 - mode))
        return np.where(levels < mode, rising, (levels + mode * (1 - levels)) / (1 + falling))

    def _shares(self) -> tuple[Numbers, Numbers]:
        """The mass below the mode, and above it."""
        low, mode, high = self.numbers("min", "mode", "max")
        width = high - low
        return np.fmin((mode - low) / width, 1.0), np.fmax((high - mode) / width, 0.0)

    def moments(self) -> Moments:
        (low, high), (below, above) = self.support(), self._shares()
        width = high - low
        return Moments(low + width * ((1 + below) / 3), width * np.sqrt((1 - below * above) / 18))

    def density(self) -> Density:
        below, above = self._shares()

        def log(y: Floats) -> Floats:
            return np.asarray(portable.log(np.fmin((below + y) / below, (above - y) / above)))

        return Density(log, LinearTransform(self.mode, self.max - self.min), -below, above)

    def cdf_between(self, low: End, high: End) -> Cdf:
        return _Triangle(self.density(), low, high, self)

    def _height(self, x: Floats) -> Floats:
        """The density over that at the mode."""
        low, mode, high = self.numbers("min", "mode", "max")
        return np.asarray(np.fmin((x - low) / (mode - low), (high - x) / (high - mode)))

    def log_density_at(self, x: Floats) -> Floats:
        return np.asarray(np.log(2 * self._height(x)) - np.log(self.max - self.min))

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        (below, above), height, rising = self._shares(), self._height(x), x < self.mode
        outer = np.where(rising, below, above) * height * height
        middle = np.abs(x - self.mode) / (self.max - self.min) * (1 + height)
        inner = np.where(rising, above, below) + middle
        return np.where(rising, outer, inner), np.where(rising, inner, outer)

    def quantile_at(self, p: Floats) -> Array:
        return self.inversion().quantile(p)

    def inversion(self) -> LaneSampler:
        return _invert.bind(*self.numbers("min", "mode", "max"), *self._shares(), cost=3)


class _Triangle(Smooth):
    """A sliver next to an end is lost in the distance from the mode, so it is measured anew."""

    def __init__(self, density: Density, low: End, high: End, whole: Triangular) -> None:
        super().__init__(density, low, high)
        self._whole = whole

    def like(self, density: Density, low: End, high: End) -> Cdf:
        return _Triangle(density, low, high, self._whole)

    def cut(self, low: End, high: End) -> Cdf | None:
        cut, (least, mode, most) = super().cut(low, high), self._whole.numbers("min", "mode", "max")
        if not isinstance(cut, Unresolved) or low < mode < high:
            return cut
        width, end = high - low, least if high <= mode else most
        # The coordinate runs from 0 to 1 or from -1 to 0, with 0 where the density is lower.
        origin, ends = (low, (0.0, 1.0)) if high <= mode else (high, (-1.0, 0.0))
        unit = portable.log(width) - portable.log(abs(mode - end)) - portable.log(most - least)
        gap = abs(origin - end)

        def log(y: Floats) -> Floats:
            return np.asarray(portable.log(gap + width * np.abs(y)) + unit)

        cut.magnified = Smooth(Density(log, LinearTransform(origin, width), *ends, ends), low, high)
        return cut


@lanes
def _invert(u: Uniform, low: float, mode: float, high: float, below: float, above: float) -> float:
    rising = u < below
    end, share = (low, below) if rising else (high, above)
    root = sqrt((u if rising else 1.0 - u) / share)
    # Measured from the nearer of the end and the mode, which keeps the digits next to either.
    if root < 0.5:
        return end + (mode - end) * root
    return clamp(mode + (end - mode) * (abs(u - below) / (share + share * root)), low, high)

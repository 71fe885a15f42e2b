"""The distribution of a table of cumulative probabilities."""

from collections.abc import Callable
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from variate.distributions.evaluation import FieldAndMethod
from variate.distributions.parameters import parameter, require
from variate.distributions.tables.piecewise import Piecewise
from variate.distributions.tables.table import announce_table, require_sorted
from variate.distributions.textbook import Textbook
from variate.distributions.weights import RealList, Weights, require_length, rescaled
from variate.methods.inversion.cubic_pieces import Pieces
from variate.numerics import hermite
from variate.numerics.arrays import Numbers
from variate.refusal import Refusal, show
from variate.validation.inputs import Choice
from variate.validation.number import Many

# A running sum of a million probabilities misses 1 by less than this.
_ROUNDING = 1e-9

_RULES: dict[str, hermite.SlopeRule] = {
    "linear": lambda lengths, secants, joined: secants,
    "pchip": hermite.pchip,
    "akima": hermite.akima,
}


class CdfColumn(Many):
    """The parameter `cdf`, which can also be called as the method of that name."""

    function: Callable[[ArrayLike], Numbers]

    @classmethod
    def combine(cls, column: Many, function: Callable[[ArrayLike], Numbers]) -> "CdfColumn":
        combined = cls(column)
        combined.array, combined.function = column.array, function
        return combined

    def __call__(self, x: ArrayLike) -> Numbers:
        return self.function(x)


class _CdfAsParameter(Piecewise):
    cdf = FieldAndMethod(CdfColumn.combine)


class CdfTable(_CdfAsParameter):
    """The distribution whose CDF passes through the given points.

    Use it for a table of percentiles, or a CDF that was computed elsewhere. x is interpolated
    against the CDF: by straight lines, by the monotone cubic `pchip`, or by Akima's cubic as in
    IMSL, which is refused for a table where it turns back. A repeated x is an atom, and a repeated
    cdf a gap. With straight lines it replaces NumPy's `interp(random(n), cdf, x)`.
    """

    name = "cdf_table"
    other_names = ("cumulative",)
    aliases = {"values": "x", "p": "cdf", "probabilities": "cdf"}
    example = {"x": [0, 5, 8, 20], "cdf": [0, 0.25, 0.75, 1]}
    textbook = Textbook(
        density="With straight lines, the rise of `cdf` over that of `x` between two points.",
        mean="The integral of the interpolated `x` over `cdf`.",
        variance="The same for its squared distance from the mean.",
        scipy=None,
        r="approx(cdf, x, runif(n))$y",
    )

    x: RealList = parameter("The values, in rising order.")
    cdf: Weights = parameter("The chance of a value up to each x, rising from 0 to 1.")
    interpolation: Annotated[str, Choice(*_RULES)] = parameter(
        "The curve between points.", "linear"
    )

    def check(self) -> None:
        require_sorted("x", self.x)
        require_length("cdf", self.cdf, len(self.x), "as many entries as x")
        cdf, indices = self.cdf.array, np.arange(len(self.cdf))
        require(cdf <= 1 + _ROUNDING, "cdf", cdf, "be at most 1")
        require_sorted("cdf", self.cdf)
        require((indices > 0) | (cdf == 0), "cdf", cdf, "be 0, as it is the first entry")
        ends = (indices < indices[-1]) | (cdf >= 1 - _ROUNDING)
        require(ends, "cdf", cdf, "be 1, as it is the last entry")
        if self.interpolation == "akima":
            self.pieces  # noqa: B018 (a curve that turns back is refused with the other rules)

    def tabulate(self) -> Pieces:
        x, chances = self.x.array, np.diff(self.cdf.array)
        announce_table(len(x))
        kept = np.flatnonzero(chances)
        left, right, chances = x[kept], x[kept + 1], chances[kept]
        joined = np.append(False, left[1:] == right[:-1])
        start, end = hermite.end_slopes(_RULES[self.interpolation], chances, right - left, joined)
        rising = hermite.is_monotone(start, end)
        if not rising.all():
            i = int(kept[np.argmin(rising)])
            where = f"x[{i}] ({show(x[i])}) and x[{i + 1}] ({show(x[i + 1])})"
            rule = f"interpolation '{self.interpolation}' is not monotone between {where}"
            raise Refusal(f"{rule}: use 'pchip', which always is", "x", i)
        return Pieces(left, right, rescaled(chances), start, end)

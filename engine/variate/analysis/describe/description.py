"""`variate.describe`: a distribution from theory, with no draws."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from variate.analysis.describe.curve import MOST_POINTS, Plotted, curve, likeliest
from variate.analysis.describe.formulas import known_of
from variate.analysis.describe.gaps import support_is_known
from variate.analysis.replies import (
    Curve,
    Description,
    Point,
    Support,
    Theory,
    Value,
    by_probability,
    figure,
    value,
)
from variate.analysis.requests import DescribeRequest, check_size
from variate.distributions import evaluation
from variate.distributions.base import Distribution
from variate.distributions.composed.joint import Joint
from variate.distributions.composed.mixture import Mixture
from variate.distributions.layout import ValueType
from variate.distributions.models.base import Interpreted, types_of
from variate.distributions.models.system import distribution_of
from variate.distributions.tables.atomic import Atomic
from variate.distributions.univariate import Univariate
from variate.numerics.arrays import Array, Numbers
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint

# Roughly what a column takes besides its CDF at many points: an integral's set-up, and the moments.
_COLUMN_NANOSECONDS = 20e6
# The support and moments of one draw of a formula.
_DRAW_NANOSECONDS = 1e5
# One integral at one point; the points that a quantile takes, and those that a curve does.
_INTEGRAL_NANOSECONDS, _POINTS_A_QUANTILE, _POINTS_A_CURVE = 150.0, 30, 10_000

Figures = dict[str, Any]


def _number(number: Numbers) -> Any:
    """A derived parameter, or a quantile, as JSON."""
    if np.ndim(number):
        return [_number(one) for one in number]
    return value(number) if math.isfinite(number) else None


def _typed(x: float, kind: ValueType) -> Value | None:
    if not math.isfinite(x):
        return None
    return value(int(x) if kind == "integer" else float(x))


def _closed_forms(kind: ValueType, low: Any, high: Any, mean: Any, sd: Any) -> Figures:
    """NaN stands for what is not known."""
    if kind == "text":
        return {"type": kind}
    known = not (math.isnan(low) or math.isnan(high))
    return {
        "type": kind,
        "support": Support(min=_typed(low, kind), max=_typed(high, kind)) if known else None,
        "mean": figure(mean),
        "sd": figure(sd),
        "variance": figure(np.float64(sd) * sd),
    }


def _exactly(function: Callable[[Array], Array], entries: Sequence[Any]) -> list[Any]:
    """`function` at each entry, with integers and floats apart so that neither rounds the other."""
    found: list[Any] = [None] * len(entries)
    for integers in True, False:
        chosen = [i for i, x in enumerate(entries) if isinstance(x, int) == integers]
        results = function(np.array([entries[i] for i in chosen])).tolist() if chosen else []
        for index, result in zip(chosen, results, strict=True):
            found[index] = result
    return found


class Describer:
    """Its estimated work goes to the budget as each part of it becomes known."""

    def __init__(self, request: DescribeRequest) -> None:
        self._distribution, self._ps, self._at = request.distribution, request.quantiles, request.at

    def run(self) -> Description:
        with np.errstate(all="ignore"):
            return self._describe()

    def _describe(self) -> Description:
        distribution = self._distribution
        checkpoint(work=distribution.estimate(0))
        if distribution.layout.shape:
            figures: Figures = {"columns": self._columns()}
        else:
            (figures,) = self._each_column(distribution)
        given = {key: x for key, x in distribution.dump().items() if key not in ("name", "method")}
        derived = {key: _number(x) for key, x in distribution.derived().items()}
        return Description(name=distribution.name, parameters=given | derived, **figures)

    def _columns(self) -> list[Theory]:
        layout = self._distribution.layout
        check_size(layout.width, len(self._ps) + len(self._at))
        checkpoint(work=layout.width * _COLUMN_NANOSECONDS)
        names = layout.names or [None] * layout.width
        columns = zip(names, self._each_column(self._distribution), strict=True)
        return [Theory(name=name, **figures) for name, figures in columns]

    def _each_column(self, distribution: Distribution) -> Iterator[Figures]:
        if isinstance(distribution, Interpreted):
            yield from self._of_formulas(distribution)
        elif isinstance(distribution, Joint):
            for column in distribution.columns.values():
                yield from self._each_column(column)
        elif (marginals := distribution.marginals()) is None:
            yield self._of_one(distribution)
        else:
            forms = None
            for index, marginal in enumerate(marginals):
                if marginal:
                    yield from self._each_column(marginal)
                    continue
                forms = forms or np.broadcast_arrays(
                    *distribution.exact_support(),
                    *distribution.moments(),
                    range(distribution.layout.width),
                )
                kind = distribution.layout.column_types[index]
                yield _closed_forms(kind, *(form[index] for form in forms[:4])) | self._unknown()

    def _of_formulas(self, distribution: Interpreted) -> Iterator[Figures]:
        system = distribution.system
        checkpoint(work=len(system.plain_draws) * _DRAW_NANOSECONDS)
        known = known_of(system)
        for node in system.outputs.values():
            if not system.condition and (own := distribution_of(node)):
                yield from self._each_column(own)
                continue
            _, low, high, mean, sd, line = known[node]
            for kind in types_of(node):
                answers = self._answers(line, low, high) if line else self._unknown()
                yield _closed_forms(kind, low, high, mean, sd) | answers

    def _of_one(self, distribution: Distribution) -> Figures:
        if isinstance(distribution, Mixture):
            distribution = distribution.stand_in or distribution
        if distribution.layout.is_text:
            table = likeliest(*distribution.atoms()) if isinstance(distribution, Atomic) else None
            return {"type": "text", "curve": table}
        low, high = evaluation.ends(distribution)
        if not support_is_known(distribution):
            low = high = math.nan
        mean, sd = distribution.moments()
        figures = _closed_forms(distribution.layout.column_types[0], low, high, mean, sd)
        if not (distribution.has_cdf and isinstance(distribution, Univariate)):
            return figures | self._unknown()
        try:
            terms = distribution.kept_cdf.terms
            # A formula needs no integral, and anything else fails here if it ever does.
            distribution.quantile(0.5)
        except Refusal:
            return figures | self._unknown()
        points = _POINTS_A_CURVE + _POINTS_A_QUANTILE * len(self._ps) + 3 * len(self._at)
        checkpoint(work=terms * points * _INTEGRAL_NANOSECONDS)
        return figures | self._answers(distribution, low, high)

    def _unknown(self) -> Figures:
        points = [Point(x=value(x), density=None, cdf=None, sf=None) for x in self._at]
        return {"points": points or None}

    def _answers(self, distribution: Plotted, low: Any, high: Any) -> Figures:
        """The figures that come from a density and a CDF."""
        density = distribution.pmf if distribution.atomic else distribution.pdf
        functions = (_exactly(f, self._at) for f in (density, distribution.cdf, distribution.sf))
        points = [
            Point(x=value(x), density=figure(height), cdf=figure(below), sf=figure(above))
            for x, height, below, above in zip(self._at, *functions, strict=True)
        ]
        if isinstance(distribution, Atomic) and len(distribution.atoms().values) <= MOST_POINTS:
            plotted: Curve | None = likeliest(*distribution.atoms())
        else:
            plotted = curve(distribution, low, high)
        return {
            "quantiles": self._quantiles(distribution),
            "points": points or None,
            "curve": plotted,
        }

    def _quantiles(self, distribution: Plotted) -> dict[str, Any]:
        ps = np.array(self._ps)
        found = distribution.quantile(ps)
        finite = np.isfinite(found)
        # Beside an infinity, integers come as floats, which may have rounded them.
        again = distribution.discrete and not finite.all()
        exact = iter((distribution.quantile(ps[finite]) if again else found[finite]).tolist())
        return by_probability(self._ps, (value(next(exact)) if kept else None for kept in finite))


def describe(distribution: Distribution | dict[str, Any] | str, **fields: Any) -> Description:
    """The parameters, support, moments, quantiles and curve of a distribution, given as for
    `sample`.

    `quantiles` lists the probabilities that are wanted, and `at` the values at which the density
    and the CDF are.
    """
    request = DescribeRequest.parse({"distribution": distribution, **fields})
    return Describer(request).run()

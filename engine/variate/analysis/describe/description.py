"""`variate.describe`: a distribution from theory, with no draws."""

import math
from collections.abc import Iterable
from itertools import islice
from typing import Any

import numpy as np

from variate.analysis.describe.cumulative import Cumulative
from variate.analysis.describe.curve import EVALUATIONS, MOST_POINTS, curve, likeliest
from variate.analysis.replies import (
    Description,
    Support,
    Theory,
    Value,
    by_probability,
    figure,
    value,
)
from variate.analysis.requests import MOST_COLUMNS, DescribeRequest, check_size
from variate.distributions.base import Distribution
from variate.distributions.composed.mixture import Mixture
from variate.distributions.tables.atomic import Atomic
from variate.numerics.arrays import Numbers
from variate.numerics.elementary import LARGEST
from variate.runtime.budget import checkpoint
from variate.validation.number import INT64_MAX

# Roughly what a column takes besides its quantile function: a table's set-up, and the searches.
_COLUMN_NANOSECONDS = 20e6


def _number(number: Numbers) -> Any:
    """A derived parameter as JSON."""
    if np.ndim(number):
        return [_number(one) for one in number]
    return value(number) if math.isfinite(number) else None


def _end(end: Numbers, integer: bool) -> Any:
    return int(end) if integer and math.isfinite(end) else float(end)


def _closed_forms(low: Any, high: Any, mean: Any, sd: Any, integer: bool) -> dict[str, Any]:
    return {
        "type": "integer" if integer else "real",
        "support": Support(min=_number(_end(low, integer)), max=_number(_end(high, integer))),
        "mean": figure(mean),
        "sd": figure(sd),
        "variance": figure(np.float64(sd) * sd),
    }


def _quantile(p: float, x: Any, low: Any, high: Any) -> Value | None:
    if p in (0, 1):
        x = high if p else low
    elif x not in (low, high) and (x == INT64_MAX if isinstance(x, int) else abs(x) >= LARGEST):
        return None  # Values that overflow stop at the end of their type.
    return value(x) if math.isfinite(x) else None


class Describer:
    """Its estimated work goes to the budget as each part of it becomes known."""

    def __init__(self, request: DescribeRequest) -> None:
        self._distribution, self._ps = request.distribution, request.quantiles

    def run(self) -> Description:
        with np.errstate(all="ignore"):
            return self._describe()

    def _describe(self) -> Description:
        distribution = self._distribution
        checkpoint(work=distribution.estimate(0))
        if (marginals := distribution.marginals()) is None:
            figures = self._theory(distribution)
        else:
            figures = {"columns": self._columns(marginals)}
        given = {key: x for key, x in distribution.dump().items() if key not in ("name", "method")}
        derived = {key: _number(x) for key, x in distribution.derived().items()}
        return Description(name=distribution.name, parameters=given | derived, **figures)

    def _columns(self, marginals: Iterable[Distribution | None]) -> list[Theory]:
        distribution, distributions = self._distribution, list(islice(marginals, MOST_COLUMNS + 1))
        check_size(len(distributions), len(self._ps))
        checkpoint(work=len(distributions) * _COLUMN_NANOSECONDS)
        columns, forms = [], None
        for index, marginal in enumerate(distributions):
            if marginal:
                figures = self._theory(marginal)
            else:
                forms = forms or np.broadcast_arrays(
                    *distribution.support(), *distribution.moments()
                )
                low, high, mean, sd = (form[index] for form in forms)
                figures = _closed_forms(low, high, mean, sd, distribution.discrete)
            name = distribution.column_names[index] if distribution.column_names else None
            columns.append(Theory(name=name, **figures))
        return columns

    def _theory(self, distribution: Distribution) -> dict[str, Any]:
        """The figures for a distribution of one number."""
        if isinstance(distribution, Mixture):
            distribution = distribution.stand_in or distribution
        if isinstance(distribution, Atomic) and distribution.layout.is_text:
            return {"type": "text", "curve": likeliest(*distribution.atoms())}
        low, high = (_end(end, distribution.discrete) for end in distribution.support())
        figures = _closed_forms(low, high, *distribution.moments(), distribution.discrete)
        if cumulative := Cumulative.of(distribution):
            ps = self._ps
            checkpoint(work=cumulative.cost * (EVALUATIONS + 3 * len(ps)))
            xs = cumulative.quantiles(np.array(ps)).tolist() if ps else []
            found = (_quantile(p, x, low, high) for p, x in zip(ps, xs, strict=True))
            figures["quantiles"] = by_probability(ps, found)
            if (
                isinstance(distribution, Atomic)
                and len((atoms := distribution.atoms()).values) <= MOST_POINTS
            ):
                figures["curve"] = likeliest(*atoms)
            else:
                figures["curve"] = curve(cumulative, low, high)
        return figures


def describe(distribution: Distribution | dict[str, Any] | str, **fields: Any) -> Description:
    """The parameters, support, moments, quantiles and curve of a distribution, given as for
    `sample`.

    `quantiles` lists the probabilities that are wanted.
    """
    request = DescribeRequest.parse({"distribution": distribution, **fields})
    return Describer(request).run()

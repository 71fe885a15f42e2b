"""`variate.describe`: a law from theory, with no draws."""

import math
from collections.abc import Callable, Iterable
from itertools import islice
from typing import Any

import numpy as np

from variate.analysis.cumulative import Cumulative
from variate.analysis.curve import EVALUATIONS, MOST_POINTS, curve, likeliest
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
from variate.analysis.steps import Steps, finish, quietly
from variate.distributions.composed.mixture import Mixture
from variate.distributions.law import Law
from variate.distributions.tables.atomic import Atomic
from variate.number import INT64_MAX
from variate.numerics.arrays import Numbers
from variate.numerics.elementary import LARGEST

# Roughly what a column takes besides its quantile function: a table's set-up, and the searches.
_COLUMN_NANOSECONDS = 20e6


def _number(number: Numbers) -> Any:
    """A derived parameter as JSON."""
    if np.ndim(number):
        return [_number(one) for one in number]
    return value(number) if math.isfinite(number) else None


def _end(end: Numbers, whole: bool) -> Any:
    return int(end) if whole and math.isfinite(end) else float(end)


def _closed_forms(low: Any, high: Any, mean: Any, sd: Any, whole: bool) -> dict[str, Any]:
    return {
        "type": "integer" if whole else "real",
        "support": Support(min=_number(_end(low, whole)), max=_number(_end(high, whole))),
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
    """`afford` is told the estimated nanoseconds of the whole, whenever more of it is known, and
    may refuse them."""

    def __init__(
        self, request: DescribeRequest, afford: Callable[[float], None] = lambda work: None
    ) -> None:
        self._law, self._ps = request.distribution, request.quantiles
        self._afford, self._work = afford, 0.0

    def steps(self) -> Steps[Description]:
        return quietly(self._describe())

    def _spend(self, nanoseconds: float) -> None:
        self._work += nanoseconds
        self._afford(self._work)

    def _describe(self) -> Steps[Description]:
        law = self._law
        self._spend(law.estimate(0))
        if (marginals := law.marginals()) is None:
            figures = yield from self._theory(law)
        else:
            figures = {"columns": (yield from self._columns(marginals))}
        given = {key: x for key, x in law.dump().items() if key not in ("name", "method")}
        derived = {key: _number(x) for key, x in law.derived().items()}
        return Description(name=law.name, parameters=given | derived, **figures)

    def _columns(self, marginals: Iterable[Law | None]) -> Steps[list[Theory]]:
        law, laws = self._law, list(islice(marginals, MOST_COLUMNS + 1))
        check_size(len(laws), len(self._ps))
        self._spend(len(laws) * _COLUMN_NANOSECONDS)
        columns, forms = [], None
        for index, marginal in enumerate(laws):
            if marginal:
                figures = yield from self._theory(marginal)
            else:
                forms = forms or np.broadcast_arrays(*law.support(), *law.moments())
                low, high, mean, sd = (form[index] for form in forms)
                figures = _closed_forms(low, high, mean, sd, law.discrete)
            name = law.column_names[index] if law.column_names else None
            columns.append(Theory(name=name, **figures))
        return columns

    def _theory(self, law: Law) -> Steps[dict[str, Any]]:
        """The figures for a law of one number."""
        if isinstance(law, Mixture):
            law = law.stand_in or law
        if isinstance(law, Atomic) and law.textual:
            return {"type": "text", "curve": likeliest(*law.atoms())}
        low, high = (_end(end, law.discrete) for end in law.support())
        figures = _closed_forms(low, high, *law.moments(), law.discrete)
        if cumulative := Cumulative.of(law):
            ps = self._ps
            self._spend(cumulative.cost * (EVALUATIONS + 3 * len(ps)))
            xs = (yield from cumulative.quantiles(np.array(ps))).tolist() if ps else []
            found = (_quantile(p, x, low, high) for p, x in zip(ps, xs, strict=True))
            figures["quantiles"] = by_probability(ps, found)
            if isinstance(law, Atomic) and len((atoms := law.atoms()).values) <= MOST_POINTS:
                figures["curve"] = likeliest(*atoms)
            else:
                figures["curve"] = yield from curve(cumulative, low, high)
        return figures


def describe(distribution: Law | dict[str, Any] | str, **fields: Any) -> Description:
    """The parameters, support, moments, quantiles and curve of a law, given as for `sample`.

    `quantiles` lists the probabilities that are wanted.
    """
    request = DescribeRequest.parse({"distribution": distribution, **fields})
    return finish(Describer(request).steps())

"""Fits each candidate, or says why not, and puts the fits in order."""

import math
from collections.abc import Iterator

import numpy as np

from variate.analysis.fit.candidates import CANDIDATES, INTEGERS, nearly_continuous, suited_to
from variate.analysis.fit.data import Data, NoFit
from variate.analysis.fit.request import FitRequest
from variate.analysis.fit.scores import score
from variate.analysis.replies import Fit, Fits, Histogram, Skipped
from variate.analysis.summary.binning import Bins
from variate.distributions import registry
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint

# Roughly what a candidate's search takes whatever the data, as a number of values.
_SET_UP_VALUES = 20_000
# The histogram reaches this many times the distance between the quartiles beyond them.
_FENCE, _MOST_BINS = 10, 50
_OUT_OF_RANGE = "its estimate for these data is beyond the range of a float"


def _fit(name: str, data: Data) -> Fit:
    if (candidate := CANDIDATES.get(name)) is None:
        raise NoFit(f"it cannot be fitted; these can: {', '.join(sorted(CANDIDATES))}")
    if fault := candidate.domain.fault(data):
        raise NoFit(fault)
    if len(data.x) == 1 and not (candidate.fits_constant and (data.most or candidate.discrete)):
        raise NoFit(f"every value is {show(data.most)}, so it has no spread to estimate")
    if 1 < len(data.x) < candidate.free:
        raise NoFit(f"its {candidate.free} parameters need as many distinct values, but got 2")
    try:
        parameters = candidate.estimate(data)
    except ArithmeticError:
        raise NoFit(_OUT_OF_RANGE) from None
    if not all(map(math.isfinite, parameters.values())):
        raise NoFit(_OUT_OF_RANGE)
    try:
        distribution = registry.find(name).parse(parameters)
        distribution.output(None)
        return score(distribution, candidate.free, data)
    except Refusal as refusal:
        estimate = ", ".join(f"{key}={x:.6g}" for key, x in parameters.items())
        raise NoFit(f"its estimate ({estimate}) cannot be drawn: {refusal}") from None


def _warnings(data: Data, fits: list[Fit]) -> Iterator[str]:
    if len(data.x) == 1:
        yield f"every value is {show(data.most)}: to draw that, give the number as the distribution"
    if len({CANDIDATES[fit.name].discrete for fit in fits}) > 1 and not nearly_continuous(data):
        yield (
            "these fits mix densities with probabilities of integers, whose likelihoods, "
            "AIC and BIC cannot be compared"
        )


def _histogram(data: Data) -> Histogram:
    """Counts get a bar each if they are few. Far outliers are left outside, to show the rest."""
    low, high = data.quartiles()
    margin = _FENCE * (high - low) or math.inf
    shown = data.x[(data.x >= low - margin) & (data.x <= high + margin)]
    integers = INTEGERS.fault(data) is None
    ends = (shown[[0, -1]].astype(np.int64) if integers else shown[[0, -1]]).tolist()
    count = min(_MOST_BINS, math.ceil(2 * data.n ** (1 / 3)))  # Rice's rule.
    few = integers and ends[1] - ends[0] < _MOST_BINS
    bins = Bins.over(_MOST_BINS if few else count, ends[0], ends[1], integers)
    below = np.append(0, data.counts.cumsum())[data.x.searchsorted(np.array(bins.cuts, float))]
    return bins.histogram(below.tolist(), data.n)


def rank(request: FitRequest) -> Fits:
    fits, skipped, data = [], [], Data.of(request.data.values)
    with np.errstate(all="ignore"):
        names = request.candidates or suited_to(data)
        cost = sum(CANDIDATES[name].cost for name in names if name in CANDIDATES)
        checkpoint(work=cost * (len(data.x) + _SET_UP_VALUES))
        for name in names:
            try:
                fits.append(_fit(name, data))
            except NoFit as reason:
                skipped.append(Skipped(name=name, reason=str(reason)))
        warnings, histogram = list(_warnings(data, fits)), _histogram(data)
    fits.sort(key=lambda fit: fit.aic)
    return Fits(
        count=data.n,
        missing=request.data.missing,
        fits=fits,
        skipped=skipped,
        histogram=histogram,
        warnings=warnings,
    )

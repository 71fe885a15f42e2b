"""`variate.fit`."""

from collections.abc import Sequence
from typing import Any

from variate.analysis.fit.request import FitRequest
from variate.analysis.replies import Fits


def run_fit(request: FitRequest) -> Fits:
    from variate.analysis.fit.ranking import rank  # It loads SciPy, which no draw needs.

    return rank(request)


def fit(data: Any, candidates: Sequence[str] | str | None = None) -> Fits:
    """Maximum-likelihood fits to a list, an array or a column of numbers, best AIC first.

    `candidates` names the distributions to try. Each fit's `distribution` can be given to `sample`.
    """
    return run_fit(FitRequest.parse({"data": data, "candidates": candidates}))

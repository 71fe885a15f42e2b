"""Spearman's rank correlations between columns."""

import numpy as np

from variate.analysis.replies import RankCorrelation
from variate.distributions.models.base import Interpreted
from variate.formulas.dates import day_number
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import kernel
from variate.plan import Plan
from variate.runtime.budget import checkpoint

# Ranks need every row at once. With this many, the standard error is about 0.003 at most.
MOST_ROWS = 100_000
# The first rows of all the columns take at most this many values: 16 MiB.
MOST_VALUES = 2**21
# A matrix for more columns would be over 5 MB of JSON.
_MOST_COLUMNS = 500
# Along a longer path, the bands are what is wanted, and a matrix would be most of the reply.
_MOST_STEPS = 50


def suits(plan: Plan, width: int) -> bool:
    """Whether a summary of rows this wide has a matrix."""
    distribution = plan.request.distribution
    if distribution.kind == "process":
        return width <= _MOST_STEPS
    if isinstance(distribution, Interpreted):
        outputs = distribution.system.outputs.values()
        if any((node.length or 1) > _MOST_STEPS for node in outputs):
            return False
    return width <= _MOST_COLUMNS


@kernel
def _write_ranks(column: Array, order: Ints, ranks: Floats) -> None:
    """Centred on 0, with ties given their mean."""
    first = 0
    for end in range(1, order.size + 1):
        if end == order.size or column[order[end]] != column[order[first]]:
            for tied in range(first, end):
                ranks[order[tied]] = (first + end - order.size) / 2
            first = end


def _days(texts: Array) -> Floats | None:
    """None unless each text is a date."""
    if not day_number(texts[0]) > 0:
        return None
    days = np.fromiter(map(day_number, texts.tolist()), np.float64, len(texts))
    return None if np.isnan(days).any() else days


def rank_correlation(columns: list[Array]) -> RankCorrelation:
    ranks = np.zeros((len(columns), len(columns[0])))
    for row, column in zip(ranks, columns, strict=True):
        if (numbers := _days(column) if column.dtype.hasobject else column) is not None:
            _write_ranks(numbers, numbers.argsort(), row)
        checkpoint()
    # For a few long rows this beats BLAS, whose threads would spin on after it.
    products = ranks @ ranks.T if len(columns) > 16 else np.einsum("ik,jk", ranks, ranks)
    squares = products.diagonal()
    matrix = np.clip(products / np.sqrt(np.outer(squares, squares)), -1, 1)
    rows = np.ma.masked_invalid(matrix).tolist()
    return RankCorrelation(rows=ranks.shape[1], matrix=rows)

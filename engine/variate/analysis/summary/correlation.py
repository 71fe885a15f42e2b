"""Spearman's rank correlations between columns."""

import numpy as np

from variate.analysis.replies import RankCorrelation
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import kernel
from variate.runtime.budget import checkpoint

# Ranks need every row at once. With this many, the standard error is about 0.003 at most.
MOST_ROWS = 100_000
# The first rows of all the columns take at most this many values: 16 MiB.
MOST_VALUES = 2**21
# A matrix for more columns would be over 5 MB of JSON.
MOST_COLUMNS = 500


@kernel
def _write_ranks(column: Array, order: Ints, ranks: Floats) -> None:
    """Centred on 0, with ties given their mean."""
    first = 0
    for end in range(1, order.size + 1):
        if end == order.size or column[order[end]] != column[order[first]]:
            for tied in range(first, end):
                ranks[order[tied]] = (first + end - order.size) / 2
            first = end


def rank_correlation(columns: list[Array]) -> RankCorrelation:
    ranks = np.zeros((len(columns), len(columns[0])))
    for row, column in zip(ranks, columns, strict=True):
        if not column.dtype.hasobject:
            _write_ranks(column, column.argsort(), row)
        checkpoint()
    # For a few long rows this beats BLAS, whose threads would spin on after it.
    products = ranks @ ranks.T if len(columns) > 16 else np.einsum("ik,jk", ranks, ranks)
    squares = products.diagonal()
    matrix = np.clip(products / np.sqrt(np.outer(squares, squares)), -1, 1)
    rows = np.where(np.isnan(matrix), None, matrix).tolist()  # type: ignore[call-overload]
    return RankCorrelation(rows=ranks.shape[1], matrix=rows)

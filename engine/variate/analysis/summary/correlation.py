"""Spearman's rank correlations between columns."""

import numpy as np

from variate.analysis.replies import RankCorrelation, figure
from variate.numerics.arrays import Array, Floats
from variate.runtime.budget import checkpoint

# Ranks need every row at once. With this many, the standard error is about 0.003 at most.
MOST_ROWS = 100_000


def _unit_ranks(column: Array) -> Floats:
    """Ranks, with ties given their mean, as a centred vector of length 1. NaN if there is none."""
    if column.dtype.hasobject:
        return np.full(len(column), np.nan)
    _, which, counts = np.unique(column, return_inverse=True, return_counts=True)
    ranks = (np.cumsum(counts) - (counts + len(column)) / 2)[which]
    return np.asarray(ranks / np.linalg.norm(ranks))


def rank_correlation(columns: list[Array]) -> RankCorrelation:
    ranks = np.empty((len(columns), len(columns[0])))
    for row, column in zip(ranks, columns, strict=True):
        row[:] = _unit_ranks(column)
        checkpoint()
    matrix = np.clip(ranks @ ranks.T, -1, 1)
    np.fill_diagonal(matrix, np.round(matrix.diagonal()))
    rows = [[figure(entry) for entry in row] for row in matrix.tolist()]
    return RankCorrelation(rows=ranks.shape[1], matrix=rows)

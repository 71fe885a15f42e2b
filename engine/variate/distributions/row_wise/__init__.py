"""Distributions whose parameters differ from row to row, as in `poisson(gamma(shape=3))`.

    counts = row_wise({"name": "poisson", "mean": Varying(0)})
    values, invalid = counts.draw([means], source, rows, columns)

A value depends on its own parameters and address alone, never on those that are drawn with it.
"""

from collections.abc import Mapping
from typing import Any

from variate.distributions.composed.truncated import Truncated
from variate.distributions.row_wise.base import RowWise, Template, Varying
from variate.distributions.row_wise.by_arrays import ByArrays
from variate.distributions.row_wise.one_by_one import OneByOne
from variate.distributions.row_wise.truncated import TruncatedByRow

__all__ = ["RowWise", "Varying", "row_wise"]


def row_wise(given: Mapping[str, Any]) -> RowWise:
    """For a distribution object of one number, with a `Varying` in place of any of its numbers."""
    template = Template.read(given)
    if template.kind is Truncated and TruncatedByRow.serves(template):
        return TruncatedByRow(template)
    return ByArrays(template) if ByArrays.serves(template) else OneByOne(template)

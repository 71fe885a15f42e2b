"""A two-way table of counts with given margins."""

import itertools
from collections.abc import Iterator
from typing import Annotated

import numpy as np

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.discrete.hypergeometric import Hypergeometric, urn_support
from variate.distributions.layout import Layout
from variate.distributions.method_spec import method
from variate.distributions.parameters import parameter
from variate.distributions.textbook import Textbook
from variate.methods.urns.two_way import CELL_COST, TwoWay
from variate.numerics.arrays import Ints
from variate.refusal import Refusal
from variate.validation.number import INT64_MAX, Many, Number

# A table cannot be split, and one of this size takes about a quarter of a second.
MOST_CELLS = 2**20

Margin = Annotated[Many, Number(integer=True, ge=0, lists="only")]


class ContingencyTable(Distribution):
    """A two-way table of counts with these margins, where its rows and columns are independent.

    Use it for the null distribution of Fisher's exact test, or of a chi-square with small counts.
    A draw is the table's rows, one after another.
    """

    name = "contingency_table"
    kind = "multivariate"
    other_names = ("random_table", "r2dtable")
    aliases = {
        "row": "row_sums",
        "rows": "row_sums",
        "col": "column_sums",
        "col_sums": "column_sums",
    }
    remedy = "use smaller counts"
    example = {"row_sums": [12, 8], "column_sums": [5, 6, 9]}
    textbook = Textbook(
        density="The product of the factorials of all the margins, over that of the factorials of "
        "the total `N` and of all the cells.",
        mean="`r c / N` for the cell whose margins are `r` and `c`.",
        variance="`r c (N - r) (N - c) / (N^2 (N - 1))` for that cell.",
        scipy="stats.random_table(row_sums, column_sums)",
        r="r2dtable(n, row_sums, column_sums)",
    )

    row_sums: Margin = parameter("The total of each row of the table.")
    column_sums: Margin = parameter("The total of each column. They have the same sum.")

    def check(self) -> None:
        total, other = sum(self.row_sums), sum(self.column_sums)
        if other != total:
            rule = f"column_sums must add up to the same total as row_sums ({total})"
            raise Refusal(f"{rule}, got {other}", "column_sums")
        if total > INT64_MAX:
            raise Refusal(f"row_sums must add up to at most {INT64_MAX}, got {total}", "row_sums")
        if (cells := self.layout.width) > MOST_CELLS:
            raise Refusal(
                f"the table must have at most {MOST_CELLS} cells, got {cells}", "row_sums"
            )

    @property
    def layout(self) -> Layout:
        return Layout("integer", (len(self.row_sums) * len(self.column_sums),))

    def _margins(self) -> tuple[int, Ints, Ints]:
        """The total, and the two margins of each cell."""
        rows, columns = np.broadcast_arrays(self.row_sums.array[:, None], self.column_sums.array)
        return sum(self.row_sums), rows.ravel(), columns.ravel()

    def support(self) -> Interval:
        return urn_support(*self._margins())

    def effective_support(self) -> Interval:
        return self.support()

    def moments(self) -> Moments:
        total, rows, columns = self._margins()
        mean = rows * (columns / max(total, 1))
        rest = (total - rows) / max(total, 1) * ((total - columns) / max(total - 1, 1))
        return Moments(mean, np.sqrt(mean * rest))

    def marginals(self) -> Iterator[Distribution]:
        total = sum(self.row_sums)
        for row, column in itertools.product(self.row_sums, self.column_sums):
            yield Hypergeometric(population=total, successes=column, draws=row)

    def row_time(self) -> float:
        return CELL_COST * self.layout.width

    def auto(self) -> str:
        return "bisection"

    @method("bisection")
    def bisection(self) -> TwoWay:
        """Hypergeometric splits between halves of the rows and of the columns."""
        return TwoWay(self.row_sums.array, self.column_sums.array)

"""Turns a distribution of `Cells` so that it counts its emptiest cell.

That is p <= 1/2 for the binomial, and draws <= successes <= population / 2 for the hypergeometric.
The turned count starts at 0, and its mean is the smallest that the distribution can be given.
"""

from typing import NamedTuple

import numpy as np

from variate.methods.core.cell_heights import ABSENT, DIRECTIONS
from variate.methods.core.cells import Cells
from variate.numerics.arrays import Broadcast, Numbers


class Reflection(NamedTuple):
    """A step of the four `cells` is `direction` steps of the distribution's own count."""

    cells: Cells
    direction: Numbers

    @classmethod
    def of(cls, cells: Cells) -> "Reflection":
        padding = (ABSENT,) * (4 - len(cells.counts))
        counts, means = (*cells.counts, *padding), (*cells.means, *padding)
        direction: Numbers = 1
        # Swapping the columns of the two-by-two table, or its rows, reverses the count.
        for order in (1, 0, 3, 2), (2, 3, 0, 1):
            first, other = order[0], 3 - order[0]
            swap = np.minimum(means[first], means[3]) < np.minimum(means[0], means[other])
            # Under Fisher's odds the two emptiest cells may be equal and on one diagonal.
            swap |= (first == 2) & (means[2] < means[0])
            if np.any(swap):
                counts, means = (_swapped(four, order, swap) for four in (counts, means))
                direction = np.where(swap, -direction, direction)[()]
        turned = Cells(cells.centre, counts, means, direction * cells.excess, cells.variance)
        return cls(turned, direction)


def _swapped(
    four: tuple[Numbers, ...], order: tuple[int, ...], swap: Broadcast
) -> tuple[Numbers, ...]:
    return tuple(
        np.where(swap, four[other], own)[()] for own, other in zip(four, order, strict=True)
    )


def crest(cells: Cells) -> tuple[Numbers, list[Numbers]]:
    """The real step at which f(x) = f(x - 1), and the four factors of that ratio there.

    The mode is its integer part. The cells must not be empty.
    """
    a, b, c, d = (1 / mean for mean in cells.means)
    square, linear, constant = a * d - b * c, (a + d) + (b + c) + 2 * b * c, b + c + b * c
    past_mean = 2 * constant / (linear + np.sqrt(linear * linear + 4 * square * constant))
    factors = [
        mean + (past_mean if sign > 0 else 1 - past_mean)
        for sign, mean in zip(DIRECTIONS, cells.means, strict=True)
    ]
    return past_mean - cells.excess, factors

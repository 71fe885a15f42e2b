"""The mean, the standard deviation and the tail means of a column, at any scale."""

import math
from typing import Any

import numpy as np

from variate.analysis.replies import figure
from variate.numerics.arrays import Array, Floats
from variate.numerics.jit.compiler import kernel
from variate.validation.number import INT64_MAX

# Sums are kept side by side in this many lanes, which lets the loop vectorise.
_LANES = 64


@kernel
def _add_deviations(values: Array, pivot: Any, scale: Any, sums: Floats) -> None:
    above, below, squares = np.zeros(_LANES), np.zeros(_LANES), np.zeros(_LANES)
    for start in range(0, values.size, _LANES):
        block = values[start : start + _LANES]
        for i in range(block.size):
            deviation = np.float64(block[i] * scale - pivot * scale)
            above[i] += max(deviation, 0.0)
            below[i] -= min(deviation, 0.0)
            squares[i] += deviation * deviation
    sums[0] += above.sum()
    sums[1] += below.sum()
    sums[2] += squares.sum()


class Deviations:
    """Sums of deviations from `pivot`, in a unit in which their squares cannot overflow or vanish.

    For the moments, the pivot is a value near the median. That is within about a standard deviation
    of the mean, so the variance does not cancel.
    """

    _dtype: np.dtype[Any]
    _pivot: float
    _scale: float

    def __init__(self, least: Any, most: Any, pivot: Any) -> None:
        self._count, self._sums, self._ends = 0, np.zeros(3), (least, most)
        # Large integers differ by less than their floats do.
        if isinstance(pivot, int) and most - least <= INT64_MAX:
            self._dtype, self._pivot, self._scale = np.dtype(np.int64), pivot, 1
        else:
            exponent = math.frexp(max(abs(least), abs(most)))[1]
            self._dtype, self._pivot = np.dtype(np.float64), float(pivot)
            self._scale = math.ldexp(1.0, -max(exponent, -1022))

    def feed(self, values: Array) -> None:
        self._count += len(values)
        _add_deviations(np.asarray(values, self._dtype), self._pivot, self._scale, self._sums)

    def mean(self) -> float:
        above, below, _ = self._sums.tolist()
        return self._moved((above - below) / self._count)

    def sd(self, divisor: float = 1.0) -> float | None:
        """The division comes first, since the quotient may be finite where the sd is not."""
        if self._count < 2:
            return None
        above, below, squares = self._sums.tolist()
        spread = max(0.0, squares - (above - below) ** 2 / self._count)
        return figure(math.sqrt(spread / (self._count - 1)) / divisor / self._scale)

    def tail_means(self, level: float) -> tuple[float, float]:
        """The means of the quantile function below and above `level`, whose quantile is the pivot.

        This is Rockafellar and Uryasev's form of CVaR: a draw at the quantile adds nothing to
        either sum, so an atom there is shared between the tails in the right proportion.
        """
        above, below, _ = (self._sums / self._count).tolist()
        return self._moved(-below / level), self._moved(above / (1 - level))

    def _moved(self, deviation: float) -> float:
        moved = (self._pivot * self._scale + deviation) / self._scale
        return float(min(max(moved, self._ends[0]), self._ends[1]))

"""The mean and standard deviation of a column, at any scale."""

import math
from typing import Any

import numpy as np

from variate.analysis.replies import figure
from variate.numerics.arrays import Array
from variate.validation.number import INT64_MAX


class RunningMoments:
    """Sums of deviations from `pivot`, in a unit in which their squares cannot overflow or vanish.

    The pivot is a value near the median. That is within about a standard deviation of the mean, so
    the variance does not cancel.
    """

    def __init__(self, least: Any, most: Any, pivot: Any) -> None:
        self._count, self._sum, self._squares = 0, 0.0, 0.0
        self._ends, self._pivot = (least, most), pivot
        # Large integers differ by less than their floats do.
        self._whole = isinstance(pivot, int) and most - least <= INT64_MAX
        exponent = math.frexp(max(abs(least), abs(most)))[1]
        self._scale = 1.0 if self._whole else math.ldexp(1.0, -max(exponent, -1022))

    def feed(self, values: Array) -> None:
        if self._whole:
            deviations = (values - self._pivot).astype(np.float64)
        else:
            deviations = values * self._scale
            deviations -= self._pivot * self._scale
        self._count += len(values)
        self._sum += float(deviations.sum())
        self._squares += float(np.square(deviations, out=deviations).sum())

    def mean(self) -> float:
        mean = (self._pivot * self._scale + self._sum / self._count) / self._scale
        return float(min(max(mean, self._ends[0]), self._ends[1]))

    def sd(self) -> float | None:
        if self._count < 2:
            return None
        spread = max(0.0, self._squares - self._sum * self._sum / self._count)
        return figure(math.sqrt(spread / (self._count - 1)) / self._scale)

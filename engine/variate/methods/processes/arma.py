"""A stationary ARMA series, as a moving average of a stationary autoregression u.

Each of the first p values of u is drawn from its best linear prediction by those before it, which
the Levinson-Durbin recursion gives when it is run backwards. So there is no burn-in, and no matrix
to factor. That recursion loses digits near a unit root, and is therefore done in decimals.
"""

import decimal
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from variate.methods.processes.paths import Steps
from variate.numerics.arrays import Array, Floats
from variate.numerics.elementary import LARGEST, clamp
from variate.numerics.jit.compiler import kernel
from variate.numerics.jit.intrinsics import fma

_DIGITS = decimal.Context(prec=76, rounding=decimal.ROUND_HALF_EVEN, Emin=-99_999, Emax=99_999)
# Coefficients that are meant to have a unit root, such as 0.7 and 0.3, miss it by rounding alone.
_LEAST_GAP = Decimal("1e-15")
# Past this variance of u, in units of the innovations', rounding u would disturb the innovations.
_MOST_VARIANCE = Decimal("1e20")


class Stationary(NamedTuple):
    """An ARMA model with innovations of variance 1."""

    # Row k predicts u from the k values before it, the nearest first, with an error of spreads[k].
    predictors: Floats
    spreads: Floats
    # 1 and then the MA coefficients, divided by the largest of them, which is `unit`.
    weights: Floats
    unit: float
    # The sd of the series over `unit`.
    sd: float


def stationary(ar: Sequence[float], ma: Sequence[float]) -> Stationary | None:
    """None if the AR polynomial has a root on or inside the unit circle, or all but on it."""
    order, unit = len(ar), max(map(abs, (1.0, *ma)))
    predictors, spreads = np.zeros((order + 1, order)), np.ones(order + 1)
    weights = np.array([1.0, *ma]) / unit
    with decimal.localcontext(_DIGITS):
        rows, variance = [_decimals(ar)], Decimal(1)
        for k in range(order, 0, -1):
            row = rows[-1]
            predictors[k, :k], partial = row, row[-1]
            if 1 - abs(partial) < _LEAST_GAP:
                return None
            variance /= 1 - partial * partial
            if variance > _MOST_VARIANCE:
                return None
            spreads[k - 1] = variance.sqrt()
            rows.append((row[:-1] + partial * row[-2::-1]) / (1 - partial * partial))
        sd = (variance * _filtered_variance(rows[::-1], _decimals(weights.tolist()))).sqrt()
    return Stationary(predictors, spreads, weights, unit, float(sd))


def _decimals(numbers: Sequence[float]) -> Array:
    return np.array([+Decimal(number) for number in numbers], object)


def _filtered_variance(predictors: list[Array], weights: Array) -> Decimal:
    """The variance of the moving average, if u had variance 1, by the Yule-Walker equations."""
    correlations, total = np.full(len(weights), Decimal(1)), (weights * weights).sum()
    for lag in range(1, len(weights)):
        row = predictors[min(lag, len(predictors) - 1)]
        correlations[lag] = (row * correlations[lag - len(row) : lag][::-1]).sum()
        total += 2 * correlations[lag] * (weights[lag:] * weights[:-lag]).sum()
    return Decimal(total)


@kernel
def _filter(
    model: tuple[Floats, Floats, Floats],
    line: tuple[float, float],
    normals: Floats,
    first: int,
    state: Floats,
    out: Floats,
) -> None:
    """`state` has the latest values of u. The series begins once the average has its q past."""
    (predictors, spreads, weights), (mean, scale) = model, line
    order, lags, memory = predictors.shape[1], weights.size - 1, state.shape[1]
    count, skipped = normals.shape[1], max(0, lags - first)
    u, totals = np.empty(memory + count), np.empty(count)
    for i in range(len(normals)):
        for k in range(memory):
            u[k] = state[i, k]
        latest = u[memory - 1]
        for j in range(count):
            known = np.uint64(min(first + j, order))
            value = spreads[known] * normals[i, j]
            # The latest value comes last, so that the others need not wait for it.
            for k in range(order - 1, 0, -1):
                value = fma(predictors[known, k], u[np.uint64(memory + j - 1 - k)], value)
            u[memory + j] = latest = fma(predictors[known, 0], latest, value) if order else value
        for j in range(count):
            totals[j] = 0.0
        for k in range(lags + 1):
            for j in range(count):
                totals[j] = fma(weights[k], u[np.uint64(memory + j - k)], totals[j])
        for j in range(count - skipped):
            value = fma(scale, totals[np.uint64(skipped + j)], mean)
            out[i, np.uint64(first + skipped - lags + j)] = clamp(value, -LARGEST, LARGEST)
        for k in range(memory):
            state[i, k] = u[count + k]


class ArmaSteps(Steps):
    """A path takes a normal for each step, after one for each MA coefficient."""

    normal = True

    def __init__(self, model: Stationary, steps: int, mean: float, sd: float) -> None:
        self._model = model.predictors, model.spreads, model.weights
        self._line = mean, min(sd * model.unit, LARGEST)
        order, lags = len(model.spreads) - 1, len(model.weights) - 1
        self.length, self.inputs, self.memory = steps, steps + lags, max(order, lags, 1)
        self.cost = 6.0 + 1.3 * order + 0.3 * lags
        self.nbytes = model.predictors.nbytes

    def advance(self, inputs: Floats, first: int, state: Floats, out: Array) -> None:
        _filter(self._model, self._line, inputs, first, state, out)

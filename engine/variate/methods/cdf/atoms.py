"""A mass on finitely many values."""

import numpy as np

from variate.methods.cdf.base import EPSILON, Cdf, End, Tails, log_sum, shares
from variate.methods.core.look_up import LookUp
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.guide_table import guide_table
from variate.numerics.arrays import Array, Floats
from variate.runtime.lazy import lazy


def _running_sum(weights: Floats) -> Floats:
    """0 and then the partial sums, with what rounding lost added back."""
    rough = np.concatenate([[0.0], np.cumsum(weights)])
    lost = np.concatenate([[0.0], np.cumsum(weights - np.diff(rough))])
    return np.maximum.accumulate(rough + lost)


class Atoms(Cdf):
    """Sorted values, and the logs of their masses."""

    def __init__(self, values: Array, logs: Floats) -> None:
        held = logs > -np.inf
        self.values, self.logs = values[held], logs[held]
        self.low, self.high = self.values[0].item(), self.values[-1].item()
        self.integer = values.dtype.kind == "i"

    @lazy
    def log_total(self) -> float:
        return log_sum(self.logs)

    @lazy
    def _sums(self) -> tuple[Floats, Floats]:
        weights = shares(self.logs)
        return _running_sum(weights), _running_sum(weights[::-1])[::-1]

    def tails(self, x: Array) -> Tails:
        passed = np.searchsorted(self.values, x, side="right")
        below, above = (sums[passed] for sums in self._sums)
        return Tails(below, above, EPSILON * np.minimum(below, above))

    def breaks(self) -> Array:
        return self.values

    def quadrature(self) -> tuple[Array, Floats]:
        return self.values, shares(self.logs)

    def cut(self, low: End, high: End) -> Cdf | None:
        kept = (self.values >= low) & (self.values <= high)
        return Atoms(self.values[kept], self.logs[kept]) if kept.any() else None

    def own_inverse(self) -> AttemptSampler:
        return LookUp(guide_table(shares(self.logs)), self.values)

"""A weighted sum of CDFs."""

from collections.abc import Sequence

import numpy as np

from variate.methods.cdf.base import DEPTH, Cdf, End, Tails, log_sum, shares
from variate.methods.inversion.from_pmf import LAST_FLOAT
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats


def _tails_of(part: Cdf, x: Array) -> Tails:
    if part.integer and x.dtype.kind == "f":
        tails = part.tails(np.floor(np.clip(x, -LAST_FLOAT, LAST_FLOAT)).astype(np.int64))
        # Up to 1e-9 of a count's mass may lie past the range of int64. That mass stops there.
        return Tails(*np.where(x >= LAST_FLOAT, [[1.0], [0.0], [0.0]], tails))
    return part.tails(x)


def _log_share(cut: Cdf, part: Cdf) -> float:
    return 0.0 if cut is part else float(np.fmax(cut.log_total - part.log_total, -np.inf))


class MixtureCdf(Cdf):
    """Each part is scaled to the total whose log is given with it."""

    def __init__(self, parts: Sequence[tuple[float, Cdf]], integer: bool) -> None:
        self._all, self.integer = parts, integer
        self.low, self.high = min(p.low for _, p in parts), max(p.high for _, p in parts)
        if not integer:
            self.low, self.high = float(self.low), float(self.high)
        # What is too light to matter here may be all there is in a later cut.
        heaviest = max(log for log, _ in parts)
        self._logs, self._parts = zip(*(p for p in parts if p[0] >= heaviest - DEPTH), strict=True)
        self._shares = shares(self._logs)
        self.terms = sum(part.terms for part in self._parts)
        # What a light part does not know of its own tails is that much fainter in the whole.
        self.depth = min(
            DEPTH, *(part.depth + heaviest - log for log, part in parts if log >= heaviest - DEPTH)
        )

    @property
    def listed(self) -> bool:
        return all(part.listed for part in self._parts)

    @property
    def log_total(self) -> float:
        return log_sum(self._logs)

    def parts(self) -> list[tuple[float, Cdf]]:
        return list(zip(self._shares, self._parts, strict=True))

    def as_drawn(self) -> Cdf:
        drawn = [(log, part.as_drawn()) for log, part in self._all]
        return self if drawn == list(self._all) else MixtureCdf(drawn, self.integer)

    def tails(self, x: Array) -> Tails:
        return Tails.weighted(self._shares, (_tails_of(part, x) for part in self._parts))

    def log_pdf(self, x: Floats) -> Floats:
        total = np.zeros(len(x))
        for share, part in self.parts():
            total += share * portable.exp(part.log_pdf(x))
        return np.asarray(portable.log(total))

    def breaks(self) -> Array:
        kind = np.int64 if self.integer else np.float64
        return np.unique(np.concatenate([part.breaks().astype(kind) for part in self._parts]))

    def cut(self, low: End, high: End) -> Cdf | None:
        cuts = ((log, part, part.within(low, high)) for log, part in self._all)
        parts = [(log + _log_share(cut, part), cut) for log, part, cut in cuts if cut]
        return MixtureCdf(parts, self.integer) if parts else None

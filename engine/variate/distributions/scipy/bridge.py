"""The one way into `scipy.stats`."""

import threading
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np

from variate.numerics.arrays import Broadcast, Floats
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint

# Python's warning filters are shared by all threads, and so is the state of some of SciPy's
# distributions.
_lock = threading.Lock()


@dataclass(frozen=True)
class Standard:
    """One of SciPy's distributions at loc 0 and scale 1. `name` comes from our table, not from a
    request."""

    name: str
    shapes: dict[str, Any]

    def _distribution(self) -> Any:
        # The import takes a second, and an event loop must not wait for the lock either.
        checkpoint(slow=True)
        from scipy import stats

        return getattr(stats, self.name)

    def _call(self, function: str, *arguments: Broadcast) -> Any:
        call = getattr(self._distribution(), function)
        with _lock, warnings.catch_warnings(action="ignore"), np.errstate(all="ignore"):
            try:
                return call(*arguments, *self.shapes.values())
            except (ArithmeticError, ValueError, RuntimeError, TypeError):
                raise self.failure(f"its {function} fails") from None

    def evaluate(self, function: str, points: Broadcast) -> Floats:
        """A function such as `ppf`, at each of some points."""
        points = np.asarray(points, float)
        return np.asarray(self._call(function, points) if points.size else points, float)

    def has_own(self, function: str) -> bool:
        """SciPy's stand-ins for what a distribution leaves out solve or integrate at every single
        point."""
        distribution = type(self._distribution())
        owner = next(base for base in distribution.__mro__ if f"_{function}" in vars(base))
        return owner.__name__ not in ("rv_generic", "rv_continuous")

    def support(self) -> tuple[float, float]:
        """Refuses shapes that do not go together."""
        low, high = map(float, self._call("support"))
        if not low <= high:
            rule = f"must meet the conditions in the documentation of scipy.stats.{self.name}"
            raise Refusal(f"{self.spelt()} {rule}", next(iter(self.shapes)))
        return low, high

    def moments(self) -> tuple[float, float]:
        """NaN where SciPy cannot tell."""
        try:
            mean, variance = self._call("stats")
        except Refusal:
            return np.nan, np.nan
        return float(np.real(mean)), float(np.sqrt(np.real(variance)))

    def spelt(self) -> str:
        return ", ".join(f"{name}={show(value)}" for name, value in self.shapes.items())

    def failure(self, reason: object) -> Refusal:
        where = f" at {self.spelt()}" if self.shapes else ""
        return Refusal(
            f"scipy.{self.name} cannot be drawn correctly{where}: {reason}. Use less extreme "
            "parameters or bounds, or one of Variate's own distributions"
        )

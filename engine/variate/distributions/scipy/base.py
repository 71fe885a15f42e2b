"""What all of SciPy's distributions share."""

import functools
from collections.abc import Mapping
from typing import Any, ClassVar

from variate.distributions.registry import parse_distribution
from variate.distributions.scipy.bridge import Standard
from variate.distributions.univariate import Univariate
from variate.runtime.lazy import lazy

PREFIX = "scipy."


class FromScipy(Univariate):
    """A distribution under SciPy's name and parameters. Its last bits may follow the CPU and
    SciPy."""

    # The shape parameters in SciPy's order, each with what it is if left out.
    shapes: ClassVar[Mapping[str, float | None]]
    set_up_time: ClassVar[float]

    @classmethod
    @functools.cache
    def open_bounds(cls) -> tuple[tuple[str, float], ...]:
        return tuple((name, absent) for name, absent in cls.shapes.items() if absent is not None)

    def estimate(self, rows: int) -> float:
        return self.set_up_time

    @property
    def portable(self) -> bool:
        return False

    @lazy
    def standard(self) -> Standard:
        given = self.given()
        shapes = {name: given.get(name, absent) for name, absent in self.shapes.items()}
        return Standard(self.name.removeprefix(PREFIX), shapes)

    def __reduce__(self) -> tuple[Any, ...]:
        # The class is made from a table, so pickle could not find it by name.
        return parse_distribution, (self.dump(),)

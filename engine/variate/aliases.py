"""The names that an earlier release documented, each leading to what replaced it."""

import math
import sys
from collections.abc import Callable
from types import ModuleType
from typing import Any

from variate.distributions import base, method_spec
from variate.methods.core import density
from variate.numerics.arrays import Floats

Law = base.Distribution


def _density(
    log: Callable[[Floats], Floats],
    chart: density.Transform,
    low: float = -math.inf,
    high: float = math.inf,
    landmarks: tuple[float, ...] = (0.0,),
    scale: float = 1.0,
) -> density.Density:
    return density.Density(log, chart, low, high, landmarks, scale)


def _keep(name: str, successor: ModuleType, **renamed: Any) -> None:
    module = sys.modules[name] = ModuleType(name, f"An earlier name of {successor.__name__}.")
    public = {key: value for key, value in vars(successor).items() if not key.startswith("_")}
    vars(module).update(public, **renamed)
    parent, _, child = name.rpartition(".")
    setattr(sys.modules[parent], child, module)


_keep("variate.distributions.law", base, Law=Law)
_keep("variate.distributions.offers", method_spec)
_keep(
    "variate.methods.density",
    density,
    Density=_density,
    Chart=density.Transform,
    Linear=density.LinearTransform,
    Exponential=density.LogTransform,
    Logistic=density.LogitTransform,
    Hyperbolic=density.AsinhTransform,
)

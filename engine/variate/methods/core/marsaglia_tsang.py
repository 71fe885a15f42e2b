"""Gamma variates by Marsaglia and Tsang, "A simple method for generating gamma variables", 2000.

An attempt turns a normal z into v = (1 + cz)^3, and d v is then gamma of shape d + 1/3. A shape
below 1 is drawn at shape + 1 and multiplied by u^(1 / shape).
"""

from typing import NamedTuple

import numpy as np

from variate.methods.core.lanes import LaneSampler, squeezed_by
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Broadcast, Numbers
from variate.numerics.elementary import log1pmx, log_ordinary, scaled_exp
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import fma
from variate.numerics.special import central_normal_quantile, normal_quantile

# Below this shape every draw underflows anyway, and log(u) / shape stays finite.
_SMALLEST_SHAPE = 1e-300


class Hat(NamedTuple):
    d: Numbers
    c: Numbers
    # 1 / shape where the shape is below 1, else 0.
    boost: Numbers

    @classmethod
    def of(cls, shape: Broadcast) -> "Hat":
        small = shape < 1
        d = shape + small - 1 / 3
        return cls(d, 1 / (3 * np.sqrt(d)), small / np.maximum(shape, _SMALLEST_SHAPE))


@inline
def _cube(t: float) -> float:
    # For a huge shape, rounding 1 + t first would cost a visible part of the spread.
    return fma(t, fma(t, t + 3.0, 3.0), 1.0) if t > -0.25 else (1.0 + t) * (1.0 + t) * (1.0 + t)


@inline
def _under_squeeze(t: float, u: float, d: float) -> bool:
    """Our own squeeze: the log of the acceptance ratio is at least -3d t^4 / (4 min(1, 1 + t))."""
    square = t * t
    return (1.0 - u) * min(1.0, 1.0 + t) > 0.75 * (d * square) * square


@inline
def quick_gamma(u: float, v: float, d: float, c: float) -> tuple[float, bool]:
    """`attempt_gamma` where that needs neither the normal's tail nor a logarithm."""
    z, central = central_normal_quantile(u)
    return _cube(c * z), central & _under_squeeze(c * z, v, d)


@inline
def attempt_gamma(u: float, v: float, d: float, c: float) -> tuple[float, bool]:
    """A gamma variate divided by d, and whether it is accepted."""
    t = c * normal_quantile(u)
    # The published z^2/2 + d(1 - v + log v), arranged so that it does not cancel when d is large.
    log_ratio = d * (3.0 * log1pmx(t) + t * t * (1.5 - t))
    return _cube(t), (t > -1.0) & (_under_squeeze(t, v, d) | (log_ordinary(v) <= log_ratio))


def _plain_quick(
    u: Uniform, v: Uniform, d: float, c: float, unit: float, ratio: float
) -> tuple[float, bool]:
    cube, accepted = quick_gamma(u, v, d, c)
    return unit * (ratio * cube), accepted


@squeezed_by(_plain_quick)
def _plain(
    u: Uniform, v: Uniform, d: float, c: float, unit: float, ratio: float
) -> tuple[float, bool]:
    cube, accepted = attempt_gamma(u, v, d, c)
    return unit * (ratio * cube), accepted


def _boosted_quick(
    u: Uniform, v: Uniform, w: Uniform, d: float, c: float, boost: float, unit: float, ratio: float
) -> tuple[float, bool]:
    cube, accepted = quick_gamma(u, v, d, c)
    return scaled_exp(unit, boost * log_ordinary(w)) * (ratio * cube), accepted


@squeezed_by(_boosted_quick)
def _boosted(
    u: Uniform, v: Uniform, w: Uniform, d: float, c: float, boost: float, unit: float, ratio: float
) -> tuple[float, bool]:
    cube, accepted = attempt_gamma(u, v, d, c)
    return scaled_exp(unit, boost * log_ordinary(w)) * (ratio * cube), accepted


def gamma_sampler(shape: Broadcast, unit: Broadcast) -> LaneSampler:
    """Gamma variates whose scale is unit / max(shape, 1)."""
    hat = Hat.of(shape)
    ratio = hat.d / np.maximum(shape, 1.0)
    if np.any(hat.boost):
        return _boosted.bind(*hat, unit, ratio, cost=6)
    return _plain.bind(hat.d, hat.c, unit, ratio, cost=4)

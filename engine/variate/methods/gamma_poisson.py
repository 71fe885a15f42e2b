"""A negative binomial count as a Poisson count with a gamma mean, in one attempt.

A rejected attempt draws a new mean too. So that this favours no mean, the Poisson step accepts
with the same probability at every mean.
"""

from variate.methods.cells import log_cell
from variate.methods.lanes import LaneSampler, lanes
from variate.methods.marsaglia_tsang import Hat, attempt_gamma
from variate.methods.ratio_of_uniforms import count_at, hat_width, propose
from variate.methods.sweep import Uniform
from variate.number import INT64_MAX
from variate.numerics.arrays import Numbers
from variate.numerics.elementary import clamp, exp, log_ordinary, scaled_exp
from variate.numerics.intrinsics import floor
from variate.numerics.jit import inline

# Below this mean, 32 terms of the CDF leave out under 1e-17.
SMALL_MEAN, _TERMS = 4.0, 32
# From that mean up, the ratio of uniforms needs at most 1.774 attempts a draw.
_ATTEMPTS = 1.8
_LARGEST_MEAN = 2.0**63 - 1024


@inline
def invert_small(u: float, mean: float) -> float:
    term = cdf = exp(-mean)
    count = 0.0
    for k in range(1, _TERMS):
        count += 1.0 if u > cdf else 0.0
        term *= mean * (1.0 / k)
        cdf += term
    return count


@inline
def attempt_poisson(u: float, v: float, mean: float) -> tuple[int, bool]:
    """A Poisson count, accepted with a probability that does not depend on the mean."""
    mean = clamp(mean, 0.0, _LARGEST_MEAN)
    centre, width = floor(mean), hat_width(mean)
    step = propose(u, v, width, centre - mean)
    under = log_ordinary(u * u * _ATTEMPTS / (4.0 * width)) <= log_cell(
        step, centre, mean, centre - mean
    )
    small = mean < SMALL_MEAN
    step = invert_small(v, min(mean, SMALL_MEAN)) - centre if small else step
    return count_at(int(centre), step), u * _ATTEMPTS < 1.0 if small else under


@lanes
def _mix(
    u: Uniform,
    v: Uniform,
    w: Uniform,
    x: Uniform,
    y: Uniform,
    d: float,
    c: float,
    boost: float,
    scale: float,
    first: int,
) -> tuple[int, bool]:
    cube, drawn = attempt_gamma(u, v, d, c)
    count, counted = attempt_poisson(x, y, scaled_exp(scale, boost * log_ordinary(w)) * (d * cube))
    return first + min(count, INT64_MAX - first), drawn & counted


def gamma_poisson(shape: Numbers, scale: Numbers, first: Numbers) -> LaneSampler:
    """`first` plus a Poisson count whose mean is gamma with this shape and scale."""
    return _mix.bind(*Hat.of(shape), scale, first, cost=30)

"""A distribution of zero width."""

from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Numbers


@lanes
def _real(u: Uniform, value: float) -> float:
    return value


@lanes
def _integer(u: Uniform, value: int) -> int:
    return value


def constant(value: Numbers, integer: bool) -> LaneSampler:
    return _integer.bind(value, cost=1) if integer else _real.bind(value, cost=1)

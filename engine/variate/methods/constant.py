"""A law of zero width."""

from variate.methods.lanes import LaneSampler, lanes
from variate.methods.sweep import Uniform
from variate.numerics.arrays import Numbers


@lanes
def _real(u: Uniform, value: float) -> float:
    return value


@lanes
def _whole(u: Uniform, value: int) -> int:
    return value


def constant(value: Numbers, whole: bool) -> LaneSampler:
    return _whole.bind(value, cost=1) if whole else _real.bind(value, cost=1)

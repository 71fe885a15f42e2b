"""Lists of weights, which need not add up to 1, and lists that go together."""

import math
from collections.abc import Sized
from typing import Annotated

import numpy as np

from variate.numerics.arrays import Floats
from variate.refusal import Refusal
from variate.validation.number import Many, Number

RealList = Annotated[Many, Number(lists="only")]
Weights = Annotated[Many, Number(ge=0, lists="only")]


def require_length(name: str, entries: Sized, length: int, rule: str) -> None:
    """`rule` completes "must have", as in "as many entries as counts"."""
    if len(entries) != length:
        raise Refusal(f"{name} must have {rule} ({length}), got {len(entries)}", name)


def require_some_weight(weights: Many) -> None:
    if not weights.array.any():
        where = "weights[0]" + (f" to weights[{len(weights) - 1}]" if len(weights) > 1 else "")
        raise Refusal(f"weights must have a positive entry, got 0 in {where}", "weights", 0)


def rescaled(weights: Floats) -> Floats:
    """The same proportions, at a size where sums neither overflow nor lose small weights."""
    top = 1022 - len(weights).bit_length()
    scaled = np.ldexp(weights, top - math.frexp(weights.max())[1])
    return np.where(weights > 0, np.maximum(scaled, 5e-324), 0.0)


def shares(weights: Floats) -> tuple[Floats, Floats]:
    """Each weight's share of the total, and the share of the others, without cancellation."""
    weights = rescaled(weights)
    before, after = (np.cumsum(np.append(0.0, way[:-1])) for way in (weights, weights[::-1]))
    total = math.fsum(weights.tolist())
    return weights / total, (before + after[::-1]) / total

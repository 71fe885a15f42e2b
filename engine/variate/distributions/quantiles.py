"""Distributions given by quantiles: `{"name": "lognormal", "quantiles": {"0.1": 5, "0.9": 40}}`."""

import re
import threading
from abc import abstractmethod
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Self

import numpy as np
from cachetools import LRUCache, cached
from pydantic_core import core_schema

from variate.distributions.parameters import parameter, solving
from variate.distributions.univariate import Continuous
from variate.numerics import portable
from variate.numerics.arrays import Floats, Numbers
from variate.refusal import Refusal, show
from variate.validation.number import Number

# Nearer to 0 or 1 than this, a level is within the error of numerical inversion.
_EDGE = 1e-12
# Nanoseconds to solve for parameters by a formula, which may need a standard quantile.
FORMULA_TIME = 1e6
_PERCENTILE = re.compile(r"[pP](\d{1,2}(?:\.\d{1,12})?)|(\d{1,2}(?:\.\d{1,12})?) ?%", re.ASCII)


class Quantiles(dict[str, float]):
    """Values by their cumulative probability. They rise with it, or are all equal."""

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(tuple(self.items()))

    @property
    def levels(self) -> Floats:
        return np.array([float(level) for level in self])

    @property
    def points(self) -> Floats:
        return np.array(list(self.values()))

    @property
    def constant(self) -> float | None:
        """The one value of a distribution of no width."""
        first, *_, last = self.values()
        return first if first == last else None

    def inside(self, low: float = -np.inf, high: float = np.inf) -> Floats:
        """The values, which must lie strictly between the ends of a distribution's support."""
        for level, value in self.items():
            if not low < value < high:
                rule = f"greater than {show(low)}" if value <= low else f"less than {show(high)}"
                detail = f"quantiles[{level}] must be {rule}, got {show(value)}"
                raise Refusal(detail, "quantiles", level)
        return self.points

    def logs(self) -> Floats:
        return np.asarray(portable.log(self.inside(0)))


def read_level(key: Any) -> float:
    percentile = _PERCENTILE.fullmatch(key.strip()) if isinstance(key, str) else None
    written = Decimal(percentile[1] or percentile[2]) / 100 if percentile else key
    try:
        return float(Number(ge=_EDGE, le=1 - _EDGE).read_one(written, "level"))
    except Refusal:
        rule = f"must be a probability from {_EDGE} to 1 - {_EDGE}, such as '0.9', 'P90' or '90%'"
        raise Refusal(f"each level of quantiles {rule}, got {show(key)}", key) from None


@dataclass(frozen=True)
class QuantileCount:
    """The rule for a field of two to `most` quantiles."""

    most: int

    def read(self, given: Any) -> Quantiles:
        if not isinstance(given, Mapping) or not 2 <= len(given) <= self.most:
            count = "two" if self.most == 2 else f"2 to {self.most}"
            rule = f'must map {count} probabilities to values, as {{"0.1": 5, "0.9": 40}} does'
            raise Refusal(f"quantiles {rule}, got {show(given)}")
        read, keys = Quantiles(), []
        for level, key in sorted(((read_level(key), key) for key in given), key=lambda x: x[0]):
            if repr(level) in read:
                raise Refusal(f"quantiles must give each level once, got {level} twice", key)
            try:
                read[repr(level)] = Number().read_one(given[key], f"quantiles[{level}]")
            except Refusal as refusal:
                raise refusal.under(key) from None
            keys.append(key)
        if len(set(read.values())) == 1:
            return read
        for key, ((_, below), (name, value)) in zip(keys[1:], pairwise(read.items()), strict=True):
            if value <= below:
                rule = f"must be greater than the quantile below it ({show(below)})"
                raise Refusal(f"quantiles[{name}] {rule}, got {show(value)}", key)
        return read

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        sizes = {"minProperties": 2, "maxProperties": self.most}
        return {"type": "object", "additionalProperties": {"type": "number"}, **sizes}


TwoQuantiles = Annotated[Quantiles, QuantileCount(2)]


def two_quantiles() -> Any:
    return parameter('Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.', None)


def line(standard: Floats, points: Floats) -> tuple[float, float]:
    """The location and scale that carry two quantiles of a standard distribution to `points`."""
    scale = (points[1] / 2 - points[0] / 2) / (standard[1] - standard[0]) * 2
    nearer = np.argmin(np.abs(standard))
    return points[nearer] - scale * standard[nearer], scale


class ByQuantiles(Continuous):
    """A distribution two of whose parameters can be solved from two quantiles.

    It declares the field `quantiles` and a `Parameterization` with it. The solution then fills the
    distribution's own fields, so the rest of the distribution knows nothing of this. The recipe
    keeps the quantiles.
    """

    # Roughly the nanoseconds that `solve` takes.
    solve_time: ClassVar[float] = FORMULA_TIME
    # The same for each row, where `solves_arrays`.
    row_solve_time: ClassVar[float] = 20.0

    if TYPE_CHECKING:
        quantiles: Quantiles

    @abstractmethod
    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        """The two parameters, computed portably."""

    @classmethod
    def solves_arrays(cls, varying: Collection[str]) -> bool:
        """Whether `solve` takes arrays in these fields, as one that is a formula does."""
        return cls.solve_time <= FORMULA_TIME and set(varying) == {"quantiles"}

    def at_point(self, point: float) -> dict[str, float]:
        """The parameters that leave the distribution no width, if it has a set that can."""
        for free in (
            {"mean": point, "sd": 0.0},
            {"loc": point, "scale": 0.0},
            {"min": point, "max": point},
        ):
            if all(
                name in type(self).model_fields and getattr(self, name) is None for name in free
            ):
                return free
        raise self.impossible(", and none is a constant: use normal or metalog for equal quantiles")

    def with_solution(self, solution: Mapping[str, float]) -> Self:
        """This distribution with parameters in place of its quantiles."""
        return self.model_copy(update={"quantiles": None, "method": None, **solution})

    def impossible(self, reason: str = "") -> Refusal:
        detail = f"quantiles must be those of some {self.name} distribution"
        return Refusal(f"{detail}, got {show(dict(self.quantiles))}{reason}", "quantiles")

    def model_post_init(self, context: Any) -> None:
        super().model_post_init(context)
        if self.quantiles is None:
            return
        if self.width:
            raise Refusal("quantiles cannot be mixed with list parameters", "quantiles")
        solving("quantiles", self.solve_time)
        solution = _solution(self)
        self.settle(**solution, solution=solution)

    def _solved(self) -> dict[str, float]:
        return dict(self.__dict__.get("solution", ()))

    def given(self) -> dict[str, Any]:
        solved = self._solved()
        return {name: value for name, value in super().given().items() if name not in solved}

    def derived(self) -> dict[str, Numbers]:
        return {**self._solved(), **super().derived()}

    def __reduce__(self) -> tuple[Any, ...]:
        return self.parse, (self.given(),)


@cached(
    LRUCache(1024),
    key=lambda distribution: (distribution.name, *distribution.given().items()),
    lock=threading.Lock(),
)
def _solution(distribution: ByQuantiles) -> dict[str, float]:
    with np.errstate(all="ignore"):
        point = distribution.quantiles.constant
        found = (
            distribution.solve(distribution.quantiles)
            if point is None
            else distribution.at_point(point)
        )
        solution = {name: float(value) + 0.0 for name, value in found.items()}
        try:
            low, high = distribution.with_solution(solution).support()
        except Refusal as refusal:
            raise distribution.impossible(f", for which {refusal}") from None
    if low == high and point is None:
        raise distribution.impossible(", for which the scale rounds to 0")
    return solution

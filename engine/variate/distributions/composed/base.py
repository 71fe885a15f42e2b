"""What the distributions made of other distributions share."""

import contextlib
import functools
from abc import abstractmethod
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar

import numpy as np
from pydantic import PlainValidator, ValidationInfo, WithJsonSchema

from variate.distributions.base import Distribution
from variate.distributions.method_spec import Method
from variate.distributions.registry import parse_distribution
from variate.distributions.univariate import Univariate
from variate.methods.core.sampler import AttemptSampler, Sampler
from variate.refusal import Refusal, show
from variate.runtime.abandon import stop_if_abandoned
from variate.runtime.effort import announce_slow_step

# Where a part lies in the distribution that holds it, such as ("components", 2).
Place = tuple[str] | tuple[str, str | int]

INVERSION = Method(name="inversion")
# Nanoseconds: a plain distribution's set-up, which may fit a table, and one of its draws.
PLAIN_SET_UP, PLAIN_DRAW = 2e6, 5.0
# Set-up cannot be interrupted, and unlike drawing it cannot be split over several requests.
LONGEST_SET_UP = 20e9
# One row cannot be interrupted either.
LONGEST_ROW = 5e9
# A row's draws from one source lie in columns, which Philox numbers in 32 bits.
MOST_DRAWS = 2**32
# A call to a part takes these nanoseconds. Enough rows are drawn at once to repay the calls, as
# long as they fit in 8 MB.
_CALL_TIME, _LARGEST_BLOCK = 15e3, 2**20
# Even finding this many parts in the cache takes about a millisecond.
_QUICK_PARTS = 32
_BY_INVERSION = ("inversion", "ufp", "ufp_exact")


@contextlib.contextmanager
def inside(*place: str | int) -> Iterator[None]:
    """Points a part's refusal at that part. Work on many parts can be given up between them."""
    stop_if_abandoned()
    try:
        yield
    except Refusal as refusal:
        raise refusal.under(*place) from None


def _read_distributions(value: Any, info: ValidationInfo) -> tuple[Distribution, ...]:
    if not isinstance(value, list | tuple) or not value:
        raise Refusal(
            f"{info.field_name} must be a list of at least one distribution, got {show(value)}"
        )
    distributions = []
    for index, distribution in enumerate(value):
        with inside(index):
            distributions.append(parse_distribution(distribution))
    return tuple(distributions)


Distributions = Annotated[
    tuple[Distribution, ...],
    PlainValidator(_read_distributions),
    WithJsonSchema({"type": "array", "items": {"x-distribution": True}, "minItems": 1}),
]


class Composed(Distribution):
    """A distribution that holds other distributions, its parts."""

    kind: ClassVar[str] = "composed"

    @abstractmethod
    def parts(self) -> dict[Place, Distribution]: ...

    @abstractmethod
    def check_parts(self) -> None:
        """Raise a `Refusal` if the parts and parameters do not go together."""

    def check(self) -> None:
        self.check_parts()
        self._require_quick(self.set_up_time)

    def _require_quick(self, nanoseconds: float) -> None:
        if nanoseconds > LONGEST_SET_UP:
            rule = f"{self.name} must need at most {LONGEST_SET_UP / 1e9:.0f} seconds of set-up"
            got = f"an estimated {nanoseconds / 1e9:,.0f}"
            raise Refusal(f"{rule}, got {got}: use fewer distributions, or nest them less deeply")

    @property
    def portable(self) -> bool:
        return all(part.portable for part in self.parts().values())

    @functools.cached_property
    def row_shape(self) -> tuple[int, ...]:
        return ()

    @functools.cached_property
    def invertible(self) -> bool:
        return "inversion" in self.method_specs() and all(map(invertible, self.parts().values()))

    @functools.cached_property
    def leaves(self) -> int:
        """How many plain distributions it holds, at any depth."""
        parts = self.parts().values()
        return sum(part.leaves if isinstance(part, Composed) else 1 for part in parts)

    @property
    def inverted(self) -> bool:
        """Whether its own method is inversion, or is built on it."""
        return self.resolve(self.method).name in _BY_INVERSION

    @functools.cached_property
    def inversion_time(self) -> float:
        """Estimated nanoseconds to set up its inversion, from the structure alone."""
        return sum(map(inversion_time, self.parts().values()))

    @functools.cached_property
    def set_up_time(self) -> float:
        """The same for its own method."""
        if self.inverted:
            return self.inversion_time
        parts = self.parts().values()
        return sum(p.set_up_time if isinstance(p, Composed) else inversion_time(p) for p in parts)

    @abstractmethod
    def row_time(self) -> float:
        """Estimated nanoseconds, before any part is ready to give its own `cost`."""

    def estimate(self, rows: int) -> float:
        with np.errstate(all="ignore"):
            return self.set_up_time + rows * self.row_time()

    def build(self, chosen: Method) -> Sampler:
        if self.leaves > _QUICK_PARTS:
            announce_slow_step()
        if chosen.name in _BY_INVERSION:
            self.check_inversion()
            self._require_quick(self.inversion_time)
        # A part may be invalid even where the support is one point, so there is no shortcut.
        sampler = Distribution.build(self, chosen)
        if chosen.name not in _BY_INVERSION:
            sampler.exact = all(part.prepared.exact for part in self.parts().values())
        if sampler.cost > LONGEST_ROW:
            rule = f"one draw of {self.name} must take under {LONGEST_ROW / 1e9:.0f} seconds"
            raise Refusal(f"{rule}, got an estimated {sampler.cost / 1e9:,.3g}: use fewer terms")
        repaid = _CALL_TIME * self.leaves / sampler.cost
        sampler.least_rows = int(min(repaid, _LARGEST_BLOCK / np.prod(self.row_shape))) or 1
        return sampler

    @functools.cached_property
    def most_draws(self) -> float:
        """How many columns of one source a draw may take."""
        return max(map(most_draws, self.parts().values()))

    def require_addresses(self, draws: float) -> None:
        if draws > MOST_DRAWS:
            raise Refusal(
                f"one draw of {self.name} may have at most {MOST_DRAWS:,} terms at any depth, got "
                f"up to {draws:.3g}: use a smaller count, or bound it with 'truncated'"
            )

    def check_inversion(self) -> None:
        """Refuse unless every part can be inverted, and none asks for another method."""
        for place, part in self.parts().items():
            if not invertible(part):
                avoidable = self.method.name == "inversion" != self.auto()
                advice = f": use {self.auto()}" if avoidable else ""
                rule = f"{self.name} is inverted here, so each of its parts must have an inversion"
                raise Refusal(f"{rule}, got {part.name}, which has none{advice}", *place)
            if part.method.name not in ("auto", "inversion") and "inversion" in part.method_specs():
                rule = f"method must be auto or inversion here, since {self.name} inverts its parts"
                raise Refusal(f"{rule}, got '{part.method.name}'", *place, "method")
            if isinstance(part, Composed):
                with inside(*place):
                    part.check_inversion()

    def samplers(self) -> list[Sampler]:
        """The parts, each ready to be drawn by its own method."""
        samplers = []
        for place, part in self.parts().items():
            with inside(*place):
                samplers.append(part.prepared.sampler)
        return samplers

    def inverse(self) -> AttemptSampler:
        if "inversion" not in self.method_specs():
            return Distribution.inverse(self)
        sampler = self.prepare(INVERSION).sampler
        assert isinstance(sampler, AttemptSampler)
        return sampler

    def recipe(self, chosen: Method) -> dict[str, Any]:
        recipe = super().recipe(chosen)
        for (field, *key), part in self.parts().items():
            inverted = (
                self.resolve(chosen).name in _BY_INVERSION and "inversion" in part.method_specs()
            )
            holder: Any = recipe[field] if key else recipe
            holder[key[0] if key else field] = part.recipe(INVERSION if inverted else part.method)
        return recipe


def row_shape(distribution: Distribution) -> tuple[int, ...]:
    """The shape of one draw, without any set-up."""
    if isinstance(distribution, Composed):
        return distribution.row_shape
    if isinstance(distribution, Univariate):
        return (distribution.width,) if distribution.width else ()
    return (
        np.broadcast(*distribution.support()).shape or np.broadcast(*distribution.moments()).shape
    )


def invertible(distribution: Distribution) -> bool:
    """Whether the distribution has an inverse at all. Some parameters may still be refused."""
    return (
        distribution.invertible
        if isinstance(distribution, Composed)
        else type(distribution).inverse is not Distribution.inverse
    )


def textual(distribution: Distribution) -> bool:
    return bool(getattr(distribution, "textual", False))


def inversion_time(distribution: Distribution) -> float:
    return (
        distribution.inversion_time
        if isinstance(distribution, Composed)
        else max(PLAIN_SET_UP, distribution.estimate(0))
    )


def row_time(distribution: Distribution) -> float:
    if isinstance(distribution, Composed):
        return distribution.row_time()
    return PLAIN_DRAW * int(np.prod(row_shape(distribution)))


def most_draws(distribution: Distribution) -> float:
    return (
        distribution.most_draws
        if isinstance(distribution, Composed)
        else int(np.prod(row_shape(distribution)))
    )


def drawn_by(distribution: Distribution) -> str:
    """What a distribution draws, in words."""
    if distribution.column_names:
        return f"the columns {show(list(distribution.column_names))}"
    if row_shape(distribution):
        return f"rows of {row_shape(distribution)[0]}"
    return "text" if textual(distribution) else "one number"


def require_one_number(distribution: Distribution, *place: str | int) -> None:
    """Refuse a part that draws rows or text."""
    if row_shape(distribution) or textual(distribution):
        label = f"{place[0]}" + "".join(f"[{step!r}]" for step in place[1:])
        got = f"{distribution.name}, which draws {drawn_by(distribution)}"
        raise Refusal(f"{label} must be a distribution of one number, got {got}", *place)

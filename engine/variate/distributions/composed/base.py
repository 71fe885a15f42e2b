"""What the distributions made of other distributions share."""

import contextlib
from abc import abstractmethod
from collections.abc import Iterable, Iterator
from typing import Annotated, Any, ClassVar

import numpy as np
from pydantic import PlainValidator, ValidationInfo, WithJsonSchema

from variate.distributions.base import Distribution
from variate.distributions.method_spec import INVERSION, Method
from variate.distributions.preparation import prepare
from variate.distributions.registry import parse_distribution
from variate.methods.core.sampler import Sampler
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint
from variate.runtime.lazy import lazy
from variate.runtime.limits import LONGEST_ROW, LONGEST_SET_UP

# Where a part lies in the distribution that holds it, such as ("components", 2).
Path = tuple[str] | tuple[str, str | int]

# A row's draws from one source lie in columns, which are numbered in 32 bits.
MOST_DRAWS = 2**32
# A call to a part takes these nanoseconds. Enough rows are drawn at once to repay the calls, as
# long as they fit in 8 MB.
_CALL_TIME, _LARGEST_BLOCK = 15e3, 2**20
# Even finding this many parts in the cache takes about a millisecond.
_QUICK_PARTS = 32
TABLE = "table"
_BY_INVERSION = ("inversion", "ufp", "ufp_exact")


@contextlib.contextmanager
def inside(*path: str | int) -> Iterator[None]:
    """Points a part's refusal at that part. Work on many parts can be given up between them."""
    checkpoint()
    try:
        yield
    except Refusal as refusal:
        raise refusal.under(*path) from None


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
    def parts(self) -> dict[Path, Distribution]: ...

    @abstractmethod
    def check_parts(self) -> None:
        """Raise a `Refusal` if the parts and parameters do not go together."""

    def check(self) -> None:
        self.check_parts()
        self._require_quick(self.set_up_time)

    def _require_quick(self, nanoseconds: float) -> None:
        if nanoseconds > LONGEST_SET_UP:
            rule = f"{self.name} may take at most {LONGEST_SET_UP / 1e9:.0f} seconds of set-up"
            got = f"an estimated {nanoseconds / 1e9:,.0f} seconds"
            raise Refusal(f"{rule}, got {got}: use fewer distributions, or nest them less deeply")

    @property
    def portable(self) -> bool:
        return all(part.portable for part in self.parts().values())

    @lazy
    def invertible(self) -> bool:
        return super().invertible and all(part.invertible for part in self.parts().values())

    @lazy
    def leaves(self) -> int:
        """How many plain distributions it holds, at any depth."""
        parts = self.parts().values()
        return sum(part.leaves if isinstance(part, Composed) else 1 for part in parts)

    @lazy
    def has_rough_cdf(self) -> bool:
        return any(part.has_rough_cdf for part in self.parts().values())

    @property
    def inverted(self) -> bool:
        """Whether its own method is inversion, or is built on it."""
        return self.resolve(self.method).name in _BY_INVERSION

    @lazy
    def inversion_time(self) -> float:
        return sum(part.inversion_time for part in self.parts().values())

    @lazy
    def set_up_time(self) -> float:
        if self.inverted:
            return self.inversion_time
        return sum(part.set_up_time for part in self.parts().values())

    @abstractmethod
    def row_time(self) -> float: ...

    def estimate(self, rows: int) -> float:
        with np.errstate(all="ignore"):
            return self.set_up_time + rows * self.row_time()

    def build(self, chosen: Method) -> Sampler:
        if self.leaves > _QUICK_PARTS:
            checkpoint(slow=True)
        if chosen.name in _BY_INVERSION:
            self.check_inversion()
            self._require_quick(self.inversion_time)
        # A part may be invalid even where the support is one point, so there is no shortcut.
        sampler = Distribution.build(self, chosen)
        if chosen.name not in _BY_INVERSION:
            sampler.exact = all(prepare(part).exact for part in self.parts().values())
        elif self.has_rough_cdf:
            sampler.exact = False
        if sampler.cost > LONGEST_ROW:
            rule = f"one draw of {self.name} must take under {LONGEST_ROW / 1e9:.0f} seconds"
            raise Refusal(f"{rule}, got an estimated {sampler.cost / 1e9:,.3g}: use fewer terms")
        repaid = _CALL_TIME * self.leaves / sampler.cost
        sampler.least_rows = int(min(repaid, _LARGEST_BLOCK / self.layout.width)) or 1
        return sampler

    def count_elements(self) -> float:
        """For its layout. By default the parts draw from sources of their own."""
        return max(part.layout.elements for part in self.parts().values())

    def require_addresses(self, draws: float) -> None:
        if draws > MOST_DRAWS:
            raise Refusal(
                f"one draw of {self.name} may have at most {MOST_DRAWS:,} terms at any depth, got "
                f"up to {draws:.3g}: use a smaller count, or bound it with 'truncated'"
            )

    def check_inversion(self) -> None:
        """Refuse unless every part can be inverted, and none asks for another method."""
        for path, part in self.parts().items():
            if part.method.name == TABLE:
                continue
            if not part.invertible:
                path, part = _without_inversion(path, part)
                avoidable = self.method.name == "inversion" != self.auto()
                advice = f"; method '{self.auto()}' needs none" if avoidable else ""
                rule = f"{self.name} is inverted here, so each of its parts must have an inverse"
                raise Refusal(f"{rule}: {part.no_inverse()}{advice}", *path)
            if part.method.name not in ("auto", "inversion") and "inversion" in part.method_specs():
                rule = f"method must be 'auto' or 'inversion', since {self.name} inverts its parts"
                raise Refusal(f"{rule}, got '{part.method.name}'", *path, "method")
            if isinstance(part, Composed):
                with inside(*path):
                    part.check_inversion()

    def samplers(self) -> list[Sampler]:
        """The parts, each ready to be drawn by its own method."""
        samplers = []
        for path, part in self.parts().items():
            with inside(*path):
                samplers.append(prepare(part).sampler)
        return samplers

    def warnings(self, design: str) -> Iterable[str]:
        return dict.fromkeys(
            text for part in self.parts().values() for text in part.warnings(design)
        )

    def recipe(self, chosen: Method) -> dict[str, Any]:
        recipe = super().recipe(chosen)
        for (field, *key), part in self.parts().items():
            inverted = (
                self.resolve(chosen).name in _BY_INVERSION and "inversion" in part.method_specs()
            )
            holder: Any = recipe[field] if key else recipe
            holder[key[0] if key else field] = part.recipe(INVERSION if inverted else part.method)
        return recipe


def _without_inversion(path: Any, part: Distribution) -> tuple[Any, Distribution]:
    """The innermost distribution that keeps `part` from being inverted, and the path to it."""
    if isinstance(part, Composed) and part.inverse_method:
        for steps, inner in part.parts().items():
            if not inner.invertible:
                return _without_inversion((*path, *steps), inner)
    return path, part


def require_one_number(distribution: Distribution, *path: str | int) -> None:
    """Refuse a part that draws rows or text."""
    if not distribution.layout.is_number:
        label = f"{path[0]}" + "".join(f"[{step!r}]" for step in path[1:])
        got = f"{distribution.name}, which draws {distribution.layout}"
        raise Refusal(f"{label} must draw a single number, got {got}", *path)

"""What every distribution declares, and the way from a distribution to a prepared sampler."""

import functools
import hashlib
import inspect
import threading
from abc import abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np
import orjson
from cachetools import LRUCache
from pydantic import ConfigDict, field_serializer, field_validator, model_validator

from variate.distributions.method_spec import AUTO, Method, MethodSpec, read_method
from variate.distributions.narrowing import Output, narrow, within_range
from variate.distributions.parameters import (
    USUAL_ALIASES,
    Parameterization,
    complete_parameterization,
)
from variate.methods.core.sampler import AttemptSampler, Sampler
from variate.numerics.arrays import Numbers
from variate.refusal import Refusal
from variate.validation.inputs import WireObject
from variate.validation.number import Many

_CACHE_BYTES = 64 * 2**20
# What an entry holds besides its tables, rounded up so that small entries are bounded too.
_ENTRY_BYTES = 8192


class Interval(NamedTuple):
    """Both ends are included, and may be infinite."""

    low: Numbers
    high: Numbers

    def or_point(self, no_width: Numbers, point: Numbers) -> "Interval":
        """This interval, but `point` alone in the columns where the distribution has no width."""
        low, high = (np.asarray(np.where(no_width, point, end)) for end in self)
        return Interval(low[()], high[()])


class Moments(NamedTuple):
    """NaN where undefined, and infinity where the integral diverges or overflows."""

    mean: Numbers
    sd: Numbers


@dataclass
class Prepared:
    """A distribution made ready to draw, with `auto` resolved."""

    method: Method
    sampler: Sampler
    exact: bool
    portable: bool
    # The dtypes, by the name asked for, whose range has been checked.
    outputs: dict[str | None, Output] = field(default_factory=dict)
    # The distribution's recipe under this method, once it is known to hold no list or object.
    flat_recipe: dict[str, Any] | None = None


_cache: LRUCache[bytes, Prepared] = LRUCache(
    _CACHE_BYTES, lambda prepared: prepared.sampler.nbytes + _ENTRY_BYTES
)
_cache_lock = threading.Lock()


def _recall(key: bytes | None) -> Prepared | None:
    with _cache_lock:
        return _cache.get(key) if key else None


class Distribution(WireObject):
    """A distribution with its parameters, and the method that draws it.

    Its arithmetic runs into infinities on purpose, so callers turn NumPy's warnings off around it.
    """

    model_config = ConfigDict(json_schema_mode_override="validation")

    name: ClassVar[str]
    kind: ClassVar[str]
    other_names: ClassVar[tuple[str, ...]] = ()
    parameterizations: ClassVar[tuple[Parameterization, ...]] = ()
    # A valid distribution object, without its name.
    example: ClassVar[Mapping[str, Any]]
    # Whether the top of the support is itself left out, as for the uniform.
    open_above: ClassVar[bool] = False
    # What to do about values that a dtype cannot hold.
    remedy: ClassVar[str] = "bound it with 'truncated'"
    # Whether its inversion takes a uniform of exactly 0, which some sequential generators give.
    takes_zero: ClassVar[bool] = False

    method: Method = AUTO

    @classmethod
    def subject(cls) -> str:
        return cls.name

    @classmethod
    def field_aliases(cls) -> Mapping[str, str]:
        return {**USUAL_ALIASES, **cls.aliases}

    @classmethod
    def complete(cls, given: dict[str, Any]) -> dict[str, Any]:
        return (
            complete_parameterization(cls.name, cls.parameterizations, given)
            if cls.parameterizations
            else given
        )

    @classmethod
    @functools.cache
    def method_specs(cls) -> dict[str, MethodSpec]:
        """The distribution's methods by name, its ancestors' first."""
        members = [member for base in reversed(cls.__mro__) for member in vars(base).values()]
        marks = (vars(member).get("offer") for member in members if inspect.isfunction(member))
        return {offer.name: offer for offer in marks if offer}

    @field_validator("method", mode="plain")
    @classmethod
    def _read_method(cls, value: Any) -> Method:
        return read_method(value, cls.method_specs())

    @field_serializer("method")
    def _write_method(self, value: Method) -> Any:
        return value.dump()

    @model_validator(mode="after")
    def _apply_rules(self) -> Self:
        with np.errstate(all="ignore"):
            self.check()
        return self

    def check(self) -> None:
        """Raise a `Refusal` if the parameters do not go together."""

    def numbers(self, *names: str) -> list[Numbers]:
        """Parameters as NumPy scalars or arrays, which overflow quietly and broadcast."""
        values = (getattr(self, name) for name in names)
        return [value.array if isinstance(value, Many) else np.array(value)[()] for value in values]

    @property
    def discrete(self) -> bool:
        """Whether the values are integers."""
        return False

    @property
    def column_names(self) -> tuple[str, ...] | None:
        """The names of a row's values, where they have any."""
        return None

    @property
    def portable(self) -> bool:
        """Whether every CPU gives the same bits."""
        return True

    @abstractmethod
    def support(self) -> Interval:
        """Where the values lie: numbers, or arrays with one for each column."""

    @abstractmethod
    def moments(self) -> Moments:
        """The mean and standard deviation: numbers, or arrays with one for each column."""

    def derived(self) -> dict[str, Numbers]:
        """Parameters that follow from the given ones, for a description of the distribution."""
        return {}

    def marginals(self) -> "Iterable[Distribution | None] | None":
        """The distribution of each column, or None for one that has no name. None if a draw is no
        row."""
        shape = np.broadcast(*self.support(), *self.moments()).shape
        return [None] * shape[0] if shape else None

    @abstractmethod
    def auto(self) -> str:
        """The name of the default method, chosen from the parameters alone. It must be exact."""

    def resolve(self, chosen: Method) -> Method:
        """`chosen`, or the method that `auto` stands for."""
        with np.errstate(all="ignore"):
            return (
                read_method(self.auto(), self.method_specs()) if chosen.name == "auto" else chosen
            )

    def recipe(self, chosen: Method) -> dict[str, Any]:
        """The distribution as drawn by `chosen`, with `auto` resolved in it and in any distribution
        that it holds."""
        return {**self.dump(), "method": self.resolve(chosen).dump()}

    def estimate(self, rows: int) -> float:
        """Nanoseconds of set-up and drawing that can be foreseen without doing either."""
        return 0.0

    def check_range(self, dtype: np.dtype[Any]) -> None:
        """Refuse the distribution if over 1e-9 of its mass lies outside the range of `dtype`."""
        if not self.surely_fits(dtype):
            raise self.too_wide(dtype)

    def surely_fits(self, dtype: np.dtype[Any]) -> bool:
        return all(
            np.all(within_range(end, dtype, self.discrete)) for end in self.effective_support()
        )

    def effective_support(self) -> Interval:
        """A cheap, cautious bound on all but 1e-9 of the mass. By default, Chebyshev's."""
        (low, high), (mean, sd) = self.support(), self.moments()
        return Interval(np.fmax(low, mean - 31_623 * sd), np.fmin(high, mean + 31_623 * sd))

    def too_wide(self, dtype: np.dtype[Any], column: int | None = None) -> Refusal:
        widest = np.dtype(np.int64 if self.discrete else np.float64)
        span = "exact integers" if dtype.kind != widest.kind else "range"
        wider = "" if dtype == widest else f"ask for dtype {widest}, or "
        which = "" if column is None else f" (column {column})"
        return Refusal(
            f"{self.name} with these parameters{which} has over 1e-9 of its mass outside the "
            f"{span} of {dtype}: {wider}{self.remedy}"
        )

    def output(self, dtype: str | None) -> Output:
        """How values are delivered as `dtype`, None being the distribution's own. Checks the
        range."""
        natural = np.dtype(np.int64 if self.discrete else np.float64)
        wanted = np.dtype(dtype or natural)
        if wanted.kind == "i" and not self.discrete:
            rule = f"dtype must be float64 or float32 for {self.name}, which draws real numbers"
            raise Refusal(f"{rule}, got '{dtype}'")
        self.check_range(wanted)
        return (
            Output(wanted)
            if wanted == natural
            else narrow(wanted, *self.support(), self.open_above)
        )

    def inverse(self) -> AttemptSampler:
        """The distribution as a map from a fixed number of uniforms that never rejects, as designs
        need."""
        raise Refusal(f"{self.name} cannot be drawn by inversion")

    def build(self, chosen: Method) -> Sampler:
        offer = self.method_specs()[chosen.name]
        builder = getattr(self, offer.attribute)
        sampler: Sampler = builder() if offer.options is Method else builder(chosen)
        return sampler

    def prepare(self, chosen: Method) -> Prepared:
        """Set up a method, or find it in a cache of recent ones. There is no range check here."""
        key = self._key(chosen)
        return _recall(key) or self._set_up(chosen, key)

    def ready(self, dtype: str | None = None) -> tuple[Prepared, Output]:
        """The distribution's own method, and its way to `dtype`. The range is checked before any
        set-up."""
        prepared = self.__dict__.get("prepared")
        if prepared is None:
            prepared = _recall(self._key(self.method))
        output = prepared.outputs.get(dtype) if prepared else None
        if prepared is None or output is None:
            with np.errstate(all="ignore"):
                output = self.output(dtype)
            prepared = prepared or self.prepare(self.method)
            prepared.outputs[dtype] = output
        self.__dict__["prepared"] = prepared
        return prepared, output

    def _set_up(self, chosen: Method, key: bytes | None) -> Prepared:
        with np.errstate(all="ignore"):
            chosen = self.resolve(chosen)
            sampler = self.build(chosen)
        exact = self.method_specs()[chosen.name].exact and sampler.exact
        prepared = Prepared(chosen, sampler, exact, self.portable)
        if key and sampler.nbytes < _CACHE_BYTES // 2:
            with _cache_lock:
                _cache[key] = prepared
        return prepared

    def _key(self, chosen: Method) -> bytes | None:
        """What identifies a prepared method, or None if it is not worth keeping."""
        return hashlib.sha256(orjson.dumps({**self.dump(), "method": chosen.dump()})).digest()

    @functools.cached_property
    def prepared(self) -> Prepared:
        """The distribution's own method, ready to draw."""
        return self.prepare(self.method)

    def dump(self) -> dict[str, Any]:
        fields = super().dump()
        chosen = fields.pop("method")
        return {"name": self.name, **fields, "method": chosen}

"""What every distribution declares."""

import functools
import inspect
from abc import abstractmethod
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import ConfigDict, field_serializer, field_validator, model_validator

from variate.distributions import evaluation
from variate.distributions.layout import Layout
from variate.distributions.method_spec import AUTO, INVERSION, Method, MethodSpec, read_method
from variate.distributions.narrowing import Output, narrow, within_range
from variate.distributions.parameters import (
    USUAL_ALIASES,
    Parameterization,
    complete_parameterization,
)
from variate.distributions.textbook import Textbook
from variate.methods.cdf.base import Cdf
from variate.methods.core.sampler import Sampler
from variate.numerics.arrays import Array, Floats, Numbers
from variate.refusal import Refusal, WrongDtype
from variate.runtime.lazy import lazy
from variate.validation.inputs import WireObject
from variate.validation.number import Many, infinity_in

if TYPE_CHECKING:
    from variate.distributions.preparation import Prepared

# Nanoseconds: a plain distribution's set-up, which may fit a table, and one of its draws.
PLAIN_SET_UP, PLAIN_DRAW = 2e6, 5.0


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
    # Its formulas, for the reference. Each of our own distributions has them.
    textbook: ClassVar[Textbook]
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
    def meant(cls, fields: Iterable[Any]) -> "type[Distribution]":
        """The distribution that this one's name stands for, beside fields with these names."""
        return cls

    @classmethod
    def complete(cls, given: dict[str, Any]) -> dict[str, Any]:
        for name, infinity in cls.open_bounds():
            if name in given and infinity_in(given[name]) == infinity:
                del given[name]
        return (
            complete_parameterization(cls.name, cls.parameterizations, given)
            if cls.parameterizations
            else given
        )

    @classmethod
    @functools.cache
    def open_bounds(cls) -> tuple[tuple[str, float], ...]:
        """The bounds that may be left out, each with the infinity that means the same."""
        optional = {name for name, field in cls.model_fields.items() if field.default is None}
        optional -= {name for one in cls.parameterizations for name in one.required}
        optional -= {name for one in cls.parameterizations for name in one.defaults}
        return tuple(end for end in (("min", -np.inf), ("max", np.inf)) if end[0] in optional)

    @classmethod
    @functools.cache
    def method_specs(cls) -> dict[str, MethodSpec]:
        """The distribution's methods by name, its ancestors' first."""
        members = [member for base in reversed(cls.__mro__) for member in vars(base).values()]
        marks = (vars(member).get("spec") for member in members if inspect.isfunction(member))
        return {spec.name: spec for spec in marks if spec}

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
    @abstractmethod
    def layout(self) -> Layout:
        """The shape, types and names of one draw. Make it `lazy` if it takes any work."""

    @property
    def discrete(self) -> bool:
        """Whether all the values are integers."""
        return self.layout.type == "integer"

    @property
    def column_names(self) -> tuple[str, ...] | None:
        """The names of a row's values, where they have any."""
        return self.layout.names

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

    def exact_support(self) -> Interval:
        """`support`, which is cheap, but narrowed where a bound falls in a gap between values."""
        return self.support()

    @property
    def atomic(self) -> bool:
        """Whether every value has a probability of its own, so that there is no density."""
        return self.discrete or self.layout.is_text

    def pdf(self, x: ArrayLike) -> Numbers:
        """The density at a number or an array. Atoms among real values are left to `pmf`."""
        with np.errstate(all="ignore"):
            return np.exp(self.logpdf(x))

    def logpdf(self, x: ArrayLike) -> Numbers:
        """The logarithm of `pdf`, also where that underflows."""
        return evaluation.evaluate(self, "pdf", evaluation.log_density, x)

    def pmf(self, x: ArrayLike) -> Numbers:
        """P(X = x), at a number or an array."""
        with np.errstate(all="ignore"):
            return np.exp(self.logpmf(x))

    def logpmf(self, x: ArrayLike) -> Numbers:
        """The logarithm of `pmf`, also where that underflows."""
        return evaluation.evaluate(self, "pmf", evaluation.log_mass, x)

    def cdf(self, x: ArrayLike) -> Numbers:
        """P(X <= x), at a number or an array."""
        return evaluation.evaluate(self, "cdf", lambda *at: evaluation.tails(*at)[0], x)

    def sf(self, x: ArrayLike) -> Numbers:
        """P(X > x), which keeps its digits where 1 - cdf(x) would not."""
        return evaluation.evaluate(self, "sf", lambda *at: evaluation.tails(*at)[1], x)

    def quantile(self, p: ArrayLike) -> Numbers:
        """The least x with P(X <= x) >= p. 0 and 1 give the ends of the support."""
        return evaluation.evaluate(self, "quantile", evaluation.quantile, p)

    # A class gives those answers through the next four methods. Each gets a flat array of points
    # within the support, for parameters that are no lists. None need be portable.

    def log_density_at(self, x: Floats) -> Floats:
        """NaN at an end of the support stands for the limit there."""
        raise self.no_cdf()

    def log_mass_at(self, x: Array) -> Floats:
        raise self.no_cdf()

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        """P(X <= x) and P(X > x), each to its own relative precision."""
        raise self.no_cdf()

    def quantile_at(self, p: Floats) -> Array:
        raise self.no_cdf()

    def build_cdf(self) -> Cdf:
        """The portable, numerical CDF that composed distributions are drawn through."""
        raise self.no_cdf()

    @lazy
    def kept_cdf(self) -> Cdf:
        return self.build_cdf()

    def require_cdf(self) -> None:
        """Refuse, naming the part at fault, unless those four methods can answer."""
        raise self.no_cdf()

    @lazy
    def has_cdf(self) -> bool:
        """Whether it has an exact one, which a table of draws is not."""
        try:
            self.require_cdf()
        except Refusal:
            return False
        return self.layout.is_number

    def no_cdf(self) -> Refusal:
        return Refusal(
            f"the density, CDF and quantiles of {self.name} cannot be computed exactly: estimate "
            "them from draws with summary"
        )

    def derived(self) -> dict[str, Numbers]:
        """Parameters that follow from the given ones, for a description of the distribution."""
        return {}

    def marginals(self) -> "Iterable[Distribution | None] | None":
        """Each column's distribution, or None where that has no name. None for one value."""
        return [None] * self.layout.width if self.layout.shape else None

    def warnings(self, design: str) -> Iterable[str]:
        """What is valid about drawing it under `design`, but probably not meant."""
        return ()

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

    @property
    def inversion_time(self) -> float:
        """Estimated nanoseconds to set up its inversion, as a part of another distribution."""
        return max(PLAIN_SET_UP, self.estimate(0))

    @property
    def set_up_time(self) -> float:
        """The same for its own method."""
        return self.inversion_time

    def row_time(self) -> float:
        """Estimated nanoseconds a draw, before there is a sampler to give its own `cost`."""
        return PLAIN_DRAW * self.layout.width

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
            raise WrongDtype(f"{rule}, got '{dtype}'")
        self.check_range(wanted)
        return (
            Output(wanted)
            if wanted == natural
            else narrow(wanted, *self.support(), self.open_above)
        )

    @property
    def inverse_method(self) -> Method | None:
        """The method that maps a fixed number of uniforms to a draw, and never rejects."""
        return INVERSION if INVERSION.name in self.method_specs() else None

    @property
    def invertible(self) -> bool:
        """Whether it has an inverse at all. Some parameters may still be refused."""
        return self.inverse_method is not None

    @property
    def has_rough_cdf(self) -> bool:
        """Whether whatever is inverted through its CDF is only approximate."""
        return False

    def no_inverse(self) -> str:
        """What a refusal says where an inverse is needed and there is none."""
        return f"{self.name} has no inverse"

    def build(self, chosen: Method) -> Sampler:
        """Set up a resolved method afresh. Only `prepare` calls this."""
        spec = self.method_specs()[chosen.name]
        builder = getattr(self, spec.attribute)
        sampler: Sampler = builder() if spec.options is Method else builder(chosen)
        return sampler

    @property
    def worth_caching(self) -> bool:
        """Whether a sampler takes longer to set up than to find by its parameters."""
        return True

    @lazy
    def preparations(self) -> "dict[str, Prepared]":
        """Where `prepare` keeps its samplers for as long as this object lives."""
        return {}

    def dump(self) -> dict[str, Any]:
        fields = super().dump()
        chosen = fields.pop("method")
        return {"name": self.name, **fields, "method": chosen}

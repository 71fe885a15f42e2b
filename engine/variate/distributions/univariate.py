"""Distributions of one number: all of them have `inversion`."""

import functools
import math
from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np

from variate.distributions import evaluation
from variate.distributions.base import Distribution
from variate.distributions.layout import Layout, ValueType
from variate.distributions.method_spec import AUTO, Method, method
from variate.distributions.narrowing import within_range
from variate.distributions.preparation import inverse_of
from variate.distributions.ufp_options import UfpExactOptions, UfpOptions
from variate.generators.source import Source
from variate.methods.cdf.atoms import Atoms
from variate.methods.cdf.base import Cdf, End, type_range
from variate.methods.cdf.closed_forms import ClosedForm
from variate.methods.cdf.counts import Counts
from variate.methods.cdf.far_tails import faintest, far_tails
from variate.methods.cdf.search import search_quantiles
from variate.methods.cdf.smooth import Costly, Smooth
from variate.methods.continuous.ufp import FractionalPart, equal_cells
from variate.methods.continuous.ufp_exact import READINGS, ExactFractionalPart, Profile
from variate.methods.core.constant import constant
from variate.methods.core.density import Density
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.sampler import AttemptSampler, Sampler
from variate.methods.inversion.from_density import invert_density
from variate.methods.inversion.from_pmf import Mass, invert_mass
from variate.numerics.arrays import Array, Flags, Floats, Ints, Numbers
from variate.refusal import Refusal, show
from variate.runtime.lazy import lazy
from variate.runtime.limits import LONGEST_STEP
from variate.validation.number import INT64_MAX, Many, Number

_STRAY_MASS = 1e-9
# Below these the quantile is too steep for a direct table, and above them too flat.
_TABLE_SHAPES = 0.1, 1e9
# A density of this many nanoseconds is far slower than a polynomial through it.
COSTLY_DENSITY = 2000.0


class RowWiseCost(NamedTuple):
    """Roughly the nanoseconds of one value whose parameters are its own."""

    draw: float
    # None if `inversion` cannot take arrays of parameters.
    invert: float | None = None


# For a distribution whose `inversion` is a formula, bound to its parameters.
CLOSED_FORM = RowWiseCost(draw=10, invert=10)


class Univariate(Distribution):
    """A distribution of one number. Lists of k parameters make it a row of k independent
    numbers."""

    # Set this if `check`, `support` and `each` work with an array for any parameter. Otherwise
    # parameters that differ by row are served by preparing a distribution for each row.
    row_wise_cost: ClassVar[RowWiseCost | None] = None

    @classmethod
    def of_arrays(cls, parameters: Mapping[str, Any], size: int) -> Self:
        """`size` distributions in one, from constants and arrays that are not checked here."""
        fields: dict[str, Any] = {"method": AUTO, **dict.fromkeys(parameters)}
        arrays = cls.model_construct(**fields)
        arrays.settle(**parameters, width=size)
        return arrays

    @classmethod
    @functools.cache
    def listable(cls) -> tuple[str, ...]:
        """The parameters that may be given as a list, with one value for each column."""
        return tuple(
            name
            for name, field in cls.model_fields.items()
            if any(isinstance(rule, Number) and rule.lists == "allowed" for rule in field.metadata)
        )

    @lazy
    def width(self) -> int | None:
        """The length of the list parameters, or None if there are none."""
        values = ((name, self.__dict__[name]) for name in self.listable())
        lengths = {name: len(value) for name, value in values if isinstance(value, Many)}
        longest = max(lengths, key=lengths.__getitem__, default=None)
        for name, length in lengths.items():
            if longest and length not in (1, lengths[longest]):
                rule = f"must have as many entries as {longest} ({lengths[longest]})"
                raise Refusal(f"{name} {rule}, got {length}", name)
        return lengths[longest] if longest else None

    @property
    def value_type(self) -> ValueType:
        return "real"

    @lazy
    def layout(self) -> Layout:
        return Layout(self.value_type, (self.width,) if self.width else ())

    def numbers(self, *names: str) -> list[Any]:
        """With any list among the parameters, every one comes as an array of that length."""
        values = super().numbers(*names)
        return [np.broadcast_to(value, self.width) for value in values] if self.width else values

    def model_post_init(self, context: Any) -> None:
        self.width  # noqa: B018 (lists of unequal length are refused before any other rule)

    def marginals(self) -> Iterable[Distribution | None] | None:
        if not self.width:
            return None
        lists = {name: x for name in self.listable() if isinstance(x := self.__dict__[name], Many)}
        return (
            self.model_copy(update={name: x[column % len(x)] for name, x in lists.items()})
            for column in range(self.width)
        )

    def require_cdf(self) -> None:
        pass

    def build_cdf(self) -> Cdf:
        low, high = evaluation.ends(self)
        if low == high:
            return Atoms(np.array([low]), np.zeros(1))
        return self.cdf_between(low, math.nextafter(high, low) if self.open_above else high)

    def cdf_between(self, low: End, high: End) -> Cdf:
        """`build_cdf`, given the least and the greatest draw, which differ."""
        raise self.no_cdf()

    def log_density_at(self, x: Floats) -> Floats:
        return self.kept_cdf.log_pdf(x)

    def log_mass_at(self, x: Array) -> Floats:
        return np.full(len(x), -np.inf)

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        return far_tails(self.kept_cdf, x)

    def marks(self) -> Array:
        """In order: both ends within the range of the type, and where the CDF jumps or bends."""
        (low, high), (bottom, top) = evaluation.ends(self), type_range(self.discrete)
        ends = np.array([min(max(end, bottom), top) for end in (low, high)])
        return np.union1d(np.clip(self.kept_cdf.breaks().astype(ends.dtype), *ends), ends)

    def quantile_at(self, p: Floats) -> Array:
        cdf = self.kept_cdf
        # The search passes through the far tails, which are costly and seldom matter to it.
        if p.min() > faintest(cdf):
            return search_quantiles(lambda x: cdf.tails(x)[:2], self.marks(), p)
        return search_quantiles(lambda x: evaluation.tails(self, x), self.marks(), p)

    def auto(self) -> str:
        return "inversion"

    @method("inversion")
    @abstractmethod
    def inversion(self) -> AttemptSampler:
        """One uniform a draw, non-decreasing in it."""

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        """For `of_arrays`: one value an address, the i-th under the i-th set of parameters.

        A value may not depend on the other sets, so no algorithm may be chosen from all of them.
        """
        sampler = self.inversion()
        assert isinstance(sampler, LaneSampler)
        return sampler.each(source, rows, columns)

    def quantile_each(self, u: Floats) -> Array:
        """For `of_arrays`: the i-th value is the quantile of u[i] under the i-th set."""
        return self.inversion().quantile(u)

    def each_by_choice(
        self,
        choice: Flags,
        methods: tuple[Callable[[Self], LaneSampler], Callable[[Self], LaneSampler]],
        source: Source,
        rows: Ints,
        columns: Ints,
    ) -> Array:
        """`each`, by the first of two methods where `choice` holds and by the second elsewhere."""
        out = np.empty(len(rows), np.int64 if self.discrete else np.float64)
        for chosen, sampler in zip((choice, ~choice), methods, strict=True):
            if chosen.all():
                return sampler(self).each(source, rows, columns)
            if (some := np.flatnonzero(chosen)).size:
                given = {
                    name: value[some] if isinstance(value, np.ndarray) else value
                    for name, value in self.given().items()
                }
                part = sampler(self.of_arrays(given, len(some)))
                out[some] = part.each(source, rows[some], columns[some])
        return out

    def build(self, chosen: Method) -> Sampler:
        if not self.width:
            low, high = self.support()
            if low == high:
                return constant(low, self.discrete)
        return super().build(chosen)

    @property
    def worth_caching(self) -> bool:
        # Lists build no tables, and hashing one costs more than setting it up.
        return not self.width

    def check_range(self, dtype: np.dtype[Any]) -> None:
        if self.surely_fits(dtype):
            return
        try:
            inverse = inverse_of(self)
        except Refusal:
            raise self.too_wide(dtype) from None

        def outside(u: float) -> Any:
            values = inverse.quantile(np.full(self.width or 1, u))
            # Counts that overflow stop at the largest int64.
            return ~within_range(values, dtype, self.discrete) | (
                self.discrete & (values == INT64_MAX)
            )

        both = outside(_STRAY_MASS / 2) & outside(1 - _STRAY_MASS / 2)
        failing = outside(_STRAY_MASS) | outside(1 - _STRAY_MASS) | both
        if np.any(failing):
            raise self.too_wide(dtype, int(np.argmax(failing)) if self.width else None)

    def needs(self, name: str, holds: Numbers, rule: str, value: Numbers) -> None:
        """Refuse method `name` unless `holds` in every column. The rule is about `value`."""
        if np.all(holds):
            return
        column = int(np.argmin(holds))
        got = f"{show(value[column])} in column {column}" if np.ndim(holds) else show(value)
        raise Refusal(f"method '{name}' needs {rule}, got {got}: use '{self.auto()}'", "method")

    def refuse_lists(self, name: str) -> None:
        """Call from a method that builds a table, which lists would need for every column."""
        if self.width:
            raise Refusal(
                f"method '{name}' builds a table for {self.name}, so it cannot take list "
                f"parameters: use '{self.auto()}'",
                "method",
            )


class Divisible(Univariate):
    """A distribution that, where its values are real numbers, can be cut into cells of equal
    mass."""

    @abstractmethod
    def profile(self) -> Profile:
        """The portable log-density of the values, for a distribution without list parameters."""

    @method("ufp", exact=False, options=UfpOptions)
    def ufp(self, options: UfpOptions) -> AttemptSampler:
        """The distribution's histogram in cells of equal mass. The error of its CDF is below 1 /
        cells."""
        edges = self._cell_edges(options.name, options.cells)
        return FractionalPart(inverse_of(self), edges, options.uniforms)

    @method("ufp_exact", options=UfpExactOptions)
    def ufp_exact(self, options: UfpExactOptions) -> AttemptSampler:
        """Rejection under a flat hat in each cell of equal mass."""
        edges, profile = self._cell_edges(options.name, options.cells), self.profile()
        most = int(LONGEST_STEP / (READINGS * profile.cost))
        self.needs(options.name, options.cells <= most, f"at most {most} cells here", options.cells)
        return ExactFractionalPart(inverse_of(self), profile, edges)

    def why_not_continuous(self) -> str | None:
        """For a refusal: what keeps its values from being single real numbers."""
        return None if self.layout == Layout("real") else f"this {self.name} draws integers"

    def _cell_edges(self, name: str, cells: int) -> Floats:
        self.refuse_lists(name)
        if reason := self.why_not_continuous():
            rule = f"method '{name}' needs a continuous distribution, but {reason}"
            raise Refusal(f"{rule}: use '{self.auto()}'", "method")
        low, high = self.support()
        top = np.nextafter(high, low) if self.open_above else high
        return equal_cells(inverse_of(self), low, top, cells)


class Continuous(Divisible):
    """A distribution with a density, which is all that numerical inversion needs."""

    kind: ClassVar[str] = "continuous"
    # Roughly the nanoseconds that its density takes at one value.
    density_time: ClassVar[float] = 200.0
    # The distribution of its density's coordinate, where that has formulas.
    closed_form: ClassVar[ClosedForm | None] = None

    @abstractmethod
    def density(self) -> Density:
        """The portable log-density, for a distribution of some width and without list
        parameters."""

    @lazy
    def kept_density(self) -> Density:
        return self.density()

    def cdf_between(self, low: End, high: End) -> Cdf:
        kind = Costly if self.density_time >= COSTLY_DENSITY else Smooth
        return kind(self.kept_density, low, high)

    def log_density_at(self, x: Floats) -> Floats:
        density = self.kept_density
        y = density.transform.coordinate(x)
        if self.closed_form:
            logs = self.closed_form.log_pdf(y)
        else:
            logs = density.log(np.clip(y, density.low, density.high)) - self.kept_cdf.log_total
        return np.where(np.isinf(y), np.nan, logs - density.transform.log_slope(y))

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        if not self.closed_form:
            return super().tails_at(x)
        y = self.kept_density.transform.coordinate(x)
        return self.closed_form.cdf(y), self.closed_form.sf(y)

    def quantile_at(self, p: Floats) -> Array:
        if not self.closed_form:
            return super().quantile_at(p)
        return np.asarray(self.kept_density.transform.value(self.closed_form.quantile(p)))

    def suits_table(self, *shapes: Numbers) -> bool:
        """For a distribution made of gammas with these shapes, whether inversion is its fastest
        method."""
        return not self.width and all(_TABLE_SHAPES[0] <= s <= _TABLE_SHAPES[1] for s in shapes)

    def inversion(self) -> AttemptSampler:
        self.refuse_lists("inversion")
        return invert_density(self.density(), *self.support())

    def profile(self) -> Profile:
        density = self.density()
        breakpoints = density.transform.value(np.array(density.breakpoints))
        return Profile(density.log_at, breakpoints, self.density_time)


class Discrete(Univariate):
    """A distribution on consecutive integers, with a pmf that numerical inversion can sum."""

    kind: ClassVar[str] = "discrete"

    @property
    def value_type(self) -> ValueType:
        return "integer"

    @abstractmethod
    def mass(self) -> Mass:
        """The portable log-pmf, for a distribution of some width and without list parameters."""

    def cdf_between(self, low: End, high: End) -> Cdf:
        return Counts(self.mass())

    def log_mass_at(self, x: Array) -> Floats:
        counts = self.kept_cdf
        assert isinstance(counts, Counts)
        return counts.log_pmf(x)

    def inversion(self) -> AttemptSampler:
        self.refuse_lists("inversion")
        return invert_mass(self.mass())

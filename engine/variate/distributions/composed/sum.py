"""A sum of independent draws."""

import functools
import math
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator, WithJsonSchema

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.composed.base import (
    Composed,
    Distributions,
    Path,
    inside,
    require_one_number,
)
from variate.distributions.composed.mixture import Mixture
from variate.distributions.composed.scalar import ends
from variate.distributions.composed.tabulated import Tabulable
from variate.distributions.layout import Layout, ValueType
from variate.distributions.method_spec import method
from variate.distributions.narrowing import within_range
from variate.distributions.parameters import Parameterization, parameter
from variate.distributions.preparation import inverse_of
from variate.distributions.registry import AnyDistribution, parse_distribution
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import Univariate
from variate.methods.cdf.moments import norm
from variate.methods.composed.summation import TERM_TIME, Repeats, Terms
from variate.methods.core.constant import constant
from variate.methods.core.sampler import Sampler
from variate.numerics.arrays import Numbers
from variate.refusal import Refusal, show
from variate.runtime.lazy import lazy
from variate.validation.number import INT64_MAX, Number

_COUNT = Number(integer=True, ge=0)
_RAREST = 2.0**-53


def _read_count(value: Any) -> int | Distribution:
    named = isinstance(value, str) and (value.strip()[:1].isalpha() or "(" in value)
    if named or isinstance(value, dict | Distribution):
        return parse_distribution(value)
    return int(_COUNT.read_one(value, "count"))


Count = Annotated[
    int | Distribution,
    PlainValidator(_read_count),
    WithJsonSchema({"anyOf": [_COUNT.schema(), {"x-distribution": True}]}),
]


def _times(count: Numbers, size: Numbers) -> Numbers:
    """A product in which no terms add nothing, however large or undefined one would be."""
    with np.errstate(all="ignore"):
        return np.where((count == 0) | (size == 0), 0.0, 1.0 * count * size)[()]


def _repeated(counts: Interval, term: Interval) -> Interval:
    lows, highs = ([_times(float(count), end) for count in counts] for end in term)
    return Interval(np.minimum(*lows), np.maximum(*highs))


def _extent(part: Distribution, tail: float) -> Interval:
    """Where all of a distribution's mass lies but `tail` on either side, as floats."""
    if isinstance(part, Sum):
        return part.extent(tail)
    # A mixture's inverse is costly to fit, and its components bound it well enough.
    by_components = isinstance(part, Mixture) and not part.inverted
    if isinstance(part, Univariate) and not by_components:
        try:
            inverse, tail = inverse_of(part), max(tail, _RAREST)
            found = (inverse.quantile(np.full(part.width or 1, u)) for u in (tail, 1 - tail))
            return Interval(*(1.0 * end.reshape(part.layout.shape) for end in found))
        except Refusal:
            pass
    low, high = (np.multiply(end, 1.0) for end in part.support())
    if isinstance(part, Composed):
        # Any other composed distribution gives one of the values that its parts drew.
        each = [_extent(part, tail / part.layout.elements) for part in part.parts().values()]
        first, last = zip(*each, strict=True)
        least, most = functools.reduce(np.minimum, first), functools.reduce(np.maximum, last)
    else:
        least, most = part.effective_support()
    return Interval(np.maximum(low, least), np.minimum(high, most))


class Sum(Tabulable, Composed):
    """The total of independent draws: of several terms, or of `count` draws of one distribution.

    With a discrete distribution as its count it is an aggregate loss: a random number of claims,
    each of random size. No terms give 0. It has no exact inverse, so a design or a copula needs
    its method `table`.
    """

    name = "sum"
    other_names = ("aggregate", "compound")
    aliases = {"frequency": "count", "severity": "of", "distribution": "of"}
    parameterizations = (Parameterization("terms"), Parameterization("of", "count"))
    example = {"of": {"name": "exponential", "mean": 10}, "count": {"name": "poisson", "mean": 3}}
    textbook = Textbook(
        density="The convolution of the terms' densities, which is not computed.",
        mean="The sum of the terms' means, or `mean(count) mean(of)`.",
        variance="The sum of their variances, or `mean(count) variance(of) + variance(count) "
        "mean(of)^2`.",
        scipy=None,
        r=None,
    )

    terms: Distributions = parameter("The distributions to add, one draw of each.", None)
    of: AnyDistribution = parameter("The distribution of each term.", None)
    count: Count = parameter("The number of terms: an integer, or a distribution of counts.", None)

    def parts(self) -> dict[Path, Distribution]:
        counted: dict[Path, Distribution] = (
            {("count",): self.count} if isinstance(self.count, Distribution) else {}
        )
        return self._added() | counted

    def _added(self) -> dict[Path, Distribution]:
        if self.terms is None:
            return {("of",): self.of}
        return {("terms", index): part for index, part in enumerate(self.terms)}

    def check_parts(self) -> None:
        for path, part in self._added().items():
            if (
                part.layout.is_text
                or part.column_names
                or part.layout.shape not in ((), self.layout.shape)
            ):
                rule = "sum adds numbers, or rows of numbers of one length"
                raise Refusal(f"{rule}, got {part.name}, which draws {part.layout}", *path)
        if isinstance(self.count, Distribution):
            require_one_number(self.count, "count")
            # A formula's support is not known, so its counts are checked in each row.
            by_row = self.count.name == "formula" and not self.count.invertible
            if not by_row and (not self.count.discrete or ends(self.count)[0] < 0):
                got = f"{self.count.name}, whose values " + (
                    f"start at {show(ends(self.count)[0])}" if self.count.discrete else "are real"
                )
                raise Refusal(
                    f"count must be a distribution of integers from 0 up, got {got}", "count"
                )

    @lazy
    def layout(self) -> Layout:
        terms = self._added().values()
        kind: ValueType = "integer" if all(term.discrete for term in terms) else "real"
        shape = max(term.layout.shape for term in terms)
        return Layout(kind, shape, count_elements=lambda: self._elements)

    def _total(self, each: list[Interval], counts: Interval) -> Interval:
        if self.terms is None:
            return _repeated(counts, each[0])
        return Interval(
            *(sum(np.multiply(end, 1.0) for end in side) for side in zip(*each, strict=True))
        )

    def _counts(self, tail: float = 0.0) -> Interval:
        if not isinstance(self.count, Distribution):
            return Interval(*[len(self.terms) if self.count is None else self.count] * 2)
        with inside("count"):
            return _extent(self.count, tail) if tail else self.count.support()

    def support(self) -> Interval:
        return self._total([part.support() for part in self._added().values()], self._counts())

    def exact_support(self) -> Interval:
        counts = self.count.exact_support() if isinstance(self.count, Distribution) else None
        terms = [part.exact_support() for part in self._added().values()]
        return self._total(terms, counts or self._counts())

    def extent(self, tail: float) -> Interval:
        counts = self._counts(tail / 2)
        share = tail / 2 / max(float(counts.high), 1.0)
        return self._total([_extent(part, share) for part in self._added().values()], counts)

    @lazy
    def _count_moments(self) -> Moments:
        return (
            self.count.moments()
            if isinstance(self.count, Distribution)
            else Moments(self.count, 0.0)
        )

    def moments(self) -> Moments:
        if self.terms is None:
            (count, spread), (mean, sd) = self._count_moments, self.of.moments()
            sds = np.broadcast_arrays(_times(math.sqrt(count), sd), _times(spread, mean))
            return Moments(_times(count, mean), norm(np.array(sds)))
        means, sds = zip(*(part.moments() for part in self.terms), strict=True)
        return Moments(
            sum(np.multiply(m, 1.0) for m in means), norm(np.array(np.broadcast_arrays(*sds)))
        )

    def check_range(self, dtype: np.dtype[Any]) -> None:
        for path, part in self._added().items():
            with inside(*path):
                part.check_range(np.dtype(np.int64 if part.discrete else np.float64))
        if not self.surely_fits(dtype) and not all(
            np.all(within_range(end, dtype, self.discrete) & (np.abs(end) != 2.0**63))
            for end in self.extent(5e-10)
        ):
            wider = "use a wider dtype, or " if dtype.itemsize < 8 else ""
            raise Refusal(
                f"sum must stay within the range of {dtype} but for 1e-9 of its mass, and with "
                f"these terms it may not: {wider}bound the terms with 'truncated'"
            )

    def _mean_count(self) -> float:
        mean = self._count_moments.mean
        return float(mean if np.isfinite(mean) else self._counts(_RAREST).high)

    def row_time(self) -> float:
        once = sum(part.row_time() + TERM_TIME for part in self._added().values())
        return once if self.terms else once * self._mean_count()

    @lazy
    def _stride(self) -> int:
        """A power of two that the count passes with a chance of 1e-16 at most."""
        most = min(float(self._counts(_RAREST).high), INT64_MAX)
        return 1 << max(int(most) - 1, 0).bit_length()

    @lazy
    def _elements(self) -> float:
        repeats = 1 if self.terms else self._stride
        return max(
            part.layout.elements * (repeats if part is self.of else 1)
            for part in self.parts().values()
        )

    def auto(self) -> str:
        return "convolution"

    @method("convolution")
    def convolution(self) -> Sampler:
        """Draws every term by its own method, and adds them in order."""
        if self.terms:
            return Terms(self.samplers())
        self.require_addresses(self._elements)
        term, *counts = self.samplers()
        count = counts[0] if counts else constant(self.count, integer=True)
        return Repeats(term, count, self._mean_count(), self._stride, self.support())

"""A sum of independent draws."""

import functools
import math
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator, WithJsonSchema

from variate.distributions.composed.composed import (
    Composed,
    Laws,
    Place,
    drawn_by,
    inside,
    most_draws,
    require_one_number,
    row_shape,
    row_time,
    textual,
)
from variate.distributions.composed.measured import ends
from variate.distributions.law import Interval, Law, Moments
from variate.distributions.narrowing import within_range
from variate.distributions.offers import method
from variate.distributions.parameters import Form, parameter
from variate.distributions.registry import AnyLaw, parse_law
from variate.distributions.univariate import Univariate
from variate.methods.constant import constant
from variate.methods.measures.moments import norm
from variate.methods.sampler import Sampler
from variate.methods.summation import TERM_TIME, Repeats, Terms
from variate.number import INT64_MAX, Number
from variate.numerics.arrays import Numbers
from variate.refusal import Refusal, show

_COUNT = Number(whole=True, ge=0)
_RAREST = 2.0**-53


def _read_count(value: Any) -> int | Law:
    named = isinstance(value, str) and value.strip()[:1].isalpha()
    if named or isinstance(value, dict | Law):
        return parse_law(value)
    return int(_COUNT.read_one(value, "count"))


Count = Annotated[
    int | Law,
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


def _extent(law: Law, tail: float) -> Interval:
    """Where all of a law's mass lies but `tail` on either side, as floats."""
    if isinstance(law, Sum):
        return law.extent(tail)
    if isinstance(law, Univariate) and law.resolve(law.method).name != "composition":
        try:
            inverse, tail = law.inverse(), max(tail, _RAREST)
            found = (inverse.quantile(np.full(law.width or 1, u)) for u in (tail, 1 - tail))
            return Interval(*(1.0 * end.reshape(row_shape(law)) for end in found))
        except Refusal:
            pass
    low, high = (np.multiply(end, 1.0) for end in law.support())
    if isinstance(law, Composed):
        # Any other composed law gives one of the values that its parts drew.
        each = [_extent(part, tail / law.most_draws) for part in law.parts().values()]
        first, last = zip(*each, strict=True)
        least, most = functools.reduce(np.minimum, first), functools.reduce(np.maximum, last)
    else:
        least, most = law.reach()
    return Interval(np.maximum(low, least), np.minimum(high, most))


class Sum(Composed):
    """The total of independent draws: of several terms, or of `count` draws of one law.

    With a discrete law as its count it is an aggregate loss: a random number of claims, each of
    random size. No terms give 0. It has no inversion, so it takes no design and no copula.
    """

    name = "sum"
    other_names = ("aggregate", "compound")
    aliases = {"frequency": "count", "severity": "of", "distribution": "of"}
    forms = (Form("terms"), Form("of", "count"))
    example = {"of": {"name": "exponential", "mean": 10}, "count": {"name": "poisson", "mean": 3}}

    terms: Laws = parameter("The laws to add, one draw of each.", None)
    of: AnyLaw = parameter("The law of each term.", None)
    count: Count = parameter("The number of terms: an integer, or a law of counts.", None)

    def parts(self) -> dict[Place, Law]:
        counted: dict[Place, Law] = {("count",): self.count} if isinstance(self.count, Law) else {}
        return self._added() | counted

    def _added(self) -> dict[Place, Law]:
        if self.terms is None:
            return {("of",): self.of}
        return {("terms", index): law for index, law in enumerate(self.terms)}

    def check_parts(self) -> None:
        for place, law in self._added().items():
            if textual(law) or law.column_names or row_shape(law) not in ((), self.row_shape):
                rule = "sum adds numbers, or rows of numbers of one length"
                raise Refusal(f"{rule}, got {law.name}, which draws {drawn_by(law)}", *place)
        if isinstance(self.count, Law):
            require_one_number(self.count, "count")
            if not self.count.discrete or ends(self.count)[0] < 0:
                got = f"{self.count.name}, whose values " + (
                    f"start at {show(ends(self.count)[0])}" if self.count.discrete else "are real"
                )
                raise Refusal(f"count must be a law of integers from 0 up, got {got}", "count")

    @functools.cached_property
    def row_shape(self) -> tuple[int, ...]:
        return max(map(row_shape, self._added().values()))

    @functools.cached_property
    def discrete(self) -> bool:
        return all(law.discrete for law in self._added().values())

    def _total(self, each: list[Interval], counts: Interval) -> Interval:
        if self.terms is None:
            return _repeated(counts, each[0])
        return Interval(
            *(sum(np.multiply(end, 1.0) for end in side) for side in zip(*each, strict=True))
        )

    def _counts(self, tail: float = 0.0) -> Interval:
        if not isinstance(self.count, Law):
            return Interval(*[len(self.terms) if self.count is None else self.count] * 2)
        with inside("count"):
            return _extent(self.count, tail) if tail else self.count.support()

    def support(self) -> Interval:
        return self._total([law.support() for law in self._added().values()], self._counts())

    def extent(self, tail: float) -> Interval:
        counts = self._counts(tail / 2)
        share = tail / 2 / max(float(counts.high), 1.0)
        return self._total([_extent(law, share) for law in self._added().values()], counts)

    @functools.cached_property
    def _count_moments(self) -> Moments:
        return self.count.moments() if isinstance(self.count, Law) else Moments(self.count, 0.0)

    def moments(self) -> Moments:
        if self.terms is None:
            (count, spread), (mean, sd) = self._count_moments, self.of.moments()
            sds = np.broadcast_arrays(_times(math.sqrt(count), sd), _times(spread, mean))
            return Moments(_times(count, mean), norm(np.array(sds)))
        means, sds = zip(*(law.moments() for law in self.terms), strict=True)
        return Moments(
            sum(np.multiply(m, 1.0) for m in means), norm(np.array(np.broadcast_arrays(*sds)))
        )

    def marginals(self) -> list[None] | None:
        return [None] * self.row_shape[0] if self.row_shape else None

    def check_range(self, dtype: np.dtype[Any]) -> None:
        for place, law in self._added().items():
            with inside(*place):
                law.check_range(np.dtype(np.int64 if law.discrete else np.float64))
        if not self.reach_fits(dtype) and not all(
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
        once = sum(row_time(law) + TERM_TIME for law in self._added().values())
        return once if self.terms else once * self._mean_count()

    @functools.cached_property
    def _stride(self) -> int:
        """A power of two that the count passes with a chance of 1e-16 at most."""
        most = min(float(self._counts(_RAREST).high), INT64_MAX)
        return 1 << max(int(most) - 1, 0).bit_length()

    @functools.cached_property
    def most_draws(self) -> float:
        repeats = 1 if self.terms else self._stride
        return max(
            most_draws(law) * (repeats if law is self.of else 1) for law in self.parts().values()
        )

    def auto(self) -> str:
        return "convolution"

    @method("convolution")
    def convolution(self) -> Sampler:
        """Draws every term by its own method, and adds them in order."""
        if self.terms:
            return Terms(self.samplers())
        self.require_addresses(self.most_draws)
        term, *counts = self.samplers()
        count = counts[0] if counts else constant(self.count, whole=True)
        return Repeats(term, count, self._mean_count(), self._stride, self.support())

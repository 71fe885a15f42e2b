"""The uniform distribution on a range of integers."""

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.method_spec import method
from variate.distributions.parameters import Integers, parameter, require
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import Discrete, RowWiseCost
from variate.generators.source import Source
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.methods.inversion.from_pmf import Mass, too_wide_to_invert
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import shift_right, small_int, wrapping_add, wrapping_multiply
from variate.numerics.ordinals import distance

# Up to here one uniform gives each value its share to within 4e-9 of it.
_NARROW = 2**24
# Past this there are more values than uniforms.
_WIDEST_INVERSION = 2**52
_LOW, _SIGN = 0xFFFFFFFF, -(2**63)


class Integer(Discrete):
    """Every integer from min to max, both included, is equally likely."""

    name = "integer"
    other_names = ("integers", "discrete_uniform", "uniform_int", "randint")
    row_wise_cost = RowWiseCost(draw=10, invert=10)
    example = {"min": 1, "max": 6}
    textbook = Textbook(
        density="1 / (max - min + 1)",
        mean="(min + max) / 2",
        variance="((max - min + 1)^2 - 1) / 12",
        scipy="stats.randint(min, max + 1)",
        r="min - 1 + sample.int(max - min + 1, n, replace = TRUE)",
    )

    min: Integers = parameter("The smallest value.")
    max: Integers = parameter("The largest value, which can be drawn.")

    def check(self) -> None:
        low, high = self.support()
        require(high >= low, "max", high, "be at least min ({})", low)

    def _gap(self) -> Array:
        """max - min, unsigned, since it may need all 64 bits."""
        low, high = self.support()
        return np.asarray(np.subtract(high, low)).view(np.uint64)

    def support(self) -> Interval:
        return Interval(*self.numbers("min", "max"))

    def moments(self) -> Moments:
        low, high = self.support()
        gap = self._gap() * 1.0
        return Moments(
            (low >> 1) + (high >> 1) + ((low & 1) + (high & 1)) / 2, np.sqrt(gap * (gap + 2) / 12)
        )

    def effective_support(self) -> Interval:
        return self.support()

    def mass(self) -> Mass:
        middle = (self.min + self.max) // 2
        return Mass(np.zeros_like, middle, self.min, self.max, float(self.moments().sd))

    def log_mass_at(self, x: Array) -> Floats:
        return np.full(len(x), -np.log1p(float(self._gap())))

    def tails_at(self, x: Array) -> tuple[Floats, Floats]:
        count = self._gap() + 1.0
        return (distance(x, self.min) + 1) / count, -distance(x, self.max) / count

    def auto(self) -> str:
        return "inversion" if self._gap().max() < _NARROW else "rejection"

    def inversion(self) -> LaneSampler:
        gap = self._gap()
        if gap.max() >= _WIDEST_INVERSION:
            raise too_wide_to_invert()
        return _invert.bind(*self.support(), gap + 1.0, cost=1)

    @method("rejection")
    def rejection(self) -> LaneSampler:
        """Lemire's multiply and reject (2019), on a 64-bit word made from three uniforms."""
        # The count of values wraps to 0 for the whole of int64, where nothing is rejected.
        count = np.add(self._gap(), np.uint64(1))
        surplus = np.negative(count) % np.maximum(count, np.uint64(1))
        return _reject.bind(self.support().low, count.view(np.int64), surplus.view(np.int64))

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        methods = Integer.inversion, Integer.rejection
        return self.each_by_choice(self._gap() < _NARROW, methods, source, rows, columns)


@lanes
def _invert(u: Uniform, low: int, high: int, count: float) -> int:
    return low + min(int(u * count), high - low)


@inline
def _multiply_high(a: int, b: int) -> int:
    """The upper word of the unsigned product."""
    a_high, a_low, b_high, b_low = shift_right(a, 32), a & _LOW, shift_right(b, 32), b & _LOW
    carried = shift_right(wrapping_multiply(a_low, b_low), 32)
    first = wrapping_add(wrapping_multiply(a_high, b_low), carried)
    second = wrapping_add(wrapping_multiply(a_low, b_high), first & _LOW)
    carried = shift_right(first, 32) + shift_right(second, 32)
    return wrapping_add(wrapping_multiply(a_high, b_high), carried)


@lanes
def _reject(
    u: Uniform, v: Uniform, w: Uniform, low: int, count: int, surplus: int
) -> tuple[int, bool]:
    # Few bits are taken from each uniform, since some generators have only 31.
    word = small_int(u * 2.0**22) << 42 | small_int(v * 2.0**21) << 21 | small_int(w * 2.0**21)
    step = _multiply_high(word, count) if count else word
    return wrapping_add(low, step), wrapping_multiply(word, count) ^ _SIGN >= surplus ^ _SIGN

"""The mathematical functions of formulas, on numbers and arrays.

They give the same bits on every CPU, broadcast as NumPy's do, and give NaN or infinity for an
invalid argument, with no warning. Each is compiled when it is first called. The modules of this
package have the same functions for kernels, each with its error.
"""

from collections.abc import Callable

import numpy as np

from variate.numerics import portable
from variate.numerics.arrays import Numbers
from variate.numerics.functions import hyperbolic, powers, rounding, statistical, trigonometric
from variate.numerics.functions.trigonometric import LARGE_ANGLE, Angle, reduce_large, reduce_small
from variate.numerics.jit.compiler import inline, named_after
from variate.numerics.jit.elementwise import elementwise

_power = elementwise(powers.power)
# These give the kernel's own values, sooner.
_SIMPLE_POWERS: dict[float, np.ufunc] = {2.0: np.square, 0.5: np.sqrt, -1.0: np.reciprocal}


def power(x: Numbers, y: Numbers) -> Numbers:
    """x^y, exact where a float can hold it. A negative x needs an integer y."""
    if np.ndim(y) == 0 and (simple := _SIMPLE_POWERS.get(float(y))):
        with np.errstate(all="ignore"):
            return simple(np.asarray(x, np.float64))
    return _power(x, y)


def _of_any_angle(function: Callable[[Angle], float]) -> Callable[[Numbers], Numbers]:
    """Large angles take a second pass, so that the others need not pay for their reduction."""

    def small(x: float) -> float:
        return function(reduce_small(x))

    def large(x: float) -> float:
        return function(reduce_large(x))

    of_small, of_large = (elementwise(inline(named_after(f, function))) for f in (small, large))

    def of_any(x: Numbers) -> Numbers:
        x = np.asarray(x, np.float64)
        out, is_large = np.asarray(of_small(x)), np.abs(x) >= LARGE_ANGLE
        if is_large.any():
            out[is_large] = of_large(x[is_large])
        return out[()]

    return of_any


exp, expm1, log, log1p = portable.exp, portable.expm1, portable.log, portable.log1p
log2 = elementwise(powers.log2)
log10 = elementwise(powers.log10)
lgamma = elementwise(statistical.lgamma)
logit = elementwise(statistical.logit)
expit = elementwise(statistical.expit)
normal_cdf = elementwise(statistical.normal_cdf)
sin = _of_any_angle(trigonometric.sine_of)
cos = _of_any_angle(trigonometric.cosine_of)
tan = _of_any_angle(trigonometric.tangent_of)
asin = elementwise(trigonometric.asin)
acos = elementwise(trigonometric.acos)
atan = elementwise(trigonometric.atan)
atan2 = elementwise(trigonometric.atan2)
sinh = elementwise(hyperbolic.sinh)
cosh = elementwise(hyperbolic.cosh)
tanh = elementwise(hyperbolic.tanh)
asinh = elementwise(hyperbolic.asinh)
acosh = elementwise(hyperbolic.acosh)
atanh = elementwise(hyperbolic.atanh)
round_to = rounding.round_to

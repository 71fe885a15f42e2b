"""The autoregressive moving-average series."""

import itertools
import math
from collections.abc import Iterator
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator, ValidationInfo, WithJsonSchema

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.continuous.normal import Normal
from variate.distributions.parameters import NonNegative, Real, parameter, solving
from variate.distributions.processes.base import FAR, FromNormals, Length, Process
from variate.distributions.textbook import Textbook
from variate.methods.processes.arma import ArmaSteps, Stationary, stationary
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint
from variate.runtime.lazy import lazy
from variate.validation.number import Number, as_list

# Set-up takes time in proportion to the square of the orders: about two seconds at this one.
HIGHEST_ORDER = 1000
# The nanoseconds for each pair of coefficients, and the order that takes about a millisecond.
_PAIR_TIME, _QUICK_ORDER = 500.0, 40


def _read_coefficients(value: Any, info: ValidationInfo) -> tuple[float, ...]:
    name, value = info.field_name or "the coefficients", as_list(value)
    if isinstance(value, list | tuple) and not value:
        return ()
    coefficients = Number().read_many(value, name)
    if len(coefficients) > HIGHEST_ORDER:
        raise Refusal(f"{name} must have at most {HIGHEST_ORDER} entries, got {len(coefficients)}")
    return tuple(coefficients)


Coefficients = Annotated[
    tuple[float, ...],
    PlainValidator(_read_coefficients),
    WithJsonSchema({"type": "array", "items": {"type": "number"}, "maxItems": HIGHEST_ORDER}),
]


class Arma(FromNormals, Process):
    """A stationary time series, each value a weighted sum of earlier values and of normal shocks.

    With `y = x - mean` and shocks `e`, it is `y[t] = ar[0] y[t-1] + ar[1] y[t-2] + ... + e[t] +
    ma[0] e[t-1] + ...`, as in R's `arima.sim`. It is stationary from its first value, with no
    burn-in. For an ARIMA series, take its `cumsum` in a formula.
    """

    name = "arma"
    aliases = {"phi": "ar", "theta": "ma"}
    example = {"steps": 12, "ar": [0.8], "ma": [0.4]}
    textbook = Textbook(
        density="Any of the values are jointly normal.",
        mean="`mean` at every step.",
        variance="`sd^2` times the sum of the squared coefficients of the power series of "
        "`(1 + ma[0] z + ...) / (1 - ar[0] z - ...)`.",
        scipy=None,
        r="replicate(n, mean + arima.sim(list(ar = ar, ma = ma), steps, sd = sd))",
    )

    steps: Length = parameter("The number of values.")
    ar: Coefficients = parameter("The weights of the earlier values, the latest first.", ())
    ma: Coefficients = parameter("The weights of the earlier shocks, the latest first.", ())
    mean: Real = parameter("The mean of every value.", 0.0)
    sd: NonNegative = parameter("The sd of a shock, which is no more than that of a value.", 1.0)

    def check(self) -> None:
        order = len(self.ar) + len(self.ma)
        solving("ar", _PAIR_TIME * order * order)
        checkpoint(slow=order > _QUICK_ORDER)
        self._model  # noqa: B018 (a unit root is refused with the other rules)

    @lazy
    def _model(self) -> Stationary:
        if model := stationary(self.ar, self.ma):
            return model
        raise Refusal(
            "ar must give a stationary series, with every root of 1 - ar[0] z - ar[1] z^2 - ... "
            f"clearly outside the unit circle, got {show(list(self.ar))}; for a unit root, take "
            "the cumsum of a stationary series in a formula",
            "ar",
        )

    @property
    def _value_sd(self) -> float:
        return self.sd * self._model.unit * self._model.sd

    @property
    def length(self) -> int:
        return self.steps

    def row_time(self) -> float:
        return (self.steps + len(self.ma)) * (5.0 + len(self.ar) + len(self.ma) / 3)

    def support(self) -> Interval:
        return Interval(-math.inf, math.inf).or_point(self.sd == 0, self.mean)

    def effective_support(self) -> Interval:
        return Interval(self.mean - FAR * self._value_sd, self.mean + FAR * self._value_sd)

    def moments(self) -> Moments:
        return Moments(*(np.broadcast_to(x, self.steps) for x in (self.mean, self._value_sd)))

    def marginals(self) -> Iterator[Distribution | None]:
        each = Normal(mean=self.mean, sd=self._value_sd) if self._value_sd < math.inf else None
        return itertools.repeat(each, self.steps)

    def stepping(self) -> ArmaSteps:
        return ArmaSteps(self._model, self.steps, self.mean, self.sd)

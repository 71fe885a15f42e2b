"""The vocabulary in which a distribution declares its parameters and their rules."""

from typing import Annotated, Any

import numpy as np
from pydantic import Field

from variate.numerics.arrays import Broadcast, Numbers
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint
from variate.validation.number import Number

# One number.
Real = Annotated[float, Number()]
Positive = Annotated[float, Number(gt=0)]
NonNegative = Annotated[float, Number(ge=0)]
Count = Annotated[int, Number(integer=True, ge=0)]

# One number, or a list with one for each column. Read these through `Distribution.numbers`.
Reals = Annotated[Numbers, Number(lists="allowed")]
Positives = Annotated[Numbers, Number(gt=0, lists="allowed")]
NonNegatives = Annotated[Numbers, Number(ge=0, lists="allowed")]
Probabilities = Annotated[Numbers, Number(ge=0, le=1, lists="allowed")]
SuccessRates = Annotated[Numbers, Number(gt=0, le=1, lists="allowed")]
Integers = Annotated[Numbers, Number(integer=True, lists="allowed")]
Counts = Annotated[Numbers, Number(integer=True, ge=0, lists="allowed")]
PositiveCounts = Annotated[Numbers, Number(integer=True, ge=1, lists="allowed")]

# These hold for every distribution that has the field. A distribution's own `aliases` come first.
USUAL_ALIASES = {
    **dict.fromkeys(["mu", "average"], "mean"),
    **dict.fromkeys(["sigma", "std", "stdev", "stddev", "standard_deviation"], "sd"),
    **dict.fromkeys(["minimum", "low", "lower"], "min"),
    **dict.fromkeys(["maximum", "high", "upper"], "max"),
    **dict.fromkeys(["dof", "nu", "degrees_of_freedom"], "df"),
    **dict.fromkeys(["prob", "probability"], "p"),
    **dict.fromkeys(["probs", "probabilities"], "weights"),
    "most_likely": "mode",
    "location": "loc",
    "lambda": "rate",
}


def parameter(description: str, default: Any = ...) -> Any:
    """A distribution's parameter. One that belongs to a `Parameterization` has the default None."""
    return Field(default, description=description)


class Parameterization:
    """One of a distribution's alternative parameter sets: the required names, and the defaults."""

    def __init__(self, *required: str, **defaults: Any) -> None:
        self.required, self.defaults = required, defaults
        self.names = (*required, *defaults)

    def __str__(self) -> str:
        optional = (f"{name}={show(value)}" for name, value in self.defaults.items())
        return f"({', '.join([*self.required, *optional])})"


def complete_parameterization(
    distribution: str, parameterizations: tuple[Parameterization, ...], given: dict[str, Any]
) -> dict[str, Any]:
    """Add the defaults of the first one that the given names fit."""
    chosen = [name for name in given if any(name in one.names for one in parameterizations)]
    fitting = [one for one in parameterizations if all(name in one.names for name in chosen)]
    for one in fitting:
        if all(name in given for name in one.required):
            return {**one.defaults, **given}
    choices = f"{distribution} takes {' or '.join(map(str, parameterizations))}"
    if not fitting:
        raise Refusal(f"{' and '.join(chosen)} cannot be mixed: {choices}", chosen[-1])
    missing = next(name for name in fitting[0].required if name not in given)
    raise Refusal(f"{missing} is required: {choices}", missing)


def solving(name: str, nanoseconds: float) -> None:
    """Call before solving for parameters from the field `name`, which a refusal then points to."""
    try:
        checkpoint(work=nanoseconds)
    except Refusal as refusal:
        raise refusal.under(name) from None


class BrokenRule(Refusal):
    """The refusal of `require`, which also tells in which columns the rule holds."""

    holds: Numbers


def require(holds: Numbers, name: str, value: Numbers, rule: str, *others: Numbers) -> None:
    """Refuse parameter `name` unless `holds` in every column. `others` fill the {} in `rule`."""
    if holds.all() if isinstance(holds, np.ndarray) else holds:
        return
    column = int(np.argmin(holds))
    got, *shown = (show(x[column] if np.ndim(x) else x) for x in (value, *others))
    path = [column] if np.ndim(value) else []
    label = f"{name}[{column}]" if path else name
    broken = BrokenRule(f"{label} must {rule.format(*shown)}, got {got}", name, *path)
    broken.holds = holds
    raise broken


def require_span(low: Broadcast, high: Broadcast, high_name: str = "max") -> None:
    require(high >= low, high_name, high, "be at least min ({})", low)
    require(high - low < np.inf, high_name, high, "be within 1.8e308 of min ({})", low)


def require_mode(low: Broadcast, mode: Broadcast, high: Broadcast, high_name: str = "max") -> None:
    require_span(low, high, high_name)
    rule = f"lie between min ({{}}) and {high_name} ({{}})"
    require((low <= mode) & (mode <= high), "mode", mode, rule, low, high)


def require_countable(mean: Broadcast, name: str, value: Broadcast) -> None:
    """For the parameter that sets the mean of a count."""
    require(mean <= 9.2e18, name, value, "keep the mean within the range of int64, 9.2e18")

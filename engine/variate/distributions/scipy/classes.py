"""A class for each row of table.json, which tools/scipy_table.py writes."""

import json
import math
from importlib import resources
from typing import Annotated, Any

from variate.distributions.parameters import Positive, Real, parameter
from variate.distributions.scipy.base import PREFIX, FromScipy
from variate.distributions.scipy.continuous import ScipyContinuous
from variate.distributions.scipy.densities import DENSITIES
from variate.distributions.scipy.discrete import ScipyDiscrete
from variate.distributions.scipy.limits import LIMITS, SLOW
from variate.validation.number import Number

# JSON has no infinity, so these may be left out.
_IF_ABSENT = {("truncnorm", "a"): -math.inf, ("truncnorm", "b"): math.inf}
# Nanoseconds of set-up, where the quantiles come from a formula and from a search.
_TABULATED, _SEARCHED = 30e6, 500e6
# About how many values a table reads.
_NODES = 4000
_INTEGER_LOC = (
    Annotated[int, Number(integer=True, ge=-(10**18), le=10**18)],
    parameter("The shift.", 0),
)
_LOC_AND_SCALE = {
    "loc": (Real, parameter("The shift.", 0.0)),
    "scale": (Positive, parameter("The scale factor, applied before the shift.", 1.0)),
}


def _shape(name: str, shape: str, rule: dict[str, Any]) -> tuple[Any, Any]:
    if limits := LIMITS.get(name, {}).get(shape):
        least, most = limits
        rule = {**rule, "le": most} | ({} if least is None else {"gt": None, "ge": least})
    kind = Annotated[Any, Number(**rule)]
    if (name, shape) in _IF_ABSENT:
        return kind, parameter(f"SciPy's {shape}. Left out, it is infinite.", None)
    return kind, parameter(f"SciPy's {shape}.")


def _distribution(
    name: str, discrete: bool, has_ppf: bool, shapes: dict[str, Any], example: list[Any]
) -> type[FromScipy]:
    fields = {shape: _shape(name, shape, rule) for shape, rule in shapes.items()}
    fields |= {"loc": _INTEGER_LOC} if discrete else _LOC_AND_SCALE
    base = ScipyDiscrete if discrete else ScipyContinuous
    searched = not (discrete or has_ppf or name in DENSITIES)
    set_up_time = _SEARCHED if searched or name in SLOW else _TABULATED
    members = {
        "__doc__": f"The distribution of scipy.stats.{name}, with its parameters.",
        "__module__": __name__,
        "__annotations__": {field: kind for field, (kind, _) in fields.items()},
        **{field: declared for field, (_, declared) in fields.items()},
        "set_up_time": set_up_time,
        **({} if discrete else {"density_time": set_up_time / _NODES}),
        "name": PREFIX + name,
        "shapes": {shape: _IF_ABSENT.get((name, shape)) for shape in shapes},
        "example": dict(zip(shapes, example, strict=True)),
    }
    return type("Scipy" + name.title().replace("_", ""), (base,), members)


def family() -> list[type[FromScipy]]:
    table = json.loads(resources.files(__package__).joinpath("table.json").read_bytes())
    return [_distribution(name, **row) for name, row in table.items()]

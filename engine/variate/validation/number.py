"""Numbers as people send them: `1e6`, `1000.0` and `"1000"` are counts, and `true` is not."""

import contextlib
import re
from dataclasses import dataclass, replace
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, Literal

import numpy as np
from pydantic_core import core_schema

from variate.numerics.arrays import Array, Flags
from variate.refusal import Refusal, show

INT64_MAX = 2**63 - 1
# JavaScript rounds integers from here up, so they travel as decimal text.
SAFE_INTEGER_LIMIT = 2**53
# The smallest number that rounds to infinity.
_OVERFLOW = 2**1024 - 2**970

# The bounded repeats keep the parse of a hostile string short.
_DECIMAL = re.compile(r"[+-]?(\d{1,400}(\.\d{0,400})?|\.\d{1,400})([eE][+-]?\d{1,4})?", re.ASCII)
_WITH_COMMA = re.compile(r"[+-]?[\d.]{0,40},[\d.,]{1,40}", re.ASCII)
_INFINITY = re.compile(r"([+-]?)(inf|infinity|\N{INFINITY})", re.IGNORECASE)
# What R, pandas, JavaScript and spreadsheets write for a value that is missing, in lower case.
_MISSING = frozenset({"", "na", "n/a", "#n/a", "<na>", "nan", "null", "none"})


class Many(tuple[Any, ...]):
    """A validated list of numbers, with the same numbers in `array`."""

    array: Array

    @classmethod
    def of(cls, array: Array) -> "Many":
        many = cls(array.tolist())
        many.array = array
        return many


class Labels(Many):
    """A list that may hold numbers or text, so that digits in quotes are text."""

    def dump(self) -> list[Any] | dict[str, list[str]]:
        """Integers that JavaScript would round are written as text, and marked as integers."""
        if self.array.dtype.kind == "i" and max(-min(self), max(self)) >= SAFE_INTEGER_LIMIT:
            return {"integers": list(map(str, self))}
        return list(self)


def portable_integer(value: int) -> int | str:
    return value if -SAFE_INTEGER_LIMIT < value < SAFE_INTEGER_LIMIT else str(value)


def as_list(value: Any) -> Any:
    """For a field that can only be a list. One number or text is a list of one, as R sends it.

    An array or a pandas column becomes a list too. Anything else is left for the field to refuse.
    """
    value = value.tolist() if hasattr(value, "tolist") else value
    return [value] if isinstance(value, str | Real | Decimal) else value


def is_missing(value: Any) -> bool:
    """Whether an entry of some data is null, NaN, or a usual word for them such as NA."""
    if type(value) in (int, float):
        return bool(value != value)
    if isinstance(value, str):
        return value.strip().lower() in _MISSING
    # pandas' NA and NumPy's NaNs are known by how they print.
    return not isinstance(value, list | tuple | dict | int) and str(value).lower() in _MISSING


def _tidied(text: str) -> str:
    return text.strip().replace("\N{MINUS SIGN}", "-")


def infinity_in(value: Any) -> float | None:
    """The infinity that a value is or spells, as `Inf` and `-Infinity` do."""
    if isinstance(value, str):
        found = _INFINITY.fullmatch(_tidied(value))
        return float(found[1] + "inf") if found else None
    return float(value) if isinstance(value, float | np.floating) and np.isinf(value) else None


def _exact_value(value: Any) -> int | float | Decimal:
    if isinstance(value, str):
        if infinity := infinity_in(value):
            return infinity
        text = _tidied(value)
        if _DECIMAL.fullmatch(text):
            return Decimal(text)
        if _WITH_COMMA.fullmatch(text):
            raise ValueError("has a comma: write decimals with a point, and do not group thousands")
    elif isinstance(value, Real | Decimal) and not isinstance(value, bool):
        return int(value) if isinstance(value, Integral) else float(value)
    raise ValueError("must be a number")


@dataclass(frozen=True)
class Number:
    """The rule for a numeric field, used as `Annotated[float, Number(gt=0)]`."""

    integer: bool = False
    gt: float | None = None
    ge: float | None = None
    lt: float | None = None
    le: float | None = None
    lists: Literal["never", "allowed", "only"] = "never"

    def __post_init__(self) -> None:
        if self.integer and self.ge is None and self.gt is None:
            object.__setattr__(self, "ge", -INT64_MAX - 1)
        if self.integer and self.le is None and self.lt is None:
            object.__setattr__(self, "le", INT64_MAX)

    def _bounds(self) -> list[tuple[str, str, Any, Any]]:
        rules = [
            ("greater than", "exclusiveMinimum", np.greater, self.gt),
            ("at least", "minimum", np.greater_equal, self.ge),
            ("less than", "exclusiveMaximum", np.less, self.lt),
            ("at most", "maximum", np.less_equal, self.le),
        ]
        return [rule for rule in rules if rule[3] is not None]

    def _convert(self, value: Any) -> int | float:
        number = value if type(value) in (int, float) else _exact_value(value)
        if not abs(number) < _OVERFLOW:
            raise ValueError("must be a finite number, below 1.8e308 in size")
        if self.integer and number != int(number):
            raise ValueError("must be an integer")
        # Adding 0.0 turns -0.0 into 0.0, so that equal distributions have equal recipes.
        result = int(number) if self.integer else float(number) + 0.0
        if self.gt is not None and not result > self.gt:
            raise ValueError(f"must be greater than {show(self.gt)}")
        if self.ge is not None and not result >= self.ge:
            raise ValueError(f"must be at least {show(self.ge)}")
        if self.lt is not None and not result < self.lt:
            raise ValueError(f"must be less than {show(self.lt)}")
        if self.le is not None and not result <= self.le:
            raise ValueError(f"must be at most {show(self.le)}")
        return result

    def read_one(self, value: Any, name: str, *path: int) -> Any:
        try:
            return self._convert(value)
        except ValueError as error:
            label = name + "".join(f"[{index}]" for index in path)
            raise Refusal(f"{label} {error}, got {show(value)}", *path) from None

    def read_many(self, values: Any, name: str, *path: int) -> Many:
        """A list of numbers. `path` places it inside an outer list, as for a matrix's row."""
        values = as_list(values)
        if not isinstance(values, list | tuple | range) or not values:
            rule = "must be a list of at least one number"
            raise Refusal(f"{name} {rule}, got {show(values)}", *path)
        dtype = np.int64 if self.integer else np.float64
        if set(map(type, values)) <= ({int} if self.integer else {int, float}):
            with contextlib.suppress(OverflowError):
                array = np.array(values, dtype) + 0
                holds = [test(array, bound).all() for _, _, test, bound in self._bounds()]
                if all(holds) and np.isfinite(array).all():
                    return Many.of(array)
        read = [self.read_one(value, name, *path, index) for index, value in enumerate(values)]
        return Many.of(np.array(read, dtype))

    def read_array(self, values: Array) -> tuple[Array, Flags]:
        """An array of int64 or float64 in this field's type, and which entries keep the rule."""
        valid = np.isfinite(values)
        if self.integer and values.dtype.kind == "f":
            valid &= (values == np.floor(values)) & (values >= -(2.0**63)) & (values < 2.0**63)
            values = np.where(valid, values, 0)
        values = values.astype(np.int64, copy=False) if self.integer else values + 0.0
        for _, _, test, bound in self._bounds():
            valid &= test(values, bound)
        return values, valid

    def read(self, value: Any, name: str) -> Any:
        if isinstance(value, np.ndarray) and not value.ndim:
            value = value.item()
        listed = isinstance(value, list | tuple | range | np.ndarray)
        if self.lists == "only" or (listed and self.lists == "allowed"):
            return self.read_many(value, name)
        return self.read_one(value, name)

    def schema(self) -> dict[str, Any]:
        if self.lists != "never":
            one = replace(self, lists="never").schema()
            many = {"type": "array", "items": one, "minItems": 1}
            return many if self.lists == "only" else {"anyOf": [one, many]}
        bounds = {keyword: bound for _, keyword, _, bound in self._bounds()}
        if self.integer and any(abs(bound) >= SAFE_INTEGER_LIMIT for bound in bounds.values()):
            safe = {key: bound for key, bound in bounds.items() if abs(bound) < SAFE_INTEGER_LIMIT}
            return {"type": ["integer", "string"], "pattern": "^-?[0-9]+$", **safe}
        return {"type": "integer" if self.integer else "number", **bounds}

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda value, info: self.read(value, info.field_name or "the value")
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return self.schema()

"""The body of a request, from a caller's arguments."""

import json
import os
import secrets
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple, TypedDict
from urllib.parse import urlencode

import numpy as np
from numpy.typing import DTypeLike

from variate_client.errors import FieldError, InvalidRequest

# A name, a formula, a constant, or a mapping of `name`, its parameters and an optional `method`.
Distribution = str | float | Mapping[str, Any]
Document = dict[str, Any]

# The service writes integers from here up as text, and picks its own seeds below it.
SAFE_INTEGER_LIMIT = 2**53
# These generators reach any offset at once.
_COUNTER_BASED = ("philox", "ars")
_SCALARS = frozenset({str, int, float, bool, type(None)})


class Options(TypedDict, total=False):
    """The optional fields of a draw, as the HTTP API has them."""

    seed: int | str | None
    stream: int | str
    offset: int | str
    generator: str
    design: str
    total: int | str | None
    dtype: DTypeLike | None
    decimals: int | None
    state: Any
    return_state: bool


def draw_request(distribution: Distribution, n: float, options: Mapping[str, Any]) -> Document:
    """A request with its seed fixed, so that every try gives the same values.

    Each sequential generator has its own range of seeds, so the server chooses one for those,
    in a request that draws nothing.
    """
    if "format" in options:
        raise _invalid("format", "is chosen by the client", options["format"])
    request = {name: value for name, value in options.items() if value is not None}
    request["distribution"] = _plain(distribution)  # An iterator can be read only once.
    if not isinstance(request.get("dtype", ""), str):
        request["dtype"] = np.dtype(request["dtype"]).name
    request["n"] = count("n", n)
    request["offset"] = count("offset", request.get("offset", 0))
    if "state" not in request and not is_sequential(request):
        request.setdefault("seed", secrets.randbelow(SAFE_INTEGER_LIMIT))
    return request


class Upload(NamedTuple):
    """A body that is not JSON."""

    content: bytes
    media_type: str


def fit_request(
    data: Any, candidates: Sequence[str] | None, column: str | None, decimal: str | None
) -> tuple[str, Document | Upload]:
    """The query and the body. A CSV file goes as it is: the service works out how it was saved."""
    names = None if candidates is None else _plain(candidates)
    if isinstance(data, str | os.PathLike):
        data = Path(data).read_bytes()
    if isinstance(data, bytes):
        fields = {"column": column, "decimal": decimal, "candidates": names}
        query = urlencode({k: v for k, v in fields.items() if v is not None}, doseq=True)
        return query and f"?{query}", Upload(data, "text/csv")
    request = {"data": data if column is None else data[column]}
    return "", request if names is None else request | {"candidates": names}


def is_sequential(request: Document) -> bool:
    return "state" in request or request.get("generator", "philox") not in _COUNTER_BASED


def count(name: str, value: Any, least: int = 0) -> int:
    """`value` as an integer, for the fields that the client does sums with. `1e6` is a count."""
    try:
        number = int(value)
        if number >= least and not isinstance(value, bool) and value in (number, str(number)):
            return number
    except (TypeError, ValueError, OverflowError):
        pass
    raise _invalid(name, f"must be an integer, at least {least}", value)


def wire_integer(value: int) -> int | str:
    return value if value < SAFE_INTEGER_LIMIT else str(value)


def encode(request: Document) -> bytes:
    return json.dumps(_plain(request), separators=(",", ":")).encode()


def _plain(value: Any) -> Any:
    """NumPy's arrays and scalars, the series and frames of pandas and Polars, any collection."""
    if type(value) in _SCALARS:
        return value
    if isinstance(value, Mapping):
        return {_plain(key): _plain(item) for key, item in value.items()}
    if hasattr(type(value), "model_fields") and hasattr(value, "dump"):  # As variate.Gamma(...).
        return _plain(value.dump())
    if hasattr(value, "notna"):  # pandas spells null as NaN or NA.
        value = value.astype(object).where(value.notna(), None)
    if hasattr(value, "to_numpy") and len(getattr(value, "shape", ())) == 2:
        value = value.to_numpy()
    if isinstance(value, np.generic):
        return value.item()
    if isinstance(value, Decimal):
        return str(value)
    if isinstance(value, Fraction):
        return float(value)
    # A set's order, and so the draws, could change from run to run.
    if isinstance(value, Iterable) and not isinstance(value, str | set | frozenset):
        items = value.tolist() if isinstance(value, np.ndarray) else list(value)
        if isinstance(items, list) and not _SCALARS.issuperset(map(type, items)):
            return list(map(_plain, items))
        return items
    return value


def _invalid(name: str, rule: str, value: Any) -> InvalidRequest:
    detail = f"{name} {rule}, got {value!r}"
    return InvalidRequest(detail, errors=[FieldError(f"/{name}", detail)])

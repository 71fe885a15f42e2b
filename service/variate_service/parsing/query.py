"""A request as flat `name=value` pairs, from a query string or a command line."""

from collections.abc import Iterable
from typing import Any
from urllib.parse import parse_qsl

from variate import Distribution
from variate.refusal import Refusal, show, suggestion
from variate.validation.inputs import fold
from variate_service.admission.limits import Limits
from variate_service.parsing.placement import spellings
from variate_service.parsing.request import SampleRequest
from variate_service.parsing.values import Entry, field_value, split_key
from variate_service.problems import HttpProblem

# Marks a parameter whose name a field of the request has too, as SciPy's n does.
OF_DISTRIBUTION = "distribution."
_FIELDS = {fold(name): name for name in SampleRequest.model_fields if name != "distribution"}


def decode_query(
    distribution: type[Distribution], given: dict[str, Any], query: bytes, limits: Limits
) -> dict[str, Any]:
    """The request that a query stands for. `given` is what the path says of the distribution."""
    try:
        pairs = parse_qsl(query.decode(), keep_blank_values=True, errors="strict")
    except UnicodeDecodeError:
        raise HttpProblem(400, "The query string must be percent-encoded UTF-8.") from None
    request = nest(distribution, given, pairs, limits)
    for name in _FIELDS.values():
        shared = distribution.__pydantic_fields__.get(name)
        if shared and shared.is_required() and name not in request["distribution"]:
            rule = f"{name} is a field of the request: give the {name} of {distribution.name} as"
            raise Refusal(f"{rule} {OF_DISTRIBUTION}{name}", "distribution", name)
    return request


def nest(
    distribution: type[Distribution],
    given: dict[str, Any],
    pairs: Iterable[tuple[str, str]],
    limits: Limits | None = None,
) -> dict[str, Any]:
    """Sorts pairs into fields of the request and parameters, which go into `given`."""
    by_path: dict[tuple[str, ...], list[Entry]] = {}
    pairs = list(pairs)
    distribution = distribution.meant([*given, *(split_key(key)[0] for key, _ in pairs)])
    for key, text in pairs:
        name, steps = split_key(key)
        field = _request_field(distribution, name)
        path: tuple[str, ...]
        path = (field,) if field else ("distribution", name.removeprefix(OF_DISTRIBUTION))
        by_path.setdefault(path, []).append(Entry(steps, text))

    request: dict[str, Any] = {"distribution": given}
    for path, entries in by_path.items():
        name = path[-1]
        target, model = (request, SampleRequest) if len(path) == 1 else (given, distribution)
        try:
            if name in target:
                raise ValueError("is given twice: keep one.")
            target[name] = field_value(model, spellings(model).get(fold(name)), entries, limits)
        except Refusal as refusal:
            raise Refusal(refusal.problems[0].detail, *path) from None
        except ValueError as error:
            raise Refusal(f"{show(name)} {error}", *path) from None
    return request


def _request_field(distribution: type[Distribution], key: str) -> str | None:
    """The field that `key` names, or None if it is meant for the distribution."""
    if key in _FIELDS:
        return _FIELDS[key]
    if key in distribution.__pydantic_fields__ or key.startswith(OF_DISTRIBUTION):
        return None
    folded, name = fold(key), distribution.name
    if folded in _FIELDS:
        return _FIELDS[folded]
    if folded == "name":
        raise Refusal(f"the name is given twice: it is already {name}", "distribution", key)
    if folded not in spellings(distribution):
        hint = suggestion(folded, spellings(distribution) | _FIELDS) or (
            f"; it takes {', '.join(distribution.model_fields)}, "
            f"and the request takes {', '.join(_FIELDS.values())}"
        )
        raise Refusal(f"{name} has no field {show(key)}{hint}", "distribution", key)
    return None

"""A request as flat `name=value` pairs, from a query string or a command line."""

import re
from collections.abc import Iterable
from typing import Any
from urllib.parse import parse_qsl

from variate import Law
from variate.refusal import Refusal, show, suggestion
from variate.validation.inputs import fold
from variate_service.admission.limits import Limits
from variate_service.parsing.body import parse_json
from variate_service.parsing.placement import spellings
from variate_service.parsing.request import SampleRequest
from variate_service.problems import HttpProblem

# Marks a law's parameter whose name a field of the request has too, as SciPy's n does.
OF_LAW = "distribution."
_FIELDS = {fold(name): name for name in SampleRequest.model_fields if name != "distribution"}
_TEXT_FIELDS = frozenset({"seed", "stream"})
_FORMULA_FIELDS = frozenset({"expression", "variables", "where", "pdf", "log_pdf"})
# An unescaped + in a URL arrives as a space.
_LOST_PLUS = re.compile(r"(-?[\d.]+[eE]) (\d+)")


def decode_query(
    law: type[Law], query: bytes, limits: Limits, given: dict[str, Any] | None = None
) -> dict[str, Any]:
    """The request that `GET /v1/sample/{law}?query` stands for. A formula's path gives `given`."""
    try:
        pairs = parse_qsl(query.decode(), keep_blank_values=True, errors="strict")
    except UnicodeDecodeError:
        raise HttpProblem(400, "The query string must be percent-encoded UTF-8.") from None
    request = nest(law, given or {"name": law.name}, pairs, limits)
    for name in _FIELDS.values():
        shared = law.__pydantic_fields__.get(name)
        if shared and shared.is_required() and name not in request["distribution"]:
            rule = f"{name} is a field of the request: give the {name} of {law.name} as"
            raise Refusal(f"{rule} {OF_LAW}{name}", "distribution", name)
    return request


def nest(
    law: type[Law],
    given: dict[str, Any],
    pairs: Iterable[tuple[str, str]],
    limits: Limits | None = None,
) -> dict[str, Any]:
    """Sorts pairs into fields of the request and parameters of `law`, which go into `given`."""
    request: dict[str, Any] = {"distribution": given}
    for key, text in pairs:
        if field := _request_field(law, key):
            target, name, path = request, field, [field]
        else:
            name = key.removeprefix(OF_LAW)
            target, path = given, ["distribution", name]
        if name in target:
            advice = "keep one" if field else "keep one, or write a list as [1,2,3]"
            raise Refusal(f"{show(name)} is given twice: {advice}.", *path)
        try:
            meant = field or spellings(law).get(fold(name), name)
            target[name] = text if field in _TEXT_FIELDS else _value(meant, text, limits)
        except Refusal as refusal:
            raise Refusal(refusal.problems[0].detail, *path) from None
        except ValueError as error:
            raise Refusal(f"{show(name)} {error}", *path) from None
    return request


def _request_field(law: type[Law], key: str) -> str | None:
    """The field that `key` names, or None if it is meant for the law."""
    if key in _FIELDS:
        return _FIELDS[key]
    if key in law.__pydantic_fields__ or key.startswith(OF_LAW):
        return None
    folded = fold(key)
    if folded in _FIELDS:
        return _FIELDS[folded]
    if folded == "name":
        raise Refusal(f"the name is given twice: it is already {law.name}", "distribution", key)
    if folded not in spellings(law):
        hint = suggestion(folded, spellings(law) | _FIELDS) or (
            f"; it takes {', '.join(law.model_fields)}, "
            f"and the request takes {', '.join(_FIELDS.values())}"
        )
        raise Refusal(f"{law.name} has no field {show(key)}{hint}", "distribution", key)
    return None


def _value(name: str, text: str, limits: Limits | None) -> Any:
    if name in _FORMULA_FIELDS and not text.lstrip().startswith("{"):
        return text
    if text.startswith(("[", "{")):
        encoded = text.encode()
        if limits:
            limits.check_structure(encoded)
        return parse_json(encoded)
    if "," in text and name == "outputs":
        return [output.strip() for output in text.split(",")]
    if "," in text and "(" not in text:
        rule = "has a comma: write a list as [1,2,3], and a number as 1234.5"
        raise ValueError(f"{rule}, got {show(text)}")
    if " " in text and (number := _LOST_PLUS.fullmatch(text)):
        return "+".join(number.groups())
    return text

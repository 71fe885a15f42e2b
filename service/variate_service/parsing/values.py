"""One field's value from the text of a query, as people and HTTP libraries write it.

JSON serves for any list or object, and so do brackets: `w[]=1`, `w[0]=1`, `q[P10]=5`. Where the
field can only be a list, so do `w=1&w=2` and `w=1,2`. Its schema tells which is the case.
"""

import json
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from variate.refusal import show
from variate.runtime.budget import checkpoint
from variate.validation.inputs import WireObject
from variate.validation.schema import ANY_DISTRIBUTION, Schema, schema_of
from variate_service.admission.limits import Limits
from variate_service.parsing.body import parse_json

_BRACKETED = re.compile(r"([^\[\]]+)((?:\[[^\[\]]*\]){1,32})")
_NUMBER = re.compile(r"-?(0|[1-9]\d{0,400})(\.\d+)?([eE][+-]?\d+)?", re.ASCII)
# An unescaped + in a URL arrives as a space.
_LOST_PLUS = re.compile(r"(-?[\d.]+[eE]) (\d+)")
_ONLY_NUMBERS = re.compile(r"[\d\s.,eE+-]*")
_OPENING, _CLOSING = "([{", ")]}"


class Entry(NamedTuple):
    """One pair of a query: what its key has in brackets, and its text."""

    steps: Sequence[str]
    text: str


class Shape:
    """What a schema allows."""

    def __init__(self, schemas: Sequence[Schema]) -> None:
        self._choices = [choice for schema in schemas for choice in _choices(schema)]
        types = {kind for choice in self._choices for kind in _listed(choice.get("type", []))}
        self.distribution = any(ANY_DISTRIBUTION in choice for choice in self._choices)
        self.unknown = not (types or self.distribution)
        self.lists = "array" in types
        self.only_lists = self.lists and types <= {"array", "object"} and not self.distribution
        self.numbers = bool(types & {"number", "integer"})
        # Not a name from a list, nor a large integer's digits.
        self.free_text = any(
            "string" in _listed(choice.get("type", [])) and not {"enum", "pattern"} & set(choice)
            for choice in self._choices
        )
        self.only_text = self.free_text and not (self.lists or "object" in types)

    def within(self, key: str | None) -> "Shape":
        """That of an object's field, or with no `key` of a list's entries."""
        found = (
            choice.get("properties", {}).get(key, choice.get("additionalProperties"))
            if key
            else choice.get("items")
            for choice in self._choices
        )
        return Shape([schema for schema in found if isinstance(schema, dict)])


def split_key(key: str) -> tuple[str, Sequence[str]]:
    """`a[b][]` is the name `a`, with the steps `b` and an empty one."""
    found = _BRACKETED.fullmatch(key)
    return (found[1], found[2][1:-1].split("][")) if found else (key, ())


def field_value(
    model: type[WireObject], field: str | None, entries: list[Entry], limits: Limits | None
) -> Any:
    """Raises `ValueError` with the rest of a sentence that starts with the field's name."""
    value = _value(entries, _shapes(model).get(field or "") or Shape([]), limits)
    if limits and isinstance(value, list | dict):
        limits.check_structure(json.dumps(value).encode())
    return value


@cache
def _shapes(model: type[WireObject]) -> dict[str, Shape]:
    checkpoint(slow=True)
    return {name: Shape([schema]) for name, schema in schema_of(model)["properties"].items()}


def _value(entries: list[Entry], shape: Shape, limits: Limits | None) -> Any:
    if any(entry.steps for entry in entries):
        return _from_brackets(entries, shape, limits)
    if len(entries) == 1:
        return _from_text(entries[0].text, shape, limits)
    if not shape.only_lists:
        advice = ", or write a list as [1,2,3]" if shape.lists or shape.unknown else ""
        raise ValueError(f"is given twice: keep one{advice}.")
    return _list([[entry] for entry in entries], shape, limits)


def _from_brackets(entries: list[Entry], shape: Shape, limits: Limits | None) -> Any:
    if not all(entry.steps for entry in entries):
        raise ValueError("is given both with and without brackets: keep one form.")
    inner: dict[str, list[Entry]] = {}
    for (step, *rest), text in entries:
        inner.setdefault(step, []).append(Entry(rest, text))
    if "" in inner:
        if len(inner) > 1 or any(entry.steps for entry in inner[""]):
            raise ValueError("has [] beside other brackets: number its entries, or write JSON.")
        return _list([[entry] for entry in inner[""]], shape, limits)
    positions = list(map(str, range(len(inner))))
    if (shape.lists or shape.unknown) and set(inner) == set(positions):
        return _list([inner[position] for position in positions], shape, limits)
    return {key: _value(group, shape.within(key), limits) for key, group in inner.items()}


def _from_text(text: str, shape: Shape, limits: Limits | None) -> Any:
    if shape.only_text:
        return text
    if text.startswith(("[", "{")):
        encoded = text.encode()
        if limits:
            limits.check_structure(encoded)
        try:
            return parse_json(encoded)
        except ValueError:
            if not (shape.distribution and text.startswith("[")):  # A formula may start so.
                raise
    if shape.only_lists:
        parts = _outside_brackets(text) if shape.within(None).distribution else text.split(",")
        if shape.within(None).only_lists:  # One row of a matrix.
            parts = [text]
        return _list([[Entry((), part)] for part in parts], shape, limits)
    if "," in text and not shape.free_text and _ONLY_NUMBERS.fullmatch(text):
        rule = "has a comma: write a list as [1,2,3], and a number as 1234.5"
        raise ValueError(f"{rule}, got {show(text)}")
    return _with_plus(text)


def _with_plus(text: str) -> str:
    number = _LOST_PLUS.fullmatch(text)
    return "+".join(number.groups()) if number else text


def _list(groups: list[list[Entry]], shape: Shape, limits: Limits | None) -> list[Any]:
    inner = shape.within(None)
    values = [_value(group, inner, limits) for group in groups]
    # A query has no quotes to tell numbers from text, so numbers win where both would do.
    either = inner.unknown or (inner.numbers and inner.free_text)
    texts = [_with_plus(value.strip()) for value in values if isinstance(value, str)]
    if either and len(texts) == len(values) and all(map(_NUMBER.fullmatch, texts)):
        return list(map(json.loads, texts))
    return values


def _outside_brackets(text: str) -> list[str]:
    """Splits at the commas between formulas."""
    parts, start, depth = [], 0, 0
    for at, character in enumerate(text):
        depth += (character in _OPENING) - (character in _CLOSING)
        if character == "," and not depth:
            parts.append(text[start:at])
            start = at + 1
    return [*parts, text[start:]]


def _choices(schema: Schema) -> Iterator[Schema]:
    yield schema
    for choice in (*schema.get("anyOf", ()), *schema.get("oneOf", ())):
        yield from _choices(choice)


def _listed(types: str | list[str]) -> list[str]:
    return [types] if isinstance(types, str) else types

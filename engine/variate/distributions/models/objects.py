"""Distribution objects that hold formulas: from JSON to a formula's tree, and on to its text."""

import contextlib
import functools
import json
import re
from collections.abc import Collection, Mapping
from numbers import Real
from typing import Any

import numpy as np

from variate.distributions import registry
from variate.distributions.base import Distribution
from variate.distributions.composed.base import Composed, inside
from variate.formulas.checker import Checker
from variate.formulas.syntax import Call, Given, List, Literal, Name, Object, Tree, names_in, parse
from variate.formulas.tokens import FormulaText, Span
from variate.refusal import Refusal, show
from variate.validation.inputs import fold, key_for
from variate.validation.number import INT64_MAX, SAFE_INTEGER_LIMIT, Number, is_missing
from variate.validation.schema import Schema, schema_of

Pointer = tuple[str | int, ...]

# The fields of composed distributions that hold one distribution, or a list of them.
ONE_PART, SEVERAL_PARTS = ("of", "count"), ("terms", "components")

_WORD = re.compile(r"\w+")
# Text that is a number, or is meant for one, gets the usual refusals of a numeric field.
_NUMERAL = re.compile(r"\s*[-+\N{MINUS SIGN}]?([\d.,]*([eE][-+]?\d+)?|inf|infinity|nan)\s*", re.I)
_OPERATION = re.compile(r"[-+*/^(%\[<>]")
_DEEPEST_OBJECT = 32


def constant_distribution(value: int | float | str) -> Distribution:
    """A distribution of no width, and of the value's own type."""
    if isinstance(value, float):
        return registry.find("uniform").parse({"min": value, "max": value})
    return registry.find("categorical").parse({"values": [value]})


def read_number(value: Any) -> int | float:
    """An integer if it has no fraction. The value decides, since JavaScript writes 1.0 as 1."""
    number: float = Number().read_one(value, "a constant")
    if isinstance(value, int | np.integer) and abs(int(value)) <= INT64_MAX:
        return int(value)
    return int(number) if number.is_integer() and abs(number) < SAFE_INTEGER_LIMIT else number


def is_formula(text: str, variables: Collection[str] = ()) -> bool:
    """Whether text in the place of a number is meant as a formula."""
    if _NUMERAL.fullmatch(text[:1000]):
        return text.isidentifier() and text in variables
    word = text.strip()
    if is_missing(word):  # It is a gap in some data, unless it reads variables, as n/a may.
        return all(name in variables for name in word.split("/"))
    known = word in ("pi", "e", "row") or registry.look_up(word)
    return bool(variables or known or _OPERATION.search(text))


def read_tree(
    value: Any, path: Pointer, variables: Collection[str] = (), own: str | None = None
) -> Tree:
    """What stands where a distribution is expected. One with no formula in it becomes `Given`.

    `own` is the variable that this defines, whose name may also be a distribution's.
    """
    span = Span(FormulaText("", path))
    if isinstance(value, Distribution):
        if not holds_formula(value):
            return Given(span, value)
        if value.name != "formula":
            return as_call(value, span)
        value = value.given()["expression"]
    if isinstance(value, str):
        reads = all(word in variables and word != own for word in _WORD.findall(value[:256]))
        # A name that stands alone needs no backticks, unless it means something without them.
        if value in variables and value != own and not reads and not _NUMERAL.fullmatch(value):
            return Name(Span(FormulaText(value, path), 0, len(value)), value)
        if reads or not registry.look_up(value):
            return parse(FormulaText(value, path))
    elif isinstance(value, dict):
        if (kind := _kind(value)) and kind.name == "formula" and not _is_table(value):
            fields = {name: item for _, name, item in _fields(kind, value)}
            text, method = fields.pop("expression", None), fields.pop("method", "auto")
            if isinstance(text, str) and method in ("auto", "interpreter") and not fields:
                return parse(FormulaText(text, (*path, "expression")))
        if call := read_call(value, path, variables):
            return call
    elif isinstance(value, Real) and not isinstance(value, bool):
        with inside(*path):
            return Literal(span, read_number(value))
    with inside(*path):
        return Given(span, registry.parse_distribution(value))


def read_call(value: dict[str, Any], path: Pointer, variables: Collection[str]) -> Call | None:
    """An object as a call, or None if no formula stands in it."""
    return _call(value, path, variables) if _holds_formula(value, variables, 0) else None


def _kind(value: Mapping[str, Any]) -> type[Distribution] | None:
    name = value.get(key_for(value, "name"))
    kind = registry.look_up(name) if isinstance(name, str) else None
    return kind.meant(value) if kind else None


def _fields(kind: type[Distribution], value: Mapping[str, Any]) -> list[tuple[str, str, Any]]:
    """Each key but the name, with the field that it spells and its value."""
    spellings, name = kind._spellings(), key_for(value, "name")
    return [
        (str(key), spellings.get(fold(str(key)), str(key)), item)
        for key, item in value.items()
        if key != name and item is not None
    ]


def holds_formula(distribution: Distribution) -> bool:
    """Whether it is a formula, or is made of some. Records and tables keep theirs to themselves."""
    if distribution.method.name == "table" or distribution.layout.names:
        return False
    if isinstance(distribution, Composed):
        return any(map(holds_formula, distribution.parts().values()))
    return distribution.name == "formula"


def _holds_formula(value: Any, variables: Collection[str], depth: int) -> bool:
    """For something in the place of a distribution."""
    if isinstance(value, str):
        return value in variables or not registry.look_up(value)
    if isinstance(value, Distribution):
        return holds_formula(value)
    if not isinstance(value, dict) or depth > _DEEPEST_OBJECT or not (kind := _kind(value)):
        return False
    if kind.name == "formula":
        return not _is_table(value)
    for _, name, item in _fields(kind, value):
        if issubclass(kind, Composed) and name in (*ONE_PART, *SEVERAL_PARTS):
            parts = item if isinstance(item, list | tuple) else [item]
            if any(_holds_formula(part, variables, depth + 1) for part in parts):
                return True
        elif _varies(item, variables) and _numeric(kind, name):
            return True
    return False


def _is_table(value: Mapping[str, Any]) -> bool:
    method = value.get(key_for(value, "method"))
    return fold(str(method.get("name") if isinstance(method, dict) else method)) == "table"


def _varies(value: Any, variables: Collection[str], depth: int = 0) -> bool:
    """For something in the place of a number, or of a list or an object of numbers."""
    if isinstance(value, str):
        return is_formula(value, variables)
    if isinstance(value, Distribution) or (isinstance(value, dict) and key_for(value, "name")):
        return True
    if depth > 1 or not isinstance(value, dict | list | tuple):
        return False
    items = value.values() if isinstance(value, dict) else value
    if set(map(type, items)) <= {int, float}:
        return False
    return any(_varies(item, variables, depth + 1) for item in items)


def _numeric(kind: type[Distribution], name: str) -> bool:
    return name in kind.model_fields and name != "method" and name in _numeric_fields(kind)


@functools.cache
def _numeric_fields(kind: type[Distribution]) -> set[str]:
    return {name for name, own in schema_of(kind)["properties"].items() if _of_numbers(own)}


def _of_numbers(schema: Schema) -> bool:
    inner = schema.get("anyOf") or [schema.get("items") or schema.get("additionalProperties")]
    if all(isinstance(part, dict) for part in inner):
        return all(map(_of_numbers, inner))
    return "number" in schema.get("type", "") or "integer" in schema.get("type", "")


def _call(value: dict[str, Any], path: Pointer, variables: Collection[str]) -> Call:
    kind, keywords = _kind(value), dict[str, Tree]()
    assert kind is not None
    if len(path) > 2 * _DEEPEST_OBJECT:
        raise Refusal(f"distributions may be nested at most {_DEEPEST_OBJECT} deep here", *path)
    for key, name, item in _fields(kind, value):
        at, composed = (*path, name), issubclass(kind, Composed)
        span = Span(FormulaText("", at))
        if composed and name in ONE_PART:
            keywords[key] = read_tree(item, at, variables)
        elif composed and name in SEVERAL_PARTS and isinstance(item, list | tuple):
            parts = (read_tree(part, (*at, index), variables) for index, part in enumerate(item))
            keywords[key] = List(span, tuple(parts))
        elif _numeric(kind, name):
            keywords[key] = _parameter(item, at, variables)
        else:
            keywords[key] = Given(span, item)
    return Call(Span(FormulaText("", path)), kind.name, (), keywords)


def _parameter(value: Any, path: Pointer, variables: Collection[str]) -> Tree:
    span = Span(FormulaText("", path))
    if not _varies(value, variables):
        if isinstance(value, str):
            with contextlib.suppress(Refusal):
                integer = value.strip().lstrip("-").isdigit() and len(value) < 20
                value = Number(integer=integer).read_one(value, "a parameter")
        return Given(span, value)
    if isinstance(value, list | tuple):
        items = (_parameter(item, (*path, index), variables) for index, item in enumerate(value))
        return List(span, tuple(items))
    if isinstance(value, dict) and not key_for(value, "name"):
        fields = {str(key): _parameter(x, (*path, key), variables) for key, x in value.items()}
        return Object(span, fields)
    tree = read_tree(value, path, variables)
    # A `Given` in a parameter's place would be taken for the parameter's own value.
    return as_call(tree.value, span) if isinstance(tree, Given) else tree


def as_call(distribution: Distribution, span: Span) -> Call:
    fields = distribution.dump()
    del fields["name"]
    if distribution.method.name == "auto":
        del fields["method"]
    composed = isinstance(distribution, Composed)

    def part(value: Any) -> Tree:
        return read_tree(value, span.source.path)

    keywords: dict[str, Tree] = {}
    for name, value in fields.items():
        if composed and name in SEVERAL_PARTS:
            keywords[name] = List(span, tuple(map(part, value)))
        else:
            keywords[name] = part(value) if composed and name in ONE_PART else Given(span, value)
    return Call(span, distribution.name, (), keywords)


def text_of(tree: Tree, replaced: Mapping[str, str] | None = None) -> str:
    """A formula for a tree, with other text in place of some names."""
    replaced = replaced or {}
    source, start, end = tree.span
    if isinstance(tree, Name):
        plain = tree.name.isidentifier() and tree.name not in ("and", "or", "not")
        return replaced.get(tree.name, tree.name if plain else f"`{tree.name.replace('`', '``')}`")
    if source.text and not isinstance(tree, Object):
        pieces = []
        for name in names_in(tree):
            if name.name in replaced:
                pieces += [source.text[start : name.span.start], replaced[name.name]]
                start = name.span.end
        return "".join([*pieces, source.text[start:end]])
    match tree:
        case Call():
            keywords = (f"{_key(key)}={text_of(x, replaced)}" for key, x in tree.keywords.items())
            return f"{tree.name}({', '.join(keywords)})"
        case List():
            return f"[{', '.join(text_of(item, replaced) for item in tree.items)}]"
        case Object():
            fields = (f"{_literal(key)}: {text_of(x, replaced)}" for key, x in tree.fields.items())
            return f"{{{', '.join(fields)}}}"
        case Given() if isinstance(tree.value, Distribution):
            return text_of(as_call(tree.value, tree.span))
    assert isinstance(tree, Literal | Given)
    return _literal(tree.value)


def _key(key: str) -> str:
    return key if key.isidentifier() else fold(key)


def _literal(value: Any) -> str:
    def plain(other: Any) -> Any:
        if isinstance(other, Distribution):
            return other.recipe(other.method)
        return list(other) if isinstance(other, range) else np.asarray(other).tolist()

    try:
        return json.dumps(value, ensure_ascii=False, allow_nan=False, default=plain)
    except (TypeError, ValueError):
        raise Refusal(f"a parameter must be JSON with finite numbers, got {show(value)}") from None


def closed_text(checker: Checker, tree: Tree, span: Span) -> str:
    """The text of a formula that is tabulated apart, with each constant variable written out."""
    replaced = {}
    for name in names_in(tree):
        if checker.reads(name) or name.name == "row":
            if (value := checker.check(name).constant) is None:
                problem = "method 'table' needs a formula that is the same in every row"
                raise span.refusal(f"{problem}, but this one reads {show(name.name)}")
            replaced[name.name] = f"({_literal(value[..., 0])})"
    return text_of(tree, replaced)

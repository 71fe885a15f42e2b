"""Writes engine/variate/__init__.pyi, through which type checkers and editors see the package.

They cannot see the distribution classes, which the registry finds at run time, and they would take
a field's validated type for what it accepts. So each signature is written from the wire schema.
"""

import ast
import inspect
import json
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

import variate
from variate import catalogue
from variate.analysis.requests import DescribeRequest, SummaryRequest
from variate.distributions import registry
from variate.distributions.base import Distribution
from variate.validation.inputs import WireObject
from variate.validation.schema import ANY_DISTRIBUTION, Schema, schema_of

# The request whose fields each function takes as `**fields`.
FIELDS: dict[str, type[WireObject]] = {
    "describe": DescribeRequest,
    "sample": variate.Request,
    "summary": SummaryRequest,
    "to_dask": variate.Request,
}

_HEAD = """\
# Written by `make generated` from the registry.
from collections.abc import Mapping, Sequence
from typing import Any, Literal, Protocol, TypeAlias, TypeVar, overload

import numpy as np

{imports}

__all__ = {exported}

class _Array(Protocol):
    def __array__(self) -> Any: ...
    def __len__(self) -> int: ...

_T = TypeVar("_T")
_List: TypeAlias = Sequence[_T] | _Array
_Number: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Distribution: TypeAlias = Distribution | Mapping[str, Any] | str | float
"""
# An integer may be written as 1e6.
_SCALARS = {
    "number": "_Number",
    "integer": "_Number",
    "string": "str",
    "boolean": "bool",
    "null": "None",
}


def _literal(values: list[Any]) -> str:
    return f"Literal[{', '.join(map(json.dumps, values))}]"


def _alternatives(schema: Schema) -> Iterator[str]:
    kinds = schema.get("type", [])
    if ANY_DISTRIBUTION in schema:
        yield "_Distribution"
    elif "enum" in schema:
        yield _literal(schema["enum"])
    elif choices := schema.get("anyOf") or schema.get("oneOf"):
        for choice in choices:
            yield from _alternatives(choice)
    elif kinds == "array":
        yield f"_List[{annotation(schema.get('items', {}))}]"
    elif kinds == "object":
        values = schema.get("additionalProperties")
        yield f"Mapping[Any, {annotation(values if isinstance(values, dict) else {})}]"
    elif "pattern" in schema and "integer" in kinds:
        yield "_Number"  # Only JSON needs text for a large integer.
    elif kinds:
        yield from (_SCALARS[kind] for kind in ([kinds] if isinstance(kinds, str) else kinds))
    else:
        yield "Any"


def annotation(schema: Schema) -> str:
    """The Python type of the values that a schema allows."""
    return " | ".join(dict.fromkeys(_alternatives(schema)))


def _parameters(
    properties: Mapping[str, Schema], required: list[str], defaults: Mapping[str, Any]
) -> Iterator[str]:
    for name, schema in properties.items():
        default = defaults.get(name, schema.get("default"))
        if name in required:
            yield f"{name}: {annotation(schema)}"
        elif default is None:
            yield f"{name}: {annotation(schema)} | None = None"
        else:
            shown = "..." if isinstance(default, list | dict) else repr(default)
            yield f"{name}: {annotation(schema)} = {shown}"


def _docstring(summary: str, properties: Mapping[str, Schema]) -> str:
    notes = [f"{name}: {s['description']}" for name, s in properties.items() if "description" in s]
    text = "\n".join([summary, "", "Args:", *(f"    {note}" for note in notes)])
    return '"""' + (f"{text}\n" if notes else summary).replace("\\", "\\\\") + '"""'


def _class(name: str, base: type, doc: str, signatures: list[list[str]]) -> str:
    overload = "@overload\n" if len(signatures) > 1 else ""
    body = [f"{overload}def __init__(self, *, {', '.join(one)}) -> None: ..." for one in signatures]
    return f"class {name}(_{base.__name__}):\n" + textwrap.indent("\n".join([doc, *body]), "    ")


def _importable(distribution: type[Distribution]) -> type:
    """The class itself or, for one that is made from a table, its base."""
    own = distribution.name in registry.own_distributions()
    return distribution if own else distribution.__bases__[0]


def _distribution(distribution: type[Distribution]) -> str:
    entry = catalogue.entry(distribution.name)
    fields, forms = entry["parameters"], entry["forms"] or [{"required": [], "defaults": {}}]
    names = [{*form["required"], *form["defaults"]} for form in forms]
    with_options = " | Mapping[str, Any]" if entry["method_options"] else ""
    method = f"method: {_literal(entry['methods'])}{with_options} = 'auto'"
    signatures = []
    for form, own in zip(forms, names, strict=True):
        others = set().union(*names) - own
        taken = {name: schema for name, schema in fields.items() if name not in others}
        required = form["required"] + entry["required"]
        signatures.append([*_parameters(taken, required, form["defaults"]), method])
    base = _importable(distribution)
    text = _class(distribution.__name__, base, _docstring(entry["summary"], fields), signatures)
    unseen = [name for name in fields if name not in base.model_fields]
    return text + "".join(f"\n    {name}: Any" for name in unseen)


def _request() -> str:
    schema = schema_of(variate.Request)
    fields = schema["properties"]
    signature = list(_parameters(fields, schema["required"], {}))
    return _class(
        "Request", variate.Request, _docstring(schema["description"], fields), [signature]
    )


def _function(name: str) -> str:
    """The function's own signature, with its request's fields in place of `**fields`."""
    function, fields = getattr(variate, name), schema_of(FIELDS[name])["properties"]
    source = ast.parse(inspect.getsource(function)).body[0]
    source.args.kwarg = None
    named = [*source.args.args, *source.args.kwonlyargs]
    for argument in named:
        if argument.arg in fields:
            may_be_none = " | None" * ast.unparse(argument.annotation).endswith("None")
            argument.annotation = ast.Name(annotation(fields[argument.arg]) + may_be_none)
    rest = {key: schema for key, schema in fields.items() if key not in {a.arg for a in named}}
    star = [] if source.args.kwonlyargs else ["*"]
    signature = ", ".join([ast.unparse(source.args), *star, *_parameters(rest, [], {})])
    doc = textwrap.indent(_docstring(inspect.getdoc(function), fields), "    ")
    return f"def {name}({signature}) -> {ast.unparse(source.returns)}:\n{doc}"


def _annotation_imports(name: str) -> Iterator[str]:
    """The names in a function's annotations, from the module in which they are in scope."""
    function = getattr(variate, name)
    source = ast.parse(inspect.getsource(function)).body[0]
    module = ast.parse(inspect.getsource(inspect.getmodule(function)))
    origins = {
        alias.name: node.module
        for node in module.body
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
    }
    used = {node.id for node in ast.walk(source.args) if isinstance(node, ast.Name)}
    used |= {node.id for node in ast.walk(source.returns) if isinstance(node, ast.Name)}
    for word in (used & function.__globals__.keys()) - {*variate.__all__, "Any"}:
        yield f"from {origins.get(word, function.__module__)} import {word}"


def _imports(classes: list[type[Distribution]]) -> Iterator[str]:
    for base in (variate.Request, *map(_importable, classes)):
        yield f"from {base.__module__} import {base.__name__} as _{base.__name__}"
    for name in set(variate.__all__) - {"Request", *(one.__name__ for one in classes)}:
        member = getattr(variate, name)
        if name in FIELDS:
            yield from _annotation_imports(name)
        else:
            module = member.__module__ if member.__name__ == name else "variate.aliases"
            yield f"from {module} import {name} as {name}"


def text() -> str:
    classes = list(registry.distributions().values())
    head = _HEAD.format(
        imports="\n".join(sorted(set(_imports(classes)))), exported=json.dumps(variate.__all__)
    )
    parts = [*map(_function, FIELDS), _request(), *map(_distribution, classes)]
    return head + "\n" + "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    print(text(), end="")

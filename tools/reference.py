"""The distribution reference, docs/distributions.md, from the catalogue."""

import itertools
import json
from collections.abc import Iterator

from variate import catalogue
from variate.catalogue import Entry
from variate.distributions.parameters import USUAL_ALIASES
from variate.schema import ANY_LAW, Schema

_FROM_SCIPY = "scipy."
# Other kinds follow these, in alphabetical order.
_FIRST_KINDS = ("continuous", "discrete")
_BOUNDS = {"exclusiveMinimum": ">", "minimum": "≥", "exclusiveMaximum": "<", "maximum": "≤"}
_NOUNS = {"string": "text", "boolean": "true or false"}

_OPENING = """\
# Distributions

<!-- Made from the registry by `make generated`. Edit the laws, not this page. -->

Each law is shown with its parameter sets. Give one set; `name=value` is a default, and `[name]` may
be left out. A parameter marked * also takes a list: lists of length `k` give rows of `k`
independent values. Every law takes a `method` ([methods.md](methods.md)), `auto` by default. A
method marked ~ is approximate. `GET /v1/distributions` has all of this as JSON.
"""
_SCIPY = """\
## SciPy

These laws take SciPy's own parameter names and meanings. They are drawn by inversion, so replay and
slices hold, but through SciPy's arithmetic, so the last digits may differ between machines.

| law | parameters |
|---|---|"""


def page() -> str:
    laws = [law for law in catalogue.entries() if not law["name"].startswith(_FROM_SCIPY)]
    borrowed = [law for law in catalogue.entries() if law["name"].startswith(_FROM_SCIPY)]
    laws.sort(key=lambda law: (*(law["kind"] != kind for kind in _FIRST_KINDS), law["kind"]))
    kinds = {kind: list(group) for kind, group in itertools.groupby(laws, lambda law: law["kind"])}

    lines = [_OPENING, "| kind | laws |\n|---|---|"]
    for kind, group in kinds.items():
        links = ", ".join(f"[{law['name']}](#{law['name']})" for law in group)
        lines.append(f"| {kind} | {links} |")
    lines += [f"| from SciPy | [{len(borrowed)} more](#scipy) |", "", _usual_aliases(), ""]
    for kind, group in kinds.items():
        lines += [f"## {kind.capitalize()} laws", ""]
        for law in group:
            lines += _section(law)
    lines.append(_SCIPY)
    lines += (f"| `{law['name']}` | `{catalogue.signatures(law)[0]}` |" for law in borrowed)
    return "\n".join(lines) + "\n"


def _usual_aliases() -> str:
    groups = (
        f"`{name}` ({', '.join(alias for alias in USUAL_ALIASES if USUAL_ALIASES[alias] == name)})"
        for name in dict.fromkeys(USUAL_ALIASES.values())
    )
    return f"These parameters have the same aliases in every law: {'; '.join(groups)}."


def _section(law: Entry) -> Iterator[str]:
    name = law["name"]
    also = f" Also called {', '.join(f'`{a}`' for a in law['aliases'])}." if law["aliases"] else ""
    yield f"### {name}\n"
    yield " or ".join(f"`{name}({one})`" for one in catalogue.signatures(law)) + "\n"
    yield f"{law['summary']}{also}\n"
    if "notes" in law:
        yield law["notes"] + "\n"
    yield "| parameter | takes | meaning |\n|---|---|---|"
    for parameter, schema in law["parameters"].items():
        own = [
            f"`{alias}`"
            for alias, meant in law["parameter_aliases"].items()
            if meant == parameter and USUAL_ALIASES.get(alias) != parameter
        ]
        meaning = schema.get("description", "") + (f" Also {', '.join(own)}." if own else "")
        meaning = " ".join(meaning.split()).replace("|", r"\|")
        yield f"| `{parameter}` | {_takes(schema)} | {meaning} |"
    methods = ", ".join(_method(law, method) for method in law["methods"] if method != "auto")
    yield f"\nMethods: {methods}. Example: `{json.dumps(law['example'], ensure_ascii=False)}`\n"


def _method(law: Entry, name: str) -> str:
    options = ", ".join(law["method_options"].get(name, ()))
    mark = r"\~" if name in law["approximate_methods"] else ""
    return f"`{name}({options})`{mark}" if options else f"`{name}`{mark}"


def _takes(schema: Schema) -> str:
    """A schema in a few words."""
    if choices := schema.get("anyOf") or schema.get("oneOf"):
        if len(choices) == 2 and choices[1].get("items") == choices[0]:
            return _takes(choices[0]) + r" \*"
        return " or ".join(dict.fromkeys(map(_takes, choices)))
    if schema.get(ANY_LAW):
        return "law"
    if "enum" in schema:
        return " or ".join(f"`{choice}`" for choice in schema["enum"])
    kinds = schema.get("type", "value")
    kinds = [kinds] if isinstance(kinds, str) else kinds
    if kinds == ["array"]:
        return f"list of {_takes(schema.get('items', {}))}"
    if kinds == ["integer", "string"]:  # Text only carries the digits of a large integer.
        kinds = ["integer"]
    nouns = " or ".join(_NOUNS.get(kind, kind) for kind in kinds)
    bounds = ", ".join(f"{sign} {schema[key]:g}" for key, sign in _BOUNDS.items() if key in schema)
    return f"{nouns} {bounds}".strip()

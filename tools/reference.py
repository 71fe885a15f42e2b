"""The distribution reference, docs/reference/distributions.md, from the catalogue."""

import itertools
import json
from collections.abc import Iterator

from variate import catalogue
from variate.catalogue import Entry
from variate.distributions import registry
from variate.distributions.base import Distribution
from variate.distributions.parameters import USUAL_ALIASES
from variate.validation.schema import ANY_DISTRIBUTION, Schema

_FROM_SCIPY = "scipy."
# Other kinds follow these, in alphabetical order.
_FIRST_KINDS = ("continuous", "discrete")
_BOUNDS = {"exclusiveMinimum": ">", "minimum": "≥", "exclusiveMaximum": "<", "maximum": "≤"}
_NOUNS = {"string": "text", "boolean": "true or false"}

_OPENING = """\
# Distributions

<!-- Made from the registry by `make generated`. Edit the distributions, not this page. -->

Each distribution is shown with its parameter sets. Give one set; `name=value` is a default, and
`[name]` may be left out. A parameter marked * also takes a list: lists of length `k` give rows of
`k` independent values. Every distribution takes a `method` ([methods.md](methods.md)), `auto` by
default. A method marked ~ is approximate. `GET /v1/distributions` has the parameters as JSON.

Formulas hold within the support, and use parameters that `describe` reports. `B` is the beta
function, `choose` the binomial coefficient, `besseli` the modified Bessel function, `hyp1f1`
Kummer's function and `euler` 0.5772... The calls in SciPy and R give the same distribution, not the
same values.
"""
_SCIPY = """\
## SciPy

These distributions take SciPy's own parameter names and meanings. They are drawn by inversion, so
replay and slices hold, but through SciPy's arithmetic, so the last digits may differ between
machines.

| distribution | parameters |
|---|---|"""


def page() -> str:
    distributions = [
        distribution
        for distribution in catalogue.entries()
        if not distribution["name"].startswith(_FROM_SCIPY)
    ]
    from_scipy = [
        distribution
        for distribution in catalogue.entries()
        if distribution["name"].startswith(_FROM_SCIPY)
    ]
    distributions.sort(
        key=lambda distribution: (
            *(distribution["kind"] != kind for kind in _FIRST_KINDS),
            distribution["kind"],
        )
    )
    kinds = {
        kind: list(group)
        for kind, group in itertools.groupby(
            distributions, lambda distribution: distribution["kind"]
        )
    }

    lines = [_OPENING, "| kind | distributions |\n|---|---|"]
    for kind, group in kinds.items():
        links = ", ".join(
            f"[{distribution['name']}](#{distribution['name']})" for distribution in group
        )
        lines.append(f"| {kind} | {links} |")
    lines += [f"| from SciPy | [{len(from_scipy)} more](#scipy) |", "", _usual_aliases(), ""]
    for kind, group in kinds.items():
        lines += [f"## {kind.capitalize()} distributions", ""]
        for distribution in group:
            lines += _section(distribution)
    lines.append(_SCIPY)
    lines += (
        f"| `{distribution['name']}` | `{catalogue.signatures(distribution)[0]}` |"
        for distribution in from_scipy
    )
    return "\n".join(lines) + "\n"


def _usual_aliases() -> str:
    groups = (
        f"`{name}` ({', '.join(alias for alias in USUAL_ALIASES if USUAL_ALIASES[alias] == name)})"
        for name in dict.fromkeys(USUAL_ALIASES.values())
    )
    return f"These parameters have the same aliases in every distribution: {'; '.join(groups)}."


def _section(distribution: Entry) -> Iterator[str]:
    name = distribution["name"]
    also = (
        f" Also called {', '.join(f'`{a}`' for a in distribution['aliases'])}."
        if distribution["aliases"]
        else ""
    )
    yield f"### {name}\n"
    yield " or ".join(f"`{name}({one})`" for one in catalogue.signatures(distribution)) + "\n"
    yield f"{distribution['summary']}{also}\n"
    if "notes" in distribution:
        yield distribution["notes"] + "\n"
    yield from _formulas(registry.find(name))
    yield "| parameter | takes | meaning |\n|---|---|---|"
    for parameter, schema in distribution["parameters"].items():
        own = [
            f"`{alias}`"
            for alias, meant in distribution["parameter_aliases"].items()
            if meant == parameter and USUAL_ALIASES.get(alias) != parameter
        ]
        meaning = schema.get("description", "") + (f" Also {', '.join(own)}." if own else "")
        meaning = " ".join(meaning.split()).replace("|", r"\|")
        yield f"| `{parameter}` | {_takes(schema)} | {meaning} |"
    methods = ", ".join(
        _method(distribution, method) for method in distribution["methods"] if method != "auto"
    )
    example = json.dumps(distribution["example"], ensure_ascii=False)
    yield f"\nMethods: {methods}. Example: `{example}`\n"


def _formulas(kind: type[Distribution]) -> Iterator[str]:
    book = kind.textbook
    discrete = registry.parse_distribution({"name": kind.name, **kind.example}).atomic
    entries = {
        "Probability" if discrete else "Density": _written(book.density),
        "Mean": _written(book.mean),
        "Variance": _written(book.variance),
        "Where": book.where and ", ".join(f"`{name}`" for name in book.where.split("; ")),
        "SciPy": book.scipy and f"`{book.scipy}`",
        "R": book.r and f"`{book.r}`",
    }
    yield "".join(f"- {label}: {text}\n" for label, text in entries.items() if text)


def _written(entry: str) -> str:
    """A sentence as it is, and a formula as code."""
    if entry.endswith("."):
        return entry
    return ", for ".join(f"`{part}`" for part in entry.split(", for "))


def _method(distribution: Entry, name: str) -> str:
    options = ", ".join(distribution["method_options"].get(name, ()))
    mark = r"\~" if name in distribution["approximate_methods"] else ""
    return f"`{name}({options})`{mark}" if options else f"`{name}`{mark}"


def _takes(schema: Schema) -> str:
    """A schema in a few words."""
    if choices := schema.get("anyOf") or schema.get("oneOf"):
        if len(choices) == 2 and choices[1].get("items") == choices[0]:
            return _takes(choices[0]) + r" \*"
        return " or ".join(dict.fromkeys(map(_takes, choices)))
    if schema.get(ANY_DISTRIBUTION):
        return "distribution"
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

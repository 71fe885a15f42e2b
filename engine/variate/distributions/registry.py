"""Finds every distribution under this package, so that adding one touches one file.

A module offers the distributions that it defines, and those that its function `family` makes. A
family is slow to make, so that waits until a name is not found among the others.
"""

import functools
import importlib
import pkgutil
from collections.abc import Callable, Iterable
from pathlib import Path
from types import ModuleType
from typing import Annotated, Any

from pydantic import PlainSerializer, PlainValidator, WithJsonSchema

from variate.distributions.base import Distribution
from variate.refusal import Refusal, show, suggestion
from variate.runtime.budget import Budget, checkpoint
from variate.runtime.limits import LONGEST_SOLVING
from variate.validation.inputs import fold, key_for

# Each value of their CDFs is an adaptive integral or a long recursion in Python, a table needs
# thousands, and none is accurate to 1e-12.
LEFT_OUT_OF_SCIPY = ("scipy.kstwo", "scipy.levy_stable", "scipy.studentized_range")
# Words that are no distribution's name, and whose spelling points to none or to a wrong one.
_OFTEN_MEANT = {
    **dict.fromkeys(["min", "max", "minimum", "maximum", "median"], "order_statistic"),
    "noncentralt": "scipy.nct",
    **dict.fromkeys(["die", "dice"], "integer"),
}

_LONGEST_NAME, _FAMILY_PREFIX = 200, "scipy."


@functools.cache
def _modules() -> list[ModuleType]:
    found = pkgutil.walk_packages([str(Path(__file__).parent)], f"{__package__}.")
    return [importlib.import_module(module.name) for module in found]


@functools.cache
def _module_names() -> dict[str, str]:
    files = sorted(Path(__file__).parent.glob("*/*.py"), reverse=True)
    return {file.stem: f"{__package__}.{file.parent.name}.{file.stem}" for file in files}


@functools.cache
def _in_module(name: str) -> type[Distribution] | None:
    module = importlib.import_module(_module_names()[name])
    return _by_name(_defined_in(module)).get(name)


def by_file_name(name: str) -> type[Distribution] | None:
    """The distribution whose module has its name, as most have. It imports no others, which would
    take a new process a fifth of a second."""
    return _in_module(name) if name in _module_names() else None


def _defined_in(module: ModuleType) -> Iterable[type[Distribution]]:
    return (
        member
        for member in vars(module).values()
        if isinstance(member, type) and member.__module__ == module.__name__
        if issubclass(member, Distribution) and "name" in vars(member)
    )


def _by_name(found: Iterable[type[Distribution]]) -> dict[str, type[Distribution]]:
    return {
        distribution.name: distribution
        for distribution in sorted(found, key=lambda distribution: distribution.name)
    }


@functools.cache
def own_distributions() -> dict[str, type[Distribution]]:
    """`distributions`, without the families."""
    return _by_name(member for module in _modules() for member in _defined_in(module))


@functools.cache
def distributions() -> dict[str, type[Distribution]]:
    """Every distribution by its wire name, in alphabetical order."""
    checkpoint(slow=True)
    families = (
        distribution for module in _modules() for distribution in getattr(module, "family", tuple)()
    )
    return _by_name([*own_distributions().values(), *families])


@functools.cache
def _spellings(among: Callable[[], dict[str, type[Distribution]]]) -> dict[str, str]:
    others = {
        other: name for name, distribution in among().items() for other in distribution.other_names
    }
    own = {name: name for name in among()}
    return {fold(spelling): name for spelling, name in (others | own).items()}


def spellings() -> dict[str, str]:
    """The folded names and aliases, without the families, each with its distribution's name."""
    return _spellings(own_distributions)


def look_up(name: str) -> type[Distribution] | None:
    """As `find`, but None for any other text. Only a family's prefix loads the families."""
    # A hyphen inside a name means nothing, but one before it is a minus sign.
    if len(name) > _LONGEST_NAME or name.lstrip().startswith("-"):
        return None
    if found := by_file_name(name):
        return found
    folded = fold(name)
    among = distributions if folded.startswith(_FAMILY_PREFIX) else own_distributions
    return among().get(_spellings(among).get(folded, ""))


def find(name: Any) -> type[Distribution]:
    """The distribution with this name or alias, in any spelling."""
    if not isinstance(name, str):
        raise Refusal(f"name must be the name of a distribution, got {show(name)}")
    if found := by_file_name(name):
        return found
    for among in own_distributions, distributions:
        if distribution := among().get(name) or among().get(_spellings(among).get(fold(name), "")):
            return distribution
    spaced = f"; for a difference, write {show(name.replace('-', ' - '))}"
    hint = spaced if joins_names(name) else _hint(fold(name))
    raise Refusal(f"no distribution is named {show(name)}{hint}")


def joins_names(text: str) -> bool:
    """As logistic-normal does, which is likelier meant as a name than as a subtraction."""
    if len(text) > _LONGEST_NAME or any(map(str.isspace, text.strip())):
        return False
    names = set(text.split("-"))
    return len(names) > 1 and all(map(look_up, names))


def _hint(folded: str) -> str:
    if folded in map(fold, LEFT_OUT_OF_SCIPY):
        return "; it is left out, since SciPy's CDF for it is too slow and inexact to invert"
    word = folded.removesuffix("distribution").removesuffix("dist")
    known = _spellings(distributions) | _OFTEN_MEANT
    return suggestion(word, known) or "; the catalogue lists them all"


def _limit_solving(nanoseconds: float) -> None:
    if nanoseconds > LONGEST_SOLVING:
        raise Refusal(
            f"solving for parameters would take over {LONGEST_SOLVING / 1e9:.0f} seconds in this "
            "request: split it, or give the parameters themselves, which describe reports"
        )


def parse_distribution(value: Any) -> Distribution:
    """A distribution from a class's instance, an object, a bare name, a formula or a number."""
    if isinstance(value, Distribution):
        found = value
    elif isinstance(value, str) and (kind := look_up(value)):
        return kind.parse({})
    else:
        with Budget(limit=_limit_solving):
            found = _parse_object(value) if isinstance(value, dict) else _formulas().read(value)
    simplest: Distribution = _formulas().simplest(found) if found.kind == "composed" else found
    return simplest


def _parse_object(value: dict[str, Any]) -> Distribution:
    fields = dict(value)
    key = "name" if "name" in fields else key_for(fields, "name")
    if key is None:
        raise Refusal("name is required: it says which distribution to draw", "name")
    try:
        kind = find(fields.pop(key)).meant(fields)
    except Refusal as refusal:
        raise refusal.under("name") from None
    try:
        return kind.parse(fields)
    except Refusal:
        # A class takes numbers alone, so only now can a parameter be a formula.
        formula: Distribution | None = _formulas().from_object(kind, value)
        if formula is None:
            raise
        return formula


def _formulas() -> ModuleType:
    """Formulas call distributions by name, so their module is above this one."""
    return importlib.import_module(f"{__package__}.models.formula")


# The type of a field that holds a distribution.
AnyDistribution = Annotated[
    Distribution,
    PlainValidator(parse_distribution),
    PlainSerializer(lambda distribution: distribution.dump()),
    WithJsonSchema({"x-distribution": True}),
]

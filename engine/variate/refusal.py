"""The one error that the engine raises for a request it will not serve."""

import difflib
import reprlib
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np
from pydantic import ValidationError

# An error never grows with its input.
_MOST_PROBLEMS, _LONGEST_ECHO = 10, 80
# How many of the names that look most like a word are compared with it letter by letter.
_CANDIDATES = 8

_brief = reprlib.Repr()
_brief.maxlevel, _brief.maxstring, _brief.maxother = 2, 60, 60


class Position(NamedTuple):
    """A part of a formula's text: code points from 0, and its line and column from 1."""

    start: int
    end: int
    line: int
    column: int


class _Pair(NamedTuple):
    pointer: str
    detail: str


class Problem(_Pair):
    """A JSON pointer to the offending field, and a sentence with its name, rule and value."""

    # Where in that field's text, for a mistake in a formula.
    position: Position | None = None

    def moved(self, pointer: str, position: Position | None = None) -> "Problem":
        problem = Problem(pointer, self.detail)
        problem.position = position or self.position
        return problem


def show(value: Any) -> str:
    """A short echo of a user's value, spelt as in JSON where that differs."""
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, int) and value.bit_length() > 256:
        return f"an integer of {value.bit_length()} bits"
    try:
        text = _brief.repr(value)
    except ValueError:  # Python will not print a huge integer inside a container.
        return f"a {type(value).__name__}"
    text = text.removesuffix(".0") if isinstance(value, float) else text
    return text if len(text) <= _LONGEST_ECHO else text[: _LONGEST_ECHO - 3] + "..."


def _slips(typed: str, meant: str) -> int:
    """The fewest letters to add, drop, replace or swap with a neighbour."""
    rows = [list(range(len(meant) + 1))]
    for i, letter in enumerate(typed, 1):
        above, row = rows[-1], [i]
        # A wrong first letter, or one in three, makes another word: dice is no slip for rice.
        replacing = 2 if i == 1 or len(typed) < 4 else 1
        for j, other in enumerate(meant, 1):
            fewest = min(above[j] + 1, row[-1] + 1, above[j - 1] + replacing * (letter != other))
            if i > 1 and j > 1 and (typed[i - 2], letter) == (other, meant[j - 2]):
                fewest = min(fewest, rows[-2][j - 2] + 1)
            row.append(fewest)
        rows.append(row)
    return rows[-1][-1]


def _nearest(word: str, known: Mapping[str, str]) -> str | None:
    """The name that `word` is a slip for, or else the only one that it is the start of."""
    # A family's prefix, as in scipy.burr, makes no two names alike, and is easily left out.
    family, _, word = word.rpartition(".")
    stems: dict[str, str] = {}
    for key in sorted(known, key=lambda key: ("." in key) != bool(family)):
        stems.setdefault(key.rpartition(".")[2], known[key])
    allowed = 2 if len(word) >= 7 else 1 if len(word) >= 3 else 0
    alike = difflib.get_close_matches(word, stems, _CANDIDATES, 0.5)
    slips = {stem: _slips(word, stem) for stem in alike}
    if slips and min(slips.values()) <= allowed:
        return stems[min(slips, key=slips.__getitem__)]
    longer = {name for key, name in known.items() if key.startswith(word)}
    return longer.pop() if len(longer) == 1 and len(word) >= 3 and not family else None


def suggestion(word: str, known: Mapping[str, str]) -> str:
    """'; did you mean X?', where X is the value of the key of `known` that `word` was meant to be.

    It is empty if none is likely, since a wrong hint is worse than none.
    """
    nearest = _nearest(word[:_LONGEST_ECHO], known)
    return f"; did you mean '{nearest}'?" if nearest else ""


def _pointer(path: Iterable[str | int]) -> str:
    steps = (str(step)[:_LONGEST_ECHO].encode(errors="replace").decode() for step in path)
    return "".join("/" + step.replace("~", "~0").replace("/", "~1") for step in steps)


class Refusal(ValueError):
    """A request that is invalid, or that cannot be drawn correctly."""

    def __init__(self, detail: str, *path: str | int) -> None:
        super().__init__(detail, *path)
        self.problems: tuple[Problem, ...] = (Problem(_pointer(path), detail),)

    def __str__(self) -> str:
        return "; ".join(problem.detail for problem in self.problems)

    @classmethod
    def listing(cls, problems: Iterable[Problem]) -> "Refusal":
        refusal = cls("")
        refusal.problems = tuple(problems)[:_MOST_PROBLEMS]
        return refusal

    def under(self, *path: str | int) -> "Refusal":
        """The same problems, seen from the object that holds the offending one at `path`."""
        prefix = _pointer(path)
        return self.listing(own.moved(prefix + own.pointer) for own in self.problems)

    @classmethod
    def from_validation(cls, error: ValidationError) -> "Refusal":
        problems: list[Problem] = []
        for found in error.errors(include_url=False)[:_MOST_PROBLEMS]:
            path, cause = found["loc"], found.get("ctx", {}).get("error")
            if not isinstance(cause, Refusal):
                name = next((step for step in reversed(path) if isinstance(step, str)), "the value")
                rule = found["msg"].replace("Input should", "must", 1)
                detail = f"{name[:_LONGEST_ECHO]} {rule}, got {show(found['input'])}"
                cause = cls(f"{name} is required" if found["type"] == "missing" else detail)
            problems += cause.under(*path).problems
        return cls.listing(problems)


class WrongDtype(Refusal):
    """The fault lies in the request's `dtype`, though a distribution finds it."""


class RequestWarning(UserWarning):
    """A request is valid, but probably not what was meant."""

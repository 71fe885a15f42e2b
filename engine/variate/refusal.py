"""The one error that the engine raises for a request it will not serve."""

import difflib
import reprlib
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np
from pydantic import ValidationError

# An error never grows with its input.
_MOST_PROBLEMS, _LONGEST_ECHO = 10, 80

_brief = reprlib.Repr()
_brief.maxlevel, _brief.maxstring, _brief.maxother = 2, 60, 60


class Problem(NamedTuple):
    """A JSON pointer to the offending field, and a sentence with its name, rule and value."""

    pointer: str
    detail: str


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


def suggestion(word: str, known: Mapping[str, str]) -> str:
    """'; did you mean X?' for the key of `known` nearest to `word`, where X is its value."""
    nearest = difflib.get_close_matches(word[:_LONGEST_ECHO], known, 1)
    return f"; did you mean '{known[nearest[0]]}'?" if nearest else ""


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
        return self.listing(Problem(prefix + pointer, detail) for pointer, detail in self.problems)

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

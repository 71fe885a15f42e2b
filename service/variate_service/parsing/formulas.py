"""Formulas and models where there is no JSON: in a path, a query, an argument or a file."""

import re
from typing import Any

from variate.distributions import registry

# No distribution's name has one of these signs, or starts so.
_FORMULA = re.compile(r"""[(\[*+^<>%"]|\A\s*[-.\d]|\A\s*(row|pi|e)\b""")
_NUMBER = re.compile(r"[\d.]+")
# After any comments, a first line that gives a name to something.
_MODEL = re.compile(r"(\s++|#[^\n]*+)*+(`[^`]++`|[^\n=()<>!]++)=(?!=)")
_MOST_WORDS = 100


def is_formula(text: str) -> bool:
    """Whether text that may be a misspelt name is clearly something else."""
    if _FORMULA.search(text):
        return not registry.look_up(text)
    if not is_arithmetic(text):
        return False
    # As normal/5 may be meant for five draws.
    _, *segments = text.split("/")
    return not (segments and all(map(_NUMBER.fullmatch, segments)))


def is_arithmetic(text: str) -> bool:
    """Whether text is no name, but names and numbers with `-` or `/` between them."""
    words = re.split("[-/]", text, maxsplit=_MOST_WORDS)
    known = (_NUMBER.fullmatch(w) or w in ("row", "pi", "e") or registry.look_up(w) for w in words)
    named = registry.look_up(text) or registry.joins_names(text)
    return len(words) > 1 and all(known) and not named


def written_out(text: str) -> dict[str, Any]:
    """The distribution object for a model's lines, or for one formula."""
    if _MODEL.match(text):
        return {"name": "model", "variables": text}
    return {"name": "formula", "expression": text}

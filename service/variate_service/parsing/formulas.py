"""Formulas and models where there is no JSON: in a path, a query, an argument or a file."""

import re
from typing import Any

from variate.distributions import registry

# No distribution's name has one of these signs, or starts so.
_FORMULA = re.compile(r"""[(\[*+^<>%"]|\A\s*[-.\d]|\A\s*(row|pi|e)\b""")
# After any comments, a first line that gives a name to something.
_MODEL = re.compile(r"(\s++|#[^\n]*+)*+(`[^`]++`|[^\n=()<>!]++)=(?!=)")


def is_formula(text: str) -> bool:
    """Whether text that may be a misspelt name is clearly something else."""
    return bool(_FORMULA.search(text)) and not registry.look_up(text)


def written_out(text: str) -> dict[str, Any]:
    """The distribution object for a model's lines, or for one formula."""
    if _MODEL.match(text):
        return {"name": "model", "variables": text}
    return {"name": "formula", "expression": text}

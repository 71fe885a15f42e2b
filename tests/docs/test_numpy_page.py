"""docs/guides/numpy.md is right, and leaves out nothing of NumPy's."""

import ast
import json
import re
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import variate
from tests.engine import fit

_PAGE = (Path(__file__).parents[2] / "docs/guides/numpy.md").read_text(encoding="utf-8")
_ROWS = dict(re.findall(r"^\| `(\w+\(.*?\))` \| `(\{.*?\})` \|", _PAGE, re.MULTILINE))
_NOT_DISTRIBUTIONS = {"shuffle", "permuted", "bytes", "spawn", "bit_generator"}
_DRAWS = 20_000


def _numpy_values(text):
    call, generator = ast.parse(text, mode="eval").body, np.random.default_rng(1)
    arguments = [ast.literal_eval(argument) for argument in call.args]
    options = {option.arg: ast.literal_eval(option.value) for option in call.keywords}
    draw = getattr(generator, call.func.id)
    if call.func.id == "permutation":
        return np.array([draw(*arguments) for _ in range(_DRAWS)])
    return draw(*arguments, **options, size=_DRAWS)


def _p_value(call, distribution):
    ours, theirs = variate.sample(distribution, _DRAWS, seed=1), _numpy_values(call)
    assert (ours.shape, ours.dtype) == (theirs.shape, theirs.dtype)
    pairs = list(zip(fit.columns(ours), fit.columns(theirs), strict=True))
    return len(pairs) * min(stats.ks_2samp(*pair, method="asymp").pvalue for pair in pairs)


def test_every_member_of_generator_is_on_the_page():
    members = {name for name in dir(np.random.Generator) if not name.startswith("_")}
    assert members - _NOT_DISTRIBUTIONS == {call.split("(")[0] for call in _ROWS}
    assert all(f"`{name}`" in _PAGE for name in _NOT_DISTRIBUTIONS)


@pytest.mark.parametrize("call", _ROWS)
def test_both_sides_draw_the_same_distribution(call):
    assert _p_value(call, json.loads(_ROWS[call])) > fit.FALSE_ALARM


def test_a_wrong_row_would_fail():
    assert (
        _p_value("pareto(4)", {"name": "generalized_pareto", "shape": 0.25, "scale": 0.3})
        < fit.FALSE_ALARM
    )

"""Interval arithmetic holds every value, and is tight enough to be of use."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.engine.formulas.evaluated import Evaluated
from variate import Refusal
from variate.formulas.arithmetic import REAL_FUNCTIONS
from variate.formulas.log_density import LogDensity

UNARY = [f"{name}({{}})" for name in (*REAL_FUNCTIONS, "abs", "sign", "floor", "ceil", "round")]
UNARY += ["(-{})", "(not {})", "{}^2", "{}^3", "{}^-1", "{}^-2", "{}^0.5", "round({}, 1)"]
OPERATORS = ["+", "-", "*", "/", "//", "^", "<", "<=", ">", ">=", "==", "!=", "and", "or"]
BINARY = [f"({{}} {sign} {{}})" for sign in OPERATORS]
BINARY += [f"{name}({{}}, {{}})" for name in ("min", "max", "mod", "atan2", "round", "argmax")]
BINARY += [f"{name}([{{}}, {{}}] + 0)" for name in ("sum", "prod", "mean", "max")]
BINARY += [f"{name}([{{}}, {{}}])[0]" for name in ("cumsum", "cumprod", "sort", "diff")]
TERNARY = ["if({}, {}, {})", "[{}, {}][{}]"]
LEAVES = ["x", "x", "x", "0", "1", "2", "(-3)", "0.5", "1e300", "4000000000"]
ENDS = [0.0, 1e-300, 0.25, 1.0, np.pi / 2, 2.0, 3.0, 7.0, 800.0, 1e10, 1e300]


def applied(forms, count, inner):
    return st.builds(str.format, st.sampled_from(forms), *[inner] * count)


formulas = st.recursive(
    st.sampled_from(LEAVES),
    lambda inner: applied(UNARY, 1, inner) | applied(BINARY, 2, inner) | applied(TERNARY, 3, inner),
    max_leaves=5,
)


def assert_bounded(function):
    ends = np.unique([sign * end for end in ENDS for sign in (1, -1)])
    low, high = (ends[side] for side in np.triu_indices(len(ends)))
    shares = np.array([0, 1e-9, 0.1, 1 / 3, 0.5, 0.77, 1])[:, None]
    points = np.vstack([low * (1 - shares) + high * shares, np.repeat(ends[:, None], len(low), 1)])
    values, bounds = function(np.clip(points, low, high)), function.bounds(low, high)
    undefined = np.isnan(values)
    assert (undefined | (bounds.low <= values) & (values <= bounds.high)).all()
    assert (bounds.undefined | ~undefined).all()


@pytest.mark.parametrize("form", UNARY + BINARY + TERNARY)
def test_each_operation_is_bounded(form):
    for operands in ("x", "x + 1", "x"), ("2 - x", "x", "1"), ("floor(x)", "ceil(x / 2)", "x > 0"):
        assert_bounded(Evaluated(form.format(*(f"({text})" for text in operands))))


@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(formulas)
def test_random_formulas_are_bounded(text):
    try:
        function = Evaluated(text)
    except Refusal as refusal:
        assert "an index must be" in str(refusal)  # noqa: PT017
    else:
        assert_bounded(function)


@pytest.mark.parametrize(
    ("text", "interval", "expected"),
    [
        ("exp(-x^2 / 2)", (-1, 2), (np.exp(-2), 1)),
        ("sin(x)", (1, 2), (np.sin(1), 1)),
        ("cos(x)", (1, 2), (np.cos(2), np.cos(1))),
        ("x^3", (-2, 1), (-8, 1)),
        ("1 / (1 + x^2)", (-np.inf, np.inf), (0, 1)),
        ("if(x > 0, sqrt(x), 5)", (1, 4), (1, 2)),
        ("log(abs(x) + 1)", (-3, 1), (0, np.log(4))),
    ],
)
def test_bounds_are_tight_where_the_argument_stands_once(text, interval, expected):
    low, high, undefined = Evaluated(text).bounds(*interval)
    assert (low, high) == pytest.approx(expected, rel=1e-12)
    assert not undefined


@pytest.mark.parametrize("is_log", [True, False])
@pytest.mark.parametrize("form", UNARY + BINARY + TERNARY)
def test_a_density_keeps_its_values_and_its_bounds_when_it_is_rewritten(form, is_log):
    """The two outer terms nearly cancel, which calls for the bounds from the slopes."""
    inner = form.format("(x / 3 - 0.2)", "(x * x - 1)", "(x > 1)")
    text = f"(1 + 40 * x) * {inner} - 40 * x * {inner}" if is_log else f"x * {inner} / exp(x)"
    function, low = Evaluated(text), np.linspace(-4, 4, 81) + 0.013
    points = low + np.linspace(0, 0.1, 15)[:, None]
    with np.errstate(all="ignore"):
        density = LogDensity(function, is_log, -5, 5)
        found, values = density.read(points), function(points)
        finer = density((low + np.linspace(0, 0.1, 57)[:, None]).ravel()).reshape(57, -1)
    known = np.isfinite(values)
    rewritten = found.logs if is_log else np.exp(found.logs) * np.where(found.negative, -1, 1)
    assert rewritten[known] == pytest.approx(values[known], rel=1e-9, abs=1e-12)
    assert not ((finer < found.bounds[0] - 1e-9) | (finer > found.bounds[1] + 1e-9)).any()

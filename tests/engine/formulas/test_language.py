"""What formulas mean, and how a mistake in one is reported."""

import math

import mpmath as mp
import numpy as np
import pytest

from tests.engine.distributions.models.checks import draw, model, refused, value
from tests.engine.formulas.evaluated import Evaluated
from tests.engine.numerics.test_functions import (
    ERRORS,
    POSITIVE,
    REAL,
    assert_within,
    signed,
    sizes,
    spread,
)
from variate.formulas.arithmetic import REAL_FUNCTIONS
from variate.formulas.builder import LONGEST_VECTOR
from variate.formulas.syntax import DEEPEST, LONGEST_TEXT

MEANINGS = {
    "-2^2": -4.0,
    "2^3^2": 512.0,
    "2**-2": 0.25,
    "7 / 2": 3.5,
    "6 / 3": 2.0,
    "-7 // 2": -4,
    "7.5 // 2": 3.0,
    "mod(-7, 3)": 2,
    "mod(7.5, -2)": -0.5,
    "20% * 50": 10.0,
    "7%": 0.07,
    "1_000 + .5e1": 1005.0,
    "2 \N{MULTIPLICATION SIGN} 3 \N{MINUS SIGN} 1": 5,
    "1 +\n 2  # three": 3,
    "[pi, e]": [math.pi, math.e],
    "true + true - false": 2,
    "[1 < 2 < 3, 3 > 2 > 2, 1 == 1.0, 1 != 1, 2 <= 2, 2.0 >= 3]": [1, 0, 1, 0, 1, 0],
    "[2 and 3, 0 or 5, not 2, not 1 == 2, 1 or 0 and 0]": [1, 1, 0, 1, 1],
    "round([0.5, 1.5, 2.5, -2.5])": [0, 2, 2, -2],
    "[floor(-1.5), ceil(-1.5), sign(-0.1), abs(-3)]": [-2, -1, -1, 3],
    "[round(2.675, 2), round(1250, -2), round(1.25, digits=1)]": [2.67, 1200.0, 1.2],
    "clip([1, 5, 9], 2, 6)": [2, 5, 6],
    "9007199254740993 + 2": 9007199254740995,
    "0 * -5.0": 0.0,
    'if(1 > 2, "yes", "no")': "no",
    '["a", "b"][1] == "b"': 1,
    '"caf\\u00e9"': "café",
    'date("2024-02-28", [0, 1.9, 2, -59])': [
        "2024-02-28",
        "2024-02-29",
        "2024-03-01",
        "2023-12-31",
    ],
    "range(3) * [2, 3, 4] + 1": [1, 4, 9],
    "[[4, 5, 6][0], range(9)[-1], (range(9) * 2)[row + 1]]": [4, 8, 2],
    "[sum([1, 2, 4]), prod(range(4) + 1), min(range(3)), max(1, 7, 3)]": [7, 24, 0, 7],
    "[argmax([1, 7, 7]), argmin([3, 1, 1])]": [1, 1],
    "mean(range(4))": 1.5,
    "max([1, 5], [4, 2])": [4, 5],
    "cumsum([1, 2, 3])": [1, 3, 6],
    "cumprod([1.5, 2, 3])": [1.5, 3.0, 9.0],
    "cummin([2.0, 3, 1])": [2.0, 2.0, 1.0],
    "cummax([2.0, 1, 3])": [2.0, 2.0, 3.0],
    "diff([1, 4, 9])": [3, 5],
    "sort([3, 1, 2])": [1, 2, 3],
    "repeat(row + 2, 3)": [2, 2, 2],
    "if(row == 0, 1, log(-1))": 1.0,
    "row > 0 and 1 / row > 0": 0,
    "[1, 1 / row][0]": 1.0,
    "1 / exp(1000)": 0.0,
}


@pytest.mark.parametrize("formula", MEANINGS)
def test_the_value_and_its_type(formula):
    assert repr(value(formula)) == repr(MEANINGS[formula])


_LOG = (mp.log, 1, POSITIVE)
_EXPONENTS = [spread(-700, 709), spread(-3, 3), signed(sizes(-300, 1))]
STATED = ERRORS | {
    "sqrt": (mp.sqrt, 0.5, POSITIVE),
    "exp": (mp.exp, 1, _EXPONENTS),
    "expm1": (mp.expm1, 2, _EXPONENTS),
    "log": _LOG,
    "ln": _LOG,
    "log1p": (mp.log1p, 2, [np.abs(REAL[0]), spread(-1, 1), sizes(-15, 0) - 1]),
}


@pytest.mark.parametrize("name", REAL_FUNCTIONS)
def test_each_function_is_within_its_stated_error(name):
    truth, ulps, parts = STATED[name]
    assert_within(Evaluated(f"{name}(x)"), truth, ulps, np.concatenate(parts)[::3])


@pytest.mark.parametrize(
    ("formula", "marked", "words"),
    [
        ("2x", "x", "write 2 * x"),
        ("1 = 1", "=", "write =="),
        ("if(row = 1, 2, 3)", "=", "write =="),
        ("5 % 2", "%", "mod(a, b)"),
        ("5%2", "2", "mod(a, b)"),
        ("normal(0, 1) 2", "2", "%2B"),
        ("normal 2", "2", "%2B"),
        ("1e 5 * 2", "e", "%2B"),
        ("1,5 * 2", ",", "without commas"),
        ("(1 + 2", "(", "never closed"),
        ("1 + * 2", "*", "missing after '+'"),
        ("1 + sqtr(2)", "sqtr(2)", "did you mean 'sqrt'"),
        ("1 + SQRT(2)", "SQRT(2)", "did you mean 'sqrt'"),
        ("2 * Pi", "Pi", "did you mean 'pi'"),
        ("1 + nromal(0, 1)", "nromal(0, 1)", "did you mean 'normal'"),
        ("normal(mean=0, sdd=1)", "1", "did you mean 'sd'"),
        ("pow(2, 3)", "pow(2, 3)", "a ^ b"),
        ("1 + exponential(2)", "exponential(2)", "exponential(rate=...) or exponential(mean=...)"),
        ("gamma(2, 3)", "gamma(2, 3)", "gamma(shape=..., scale=...)"),
        ("lognormal(1, 2)", "lognormal(1, 2)", "lognormal(mean=..., sd=...)"),
        ("1 + normal(0, -1)", "normal(0, -1)", "sd must be at least 0"),
        ('"a" + 1', '"a" + 1', "needs numbers"),
        ("[1, 2] + [1, 2, 3]", "[1, 2] + [1, 2, 3]", "one length"),
        ("range(3)[3]", "range(3)[3]", "from -3 to 2"),
        ("repeat(1, poisson(3))", "repeat(1, poisson(3))", "sum(of=..., count=...)"),
        ('date("1 May 2026")', 'date("1 May 2026")', '"2026-01-31"'),
        ("__import__('os').system('x')", ".", "no meaning"),
        ("9^9^9^9", "9^9^9", "overflows"),
        ("1 + 1 / (row - 3)", "1 / (row - 3)", "row 3"),
        ("9223372036854775807 + row", "9223372036854775807 + row", "64-bit"),
        ("-3037000500 * (3037000500 + row)", "-3037000500 * (3037000500 + row)", "64-bit"),
        ("floor(1e30 + row)", "floor(1e30 + row)", "64-bit"),
        ("[1, 2][row]", "[1, 2][row]", "(row is 2)"),
        ("log(row - 1) > 0", "log(row - 1)", "(row - 1 is -1)"),
        ("max(repeat(sqrt(normal(3, 1)), 50))", "sqrt(normal(3, 1))", "not negative"),
    ],
)
def test_a_mistake_is_shown_where_it_is(formula, marked, words):
    problem = refused(formula)
    start, end, line, column = problem.position
    assert (formula[start:end], line, column) == (marked, 1, start + 1)
    assert problem.pointer == "/distribution"
    assert f"position {column} " in problem.detail
    assert words in problem.detail


def test_backticks_quote_any_name():
    lines = "`unit cost (€)` = 3\n`and` = 2\ntotal = `unit cost (€)` * `and`"
    assert draw(model(lines), 1)["total"] == 6


@pytest.mark.parametrize(
    ("formula", "most"),
    [
        (lambda size: "1" + " " * (size - 1), LONGEST_TEXT),
        (lambda size: "(" * (size - 1) + "1" + ")" * (size - 1), DEEPEST),
        (lambda size: "abs(" * (size - 1) + "row" + ")" * (size - 1), DEEPEST),
        (lambda size: f"sum(repeat(normal(0, 1), {size}))", LONGEST_VECTOR),
    ],
)
def test_a_limit_holds_on_both_sides(formula, most):
    assert len(draw(formula(most), 1)) == 1
    assert f"{most:,}" in refused(formula(most + 1)).detail


def test_the_work_of_a_row_is_limited():
    assert "10,000,000 values" in refused("sum(repeat(sum(repeat(normal, 1e5)), 1e5))").detail
    assert "5 seconds" in refused("sum(of=sum(of=2 * normal, count=1e7), count=1e7)").detail

"""Random formulas against a plain evaluator, which takes one Python number at a time."""

import functools
import math
import operator

import numpy as np
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import variate
from tests.engine.distributions.models.checks import draw, model, plan

ROWS = 12
INPUTS = {"x": "normal(0, 2)", "y": "exponential(mean=3)", "k": "integer(-3, 3)"}


class Undefined:
    """An integer with no value. A real one is NaN."""


def real(a):
    return math.nan if a is Undefined else float(a)


def missing(a):
    return math.isnan(real(a))


def integer(a):
    return int(a) if abs(a) < 2**63 else Undefined


def alike(*values):
    return [real(a) for a in values] if any(isinstance(a, float) for a in values) else values


def ieee(function, *values):
    with np.errstate(all="ignore"):
        return float(function(*(np.float64(real(a)) for a in values)))


def typed(function, *, by_zero=True):
    def apply(*values):
        values = alike(*values)
        whole = not isinstance(values[0], float)
        if any(map(missing, values)) or (not by_zero and values[-1] == 0):
            return Undefined if whole else math.nan
        return integer(function(*values)) if whole else ieee(function, *values)

    return apply


def verdict(function):
    return lambda *values: (
        Undefined if any(map(missing, values)) else int(function(*alike(*values)))
    )


def rounding(function):
    def apply(a):
        if not isinstance(a, float):
            return a
        return integer(function(a)) if math.isfinite(a) else Undefined

    return apply


def choose(condition, a, b):
    a, b = alike(a, b)
    if missing(condition):
        return math.nan if isinstance(a, float) else Undefined
    return a if condition else b


def over_all(function):
    return lambda *values: functools.reduce(function, alike(*values))


add, truth = typed(operator.add), verdict(bool)
smaller, larger = typed(lambda *two: min(two) + 0), typed(lambda *two: max(two) + 0)
# The text, how tightly it binds, how tightly each operand must, and the meaning.
ATOM = 9
FORMS = [
    ("{} or {}", 1, (1, 2), lambda a, b: choose(a, 1, truth(b))),
    ("{} and {}", 2, (2, 3), lambda a, b: choose(a, truth(b), 0)),
    ("not {}", 3, (3,), verdict(operator.not_)),
    ("{} < {}", 4, (5, 5), verdict(operator.lt)),
    ("{} <= {}", 4, (5, 5), verdict(operator.le)),
    ("{} > {}", 4, (5, 5), verdict(operator.gt)),
    ("{} >= {}", 4, (5, 5), verdict(operator.ge)),
    ("{} == {}", 4, (5, 5), verdict(operator.eq)),
    ("{} + {}", 5, (5, 6), add),
    ("{} - {}", 5, (5, 6), typed(operator.sub)),
    ("{} * {}", 6, (6, 7), typed(operator.mul)),
    ("{} / {}", 6, (6, 7), functools.partial(ieee, operator.truediv)),
    ("{} // {}", 6, (6, 7), typed(operator.floordiv, by_zero=False)),
    ("-{}", 7, (7,), typed(operator.neg)),
    ("{}^2", 8, (ATOM,), lambda a: ieee(operator.mul, a, a)),
    *(
        (text, ATOM, (0,) * text.count("{}"), meaning)
        for text, meaning in {
            "mod({}, {})": typed(operator.mod, by_zero=False),
            "abs({})": typed(abs),
            "sign({})": verdict(np.sign),
            "sqrt({})": functools.partial(ieee, np.sqrt),
            "floor({})": rounding(math.floor),
            "ceil({})": rounding(math.ceil),
            "round({})": rounding(round),
            "if({}, {}, {})": choose,
            "min({}, {})": smaller,
            "max({}, {}, {})": over_all(larger),
            "sum([{}, {}, {}])": over_all(add),
            "cumsum([{}, {}, {}])[-1]": over_all(add),
            "cummin([{}, {}, {}])[2]": over_all(smaller),
            "sort([{}, {}])[1]": larger,
            "diff([{}, {}])[0]": lambda a, b: typed(operator.sub)(b, a),
            "[{}, {}][k > 0]": None,
            "sum(repeat({}, 3))": lambda a: add(add(a, a), a),
            "sum(of={}, count=2)": lambda a: add(add(0, a), a),
        }.items()
    ),
]
NUMBERS = [0, 1, 2, 7, 0.5, 2.5, 1e300, 4_000_000_000, 2**62]


def applied(inner):
    return st.sampled_from(FORMS).flatmap(
        lambda form: st.tuples(st.just(form), *[inner] * len(form[2]))
    )


trees = st.recursive(st.sampled_from([*INPUTS, *INPUTS, "row", *NUMBERS]), applied, max_leaves=8)


def text_of(tree, least=0):
    """With no more brackets than the precedence of the operators calls for."""
    if not isinstance(tree, tuple):
        return str(tree)
    (text, binding, needs, _), *operands = tree
    text = text.format(*map(text_of, operands, needs))
    return text if binding >= least else f"({text})"


def evaluated(tree, names):
    if not isinstance(tree, tuple):
        return names.get(tree, tree)
    values, meaning = [evaluated(operand, names) for operand in tree[1:]], tree[0][3]
    return meaning(*values) if meaning else alike(*values)[names["k"] > 0]


def test_random_formulas_agree_with_a_plain_evaluator():
    inputs, outcomes = draw(model(INPUTS), ROWS).tolist(), []

    @settings(
        max_examples=400,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(applied(trees))
    def agree(tree):
        rows = [dict(zip(INPUTS, own, strict=True), row=row) for row, own in enumerate(inputs)]
        expected = [evaluated(tree, names) for names in rows]
        bad = [row for row, own in enumerate(expected) if not math.isfinite(real(own))]
        made = plan(model(INPUTS | {"z": text_of(tree)}, outputs=["z"]), ROWS)
        outcomes.append(bool(bad))
        try:
            values = made.values()["z"].tolist()
        except variate.Refusal as refusal:
            values = str(refusal)
        if bad:
            assert f"in row {bad[0]}:" in values
            assert made.can_fail
        else:
            assert repr(values) == repr([own + 0 for own in expected])

    agree()
    assert outcomes.count(True) > 20
    assert outcomes.count(False) > 200

"""Short ways to write and draw formulas and models."""

import orjson
import pytest

import variate


def model(variables, **fields):
    return {"name": "model", "variables": variables, **fields}


def draw(distribution, n=200, **fields):
    return variate.sample(distribution, n, **{"seed": 1, **fields})


def plan(distribution, n=200, **fields):
    return variate.Plan.of({"distribution": distribution, "n": n, "seed": 1, **fields})


def value(formula):
    return draw(formula, 1).tolist()[0]


def refused(distribution, n=200, **fields):
    """The first problem."""
    with pytest.raises(variate.Refusal) as caught:
        plan(distribution, n, **fields).values()
    return caught.value.problems[0]


def stored(recipe):
    """As a database gives it back."""
    return orjson.loads(orjson.dumps(recipe, option=orjson.OPT_SORT_KEYS))

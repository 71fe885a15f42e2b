"""`decimals` gives the values of Python's `round`, and leaves integers and text alone."""

import numpy as np
import pytest

import variate
from variate import Plan, Refusal

TABLE = {
    "name": "joint",
    "columns": {
        "price": "lognormal",
        "count": {"name": "poisson", "mean": 4},
        "kind": {"name": "categorical", "values": ["a", "b"]},
    },
}


@pytest.mark.parametrize("decimals", [0, 2, 15, 22, 23, 324])
@pytest.mark.parametrize(
    "distribution",
    [
        {"name": "lognormal", "log_sd": 30},
        {"name": "normal", "mean": [0, 1e6]},
        # Ties, and floats just beside one.
        {"name": "categorical", "values": [0.5, 2.5, -1.5, 0.125, 2.675, 1.005, -0.001]},
    ],
)
def test_reals_are_those_that_round_gives(distribution, decimals):
    whole = variate.sample(distribution, 500, seed=3).ravel().tolist()
    rounded = variate.sample(distribution, 500, seed=3, decimals=decimals)
    assert rounded.ravel().tolist() == [round(value, decimals) for value in whole]


@pytest.mark.parametrize("fields", [{}, {"dtype": "float32"}, {"generator": "pcg64"}], ids=str)
def test_a_table_is_rounded_by_column_and_before_it_is_narrowed(fields):
    whole = variate.sample(TABLE, 40_000, seed=3, generator=fields.get("generator"))
    rounded = variate.sample(TABLE, 40_000, seed=3, decimals=1, **fields)
    expected = np.array([round(x, 1) for x in whole["price"].tolist()], fields.get("dtype"))
    assert np.array_equal(rounded["price"], expected)
    assert all(np.array_equal(rounded[name], whole[name]) for name in ("count", "kind"))


def test_the_recipe_keeps_it_only_when_it_is_given():
    plan = Plan.of({"distribution": "normal", "n": 9, "decimals": 0})
    assert plan.recipe["decimals"] == 0
    assert np.array_equal(Plan.of(plan.recipe).values(), np.concatenate(list(plan.chunks(4))))
    assert "decimals" not in Plan.of({"distribution": "normal"}).recipe


@pytest.mark.parametrize("decimals", [-1, 1.5, 325, True])
def test_it_is_a_count(decimals):
    with pytest.raises(Refusal, match="decimals must"):
        variate.sample("normal", decimals=decimals)

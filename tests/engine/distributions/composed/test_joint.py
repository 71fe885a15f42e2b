"""Named columns: their names, their types, and what their values depend on."""

import numpy as np
import orjson
import pytest
from numpy.testing import assert_array_equal
from scipy import stats

import variate
from tests.engine.distributions.composed.checks import (
    assert_refused,
    distribution,
    joint,
    mixture,
    normal,
    poisson,
    repeated,
    truncated,
)
from variate.distributions.preparation import prepare
from variate.generators.philox import Philox

REGION = distribution("categorical", values=["north", "south"])
MODEL = {"cost": distribution("gamma", shape=0.5), "delays": poisson(2), "region": REGION}


@pytest.mark.parametrize("design", ["random", "antithetic", "latin_hypercube"])
def test_a_column_depends_on_its_name_and_not_on_the_others(design):
    def draw(**columns):
        return variate.sample(joint(**columns), 100, seed=1, design=design)

    alone, among = draw(cost=MODEL["cost"]), draw(first="normal", **MODEL)
    assert_array_equal(alone["cost"], among["cost"])
    assert not np.isin(draw(price=MODEL["cost"])["price"], alone["cost"]).any()


@pytest.mark.parametrize("method", ["by_column", "inversion"])
def test_columns_of_one_distribution_are_independent(method):
    same = {
        **joint(a="normal", b="normal", c=joint(a="normal"), d=normal([0, 0])),
        "method": method,
    }
    rows = np.array(variate.sample(same, 5000, seed=1).tolist())
    assert stats.kstest(np.square(rows).sum(axis=1), stats.chi2(5).cdf).pvalue > 1e-7


def test_columns_keep_their_types_and_a_dtype_narrows_the_numbers():
    nested = joint(job=joint(**MODEL), pair=poisson([1, 2]))
    names = "job.cost", "job.delays", "job.region", "pair.0", "pair.1"
    wide, narrow = (variate.sample(nested, 50, seed=1, dtype=dtype) for dtype in (None, "float32"))
    assert wide.dtype == list(zip(names, ["f8", "i8", "O", "i8", "i8"], strict=True))
    assert narrow.dtype == list(zip(names, ["f4", "f4", "O", "f4", "f4"], strict=True))
    assert_array_equal(narrow, wide.astype(narrow.dtype))


def test_an_integer_dtype_is_refused_beside_a_real_column():
    with pytest.raises(variate.Refusal, match="draws real numbers") as caught:
        variate.sample(joint(**MODEL), dtype="int32")
    assert caught.value.problems[0].pointer == "/dtype"


@pytest.mark.parametrize("copula", [None, distribution("gumbel", theta=2)])
def test_a_table_inside_a_mixture_is_addressed_as_it_is_alone(copula):
    sampler = prepare(variate.Joint(columns=MODEL, copula=copula)).sampler
    source, rows = Philox.seeded(1), np.array([7, 2, 2, 5])
    run = np.empty(8, sampler.dtype)
    sampler.fill(source, 0, run)
    assert_array_equal(sampler.at(source, rows, np.zeros_like(rows)), run[rows])


def test_a_recipe_survives_a_store_that_sorts_its_keys():
    matrix = [[1, 0.9, 0], [0.9, 1, 0], [0, 0, 1]]
    inner = joint(z="normal", y="uniform", x=poisson(2))
    model = joint(b={**inner, "copula": distribution("gaussian", correlation=matrix)}, a="normal")
    plan = variate.Plan.of({"distribution": model, "n": 50})
    stored = orjson.loads(orjson.dumps(plan.recipe, option=orjson.OPT_SORT_KEYS))
    again = variate.sample(**stored)
    assert again.dtype.names == ("b.z", "b.y", "b.x", "a")
    assert again.tobytes() == plan.values().tobytes()


@pytest.mark.parametrize("order", [["a"], ["a", "a"], ["a", "b", "c"], "ab", [1, 2]])
def test_an_order_names_each_column_once(order):
    with pytest.raises(variate.Refusal, match="order must") as refused:
        variate.sample({**joint(a="normal", b="normal"), "order": order})
    assert refused.value.problems[0].pointer == "/distribution/order"


def test_a_recipe_names_the_method_of_every_part():
    tiny = distribution("gamma", shape=1e-4)
    model = joint(a=mixture(tiny, truncated(tiny, 1e-9)), b=repeated(tiny, poisson(1e-3)))
    recipe = variate.Plan.of({"distribution": model}).recipe["distribution"]
    assert b'"auto"' not in orjson.dumps(recipe)
    own, cut = recipe["columns"]["a"]["components"]
    assert (own["method"], cut["of"]["method"]) == ("rejection", "inversion")


def test_a_wide_table_is_drawn_in_blocks_and_given_in_the_chunks_asked_for():
    wide = joint(**{f"c{index}": "uniform" for index in range(40)})
    plan = variate.Plan.of({"distribution": wide, "n": 10, "seed": 1})
    chunks = list(plan.chunks(3))
    assert list(map(len, chunks)) == [3, 3, 3, 1]
    assert_array_equal(np.concatenate(chunks), plan.values())


def test_the_most_columns_and_the_longest_name_are_taken():
    name = "\N{EURO SIGN}" * 256
    assert variate.Joint(columns={name: normal([0] * 10_000)}).column_names[-1] == f"{name}.9999"


@pytest.mark.parametrize(
    ("distribution", "words", "pointer"),
    [
        (joint(), "an object from names to distributions", "/columns"),
        (joint(**{"": "normal"}), "1 to 256 characters", "/columns/"),
        (joint(**{"x" * 257: "normal"}), "1 to 256 characters", "/columns/" + "x" * 80),
        (joint(**{"a\0": "normal"}), "no NUL", "/columns/a\0"),
        (joint(**{"\ud800": "normal"}), "lone surrogate", "/columns/?"),
        (joint(**{"a/b": "nromal"}), "did you mean 'normal'", "/columns/a~1b"),
        (joint(**{"a.0": "normal", "a": normal([0])}), "'a.0' twice", "/columns"),
        (joint(a=normal([0] * 10_001)), "at most 10,000 values", "/columns"),
        (
            joint(a="normal", b=distribution("pareto", shape=0.01)),
            "outside the range",
            "/columns/b",
        ),
    ],
)
def test_refusals(distribution, words, pointer):
    assert_refused(distribution, words, pointer)

"""Directions, random matrices and tables, resampled rows and named items: what every draw obeys."""

import numpy as np
import orjson
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import variate
from tests.engine.generators.drawing import plan, refusal
from tests.engine.oracles.rest_of_catalogue import square

PATIENTS = {"ward": ["a", "b", "a"], "age": [34, 51, 29], "cost": [120.5, 980, 45.25]}


def draw(name, n=50, **given):
    return variate.sample({"name": name, **given}, n, seed=1)


@pytest.mark.parametrize("dimension", [1, 2, 40_000])
def test_a_direction_has_a_length_of_one(dimension):
    rows = draw("sphere", dimension=dimension)
    assert_allclose(np.linalg.norm(rows, axis=1), 1, rtol=1e-13)
    assert rows.min() < 0 < rows.max()


@pytest.mark.parametrize(("size", "n"), [(1, 50), (2, 50), (9, 50), (260, 2)])
def test_an_orthogonal_matrix_is_orthogonal(size, n):
    matrices = square(draw("orthogonal", n, size=size))
    assert np.abs(matrices @ matrices.mT - np.eye(size)).max() < 1e-14
    assert size > 1 or set(matrices.flat) == {-1, 1}


@pytest.mark.parametrize(("size", "eta"), [(1, 1), (2, 1e-300), (5, 0.01), (30, 1), (3, 1.7e308)])
def test_an_lkj_matrix_holds_correlations(size, eta):
    matrices = square(draw("lkj", size=size, eta=eta))
    assert_array_equal(matrices, matrices.mT)
    assert (matrices.diagonal(axis1=1, axis2=2) == 1).all()
    assert np.linalg.eigvalsh(matrices).min() > -1e-14


@pytest.mark.parametrize("df", [1, 3, 3.5, 1e9])
def test_a_wishart_matrix_has_its_rank_in_any_units(df):
    units = np.outer(*[[1e-150, 1, 1e100, 3]] * 2)
    matrices = square(draw("wishart", df=df, scale=units * (np.eye(4) + 1))) / units
    assert_array_equal(matrices, matrices.mT)
    assert np.median(np.linalg.matrix_rank(matrices)) == min(np.ceil(df), 4)


@pytest.mark.parametrize(
    ("rows", "columns"),
    [([7], [3, 4]), ([3, 4], [7]), ([0, 0], [0]), ([2**62, 5, 2**61], [2**61 + 2, 0, 2**62 + 3])],
)
def test_a_table_has_its_margins(rows, columns):
    tables = draw("contingency_table", row_sums=rows, column_sums=columns).reshape(
        50, len(rows), -1
    )
    assert (tables.sum(axis=2) == rows).all()
    assert (tables.sum(axis=1) == columns).all()
    assert tables.min() >= 0


def test_resampled_rows_are_whole_and_keep_their_types_and_order():
    made = plan({"name": "resample", "columns": PATIENTS}, n=50, seed=1)
    rows = made.values()
    assert set(rows.tolist()) == set(zip(*PATIENTS.values(), strict=True))
    assert [rows.dtype[name].kind for name in PATIENTS] == ["O", "i", "f"]
    stored = orjson.loads(orjson.dumps(made.recipe, option=orjson.OPT_SORT_KEYS))
    assert variate.Plan.of(stored).values().tolist() == rows.tolist()


def test_a_hypercube_takes_each_row_equally_often():
    rows = variate.sample({"name": "resample", "columns": PATIENTS}, 30, design="latin_hypercube")
    assert np.unique(rows["age"], return_counts=True)[1].tolist() == [10] * 3


def test_a_mixture_takes_resampled_rows_and_rows_of_text():
    table = {"name": "joint", "columns": {"age": 10, "cost": 1.5}}
    data = {"name": "resample", "columns": {"age": [20, 40], "cost": [2.5, 3.5]}}
    mixed = {"name": "mixture", "components": [table, data]}
    assert set(variate.sample(mixed, 99, seed=1).tolist()) == {(10, 1.5), (20, 2.5), (40, 3.5)}
    assert [column.mean for column in variate.describe(mixed).columns] == [20, 2.25]
    decks = [{"name": "subset", "values": list(cards)} for cards in ("ab", "xy")]
    mixed = {"name": "mixture", "components": decks}
    assert set(map("".join, variate.sample(mixed, 99, seed=1))) == {"ab", "ba", "xy", "yx"}
    assert variate.describe(mixed).columns[0].curve.y == [0.25] * 4


def test_a_model_reads_the_columns_of_a_resampled_row():
    variables = {"p": {"name": "resample", "columns": PATIENTS}, "yearly": "p.cost / p.age"}
    rows = draw("model", variables=variables, outputs=["yearly"])
    assert set(rows["yearly"]) == set(np.divide(PATIENTS["cost"], PATIENTS["age"]))


@pytest.mark.parametrize("values", [["x", "y", "z", "x"], [2.5, -1, 7, 0], [2**60, 1, 5, -4]])
@pytest.mark.parametrize("weights", [None, [1, 2, 3, 4]])
def test_named_items_stand_in_for_their_indices(values, weights):
    indices = draw("subset", size=4, k=3, weights=weights)
    assert_array_equal(
        draw("subset", values=values, k=3, weights=weights), np.array(values)[indices]
    )


@pytest.mark.parametrize(
    ("field", "given", "words"),
    [
        ("df", {"name": "wishart", "df": 1.5, "scale": np.eye(3)}, "an integer, or greater"),
        ("size", {"name": "orthogonal", "size": 1001}, "at most 1000"),
        ("column_sums", {"name": "random_table", "row": [1, 2], "col": [4]}, "same total"),
        ("columns/b", {"name": "resample", "columns": {"a": [1], "b": [1, 2]}}, "as many entries"),
        ("columns/a/1", {"name": "resample", "columns": {"a": [1, None]}}, "a[1] must be a number"),
        ("weights", {"name": "resample", "columns": PATIENTS, "weights": [1]}, "for each row"),
        ("values", {"name": "subset", "size": 3, "values": [1, 2]}, "as many entries as size"),
        ("k", {"name": "subset", "k": 3, "values": ["a", "b"]}, "at most size (2)"),
    ],
)
def test_refusals(field, given, words):
    assert words in refusal(f"/distribution/{field}", given)

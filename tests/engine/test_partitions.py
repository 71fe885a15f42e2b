"""`variate.to_dask`. tests/system runs it on a cluster."""

import pickle
import sys

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import variate
from variate import Refusal, RequestWarning
from variate.partitions import MOST_PARTITIONS

SITE = {"name": "categorical", "values": ["north", "south", ""]}
TABLE = {
    "name": "joint",
    "columns": {"x": "normal", "k": {"name": "poisson", "mean": 3}, "site": SITE},
}
ARRAYS = {
    "plain": {"distribution": "normal"},
    "rows": {"distribution": {"name": "normal", "mean": [0, 5]}, "dtype": "float32"},
    "text": {"distribution": SITE},
    "far": {"distribution": "normal", "offset": 2**62, "stream": "costs"},
    "hypercube": {"distribution": "normal", "design": "latin_hypercube"},
    "jumps": {"distribution": "uniform", "generator": "mrg32k3a"},
}


@pytest.mark.parametrize("rows", [7, 50, None])
@pytest.mark.parametrize("case", ARRAYS)
def test_an_array_is_the_sample_whatever_the_partitions(case, rows):
    lazy = variate.to_dask(**ARRAYS[case], n=50, seed=1, partition_rows=rows)
    expected = variate.sample(**ARRAYS[case], n=50, seed=1)
    assert (lazy.shape, lazy.dtype, lazy.npartitions) == (
        expected.shape,
        expected.dtype,
        8 if rows == 7 else 1,
    )
    assert_array_equal(lazy.compute(), expected, strict=True)


@pytest.mark.parametrize(("n", "rows"), [(50, 7), (50, 49), (50, 1), (1, None), (0, None)])
def test_named_columns_make_a_data_frame_indexed_by_row(n, rows):
    lazy = variate.to_dask(TABLE, n, seed=1, offset=10, partition_rows=rows)
    frame, expected = lazy.compute(), variate.sample(TABLE, n, seed=1, offset=10)
    assert list(frame.dtypes) == list(lazy.dtypes) == ["float64", "int64", "string"]
    assert frame.index.tolist() == list(range(10, 10 + n))
    assert list(frame.itertuples(index=False, name=None)) == expected.tolist()


def test_any_rows_of_a_vast_draw_cost_only_their_partition():
    far = 10**9 - 3
    rows = variate.to_dask(TABLE, 1e9, seed=1, partition_rows=10**5).loc[far:].compute()
    assert_array_equal(rows["x"], variate.sample(TABLE, 3, seed=1, offset=far)["x"])


def test_a_seed_that_is_left_out_is_fixed_for_each_draw():
    one, other = (variate.to_dask("normal", 20, partition_rows=5) for _ in range(2))
    assert_array_equal(one.compute(), pickle.loads(pickle.dumps(one)).compute())
    assert np.all((one - other).compute() != 0)


def test_a_generator_that_cannot_jump_gives_the_right_values_with_a_warning():
    request = {"n": 20, "seed": 1, "generator": "mcg16807_shuffled"}
    with pytest.warns(RequestWarning, match="cannot jump"):
        lazy = variate.to_dask("uniform", partition_rows=7, **request)
    assert_array_equal(lazy.compute(), variate.sample("uniform", **request))


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"n": 5, "partition_rows": 0}, "partition_rows must be at least 1"),
        ({"n": MOST_PARTITIONS + 1, "partition_rows": 1}, "partition_rows must be at least 2"),
        ({"n": 5, "generator": "pcg64", "return_state": True}, "no state"),
        ({"n": 5, "sead": 1}, "seed"),
    ],
)
def test_a_bad_request_is_refused_at_once(fields, words):
    with pytest.raises(Refusal, match=words):
        variate.to_dask("normal", **fields)


def test_without_dask_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "dask.array", None)
    with pytest.raises(ImportError, match=r"pip install"):
        variate.to_dask("normal", 5)

"""Distributions given by a table: text and types, long tables, cubics, and what is refused."""

import numpy as np
import orjson
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import interpolate

import variate
from tests.engine import fit
from tests.engine.oracles import tables
from variate.analysis.describe.description import describe
from variate.distributions.preparation import inverse_of, prepare
from variate.distributions.registry import parse_distribution
from variate.methods.inversion.alias import alias_table

GRID = (np.arange(2**16) + 0.5) / 2**16
LONG = np.random.default_rng(1).random(100_000) ** 4
PLACES = np.cumsum(np.random.default_rng(2).random(100_001))


def quantile(distribution, u=GRID):
    return inverse_of(parse_distribution(distribution)).quantile(np.asarray(u, float))


def test_alias_pairs_the_first_short_column_with_the_first_long_one():
    weights = np.random.default_rng(3).integers(0, 9, 64).astype(float)
    weights[0] += 512 - weights.sum()
    weights = np.roll(weights, 40)
    cutoffs, aliases, unpaired = weights / 8, np.arange(64), list(range(64))
    while short := [i for i in unpaired if cutoffs[i] < 1]:
        aliases[short[0]] = long = next(i for i in unpaired if cutoffs[i] >= 1)
        cutoffs[long] -= 1 - cutoffs[short[0]]
        unpaired.remove(short[0])
    column, part = np.divmod(GRID * 64, 1)
    column = column.astype(int)
    expected = np.where(part <= cutoffs[column], column, aliases[column])
    assert_array_equal(alias_table(weights).quantile(GRID), expected)


@pytest.mark.parametrize("method", ["inversion", "alias"])
def test_a_weight_of_zero_is_not_drawn_even_on_its_edge(method):
    distribution = parse_distribution(
        {"name": "categorical", "weights": [0, 1, 0, 1], "method": method}
    )
    edges = np.array([2.0**-53, 0.25, 0.5, 0.75, 1 - 2.0**-53])
    assert set(prepare(distribution).sampler.quantile(edges)) == {1, 3}


@pytest.mark.parametrize(
    ("values", "dtype"),
    [
        (["007", "1e3", "", "=é"], object),
        (["only"], object),
        ([3.0, -1, 1e3], np.int64),
        ([2**63 - 1, -(2**63), 2**53 + 1], np.int64),
        ([2, 0.5], np.float64),
        ([2, 1e300], np.float64),
    ],
)
def test_values_keep_their_type_through_the_recipe(values, dtype):
    plan = variate.Plan.of(
        {"distribution": {"name": "categorical", "values": values}, "n": 99, "seed": 1}
    )
    drawn = plan.values()
    assert drawn.dtype == dtype
    assert set(drawn.tolist()) == set(values)
    assert_array_equal(variate.Plan.of(orjson.loads(orjson.dumps(plan.recipe))).values(), drawn)


def test_nulls_are_skipped_and_each_observation_has_its_share():
    drawn = quantile({"name": "empirical", "data": [None, 9, "2", None, 2, 5]})
    assert_array_equal(drawn, np.repeat([2, 2, 5, 9], 2**14))


LONG_TABLES = [
    {"name": "categorical", "weights": LONG, "values": PLACES[1:]},
    {"name": "categorical", "weights": LONG, "method": "alias"},
    {"name": "empirical", "data": LONG},
    {"name": "histogram", "edges": PLACES, "weights": LONG},
    {"name": "histogram", "edges": PLACES, "weights": LONG, "method": {"name": "ufp_exact"}},
]


@pytest.mark.parametrize("distribution", LONG_TABLES, ids=lambda distribution: distribution["name"])
def test_a_table_of_100000_entries(distribution):
    given = {key: list(x) for key, x in distribution.items() if key not in ("name", "method")}
    truth, model = getattr(tables, distribution["name"])(**given), parse_distribution(distribution)
    values, edges = variate.sample(model, 200_000, seed=1), inverse_of(model).quantile(fit.LEVELS)
    assert fit.sample_p_value(values, truth, edges) > fit.FALSE_ALARM


@pytest.mark.parametrize(
    ("rule", "spline"),
    [("pchip", interpolate.PchipInterpolator), ("akima", interpolate.Akima1DInterpolator)],
)
def test_a_cubic_is_scipys_on_each_side_of_a_gap(rule, spline):
    cdf = np.linspace(0, 1, 50_000) ** 1.5
    x = np.sin(1.5 * cdf) + cdf**3
    both = {
        "x": np.concatenate([[-9], x, x + 5]),
        "cdf": np.concatenate([[0], cdf / 2, 0.5 + cdf / 2]),
    }
    drawn = quantile({"name": "cdf_table", **both, "interpolation": rule})
    half = spline(cdf, x)(2 * GRID[: 2**15])
    assert_allclose(drawn, np.append(half, half + 5), rtol=0, atol=1e-12)
    coarse = {"x": [0, 1, 3, 4, 10, 11, 13, 14], "cdf": [0, 0.1, 0.35, 0.5, 0.5, 0.6, 0.85, 1]}
    half = spline([0, 0.2, 0.7, 1], [0, 1, 3, 4])(2 * GRID[: 2**15])
    drawn = quantile({"name": "cdf_table", **coarse, "interpolation": rule})
    assert_allclose(drawn, np.append(half, half + 10), rtol=0, atol=1e-13)


def test_a_running_sum_may_miss_one_by_rounding_alone():
    table = {"name": "cdf_table", "x": [0, 1]}
    for end in 1 - 9e-10, 1 + 9e-10:
        assert quantile({**table, "cdf": [0, end]}, [0.25]) == 0.25
    for end in 1 - 2e-9, 1 + 2e-9:
        with pytest.raises(variate.Refusal, match=r"cdf\[1\] must be"):
            parse_distribution({**table, "cdf": [0, end]})


CUBIC = {
    "name": "cdf_table",
    "x": [0, 0.1, 9, 10, 50],
    "cdf": [0, 0.4, 0.5, 0.95, 1],
    "interpolation": "pchip",
}


@pytest.mark.parametrize(
    ("low", "high"), [(0.05, 9.5), (2, 3), (0, 1e-200), (9.2, 9.2 + 1e-12), (49, 99)]
)
def test_truncating_a_cubic_is_exact(low, high):
    drawn = quantile({"name": "truncated", "of": CUBIC, "min": low, "max": high})
    if high == 1e-200:
        # The curve starts flat, so the value grows as the square of u.
        assert_allclose(drawn, high * GRID**2, rtol=1e-9)
    elif high - low < 1e-9:
        assert_allclose(drawn, low + (high - low) * GRID, rtol=1e-15)
    else:
        truth = tables.cdf_table(CUBIC["x"], CUBIC["cdf"], "pchip")
        first, last = truth.cdf(np.array([low, high]))
        assert_allclose(drawn, truth.spline(first + (last - first) * GRID), rtol=1e-12)


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        (
            {"name": "histogram", "edges": [0, 1, 2, 3], "weights": [1e300, 1e-300, 3e-300]},
            [1.5, 2.5],
        ),
        ({"name": "categorical", "weights": [1e300, 1e-300, 3e-300]}, [1, 2]),
        ({"name": "cdf_table", "x": [0, 1, 1, 3], "cdf": [0, 0.2, 0.4, 1]}, [1, 2]),
        ({"name": "empirical", "data": [0, 0.5, 1, 2, 2, 2]}, [1, 2]),
    ],
)
def test_truncation_keeps_atoms_on_its_bounds_and_the_faintest_entries(table, expected):
    distribution = {"name": "truncated", "of": table, "min": 1}
    assert quantile(distribution, [0.125, 0.625]) == pytest.approx(expected)


def test_tables_mix_and_are_described():
    bins = {"name": "histogram", "edges": [0, 1, 3], "weights": [1, 1]}
    distribution = {
        "name": "mixture",
        "components": [bins, {"name": "empirical", "data": [2]}],
        "weights": [1, 1],
    }
    assert quantile(distribution, [0.125, 0.5, 0.9375]) == pytest.approx([0.5, 2, 2.5], abs=1e-10)
    found = describe(bins, quantiles=[0.75])
    assert (found.mean, found.variance) == pytest.approx((1.25, 37 / 48))
    assert list(found.quantiles.values()) == [2]


@pytest.mark.parametrize(
    ("distribution", "pointer", "message"),
    [
        ({"name": "categorical", "weights": [1, 2, -3]}, "/weights/2", "at least 0, got -3"),
        (
            {"name": "categorical", "weights": [0, 0]},
            "/weights/0",
            r"0 in weights\[0\] to weights\[1\]",
        ),
        (
            {"name": "categorical", "weights": [1, 2], "values": [1]},
            "/values",
            r"weights \(2\), got 1",
        ),
        ({"name": "categorical", "values": ["a", 2]}, "/values/1", "must be text"),
        ({"name": "categorical", "values": [1, True]}, "/values/1", "must be a number"),
        ({"name": "categorical", "values": ["a", "\ud800"]}, "/values/1", "valid Unicode"),
        ({"name": "categorical"}, "/weights", "weights is required"),
        ({"name": "empirical", "data": [None, 1, "many"]}, "/data/2", "must be a number"),
        ({"name": "empirical", "data": [1, float("inf")]}, "/data/1", "finite"),
        ({"name": "empirical", "data": [None]}, "/data", "not missing"),
        (
            {"name": "histogram", "edges": [0, 2, 1], "weights": [1, 1]},
            "/edges/2",
            r"before it \(2\), got 1",
        ),
        (
            {"name": "histogram", "edges": [-1e308, 1e308], "weights": [1]},
            "/edges/1",
            "within 1.8e308",
        ),
        ({"name": "histogram", "edges": [0, 1], "weights": [1, 1]}, "/weights", "one entry fewer"),
        ({"name": "cdf_table", "x": [1], "cdf": [1]}, "/x", "at least 2 entries"),
        ({"name": "cdf_table", "x": [0, 1, 2, 3], "cdf": [0, 0.6, 0.5, 1]}, "/cdf/2", "before it"),
        ({"name": "cdf_table", "x": [0, 1], "cdf": [0.1, 1]}, "/cdf/0", "must be 0"),
        ({"name": "cdf_table", "x": [0, 1], "cdf": [0, 0]}, "/cdf/1", "must be 1"),
        ({**CUBIC, "interpolation": "akima"}, "/x/0", "not monotone.*use 'pchip'"),
    ],
)
def test_a_bad_table_is_refused_at_its_entry(distribution, pointer, message):
    with pytest.raises(variate.Refusal, match=message) as refused:
        parse_distribution(distribution)
    assert [problem.pointer for problem in refused.value.problems] == [pointer]


def test_text_has_no_dtype():
    with pytest.raises(variate.Refusal, match="dtype must be left out"):
        variate.sample({"name": "categorical", "values": ["a"]}, dtype="int32")

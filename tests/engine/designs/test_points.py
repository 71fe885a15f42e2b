"""Each design has its structure, is uniform over seeds, and keeps slices."""

import numpy as np
import orjson
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats
from scipy.stats import qmc

import variate
from tests.engine.fit import FALSE_ALARM
from tests.engine.generators.drawing import plan, refusal
from variate.designs.registry import DESIGNS
from variate.designs.sobol import direction_numbers


def cube(columns):
    return variate.Uniform(min=[0] * columns)


def points(design, n, columns=3, seed=1, **fields):
    return variate.sample(cube(columns), n, seed=seed, design=design, **fields)


def one_in_each_box(u, *sides):
    boxes = np.ravel_multi_index((u * sides).astype(int).T, sides)
    return np.array_equal(np.sort(boxes), np.arange(np.prod(sides)))


@pytest.mark.parametrize("design", DESIGNS)
@pytest.mark.parametrize("start", [0, 3**30 - 5, 2**63 - 1 - 30_000])
def test_slices_threads_and_recipes(design, start):
    place = {"seed": 1, "design": design, "total": start + 30_000}
    first = plan(cube(3), n=30_000, offset=start, **place)
    whole = first.values()
    assert ((whole > 0) & (whole < 1)).all()
    assert_allclose(whole.mean(axis=0), 0.5, atol=0.01)
    assert_array_equal(first.values(threads=3), whole)
    recipe = orjson.loads(orjson.dumps(first.recipe))
    for offset, n in (0, 0), (0, 1), (5, 10), (6, 700), (29_999, 1):
        part = plan(**{**recipe, "offset": start + offset, "n": n}).values()
        assert_array_equal(part, whole[offset : offset + n])


@pytest.mark.parametrize("design", DESIGNS)
def test_over_seeds_a_point_is_uniform_on_the_square(design):
    rows = np.array([points(design, 3, 2, seed) for seed in range(1500)])
    for row in rows.swapaxes(0, 1):
        counts = np.histogram2d(*row.T, bins=5, range=[(0, 1)] * 2)[0]
        assert stats.chisquare(counts.ravel()).pvalue > FALSE_ALARM


@pytest.mark.parametrize("design", DESIGNS)
def test_streams_are_randomised_apart(design):
    assert not np.isin(points(design, 50, stream=1), points(design, 50)).any()


def test_antithetic_rows_mirror_each_other():
    u = points("antithetic", 1000)
    assert_array_equal(u[0::2] + u[1::2], 1)


@pytest.mark.parametrize("total", [1, 2, 3, 5, 17, 1023, 1024, 1025, 100_003])
def test_a_latin_hypercube_has_one_row_in_each_stratum(total):
    u = points("latin_hypercube", total)
    assert all(one_in_each_box(u[:, [column]], total) for column in range(3))


@pytest.mark.parametrize("total", [3, 5])
def test_every_order_of_a_small_hypercube_is_as_likely(total):
    orders = points("latin_hypercube", total, 30_000).argsort(axis=0)
    counts = np.unique(orders, axis=1, return_counts=True)[1]
    assert len(counts) == np.prod(range(1, total + 1))
    assert stats.chisquare(counts).pvalue > FALSE_ALARM


@pytest.mark.parametrize("total", [1023, 1024, 20_000])
def test_a_hypercubes_columns_are_as_unrelated_as_random_orders(total):
    u = points("latin_hypercube", total, 100)
    between = np.corrcoef(u.T)[np.triu_indices(100, 1)]
    lagged = [((u[k:] - 0.5) * (u[:-k] - 0.5)).mean(axis=0) * 12 for k in (1, 2, 32, 142)]
    for correlations in between, np.ravel(lagged):
        assert stats.kstest(correlations * np.sqrt(total), "norm").pvalue > FALSE_ALARM


def test_total_is_in_the_recipe_of_a_hypercube_alone():
    assert plan(design="Latin hypercube", n=10, offset=5).recipe["total"] == 15
    assert "total" not in plan(design="sobol", total=99).recipe
    assert "at least offset + n (15)" in refusal("/total", design="lhs", n=10, offset=5, total=14)


def test_the_direction_numbers_give_scipys_unscrambled_points():
    # Every direction number up to the 17th is used by then, which is past the largest degree.
    numbers, peer = direction_numbers(), qmc.Sobol(1111, scramble=False)
    for bit in range(17):
        index = 2 ** (bit + 1) - 1  # Its Gray code is this bit alone.
        peer.fast_forward(index - peer.num_generated)
        assert_array_equal(numbers[:, bit] / 2**52, peer.random(1)[0])


@pytest.mark.parametrize("offset", [0, 5 << 40])
def test_scrambled_sobol_points_are_still_a_net(offset):
    u = points("sobol", 1024, 1111, offset=offset)
    assert all(one_in_each_box(u[:, :2], 2**k, 2 ** (10 - k)) for k in range(11))
    assert (np.arange(1024) == np.sort((u * 1024).astype(int), axis=0).T).all()


@pytest.mark.parametrize("design", ["halton", "permuted_halton"])
@pytest.mark.parametrize("offset", [0, 10**15 + 7])
def test_scrambled_halton_points_still_fill_their_boxes(design, offset):
    assert one_in_each_box(points(design, 8 * 9 * 5 * 7, 4, offset=offset), 8, 9, 5, 7)


@pytest.mark.parametrize("design", ["sobol", "halton", "permuted_halton"])
def test_a_sequence_has_a_last_dimension(design):
    most = DESIGNS[design].most_dimensions
    assert stats.kstest(points(design, 1, most)[0], "uniform").pvalue > FALSE_ALARM
    assert "latin_hypercube" in refusal("/design", cube(most + 1), design=design)


def test_permuted_halton_has_no_strongly_correlated_columns_where_halton_does():
    def share_of_bad_seeds(design):
        draws = (plan(cube(20), n=50, seed=seed, design=design).values() for seed in range(300))
        return np.mean([np.abs(np.corrcoef(u.T) - np.eye(20)).max() > 0.7 for u in draws])

    assert share_of_bad_seeds("permuted_halton") == 0
    assert share_of_bad_seeds("halton") > 0.15


def test_permuted_halton_takes_every_permutation_of_the_digits_as_often():
    # The third base is 5, and a linear scrambling reaches only 20 of its 120 orders.
    orders = [points("permuted_halton", 5, seed=seed)[:, 2].argsort() for seed in range(3000)]
    counts = np.unique(orders, axis=0, return_counts=True)[1]
    assert len(counts) == 120
    assert stats.chisquare(counts).pvalue > FALSE_ALARM


def test_permuted_halton_stratifies_a_large_base():
    assert one_in_each_box(points("permuted_halton", 1223, 200, offset=10**9)[:, -1:], 1223)

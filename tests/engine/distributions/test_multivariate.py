"""Matrices and their repair, the Dirichlet at its extremes, and subsets."""

import numpy as np
import orjson
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

import variate
from tests.engine import fit
from variate.distributions.multivariate.matrix import LARGEST_REPAIR, factor, repaired
from variate.distributions.preparation import prepare
from variate.distributions.registry import parse_distribution
from variate.numerics.cholesky import multiply

RNG = np.random.default_rng
INDEFINITE = np.array([[1.0, 1, 0], [1, 1, 1], [0, 1, 1]])
UNITS = [np.ones(3), np.full(3, 1e-150), np.array([1e150, 1, 1e-150])]


@pytest.mark.parametrize("shape", [(3, 3, 1), (5, 11, 600), (9, 4, 512)])
def test_the_product_is_the_matrix_product(shape):
    left, right = (RNG(1).integers(-1, 2, part) * 1.0 for part in (shape[:2], shape[1:]))
    assert_array_equal(multiply(left, right), left @ right)


@pytest.mark.parametrize(("size", "rank"), [(2, 1), (6, 6), (40, 7), (200, 150)])
def test_a_singular_covariance_in_any_units_is_factored(size, rank):
    root = RNG(size).normal(size=(size, rank)) * np.logspace(-100, 100, size)[:, None]
    matrix = root @ root.T
    found, sd = factor(matrix, "cov"), np.sqrt(matrix.diagonal())
    assert_allclose((found @ found.T - matrix) / sd / sd[:, None], 0, atol=1e-12)
    assert repaired(matrix, "cov") is matrix


@pytest.mark.parametrize("units", UNITS)
def test_validity_does_not_depend_on_the_units(units):
    def distribution(excess):
        correlation = np.eye(3) * (1.5 + excess) - (0.5 + excess)
        return {"name": "multivariate_normal", "cov": correlation * units * units[:, None]}

    assert_allclose(
        (variate.sample(distribution(1e-11), 99, seed=1) / units).sum(axis=1), 0, atol=1e-9
    )
    with pytest.raises(variate.Refusal, match=r"positive semidefinite.*set repair to true"):
        parse_distribution(distribution(1e-10))


def test_a_correlation_next_to_one_is_kept():
    close = 1 - 2.0**-45
    rows = variate.sample({"name": "mvn", "cov": [[1, close], [close, 1]]}, 10_000, seed=1)
    assert np.std(rows[:, 0] - rows[:, 1]) == pytest.approx(2.0**-22, rel=0.04)


@pytest.mark.parametrize("units", UNITS)
@pytest.mark.parametrize(
    ("given", "field"), [({"name": "mvn"}, "cov"), ({"name": "mvt", "df": 4}, "scale")]
)
def test_the_recipe_shows_the_nearest_valid_matrix(given, field, units):
    distribution = {**given, field: INDEFINITE * units * units[:, None], "repair": True}
    plan = variate.Plan.of({"distribution": distribution, "n": 9, "seed": 1})
    shown = np.array(plan.recipe["distribution"][field]) / units / units[:, None]
    # By symmetry the answer is [[1, a, b], [a, 1, a], [b, a, 1]], singular at b = 2a^2 - 1.
    (a,) = (root.real for root in np.roots([4, 0, -1, -1]) if not root.imag)
    assert_allclose(shown, [[1, a, 2 * a * a - 1], [a, 1, a], [2 * a * a - 1, a, 1]], atol=1e-9)
    stored = orjson.loads(orjson.dumps(plan.recipe))
    for repair in True, False:
        stored["distribution"]["repair"] = repair
        assert_array_equal(variate.Plan.of(stored).values(), plan.values())


def test_the_largest_repair_is_valid_and_keeps_a_constant():
    noise = RNG(2).uniform(-2, 2, (LARGEST_REPAIR + 1,) * 2)
    np.fill_diagonal(noise, 4 * (np.arange(len(noise)) != 3))
    mended = repaired(noise[:-1, :-1], "cov")
    assert_array_equal(mended.diagonal(), noise.diagonal()[:-1])
    assert np.linalg.eigvalsh(mended).min() > -1e-12
    assert not factor(mended, "cov")[3].any()
    with pytest.raises(variate.Refusal, match="repaired only up to 100 rows, got 101"):
        repaired(noise, "cov")


@pytest.mark.parametrize(
    "distribution",
    [{"name": "mvn", "cov": np.diag([4, 0])}, {"name": "mvt", "df": 3, "scale": np.diag([4, 0])}],
)
def test_a_design_stratifies_what_it_can_and_a_constant_stays(distribution):
    rows = variate.sample({**distribution, "mean": [1, 7]}, 512, seed=1, design="antithetic")
    assert (rows[:, 1] == 7).all()
    assert_array_equal(rows[::2, 0] > 1, rows[1::2, 0] < 1)


def test_the_fewest_degrees_of_freedom_keep_their_tail():
    rows = variate.sample({"name": "mvt", "df": 0.03, "scale": [[1]]}, 10**6, seed=1)
    edges = np.array([1e10, 1e100, 1e170])
    # So far out the tail is a plain power.
    beyond = 2 * stats.t.sf(1e10, 0.03) * (edges / 1e10) ** -0.03
    counts = (np.abs(rows) > edges).sum(axis=0)
    assert fit.count_p_value(counts, len(rows), beyond) > fit.FALSE_ALARM
    for df, scale, message in (0.029, 1, "df must be at least"), (0.03, 1e300, "outside the range"):
        with pytest.raises(variate.Refusal, match=message):
            variate.sample({"name": "mvt", "df": df, "scale": [[scale]]})


@pytest.mark.parametrize("copies", [1, 30])
@pytest.mark.parametrize("unit", [5e-324, 1e-300, 1e-9])
def test_vanishing_alphas_give_all_to_one_column(unit, copies):
    rows = variate.sample({"name": "dirichlet", "alpha": [unit, 3 * unit] * copies}, 5000, seed=1)
    assert (rows.max(axis=1) == 1).all()
    assert fit.count_p_value(rows[:, ::2].sum(keepdims=True)[0], 5000, 0.25) > fit.FALSE_ALARM


@pytest.mark.parametrize("copies", [1, 30])
def test_huge_alphas_give_their_means(copies):
    distribution = parse_distribution({"name": "dirichlet", "alpha": [5e307, 1.5e308] * copies})
    assert_allclose(variate.sample(distribution, 3, seed=1) * copies, [[0.25, 0.75] * copies] * 3)


def test_the_moments_and_margins_of_a_dirichlet():
    distribution, truth = (
        parse_distribution({"name": "dirichlet", "alpha": [2, 3, 0.5]}),
        stats.dirichlet([2, 3, 0.5]),
    )
    assert_allclose(distribution.moments(), [truth.mean(), np.sqrt(truth.var())])
    assert_allclose(
        [tuple(margin.moments()) for margin in distribution.marginals()],
        np.transpose(distribution.moments()),
    )


# In full up to a size of 16 k, and by hashing past it.
@pytest.mark.parametrize(
    ("size", "k"), [(1, 1), (9, 9), (128, 8), (129, 8), (1500, 64), (2**24, 5)]
)
def test_a_subset_is_the_start_of_a_fisher_yates_shuffle(size, k):
    u = RNG(size).random((k, 200))
    rows, _ = prepare(parse_distribution({"name": "subset", "size": size, "k": k})).sampler.attempt(
        u
    )
    for row, uniforms in zip(rows.tolist(), u.T, strict=True):
        moved = {}
        for j, value in enumerate(row):
            other = j + int(uniforms[j] * (size - j))
            assert value == moved.get(other, other)
            moved[other] = moved.get(j, j)


@pytest.mark.parametrize("size", [2**24 + 1, 3 * 2**40, 2**63 - 1])
def test_a_huge_list_is_reached_in_every_digit(size):
    rows = variate.sample({"name": "subset", "size": size, "k": 3}, 20_000, seed=1)
    counts = np.array([np.sum(rows % 2), np.sum(rows < size // 3)])
    assert fit.count_p_value(counts, rows.size, np.array([1 / 2, 1 / 3])) > fit.FALSE_ALARM


# Past 1024 uniforms a row has a source of its own.
@pytest.mark.parametrize("size", [1024, 1025])
@pytest.mark.parametrize("weighted", [False, True])
def test_long_rows_are_permutations_and_slices(size, weighted):
    distribution = {"name": "subset", "size": size, "weights": [1] * size if weighted else None}
    rows = variate.sample(distribution, 200, seed=1)
    assert (np.sort(rows) == np.arange(size)).all()
    assert_array_equal(variate.sample(distribution, 40, seed=1, offset=33), rows[33:73])
    # Two independent permutations agree in a Poisson number of places, with a mean of 1.
    assert stats.poisson.sf(np.sum(rows[1:] == rows[:-1]), 199) == pytest.approx(
        0.5, abs=0.5 - fit.FALSE_ALARM
    )


@pytest.mark.parametrize(
    ("distribution", "pointer", "message"),
    [
        ({"name": "mvn", "cov": [[1, 0], [0, 1, 0]]}, "/cov/1", r"there are rows \(2\).*got 3"),
        ({"name": "mvn", "cov": [[1, "x"], [0, 1]]}, "/cov/0/1", "must be a number"),
        ({"name": "mvn", "cov": {}}, "/cov", "a list of rows"),
        ({"name": "mvn", "cov": [[1, 0], [0, -1e-300]], "repair": True}, "/cov/1/1", "a variance"),
        ({"name": "mvn", "cov": [[1, 0.5], [0.4, 1]]}, "/cov/0/1", r"equal cov\[1\]\[0\] \(0.4\)"),
        ({"name": "mvn", "cov": [[0, 1e-30], [1e-30, 1]]}, "/cov/0/1", "no larger in size"),
        ({"name": "mvn", "mean": [0, 0], "cov": [[1]]}, "/mean", r"cov has rows \(1\), got 2"),
        ({"name": "dirichlet", "alpha": [1, 0]}, "/alpha/1", "greater than 0"),
        ({"name": "subset", "size": 3, "k": 4}, "/k", r"at most size \(3\), got 4"),
        ({"name": "subset", "size": 2**24 + 1}, "/k", "at most 16777216"),
        ({"name": "subset", "size": 3, "weights": [1, 2]}, "/weights", r"as size \(3\), got 2"),
    ],
)
def test_refusals(distribution, pointer, message):
    with pytest.raises(variate.Refusal, match=message) as refused:
        parse_distribution(distribution)
    assert [problem.pointer for problem in refused.value.problems] == [pointer]

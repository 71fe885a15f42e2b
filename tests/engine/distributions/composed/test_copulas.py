"""Every copula: uniform margins, rank correlations, and its whole joint distribution."""

import itertools
import math

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import integrate, special, stats

import variate
from tests.engine import fit
from tests.engine.distributions.composed.checks import (
    assert_refused,
    distribution,
    joint,
    normal,
    repeated,
)
from variate.distributions.copulas.registry import COPULAS, parse_copula
from variate.distributions.preparation import inverse_of
from variate.distributions.registry import parse_distribution
from variate.methods.multivariate import joe_copula

ROWS = 30_000
RAREST = (2.0**-53, 0.5, 1 - 2.0**-53)
MATRIX = [[1, 0.5, -0.3], [0.5, 1, 0.1], [-0.3, 0.1, 1]]
INVALID = [[1, 0.9, -0.9], [0.9, 1, 0.9], [-0.9, 0.9, 1]]


def table(copula, size, margin="uniform"):
    return joint(copula, **{f"u{index}": margin for index in range(size)})


def draw(copula, size):
    return np.array(fit.columns(variate.sample(table(copula, size), ROWS, seed=repr(copula))))


def frank_tau(theta):
    debye = integrate.quad(lambda t: 1 / special.exprel(t), 0, theta)[0] / theta
    return 1 - 4 * (1 - debye) / theta


def joe_tau(theta):
    return 1 + 2 / (2 - theta) * (special.digamma(2) - special.digamma(2 / theta + 1))


KENDALL = [
    (distribution("gaussian", kendall=-0.6), 2, -0.6),
    (distribution("gaussian", kendall=MATRIX), 3, MATRIX),
    (distribution("gaussian", correlation=-0.5), 3, -1 / 3),
    (distribution("gaussian", correlation=0.5), 40, 1 / 3),
    (distribution("student_t", df=4, kendall=MATRIX), 3, MATRIX),
    *(
        (distribution("student_t", df=df, correlation=0.5), 2, 1 / 3)
        for df in (1e-300, 0.01, 1, 1e300)
    ),
    *(
        (distribution("clayton", theta=t), 2, t / (t + 2))
        for t in (-0.999, -0.5, 0, 1e-25, 2, 500, 1e300)
    ),
    (distribution("clayton", theta=-1 / 3), 4, -0.2),
    (distribution("clayton", kendall=0.5), 40, 0.5),
    *(
        (distribution("gumbel", theta=theta), 2, 1 - 1 / theta)
        for theta in (1, 1 + 1e-15, 3, 500, 1e300)
    ),
    (distribution("gumbel", kendall=0.5), 40, 0.5),
    *((distribution("frank", theta=t), 2, frank_tau(t)) for t in (-700, -5, -0.99, 0.99, 1.01, 50)),
    *((distribution("frank", theta=t), 3, frank_tau(t)) for t in (-math.log(2), 0.5, 39, 41, 700)),
    *(
        (distribution("frank", theta=t), 3, tau)
        for t, tau in [(-1e-17, 0), (0, 0), (1e-17, 0), (1e300, 1)]
    ),
    (distribution("frank", kendall=-0.7), 2, -0.7),
    (distribution("frank", kendall=0.5), 40, 0.5),
    *((distribution("joe", theta=t), 2, joe_tau(t)) for t in (1, 1 + 1e-15, 1.3, 9999, 10_001)),
    (distribution("joe", theta=2), 3, 2 - math.pi**2 / 6),
    (distribution("joe", theta=1e300), 3, 1),
    (distribution("joe", kendall=0.5), 40, 0.5),
    (distribution("joe", kendall=-0.4, rotation=90), 2, -0.4),
    (distribution("gumbel", theta=2, rotation=270), 2, -0.5),
    (distribution("clayton", kendall=0.3, rotation=180), 3, 0.3),
]
SPEARMAN = [
    (distribution("gaussian", spearman=0.7), 2, 0.7),
    (distribution("gaussian", spearman=MATRIX), 3, MATRIX),
    *(
        (distribution("ufp", spearman=rho), 2, rho)
        for rho in (-0.9, -0.2123, -0.2122, 0, 0.7, 1 - 1e-15)
    ),
]


def test_every_copula_is_tried():
    assert {copula["name"] for copula, *_ in KENDALL + SPEARMAN} == set(COPULAS)


@pytest.mark.parametrize(
    ("statistic", "copula", "size", "wanted"),
    [(stats.kendalltau, *case) for case in KENDALL] + [(stats.spearmanr, *c) for c in SPEARMAN],
)
def test_margins_are_uniform_and_ranks_are_correlated(statistic, copula, size, wanted):
    u, wanted = draw(copula, size), np.broadcast_to(wanted, (size, size))
    chosen = sorted({0, 1, size - 1})
    for column in u[chosen]:
        assert fit.sample_p_value(column, stats.uniform, fit.LEVELS) > fit.FALSE_ALARM
    for i, j in itertools.combinations(chosen, 2):
        # Under any copula either statistic has a variance below 3 (1 - r^2) / n. The second term
        # allows for the few pairs that are out of order where r is next to 1.
        sd = math.sqrt(3 * (1 - wanted[i, j] ** 2) / ROWS)
        margin = stats.norm.isf(fit.FALSE_ALARM / 2) * sd + 1 / ROWS
        assert statistic(u[i], u[j]).statistic == pytest.approx(wanted[i, j], abs=margin)


@pytest.mark.parametrize(("copula", "size"), [c[:2] for c in KENDALL + SPEARMAN if c[1] < 5])
def test_the_rarest_uniforms_give_finite_values(copula, size):
    inverse = inverse_of(parse_distribution(table(copula, size, "normal")))
    corners = np.array(list(itertools.product(RAREST, repeat=inverse.uniforms))).T
    assert np.isfinite(inverse.attempt(corners)[0].tolist()).all()


def clayton(u, theta):
    return np.maximum((u**-theta - 1).sum(axis=1) + 1, 0) ** (-1 / theta)


def gumbel(u, theta):
    return np.exp(-(((-np.log(u)) ** theta).sum(axis=1) ** (1 / theta)))


def frank(u, theta):
    whole = np.expm1(-theta)
    return -np.log1p(whole * (np.expm1(-theta * u) / whole).prod(axis=1)) / theta


def joe(u, theta):
    return 1 - (1 - (1 - (1 - u) ** theta).prod(axis=1)) ** (1 / theta)


@pytest.mark.parametrize("theta", [1.001, 1.5, 3, 40, 1e6])
def test_joe_s_theta_is_found_from_kendall_s_tau(theta):
    copula = parse_copula(distribution("joe", kendall=joe_tau(theta)))
    assert copula.strength(2) == pytest.approx(theta, rel=1e-9)


@pytest.mark.parametrize("index", [0.03, 0.5, 0.999])
def test_joe_s_frailty_is_the_least_count_that_reaches_its_uniform(index):
    counts = np.arange(1, 3000)
    tails = np.cumprod(1 - index / counts)
    for nudge, wanted in (1 + 1e-7, counts), (1 - 1e-7, counts + 1):
        found = joe_copula._log_frailty(1 - tails * nudge, index, special.gammaln(1 - index))
        assert_allclose(np.exp(found), wanted)


@pytest.mark.parametrize("cdf", [clayton, gumbel, frank, joe])
@pytest.mark.parametrize("rotation", [90, 180, 270])
def test_a_rotated_copula_has_its_joint_cdf(cdf, rotation):
    u, v = draw(distribution(cdf.__name__, theta=3, rotation=rotation), 2)
    a, b = np.array(list(itertools.product([0.03, 0.5, 0.97], repeat=2))).T
    expected = {
        90: b - cdf(np.c_[1 - a, b], 3),
        180: a + b - 1 + cdf(np.c_[1 - a, 1 - b], 3),
        270: a - cdf(np.c_[a, 1 - b], 3),
    }
    counts = ((u <= a[:, None]) & (v <= b[:, None])).sum(axis=1)
    assert fit.count_p_value(counts, ROWS, expected[rotation]) > fit.FALSE_ALARM


@pytest.mark.parametrize(
    ("copula", "size", "words"),
    [
        (distribution("joe", theta=0.5), 2, "at least 1"),
        (distribution("joe", kendall=-0.1), 2, "at least 0"),
        (distribution("joe", kendall=0.3, rotation=90), 2, "at most 0 at a rotation of 90"),
        (distribution("clayton", theta=2, rotation=45), 2, "0, 90, 180 or 270"),
        (distribution("clayton", theta=2, rotation=270), 3, "0 or 180 on 3 columns"),
    ],
)
def test_joe_and_rotations_are_refused_where_they_do_not_exist(copula, size, words):
    with pytest.raises(variate.Refusal, match=words):
        variate.sample(table(copula, size))


@pytest.mark.parametrize(
    ("cdf", "theta", "size"),
    [
        *((clayton, *case) for case in [(2, 4), (-0.7, 2), (-0.3, 4), (-0.5, 3)]),
        *((joe, *case) for case in [(1.2, 2), (2.5, 2), (6, 4)]),
        *((gumbel, *case) for case in [(1.5, 2), (4, 4)]),
        *((frank, *case) for case in [(-6, 2), (0.9, 2), (8, 4), (-0.69, 3), (-0.23, 4)]),
    ],
)
def test_an_archimedean_copula_has_its_joint_cdf(cdf, theta, size):
    u = draw(distribution(cdf.__name__, theta=theta), size)
    points = np.array(list(itertools.product([0.03, 0.5, 0.97], repeat=size)))
    counts = np.array([(u <= point[:, None]).all(axis=0).sum() for point in points])
    assert fit.count_p_value(counts, ROWS, cdf(points, theta)) > fit.FALSE_ALARM


@pytest.mark.parametrize("df", [0.2, 4, None])
def test_an_elliptical_copula_has_its_radius(df):
    """Tau is the same at every df, but the distance from the centre is not."""
    u = draw(
        distribution("student_t" if df else "gaussian", correlation=MATRIX)
        | ({"df": df} if df else {}),
        3,
    )
    x = stats.t.ppf(u, df) if df else stats.norm.ppf(u)
    radius = np.einsum("in,ij,jn->n", x, np.linalg.inv(MATRIX), x) / 3
    wanted = stats.f(3, df) if df else stats.chi2(3, scale=1 / 3)
    assert fit.sample_p_value(radius, wanted, wanted.ppf(fit.LEVELS)) > fit.FALSE_ALARM


@pytest.mark.parametrize("df", [0.05, 1, 2.5, 30, 1e6])
def test_the_t_copula_is_within_1e_12_of_scipy(df):
    u = np.random.default_rng(1).random((3, 500))
    coupled = parse_copula(distribution("student_t", df=df, correlation=0)).coupling(2).apply(u)
    t = stats.norm.ppf(u[:2]) / np.sqrt(stats.chi2.ppf(u[2], df) / df)
    assert_allclose(coupled, stats.t.cdf(t, df), atol=1e-12, rtol=0)


def test_the_gaussian_copula_keeps_the_digits_of_a_tail():
    u = np.tile(np.logspace(-15.9, -0.01, 500), (2, 1))
    assert_allclose(
        parse_copula(distribution("gaussian", kendall=0)).coupling(2).apply(u), u, rtol=1e-12
    )


@pytest.mark.parametrize("theta", [-30, 0.01, 0.999, 1.001, 5, 300])
def test_franks_theta_is_found_from_tau(theta):
    found = parse_copula(distribution("frank", kendall=frank_tau(theta))).strength(2)
    assert found == pytest.approx(theta, rel=1e-9)


@pytest.mark.parametrize(
    ("name", "field", "sign"),
    [
        *itertools.product(["gaussian", "ufp"], ["spearman"], [1, -1]),
        *itertools.product(["gaussian", "clayton", "frank"], ["kendall"], [1, -1]),
        ("gumbel", "kendall", 1),
    ],
)
def test_perfect_dependence(name, field, sign):
    first, second = draw(distribution(name, **{field: sign}), 2)
    assert_allclose(second, first if sign > 0 else 1 - first, atol=1e-12)


def test_the_ufp_copula_is_a_beta_shift():
    first, second = draw(distribution("ufp", spearman=0), 2)
    shift = stats.beta(2, 6)
    assert fit.sample_p_value((second - first) % 1, shift, shift.ppf(fit.LEVELS)) > fit.FALSE_ALARM


@pytest.mark.parametrize(("stated", "size"), [(INVALID, 3), (-0.9, 3), (-0.9, 25)])
def test_a_recipe_shows_the_repaired_matrix_and_replays_it(stated, size):
    model = table(distribution("gaussian", spearman=stated, repair=True), size)
    plan = variate.Plan.of({"distribution": model, "n": 20, "seed": 1})
    used = plan.recipe["distribution"]["copula"]
    assert set(used) == {"name", "correlation", "repair"}
    assert_allclose(np.abs(used["correlation"][0][1:]), 1 / (size - 1), rtol=1e-6)
    strict = {**plan.recipe, "distribution": {**model, "copula": {**used, "repair": False}}}
    for request in plan.recipe, strict:
        assert_array_equal(variate.Plan.of(request).values(), plan.values())


def test_repair_leaves_a_valid_matrix_alone():
    model = table(distribution("gaussian", spearman=MATRIX, repair=True), 3)
    assert (
        variate.Plan.of({"distribution": model}).recipe["distribution"]["copula"] == model["copula"]
    )


@pytest.mark.parametrize(
    ("copula", "size", "words", "pointer"),
    [
        (distribution("gausian", kendall=0), 2, "did you mean 'gaussian'", ""),
        ({"kendall": 0}, 2, "must have a name", "/name"),
        ("gaussian", 2, "spearman is required", "/spearman"),
        (distribution("gaussian", spearman=0, kendall=0), 2, "cannot be mixed", "/kendall"),
        (distribution("gaussian", spearman=1.01), 2, "at most 1", "/spearman"),
        (
            distribution("gaussian", kendall=MATRIX),
            2,
            r"a row for each column \(2\), got 3",
            "/kendall",
        ),
        (distribution("gaussian", correlation=INVALID), 3, "set repair to true", "/correlation"),
        (
            distribution("gaussian", correlation=-0.501),
            3,
            "every pair of 3 columns",
            "/correlation",
        ),
        (
            distribution("gaussian", kendall=np.eye(3) * 1.4 - 0.4),
            3,
            "underlying normals",
            "/kendall",
        ),
        (distribution("gaussian", kendall=[[1, 0.5], [0.4, 1]]), 2, "got 0.5", "/kendall/0/1"),
        (distribution("gaussian", kendall=0), 1001, "at most 1000 columns", ""),
        (distribution("t", df=3, spearman=0.5), 2, "give kendall or correlation", "/spearman"),
        (distribution("clayton", theta=-1.001), 2, "at least -1 ", "/theta"),
        (distribution("clayton", theta=-0.501), 3, "at least -0.5 .* on 3 columns", "/theta"),
        (distribution("gumbel", theta=0.999), 2, "at least 1 ", "/theta"),
        (distribution("gumbel", kendall=-0.001), 2, "at least 0 ", "/kendall"),
        (distribution("frank", theta=-0.694), 3, "at least -0.693147", "/theta"),
        (distribution("frank", theta=-0.238), 4, "at least -0.237400", "/theta"),
        (distribution("ufp", spearman=0.5), 3, "takes 2 columns", ""),
    ],
)
def test_refusals(copula, size, words, pointer):
    assert_refused(table(copula, size), words, "/copula" + pointer)


def test_columns_that_cannot_be_coupled():
    copula = distribution("frank", theta=1)
    assert_refused(joint(copula, a="normal"), "at least 2", "/columns")
    assert_refused(joint(copula, a="normal", b=normal([0, 1])), "draw one value", "/columns/b")
    assert_refused(
        joint(copula, a="normal", b=repeated("normal", 2)), "sum has no inverse", "/columns/b"
    )
    assert_refused(table(copula, 2) | {"method": "by_column"}, "use 'inversion'", "/method")

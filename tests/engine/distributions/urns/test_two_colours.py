"""Fisher's and Wallenius' distributions: published values, huge urns, extreme odds and lists."""

import itertools

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose

import variate
from tests.engine import fit
from tests.engine.oracles import urns
from variate.distributions.preparation import inverse_of, prepare
from variate.distributions.registry import parse_distribution
from variate.methods.core.ratio_of_uniforms import hat_width
from variate.methods.discrete.patchwork import SMALLEST_MODE, reflected_mode
from variate.methods.discrete.reflection import Reflection

ORACLES = {"fisher_hypergeometric": urns.fisher, "wallenius_hypergeometric": urns.wallenius}
FISHER, WALLENIUS = ORACLES


@pytest.fixture(autouse=True)
def _quiet():
    """A distribution's arithmetic runs into infinities on purpose."""
    with np.errstate(all="ignore"):
        yield


def urn(name, population, successes, draws, odds, method="auto"):
    given = {"population": population, "successes": successes, "draws": draws, "odds": odds}
    return parse_distribution({"name": name, **given, "method": method})


def chance(distribution, x):
    mass = distribution.mass()
    first, last = mass.window()
    logs = mass.log(np.append(np.arange(first, last + 1), x - mass.centre))
    heights = np.exp(logs - logs.max())
    return heights[-1] / heights[:-1].sum()


@pytest.mark.parametrize(
    ("name", "published"), [(WALLENIUS, 0.218338747480106), (FISHER, 0.22197094281920354)]
)
def test_the_published_chance_of_twelve(name, published):
    distribution = urn(name, 57, 25, 20, 2.5)
    assert chance(distribution, 12) == pytest.approx(published, rel=1e-13)
    grid = (np.arange(10**6) + 0.5) / 10**6
    assert np.mean(inverse_of(distribution).quantile(grid) == 12) == pytest.approx(
        published, abs=1e-6
    )


def test_the_published_moments_of_wallenius():
    mean, sd = urn(WALLENIUS, 50, 30, 20, 2.25).moments()
    assert (mean, sd**2) == pytest.approx((14.808018384813426, 2.6085975877923717), rel=1e-11)


@pytest.mark.parametrize("name", ORACLES)
@pytest.mark.parametrize("odds", [1e-300, 1e-40, 1e-3, 1 + 2**-52, 17, 1e40, 1e300])
def test_every_chance_keeps_its_digits_however_small(name, odds):
    for shape in (14, 6, 6), (14, 6, 9), (10**18, 3, 8), (10**18, 10**18 - 4, 4):
        mass, truth = urn(name, *shape, odds).mass(), ORACLES[name](*shape, odds)
        known = truth.chances > np.exp(np.longdouble(-4900))
        logs = mass.log(truth.values[known] - float(mass.centre))
        expected = np.log(truth.chances[known] / truth.chances.max()).astype(float)
        assert_allclose(
            logs - logs.max(), expected, rtol=1e-5 if odds in (1e-300, 1e300) else 1e-13, atol=1e-12
        )


def _wallenius_log_pmf(population, successes, draws, odds, x):
    """The published integral, in 50 digits, with t = exp(-rate time)."""
    y, failures = draws - x, population - successes
    rate = mpmath.mpf(odds) * (successes - x) + (failures - y)

    def log(time):
        taken = x * mpmath.log(-mpmath.expm1(-odds * time)) + y * mpmath.log(-mpmath.expm1(-time))
        return taken - rate * time

    def slope(time):
        return x * odds / mpmath.expm1(odds * time) + y / mpmath.expm1(time) - rate

    top = mpmath.findroot(slope, (1e-9, 50), solver="bisect", maxsteps=200, verify=False)
    width = (-mpmath.diff(slope, top)) ** -0.5
    area = width / 2 * sum(mpmath.exp(log(top + j * width / 2) - log(top)) for j in range(-24, 25))
    ways = mpmath.binomial(successes, x) * mpmath.binomial(failures, y)
    return float(mpmath.log(ways * rate * area) + log(top))


@pytest.mark.parametrize("size", [10**6, 10**10, 10**15])
def test_wallenius_in_a_huge_urn_is_the_published_integral(size):
    given = 8 * size, 3 * size, 2 * size, 2.5
    mass = urn(WALLENIUS, *given).mass()
    offsets = np.rint(mass.scale * np.array([0, -6, 1, 9]))
    with mpmath.workdps(50):
        expected = np.array([_wallenius_log_pmf(*given, mass.centre + int(y)) for y in offsets])
    logs = mass.log(offsets)
    # Rounding the odds moves the distribution by about 1e-16 of its variance.
    assert_allclose(logs - logs[0], expected - expected[0], rtol=0, atol=1e-14 * mass.scale)


@pytest.mark.parametrize(
    ("name", "method"),
    [(WALLENIUS, "bisection"), (FISHER, "ratio_of_uniforms"), (FISHER, "patchwork")],
)
@pytest.mark.parametrize(
    "given", [(8 * 10**9, 3 * 10**9, 10**9, 2.5), (9 * 10**18, 4 * 10**18, 6 * 10**18, 0.01)]
)
def test_methods_without_a_table_agree_with_inversion_in_a_huge_urn(name, method, given):
    distribution, n = urn(name, *given, method), 30_000
    values = variate.sample(distribution, n, seed=1)
    below = np.searchsorted(
        np.sort(values), inverse_of(distribution).quantile(fit.LEVELS), side="right"
    )
    assert fit.p_value(below, n, fit.LEVELS) > fit.FALSE_ALARM
    assert fit.count_p_value(np.array([np.sum(values % 2)]), n, 0.5) > fit.FALSE_ALARM


def _sweep():
    """Urns whose emptiest cells are small, where the fitted table is furthest from the moments."""
    gaps, widths = [0, 1, 2, 6, 50, 10**4], [1, 2, 3, 5, 10, 21, 24, 40, 300, 10**4]
    for width, along, across in itertools.product(widths, gaps, gaps):
        for odds in np.logspace(-9, 2, 34):
            yield 2 * width + along + across, width + across, width, odds


def test_stadlobers_hat_covers_fishers_distribution():
    cells = urn(FISHER, *map(np.array, zip(*_sweep(), strict=True))).cells()
    steps = np.arange(-12, 13)[:, None] * np.ceil(np.sqrt(cells.variance) / 6)
    heights = cells.log_pmf(steps) - cells.log_peak()
    assert heights.max() <= 1e-12
    needed = (np.abs(steps + cells.excess) + 0.5) * np.exp(heights / 2)
    assert (needed <= hat_width(cells.variance)).all()


def test_patches_neither_overlap_nor_leave_a_gap_in_fishers_distribution():
    urns_, patched = np.array(list(_sweep())), 0
    distribution = urn(FISHER, *urns_[:, :3].T.astype(int), urns_[:, 3])
    kept = reflected_mode(Reflection.of(distribution.cells())) >= SMALLEST_MODE
    distribution = urn(FISHER, *urns_[kept, :3].T.astype(int), urns_[kept, 3], "patchwork")
    cells = Reflection.of(distribution.cells()).cells
    mode, k2, k4 = prepare(distribution).sampler.words.view(float)[8:11]
    for pivot, reach in (k2, mode - 1 - k2), (k4, mode - k4):
        j = np.sign(reach) * np.minimum(np.arange(1, 60)[:, None], np.abs(reach))
        inner, outer = (np.exp(cells.log_pmf(pivot + s) - cells.log_pmf(pivot)) for s in (j, -j))
        assert inner.min() >= 1 - 1e-12
        assert (inner + outer).max() <= 2 + 1e-12
        patched += np.count_nonzero(reach)
    assert patched > 1000


LISTED = [
    (57, 25, 20, 2.5),
    (40, 40, 7, 3),
    (9, 4, 0, 1),
    (60, 20, 30, 1e300),
    (60, 20, 20, 1e-300),
    (10**15, 900, 50, 1e12),
    (300, 150, 150, 1e-4),
    (0, 0, 0, 2),
]


@pytest.mark.parametrize(
    ("name", "method"),
    [
        *((FISHER, m) for m in ("auto", "inversion", "chop_down", "chop_down_mode")),
        *((WALLENIUS, m) for m in ("urn", "bisection")),
    ],
)
def test_each_column_of_a_list_has_its_own_distribution(name, method):
    distribution = urn(name, *map(list, zip(*LISTED, strict=True)), method)
    values = variate.sample(distribution, 20_000, seed=2)
    moments = np.transpose(distribution.moments())
    for column, found, given in zip(values.T, moments, LISTED, strict=True):
        truth = ORACLES[name](*given)
        assert fit.sample_p_value(column, truth, truth.values) > fit.FALSE_ALARM, given
        assert found == pytest.approx((truth.mean(), truth.std()), rel=1e-9, abs=1e-12)
    assert (variate.sample(distribution, 7, seed=2, offset=33) == values[33:40]).all()


@pytest.mark.parametrize(("draws", "method"), [([100, 300], "urn"), ([100, 301], "bisection")])
def test_a_list_of_wallenius_urns_takes_the_quicker_method(draws, method):
    assert urn(WALLENIUS, 1000, 400, draws, 2).auto() == method


@pytest.mark.parametrize(
    ("distribution", "message"),
    [
        ((10**7, 10**6, 2**20 + 1, 2, "urn"), "at most 1048576 draws.*use 'inversion'"),
        ((50, 20, [5, 6], 2, "inversion"), "cannot take list parameters: use 'urn'"),
        ((50, 20, [5, 51], 2), r"draws\[1\] must be at most population \(50\), got 51"),
        ((50, 20, 5, 0), "odds must be greater than 0"),
    ],
)
def test_refusals(distribution, message):
    with pytest.raises(variate.Refusal, match=message):
        variate.sample(urn(WALLENIUS, *distribution))

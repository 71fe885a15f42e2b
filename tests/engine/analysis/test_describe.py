import math

import numpy as np
import pytest
from scipy import stats

import variate
from tests.engine.oracles import CASES, Statistic
from variate import Refusal
from variate.analysis.describe.curve import MOST_POINTS
from variate.distributions import registry


def points(curve):
    return np.array(curve.x, float), np.array(curve.y)


def agrees(theory, oracle):
    if isinstance(oracle, dict):
        assert dict(zip(theory.curve.x, theory.curve.y, strict=True)) == pytest.approx(oracle)
        return
    for p, x in (theory.quantiles or {}).items():
        slack = 1e-9 * (abs(x) + 1e-3)
        around = [x - 1, x] if theory.type == "integer" else [x - slack, x + slack]
        below, reached = oracle.cdf(np.array(around))
        assert below - 1e-7 <= float(p) <= reached + 1e-7
    curve = theory.curve
    # Integers in cells of two or three have no area to speak of. Their heights are tested below.
    if curve and (curve.kind, theory.type) != ("density", "integer"):
        assert area(curve) + curve.outside == pytest.approx(1, abs=0.02)
    assert not curve or curve.outside < 0.05


def area(curve):
    x, y = points(curve)
    if curve.kind == "density":
        y = y * (x * np.gradient(np.log(x)) if curve.scale == "log" else np.gradient(x))
    return y.sum() + (sum(curve.atoms.y) if curve.atoms else 0)


@pytest.mark.parametrize("name", [name for name in registry.distributions() if "." not in name])
def test_every_distribution_against_its_oracle(name):
    case = CASES[name][0]
    description, expected = variate.describe(case.distribution), case.expected()
    assert description.name == name
    if description.columns is None:
        assert description.curve or name in ("sum", "formula")
        agrees(description, expected)
    else:
        for column, oracle in zip(description.columns, expected, strict=False):
            assert column.type
            if oracle is not None and not isinstance(oracle, Statistic):
                agrees(column, oracle)


def test_parameters_moments_and_support():
    gamma = variate.describe({"name": "gamma", "mean": 6, "sd": 3})
    assert gamma.parameters == pytest.approx({"mean": 6, "sd": 3, "shape": 4, "scale": 1.5})
    assert (gamma.mean, gamma.sd, gamma.variance) == pytest.approx((6, 3, 9))
    assert (gamma.type, gamma.support.min, gamma.support.max) == ("real", 0, None)


@pytest.mark.parametrize(
    ("distribution", "moments"),
    [
        ({"name": "student_t", "df": 1}, (None, None, None)),
        ({"name": "pareto", "shape": 2}, (2, None, None)),
        ({"name": "normal", "sd": 1e200}, (0, 1e200, None)),
    ],
)
def test_what_is_undefined_or_overflows_is_null(distribution, moments):
    description = variate.describe(distribution)
    assert (description.mean, description.sd, description.variance) == moments


@pytest.mark.parametrize(
    ("distribution", "oracle", "scale"),
    [
        ("normal", stats.norm(), "linear"),
        ({"name": "normal", "sd": 1e-300}, stats.norm(0, 1e-300), "linear"),
        ({"name": "normal", "sd": 1e307}, stats.norm(0, 1e307), "linear"),
        ({"name": "gamma", "shape": 2}, stats.gamma(2), "linear"),
        ({"name": "student_t", "df": 1}, stats.cauchy(), "linear"),
        ({"name": "lognormal", "log_sd": 2}, stats.lognorm(2), "linear"),
        ({"name": "lognormal", "log_sd": 3}, stats.lognorm(3), "log"),
        ({"name": "scipy.johnsonsu", "a": 1, "b": 2}, stats.johnsonsu(1, 2), "linear"),
        ({"name": "pareto", "shape": 0.1}, stats.pareto(0.1), "log"),
    ],
)
def test_a_curve_is_the_density(distribution, oracle, scale):
    curve = variate.describe(distribution).curve
    x, y = points(curve)
    assert (curve.kind, curve.scale, len(x)) == ("density", scale, MOST_POINTS)
    assert y == pytest.approx(oracle.pdf(x), rel=1e-5, abs=0)
    # The body of the distribution is not squeezed into a point or two.
    assert np.diff(np.searchsorted(x, oracle.ppf([0.25, 0.75]))) >= 10


def test_a_log_axis_keeps_its_areas_over_600_decades():
    curve = variate.describe({"name": "log_uniform", "min": 1e-300, "max": 1e300}).curve
    x, y = points(curve)
    assert x * y == pytest.approx(1 / (600 * math.log(10)), rel=1e-5)


def test_a_pole_is_shown_by_the_mean_of_its_cell():
    x, y = points(variate.describe({"name": "beta", "alpha": 0.5, "beta": 0.5}).curve)
    assert y[0] == pytest.approx(stats.arcsine.cdf(2 * x[0]) / (2 * x[0]))


@pytest.mark.parametrize(
    ("distribution", "oracle", "kind"),
    [
        ({"name": "bernoulli", "p": 1e-6}, stats.bernoulli(1e-6), "mass"),
        ({"name": "poisson", "mean": 4}, stats.poisson(4), "mass"),
        ({"name": "poisson", "mean": 2000}, stats.poisson(2000), "mass"),
        ({"name": "poisson", "mean": 1e6}, stats.poisson(1e6), "density"),
        ({"name": "geometric", "p": 2**-40}, stats.geom(2**-40), "density"),
        ({"name": "zipf", "exponent": 1.2, "max": 1000}, stats.zipfian(1.2, 1000), "density"),
        ({"name": "scipy.skellam", "mu1": 15, "mu2": 8}, stats.skellam(15, 8), "mass"),
        ({"name": "integer", "min": 1, "max": 400}, stats.randint(1, 401), "mass"),
        ({"name": "integer", "min": 1, "max": 401}, stats.randint(1, 402), "density"),
    ],
)
def test_a_curve_of_integers_is_the_mass(distribution, oracle, kind):
    curve = variate.describe(distribution).curve
    assert curve.kind == kind
    assert 2 <= len(curve.x) <= MOST_POINTS
    assert curve.y == pytest.approx(oracle.pmf(curve.x), rel=1e-5, abs=1e-15 * (kind == "mass"))
    beyond = oracle.cdf(curve.x[0] - 1) + oracle.sf(curve.x[-1])
    half_cells = (curve.y[0] + curve.y[-1]) * (curve.x[1] - curve.x[0]) * (kind == "density")
    assert curve.outside == pytest.approx(beyond, abs=half_cells + 1e-12)
    assert curve.outside < 0.01


def test_integers_too_widely_spread_for_inversion():
    every = variate.describe({"name": "integer", "min": -(2**63), "max": 2**63 - 1})
    assert every.support.max == "9223372036854775807"
    assert int(every.quantiles["0.75"]) == pytest.approx(2**62, rel=1e-11)
    assert every.curve.y == pytest.approx([2.0**-64] * len(every.curve.y), rel=1e-5, abs=0)


def test_a_quantile_at_a_step_is_the_lower_value():
    tenths = [k / 10 for k in range(11)]
    found = variate.describe({"name": "integer", "min": 1, "max": 10}, quantiles=tenths).quantiles
    assert list(found.values()) == [1, *range(1, 11)]
    assert variate.describe("normal").quantiles["0.5"] == 0


def test_far_quantiles():
    found = variate.describe("exponential", quantiles=[0, 1e-15, 1]).quantiles
    assert found == {"0": 0, "1e-15": pytest.approx(1e-15, rel=1e-9, abs=0), "1": None}
    with pytest.raises(Refusal, match="at least 1e-15 from both"):
        variate.describe("exponential", quantiles=[9e-16])


def test_a_distribution_too_wide_to_draw_is_described_as_far_as_floats_go():
    found = variate.describe({"name": "pareto", "shape": 0.001}).quantiles
    assert math.log(found["0.25"]) == pytest.approx(-1000 * math.log(0.75))
    assert found["0.75"] is None


def test_a_density_too_high_for_floats_has_no_curve():
    assert variate.describe({"name": "normal", "sd": 1e-310}).curve is None


def test_a_constant():
    constant = variate.describe({"name": "normal", "mean": 3, "sd": 0})
    assert set(constant.quantiles.values()) == {3}
    assert (constant.curve.kind, constant.curve.x, constant.curve.y) == ("mass", [3], [1])


def test_lists_give_a_column_each():
    both = variate.describe({"name": "gamma", "shape": [1, 5], "scale": [2]})
    assert both.mean is None
    for column, shape in zip(both.columns, (1, 5), strict=True):
        assert column.quantiles["0.9"] == pytest.approx(stats.gamma.ppf(0.9, shape, scale=2))
    with pytest.raises(Refusal, match="at most 500 columns"):
        variate.describe({"name": "normal", "mean": [0] * 501})


def test_named_columns_keep_their_types():
    site = {"name": "categorical", "values": ["south", "north"], "weights": [1, 3]}
    distribution = {
        "name": "joint",
        "columns": {"site": site, "load": {"name": "normal", "mean": [1, 2]}},
    }
    text, *numbers = variate.describe(distribution).columns
    assert (text.name, text.type, text.mean, text.quantiles) == ("site", "text", None, None)
    assert (text.curve.x, text.curve.y) == (["south", "north"], [0.25, 0.75])
    assert [(one.name, one.quantiles["0.5"]) for one in numbers] == [("load.0", 1), ("load.1", 2)]


def test_a_long_list_of_texts_shows_the_likeliest():
    weights = range(1, MOST_POINTS + 2)
    distribution = {"name": "categorical", "weights": weights, "values": list(map(str, weights))}
    curve = variate.describe(distribution).curve
    assert curve.x == distribution["values"][1:]
    assert curve.outside == pytest.approx(1 / sum(weights))


def test_a_large_data_set_gives_a_histogram():
    data = stats.norm.ppf((np.arange(20_000) + 0.5) / 20_000).tolist()
    x, y = points(variate.describe({"name": "empirical", "data": data}).curve)
    assert y == pytest.approx(stats.norm.pdf(x), rel=0.1, abs=0.004)


def mixture(*components, weights=None):
    return variate.describe({"name": "mixture", "components": components, "weights": weights})


def test_a_risk_that_seldom_occurs_shows_its_atom_and_its_density():
    curve = mixture(
        {"name": "normal", "sd": 0}, {"name": "gamma", "shape": 3}, weights=[9, 1]
    ).curve
    x, y = points(curve)
    assert (curve.atoms.x, curve.atoms.y) == ([0], [pytest.approx(0.9)])
    assert y[5:] == pytest.approx(0.1 * stats.gamma.pdf(x[5:], 3), rel=1e-4)
    assert curve.outside < 1e-3


def test_a_gap_has_no_density_and_a_quantile_lies_at_its_lower_end():
    apart = mixture("uniform", {"name": "uniform", "min": 3, "max": 4})
    x, y = points(apart.curve)
    assert y == pytest.approx(np.where((x < 1) | (x > 3), 0.5, 0), abs=1e-6)
    assert apart.quantiles["0.5"] == pytest.approx(1)


def test_a_quantile_of_a_table_lies_at_the_lower_end_of_a_gap():
    table = {"name": "histogram", "edges": [0, 1, 5, 6], "weights": [1, 0, 9]}
    assert variate.describe(table).quantiles["0.1"] == pytest.approx(1)


def test_a_mixture_of_texts():
    parts = ({"name": "categorical", "values": values} for values in (["a", "b"], ["b"]))
    curve = mixture(*parts).curve
    assert (curve.x, curve.y) == (["a", "b"], [0.25, 0.75])


def test_a_sum_has_moments_alone():
    total = variate.describe({"name": "sum", "of": "exponential", "count": 3})
    assert (total.mean, total.variance) == pytest.approx((3, 3))
    assert (total.quantiles, total.curve) == (None, None)


def test_wide_counts_with_a_pole_are_not_read_as_continuous():
    # Nearly half the mass is at 0 itself, which no integral over the counts would find.
    distribution = {"name": "beta_binomial", "trials": 2**62, "alpha": 0.001, "beta": 0.001}
    described = variate.describe(distribution)
    assert (described.mean, described.quantiles, described.curve) == (2**61, None, None)

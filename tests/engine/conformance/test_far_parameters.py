"""Parameters at the edge of what a float or a dtype holds, where the distribution still has an
answer."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special, stats

import variate
from tests.engine.generators.drawing import refusal
from variate.distributions.preparation import inverse_of
from variate.distributions.registry import parse_distribution

LEVELS = np.array([1e-9, 1e-3, 0.2, 0.45, 0.7, 0.999])


def quantiles(distribution):
    return inverse_of(parse_distribution(distribution)).quantile(LEVELS)


@pytest.mark.parametrize("method", ["inversion", "rejection", "characterization"])
@pytest.mark.parametrize("alpha", [2, [2]])
def test_a_beta_reaches_its_upper_end(alpha, method):
    distribution = {"name": "beta", "alpha": alpha, "beta": 1e-49, "min": -1e300, "max": 0}
    assert not variate.sample({**distribution, "method": method}, 1000, seed=1).any()


@pytest.mark.parametrize("shape", [0.5, 2, [2]])
def test_a_beta_with_one_huge_shape_is_a_gamma(shape):
    rising = {"name": "beta", "alpha": shape, "beta": 1e295, "max": 1e295}
    falling = {"name": "beta", "alpha": 1e295, "beta": shape, "min": -1e295, "max": 0}
    assert_allclose(special.gammainc(shape, quantiles(rising))[1:], LEVELS[1:], 0, 1e-12)
    assert_allclose(special.gammaincc(shape, -quantiles(falling)), LEVELS, 0, 1e-12)
    values = variate.sample({**rising, "method": "rejection"}, 50_000, seed=1).ravel()
    assert stats.kstest(values, stats.gamma(shape).cdf).pvalue > 1e-7


def test_beta_shapes_whose_ratio_is_no_float_are_sent_to_a_method_that_works():
    distribution = {"name": "beta", "alpha": 1e-300, "beta": 1e300}
    detail = refusal("/distribution/method", {**distribution, "method": "inversion"})
    assert detail.endswith("use 'characterization'")
    assert not variate.sample({**distribution, "method": "characterization"}, 1000, seed=1).any()


@pytest.mark.parametrize("method", ["inversion", "polar", "characterization"])
def test_a_t_of_no_width_is_its_constant_at_any_df(method):
    distribution = {"name": "student_t", "df": 1e-300, "loc": 2, "scale": 0, "method": method}
    assert (variate.sample(distribution, 100, seed=1) == 2).all()
    assert (variate.sample({**distribution, "df": [1e-300, 3]}, 100, seed=1) == 2).all()


@pytest.mark.parametrize(
    ("mean", "dispersion", "dtype"),
    [(3, 1e-30, None), (1e12, 1e-200, None), ([1e6, 0], 1e-20, "int32"), (1e8, 1e-10, None)],
)
def test_a_negative_binomial_with_an_empty_tail_is_drawn(mean, dispersion, dtype):
    distribution = {"name": "negative_binomial", "mean": mean, "dispersion": dispersion}
    assert not variate.sample(distribution, 1000, seed=1, dtype=dtype).any()


@pytest.mark.parametrize(
    ("name", "fitting"),
    [("weibull", 0.0022), ("pareto", 0.015), ("log_logistic", 0.015), ("inverse_gamma", 0.015)],
)
def test_a_subnormal_scale_does_not_hide_an_overflow(name, fitting):
    distribution = {"name": name, "scale": 1e-320}
    assert "range of float64" in refusal("/distribution", {**distribution, "shape": fitting / 1.5})
    assert np.isfinite(variate.sample({**distribution, "shape": fitting}, 100, seed=1)).all()


def test_a_list_that_overflows_is_refused_by_its_column():
    assert "(column 2)" in refusal("/distribution", {"name": "pareto", "shape": [1, 2, 0.01]})


def test_a_negative_binomial_whose_tail_passes_int64_is_refused():
    assert special.gammaincc(1e-8, 2.0**63 * 1e-8 / 1e12) > 1e-9
    distribution = {"name": "negative_binomial", "mean": 1e12, "dispersion": 1e-8}
    assert "range of int64" in refusal("/distribution", distribution)


@pytest.mark.parametrize("method", ["inversion", "alias"])
@pytest.mark.parametrize("values", [[0.7, 0.8], [0.1, 0.1 + 1e-12], [1e-60, 0.3]])
def test_float32_atoms_are_the_nearest_floats(values, method):
    for distribution in (
        {"name": "categorical", "values": values},
        {"name": "empirical", "data": values},
    ):
        drawn = variate.sample({**distribution, "method": method}, 100, seed=1, dtype="float32")
        assert_array_equal(np.unique(drawn), np.unique(np.float32(values)), strict=True)


def test_a_list_of_wallenius_urns_takes_int32_where_its_mass_fits():
    distribution = {
        "name": "wallenius",
        "population": 10**10,
        "successes": 5 * 10**9,
        "draws": 3 * 10**9,
    }
    fits = {**distribution, "odds": [0.1, 1]}
    assert_array_equal(
        variate.sample(fits, 9, seed=1, dtype="int32"), variate.sample(fits, 9, seed=1)
    )
    assert "range of int32" in refusal(
        "/distribution", {**distribution, "odds": [1, 9]}, dtype="int32"
    )


def test_many_wide_wallenius_tables_are_refused_before_any_is_built():
    urn = {"name": "wallenius", "population": 10**9, "successes": 10**8, "draws": 10**8}
    parts = [{**urn, "odds": 1 + i} for i in range(200)]
    with pytest.raises(variate.Refusal, match="seconds of set-up"):
        parse_distribution({"name": "mixture", "components": parts, "weights": [1] * 200})


def test_three_point_lists_that_would_take_long_to_solve_are_refused():
    distribution = {"name": "three_point", "min": 0, "mode": 1, "high": [2] * 700_000}
    assert "over 10 seconds" in refusal("/distribution/high", distribution)

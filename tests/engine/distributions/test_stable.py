"""The stable distribution, at the parameters where its formulas are delicate."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import special, stats

import variate
from tests.engine import fit
from tests.engine.generators.drawing import refusal
from tests.engine.oracles import ByCdf
from tests.engine.oracles.rest_of_catalogue import standard_stable_cdf
from variate import Stable


@pytest.mark.parametrize(
    ("alpha", "beta"),
    [
        (0.04, 0.3),
        (0.3, -1),
        (0.999, 1),
        (1 - 1e-9, 0),
        (1, 1),
        (1, 1e-12),
        (1.00001, -1),
        (1.999, 1),
    ],
)
def test_the_formula_and_the_integrals_agree_at_extreme_parameters(alpha, beta):
    stable = Stable(alpha=alpha, beta=beta)
    edges = fit.pilot_edges(variate.sample(stable, 20_000, seed="pilot"))
    values = variate.sample(stable, 300_000, seed=1)
    assert fit.sample_p_value(values, ByCdf(stable.cdf), edges) > fit.FALSE_ALARM


@pytest.mark.parametrize(("alpha", "beta"), [(0.3, 0.9), (0.9, -1), (1, 1), (1.1, 1), (1.999, 0.2)])
def test_the_cdf_is_that_of_the_characteristic_function(alpha, beta):
    z = np.array([-300, -7, -1.5, -1e-9, 0, 1e-200, 0.01, 0.8, 4, 1e4])
    truth = standard_stable_cdf(z, alpha, beta)
    assert_allclose(Stable(alpha=alpha, beta=beta).cdf(z), truth, rtol=0, atol=3e-13)


@pytest.mark.parametrize(("alpha", "beta"), [(0.2, 0), (0.8, -0.9), (1, 0.5), (1.5, 1), (1.99, 0)])
def test_far_tails_follow_their_power_law(alpha, beta):
    stable, z = Stable(alpha=alpha, beta=beta), np.array([1e70, 1e140])
    tail = (1 + beta) * special.gamma(alpha) * math.sin(math.pi * alpha / 2) / math.pi * z**-alpha
    assert_allclose(stable.sf(z), tail, rtol=1e-11)
    assert_allclose(stable.pdf(z[:1]), (alpha * tail / z)[:1], rtol=1e-9)


@pytest.mark.parametrize(
    ("alpha", "beta", "truth", "x"),
    [
        (2, 0, stats.norm(0, 2**0.5), [-50, -10, 0, 3]),
        (0.5, 1, stats.levy(), [1e-3, 0.02, 5]),
        (1, 0, stats.cauchy(), [-1e9, 0, 2]),
    ],
)
def test_light_tails_and_densities_keep_their_digits(alpha, beta, truth, x):
    stable = Stable(alpha=alpha, beta=beta)
    assert_allclose(stable.cdf(x), truth.cdf(x), rtol=1e-11)
    assert_allclose(stable.pdf(x), truth.pdf(x), rtol=1e-10)


@pytest.mark.parametrize("step", [-1e-6, 1e-6])
def test_near_an_alpha_of_one_it_only_moves(step):
    near, z = Stable(alpha=1 + step, beta=0.6), np.array([-3, 0, 2, 50])
    moved = z - 0.6 / math.tan(math.pi * (near.alpha - 1) / 2)
    assert_allclose(near.cdf(moved), Stable(alpha=1, beta=0.6).cdf(z), atol=2e-6)
    assert_allclose(near.pdf(moved), Stable(alpha=1, beta=0.6).pdf(z), rtol=3e-5)


@pytest.mark.parametrize(("low", "high"), [(0.1, 3), (1e40, None), (2, 2.000001)])
def test_truncation_reaches_any_window(low, high):
    def drawn(of):
        return variate.sample({"name": "truncated", "of": of, "min": low, "max": high}, 200, seed=1)

    levy = {"name": "inverse_gamma", "shape": 0.5, "scale": 0.5}
    assert_allclose(drawn(Stable(alpha=0.5, beta=1)), drawn(levy), rtol=1e-9)


def test_exceedance_in_a_summary():
    found = variate.summary(Stable(alpha=1.5, beta=0.5), n=10**6, seed=7, thresholds=[0, 10])
    assert found.exceedance[0].probability == pytest.approx(0.401610922, abs=0.0027)
    assert found.exceedance[1].probability == pytest.approx(0.00968259363, abs=0.00054)


def test_tails_that_overflow_are_refused():
    assert "range of float64" in refusal("/distribution", Stable(alpha=0.028))
    assert "at least 0.001" in refusal("/distribution/alpha", {"name": "stable", "alpha": 9e-4})
    assert "range of float32" in refusal("/distribution", Stable(alpha=0.2), dtype="float32")
    assert np.isfinite(variate.sample(Stable(alpha=0.03), 1000, seed=1)).all()

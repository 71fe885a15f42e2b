"""The slower checks of fitting: global maxima, and the choice among all the candidates."""

import math

import numpy as np
import pytest
from scipy import optimize

import variate
from tests.engine.analysis.families import EVERY, drawn, only
from variate.analysis.fit.candidates import CANDIDATES


@pytest.mark.parametrize("truth", [(0, 0, 1), (0, 0.2, 1), (0, 0.5, 1), (0, 1, 1)], ids=str)
@pytest.mark.parametrize("name", ["triangular", "pert"])
def test_three_point_estimates_are_global(name, truth):
    make = EVERY[name][0]
    data = np.sort(make(*truth).rvs(25, random_state=np.random.default_rng(2)))

    def cost(points):
        low, high = data[0] - points[0], data[-1] + points[1]
        mode = low + points[2] * (high - low)
        frozen = make(low, np.minimum(mode, high), high)
        return -np.maximum(frozen.logpdf(data[:, None]), -1e3).sum(axis=0)

    options = {"vectorized": True, "updating": "deferred", "polish": False, "tol": 1e-5}
    best = optimize.differential_evolution(cost, [(0, 1)] * 3, rng=1, **options)
    assert only(data, name).log_likelihood >= -best.fun - 1e-7


@pytest.mark.parametrize("name", [name for name, one in CANDIDATES.items() if one.common])
def test_the_true_family_is_recovered(name):
    reply = variate.fit(drawn(name, 3000))
    by_name = {fit.name: fit for fit in reply.fits}
    assert [fit.aic for fit in reply.fits] == sorted(fit.aic for fit in reply.fits)
    # A family that holds the true one as a special case has a lower AIC one time in six.
    assert min(reply.fits, key=lambda fit: fit.bic).name == name
    assert by_name[name].ks < 1.63 / math.sqrt(3000)

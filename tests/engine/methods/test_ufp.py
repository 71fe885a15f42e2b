"""The uniform fractional part methods, against SciPy's quantiles and densities."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy import stats

import variate
from tests.engine import fit
from tests.engine.methods.textbook import sampler, uniforms
from variate.generators.philox import Philox

# Bounded at both ends, at one and at neither, with and without poles.
DISTRIBUTIONS = [
    ({"name": "beta", "alpha": 0.2, "beta": 0.8}, stats.beta(0.2, 0.8)),
    ({"name": "beta", "alpha": 1.5, "beta": 3}, stats.beta(1.5, 3)),
    ({"name": "gamma", "shape": 0.1}, stats.gamma(0.1)),
    ({"name": "gamma", "shape": 0.999}, stats.gamma(0.999)),
    ({"name": "gamma", "shape": 5}, stats.gamma(5)),
    ({"name": "student_t", "df": 2}, stats.t(2)),
    ({"name": "truncated", "of": "normal", "min": 30}, stats.truncnorm(30, np.inf)),
    ({"name": "order_statistic", "of": "uniform", "k": 2, "size": 6}, stats.beta(2, 5)),
    (
        {
            "name": "mixture",
            "components": [
                {"name": "beta", "alpha": 2, "beta": 2},
                {"name": "beta", "alpha": 3, "beta": 1},
            ],
            "weights": [1, 2],
        },
        stats.beta(2, 1),
    ),
    ({"name": "triangular", "min": 0, "mode": 0.3, "max": 1}, stats.triang(0.3)),
]


@pytest.mark.parametrize(("distribution", "truth"), DISTRIBUTIONS)
@pytest.mark.parametrize("count", [1, 2, 3])
def test_a_value_is_a_fraction_of_the_way_through_its_cell(distribution, truth, count):
    u = uniforms(count)
    cell = np.floor(10 * u[0])
    fraction = [10 * u[0], u[-1], u[-1] - u[count // 2]][count - 1] % 1
    left, right = truth.ppf(cell / 10), truth.ppf((cell + 1) / 10)
    expected, bounded = truth.ppf((cell + fraction) / 10), np.isfinite(right - left)
    expected[bounded] = left[bounded] + (right - left)[bounded] * fraction[bounded]
    values, _ = sampler(distribution, {"name": "ufp", "cells": 10, "uniforms": count}).attempt(u)
    assert values == pytest.approx(expected, rel=1e-8, abs=1e-11)


@pytest.mark.parametrize(("distribution", "truth"), DISTRIBUTIONS)
@pytest.mark.parametrize("cells", [2, 37, 1024])
def test_one_uniform_is_monotone_and_off_by_less_than_a_cell(distribution, truth, cells):
    u = np.sort(
        np.concatenate([np.linspace(2**-53, 1 - 2**-53, 5001), np.arange(1, cells) / cells])
    )
    x = sampler(distribution, {"name": "ufp", "cells": cells}).quantile(u)
    assert (np.diff(x) >= 0).all()
    assert np.abs(truth.cdf(x) - u).max() < 1 / cells


def test_the_tail_is_not_cut_off():
    distribution = {"name": "exponential", "method": {"name": "ufp", "cells": 64}}
    values = variate.sample(distribution, 10**6, seed=1)
    tail = values[values > np.log(64)] - np.log(64)
    assert fit.sample_p_value(tail, stats.expon, stats.expon.ppf(fit.LEVELS)) > fit.FALSE_ALARM


@pytest.mark.parametrize("count", [1, 2, 3])
@pytest.mark.parametrize("start", [0, 5])
def test_a_run_of_rows_is_the_same_as_those_rows_one_by_one(count, start):
    drawn = sampler({"name": "normal"}, {"name": "ufp", "cells": 5, "uniforms": count})
    source, run, rows = Philox.seeded(1), np.empty(701), np.arange(701) + start
    drawn.fill(source, start, run)
    assert_array_equal(run, drawn.at(source, rows, np.zeros_like(rows)))


def test_the_reply_says_which_method_is_exact_and_fills_in_the_options():
    plans = [
        variate.Plan.of({"distribution": {"name": "normal", "method": m}})
        for m in ("ufp", "ufp_exact")
    ]
    assert [plan.exact for plan in plans] == [False, True]
    assert [plan.recipe["distribution"]["method"] for plan in plans] == [
        {"name": "ufp", "cells": 1024, "uniforms": 1},
        {"name": "ufp_exact", "cells": 1024},
    ]


@pytest.mark.parametrize(("distribution", "truth"), DISTRIBUTIONS)
@pytest.mark.parametrize("cells", [5, 256])
def test_the_density_lies_between_the_squeeze_and_the_hat(distribution, truth, cells):
    hat, squeeze, _, trusted = sampler(distribution, {"name": "ufp_exact", "cells": cells}).hats
    edges = truth.ppf(np.arange(cells + 1) / cells)
    left, width = edges[:-1][trusted], np.diff(edges)[trusted]
    heights = truth.pdf(left + width * np.linspace(0, 1, 101)[:, None]) * width * cells
    assert (heights <= hat[trusted]).all()
    assert (heights >= squeeze[trusted]).all()
    assert cells < 256 or trusted.mean() > 0.95


@pytest.mark.parametrize(("distribution", "truth"), DISTRIBUTIONS)
def test_rejection_makes_a_coarse_table_exact(distribution, truth):
    edges = truth.ppf(fit.LEVELS)
    exact, rough = (
        variate.sample({**distribution, "method": {"name": name, "cells": 7}}, 10**5, seed=1)
        for name in ("ufp_exact", "ufp")
    )
    assert fit.sample_p_value(exact, truth, edges) > fit.FALSE_ALARM
    assert fit.sample_p_value(rough, truth, edges) < fit.FALSE_ALARM


def test_an_attempt_is_accepted_when_it_falls_under_the_density():
    drawn, u = sampler({"name": "normal"}, {"name": "ufp_exact", "cells": 8}), uniforms(3, 2000)
    x, accepted = drawn.attempt(u)
    cell, edges = (8 * stats.norm.cdf(x)).astype(int), stats.norm.ppf(np.arange(9) / 8)
    under = u[2] * drawn.hats.hat[cell] <= 8 * np.diff(edges)[cell] * stats.norm.pdf(x)
    assert_array_equal(accepted, under | ~drawn.hats.trusted[cell])
    assert not accepted.all()


def test_a_spike_between_two_readings_keeps_its_mass():
    edges, weights = [0, 0.52, 0.52001, 1], [0.52, 0.002, 0.48]
    distribution = {"name": "histogram", "edges": edges, "weights": weights}
    values = variate.sample(
        {**distribution, "method": {"name": "ufp_exact", "cells": 4}}, 10**5, seed=1
    )
    counts = np.histogram(values, edges)[0]
    assert fit.count_p_value(counts, 10**5, np.array(weights) / 1.002) > fit.FALSE_ALARM


def test_two_unbounded_cells_are_inversion_however_many_draws_wait_for_it():
    distribution = {"name": "normal", "method": {"name": "ufp", "cells": 2}}
    assert_array_equal(
        variate.sample(distribution, 10_001, seed=1), variate.sample("normal", 10_001, seed=1)
    )

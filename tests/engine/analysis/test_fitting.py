"""Maximum-likelihood fits, against SciPy's fits, densities and statistics."""

import math
import threading
import warnings
from functools import partial

import numpy as np
import pandas as pd
import polars as pl
import pytest
from scipy import integrate, optimize, stats

import variate
from tests.engine.analysis.families import (
    CONTINUOUS,
    DISCRETE,
    EVERY,
    drawn,
    likelihood,
    only,
    parameters,
)
from variate import Refusal
from variate.analysis.fit.candidates import CANDIDATES
from variate.runtime.budget import Budget, Cancelled


def test_each_candidate_has_an_oracle():
    assert set(EVERY) == set(CANDIDATES)


@pytest.mark.parametrize("n", [150, 3000])
@pytest.mark.parametrize("name", EVERY)
def test_the_likelihood_is_never_below_scipys(name, n):
    (make, truth, held), data = EVERY[name], drawn(name, n)
    fit, family = only(data, name), make(*truth).dist
    assert fit.log_likelihood == pytest.approx(likelihood(make(**parameters(fit)), data), rel=1e-9)
    rivals = [likelihood(make(*truth), data)]
    with warnings.catch_warnings(action="ignore"):
        if name in DISCRETE and n < 1000:
            search = partial(optimize.differential_evolution, rng=1, popsize=6, tol=1e-4)
            rivals.append(-stats.fit(family, data, held, optimizer=search).nllf())
        elif name in CONTINUOUS and held is not None:
            rivals.append(likelihood(family(*family.fit(data, **held)), data))
    assert fit.log_likelihood >= max(rivals) - 1e-8
    free = CANDIDATES[name].free
    assert (fit.aic, fit.bic) == pytest.approx(
        np.array([2 * free, free * math.log(n)]) - 2 * fit.log_likelihood
    )


@pytest.mark.parametrize("name", EVERY)
def test_no_parameters_nearby_are_likelier(name):
    make, data = EVERY[name][0], drawn(name, 1000)
    fit = only(data, name)
    for key, x in parameters(fit).items():
        if (name, key) in [("pert", "shape"), ("beta", "min"), ("beta", "max")]:
            continue  # These keep their defaults.
        steps = (-1, 1) if isinstance(x, int) else (-1e-4 * abs(x), 1e-4 * abs(x))
        for step in steps:
            with np.errstate(all="ignore"):
                moved = likelihood(make(**parameters(fit) | {key: x + step}), data)
            assert not moved > fit.log_likelihood + 1e-9, (key, step)


@pytest.mark.parametrize(("n", "decimals"), [(300, 1), (50_000, 9)])
def test_the_distances_of_a_continuous_fit(n, decimals):
    data = drawn("lognormal", n).round(decimals) + 0.01
    fit = only(data, "lognormal")
    frozen, ordered = EVERY["lognormal"][0](**parameters(fit)), np.sort(data)
    weights = (2 * np.arange(n) + 1) / n
    logs = frozen.logcdf(ordered) + frozen.logsf(ordered[::-1])
    assert fit.ks == pytest.approx(stats.ks_1samp(data, frozen.cdf).statistic, abs=1e-10)
    assert fit.anderson_darling == pytest.approx(-n - weights @ logs, abs=1e-6)
    assert only(data, "uniform").anderson_darling is None


@pytest.mark.parametrize("data", [[0, 0, 1, 3, 3, 4, 9], [5, 5, 7, 8, 25], [2, 2]], ids=str)
def test_the_distances_of_a_discrete_fit(data):
    fit, frozen, counts = only(data, "poisson"), stats.poisson(np.mean(data)), np.arange(-1, 60)
    reached = np.searchsorted(data, counts, "right") / len(data)
    assert fit.ks == pytest.approx(np.abs(reached - frozen.cdf(counts)).max())
    below, above = frozen.cdf(counts), frozen.sf(counts)

    def term(s, i):
        u, rest = below[i] + s * frozen.pmf(i), above[i + 1] + (1 - s) * frozen.pmf(i)
        return (reached[i] + s * (reached[i + 1] - reached[i]) - u) ** 2 / u / rest

    areas = (frozen.pmf(i) * integrate.quad(term, 0, 1, (i,), epsabs=1e-7)[0] for i in range(30))
    assert fit.anderson_darling == pytest.approx(len(data) * sum(areas), rel=1e-5)


@pytest.mark.parametrize("scale", [2.0**-990, 2.0**-30, 2.0**70, 2.0**990])
def test_the_scale_of_the_data_changes_no_fit(scale):
    data = drawn("gamma", 200)
    plain, scaled = ({f.name: f for f in variate.fit(x).fits} for x in (data, data * scale))
    scaled.pop("beta", None)
    assert len(scaled) >= len(plain) - 1 >= 18
    for name, fit in scaled.items():
        expected = plain[name].log_likelihood - 200 * math.log(scale)
        assert fit.log_likelihood == pytest.approx(expected, abs=1e-6), name


@pytest.mark.parametrize("sd", [1e-2, 1e-4, 1e-5])
def test_an_f_fit_with_huge_dfs(sd):
    """x and 1 / x are equally common, so the dfs are equal, and log(x) has a variance of 4 / df."""
    logs = sd * stats.norm.ppf((np.arange(300) + 0.5) / 300)
    (fit,) = variate.fit(np.exp(logs), "f").fits
    assert fit.log_likelihood == pytest.approx(
        stats.norm(0, logs.std()).logpdf(logs).sum(), abs=1e-3
    )
    assert 2 / fit.distribution["df1"] + 2 / fit.distribution["df2"] == pytest.approx(
        logs.var(), rel=1e-3, abs=0
    )


def test_a_small_spread_far_from_zero():
    data = drawn("normal", 500)
    far = {fit.name: fit.log_likelihood for fit in variate.fit(data + 1e8).fits}
    for fit in variate.fit(data).fits:
        assert far[fit.name] == pytest.approx(fit.log_likelihood, abs=1e-4), fit.name
    # With so small a relative spread, each of these is the normal.
    for name in ("gamma", "lognormal", "inverse_gaussian", "inverse_gamma"):
        assert far[name] == pytest.approx(far["normal"], abs=1e-4), name


@pytest.mark.parametrize(
    ("data", "best"),
    [
        ([2.5], "rayleigh"),
        ([0.0] * 5, "bernoulli"),
        ([7] * 5, "integer"),
        ([-2.5] * 5, None),
        ([1.5, 2.5], "uniform"),
        ([0.5] * 50 + [0.75] * 3 + [0.9], "pareto"),
        ([*drawn("normal", 100), 1e300], "student_t"),
        ([*drawn("gamma", 100), 1e300], None),
        ([*drawn("poisson", 100), 1e15], None),
        ([-1.7e308, 0.5, 1.7e308], None),
        ([5e-324, 1e-323, 2e-323], None),
        ([1e-300, 1.0, 1e300], None),
        ([1.0, 1 + 2e-16, 1 + 4e-16], None),
    ],
    ids=lambda value: str(value)[-40:],
)
def test_awkward_data_get_a_fit_that_can_be_drawn_or_a_reason(data, best):
    reply = variate.fit(data, list(CANDIDATES))
    assert len(reply.fits) + len(reply.skipped) == len(CANDIDATES)
    assert sum(reply.histogram.counts) + reply.histogram.below + reply.histogram.above == len(data)
    for fit in reply.fits:
        assert np.isfinite(variate.sample(fit.distribution, 3, seed=1)).all()
        assert 0 <= fit.ks <= 1
    if best:
        assert variate.fit(data).fits[0].name == best


@pytest.mark.parametrize(
    ("data", "name", "words"),
    [
        ([0, 1.5], "gamma", "it needs values above 0, but one is 0"),
        ([1, 2.5], "poisson", "integers from 0 to 2^53, but one is 2.5"),
        ([3.5, 3.5], "normal", "every value is 3.5"),
        ([1, 2], "gev", "3 parameters need as many distinct values"),
        ([3, 4, 5], "negative_binomial", "its best fit is the Poisson"),
        ([0, 4, 15], "binomial", "its best fit is the Poisson"),
        (np.linspace(0, 1, 50), "student_t", "towards that of the normal"),
        (stats.expon.ppf(np.linspace(0.01, 0.99, 50)), "skew_normal", "half a normal"),
        ([1, 1, 2], "cauchy", "half of the data"),
        ([1, 2], "dirichlet", "it cannot be fitted; these can: bernoulli, beta"),
    ],
)
def test_reasons(data, name, words):
    reply = variate.fit(data, name)
    assert (reply.fits, reply.skipped[0].name) == ([], name)
    assert words in reply.skipped[0].reason


def test_the_candidates_suit_the_data():
    def tried(data):
        reply = variate.fit(data)
        return {one.name for one in (*reply.fits, *reply.skipped)}

    assert not any(name in CONTINUOUS for name in tried(drawn("negative_binomial", 100)))
    assert {"lognormal", "negative_binomial"} < tried((drawn("lognormal", 100) * 1e4).round())
    assert not tried(drawn("normal", 100)) & {"gamma", *DISCRETE}
    assert "beta" not in tried(drawn("gamma", 100))
    mixed = variate.fit([1, 2, 2, 5], ["poisson", "normal"])
    assert "cannot be compared" in mixed.warnings[0]


@pytest.mark.parametrize(
    "data",
    [
        [1, 2, None, 3, 6, "NA"],
        ("1", " 2 ", "", 3.0, 6, math.nan),
        np.array([1, 2, np.nan, 3, 6, np.nan], np.float32),
        np.ma.masked_less([1, 2, -1, 3, 6, -1], 0),
        pd.Series([1, 2, None, 3, 6, None], dtype="Int64"),
        pl.Series([1, 2, None, 3, 6, None]),
    ],
    ids=lambda data: type(data).__module__,
)
def test_missing_values(data):
    reply = variate.fit(data, ["Exponential"])
    assert (reply.count, reply.missing) == (4, 2)
    assert reply.fits[0].distribution == {"name": "exponential", "mean": 3}
    assert reply.fits[0].log_likelihood == pytest.approx(-4 * (1 + math.log(3)), rel=1e-14)
    assert reply.histogram.counts == [1, 1, 1, 0, 0, 1]


@pytest.mark.parametrize(
    ("data", "candidates", "pointer", "words"),
    [
        ([], None, "/data", "it is empty"),
        ([None, "NA"], None, "/data", "all 2 are missing"),
        ([1, "abc"], None, "/data/1", "must be a number"),
        ([1, 2, math.inf], None, "/data/2", "must be a finite number"),
        ([1, 10**400], None, "/data/1", "must be a finite number"),
        ([[1, 2]], None, "/data/0", "must be a number"),
        ("1,2", None, "/data", "must be a list"),
        ([1, 2], ["normal", "gama"], "/candidates/1", "did you mean 'gamma'"),
        ([1, 2], [], "/candidates", "must list from 1 to 200"),
    ],
)
def test_refusals(data, candidates, pointer, words):
    with pytest.raises(Refusal, match=words) as refusal:
        variate.fit(data, candidates)
    assert refusal.value.problems[0].pointer == pointer


def test_a_fit_stops_when_it_is_cancelled():
    cancelled, steps = threading.Event(), []

    def pause():
        steps.append(None)
        if len(steps) == 100:
            cancelled.set()

    with pytest.raises(Cancelled), Budget(cancelled=cancelled, pause=pause):
        variate.fit(drawn("gamma", 100))
    assert len(steps) == 100

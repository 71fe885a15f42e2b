"""The distributions named scipy.*, beyond the fit of their examples."""

import json
import math
import pickle
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import special, stats

import variate
from tools import scipy_table
from variate.distributions import registry
from variate.distributions.preparation import inverse_of
from variate.distributions.registry import parse_distribution
from variate.distributions.scipy.counts import COUNTS
from variate.distributions.scipy.densities import DENSITIES
from variate.distributions.scipy.limits import LIMITS
from variate.methods.inversion.from_density import invert_fit
from variate.methods.inversion.from_quantile_function import tabulate

_TABLE = json.loads(scipy_table.PATH.read_text())
_U = special.expit(np.linspace(-27, 27, 19) + 0.1)
# SciPy integrates for these CDFs, to this error.
_BY_QUADRATURE = dict.fromkeys(
    ["gausshyper", "genhyperbolic", "geninvgauss", "norminvgauss", "nchypergeom_wallenius"], 1e-8
)


def _distribution(name, /, **parameters):
    return parse_distribution({"name": f"scipy.{name}", **parameters})


def _u_error(sampler, cdf):
    x = sampler.quantile(_U)
    rounding = 8 * np.spacing(np.abs(x)) if x.dtype.kind == "f" else 0
    with np.errstate(all="ignore"):
        below, above = cdf(x - (rounding if x.dtype.kind == "f" else 1)), cdf(x + rounding)
    return max(np.max(below - _U), np.max(_U - above))


def test_the_table_is_up_to_date():
    assert scipy_table.table() == _TABLE
    assert len(_TABLE) >= 110
    assert set(COUNTS) == {name for name, row in _TABLE.items() if row["discrete"]}
    assert set(DENSITIES) <= set(_TABLE)
    assert all(set(limits) <= set(_TABLE[name]["shapes"]) for name, limits in LIMITS.items())


def test_our_own_distributions_load_none_of_this():
    script = """
import sys, variate
from variate.distributions import registry
variate.Request.parse({"distribution": "Gaussian"}), variate.Gamma
assert not registry.distributions.cache_info().currsize
registry.parse_distribution("scipy.norm")
assert "scipy.stats" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], check=True, cwd=scipy_table.PATH.parents[3])


@pytest.mark.parametrize("name", _TABLE)
def test_each_example_is_within_the_u_error(name):
    example = registry.find(f"scipy.{name}").example
    error = _u_error(
        inverse_of(_distribution(name, **example)), getattr(stats, name)(**example).cdf
    )
    assert error <= _BY_QUADRATURE.get(name, 1e-12)


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        # Poles at an end that is not 0, in the middle, and past underflow.
        ("genpareto", {"c": -3, "loc": 5, "scale": 2}),
        ("dgamma", {"a": 0.2}),
        ("gamma", {"a": 0.001}),
        # Narrow and far from 0, and wide on both sides of it.
        ("gamma", {"a": 1e5}),
        ("johnsonsu", {"a": 5.6, "b": 0.09}),
        ("truncnorm", {"a": 30, "b": 31}),
        ("gengamma", {"a": 0.5, "c": -2}),
        ("poisson", {"mu": 1e4, "loc": -7}),
        ("betanbinom", {"n": 40, "a": 12, "b": 30}),
        ("poisson_binom", {"p": [1, 0.5, 0, 0.01]}),
        ("nhypergeom", {"M": 20, "n": 7, "r": 13}),
    ],
)
def test_hard_parameters_are_within_the_u_error(name, parameters):
    cdf = getattr(stats, name)(**parameters).cdf
    assert _u_error(inverse_of(_distribution(name, **parameters)), cdf) <= 1e-12


def test_tails_that_scipy_loses_are_kept():
    # With equal shapes this is Student's t. SciPy's own CDF for it is 0 or 1 beyond 1e8.
    assert _u_error(inverse_of(_distribution("jf_skew_t", a=0.1, b=0.1)), stats.t(0.2).cdf) <= 1e-12


@pytest.mark.parametrize(
    ("name", "parameters", "words"),
    [
        ("os", {}, "no distribution"),
        ("rv_continuous", {}, "no distribution"),
        ("norm.__class__", {}, "no distribution"),
        ("levy_stable", {"alpha": 1, "beta": 0}, "no distribution"),
        ("gamma", {"shape": 2}, "no field 'shape'"),
        ("gamma", {"a": -1}, "a must be greater than 0, got -1"),
        ("hypergeom", {"M": 10, "n": 20, "N": 3}, "M=10, n=20, N=3 must meet"),
        ("ksone", {"n": 101}, "n must be at most 100"),
        ("poisson_binom", {"p": [0.5] * 4097}, "at most 4096 entries"),
        ("pareto", {"b": 0.01}, "not all finite"),
        ("truncweibull_min", {"c": 58.7, "a": 0.242, "b": 0.253}, "disagree"),
        ("norm", {"loc": 1e308, "scale": 1e308}, "range of float64"),
        ("zipf", {"a": 1.3}, "range of int64|too widely"),
        ("poisson", {"mu": 9e18, "loc": 10**18}, "range of int64"),
        ("randint", {"low": 0, "high": 2**62}, "too widely"),
    ],
)
def test_refusals_name_the_cause(name, parameters, words):
    with pytest.raises(variate.Refusal, match=words):
        variate.sample({"name": f"scipy.{name}", **parameters})


@pytest.mark.parametrize(
    ("name", "parameters"), [("binom", {"n": 9, "p": 0}), ("betanbinom", {"n": 0, "a": 1, "b": 1})]
)
def test_a_count_of_no_width_is_its_loc(name, parameters):
    assert variate.sample(_distribution(name, **parameters, loc=4), 2).tolist() == [4, 4]


@pytest.mark.parametrize(
    ("name", "parameters", "mean", "sd"),
    [
        ("norm", {"loc": 3, "scale": 2}, 3, 2),
        ("t", {"df": 2.5}, 0, math.sqrt(5)),
        ("truncnorm", {"a": 0}, math.sqrt(2 / math.pi), math.sqrt(1 - 2 / math.pi)),
        # SciPy's formulas cancel for the first, and are out of their range for the second.
        ("weibull_min", {"c": 1e8}, 1, math.pi / math.sqrt(6) / 1e8),
        ("invweibull", {"c": 0.4}, math.inf, math.inf),
        ("skellam", {"mu1": 5, "mu2": 4, "loc": 2}, 3, 3),
    ],
)
def test_moments(name, parameters, mean, sd):
    with np.errstate(all="ignore"):
        assert_allclose(_distribution(name, **parameters).moments(), (mean, sd), rtol=1e-7)


@pytest.mark.parametrize(("low", "high"), [(-1, 0.5), (100, 101)])
def test_truncation_holds_in_the_middle_and_far_out(low, high):
    of = {"name": "scipy.norm", "loc": 3, "scale": 2}
    distribution = parse_distribution(
        {"name": "truncated", "of": of, "min": 3 + 2 * low, "max": 3 + 2 * high}
    )
    assert _u_error(inverse_of(distribution), stats.truncnorm(low, high, 3, 2).cdf) <= 1e-11


def test_a_distribution_can_be_pickled():
    distribution = variate.ScipyBurr12(c=2, d=3)
    assert pickle.loads(pickle.dumps(distribution)).dump() == distribution.dump()


def test_a_table_closes_in_on_a_jump():
    def quantile(t):
        return t + (t > 0.3)

    sampler = invert_fit(*tabulate(quantile, -math.inf, math.inf, 0.0), -math.inf, math.inf)
    t = np.array([-5, 0.3 - 1e-10, 0.3 + 1e-10, 5])
    assert_allclose(sampler.quantile(special.expit(t)), quantile(t), atol=1e-10)


@pytest.mark.parametrize(
    ("quantile", "words"),
    [
        (lambda t: t + 1e-9 * np.sin(1e12 * t), "too rough"),
        (lambda t: np.where(np.abs(t - 2.5) < 0.1, np.nan, t), "not all finite"),
    ],
)
def test_a_faulty_function_is_never_tabulated(quantile, words):
    with np.errstate(all="ignore"), pytest.raises(ArithmeticError, match=words):
        tabulate(quantile, -math.inf, math.inf, 0.0)

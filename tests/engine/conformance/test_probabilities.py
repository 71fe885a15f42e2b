"""The density, CDF and quantiles of every distribution of one number, against its oracle."""

import functools

import numpy as np
import pytest

import variate
from tests.engine import fit
from tests.engine.oracles import CASES
from variate.distributions import registry
from variate.distributions.univariate import Univariate

UNIVARIATE = [
    name for name, kind in registry.distributions().items() if issubclass(kind, Univariate)
]
_TAIL = np.array([1e-12, 1e-7, 1e-3])
_LEVELS = np.concatenate([_TAIL, [0.0731, 0.3137, 0.5219, 0.7713, 0.9371], 1 - _TAIL[::-1]])
# SciPy integrates for some of its CDFs, to this error.
_SCIPY_ERROR = 1e-8


@functools.cache
def _cases(name):
    """Kept, so that the tests share each distribution's set-up."""
    found = []
    for case in CASES[name]:
        distribution = registry.parse_distribution(case.distribution)
        if distribution.layout.is_number and "'sum'" not in repr(case.distribution):
            found.append((case, distribution))
    assert found
    return found


def _around(x):
    """The values that a quantile lies between, given its rounding."""
    rounding = 8 * np.abs(np.spacing(x))
    return (x - 1, x) if x.dtype.kind == "i" else (x - rounding, x + rounding)


@pytest.mark.parametrize("name", UNIVARIATE)
def test_quantiles_and_probabilities_agree_with_the_oracle(name):
    for case, distribution in _cases(name):
        expected, x = case.expected(), distribution.quantile(_LEVELS)
        levels, x = _LEVELS[np.isfinite(x)], x[np.isfinite(x)]
        x = x.astype(np.int64) if distribution.discrete else x
        allowed = _SCIPY_ERROR if name.startswith("scipy.") else 1e-12 + case.accuracy
        assert len(x) >= 5
        short, reached = (fit.cdf_of(expected, side) for side in _around(x))
        assert np.max(short - levels) <= allowed, case
        assert np.max(levels - reached) <= allowed, case
        for own in distribution.cdf(x), 1 - distribution.sf(x):
            assert np.max(short - own) <= allowed, case
            assert np.max(own - reached) <= allowed, case
        if distribution.discrete:
            assert distribution.cdf(x) == pytest.approx(reached, abs=allowed), case
            assert distribution.pmf(x) == pytest.approx(reached - short, abs=2 * allowed), case


@pytest.mark.parametrize("name", UNIVARIATE)
def test_the_density_adds_up_to_the_oracles_probabilities(name):
    """Over a short stretch at each of some quantiles, by Gauss's rule or term by term."""
    nodes, weights = np.polynomial.legendre.leggauss(6)
    compared = 0
    for case, distribution in _cases(name):
        expected, levels = case.expected(), _LEVELS[3:-3]
        low = distribution.quantile(levels)
        if distribution.atomic:
            mass = distribution.pmf(low)
            assert np.log(mass) == pytest.approx(distribution.logpmf(low))
            low, high = (low - 1 if distribution.discrete else np.nextafter(low, -np.inf)), low
        else:
            high = distribution.quantile(levels + 1e-5)
            # Not at an atom, nor where floats are too coarse for the rule.
            smooth = np.isfinite(high) & (high > low + 1e8 * np.abs(np.spacing(low)))
            low, high = low[smooth], high[smooth]
            x = low + (high - low) * (nodes[:, None] + 1) / 2
            assert np.log(distribution.pdf(x)) == pytest.approx(distribution.logpdf(x))
            mass = weights @ distribution.pdf(x) * (high - low) / 2
        if len(low):
            true = fit.cdf_of(expected, high) - fit.cdf_of(expected, low)
            assert mass == pytest.approx(true, rel=1e-6, abs=1e-12 + case.accuracy), case
            compared += len(low)
    assert compared >= 4


@pytest.mark.parametrize("name", UNIVARIATE)
def test_far_tails_keep_their_digits(name):
    """Where the probability is too small for most oracles, the three functions must agree."""
    _, distribution = _cases(name)[0]
    p = np.array([1e-250, 1e-100, 1e-30])[2 * name.startswith("scipy.") :]
    x = distribution.quantile(p)
    short, reached = map(distribution.cdf, _around(x))
    assert np.all(short <= p * (1 + 1e-9))
    assert np.all(reached >= p * (1 - 1e-9))


@pytest.mark.parametrize("name", sorted(set(registry.distributions()) - set(UNIVARIATE)))
@pytest.mark.parametrize("function", ["pdf", "pmf", "cdf", "sf", "quantile"])
def test_any_other_distribution_is_refused_by_name(name, function):
    distribution = registry.parse_distribution({"name": name, **registry.find(name).example})
    with pytest.raises(variate.Refusal, match=name):
        getattr(distribution, function)(0.5)

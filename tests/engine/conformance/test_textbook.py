"""The formulas and the SciPy call that each distribution states, against the distribution."""

import math

import mpmath as mp
import numpy as np
import pytest
from scipy import stats

import variate
from tests.engine.pairs import OWN_DISTRIBUTIONS
from tools import reference
from variate.distributions import registry
from variate.distributions.base import Distribution

_FUNCTIONS = {
    **{name: getattr(mp, name) for name in dir(mp) if not name.startswith("_")},
    "B": mp.beta,
    "choose": mp.binomial,
    "np": np,
    "stats": stats,
}
# The examples leave some parameters at 0 or 1, where a wrong formula could pass.
_MOVED = {"loc": 0.7, "scale": 1.3, "max": 11.5, "min": -0.2, "mean": 1.7, "start": 0}
# The examples that do not give every parameter that a call needs.
_COMPLETED = {"categorical": {"values": [2, 5, 11]}}
_LEVELS = np.array([0.02, 0.31, 0.77, 0.99])


def _variants(name):
    """The example, and the same with each of some parameters changed."""
    example = {"name": name, **registry.find(name).example, **_COMPLETED.get(name, {})}
    first = registry.parse_distribution(example)
    yield first
    for parameter in _MOVED.keys() & first.given().keys() if first.has_cdf else ():
        try:
            yield registry.parse_distribution({**example, parameter: _MOVED[parameter]})
        except variate.Refusal:
            continue


def _for_scipy(value):
    """A part of a composed distribution, as a random variable of SciPy's."""
    if isinstance(value, tuple):
        return list(map(_for_scipy, value))
    if not isinstance(value, Distribution):
        return value
    mean, sd = value.moments()
    if value.name == "normal":
        return stats.Normal(mu=mean, sigma=sd)
    assert value.name == "exponential"
    return stats.make_distribution(stats.expon)() * mean


def _evaluate(distribution, text, **more):
    """None for a sentence, and for a formula whose condition does not hold."""
    if text.endswith("."):
        return None
    given = {key: _for_scipy(value) for key, value in distribution.given().items()}
    names = {**_FUNCTIONS, **given, **distribution.derived(), **more}
    names = {key: x.item() if isinstance(x, np.generic) else x for key, x in names.items()}
    if text.startswith("stats."):
        names["exp"] = math.exp
    for definition in filter(None, distribution.textbook.where.split("; ")):
        exec(definition.replace("^", "**"), names)
    formula, _, condition = text.replace("^", "**").partition(", for ")
    return eval(formula, names) if eval(condition or "True", names) else None


@pytest.mark.parametrize("name", OWN_DISTRIBUTIONS)
def test_the_reference_shows_each_distributions_own_formulas(name):
    kind = registry.find(name)
    book = vars(kind)["textbook"]
    section = "\n".join(reference._formulas(kind))
    for entry in book.density, book.mean, book.variance:
        assert entry
        assert entry.split(", for ")[0] in section
    assert all(f"`{call}`" in section for call in (book.scipy, book.r) if call)


def test_most_densities_are_formulas_and_have_a_scipy_call():
    books = [registry.find(name).textbook for name in OWN_DISTRIBUTIONS]
    assert sum(not book.density.endswith(".") for book in books) >= 40
    assert sum(book.scipy is not None for book in books) >= 50


@pytest.mark.parametrize(
    "name",
    [
        name
        for name in OWN_DISTRIBUTIONS
        if not registry.find(name).textbook.density.endswith(".")
        or not registry.find(name).textbook.mean.endswith(".")
    ],
)
def test_the_formulas_are_those_of_the_distribution(name):
    for distribution in _variants(name):
        book, points = distribution.textbook, distribution.quantile(_LEVELS).tolist()
        with np.errstate(all="ignore"):
            mean, sd = distribution.moments()
        height = distribution.pmf if distribution.atomic else distribution.pdf
        pairs = [(book.density, x, height(x)) for x in points]
        pairs += [(book.mean, points[0], mean), (book.variance, points[0], sd * sd)]
        stated = [(_evaluate(distribution, text, x=x), own) for text, x, own in pairs]
        compared = [(float(found), own) for found, own in stated if found is not None]
        assert compared
        for found, own in compared:
            assert found == pytest.approx(own, rel=1e-9, abs=1e-14), distribution


@pytest.mark.parametrize(
    "name", [name for name in OWN_DISTRIBUTIONS if registry.find(name).textbook.scipy]
)
def test_the_scipy_call_gives_the_same_distribution(name):
    for distribution in _variants(name):
        theirs = _evaluate(distribution, distribution.textbook.scipy, x=1.0)
        if distribution.has_cdf:
            x = distribution.quantile(_LEVELS)
            # SciPy integrates for some, such as the stable distribution.
            assert theirs.cdf(x) == pytest.approx(distribution.cdf(x), abs=1e-7), distribution
            continue
        n = 5000
        ours = variate.sample(distribution, n, seed=1).reshape(n, -1)
        others = np.reshape(theirs.rvs(n, random_state=1), (n, -1))
        assert ours.shape == others.shape
        for own, other in zip(ours.T, others.T, strict=True):
            if np.ptp(own) < 1e-9:
                assert other == pytest.approx(own)
            else:
                assert stats.ks_2samp(own, other, method="asymp").pvalue > 1e-7

"""With list parameters each column follows its own distribution, whatever its neighbours are."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy import special, stats

import variate
from tests.engine import fit
from tests.engine.oracles import CASES, STATED_ERRORS
from tests.engine.oracles.core_discrete import hypergeometric
from tests.engine.pairs import assert_in_support
from variate.distributions import registry
from variate.distributions.preparation import inverse_of, prepare, prepare_as
from variate.methods.continuous.beta_inversion import NORMAL_SHAPE
from variate.methods.discrete.count_search import NORMAL_SD

CORE = {
    name: registry.find(name)
    for name, cases in CASES.items()
    if cases[0].function.__module__.rpartition(".")[2].startswith("core_")
}
_TABLES = ("alias", "ufp", "ufp_exact")
PAIRS = [
    (name, m)
    for name, distribution in CORE.items()
    for m in distribution.method_specs()
    if m not in _TABLES
]
_TAIL = np.logspace(-15.6, -2, 25)
LEVELS = np.concatenate([_TAIL, np.linspace(0.02, 0.98, 49), 1 - _TAIL[::-1]])


def as_lists(name, columns, method):
    lists = {key: [column[key] for column in columns] for key in columns[0]}
    return registry.parse_distribution({"name": name, **lists, "method": method})


def listed_cases(name, method):
    """The conformance cases that the method takes in a list, as one distribution for each parameter
    set."""
    groups, refused = {}, 0
    for case in CASES[name]:
        if {"method", "quantiles"}.isdisjoint(case.distribution):
            column = registry.parse_distribution(case.distribution).given()
            del column["method"]
            try:
                cost = prepare_as(as_lists(name, [column], method))[0].sampler.cost
            except variate.Refusal:
                refused += 1
                continue
            if method == "inversion" or cost < 300:
                groups.setdefault(tuple(column), []).append((case, column))
    assert groups
    assert refused <= 2 * len(CASES[name]) / 3
    for group in groups.values():
        cases, columns = zip(*group, strict=True)
        yield cases, as_lists(name, columns, method)


def quantiles(distribution, levels=LEVELS):
    return (
        inverse_of(distribution)
        .quantile(np.repeat(levels, distribution.width))
        .reshape(-1, distribution.width)
        .T
    )


def u_error(x, cdf):
    with np.errstate(all="ignore"):
        rounding = 8 * np.abs(np.spacing(x)) if x.dtype.kind == "f" else 0
        below, above = x - (rounding if x.dtype.kind == "f" else 1), x + rounding
        return max(np.max(cdf(below) - LEVELS), np.max(LEVELS - cdf(above)))


def cdf_by_nearer_tail(distribution):
    """SciPy's CDF of F(1, 1) is off by 4e-9 in the upper tail, where its complement is right."""
    if not hasattr(distribution, "pdf"):
        return distribution.cdf
    return lambda x: np.where(LEVELS < 0.5, distribution.cdf(x), 1 - distribution.sf(x))


def test_every_parameter_of_a_core_distribution_takes_a_list():
    assert len(CORE) == 23
    for distribution in CORE.values():
        assert set(distribution.listable()) == set(distribution.model_fields) - {
            "method",
            "quantiles",
        }


@pytest.mark.parametrize(("name", "method"), [pair for pair in PAIRS if pair[1] != "inversion"])
def test_each_column_follows_its_own_distribution(name, method):
    for cases, distribution in listed_cases(name, method):
        values, pilot = (
            variate.sample(distribution, 20_000, seed=name),
            variate.sample(distribution, 2000, seed=0),
        )
        assert_in_support(distribution, values)
        assert_array_equal(variate.sample(distribution, 3, seed=name, offset=77), values[77:80])
        error = (
            0.0
            if prepare(distribution).exact
            else STATED_ERRORS[method](distribution, distribution.method)
        )
        for case, column, other in zip(cases, values.T, pilot.T, strict=True):
            chance = fit.sample_p_value(column, case.expected(), fit.pilot_edges(other), error)
            assert chance > fit.FALSE_ALARM, case.distribution


@pytest.mark.parametrize("name", CORE)
def test_inversion_of_lists_is_monotone_and_within_its_u_error(name):
    for cases, distribution in listed_cases(name, "inversion"):
        for case, x in zip(cases, quantiles(distribution), strict=True):
            assert (x[1:] >= x[:-1]).all(), case.distribution
            assert u_error(x, cdf_by_nearer_tail(case.expected())) <= 1e-12 + case.accuracy, (
                case.distribution
            )


@pytest.mark.parametrize("shape", [0.999 * NORMAL_SHAPE, NORMAL_SHAPE])
def test_shapes_on_either_side_of_the_corrected_normal(shape):
    (x,) = quantiles(as_lists("gamma", [{"shape": shape}], "inversion"))
    assert u_error(x, lambda x: special.gammainc(shape, x)) < 1e-12
    pairs = [(shape, shape), (shape, 5 * shape), (40 * shape, shape), (shape, 0.5)]
    distribution = as_lists("beta", [{"alpha": a, "beta": b} for a, b in pairs], "inversion")
    for pair, x in zip(pairs, quantiles(distribution), strict=True):
        assert u_error(x, stats.beta(*pair).cdf) < 1e-12, pair


@pytest.mark.parametrize("variance", [0.99 * NORMAL_SD**2, 1.01 * NORMAL_SD**2])
def test_counts_on_either_side_of_the_corrected_normal(variance):
    """The count must step up within 1e-12 of each value of the CDF."""
    urns = [(16, 8, 8), (100, 90, 12.5), (100, 87.5, 90)]
    columns = [
        ("poisson", {"mean": variance}, stats.poisson(variance)),
        *(
            ("binomial", {"trials": (n := int(variance / p / (1 - p))), "p": p}, stats.binom(n, p))
            for p in (0.1, 0.5, 0.8)
        ),
    ]
    for urn in urns:
        sizes = dict(
            zip(("population", "successes", "draws"), (int(variance * x) for x in urn), strict=True)
        )
        columns.append(("hypergeometric", sizes, hypergeometric(**sizes)))
    for name, column, truth in columns:
        distribution = as_lists(name, [column], "inversion")
        counts = quantiles(distribution, np.linspace(0.001, 0.999, 25))[0]
        steps = truth.cdf(counts)
        assert_array_equal(quantiles(distribution, steps - 1e-12)[0], counts, str(column))
        assert_array_equal(quantiles(distribution, steps + 1e-12)[0], counts + 1, str(column))


_NO_WIDTH = [
    ("poisson", {"mean": [0, 5e-324, 30]}, [0, 0]),
    ("binomial", {"trials": [0, 9, 9, 9, 60], "p": [0.3, 0, 1, 1e-300, 0.5]}, [0, 0, 9, 0]),
    (
        "hypergeometric",
        {
            "population": [0, 9, 9, 9, 9, 80],
            "successes": [0, 0, 9, 4, 4, 40],
            "draws": [0, 5, 5, 0, 9, 40],
        },
        [0, 0, 5, 0, 4],
    ),
    ("negative_binomial", {"successes": [3, 1e-300, 3], "p": [1, 0.5, 0.5]}, [0, 0]),
    ("pascal", {"successes": [7, 3], "p": [1, 0.5]}, [7]),
    ("geometric", {"p": [1, 1, 0.5], "start": [0, 1, 1]}, [0, 1]),
    ("integer", {"min": [-(2**63), 1], "max": [-(2**63), 6]}, [-(2**63)]),
    ("normal", {"mean": [1e308, 0], "sd": [0, 1]}, [1e308]),
    ("student_t", {"df": [0.03, 3], "loc": 4, "scale": [0, 1]}, [4]),
    ("gamma", {"shape": [2, 5e-324, 2], "scale": [0, 1, 1]}, [0, 0]),
    ("gamma", {"mean": 3, "sd": [0, 1]}, [3]),
    ("erlang", {"shape": 3, "scale": [0, 1]}, [0]),
    ("beta", {"alpha": [2, 1e300, 2], "beta": [3, 1e300, 3], "min": [1, 0, 0]}, [1, 0.5]),
    ("pert", {"min": [2, 0], "mode": 2, "max": [2, 5]}, [2]),
    ("three_point", {"min": [2, 0], "mode": 2, "high": [2, 5]}, [2]),
    ("triangular", {"min": [2, 0], "mode": 2, "max": [2, 5]}, [2]),
]


@pytest.mark.parametrize(("name", "lists", "constants"), _NO_WIDTH)
def test_a_column_of_no_width_is_its_constant_beside_one_that_varies(name, lists, constants):
    for method in (m for distribution, m in PAIRS if distribution == name and m != "patchwork"):
        values = variate.sample({"name": name, **lists, "method": method}, 300, seed=1)
        assert values[:, :-1] == pytest.approx(np.tile(constants, (300, 1)), rel=1e-15, abs=0), (
            method
        )
        assert len(np.unique(values[:, -1])) > 3, method


@pytest.mark.parametrize("design", ["latin_hypercube", "sobol"])
def test_a_design_stratifies_every_column(design):
    shapes = [0.2, 3, 4e5]
    values = variate.sample({"name": "gamma", "shape": shapes}, 64, seed=1, design=design)
    strata = np.sort(np.floor(64 * special.gammainc(shapes, values)), axis=0)
    assert_array_equal(strata.T, np.tile(np.arange(64), (3, 1)))


def test_one_small_mean_is_drawn_alike_whatever_the_others_are():
    alone, mixed = (
        variate.sample({"name": "poisson", "mean": [2.5, other]}, 500, seed=1) for other in (1, 50)
    )
    assert_array_equal(alone[:, 0], mixed[:, 0])

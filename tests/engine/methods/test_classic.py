"""Convolution, the polar method and the characterizations, against their definitions."""

import math

import numpy as np
import pytest
from scipy import special, stats

import variate
from tests.engine.methods.textbook import sampler, uniforms


def marsaglia_tsang(shape, u, v, w=None):
    """A gamma variate as published, or None. A shape below 1 is lifted, and shrunk by w."""
    d = shape + (shape < 1) - 1 / 3
    z = special.ndtri(u)
    cube = (1 + z / math.sqrt(9 * d)) ** 3
    if cube <= 0 or math.log(v) > z * z / 2 + d * (1 - cube + math.log(cube)):
        return None
    return d * cube * (w ** (1 / shape) if shape < 1 else 1)


def of_gammas(combine, *variates):
    return None if None in variates else combine(*variates)


def polar(u, v):
    x, y = 2 * u - 1, 2 * v - 1
    z = x * x + y * y
    return 3 + 2 * x * math.sqrt(-2 * math.log(z) / z) if 0 < z < 1 else None


def johnk(u, v):
    x, y = u ** (1 / 0.3), v ** (1 / 0.8)
    return x / (x + y) if x + y <= 1 else None


def cheng(a, b, rate):
    def attempt(u, v):
        y = math.log(u / (1 - u)) / rate
        w = a * math.exp(y)
        height = (a + b) * math.log((a + b) / (b + w)) + (a + rate) * y - math.log(4)
        return w / (b + w) if height >= math.log(u * u * v) else None

    return attempt


def student(z, *u):
    return of_gammas(
        lambda g: 1 + 2 * special.ndtri(z) / math.sqrt(g / 0.7), marsaglia_tsang(0.7, *u)
    )


def share(left, right):
    return left / (left + right)


# The distribution, the method, its uniforms an attempt, and what it makes of them.
DEFINITIONS = [
    (
        {"name": "erlang", "shape": 5, "rate": 4},
        "convolution",
        5,
        lambda *u: -math.log(math.prod(u)) / 4,
    ),
    ({"name": "erlang", "shape": 1000}, "convolution", 1000, lambda *u: -np.log(u).sum()),
    ({"name": "chi_square", "df": 3}, "convolution", 3, lambda *u: sum(special.ndtri(u) ** 2)),
    ({"name": "normal", "mean": 3, "sd": 2}, "convolution", 12, lambda *u: 3 + 2 * (sum(u) - 6)),
    (
        {"name": "binomial", "trials": 9, "p": 0.3},
        "convolution",
        9,
        lambda *u: sum(x > 0.7 for x in u),
    ),
    (
        {"name": "pascal", "successes": 4, "p": 0.2},
        "convolution",
        4,
        lambda *u: sum(math.ceil(math.log(1 - x) / math.log(0.8)) for x in u),
    ),
    ({"name": "normal", "mean": 3, "sd": 2}, "polar", 2, polar),
    ({"name": "gamma", "shape": 1.2}, "rejection", 2, lambda *u: marsaglia_tsang(1.2, *u)),
    ({"name": "gamma", "shape": 0.4}, "rejection", 3, lambda *u: marsaglia_tsang(0.4, *u)),
    ({"name": "beta", "alpha": 0.3, "beta": 0.8}, "rejection", 2, johnk),
    ({"name": "beta", "alpha": 2, "beta": 5}, "rejection", 2, cheng(2, 5, math.sqrt(13 / 5))),
    ({"name": "beta", "alpha": 3, "beta": 0.6}, "rejection", 2, cheng(3, 0.6, 0.6)),
    (
        {"name": "beta", "alpha": 2, "beta": 5},
        "characterization",
        4,
        lambda *u: of_gammas(share, marsaglia_tsang(2, *u[:2]), marsaglia_tsang(5, *u[2:])),
    ),
    (
        {"name": "f", "df1": 1, "df2": 6},
        "characterization",
        6,
        lambda *u: of_gammas(
            lambda x, y: 6 * x / y, marsaglia_tsang(0.5, *u[:3]), marsaglia_tsang(3, *u[3:])
        ),
    ),
    ({"name": "student_t", "df": 1.4, "loc": 1, "scale": 2}, "characterization", 4, student),
    (
        {"name": "chi_square", "df": 20},
        "characterization",
        10,
        lambda *u: -2 * math.log(math.prod(u)),
    ),
    *(
        (
            {"name": "chi_square", "df": df},
            "characterization",
            2,
            lambda *u, df=df: of_gammas(lambda g: 2 * g, marsaglia_tsang(df / 2, *u)),
        )
        for df in (3, 22)
    ),
]


@pytest.mark.parametrize(("distribution", "method", "count", "definition"), DEFINITIONS)
def test_a_method_is_its_definition(distribution, method, count, definition):
    drawn, scripted = sampler(distribution, method), uniforms(count)
    assert drawn.uniforms == count
    values, accepted = drawn.attempt(scripted)
    expected = [definition(*attempt) for attempt in scripted.T]
    assert list(accepted) == [value is not None for value in expected]
    assert values[accepted] == pytest.approx([x for x in expected if x is not None], rel=1e-11)


def test_the_polar_method_rejects_the_centre_of_its_disc():
    assert not sampler({"name": "normal"}, "polar").attempt(np.full((2, 1), 0.5))[1][0]


def test_a_sequential_generator_gets_both_normals_of_a_point():
    """NumPy's legacy normals are the polar method's, the second of each pair first."""
    values = variate.sample(
        {"name": "normal", "method": "polar"}, 1000, seed=5, generator="mt19937"
    )
    expected = np.random.RandomState(5).standard_normal((500, 2))[:, ::-1].ravel()
    assert values == pytest.approx(expected, rel=1e-14)


def test_twelve_uniforms_are_marked_and_stay_within_their_stated_error():
    assert not variate.Plan.of({"distribution": {"name": "normal", "method": "convolution"}}).exact
    z = np.linspace(-6, 6, 2401)
    assert 0.0023 < np.abs(stats.irwinhall(12).cdf(z + 6) - special.ndtr(z)).max() < 0.0024


def test_a_shorter_sum_in_a_list_ignores_the_uniforms_that_it_does_not_need():
    scripted = uniforms(5, 7)
    values, _ = sampler(
        {"name": "binomial", "trials": [5, 2], "p": [0.3, 0.9]}, "convolution"
    ).attempt(scripted)
    assert list(values[0::2]) == list((scripted[:, 0::2] > 0.7).sum(axis=0))
    assert list(values[1::2]) == list((scripted[:2, 1::2] > 0.1).sum(axis=0))

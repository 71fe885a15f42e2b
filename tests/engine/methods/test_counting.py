"""Each counting method is the published one, and its hat covers the distribution."""

import inspect
import itertools
import math

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import variate
from tests.engine.methods.textbook import binomial, hypergeometric, poisson, sampler, uniforms
from variate.methods.discrete import patchwork

# Each reflection, and ties at the mode.
PEAKED = [
    *map(poisson, (10, 12, 37.4, 244)),
    *(binomial(*case) for case in [(19, 0.5), (200, 0.3), (200, 0.85), (47, 0.25)]),
    *(hypergeometric(400, m, n) for m in (90, 290) for n in (120, 330)),
    hypergeometric(38, 19, 19),
]
SMALL = [
    *map(poisson, (1e-3, 1, 2.5)),
    *(binomial(*case) for case in [(1, 0.5), (3, 0.5), (9, 0.97)]),
    *(hypergeometric(*case) for case in [(2, 1, 1), (20, 17, 15), (10, 3, 9), (10, 5, 5)]),
]


def assert_follows(count, method, rule):
    drawn = sampler(count.distribution, method)
    scripted = uniforms(drawn.uniforms)
    values, accepted = drawn.attempt(scripted)
    got = [value if kept else None for value, kept in zip(values, accepted, strict=True)]
    assert got == [rule(*attempt) for attempt in scripted.T]


@pytest.mark.parametrize("count", SMALL + PEAKED, ids=repr)
@pytest.mark.parametrize("method", ["chop_down", "chop_down_mode", "ratio_of_uniforms"])
def test_a_method_is_the_published_one(count, method):
    assert_follows(count, method, getattr(count, method))


@pytest.mark.parametrize("count", [*PEAKED, poisson(2e4)], ids=repr)
def test_patchwork_is_the_published_one(count):
    assert_follows(count, "patchwork", count.patchwork)


@pytest.mark.parametrize("count", [*map(poisson, (1e-3, 1, 3.999, 4, 37.4, 2e4))], ids=repr)
def test_the_hybrid_chops_small_means_and_no_others(count):
    chopped = count.mean < 4
    assert_follows(
        count, "hybrid", (lambda u, _: count.chop_down(u)) if chopped else count.ratio_of_uniforms
    )


@pytest.mark.parametrize("count", [poisson(2.5), binomial(200, 0.85)], ids=repr)
def test_alias_gives_each_value_its_share_in_two_runs_a_column(count):
    grid = (np.arange(2**18) + 0.5) / 2**18
    values = sampler(count.distribution, "alias").quantile(grid)
    x = (values - count.first) * count.direction
    shares = np.bincount(x, minlength=count.top + 1) / len(grid)
    assert shares == pytest.approx(count.heights / count.heights.sum(), abs=3e-5)
    assert (np.diff(values) < 0).any()
    assert np.count_nonzero(np.diff(values)) < 2 * (count.top + 1)


def sweep():
    """Small distributions, where a hat is tightest, and a few larger ones."""
    yield from map(poisson, [*np.logspace(-6, 0, 13), *np.arange(1, 40, 1 / 8), 300.5])
    for trials, p in itertools.product([*range(1, 24), 40, 41, 90, 500], range(1, 17)):
        yield binomial(trials, p / 32)
    for size in [*range(2, 15), 40, 41, 75, 120, 500]:
        halves = range(size // 2, 0, -1 - size // 30)
        yield from (hypergeometric(size, m, n) for m in halves for n in halves if n <= m)


def test_stadlobers_hat_covers_every_count():
    """At the largest u that accepts a count, v must sweep past it on both sides."""
    for count in sweep():
        x = np.flatnonzero(count.heights > 1e-30)
        # The hat touches at a Poisson mean of 1.
        u = np.sqrt(count.heights[x]) * (1 - 1e-14)
        drawn = sampler(count.distribution, "ratio_of_uniforms")
        lowest, highest = (drawn.attempt(np.stack([u, np.full_like(u, v)]))[0] for v in (0, 1))
        assert (lowest < count.value(x)).all(), count
        assert (highest > count.value(x)).all(), count


def engines_patches(count):
    """As `Count.patches`, from the numbers that the engine's kernel is bound to."""
    names = list(inspect.signature(patchwork._patch.functions[0]).parameters)[3:]
    words = sampler(count.distribution, "patchwork").words[:, 0]
    bound = dict(zip(names, words.view(float), strict=True))
    centre, direction = int(words[0]), bound["direction"]
    mode, k2, k4 = (
        int((centre + direction * bound[name] - count.first) * count.direction)
        for name in ("mode", "k2", "k4")
    )
    k1, k5 = 2 * k2 - mode + 1, 2 * k4 - mode
    heights = [bound[name] for name in ("f1", "f2", "f4", "f5")]
    assert heights == pytest.approx([count.f(k) for k in (k1, k2, k4, k5)], rel=1e-12), count
    return k1, k2, k4, k5, 1 / bound["left_scale"], 1 / bound["right_scale"]


def test_patches_neither_overlap_nor_leave_a_gap():
    peaked = [count for count in sweep() if count.mode >= 10]
    assert len(peaked) > 300
    for count in peaked:
        f, (k1, k2, k4, k5, left, right) = count.f, engines_patches(count)
        for k, inwards, width in (k2, 1, k2 - k1), (k4, -1, k5 - k4):
            for j in range(inwards, inwards * (width + 1), inwards):
                assert f(k) <= f(k + j) * (1 + 1e-14), count
                assert f(k + j) + f(k - j) <= 2 * f(k) * (1 + 1e-14), count
        for j in range(1, 12):
            assert f(k1 - j) <= f(k1) * math.exp(-left * j) * (1 + 1e-14), count
            assert f(k5 + j) <= f(k5) * math.exp(-right * j) * (1 + 1e-14), count


@pytest.mark.parametrize("distribution", [poisson(30).distribution, binomial(50, 0.2).distribution])
def test_chop_down_is_inversion_where_nothing_is_reflected(distribution):
    chopped, inverted = (
        variate.sample({**distribution, "method": m}, 5000, seed=1)
        for m in ("chop_down", "inversion")
    )
    assert_array_equal(chopped, inverted)


@pytest.mark.parametrize("count", [hypergeometric(980, 490, 490), poisson(245)], ids=repr)
def test_the_first_term_does_not_underflow_at_the_largest_mean(count):
    assert_follows(count, "chop_down", count.chop_down)

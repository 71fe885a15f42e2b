"""Order statistics of samples far too large to sort."""

import math

import mpmath
import pytest
from scipy import stats

import variate
from tests.engine.distributions.composed.checks import (
    LEVELS,
    assert_inverts,
    assert_refused,
    distribution,
    kth_of,
    moments,
    quantiles,
    repeated,
)

LARGEST = 2**63 - 1


def test_the_largest_is_as_precise_as_the_smallest():
    assert_inverts(kth_of("normal", LARGEST, LARGEST), lambda x: mpmath.ncdf(x) ** LARGEST)
    assert_inverts(kth_of("normal", 1, LARGEST), lambda x: 1 - mpmath.ncdf(-x) ** LARGEST)


def test_the_second_largest():
    def cdf(x):
        tail = mpmath.exp(-x)
        return (1 - tail) ** (LARGEST - 1) * (1 + (LARGEST - 1) * tail)

    assert_inverts(kth_of("exponential", LARGEST - 1, LARGEST), cdf)


def test_the_largest_of_the_largest():
    nested = kth_of(kth_of("exponential", 10**18, 10**18), 10**18, 10**18)
    assert_inverts(nested, lambda x: mpmath.exp(-(10**36) * mpmath.exp(-x)))


def test_the_median_of_a_huge_sample_is_normal():
    size = 10**15 + 1
    medians = quantiles(kth_of("normal", size // 2 + 1, size))
    scores = medians / math.sqrt(math.pi / 2 / size)
    assert scores == pytest.approx(stats.norm.ppf(LEVELS), abs=1e-6)


def test_the_least_of_a_distribution_that_overflows_need_not():
    heavy = distribution("pareto", shape=0.01)
    assert_inverts(kth_of(heavy, 1, 100), lambda x: 1 - x ** (-100 * mpmath.mpf(0.01)))
    assert_refused(kth_of(heavy, 100, 100), "outside the range of float64", "")


def test_a_wide_count_reaches_odd_and_even_values_alike():
    values = variate.sample(kth_of(distribution("integer", min=0, max=2**50), 2, 3), 20_000, seed=1)
    assert stats.binomtest(int((values & 1).sum()), len(values)).pvalue > 1e-7


def test_a_distribution_of_scipys_is_ranked_as_far_out_as_its_table_reaches():
    assert_inverts(kth_of("scipy.norm", 10**6, 10**6), lambda x: mpmath.ncdf(x) ** 10**6, 1e-9)


def test_moments():
    harmonic = math.fsum(1 / j for j in range(1, 11))
    squares = math.fsum(1 / j**2 for j in range(1, 11))
    found = moments(kth_of("exponential", 10, 10))
    assert tuple(found) == pytest.approx((harmonic, math.sqrt(squares)), rel=1e-9)
    assert moments(kth_of("scipy.cauchy", 1, 5000)).mean == -math.inf


def test_selection_is_taken_up_to_its_limit():
    assert variate.sample(kth_of("uniform", 1, 2**20, method="selection"), seed=1)[0] < 1e-4
    assert_refused(kth_of("uniform", 1, 2**20 + 1, method="selection"), "use 'inversion'", "/size")


def nest(depth, size):
    return kth_of(nest(depth - 1, size), size, size) if depth else "normal"


@pytest.mark.parametrize(
    ("distribution", "words", "pointer"),
    [
        (kth_of("normal", 0, 3), "k must be at least 1", "/k"),
        (kth_of("normal", 4, 3), r"k must be at most size \(3\), got 4", "/k"),
        (kth_of(repeated("normal", 10**5), 1, 10**5), "at most 4,294,967,296 terms", ""),
        (kth_of(distribution("integer", min=0, max=2**62), 2, 3), "use 'selection'", "/method"),
        (nest(5, 10**18), "size must be smaller", "/size"),
        (nest(10, 2), "seconds of set-up", ""),
    ],
)
def test_refusals(distribution, words, pointer):
    assert_refused(distribution, words, pointer)


def test_a_costly_density_keeps_its_accuracy():
    def cdf(x):
        # One degree of freedom makes it the square of a moved normal.
        root = mpmath.sqrt(x)
        return (mpmath.ncdf(root - 3) - mpmath.ncdf(-root - 3)) ** 1000

    assert_inverts(
        kth_of(distribution("noncentral_chi_square", df=1, noncentrality=9), 1000, 1000), cdf
    )


def test_a_noncentral_f_of_many_decades():
    of, oracle = (
        distribution("noncentral_f", df1=1, df2=0.5, noncentrality=1e4),
        stats.ncf(1, 0.5, 1e4),
    )
    assert_inverts(kth_of(of, 1, 3), lambda x: 1 - oracle.sf(float(x)) ** 3, 1e-10)

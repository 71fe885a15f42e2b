"""The rules of the method `convolution`."""

import numpy as np

from variate.distributions.univariate import Univariate
from variate.methods.core.convolution import MOST_TERMS, MOST_UNIFORMS_A_ROW
from variate.numerics.arrays import Numbers


def count_terms(distribution: Univariate, name: str) -> Numbers:
    """The parameter that gives the number of terms, if `convolution` can afford it."""
    (counts,) = distribution.numbers(name)
    holds = (counts <= MOST_TERMS) & (counts == np.floor(counts))
    distribution.needs("convolution", holds, f"{name} to be an integer up to {MOST_TERMS}", counts)
    total = np.max(counts) * np.size(counts)
    rule = f"the largest {name} times the length of the lists to be at most {MOST_UNIFORMS_A_ROW}"
    distribution.needs("convolution", total <= MOST_UNIFORMS_A_ROW, rule, total)
    return counts

"""The rules of the method `convolution`."""

import numpy as np

from variate.distributions.univariate import Univariate
from variate.methods.convolution import MOST_TERMS, MOST_UNIFORMS_A_ROW
from variate.numerics.arrays import Numbers


def count_terms(law: Univariate, name: str) -> Numbers:
    """The parameter that gives the number of terms, if `convolution` can afford it."""
    (counts,) = law.numbers(name)
    holds = (counts <= MOST_TERMS) & (counts == np.floor(counts))
    law.needs("convolution", holds, f"{name} to be a whole number up to {MOST_TERMS}", counts)
    total = np.max(counts) * np.size(counts)
    rule = f"the largest {name} times the length of the lists to be at most {MOST_UNIFORMS_A_ROW}"
    law.needs("convolution", total <= MOST_UNIFORMS_A_ROW, rule, total)
    return counts

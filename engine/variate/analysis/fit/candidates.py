"""The distributions that can be fitted, and which of them are tried on what data."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from variate.analysis.fit import bounded, counts, positive, reals
from variate.analysis.fit.data import Data, Parameters
from variate.numerics.arrays import Flags, Floats
from variate.refusal import show
from variate.validation.number import SAFE_INTEGER_LIMIT

# Integers with a greater sd are as good as continuous, as prices and salaries are, unless
# their variance is near enough to their mean for a Poisson.
_LEAST_CONTINUOUS_SD, _LEAST_CONTINUOUS_DISPERSION = 100, 10


class Domain(NamedTuple):
    """The values that a distribution can give, whatever its parameters."""

    words: str
    holds: Callable[[Floats], Flags]
    discrete: bool = False

    def fault(self, data: Data) -> str | None:
        outside = data.x[~self.holds(data.x)]
        return f"it needs {self.words}, but one is {show(outside[0])}" if len(outside) else None


def _is_integer(x: Floats) -> Flags:
    return np.asarray((x == np.floor(x)) & (np.abs(x) < SAFE_INTEGER_LIMIT))


_REALS = Domain("numbers", np.isfinite)
_NOT_NEGATIVE = Domain("values of 0 or more", lambda x: x >= 0)
_POSITIVE = Domain("values above 0", lambda x: x > 0)
_SHARES = Domain("values above 0 and below 1", lambda x: (x > 0) & (x < 1))
INTEGERS = Domain("integers below 2^53 in size", _is_integer, True)
_COUNTS = Domain("integers from 0 to 2^53", lambda x: _is_integer(x) & (x >= 0), True)
_RANKS = Domain("integers from 1 to 2^53", lambda x: _is_integer(x) & (x >= 1), True)
_BITS = Domain("values of 0 and 1", lambda x: (x == 0) | (x == 1), True)


class Candidate(NamedTuple):
    estimate: Callable[[Data], Parameters]
    domain: Domain
    # The parameters that it estimates, as AIC and BIC count them.
    free: int
    # Roughly the nanoseconds that its search and its scores take for each distinct value.
    cost: float = 200
    # Whether it is tried without being named.
    common: bool = True
    # Whether it has an estimate when all the values are equal.
    fits_constant: bool = False

    @property
    def discrete(self) -> bool:
        return self.domain.discrete


CANDIDATES = {
    "normal": Candidate(reals.normal, _REALS, 2),
    "logistic": Candidate(reals.logistic, _REALS, 2),
    "laplace": Candidate(reals.laplace, _REALS, 2),
    "gumbel": Candidate(reals.gumbel, _REALS, 2),
    "cauchy": Candidate(reals.cauchy, _REALS, 2),
    "student_t": Candidate(reals.student_t, _REALS, 3, 2000),
    "skew_normal": Candidate(reals.skew_normal, _REALS, 3, 3000),
    "gev": Candidate(reals.gev, _REALS, 3, 2000),
    "generalized_pareto": Candidate(reals.generalized_pareto, _REALS, 3, common=False),
    "von_mises": Candidate(reals.von_mises, _REALS, 2, common=False),
    "uniform": Candidate(bounded.between_extremes, _REALS, 2),
    "triangular": Candidate(bounded.triangular, _REALS, 3, 1000),
    "pert": Candidate(bounded.pert, _REALS, 3, 1000),
    "exponential": Candidate(positive.exponential, _NOT_NEGATIVE, 1, fits_constant=True),
    "gamma": Candidate(positive.gamma, _POSITIVE, 2),
    "lognormal": Candidate(positive.lognormal, _POSITIVE, 2),
    "weibull": Candidate(positive.weibull, _POSITIVE, 2),
    "log_logistic": Candidate(positive.log_logistic, _POSITIVE, 2),
    "inverse_gaussian": Candidate(positive.inverse_gaussian, _POSITIVE, 2),
    "inverse_gamma": Candidate(positive.inverse_gamma, _POSITIVE, 2),
    "pareto": Candidate(positive.pareto, _POSITIVE, 2),
    "rayleigh": Candidate(positive.rayleigh, _POSITIVE, 1, fits_constant=True),
    "erlang": Candidate(positive.erlang, _POSITIVE, 2, common=False),
    "chi_square": Candidate(positive.chi_square, _POSITIVE, 1, common=False, fits_constant=True),
    "f": Candidate(positive.f, _POSITIVE, 2, 2000, common=False),
    "log_uniform": Candidate(bounded.between_extremes, _POSITIVE, 2, common=False),
    "beta": Candidate(bounded.beta, _SHARES, 2),
    "bernoulli": Candidate(counts.bernoulli, _BITS, 1, fits_constant=True),
    "poisson": Candidate(counts.poisson, _COUNTS, 1, fits_constant=True),
    "geometric": Candidate(counts.geometric, _COUNTS, 1, fits_constant=True),
    "negative_binomial": Candidate(counts.negative_binomial, _COUNTS, 2, 2000),
    "binomial": Candidate(counts.binomial, _COUNTS, 2, 1000),
    "integer": Candidate(counts.integer, INTEGERS, 2, fits_constant=True),
    "logarithmic": Candidate(counts.logarithmic, _RANKS, 1),
    "zipf": Candidate(counts.zipf, _RANKS, 1),
}


def nearly_continuous(data: Data) -> bool:
    """Whether a density at an integer is close to the probability of that integer, so that the
    likelihoods of continuous and discrete distributions can be compared."""
    if len(data.x) < 2:
        return False
    found = reals.normal(data)
    bound = max(_LEAST_CONTINUOUS_SD**2, _LEAST_CONTINUOUS_DISPERSION * found["mean"])
    # The quartiles, so that an outlier among small counts does not decide it.
    low, high = data.quartiles()
    return bool(found["sd"] * found["sd"] >= bound and high - low >= _LEAST_CONTINUOUS_SD)


def suited_to(data: Data) -> list[str]:
    """The common distributions for this kind of data. Those of positive numbers are listed for
    data with a 0 too, so that the reply says why they were skipped."""
    domains = [_REALS]
    if data.least >= 0:
        domains += [_NOT_NEGATIVE, _POSITIVE, *([_SHARES] if data.most <= 1 else [])]
    if not _COUNTS.fault(data):
        discrete = [kind for kind in (_BITS, _COUNTS, INTEGERS, _RANKS) if not kind.fault(data)]
        domains = discrete + (domains if nearly_continuous(data) else [])
    return [name for name, one in CANDIDATES.items() if one.common and one.domain in domains]

"""A summary beside NumPy, and a fit beside SciPy."""

from functools import partial

import numpy as np
from scipy import stats

import variate
from benchmarks.timing import VALUES, machine, print_table, race, times
from variate.analysis.requests import USUAL_QUANTILES

TASKS = (8, 10, 16), (15, 20, 35), (12, 22, 30), (4, 5, 9), (6, 8, 14), (2, 3, 7)
SCHEDULE = "pert{} + max(pert{}, pert{}) + pert{} + pert{} + pert{}".format(*TASKS)
# Our distribution, and NumPy's draw of it. NumPy holds all of these values, and a summary does not.
MANY = 10**7
PLAIN = {
    "normal": lambda rng: rng.normal(size=MANY),
    "lognormal": lambda rng: rng.lognormal(size=MANY),
    "poisson(4)": lambda rng: rng.poisson(4, MANY),
}
# SciPy's names for the families that a default fit of positive data shares with it.
PEERS = {
    **dict.fromkeys(["norm", "logistic", "laplace", "gumbel_r", "cauchy", "t"], ()),
    **dict.fromkeys(["skewnorm", "genextreme", "uniform", "triang"], ()),
    **dict.fromkeys(["expon", "gamma", "lognorm", "weibull_min", "fisk"], (("floc", 0),)),
    **dict.fromkeys(["invgauss", "invgamma", "pareto", "rayleigh"], (("floc", 0),)),
}


def figures(values):
    quantiles = np.quantile(values, USUAL_QUANTILES)
    return values.mean(), values.std(ddof=1), np.histogram(values, 50), quantiles


def schedule_in_numpy(rng):
    def pert(low, mode, high):
        alpha = 1 + 4 * (mode - low) / (high - low)
        return low + (high - low) * rng.beta(alpha, 6 - alpha, VALUES)

    a, b, c, d, e, f = (pert(*task) for task in TASKS)
    return a + np.maximum(b, c) + d + e + f


def summary_rows():
    cases = [("six PERT tasks and a max", SCHEDULE, VALUES, schedule_in_numpy)]
    cases += [(formula, formula, MANY, draw) for formula, draw in PLAIN.items()]
    for title, formula, n, draw in cases:
        ours, theirs = race(
            partial(variate.summary, formula, n, seed=1),
            lambda draw=draw: figures(draw(np.random.default_rng(1))),
            seconds=6,
        )
        yield title, f"{n:,}", ours * 1e3, theirs * 1e3, times(theirs / ours)


def fit_in_scipy(data):
    with np.errstate(all="ignore"):
        return [getattr(stats, name).fit(data, **dict(held)) for name, held in PEERS.items()]


def fit_rows():
    for n in (10**3, 10**4, 10**5, 10**6):
        data = np.random.default_rng(1).gamma(2.5, 3, n)
        runners = [partial(variate.fit, data), *[partial(fit_in_scipy, data)] * (n <= 10**5)]
        ours, *theirs = race(*runners, seconds=4)
        yield f"{n:,}", ours, *((theirs[0], times(theirs[0] / ours)) if theirs else ("", ""))


if __name__ == "__main__":
    print(machine())
    header = "formula", "draws", "summary, ms", "NumPy, ms", "ratio"
    print_table("Draws, their moments, quantiles and histogram", header, summary_rows())
    header = "values", "fit, s", "SciPy's fits, s", "ratio"
    print_table("The default fit of gamma data", header, fit_rows())

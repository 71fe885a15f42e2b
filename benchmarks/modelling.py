"""Composed distributions and copulas, beside the same models built from SciPy and NumPy."""

import timeit

import numpy as np
from scipy import stats

import variate
from benchmarks.timing import VALUES, machine, print_table, race, times

RNG = np.random.default_rng(1)
ESTIMATES = [(5, 7, 10), (1, 2, 9), (20, 35, 40), (0, 1, 3), (100, 120, 200)]
SPEARMAN = 0.5


def truncated_normal(low, high):
    distribution = variate.Truncated(of="normal", min=low, max=high)
    peer = stats.truncnorm(low, high)
    return f"normal on [{low}, {high}]", distribution, lambda: peer.rvs(VALUES, random_state=RNG)


def schedule(copula):
    columns = {
        f"task {index}": variate.Pert(min=low, mode=mode, max=high)
        for index, (low, mode, high) in enumerate(ESTIMATES)
    }
    return variate.Joint(columns=columns, copula=copula)


def schedule_in_scipy():
    matrix = np.full((5, 5), 2 * np.sin(np.pi * SPEARMAN / 6))
    np.fill_diagonal(matrix, 1)
    uniforms = stats.norm.cdf(np.linalg.cholesky(matrix) @ RNG.standard_normal((5, VALUES)))
    for u, (low, mode, high) in zip(uniforms, ESTIMATES, strict=True):
        share = (mode - low) / (high - low)
        stats.beta.ppf(u, 1 + 4 * share, 5 - 4 * share, low, high - low)


def mixture_in_numpy():
    second = RNG.random(VALUES) < 0.3
    return np.where(second, 4, 0) + np.where(second, 0.5, 1) * RNG.standard_normal(VALUES)


def loss_in_numpy():
    owners = np.repeat(np.arange(VALUES), RNG.poisson(5, VALUES))
    return np.bincount(owners, RNG.lognormal(size=len(owners)), VALUES)


def drawing(distribution, generator="philox"):
    return lambda: variate.sample(distribution, VALUES, seed=1, generator=generator)


def compared(cases):
    for name, distribution, peer, *generator in cases:
        # A peer that takes seconds is run only once.
        theirs = timeit.timeit(peer, number=1)
        ours, *again = race(drawing(distribution, *generator), *([peer] if theirs < 0.5 else []))
        theirs = min([theirs, *again])
        yield name, ours / VALUES * 1e9, theirs / VALUES * 1e9, times(theirs / ours)


def main():
    print(machine())
    header = ["model", "ns a row", "peer, ns a row", "speed-up"]
    windows = [(-1, 2), (100, 101), (1, 1.000001)]
    cases = (truncated_normal(*window) for window in windows)
    print_table("Truncation, beside `scipy.stats.truncnorm`", header, compared(cases))

    gaussian = schedule({"name": "gaussian", "spearman": SPEARMAN})
    peaks = variate.Mixture(components=["normal", variate.Normal(mean=4, sd=0.5)], weights=[7, 3])
    cases = [
        ("five PERT columns, Gaussian copula", gaussian, schedule_in_scipy),
        ("mixture of two normals", peaks, mixture_in_numpy),
        ("the same under ars", peaks, mixture_in_numpy, "ars"),
        (
            "Poisson(5) lognormal claims",
            variate.Sum(of="lognormal", count=variate.Poisson(mean=5)),
            loss_in_numpy,
        ),
        (
            "largest of 1,000 normals",
            variate.OrderStatistic(of="normal", k=1000, size=1000),
            lambda: stats.norm.isf(RNG.beta(1, 1000, VALUES)),
        ),
    ]
    print_table("Models, beside the same in SciPy and NumPy", header, compared(cases))

    tasks = [
        variate.Pert(min=low, mode=mode, max=high) for low, mode, high in [*ESTIMATES, (2, 3, 7)]
    ]
    joint = variate.Joint(columns=dict(zip("abcdef", tasks, strict=True)))
    # malloc reuses the memory of a column, but asks the system for that of the whole table anew.
    runners = *map(drawing, [joint, *tasks]), lambda: np.empty((VALUES, 6))[::64].fill(0)
    together, *apart, pages = (best / VALUES * 1e9 for best in race(*runners, seconds=3))
    headings = ["as a joint", "apart", "the joint's fresh memory"]
    print_table("Six PERT columns, ns a row", headings, [[together, sum(apart), pages]])

    names = {"gaussian": {}, "student_t": {"df": 4}, "clayton": {}, "gumbel": {}, "frank": {}}
    distributions = [
        schedule({"name": name, "kendall": 0.4, **rest}) for name, rest in names.items()
    ]
    seconds = race(*map(drawing, distributions), seconds=2)
    rows = ((name, best / VALUES * 1e9) for name, best in zip(names, seconds, strict=True))
    print_table("Five PERT columns under each copula", ["copula", "ns a row"], rows)


if __name__ == "__main__":
    main()

"""The urns, tables and multivariate distributions beside SciPy and NumPy, on one thread."""

from functools import partial

import numpy as np
from scipy import stats

import variate
from benchmarks.timing import VALUES, machine, print_table, race, times
from variate.distributions.preparation import prepare
from variate.distributions.registry import parse_distribution

RNG = np.random.default_rng(0)


def compare(label, distribution, peer, values=VALUES):
    """`peer` takes the number of rows. Our tables are cached after the first round."""
    distribution = parse_distribution(distribution)
    width = int(np.prod(prepare(distribution).sampler.row_shape))
    n = max(1, values // width)
    ours, theirs = race(
        partial(variate.sample, distribution, n, seed=1), partial(peer, n), seconds=0.3
    )
    each = 1e9 / (n * width)
    return (
        label,
        prepare(distribution).method.name,
        ours * each,
        theirs * each,
        times(theirs / ours),
    )


def noncentral():
    urn = {"population": 1200, "successes": 500, "draws": 300, "odds": 2.5}
    for name in "fisher", "wallenius":
        peer = getattr(stats, f"nchypergeom_{name}")(*urn.values())
        distribution = {"name": f"{name}_hypergeometric", **urn}
        yield compare(distribution["name"], distribution, partial(peer.rvs, random_state=RNG))


def counts():
    for trials, k in (20, 3), (100, 10), (1000, 5), (10**6, 5), (1000, 1000), (10**5, 100):
        weights = np.arange(1, k + 1) / (k * (k + 1) / 2)
        distribution = {"name": "multinomial", "trials": trials, "weights": weights}
        peer = partial(RNG.multinomial, trials, weights)
        yield compare(f"multinomial, {trials:,} trials, {k:,} outcomes", distribution, peer)
    for each, k, draws in (
        (13, 4, 5),
        (25, 3, 24),
        (500, 10, 1000),
        (10**6, 5, 10**6),
        (50, 1000, 10**4),
    ):
        distribution = {"name": "multivariate_hypergeometric", "counts": [each] * k, "draws": draws}
        peer = partial(RNG.multivariate_hypergeometric, [each] * k, draws)
        yield compare(
            f"multivariate_hypergeometric, {draws:,} of {k:,} x {each:,}", distribution, peer
        )


def rows():
    for label, alpha in (
        ("2, 3, 5", [2, 3, 5]),
        ("10 x 0.5", [0.5] * 10),
        ("4 x 0.001", [1e-3] * 4),
        ("1,000 x 2", [2] * 1000),
    ):
        distribution = {"name": "dirichlet", "alpha": alpha}
        yield compare(f"dirichlet({label})", distribution, partial(RNG.dirichlet, alpha))
    for k in 3, 10, 100:
        cov = (1 + np.eye(k)) / 2
        peer = partial(RNG.multivariate_normal, np.zeros(k), cov)
        distribution = {"name": "multivariate_normal", "cov": cov}
        yield compare(f"multivariate_normal, {k} columns", distribution, peer)


def choices():
    for k in 10, 10**5:
        weights, data = RNG.dirichlet(np.ones(k)), RNG.random(k)
        distribution = {"name": "categorical", "weights": weights}
        yield compare(f"choice of {k:,}, weighted", distribution, partial(RNG.choice, k, p=weights))
        distribution = {"name": "empirical", "data": data}
        yield compare(f"choice of {k:,} observations", distribution, partial(RNG.choice, data))
    for k in 52, 1000:

        def shuffle(n, k=k):
            return RNG.permuted(np.broadcast_to(np.arange(k), (n, k)), axis=1)

        yield compare(f"permutations of {k:,}", {"name": "subset", "size": k}, shuffle)
    distribution = {"name": "subset", "size": 10**6}
    yield compare("one permutation of 1,000,000", distribution, lambda n: RNG.permutation(10**6))
    for size, k, weights in (10**12, 100, None), (1000, 100, RNG.dirichlet(np.ones(1000))):

        def deal(n, size=size, k=k, weights=weights):
            return [RNG.choice(size, k, replace=False, p=weights) for _ in range(n)]

        label = f"{k} of {size:,} without replacement{'' if weights is None else ', weighted'}"
        yield compare(
            label, {"name": "subset", "size": size, "k": k, "weights": weights}, deal, 2**17
        )


def main():
    print(machine())
    header = "distribution", "method", "Variate"
    title = "Noncentral urns (1,200 items, 500 successes, 300 draws, odds 2.5), ns a draw"
    print_table(title, (*header, "SciPy", "speed-up"), noncentral())
    title = "Urns, rows and choices, ns a value"
    print_table(
        title,
        (*header, "NumPy", "speed-up"),
        (r for part in (counts, rows, choices) for r in part()),
    )


if __name__ == "__main__":
    main()

"""Paths, stable variates, a user's own density and random matrices, beside NumPy and SciPy."""

import itertools
import math
from collections.abc import Iterator

import numpy as np
from scipy import signal, stats
from scipy.stats.sampling import NumericalInversePolynomial

import variate
from benchmarks.timing import VALUES, machine, print_table, race, times

RNG = np.random.default_rng(1)


def ours(distribution: object, n: int) -> object:
    return lambda: variate.sample(distribution, n, seed=1)


def paths() -> Iterator[list[object]]:
    def walk(shape):
        normals = RNG.standard_normal(shape)
        return np.cumsum(normals, axis=1, out=normals)

    def price(shape):
        return 100 * np.exp(np.cumsum(RNG.normal(-5e-7, 1e-3, shape), axis=1))

    def series(shape):
        return signal.lfilter([1, 0.4], [1, -0.8], RNG.standard_normal(shape))

    def arrivals(shape):
        return np.cumsum(RNG.exponential(0.25, shape), axis=1)

    cases = [
        *((variate.Brownian(steps=k), walk, "3x") for k in (10, 50, 252, 10_000, VALUES)),
        (variate.GeometricBrownian(steps=252, volatility=1e-3, start=100), price, ""),
        (variate.Arma(steps=252, ar=[0.8], ma=[0.4]), series, ""),
        (variate.PoissonProcess(events=252, rate=4), arrivals, ""),
    ]
    for process, peer, target in cases:
        shape = VALUES // process.length, process.length
        own, other = race(ours(process, shape[0]), lambda: peer(shape))  # noqa: B023
        each = 1e9 / math.prod(shape)
        label = f"`{process.name}`, {process.length:,} steps"
        yield [label, own * each, other * each, times(other / own), target]


def stable() -> Iterator[list[object]]:
    n = VALUES // 4
    for alpha, beta in (1.5, 0.5), (1.8, 0), (0.7, 1), (1, 0.5):
        peer = stats.levy_stable(alpha, beta)
        own, other = race(
            ours(variate.Stable(alpha=alpha, beta=beta), n),
            lambda: peer.rvs(n, random_state=RNG),  # noqa: B023
        )
        yield [f"{alpha}, {beta}", own * 1e9 / n, other * 1e9 / n, times(other / own), "10x"]


class Shape:
    def __init__(self, pdf):
        self.pdf = pdf


def densities() -> Iterator[list[object]]:
    cases = [
        ("x^2 * exp(-x)", lambda x: x * x * math.exp(-x), (0, math.inf), 2),
        ("exp(-x^2 / 2)", lambda x: math.exp(-x * x / 2), (-math.inf, math.inf), 0),
        ("1 / (1 + x^2)", lambda x: 1 / (1 + x * x), (-math.inf, math.inf), 0),
        ("sqrt(1 - x^2)", lambda x: math.sqrt(1 - x * x), (-1, 1), 0),
        (
            "exp(-x^2) + exp(-(x - 5)^2)",
            lambda x: math.exp(-x * x) + math.exp(-((x - 5) ** 2)),
            (-math.inf, math.inf),
            0,
        ),
    ]
    for text, pdf, (low, high), centre in cases:
        # More spaces make each formula new to the cache.
        fresh = (text + " " * count for count in itertools.count())

        def own_set_up(fresh=fresh, low=low, high=high):
            density = variate.Density(pdf=next(fresh), min=low, max=high)
            variate.sample(density, seed=1)
            return density

        def peer_set_up(pdf=pdf, domain=(low, high), centre=centre):
            return NumericalInversePolynomial(
                Shape(pdf), center=centre, domain=domain, u_resolution=1e-12, random_state=RNG
            )

        set_ups, peer = race(own_set_up, peer_set_up), peer_set_up()
        own, other = race(ours(own_set_up(), VALUES), lambda: peer.rvs(VALUES))  # noqa: B023
        draws = own * 1e9 / VALUES, other * 1e9 / VALUES, times(other / own)
        yield [f"`{text}`", *draws, *(seconds * 1e3 for seconds in set_ups)]


def matrices() -> Iterator[list[object]]:
    scale, margins = np.eye(5) + 1, ([300, 200, 500], [250, 250, 400, 100])
    cases = [
        (variate.Sphere(dimension=3), stats.uniform_direction(3), 100_000),
        (variate.Orthogonal(size=4), stats.ortho_group(4), 5000),
        (variate.Orthogonal(size=100), stats.ortho_group(100), 20),
        (variate.Wishart(df=8, scale=scale), stats.wishart(8, scale), 5000),
        (
            variate.ContingencyTable(row_sums=margins[0], column_sums=margins[1]),
            stats.random_table(*margins),
            30_000,
        ),
    ]
    for distribution, peer, n in cases:
        own, other = race(ours(distribution, n), lambda: peer.rvs(n, random_state=RNG))  # noqa: B023
        label = f"`{distribution.name}`, {distribution.layout.width:,} values"
        yield [label, own * 1e9 / n, other * 1e9 / n, times(other / own)]


def main() -> None:
    print(machine())
    print_table("Paths, ns a step", ["process", "Variate", "NumPy", "ratio", "target"], paths())
    print_table(
        "Stable, ns a value", ["alpha, beta", "Variate", "SciPy", "ratio", "target"], stable()
    )
    print_table(
        "A density beside NumericalInversePolynomial: ns a value (target 1x), and set-up in ms "
        "(target 50)",
        ["pdf", "Variate", "SciPy", "ratio", "set-up", "SciPy's"],
        densities(),
    )
    print_table("Rows, ns a draw", ["distribution", "Variate", "SciPy", "ratio"], matrices())


if __name__ == "__main__":
    main()

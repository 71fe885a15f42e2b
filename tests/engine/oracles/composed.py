"""Composed distributions, worked out from the oracles of their parts."""

import math

import numpy as np
from scipy import special, stats

from tests.engine.oracles import CASES, ByCdf, Case, oracle


def distribution(name, **parameters):
    return {"name": name, **parameters}


def expected(part):
    part = distribution(part) if isinstance(part, str) else part
    return Case(part, CASES[part["name"]][0].function, 0, 0).expected()


# The parts have had their own million draws, and inversion is also checked without any.
DRAWS = 100_000
POISSON = distribution("poisson", mean=3)
TWO_PEAKS = distribution(
    "mixture", components=["normal", distribution("normal", mean=4, sd=0.5)], weights=[7, 3]
)
TABLE = distribution("histogram", edges=[0, 1, 2, 4, 6], weights=[2, 1, 0, 3])


@oracle(
    "truncated",
    {"of": "uniform", "min": 0.5},
    {"of": distribution("gamma", shape=0.01), "min": 1e-200, "max": 1},
    {"of": distribution("beta", alpha=0.2, beta=0.3), "min": 0.3},
    {"of": distribution("student_t", df=0.5), "max": -2},
    {"of": distribution("pareto", shape=0.01), "max": 1e6},
    {"of": distribution("triangular", min=0, mode=1, max=2), "min": 0.5, "max": 1.25},
    {"of": POISSON, "min": 0.5, "max": 7.9},
    {"of": distribution("geometric", p=1e-7), "min": 10**6, "max": 10**8},
    {"of": distribution("categorical", weights=[1, 2, 3, 4], values=[-1.5, 0, 2.5, 9]), "min": 0},
    {"of": TABLE, "min": 1, "max": 5},
    {"of": TWO_PEAKS, "min": 1, "max": 4},
    {"of": distribution("order_statistic", of="normal", k=3, size=10), "min": -0.7, "max": -0.5},
    {"of": distribution("order_statistic", of=POISSON, k=3, size=10), "min": 2},
    {"of": distribution("truncated", of="normal", min=0), "max": 1},
    {"of": distribution("sum", of="exponential", count=3), "min": 1, "max": 5},
    draws=DRAWS,
)
def truncated(of, min=-math.inf, max=math.inf):
    cdf = expected(of).cdf
    before = float(cdf(np.nextafter(min, -math.inf))) if min > -math.inf else 0.0
    through = float(cdf(max)) if max < math.inf else 1.0
    return ByCdf(lambda x: np.clip((cdf(x) - before) / (through - before), 0, 1))


@oracle(
    "mixture",
    {"components": [distribution("normal", sd=0), "lognormal"], "weights": [9, 1]},
    {
        "components": ["uniform", distribution("uniform", min=2, max=3), "normal"],
        "weights": [1, 1, 0],
    },
    {"components": [distribution("gamma", shape=0.05), distribution("normal", mean=1e6, sd=1e-3)]},
    {"components": [distribution("student_t", df=0.3), TABLE, POISSON]},
    {"components": [POISSON, distribution("geometric", p=1e-9)]},
    {
        "components": [TWO_PEAKS, distribution("truncated", of="normal", max=-1)],
        "weights": [1e-300, 3e-300],
    },
    {"components": [distribution("sum", of="exponential", count=2), "normal"]},
    {
        "components": [
            distribution("categorical", values=["a", "b"]),
            distribution("categorical", values=["b"]),
        ]
    },
    draws=DRAWS,
)
def mixture(components, weights=None):
    shares = np.divide(weights or 1, sum(weights or [1] * len(components)))
    constant = ByCdf(lambda x: 1.0 * (np.asarray(x) >= 0))
    parts = [
        constant if part == distribution("normal", sd=0) else expected(part) for part in components
    ]
    pairs = list(zip(np.broadcast_to(shares, len(parts)), parts, strict=True))
    if isinstance(parts[0], dict):
        texts = {text for part in parts for text in part}
        return {text: sum(share * part.get(text, 0) for share, part in pairs) for text in texts}
    return ByCdf(lambda x: sum(share * part.cdf(x) for share, part in pairs))


@oracle(
    "order_statistic",
    {"of": "normal", "k": 1, "size": 1},
    {"of": "normal", "k": 10**15, "size": 10**15},
    {"of": "normal", "k": 5000, "size": 10_000, "method": "inversion"},
    {"of": distribution("pareto", shape=0.01), "k": 2, "size": 20},
    {"of": "uniform", "k": 1, "size": 10**18},
    {"of": POISSON, "k": 10**9, "size": 10**9},
    {"of": distribution("geometric", p=1e-9), "k": 2, "size": 3},
    {"of": TWO_PEAKS, "k": 4, "size": 5},
    {"of": TABLE, "k": 2, "size": 4},
    {"of": distribution("order_statistic", of="exponential", k=1, size=50), "k": 2, "size": 3},
    {"of": distribution("sum", of="exponential", count=2), "k": 2, "size": 3},
    draws=DRAWS,
)
def order_statistic(of, k, size):
    part = expected(of)
    if size > 10**6 and k == size:
        return ByCdf(lambda x: np.exp(size * np.log1p(-part.sf(x))))
    if size > 10**6 and k == 1:
        return ByCdf(lambda x: -np.expm1(size * np.log1p(-part.cdf(x))))
    return ByCdf(lambda x: special.betainc(k, size - k + 1, np.clip(part.cdf(x), 0, 1)))


@oracle(
    "sum",
    {"of": "exponential", "count": 1},
    {"of": "exponential", "count": 40},
    {"of": "exponential", "count": distribution("sum", terms=[POISSON, POISSON])},
    {"of": POISSON, "count": distribution("integer", min=0, max=4)},
    {
        "of": distribution("sum", of="exponential", count=3),
        "count": distribution("geometric", p=0.3),
    },
    {"terms": [POISSON, distribution("poisson", mean=1e5), POISSON]},
    {"terms": ["exponential", distribution("sum", of="exponential", count=2), "exponential"]},
    draws=DRAWS,
)
def total(of=None, count=None, terms=None):
    """Only of exponentials with one mean, or of Poisson counts, whose sums are known."""
    parts = [expected(part) for part in terms or [of]]

    def repeated(times):
        mean, variance = (
            times * sum(getattr(p, name)() for p in parts) for name in ("mean", "var")
        )
        if hasattr(parts[0], "pmf"):
            return stats.poisson(mean)
        return stats.gamma(mean * mean / variance, scale=variance / mean)

    if not isinstance(count, dict):
        return repeated(count or 1)
    chances = np.diff(expected(count).cdf(np.arange(-1, 121)))
    sums = repeated(np.arange(1, 121)[:, None])
    return ByCdf(
        lambda x: (chances[0] * (x >= 0) + chances[1:] @ sums.cdf(np.ravel(x))).reshape(np.shape(x))
    )


@oracle(
    "joint",
    {
        "columns": {
            "wait": distribution("gamma", shape=0.5),
            "risk": TWO_PEAKS,
            "region": distribution("categorical", values=["north", "south"], weights=[1, 3]),
        }
    },
    {"columns": {"a": "lognormal", "b": POISSON}, "copula": distribution("gaussian", spearman=0.7)},
    {
        "columns": {"a": TABLE, "b": "normal"},
        "copula": distribution("student_t", df=3, kendall=-0.5),
    },
    {"columns": dict.fromkeys("abc", "normal"), "copula": distribution("clayton", theta=2)},
    {"columns": dict.fromkeys("abc", "normal"), "copula": distribution("gumbel", theta=2)},
    {"columns": dict.fromkeys("abc", "normal"), "copula": distribution("frank", kendall=0.5)},
    {"columns": dict.fromkeys("ab", "normal"), "copula": distribution("ufp", spearman=0.5)},
    {"columns": dict.fromkeys("abc", "normal"), "copula": distribution("joe", kendall=0.5)},
    {"columns": dict.fromkeys("ab", "normal"), "copula": distribution("joe", theta=2, rotation=90)},
    draws=DRAWS,
)
def joint(columns, copula=None):
    return [expected(part) for part in columns.values()]

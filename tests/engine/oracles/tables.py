import numpy as np
from scipy import interpolate, stats

from tests.engine.oracles import oracle

_LONG = np.random.default_rng(5).random(3000) ** 6


class Atoms:
    def __init__(self, values, weights):
        order = np.argsort(values)
        self.values = np.asarray(values)[order]
        weights = np.asarray(weights, np.longdouble)[order]
        self.chances = weights / weights.sum()

    def cdf(self, x):
        return np.append(0, np.cumsum(self.chances))[np.searchsorted(self.values, x, "right")]

    def mean(self):
        return float((self.chances * self.values).sum())

    def std(self):
        return float(np.sqrt((self.chances * (self.values - self.mean()) ** 2).sum()))


@oracle(
    "categorical",
    {"weights": [0, 1e308, 0, 1.7e308, 1e304, 0]},
    {"weights": [1e-320, 3e-320], "values": [-1, 7]},
    {"weights": [1, 2, 3, 4], "values": [2.5, -1, 2.5, 0]},
    {"values": [4, 5, 6]},
    {"weights": _LONG.tolist()},
    {"weights": [1, 0, 3, 2], "values": ["low", "never", "=high", "007"]},
)
def categorical(weights=None, values=None):
    weights = weights or [1] * len(values)
    if values and isinstance(values[0], str):
        return {value: weight / sum(weights) for value, weight in zip(values, weights, strict=True)}
    return Atoms(values or range(len(weights)), weights)


@oracle("empirical", {"data": [7, None, -2, 7, 7, None]}, {"data": _LONG.tolist()})
def empirical(data):
    present = [value for value in data if value is not None]
    return Atoms(present, np.ones(len(present)))


@oracle(
    "histogram",
    {"edges": [-3, -1, 0, 0.001, 5, 6], "weights": [0, 2, 7, 0, 1]},
    {"edges": list(range(3001)), "weights": _LONG.tolist()},
)
def histogram(edges, weights):
    return stats.rv_histogram((weights, edges), density=False)


class ByQuantile:
    """The distribution whose quantile function is a SciPy spline on [0, 1]."""

    def __init__(self, spline):
        self.spline = spline

    def cdf(self, x):
        low, high = np.zeros(np.shape(x)), np.ones(np.shape(x))
        for _ in range(60):
            middle = (low + high) / 2
            below = self.spline(middle) <= x
            low, high = np.where(below, middle, low), np.where(below, high, middle)
        return low

    def mean(self):
        return self.spline.integrate(0, 1)

    def std(self):
        u = (np.arange(10**5) + 0.5) / 10**5
        return self.spline(u).std()


_SPLINES = {
    "linear": lambda cdf, x: interpolate.make_interp_spline(cdf, x, k=1),
    "pchip": interpolate.PchipInterpolator,
    "akima": interpolate.Akima1DInterpolator,
}
_SMOOTH = {"x": [0, 1, 2, 3, 4, 5, 6], "cdf": [0, 0.08, 0.25, 0.52, 0.76, 0.92, 1]}


@oracle(
    "cdf_table",
    {"x": [-1, 2, 2, 3], "cdf": [0, 0.3, 0.9, 1]},
    {"x": [0, 0.1, 9, 10, 50], "cdf": [0, 0.4, 0.5, 0.95, 1], "interpolation": "pchip"},
    {"x": [1, 3], "cdf": [0, 1], "interpolation": "pchip"},
    {**_SMOOTH, "interpolation": "pchip"},
    {**_SMOOTH, "interpolation": "akima"},
)
def cdf_table(x, cdf, interpolation="linear"):
    return ByQuantile(_SPLINES[interpolation](cdf, x))

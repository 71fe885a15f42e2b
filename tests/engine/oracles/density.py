import numpy as np
from scipy import stats

from tests.engine.oracles import ByCdf, oracle


def normals(*parts):
    """A mixture, from the weight, mean and sd of each part."""
    weights = [weight / sum(part[0] for part in parts) for weight, *_ in parts]
    return ByCdf(
        lambda x: sum(w * stats.norm.cdf(x, *p[1:]) for w, p in zip(weights, parts, strict=True))
    )


def arcsine(x):
    x = np.clip(x, -1, 1)
    return 2 * np.arctan2(np.sqrt(1 + x), np.sqrt(1 - x)) / np.pi


_KNOWN = {
    "x^2 * exp(-x)": stats.gamma(3),
    "exp(-x^2 / 2) + 1000 * exp(-((x - 37.3) * 1000)^2 / 2)": normals((1, 0, 1), (1, 37.3, 1e-3)),
    "1 / sqrt(1 - x^2)": ByCdf(arcsine),
    "1 / (1 + x^2)": stats.cauchy(),
    "500 * log(x) + 1500 * log(1 - x)": stats.beta(501, 1501),
    "if(x < 1, 1, 0) + 3 * (2 < x < 3)": stats.rv_histogram(([1, 0, 3], [0, 1, 2, 3])),
    "x^-1.05": stats.pareto(0.05),
}


# The last of these is too wide for the quick fit of the quantile function.
@oracle(
    "density",
    {"pdf": "exp(-x^2 / 2) + 1000 * exp(-((x - 37.3) * 1000)^2 / 2)"},
    {"pdf": "1 / sqrt(1 - x^2)", "min": -1, "max": 1},
    {"pdf": "1 / (1 + x^2)"},
    {"log_pdf": "500 * log(x) + 1500 * log(1 - x)", "min": 0, "max": 1},
    {"pdf": "if(x < 1, 1, 0) + 3 * (2 < x < 3)", "min": 0},
    {"pdf": "x^-1.05", "min": 1},
    draws=300_000,
)
def density(pdf=None, log_pdf=None, **ends):
    return _KNOWN[pdf or log_pdf]

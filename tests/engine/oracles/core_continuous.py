import math

from scipy import optimize, stats

from tests.engine.oracles import oracle


@oracle("uniform", {}, {"min": -1e300, "max": 1e300}, {"min": -3e-200, "max": -1e-200})
def uniform(min=0, max=1):
    return stats.uniform(min, max - min)


@oracle("normal", {}, {"mean": -1e150, "sd": 1e149}, {"sd": 1e-150})
def normal(mean=0, sd=1):
    return stats.norm(mean, sd)


@oracle("lognormal", {}, {"log_mean": -30, "log_sd": 15}, {"mean": 3, "sd": 0.03})
def lognormal(log_mean=0, log_sd=1, mean=None, sd=None):
    if mean is not None:
        log_sd = math.sqrt(math.log1p((sd / mean) ** 2))
        log_mean = math.log(mean) - log_sd**2 / 2
    return stats.lognorm(log_sd, scale=math.exp(log_mean))


@oracle("exponential", {}, {"mean": 1e-120})
def exponential(rate=1, mean=None):
    return stats.expon(scale=mean or 1 / rate)


@oracle(
    "gamma",
    *({"shape": shape} for shape in (0.001, 0.099, 0.1, 0.999, 1, 1.001, 5, 1e5)),
    {"shape": 0.5, "rate": 1e100},
    {"mean": 10, "sd": 2},
)
@oracle("erlang", {"shape": 1}, {"shape": 2, "scale": 4}, {"shape": 5000})
def gamma(shape=None, scale=1, rate=None, mean=None, sd=None):
    if mean is not None:
        shape, scale = (mean / sd) ** 2, sd**2 / mean
    return stats.gamma(shape, scale=1 / rate if rate else scale)


@oracle("chi_square", *({"df": df} for df in (0.3, 1, 2, 7, 3000)))
def chi_square(df):
    return stats.chi2(df)


@oracle(
    "student_t",
    *({"df": df} for df in (0.2, 1, 2, 30, 1e9)),
    {"df": 3.5, "loc": -4, "scale": 2},
)
def student_t(df, loc=0, scale=1):
    return stats.t(df, loc, scale)


@oracle("f", *({"df1": a, "df2": b} for a, b in [(0.4, 9), (1, 1), (2, 2), (7, 0.6), (3e3, 5e3)]))
def f(df1, df2):
    return stats.f(df1, df2)


_SHAPES = [(0.01, 0.02), (0.2, 0.8), (1, 1), (1.001, 0.9), (0.8, 2), (1.5, 3), (3e4, 5), (2e3, 7e3)]


@oracle(
    "beta",
    *({"alpha": alpha, "beta": beta} for alpha, beta in _SHAPES),
    {"alpha": 4, "beta": 0.7, "min": -5, "max": 3},
)
def beta(alpha, beta, min=0, max=1):
    return stats.beta(alpha, beta, min, max - min)


@oracle("pareto", {"shape": 0.05}, {"shape": 1, "scale": 1e-9}, {"shape": 300})
def pareto(shape, scale=1):
    return stats.pareto(shape, scale=scale)


@oracle("weibull", {"shape": 0.05}, {"shape": 1}, {"shape": 600, "scale": 3})
def weibull(shape, scale=1):
    return stats.weibull_min(shape, scale=scale)


@oracle("triangular", *({"min": -1, "mode": mode, "max": 3} for mode in (-1, 0, 3)))
def triangular(min, mode, max):
    return stats.triang((mode - min) / (max - min), min, max - min)


@oracle(
    "pert",
    *({"min": -1, "mode": mode, "max": 3} for mode in (-1, 1, 3)),
    *({"min": 0, "mode": 1, "max": 5, "shape": shape} for shape in (0, 3, 200)),
)
def pert(min, mode, max, shape=4):
    place = (mode - min) / (max - min)
    return beta(1 + shape * place, 1 + shape * (1 - place), min, max)


@oracle(
    "three_point",
    {"min": 0, "mode": 0, "high": 1},
    {"min": 0, "mode": 1, "high": 1},
    {"min": 1, "mode": 3, "high": 8, "p": 0.8, "shape": 6},
)
def three_point(min, mode, high, p=0.9, shape=3):
    def miss(top):
        return pert(min, mode, top, shape).cdf(high) - p

    top = optimize.brentq(miss, high, high + 100 * (high - min), xtol=1e-15)
    return pert(min, mode, top, shape)

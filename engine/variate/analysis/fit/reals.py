"""Estimates for the distributions of real numbers of either sign."""

import math
from functools import partial

import numpy as np
from scipy import special

from variate.analysis.fit.data import Data, Frame, NoFit, Parameters
from variate.analysis.fit.search import FARTHEST, Estimate, location_and_scale, peak, root
from variate.numerics.arrays import Floats

# log(df), from 0.05, near the fewest that can be drawn, to where no data can tell it from a normal.
_LOG_DFS = np.array([*np.arange(-3, 6, 0.75), 6, 7.5, 9, 11.5])
# asinh(shape), for shapes up to 1,490.
_SKEWS = np.sinh(np.linspace(-1, 1, 21) * math.asinh(8))
# The bends of `_bent`. The greatest reaches an outlier 1e300 times the spread of the others.
_BENDS = np.sinh(np.linspace(-4.25, 7.25, 47))
_NO_PEAK = "its likelihood has no peak, but rises without bound as an end of it nears a value"


def normal(data: Data) -> Parameters:
    frame, z = data.standard()
    mean = z.mean(z.x)
    return {"mean": frame.value(mean), "sd": frame.unit * z.root_mean_square(z.x - mean)}


def laplace(data: Data) -> Parameters:
    frame, z = data.standard()
    return frame.loc_and_scale(0.0, z.mean(np.abs(z.x)))


def logistic(data: Data) -> Parameters:
    def terms(z: Floats) -> tuple[Floats, Floats, Floats]:
        size, slope = np.abs(z), -np.tanh(z / 2)
        return -size - 2 * np.log1p(np.exp(-size)), slope, (slope * slope - 1) / 2

    frame, z = data.standard()
    found = location_and_scale(z, terms, 0.0, z.mean(np.abs(z.x)) / math.log(4))
    return frame.loc_and_scale(found.loc, found.scale)


def _gumbel(data: Data) -> Estimate:
    """Measured from the least value, no exponential can overflow."""
    frame, z = data.standard(data.least)
    mean = z.mean(z.x)

    def excess(log_scale: float) -> float:
        scale = math.exp(log_scale)
        weights = np.exp(z.x / -scale)
        return scale - mean + z.mean(weights * z.x) / z.mean(weights)

    scale = math.exp(root(excess, math.log(0.78 * z.root_mean_square(z.x - mean))))
    loc = -scale * math.log(z.mean(np.exp(z.x / -scale)))
    likelihood = (loc - mean) / scale - 1 - math.log(scale) - math.log(frame.unit)
    return Estimate(likelihood, frame.value(loc), frame.unit * scale)


def gumbel(data: Data) -> Parameters:
    found = _gumbel(data)
    return {"loc": found.loc, "scale": found.scale}


def _t_terms(df: float, z: Floats) -> tuple[Floats, Floats, Floats]:
    near = z.clip(-FARTHEST, FARTHEST)
    square = near * near
    log = np.log1p(square / df)
    if max(-z[0], z[-1]) > FARTHEST:
        log += 2 * np.log(np.maximum(np.abs(z) / FARTHEST, 1))
    constant = math.log(special.poch(df / 2, 0.5) / math.sqrt(df * math.pi))
    weight = (df + 1) / (df + square)
    curve = weight * ((square - df) / (df + square))
    return constant - (df + 1) / 2 * log, -weight * near, curve


def _robustly_standard(data: Data) -> tuple[Frame, Data]:
    """In units of the median distance from the median, which outliers leave alone."""
    centre = data.median()
    distances = np.abs(data.x / 2 - centre / 2)
    unit = float(np.median(distances[distances > 0])) if distances.any() else 0.0
    z = (data.x / 2 - centre / 2) / unit
    if not np.isfinite(z).all():
        raise NoFit("the farthest value is over 1e308 times the spread of the others")
    return Frame(centre, 2 * unit), data.rising(z)


def cauchy(data: Data) -> Parameters:
    if 2 * data.counts.max() >= data.n:
        raise NoFit("one value makes up half of the data or more, so no estimate is the best")
    frame, z = _robustly_standard(data)
    found = location_and_scale(z, partial(_t_terms, 1.0), 0.0, 1.0)
    return frame.loc_and_scale(found.loc, found.scale)


def student_t(data: Data) -> Parameters:
    def profile(z: Data, log_df: float, near: Estimate | None) -> Estimate:
        df, start = math.exp(log_df), near[1:3] if near else (0.0, 1.0)
        return location_and_scale(z, partial(_t_terms, df), *start)._replace(shape=df)

    frame, z = _robustly_standard(data)
    # With fewer df than this, a spike on the commonest value has an unbounded likelihood.
    ties = int(data.counts.max())
    grid = _LOG_DFS[math.log(1.1 * ties / (data.n - ties)) < _LOG_DFS]
    ends = (
        "its likelihood keeps rising as df falls, because of ties, outliers or too few values",
        "its likelihood keeps rising as df grows, towards that of the normal",
    )
    found = peak(z, profile, grid, ends)
    return {"df": found.shape, **frame.loc_and_scale(found.loc, found.scale)}


def skew_normal(data: Data) -> Parameters:
    def terms(shape: float, z: Floats) -> tuple[Floats, Floats, Floats]:
        w = shape * z
        log_cdf = special.log_ndtr(w)
        ratio = np.exp(-w * w / 2 - log_cdf) / math.sqrt(2 * math.pi)
        # Far down the lower tail, that exponent and ratio + w cancel. The series does not.
        far = w < -1000
        ratio[far] = -w[far] - 1 / w[far]
        bend = np.where(far, 1.0, ratio * (ratio + w))
        return log_cdf - z * z / 2, shape * ratio - z, -1 - shape * shape * bend

    def profile(z: Data, skew: float, near: Estimate | None) -> Estimate:
        shape, start = math.sinh(skew), near[1:3] if near else (0.0, 1.0)
        return location_and_scale(z, partial(terms, shape), *start)._replace(shape=shape)

    frame, z = data.standard()
    reason = "its likelihood keeps rising as its shape {}, towards that of half a normal"
    found = peak(z, profile, _SKEWS, (reason.format("falls"), reason.format("grows")))
    return {"shape": found.shape, **frame.loc_and_scale(found.loc, found.scale)}


def on_unit_interval(data: Data) -> tuple[Frame, Data]:
    """With the least value at 0 and the greatest at 1."""
    frame, z = data.standard(data.least)
    return Frame(frame.centre, frame.unit * z.most), z.rising(z.x / z.most)


def _bent(u: Data, bend: float) -> tuple[float, Data, float]:
    """With rate = exp(bend) - 1: the rate, y = log(1 + rate u) / rate, and the mean of log dy/du.

    For one rate, y makes a GEV a Gumbel and a generalised Pareto an exponential. So each needs a
    search in that one variable (Grimshaw, 1993), and every value stays inside the support.
    """
    if abs(bend) < 1e-30:
        return 0.0, u, 0.0
    rate = math.expm1(bend)
    logs = np.log1p(rate * u.x) if bend > -1 else np.log(1 - u.x + math.exp(bend) * u.x)
    return rate, u.rising(logs / rate), -u.mean(logs)


def gev(data: Data) -> Parameters:
    def profile(u: Data, bend: float, _: Estimate | None) -> Estimate:
        rate, y, log_jacobian = _bent(u, bend)
        likelihood, loc, scale, _shape = _gumbel(y)
        unbent = loc * special.exprel(rate * loc)
        return Estimate(
            likelihood + log_jacobian, unbent, scale * math.exp(rate * loc), rate * scale
        )

    frame, u = on_unit_interval(data)
    found = peak(u, profile, _BENDS, (_NO_PEAK, _NO_PEAK), local=True)
    return {"shape": found.shape, **frame.loc_and_scale(found.loc, found.scale)}


def generalized_pareto(data: Data) -> Parameters:
    def profile(u: Data, bend: float, _: Estimate | None) -> Estimate:
        rate, y, log_jacobian = _bent(u, bend)
        scale = y.mean(y.x)
        return Estimate(log_jacobian - np.log(scale) - 1, 0.0, scale, rate * scale)

    frame, u = on_unit_interval(data)
    found = peak(u, profile, _BENDS, (_NO_PEAK, _NO_PEAK), local=True)
    return {"shape": found.shape, "loc": data.least, "scale": frame.unit * found.scale}


def von_mises(data: Data) -> Parameters:
    centre = data.median()
    turned = data.x - centre
    mean = math.atan2(data.mean(np.sin(turned)), data.mean(np.cos(turned)))
    middle = (data.least + data.most) / 2 - centre
    mean += 2 * math.pi * round((middle - mean) / (2 * math.pi))
    if max(mean - turned[0], turned[-1] - mean) > math.pi:
        raise NoFit(
            f"its values lie within pi of their mean direction, here {centre + mean:.6g}: "
            "give the angles in radians, and in that range"
        )
    deficit = 2 * data.mean(np.sin((turned - mean) / 2) ** 2)

    def excess(log_kappa: float) -> float:
        kappa = math.exp(log_kappa)
        if kappa > 1e5:
            return deficit - (1 + 1 / (4 * kappa)) / (2 * kappa)
        return float(deficit - 1 + special.i1e(kappa) / special.i0e(kappa))

    kappa = math.exp(root(excess, -np.log(2 * deficit))) if deficit < 1 - 1e-15 else 0.0
    return {"mean": centre + mean, "kappa": kappa}

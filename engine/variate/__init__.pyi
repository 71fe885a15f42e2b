# Written by `make generated` from the registry.
from collections.abc import Mapping, Sequence
from typing import Any, Literal, Protocol, TypeAlias, TypeVar, overload

import numpy as np

from variate.aliases import Law as Law
from variate.analysis.fit.fitter import fit as fit
from variate.analysis.replies import Description
from variate.analysis.replies import Summary
from variate.distributions.base import Distribution as Distribution
from variate.distributions.composed.joint import Joint as _Joint
from variate.distributions.composed.mixture import Mixture as _Mixture
from variate.distributions.composed.order_statistic import OrderStatistic as _OrderStatistic
from variate.distributions.composed.sum import Sum as _Sum
from variate.distributions.composed.truncated import Truncated as _Truncated
from variate.distributions.continuous.beta import Beta as _Beta
from variate.distributions.continuous.cauchy import Cauchy as _Cauchy
from variate.distributions.continuous.chi_square import ChiSquare as _ChiSquare
from variate.distributions.continuous.density import Density as _Density
from variate.distributions.continuous.erlang import Erlang as _Erlang
from variate.distributions.continuous.exponential import Exponential as _Exponential
from variate.distributions.continuous.f import F as _F
from variate.distributions.continuous.gamma import Gamma as _Gamma
from variate.distributions.continuous.generalized_pareto import GeneralizedPareto as _GeneralizedPareto
from variate.distributions.continuous.gev import Gev as _Gev
from variate.distributions.continuous.gumbel import Gumbel as _Gumbel
from variate.distributions.continuous.inverse_gamma import InverseGamma as _InverseGamma
from variate.distributions.continuous.inverse_gaussian import InverseGaussian as _InverseGaussian
from variate.distributions.continuous.kumaraswamy import Kumaraswamy as _Kumaraswamy
from variate.distributions.continuous.laplace import Laplace as _Laplace
from variate.distributions.continuous.log_logistic import LogLogistic as _LogLogistic
from variate.distributions.continuous.log_uniform import LogUniform as _LogUniform
from variate.distributions.continuous.logistic import Logistic as _Logistic
from variate.distributions.continuous.lognormal import Lognormal as _Lognormal
from variate.distributions.continuous.metalog import Metalog as _Metalog
from variate.distributions.continuous.noncentral_chi_square import NoncentralChiSquare as _NoncentralChiSquare
from variate.distributions.continuous.noncentral_f import NoncentralF as _NoncentralF
from variate.distributions.continuous.normal import Normal as _Normal
from variate.distributions.continuous.pareto import Pareto as _Pareto
from variate.distributions.continuous.pert import Pert as _Pert
from variate.distributions.continuous.rayleigh import Rayleigh as _Rayleigh
from variate.distributions.continuous.skew_normal import SkewNormal as _SkewNormal
from variate.distributions.continuous.stable import Stable as _Stable
from variate.distributions.continuous.student_t import StudentT as _StudentT
from variate.distributions.continuous.three_point import ThreePoint as _ThreePoint
from variate.distributions.continuous.triangular import Triangular as _Triangular
from variate.distributions.continuous.uniform import Uniform as _Uniform
from variate.distributions.continuous.von_mises import VonMises as _VonMises
from variate.distributions.continuous.weibull import Weibull as _Weibull
from variate.distributions.discrete.bernoulli import Bernoulli as _Bernoulli
from variate.distributions.discrete.beta_binomial import BetaBinomial as _BetaBinomial
from variate.distributions.discrete.binomial import Binomial as _Binomial
from variate.distributions.discrete.geometric import Geometric as _Geometric
from variate.distributions.discrete.hypergeometric import Hypergeometric as _Hypergeometric
from variate.distributions.discrete.integer import Integer as _Integer
from variate.distributions.discrete.logarithmic import Logarithmic as _Logarithmic
from variate.distributions.discrete.negative_binomial import NegativeBinomial as _NegativeBinomial
from variate.distributions.discrete.pascal import Pascal as _Pascal
from variate.distributions.discrete.poisson import Poisson as _Poisson
from variate.distributions.discrete.zipf import Zipf as _Zipf
from variate.distributions.models.formula import Formula as _Formula
from variate.distributions.models.model import Model as _Model
from variate.distributions.multivariate.dirichlet import Dirichlet as _Dirichlet
from variate.distributions.multivariate.lkj import Lkj as _Lkj
from variate.distributions.multivariate.multivariate_normal import MultivariateNormal as _MultivariateNormal
from variate.distributions.multivariate.multivariate_t import MultivariateT as _MultivariateT
from variate.distributions.multivariate.orthogonal import Orthogonal as _Orthogonal
from variate.distributions.multivariate.sphere import Sphere as _Sphere
from variate.distributions.multivariate.subset import Subset as _Subset
from variate.distributions.multivariate.wishart import Wishart as _Wishart
from variate.distributions.processes.arma import Arma as _Arma
from variate.distributions.processes.brownian import Brownian as _Brownian
from variate.distributions.processes.geometric_brownian import GeometricBrownian as _GeometricBrownian
from variate.distributions.processes.markov_chain import MarkovChain as _MarkovChain
from variate.distributions.processes.ornstein_uhlenbeck import OrnsteinUhlenbeck as _OrnsteinUhlenbeck
from variate.distributions.processes.poisson_process import PoissonProcess as _PoissonProcess
from variate.distributions.scipy.continuous import ScipyContinuous as _ScipyContinuous
from variate.distributions.scipy.discrete import ScipyDiscrete as _ScipyDiscrete
from variate.distributions.tables.categorical import Categorical as _Categorical
from variate.distributions.tables.cdf_table import CdfTable as _CdfTable
from variate.distributions.tables.empirical import Empirical as _Empirical
from variate.distributions.tables.histogram import Histogram as _Histogram
from variate.distributions.tables.resample import Resample as _Resample
from variate.distributions.urns.contingency_table import ContingencyTable as _ContingencyTable
from variate.distributions.urns.fisher_hypergeometric import FisherHypergeometric as _FisherHypergeometric
from variate.distributions.urns.multinomial import Multinomial as _Multinomial
from variate.distributions.urns.multivariate_fisher import MultivariateFisher as _MultivariateFisher
from variate.distributions.urns.multivariate_hypergeometric import MultivariateHypergeometric as _MultivariateHypergeometric
from variate.distributions.urns.multivariate_wallenius import MultivariateWallenius as _MultivariateWallenius
from variate.distributions.urns.wallenius_hypergeometric import WalleniusHypergeometric as _WalleniusHypergeometric
from variate.numerics.arrays import Array
from variate.plan import Plan as Plan
from variate.refusal import Refusal as Refusal
from variate.refusal import RequestWarning as RequestWarning
from variate.request import Request as _Request

__all__ = ["Distribution", "Law", "Plan", "Refusal", "Request", "RequestWarning", "describe", "fit", "sample", "summary", "to_dask"]

class _Array(Protocol):
    def __array__(self) -> Any: ...
    def __len__(self) -> int: ...

_T = TypeVar("_T")
_List: TypeAlias = Sequence[_T] | _Array
_Number: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Distribution: TypeAlias = Distribution | Mapping[str, Any] | str | float

def describe(distribution: _Distribution, *, quantiles: _List[_Number] = ..., at: _List[_Number] = ...) -> Description:
    """The parameters, support, moments, quantiles and curve of a distribution, given as for
    `sample`.

    `quantiles` lists the probabilities that are wanted, and `at` the values at which the density
    and the CDF are.

    Args:
        distribution: The distribution and its parameters.
        quantiles: The probabilities whose quantiles are wanted.
        at: Values at which the density, CDF and sf are wanted.
    """

def sample(distribution: _Distribution, n: _Number=1, *, seed: _Number | str | None=None, stream: _Number | str=0, offset: _Number=0, threads: int=1, generator: Literal["philox", "ars", "pcg64", "mt19937", "mt19937_python", "mt19937_r", "mrg32k3a", "mcg16807", "mcg397204094", "mcg950706376", "mcg16807_shuffled", "mcg397204094_shuffled", "mcg950706376_shuffled", "gfsr", "ufpg"] = 'philox', design: Literal["random", "antithetic", "latin_hypercube", "sobol", "halton", "permuted_halton"] = 'random', total: _Number | None = None, dtype: Literal["float64", "float32", "int64", "int32"] | None = None, decimals: _Number | None = None, state: str | _List[_Number] | None = None, return_state: bool = False) -> Array:
    """Draws `offset` to `offset + n - 1` of a distribution, given as a model or as on the wire.

    `fields` are the other fields of a `Request`, such as `generator`, `design` and `dtype`.
    `threads` changes the time and never the values. Raises `Refusal` for a request that is invalid
    or cannot be drawn correctly, and warns with `RequestWarning` of what is probably not meant.
    `Plan` also gives the recipe, and the values in chunks.

    Two calls with the same seed use the same uniforms, so their values are strongly dependent. Give
    each call its own `stream`.

    Args:
        distribution: The distribution, its parameters and its method.
        n: The number of draws (rows).
        seed: 0 to 2^64 - 1, or text, which is hashed. Left out, it is fresh.
        stream: An independent sequence under the same seed. Give each input its own: requests with the same seed and stream are strongly dependent.
        offset: The index of the first draw.
        generator: The source of uniforms.
        design: How the uniforms are spread.
        total: The rows of the whole Latin hypercube. Left out, it is offset + n.
        dtype: The same draws, narrowed. Left out, it is float64 or int64.
        decimals: Round real values to this many decimal places, as `round` does.
        state: In place of seed: where a sequential generator carries on from.
        return_state: Add a sequential generator's state.
    """

def summary(distribution: _Distribution, n: _Number=1, *, seed: _Number | str | None = None, stream: _Number | str = 0, offset: _Number = 0, generator: Literal["philox", "ars", "pcg64", "mt19937", "mt19937_python", "mt19937_r", "mrg32k3a", "mcg16807", "mcg397204094", "mcg950706376", "mcg16807_shuffled", "mcg397204094_shuffled", "mcg950706376_shuffled", "gfsr", "ufpg"] = 'philox', design: Literal["random", "antithetic", "latin_hypercube", "sobol", "halton", "permuted_halton"] = 'random', total: _Number | None = None, dtype: Literal["float64", "float32", "int64", "int32"] | None = None, decimals: _Number | None = None, state: str | _List[_Number] | None = None, return_state: bool = False, bins: _Number | _List[_Number] = 50, range: _List[_Number] | None = None, quantiles: _List[_Number] = ..., thresholds: _List[_Number | str] = ..., tail_levels: _List[_Number] = ..., sensitivity: str | None = None) -> Summary:
    """Figures for the draws that `sample` would give, in memory that does not grow with `n`.

    `fields` are those of a `SummaryRequest`: `quantiles`, `thresholds`, `tail_levels`,
    `sensitivity`, `bins` and `range`, beside `seed` and the rest of a `Request`.

    Args:
        distribution: The distribution, its parameters and its method.
        n: The number of draws (rows).
        seed: 0 to 2^64 - 1, or text, which is hashed. Left out, it is fresh.
        stream: An independent sequence under the same seed. Give each input its own: requests with the same seed and stream are strongly dependent.
        offset: The index of the first draw.
        generator: The source of uniforms.
        design: How the uniforms are spread.
        total: The rows of the whole Latin hypercube. Left out, it is offset + n.
        dtype: The same draws, narrowed. Left out, it is float64 or int64.
        decimals: Round real values to this many decimal places, as `round` does.
        state: In place of seed: where a sequential generator carries on from.
        return_state: Add a sequential generator's state.
        bins: The histogram's number of bins, or its edges.
        range: The histogram's ends. Left out, they are the least and greatest draw.
        quantiles: The probabilities whose quantiles are wanted.
        thresholds: Numbers or dates x, each to get P(X > x).
        tail_levels: Probabilities above and below which the mean is wanted (CVaR).
        sensitivity: A variable of a model, whose inputs are to be ranked by their effect.
    """

def to_dask(distribution: _Distribution, n: _Number, *, seed: _Number | str | None=None, partition_rows: int | None=None, stream: _Number | str = 0, offset: _Number = 0, generator: Literal["philox", "ars", "pcg64", "mt19937", "mt19937_python", "mt19937_r", "mrg32k3a", "mcg16807", "mcg397204094", "mcg950706376", "mcg16807_shuffled", "mcg397204094_shuffled", "mcg950706376_shuffled", "gfsr", "ufpg"] = 'philox', design: Literal["random", "antithetic", "latin_hypercube", "sobol", "halton", "permuted_halton"] = 'random', total: _Number | None = None, dtype: Literal["float64", "float32", "int64", "int32"] | None = None, decimals: _Number | None = None, state: str | _List[_Number] | None = None, return_state: bool = False) -> Any:
    """The draws of `sample` as a lazy Dask array, or as a data frame if the columns have names.

    The values do not depend on `partition_rows`, on the workers, or on how often a task is run.
    A seed that is left out is chosen now. A data frame is indexed by row, from `offset`.
    `fields` are the other fields of a `Request`. It needs the extra `dask`.

    Args:
        distribution: The distribution, its parameters and its method.
        n: The number of draws (rows).
        seed: 0 to 2^64 - 1, or text, which is hashed. Left out, it is fresh.
        stream: An independent sequence under the same seed. Give each input its own: requests with the same seed and stream are strongly dependent.
        offset: The index of the first draw.
        generator: The source of uniforms.
        design: How the uniforms are spread.
        total: The rows of the whole Latin hypercube. Left out, it is offset + n.
        dtype: The same draws, narrowed. Left out, it is float64 or int64.
        decimals: Round real values to this many decimal places, as `round` does.
        state: In place of seed: where a sequential generator carries on from.
        return_state: Add a sequential generator's state.
    """

class Request(_Request):
    """Draw number i is a pure function of the distribution, the seed, the stream and i.

    Args:
        distribution: The distribution, its parameters and its method.
        n: The number of draws (rows).
        seed: 0 to 2^64 - 1, or text, which is hashed. Left out, it is fresh.
        stream: An independent sequence under the same seed. Give each input its own: requests with the same seed and stream are strongly dependent.
        offset: The index of the first draw.
        generator: The source of uniforms.
        design: How the uniforms are spread.
        total: The rows of the whole Latin hypercube. Left out, it is offset + n.
        dtype: The same draws, narrowed. Left out, it is float64 or int64.
        decimals: Round real values to this many decimal places, as `round` does.
        state: In place of seed: where a sequential generator carries on from.
        return_state: Add a sequential generator's state.
    """
    def __init__(self, *, distribution: _Distribution, n: _Number = 1, seed: _Number | str | None = None, stream: _Number | str = 0, offset: _Number = 0, generator: Literal["philox", "ars", "pcg64", "mt19937", "mt19937_python", "mt19937_r", "mrg32k3a", "mcg16807", "mcg397204094", "mcg950706376", "mcg16807_shuffled", "mcg397204094_shuffled", "mcg950706376_shuffled", "gfsr", "ufpg"] = 'philox', design: Literal["random", "antithetic", "latin_hypercube", "sobol", "halton", "permuted_halton"] = 'random', total: _Number | None = None, dtype: Literal["float64", "float32", "int64", "int32"] | None = None, decimals: _Number | None = None, state: str | _List[_Number] | None = None, return_state: bool = False) -> None: ...

class Arma(_Arma):
    """A stationary time series, each value a weighted sum of earlier values and of normal shocks.

    Args:
        steps: The number of values.
        ar: The weights of the earlier values, the latest first.
        ma: The weights of the earlier shocks, the latest first.
        mean: The mean of every value.
        sd: The sd of a shock, which is no more than that of a value.
    """
    def __init__(self, *, steps: _Number, ar: _List[_Number] = ..., ma: _List[_Number] = ..., mean: _Number = 0.0, sd: _Number = 1.0, method: Literal["auto", "inversion", "ziggurat"] = 'auto') -> None: ...

class Bernoulli(_Bernoulli):
    """One yes-or-no trial: 1 with probability p, else 0.

    Args:
        p: The probability of a 1.
    """
    def __init__(self, *, p: _Number | _List[_Number], method: Literal["auto", "inversion"] = 'auto') -> None: ...

class Beta(_Beta):
    """A proportion or probability, or any quantity between two bounds.

    Args:
        alpha: The shape that pulls the mass towards max.
        beta: The shape that pulls the mass towards min.
        min: The lower end.
        max: The upper end.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, alpha: _Number | _List[_Number], beta: _Number | _List[_Number], min: _Number | _List[_Number] = 0.0, max: _Number | _List[_Number] = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact", "characterization", "rejection"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, min: _Number | _List[_Number] = 0.0, max: _Number | _List[_Number] = 1.0, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "characterization", "rejection"] | Mapping[str, Any] = 'auto') -> None: ...

class BetaBinomial(_BetaBinomial):
    """The successes in trials that share an unknown, beta-distributed probability of success.

    Args:
        trials: The number of trials.
        alpha: The shape that pulls the count towards trials.
        beta: The shape that pulls the count towards 0.
    """
    def __init__(self, *, trials: _Number, alpha: _Number, beta: _Number, method: Literal["auto", "inversion", "characterization"] = 'auto') -> None: ...

class Binomial(_Binomial):
    """The number of successes in a fixed number of independent trials.

    Args:
        trials: The number of trials.
        p: The probability of success in each trial.
    """
    def __init__(self, *, trials: _Number | _List[_Number], p: _Number | _List[_Number], method: Literal["auto", "inversion", "ratio_of_uniforms", "chop_down", "chop_down_mode", "patchwork", "alias", "convolution"] = 'auto') -> None: ...

class Brownian(_Brownian):
    """A random walk in continuous time, whose steps are independent and normal.

    Args:
        steps: The number of values, at the times dt, 2 dt and so on.
        dt: The time between two values.
        times: The times of the values, in rising order.
        drift: The mean change in a unit of time.
        volatility: The sd of the change in a unit of time.
        start: The value at time 0.
    """
    @overload
    def __init__(self, *, steps: _Number, dt: _Number = 1.0, drift: _Number = 0.0, volatility: _Number = 1.0, start: _Number = 0.0, method: Literal["auto", "inversion", "ziggurat"] = 'auto') -> None: ...
    @overload
    def __init__(self, *, times: _List[_Number], drift: _Number = 0.0, volatility: _Number = 1.0, start: _Number = 0.0, method: Literal["auto", "inversion", "ziggurat"] = 'auto') -> None: ...

class Categorical(_Categorical):
    """One of a list of values, numbers or text, each as likely as its weight.

    Args:
        weights: The relative chance of each value. Left out, the values are equally likely.
        values: All numbers or all text. Left out, they are 0, 1, 2...
    """
    def __init__(self, *, weights: _List[_Number] | None = None, values: _List[_Number] | _List[str] | Mapping[Any, Any] | None = None, method: Literal["auto", "inversion", "alias", "as_listed"] = 'auto') -> None: ...

class Cauchy(_Cauchy):
    """A bell curve with tails so heavy that it has no mean: the ratio of two normals.

    Args:
        loc: The location, which moves the distribution.
        scale: The spread, which stretches the distribution about loc.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class CdfTable(_CdfTable):
    """The distribution whose CDF passes through the given points.

    Args:
        x: The values, in rising order.
        cdf: The chance of a value up to each x, rising from 0 to 1.
        interpolation: The curve between points.
    """
    def __init__(self, *, x: _List[_Number], cdf: _List[_Number], interpolation: Literal["linear", "pchip", "akima"] = 'linear', method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class ChiSquare(_ChiSquare):
    """The sum of df squared standard normals.

    Args:
        df: The degrees of freedom, which need not be an integer.
    """
    def __init__(self, *, df: _Number | _List[_Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "rejection", "convolution", "characterization"] | Mapping[str, Any] = 'auto') -> None: ...

class ContingencyTable(_ContingencyTable):
    """A two-way table of counts with these margins, where its rows and columns are independent.

    Args:
        row_sums: The total of each row of the table.
        column_sums: The total of each column. They have the same sum.
    """
    def __init__(self, *, row_sums: _List[_Number], column_sums: _List[_Number], method: Literal["auto", "bisection"] = 'auto') -> None: ...

class Density(_Density):
    """The distribution whose density is a formula in x, which need not be normalised.

    Args:
        pdf: The density, up to a constant factor.
        log_pdf: Its logarithm, up to a constant term.
        min: The smallest value. Left out, there is none.
        max: The largest value. Left out, there is none.
        breakpoints: Known poles, which saves finding them.
    """
    @overload
    def __init__(self, *, pdf: str, min: _Number | None = None, max: _Number | None = None, breakpoints: _List[_Number] | None = None, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    @overload
    def __init__(self, *, log_pdf: str, min: _Number | None = None, max: _Number | None = None, breakpoints: _List[_Number] | None = None, method: Literal["auto", "inversion"] = 'auto') -> None: ...

class Dirichlet(_Dirichlet):
    """Shares of a whole: a row of positive numbers that add up to 1.

    Args:
        alpha: The concentration of each column. Its mean share is in proportion to this.
    """
    def __init__(self, *, alpha: _List[_Number], method: Literal["auto", "characterization"] = 'auto') -> None: ...

class Empirical(_Empirical):
    """One of the observations in a data set, each equally likely.

    Args:
        data: The observations, in any order. Null, NaN and NA are skipped.
    """
    def __init__(self, *, data: _List[_Number | str | None], method: Literal["auto", "inversion", "alias", "as_listed"] = 'auto') -> None: ...

class Erlang(_Erlang):
    """The sum of several exponential stages: a gamma distribution with an integer shape.

    Args:
        shape: The number of stages.
        scale: The mean of one stage.
        rate: 1 / scale.
    """
    @overload
    def __init__(self, *, shape: _Number | _List[_Number], scale: _Number | _List[_Number] = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact", "rejection", "convolution"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, shape: _Number | _List[_Number], rate: _Number | _List[_Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "rejection", "convolution"] | Mapping[str, Any] = 'auto') -> None: ...

class Exponential(_Exponential):
    """The waiting time between events that happen at a constant rate.

    Args:
        rate: Events per unit of time.
        mean: The mean waiting time, 1 / rate.
    """
    @overload
    def __init__(self, *, rate: _Number | _List[_Number] = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, mean: _Number | _List[_Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class F(_F):
    """The ratio of two independent variance estimates.

    Args:
        df1: The numerator's degrees of freedom.
        df2: The denominator's degrees of freedom.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, df1: _Number | _List[_Number], df2: _Number | _List[_Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "characterization"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "characterization"] | Mapping[str, Any] = 'auto') -> None: ...

class FisherHypergeometric(_FisherHypergeometric):
    """The successes in a biased sample whose items are taken independently, given its size.

    Args:
        population: The number of items.
        successes: How many of the items count as a success.
        draws: How many items are drawn.
        odds: The weight of a success over that of a failure.
    """
    def __init__(self, *, population: _Number | _List[_Number], successes: _Number | _List[_Number], draws: _Number | _List[_Number], odds: _Number | _List[_Number], method: Literal["auto", "inversion", "ratio_of_uniforms", "chop_down", "chop_down_mode", "patchwork", "alias"] = 'auto') -> None: ...

class Formula(_Formula):
    """Arithmetic on draws, as in `round(lognormal(mean=20, sd=5), 2)`.

    Args:
        expression: The formula.
    """
    def __init__(self, *, expression: str, method: Literal["auto", "interpreter", "table"] | Mapping[str, Any] = 'auto') -> None: ...

class Gamma(_Gamma):
    """A positive, right-skewed quantity, such as the wait for several events at a constant rate.

    Args:
        shape: The larger it is, the more symmetric the distribution.
        scale: The mean is shape times scale.
        rate: 1 / scale.
        mean: The mean.
        sd: The standard deviation.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, shape: _Number | _List[_Number], scale: _Number | _List[_Number] = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact", "rejection"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, shape: _Number | _List[_Number], rate: _Number | _List[_Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "rejection"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, mean: _Number | _List[_Number], sd: _Number | _List[_Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "rejection"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "rejection"] | Mapping[str, Any] = 'auto') -> None: ...

class GeneralizedPareto(_GeneralizedPareto):
    """The values that exceed a high threshold, loc. At shape 0 their excess is exponential.

    Args:
        loc: The location, which moves the distribution.
        scale: The spread, which stretches the distribution about loc.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
        shape: Above 0 the upper tail is heavy, and below 0 it has an end.
    """
    @overload
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, shape: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], shape: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Geometric(_Geometric):
    """The trials up to and including the first success, or with start 0 the failures before it.

    Args:
        p: The probability of success in each trial.
        start: The smallest value: 1 counts trials, and 0 counts failures.
    """
    def __init__(self, *, p: _Number | _List[_Number], start: _Number | _List[_Number] = 1, method: Literal["auto", "inversion", "characterization"] = 'auto') -> None: ...

class GeometricBrownian(_GeometricBrownian):
    """A positive quantity whose logarithm is a Brownian motion: the Black-Scholes price of a share.

    Args:
        steps: The number of values, at the times dt, 2 dt and so on.
        dt: The time between two values.
        times: The times of the values, in rising order.
        drift: The continuous rate at which the mean grows.
        volatility: The sd of the logarithm's change in a unit of time.
        start: The value at time 0.
    """
    @overload
    def __init__(self, *, steps: _Number, dt: _Number = 1.0, drift: _Number = 0.0, volatility: _Number, start: _Number = 1.0, method: Literal["auto", "inversion", "ziggurat"] = 'auto') -> None: ...
    @overload
    def __init__(self, *, times: _List[_Number], drift: _Number = 0.0, volatility: _Number, start: _Number = 1.0, method: Literal["auto", "inversion", "ziggurat"] = 'auto') -> None: ...

class Gev(_Gev):
    """The largest of many values: Gumbel at shape 0, Fréchet above it, reversed Weibull below it.

    Args:
        loc: The location, which moves the distribution.
        scale: The spread, which stretches the distribution about loc.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
        shape: Above 0 the upper tail is heavy, and below 0 it has an end.
    """
    @overload
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, shape: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], shape: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Gumbel(_Gumbel):
    """The largest of many values with light tails: a year's highest flood. loc is the mode.

    Args:
        loc: The location, which moves the distribution.
        scale: The spread, which stretches the distribution about loc.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Histogram(_Histogram):
    """A bin chosen by its weight, and a value uniform within it.

    Args:
        edges: The edges of the bins, in rising order.
        weights: The relative chance of each bin: one fewer than the edges.
    """
    def __init__(self, *, edges: _List[_Number], weights: _List[_Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Hypergeometric(_Hypergeometric):
    """The number of successes in a sample drawn without replacement.

    Args:
        population: The number of items.
        successes: How many of the items count as a success.
        draws: How many items are drawn.
    """
    def __init__(self, *, population: _Number | _List[_Number], successes: _Number | _List[_Number], draws: _Number | _List[_Number], method: Literal["auto", "inversion", "ratio_of_uniforms", "chop_down", "chop_down_mode", "patchwork", "alias"] = 'auto') -> None: ...

class Integer(_Integer):
    """Every integer from min to max, both included, is equally likely.

    Args:
        min: The smallest value.
        max: The largest value, which can be drawn.
    """
    def __init__(self, *, min: _Number | _List[_Number], max: _Number | _List[_Number], method: Literal["auto", "inversion", "rejection"] = 'auto') -> None: ...

class InverseGamma(_InverseGamma):
    """scale divided by a gamma variate: the usual prior for an unknown variance.

    Args:
        shape: The tail's exponent: the smaller, the heavier the tail.
        scale: The mode is scale / (shape + 1).
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, shape: _Number, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class InverseGaussian(_InverseGaussian):
    """The time that a Brownian motion with drift takes to reach a level. NumPy calls it wald.

    Args:
        mean: The mean.
        shape: The variance is mean^3 / shape.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, mean: _Number, shape: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact", "characterization"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "characterization"] | Mapping[str, Any] = 'auto') -> None: ...

class Joint(_Joint):
    """A table of named columns, each with its own distribution: a whole model's inputs in one request.

    Args:
        columns: The distribution of each column, by name.
        order: The columns' names in order. By default, as written.
        copula: How the columns depend on each other.
    """
    def __init__(self, *, columns: Mapping[Any, _Distribution], order: _List[str] | None = None, copula: Mapping[Any, Any] | None = None, method: Literal["auto", "by_column", "inversion"] = 'auto') -> None: ...

class Kumaraswamy(_Kumaraswamy):
    """A share between 0 and 1, shaped much like a beta, whose CDF and quantiles are formulas.

    Args:
        a: The larger it is, the less mass lies near 0.
        b: The larger it is, the less mass lies near 1.
    """
    def __init__(self, *, a: _Number | _List[_Number], b: _Number | _List[_Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Laplace(_Laplace):
    """A sharp peak with an exponential tail on each side: the difference of two waiting times.

    Args:
        loc: The location, which moves the distribution.
        scale: The spread, which stretches the distribution about loc.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Lkj(_Lkj):
    """A correlation matrix: the usual prior for one, or a test case for code that takes one.

    Args:
        size: The number of rows, and of columns.
        eta: The larger it is, the weaker the correlations.
    """
    def __init__(self, *, size: _Number, eta: _Number = 1.0, method: Literal["auto", "bartlett"] = 'auto') -> None: ...

class LogLogistic(_LogLogistic):
    """A positive quantity whose logarithm is logistic: like the lognormal, with power tails.

    Args:
        shape: The tails' exponent: the smaller, the heavier the tails.
        scale: The median.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, shape: _Number, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class LogUniform(_LogUniform):
    """Every order of magnitude from min to max is equally likely: learning rates, vague priors.

    Args:
        min: The lower end.
        max: The upper end.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, min: _Number, max: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Logarithmic(_Logarithmic):
    """A count k from 1 up, with a chance in proportion to p^k / k: the individuals of a species.

    Args:
        p: The nearer to 1, the longer the tail.
    """
    def __init__(self, *, p: _Number, method: Literal["auto", "inversion", "two_stage", "characterization"] = 'auto') -> None: ...

class Logistic(_Logistic):
    """A bell curve with exponential tails: the log-odds of a uniform variate.

    Args:
        loc: The location, which moves the distribution.
        scale: The spread, which stretches the distribution about loc.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Lognormal(_Lognormal):
    """A positive, right-skewed quantity whose logarithm is normal: costs, sizes, durations.

    Args:
        log_mean: The mean of the logarithm.
        log_sd: The standard deviation of the logarithm.
        mean: The mean of the values.
        sd: The standard deviation of the values.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, log_mean: _Number | _List[_Number] = 0.0, log_sd: _Number | _List[_Number] = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, mean: _Number | _List[_Number], sd: _Number | _List[_Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class MarkovChain(_MarkovChain):
    """The states of a system that moves at random, with chances that depend on its state alone.

    Args:
        steps: The number of moves.
        transitions: Row i has the chances of a move from state i to each.
        start: The state before the first move: its index, its text in values, or a weight for each.
        values: A number or a text for each state. Left out, they are 0, 1, 2...
    """
    def __init__(self, *, steps: _Number, transitions: _List[_List[_Number]], start: _Number | _List[_Number] = 0, values: _List[_Number] | _List[str] | Mapping[Any, Any] | None = None, method: Literal["auto", "inversion"] = 'auto') -> None: ...

class Metalog(_Metalog):
    """A smooth distribution that passes through all of the given quantiles (Keelin, 2016).

    Args:
        quantiles: From 2 to 16 values by their cumulative probability.
        min: The lower bound, if there is one.
        max: The upper bound, if there is one.
    """
    def __init__(self, *, quantiles: Mapping[Any, _Number], min: _Number | None = None, max: _Number | None = None, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Mixture(_Mixture):
    """One of several distributions, chosen by weight for each draw: scenarios, or a risk that may not occur.

    Args:
        components: The distributions to choose from.
        weights: The relative chance of each component. Left out, they are equally likely.
    """
    def __init__(self, *, components: _List[_Distribution], weights: _List[_Number] | None = None, method: Literal["auto", "inversion", "ufp", "ufp_exact", "composition"] | Mapping[str, Any] = 'auto') -> None: ...

class Model(_Model):
    """Named formulas that read each other: a whole calculation under uncertainty in one request.

    Args:
        variables: Formulas or distributions by name, in any order, or text with a 'name = formula' a line.
        outputs: The variables to deliver, in order. By default all.
        copulas: Each ties the variables in its 'of' together.
        where: Rows are drawn given that this condition holds.
        order: The variables' names in order. By default, as written.
    """
    def __init__(self, *, variables: str | Mapping[Any, _Distribution | str | _List[_Number | str]], outputs: _List[str] | None = None, copulas: _List[Mapping[Any, Any]] | None = None, where: str | None = None, order: _List[str] | None = None, method: Literal["auto", "interpreter"] = 'auto') -> None: ...

class Multinomial(_Multinomial):
    """How many of a fixed number of independent trials end in each outcome.

    Args:
        trials: The number of trials.
        weights: The relative chance of each outcome.
    """
    def __init__(self, *, trials: _Number, weights: _List[_Number], method: Literal["auto", "conditional", "bisection", "urn"] = 'auto') -> None: ...

class MultivariateFisher(_MultivariateFisher):
    """The count of each colour when balls are taken independently, given how many were taken.

    Args:
        counts: The number of balls of each colour.
        draws: How many balls are drawn.
        weights: The weight of one ball of each colour. One of 0 is never drawn.
    """
    def __init__(self, *, counts: _List[_Number], draws: _Number, weights: _List[_Number], method: Literal["auto", "conditional", "rejection"] = 'auto') -> None: ...

class MultivariateHypergeometric(_MultivariateHypergeometric):
    """How many balls of each colour are in a sample drawn without replacement.

    Args:
        counts: The number of balls of each colour.
        draws: How many balls are drawn.
    """
    def __init__(self, *, counts: _List[_Number], draws: _Number, method: Literal["auto", "conditional", "bisection", "urn"] = 'auto') -> None: ...

class MultivariateNormal(_MultivariateNormal):
    """A row of normal values with a given covariance.

    Args:
        mean: The mean of each column. Left out, it is zeros.
        cov: The covariance matrix, as a list of rows.
        repair: Replace an invalid matrix by the nearest valid one, which the recipe then shows.
    """
    def __init__(self, *, mean: _List[_Number] | None = None, cov: _List[_List[_Number | None]], repair: bool = False, method: Literal["auto", "cholesky"] = 'auto') -> None: ...

class MultivariateT(_MultivariateT):
    """A multivariate normal row stretched by one random factor, so that extremes come together.

    Args:
        df: The degrees of freedom. Fewer give heavier tails.
        loc: The centre of each column. Left out, it is zeros.
        scale: The scale matrix, as a list of rows. It may be singular.
        repair: Replace an invalid matrix by the nearest valid one, which the recipe then shows.
    """
    def __init__(self, *, df: _Number, loc: _List[_Number] | None = None, scale: _List[_List[_Number | None]], repair: bool = False, method: Literal["auto", "cholesky"] = 'auto') -> None: ...

class MultivariateWallenius(_MultivariateWallenius):
    """The count of each colour when balls are taken one by one, in proportion to their weights.

    Args:
        counts: The number of balls of each colour.
        draws: How many balls are drawn.
        weights: The weight of one ball of each colour. One of 0 is never drawn.
    """
    def __init__(self, *, counts: _List[_Number], draws: _Number, weights: _List[_Number], method: Literal["auto", "urn", "bisection"] = 'auto') -> None: ...

class NegativeBinomial(_NegativeBinomial):
    """The failures before a number of successes. Also a count more spread out than the Poisson.

    Args:
        successes: The successes to wait for, which need not be an integer.
        p: The probability of success in each trial.
        mean: The mean.
        dispersion: The variance is mean + mean^2 / dispersion.
    """
    @overload
    def __init__(self, *, successes: _Number | _List[_Number], p: _Number | _List[_Number], method: Literal["auto", "inversion", "characterization"] = 'auto') -> None: ...
    @overload
    def __init__(self, *, mean: _Number | _List[_Number], dispersion: _Number | _List[_Number], method: Literal["auto", "inversion", "characterization"] = 'auto') -> None: ...

class NoncentralChiSquare(_NoncentralChiSquare):
    """The sum of df squared normals whose means are not 0: a test's statistic under an effect.

    Args:
        df: The degrees of freedom, which need not be an integer.
        noncentrality: The sum of the squared means.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, df: _Number, noncentrality: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class NoncentralF(_NoncentralF):
    """The F ratio when the numerator carries an effect: the power of an analysis of variance.

    Args:
        df1: The numerator's degrees of freedom.
        df2: The denominator's degrees of freedom.
        noncentrality: The sum of the numerator's squared means.
    """
    def __init__(self, *, df1: _Number, df2: _Number, noncentrality: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Normal(_Normal):
    """The bell curve: the sum of many small, independent effects.

    Args:
        mean: The centre.
        sd: The standard deviation.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, mean: _Number | _List[_Number] = 0.0, sd: _Number | _List[_Number] = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact", "polar", "convolution"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "polar", "convolution"] | Mapping[str, Any] = 'auto') -> None: ...

class OrderStatistic(_OrderStatistic):
    """The k-th smallest of `size` independent draws: a minimum, a median, a 100-year flood.

    Args:
        of: A distribution of one number.
        k: The rank: 1 is the smallest, and size the largest.
        size: The size of the sample.
    """
    def __init__(self, *, of: _Distribution, k: _Number, size: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact", "selection"] | Mapping[str, Any] = 'auto') -> None: ...

class OrnsteinUhlenbeck(_OrnsteinUhlenbeck):
    """A Brownian motion that is pulled back to its mean: Vasicek's interest rate, or a spread.

    Args:
        steps: The number of values, at the times dt, 2 dt and so on.
        dt: The time between two values.
        times: The times of the values, in rising order.
        mean: The level to which it returns.
        reversion: The rate at which a departure from the mean decays.
        volatility: The sd of a brief change, over the root of its time.
        start: The value at time 0. Left out, the path is stationary.
    """
    @overload
    def __init__(self, *, steps: _Number, dt: _Number = 1.0, mean: _Number = 0.0, reversion: _Number, volatility: _Number, start: _Number | None = None, method: Literal["auto", "inversion", "ziggurat"] = 'auto') -> None: ...
    @overload
    def __init__(self, *, times: _List[_Number], mean: _Number = 0.0, reversion: _Number, volatility: _Number, start: _Number | None = None, method: Literal["auto", "inversion", "ziggurat"] = 'auto') -> None: ...

class Orthogonal(_Orthogonal):
    """A rotation or a reflection, all equally likely: an orthogonal matrix under Haar's measure.

    Args:
        size: The number of rows, and of columns.
    """
    def __init__(self, *, size: _Number, method: Literal["auto", "inversion", "ziggurat"] = 'auto') -> None: ...

class Pareto(_Pareto):
    """A power law from scale upwards: incomes, claim sizes, file sizes.

    Args:
        shape: The tail's exponent: the smaller, the heavier the tail.
        scale: The smallest value.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, shape: _Number | _List[_Number], scale: _Number | _List[_Number] = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Pascal(_Pascal):
    """The trials up to and including a given number of successes.

    Args:
        successes: The successes to wait for.
        p: The probability of success in each trial.
    """
    def __init__(self, *, successes: _Number | _List[_Number], p: _Number | _List[_Number], method: Literal["auto", "inversion", "characterization", "convolution"] = 'auto') -> None: ...

class Pert(_Pert):
    """An estimate from its least, most likely and greatest value, smoother than the triangular.

    Args:
        min: The smallest value.
        mode: The most likely value.
        max: The largest value.
        shape: The weight of the mode. At 0 the distribution is uniform.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, min: _Number | _List[_Number], mode: _Number | _List[_Number], max: _Number | _List[_Number], shape: _Number | _List[_Number] = 4.0, method: Literal["auto", "inversion", "ufp", "ufp_exact", "characterization", "rejection"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, mode: _Number | _List[_Number], shape: _Number | _List[_Number] = 4.0, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "characterization", "rejection"] | Mapping[str, Any] = 'auto') -> None: ...

class Poisson(_Poisson):
    """The number of events in a period, when they happen independently at a constant rate.

    Args:
        mean: The expected number of events.
    """
    def __init__(self, *, mean: _Number | _List[_Number], method: Literal["auto", "inversion", "ratio_of_uniforms", "chop_down", "chop_down_mode", "patchwork", "alias", "hybrid"] = 'auto') -> None: ...

class PoissonProcess(_PoissonProcess):
    """The times of the first arrivals, where they come independently at a known rate.

    Args:
        events: The number of arrivals.
        rate: The mean number of arrivals in a unit of time.
        rates: The rate between each edge and the next.
        edges: The times at which the rate changes, in order.
    """
    @overload
    def __init__(self, *, events: _Number, rate: _Number, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    @overload
    def __init__(self, *, events: _Number, rates: _List[_Number], edges: _List[_Number], method: Literal["auto", "inversion"] = 'auto') -> None: ...

class Rayleigh(_Rayleigh):
    """The length of a vector of two independent normals: wave heights, miss distances.

    Args:
        scale: The mode, which is the sd of each normal.
    """
    def __init__(self, *, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Resample(_Resample):
    """Whole rows of your own data, drawn with replacement, so the columns keep their dependence.

    Args:
        columns: Lists of one length, by name. Each is all numbers or all text.
        weights: The relative chance of each row. By default, equal.
        order: The columns' names in order. By default, as written.
    """
    def __init__(self, *, columns: Mapping[Any, _List[_Number] | _List[str] | Mapping[Any, Any]], weights: _List[_Number] | None = None, order: _List[str] | None = None, method: Literal["auto", "inversion"] = 'auto') -> None: ...

class ScipyAlpha(_ScipyContinuous):
    """The distribution of scipy.stats.alpha, with its parameters.

    Args:
        a: SciPy's a.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    loc: Any
    scale: Any

class ScipyAnglit(_ScipyContinuous):
    """The distribution of scipy.stats.anglit, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyArcsine(_ScipyContinuous):
    """The distribution of scipy.stats.arcsine, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyArgus(_ScipyContinuous):
    """The distribution of scipy.stats.argus, with its parameters.

    Args:
        chi: SciPy's chi.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, chi: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    chi: Any
    loc: Any
    scale: Any

class ScipyBernoulli(_ScipyDiscrete):
    """The distribution of scipy.stats.bernoulli, with its parameters.

    Args:
        p: SciPy's p.
        loc: The shift.
    """
    def __init__(self, *, p: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    p: Any
    loc: Any

class ScipyBeta(_ScipyContinuous):
    """The distribution of scipy.stats.beta, with its parameters.

    Args:
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyBetabinom(_ScipyDiscrete):
    """The distribution of scipy.stats.betabinom, with its parameters.

    Args:
        n: SciPy's n.
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
    """
    def __init__(self, *, n: _Number, a: _Number, b: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    n: Any
    a: Any
    b: Any
    loc: Any

class ScipyBetanbinom(_ScipyDiscrete):
    """The distribution of scipy.stats.betanbinom, with its parameters.

    Args:
        n: SciPy's n.
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
    """
    def __init__(self, *, n: _Number, a: _Number, b: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    n: Any
    a: Any
    b: Any
    loc: Any

class ScipyBetaprime(_ScipyContinuous):
    """The distribution of scipy.stats.betaprime, with its parameters.

    Args:
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyBinom(_ScipyDiscrete):
    """The distribution of scipy.stats.binom, with its parameters.

    Args:
        n: SciPy's n.
        p: SciPy's p.
        loc: The shift.
    """
    def __init__(self, *, n: _Number, p: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    n: Any
    p: Any
    loc: Any

class ScipyBoltzmann(_ScipyDiscrete):
    """The distribution of scipy.stats.boltzmann, with its parameters.

    Args:
        lambda_: SciPy's lambda_.
        N: SciPy's N.
        loc: The shift.
    """
    def __init__(self, *, lambda_: _Number, N: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    lambda_: Any
    N: Any
    loc: Any

class ScipyBradford(_ScipyContinuous):
    """The distribution of scipy.stats.bradford, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyBurr(_ScipyContinuous):
    """The distribution of scipy.stats.burr, with its parameters.

    Args:
        c: SciPy's c.
        d: SciPy's d.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, d: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    d: Any
    loc: Any
    scale: Any

class ScipyBurr12(_ScipyContinuous):
    """The distribution of scipy.stats.burr12, with its parameters.

    Args:
        c: SciPy's c.
        d: SciPy's d.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, d: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    d: Any
    loc: Any
    scale: Any

class ScipyCauchy(_ScipyContinuous):
    """The distribution of scipy.stats.cauchy, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyChi(_ScipyContinuous):
    """The distribution of scipy.stats.chi, with its parameters.

    Args:
        df: SciPy's df.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, df: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    df: Any
    loc: Any
    scale: Any

class ScipyChi2(_ScipyContinuous):
    """The distribution of scipy.stats.chi2, with its parameters.

    Args:
        df: SciPy's df.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, df: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    df: Any
    loc: Any
    scale: Any

class ScipyCosine(_ScipyContinuous):
    """The distribution of scipy.stats.cosine, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyCrystalball(_ScipyContinuous):
    """The distribution of scipy.stats.crystalball, with its parameters.

    Args:
        beta: SciPy's beta.
        m: SciPy's m.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, beta: _Number, m: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    beta: Any
    m: Any
    loc: Any
    scale: Any

class ScipyDgamma(_ScipyContinuous):
    """The distribution of scipy.stats.dgamma, with its parameters.

    Args:
        a: SciPy's a.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    loc: Any
    scale: Any

class ScipyDlaplace(_ScipyDiscrete):
    """The distribution of scipy.stats.dlaplace, with its parameters.

    Args:
        a: SciPy's a.
        loc: The shift.
    """
    def __init__(self, *, a: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    a: Any
    loc: Any

class ScipyDparetoLognorm(_ScipyContinuous):
    """The distribution of scipy.stats.dpareto_lognorm, with its parameters.

    Args:
        u: SciPy's u.
        s: SciPy's s.
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, u: _Number, s: _Number, a: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    u: Any
    s: Any
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyDweibull(_ScipyContinuous):
    """The distribution of scipy.stats.dweibull, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyErlang(_ScipyContinuous):
    """The distribution of scipy.stats.erlang, with its parameters.

    Args:
        a: SciPy's a.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    loc: Any
    scale: Any

class ScipyExpon(_ScipyContinuous):
    """The distribution of scipy.stats.expon, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyExponnorm(_ScipyContinuous):
    """The distribution of scipy.stats.exponnorm, with its parameters.

    Args:
        K: SciPy's K.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, K: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    K: Any
    loc: Any
    scale: Any

class ScipyExponpow(_ScipyContinuous):
    """The distribution of scipy.stats.exponpow, with its parameters.

    Args:
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    b: Any
    loc: Any
    scale: Any

class ScipyExponweib(_ScipyContinuous):
    """The distribution of scipy.stats.exponweib, with its parameters.

    Args:
        a: SciPy's a.
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    c: Any
    loc: Any
    scale: Any

class ScipyF(_ScipyContinuous):
    """The distribution of scipy.stats.f, with its parameters.

    Args:
        dfn: SciPy's dfn.
        dfd: SciPy's dfd.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, dfn: _Number, dfd: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    dfn: Any
    dfd: Any
    loc: Any
    scale: Any

class ScipyFatiguelife(_ScipyContinuous):
    """The distribution of scipy.stats.fatiguelife, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyFisk(_ScipyContinuous):
    """The distribution of scipy.stats.fisk, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyFoldcauchy(_ScipyContinuous):
    """The distribution of scipy.stats.foldcauchy, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyFoldnorm(_ScipyContinuous):
    """The distribution of scipy.stats.foldnorm, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyGamma(_ScipyContinuous):
    """The distribution of scipy.stats.gamma, with its parameters.

    Args:
        a: SciPy's a.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    loc: Any
    scale: Any

class ScipyGausshyper(_ScipyContinuous):
    """The distribution of scipy.stats.gausshyper, with its parameters.

    Args:
        a: SciPy's a.
        b: SciPy's b.
        c: SciPy's c.
        z: SciPy's z.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, b: _Number, c: _Number, z: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    b: Any
    c: Any
    z: Any
    loc: Any
    scale: Any

class ScipyGenexpon(_ScipyContinuous):
    """The distribution of scipy.stats.genexpon, with its parameters.

    Args:
        a: SciPy's a.
        b: SciPy's b.
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, b: _Number, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    b: Any
    c: Any
    loc: Any
    scale: Any

class ScipyGenextreme(_ScipyContinuous):
    """The distribution of scipy.stats.genextreme, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyGengamma(_ScipyContinuous):
    """The distribution of scipy.stats.gengamma, with its parameters.

    Args:
        a: SciPy's a.
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    c: Any
    loc: Any
    scale: Any

class ScipyGenhalflogistic(_ScipyContinuous):
    """The distribution of scipy.stats.genhalflogistic, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyGenhyperbolic(_ScipyContinuous):
    """The distribution of scipy.stats.genhyperbolic, with its parameters.

    Args:
        p: SciPy's p.
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, p: _Number, a: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    p: Any
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyGeninvgauss(_ScipyContinuous):
    """The distribution of scipy.stats.geninvgauss, with its parameters.

    Args:
        p: SciPy's p.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, p: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    p: Any
    b: Any
    loc: Any
    scale: Any

class ScipyGenlogistic(_ScipyContinuous):
    """The distribution of scipy.stats.genlogistic, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyGennorm(_ScipyContinuous):
    """The distribution of scipy.stats.gennorm, with its parameters.

    Args:
        beta: SciPy's beta.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, beta: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    beta: Any
    loc: Any
    scale: Any

class ScipyGenpareto(_ScipyContinuous):
    """The distribution of scipy.stats.genpareto, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyGeom(_ScipyDiscrete):
    """The distribution of scipy.stats.geom, with its parameters.

    Args:
        p: SciPy's p.
        loc: The shift.
    """
    def __init__(self, *, p: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    p: Any
    loc: Any

class ScipyGibrat(_ScipyContinuous):
    """The distribution of scipy.stats.gibrat, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyGompertz(_ScipyContinuous):
    """The distribution of scipy.stats.gompertz, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyGumbelL(_ScipyContinuous):
    """The distribution of scipy.stats.gumbel_l, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyGumbelR(_ScipyContinuous):
    """The distribution of scipy.stats.gumbel_r, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyHalfcauchy(_ScipyContinuous):
    """The distribution of scipy.stats.halfcauchy, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyHalfgennorm(_ScipyContinuous):
    """The distribution of scipy.stats.halfgennorm, with its parameters.

    Args:
        beta: SciPy's beta.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, beta: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    beta: Any
    loc: Any
    scale: Any

class ScipyHalflogistic(_ScipyContinuous):
    """The distribution of scipy.stats.halflogistic, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyHalfnorm(_ScipyContinuous):
    """The distribution of scipy.stats.halfnorm, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyHypergeom(_ScipyDiscrete):
    """The distribution of scipy.stats.hypergeom, with its parameters.

    Args:
        M: SciPy's M.
        n: SciPy's n.
        N: SciPy's N.
        loc: The shift.
    """
    def __init__(self, *, M: _Number, n: _Number, N: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    M: Any
    n: Any
    N: Any
    loc: Any

class ScipyHypsecant(_ScipyContinuous):
    """The distribution of scipy.stats.hypsecant, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyInvgamma(_ScipyContinuous):
    """The distribution of scipy.stats.invgamma, with its parameters.

    Args:
        a: SciPy's a.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    loc: Any
    scale: Any

class ScipyInvgauss(_ScipyContinuous):
    """The distribution of scipy.stats.invgauss, with its parameters.

    Args:
        mu: SciPy's mu.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, mu: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    mu: Any
    loc: Any
    scale: Any

class ScipyInvweibull(_ScipyContinuous):
    """The distribution of scipy.stats.invweibull, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyIrwinhall(_ScipyContinuous):
    """The distribution of scipy.stats.irwinhall, with its parameters.

    Args:
        n: SciPy's n.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, n: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    n: Any
    loc: Any
    scale: Any

class ScipyJfSkewT(_ScipyContinuous):
    """The distribution of scipy.stats.jf_skew_t, with its parameters.

    Args:
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyJohnsonsb(_ScipyContinuous):
    """The distribution of scipy.stats.johnsonsb, with its parameters.

    Args:
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyJohnsonsu(_ScipyContinuous):
    """The distribution of scipy.stats.johnsonsu, with its parameters.

    Args:
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyKappa3(_ScipyContinuous):
    """The distribution of scipy.stats.kappa3, with its parameters.

    Args:
        a: SciPy's a.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    loc: Any
    scale: Any

class ScipyKappa4(_ScipyContinuous):
    """The distribution of scipy.stats.kappa4, with its parameters.

    Args:
        h: SciPy's h.
        k: SciPy's k.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, h: _Number, k: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    h: Any
    k: Any
    loc: Any
    scale: Any

class ScipyKsone(_ScipyContinuous):
    """The distribution of scipy.stats.ksone, with its parameters.

    Args:
        n: SciPy's n.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, n: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    n: Any
    loc: Any
    scale: Any

class ScipyKstwobign(_ScipyContinuous):
    """The distribution of scipy.stats.kstwobign, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyLandau(_ScipyContinuous):
    """The distribution of scipy.stats.landau, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyLaplace(_ScipyContinuous):
    """The distribution of scipy.stats.laplace, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyLaplaceAsymmetric(_ScipyContinuous):
    """The distribution of scipy.stats.laplace_asymmetric, with its parameters.

    Args:
        kappa: SciPy's kappa.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, kappa: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    kappa: Any
    loc: Any
    scale: Any

class ScipyLevy(_ScipyContinuous):
    """The distribution of scipy.stats.levy, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyLevyL(_ScipyContinuous):
    """The distribution of scipy.stats.levy_l, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyLoggamma(_ScipyContinuous):
    """The distribution of scipy.stats.loggamma, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyLogistic(_ScipyContinuous):
    """The distribution of scipy.stats.logistic, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyLoglaplace(_ScipyContinuous):
    """The distribution of scipy.stats.loglaplace, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyLognorm(_ScipyContinuous):
    """The distribution of scipy.stats.lognorm, with its parameters.

    Args:
        s: SciPy's s.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, s: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    s: Any
    loc: Any
    scale: Any

class ScipyLogser(_ScipyDiscrete):
    """The distribution of scipy.stats.logser, with its parameters.

    Args:
        p: SciPy's p.
        loc: The shift.
    """
    def __init__(self, *, p: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    p: Any
    loc: Any

class ScipyLoguniform(_ScipyContinuous):
    """The distribution of scipy.stats.loguniform, with its parameters.

    Args:
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyLomax(_ScipyContinuous):
    """The distribution of scipy.stats.lomax, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyMaxwell(_ScipyContinuous):
    """The distribution of scipy.stats.maxwell, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyMielke(_ScipyContinuous):
    """The distribution of scipy.stats.mielke, with its parameters.

    Args:
        k: SciPy's k.
        s: SciPy's s.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, k: _Number, s: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    k: Any
    s: Any
    loc: Any
    scale: Any

class ScipyMoyal(_ScipyContinuous):
    """The distribution of scipy.stats.moyal, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyNakagami(_ScipyContinuous):
    """The distribution of scipy.stats.nakagami, with its parameters.

    Args:
        nu: SciPy's nu.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, nu: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    nu: Any
    loc: Any
    scale: Any

class ScipyNbinom(_ScipyDiscrete):
    """The distribution of scipy.stats.nbinom, with its parameters.

    Args:
        n: SciPy's n.
        p: SciPy's p.
        loc: The shift.
    """
    def __init__(self, *, n: _Number, p: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    n: Any
    p: Any
    loc: Any

class ScipyNcf(_ScipyContinuous):
    """The distribution of scipy.stats.ncf, with its parameters.

    Args:
        dfn: SciPy's dfn.
        dfd: SciPy's dfd.
        nc: SciPy's nc.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, dfn: _Number, dfd: _Number, nc: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    dfn: Any
    dfd: Any
    nc: Any
    loc: Any
    scale: Any

class ScipyNchypergeomFisher(_ScipyDiscrete):
    """The distribution of scipy.stats.nchypergeom_fisher, with its parameters.

    Args:
        M: SciPy's M.
        n: SciPy's n.
        N: SciPy's N.
        odds: SciPy's odds.
        loc: The shift.
    """
    def __init__(self, *, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    M: Any
    n: Any
    N: Any
    odds: Any
    loc: Any

class ScipyNchypergeomWallenius(_ScipyDiscrete):
    """The distribution of scipy.stats.nchypergeom_wallenius, with its parameters.

    Args:
        M: SciPy's M.
        n: SciPy's n.
        N: SciPy's N.
        odds: SciPy's odds.
        loc: The shift.
    """
    def __init__(self, *, M: _Number, n: _Number, N: _Number, odds: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    M: Any
    n: Any
    N: Any
    odds: Any
    loc: Any

class ScipyNct(_ScipyContinuous):
    """The distribution of scipy.stats.nct, with its parameters.

    Args:
        df: SciPy's df.
        nc: SciPy's nc.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, df: _Number, nc: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    df: Any
    nc: Any
    loc: Any
    scale: Any

class ScipyNcx2(_ScipyContinuous):
    """The distribution of scipy.stats.ncx2, with its parameters.

    Args:
        df: SciPy's df.
        nc: SciPy's nc.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, df: _Number, nc: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    df: Any
    nc: Any
    loc: Any
    scale: Any

class ScipyNhypergeom(_ScipyDiscrete):
    """The distribution of scipy.stats.nhypergeom, with its parameters.

    Args:
        M: SciPy's M.
        n: SciPy's n.
        r: SciPy's r.
        loc: The shift.
    """
    def __init__(self, *, M: _Number, n: _Number, r: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    M: Any
    n: Any
    r: Any
    loc: Any

class ScipyNorm(_ScipyContinuous):
    """The distribution of scipy.stats.norm, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyNorminvgauss(_ScipyContinuous):
    """The distribution of scipy.stats.norminvgauss, with its parameters.

    Args:
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyPareto(_ScipyContinuous):
    """The distribution of scipy.stats.pareto, with its parameters.

    Args:
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    b: Any
    loc: Any
    scale: Any

class ScipyPearson3(_ScipyContinuous):
    """The distribution of scipy.stats.pearson3, with its parameters.

    Args:
        skew: SciPy's skew.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, skew: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    skew: Any
    loc: Any
    scale: Any

class ScipyPlanck(_ScipyDiscrete):
    """The distribution of scipy.stats.planck, with its parameters.

    Args:
        lambda_: SciPy's lambda_.
        loc: The shift.
    """
    def __init__(self, *, lambda_: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    lambda_: Any
    loc: Any

class ScipyPoisson(_ScipyDiscrete):
    """The distribution of scipy.stats.poisson, with its parameters.

    Args:
        mu: SciPy's mu.
        loc: The shift.
    """
    def __init__(self, *, mu: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    mu: Any
    loc: Any

class ScipyPoissonBinom(_ScipyDiscrete):
    """The distribution of scipy.stats.poisson_binom, with its parameters.

    Args:
        p: SciPy's p.
        loc: The shift.
    """
    def __init__(self, *, p: _List[_Number], loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    p: Any
    loc: Any

class ScipyPowerlaw(_ScipyContinuous):
    """The distribution of scipy.stats.powerlaw, with its parameters.

    Args:
        a: SciPy's a.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    loc: Any
    scale: Any

class ScipyPowerlognorm(_ScipyContinuous):
    """The distribution of scipy.stats.powerlognorm, with its parameters.

    Args:
        c: SciPy's c.
        s: SciPy's s.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, s: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    s: Any
    loc: Any
    scale: Any

class ScipyPowernorm(_ScipyContinuous):
    """The distribution of scipy.stats.powernorm, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyRandint(_ScipyDiscrete):
    """The distribution of scipy.stats.randint, with its parameters.

    Args:
        low: SciPy's low.
        high: SciPy's high.
        loc: The shift.
    """
    def __init__(self, *, low: _Number, high: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    low: Any
    high: Any
    loc: Any

class ScipyRayleigh(_ScipyContinuous):
    """The distribution of scipy.stats.rayleigh, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyRdist(_ScipyContinuous):
    """The distribution of scipy.stats.rdist, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyRecipinvgauss(_ScipyContinuous):
    """The distribution of scipy.stats.recipinvgauss, with its parameters.

    Args:
        mu: SciPy's mu.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, mu: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    mu: Any
    loc: Any
    scale: Any

class ScipyReciprocal(_ScipyContinuous):
    """The distribution of scipy.stats.reciprocal, with its parameters.

    Args:
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyRelBreitwigner(_ScipyContinuous):
    """The distribution of scipy.stats.rel_breitwigner, with its parameters.

    Args:
        rho: SciPy's rho.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, rho: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    rho: Any
    loc: Any
    scale: Any

class ScipyRice(_ScipyContinuous):
    """The distribution of scipy.stats.rice, with its parameters.

    Args:
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    b: Any
    loc: Any
    scale: Any

class ScipySemicircular(_ScipyContinuous):
    """The distribution of scipy.stats.semicircular, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipySkellam(_ScipyDiscrete):
    """The distribution of scipy.stats.skellam, with its parameters.

    Args:
        mu1: SciPy's mu1.
        mu2: SciPy's mu2.
        loc: The shift.
    """
    def __init__(self, *, mu1: _Number, mu2: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    mu1: Any
    mu2: Any
    loc: Any

class ScipySkewcauchy(_ScipyContinuous):
    """The distribution of scipy.stats.skewcauchy, with its parameters.

    Args:
        a: SciPy's a.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    loc: Any
    scale: Any

class ScipySkewnorm(_ScipyContinuous):
    """The distribution of scipy.stats.skewnorm, with its parameters.

    Args:
        a: SciPy's a.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    loc: Any
    scale: Any

class ScipyT(_ScipyContinuous):
    """The distribution of scipy.stats.t, with its parameters.

    Args:
        df: SciPy's df.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, df: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    df: Any
    loc: Any
    scale: Any

class ScipyTrapezoid(_ScipyContinuous):
    """The distribution of scipy.stats.trapezoid, with its parameters.

    Args:
        c: SciPy's c.
        d: SciPy's d.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, d: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    d: Any
    loc: Any
    scale: Any

class ScipyTriang(_ScipyContinuous):
    """The distribution of scipy.stats.triang, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyTruncexpon(_ScipyContinuous):
    """The distribution of scipy.stats.truncexpon, with its parameters.

    Args:
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    b: Any
    loc: Any
    scale: Any

class ScipyTruncnorm(_ScipyContinuous):
    """The distribution of scipy.stats.truncnorm, with its parameters.

    Args:
        a: SciPy's a. Left out, it is infinite.
        b: SciPy's b. Left out, it is infinite.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, a: _Number | None = None, b: _Number | None = None, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyTruncpareto(_ScipyContinuous):
    """The distribution of scipy.stats.truncpareto, with its parameters.

    Args:
        b: SciPy's b.
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, b: _Number, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    b: Any
    c: Any
    loc: Any
    scale: Any

class ScipyTruncweibullMin(_ScipyContinuous):
    """The distribution of scipy.stats.truncweibull_min, with its parameters.

    Args:
        c: SciPy's c.
        a: SciPy's a.
        b: SciPy's b.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, a: _Number, b: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    a: Any
    b: Any
    loc: Any
    scale: Any

class ScipyTukeylambda(_ScipyContinuous):
    """The distribution of scipy.stats.tukeylambda, with its parameters.

    Args:
        lam: SciPy's lam.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, lam: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    lam: Any
    loc: Any
    scale: Any

class ScipyUniform(_ScipyContinuous):
    """The distribution of scipy.stats.uniform, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyVonmises(_ScipyContinuous):
    """The distribution of scipy.stats.vonmises, with its parameters.

    Args:
        kappa: SciPy's kappa.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, kappa: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    kappa: Any
    loc: Any
    scale: Any

class ScipyVonmisesLine(_ScipyContinuous):
    """The distribution of scipy.stats.vonmises_line, with its parameters.

    Args:
        kappa: SciPy's kappa.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, kappa: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    kappa: Any
    loc: Any
    scale: Any

class ScipyWald(_ScipyContinuous):
    """The distribution of scipy.stats.wald, with its parameters.

    Args:
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    loc: Any
    scale: Any

class ScipyWeibullMax(_ScipyContinuous):
    """The distribution of scipy.stats.weibull_max, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyWeibullMin(_ScipyContinuous):
    """The distribution of scipy.stats.weibull_min, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyWrapcauchy(_ScipyContinuous):
    """The distribution of scipy.stats.wrapcauchy, with its parameters.

    Args:
        c: SciPy's c.
        loc: The shift.
        scale: The scale factor, applied before the shift.
    """
    def __init__(self, *, c: _Number, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    c: Any
    loc: Any
    scale: Any

class ScipyYulesimon(_ScipyDiscrete):
    """The distribution of scipy.stats.yulesimon, with its parameters.

    Args:
        alpha: SciPy's alpha.
        loc: The shift.
    """
    def __init__(self, *, alpha: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    alpha: Any
    loc: Any

class ScipyZipf(_ScipyDiscrete):
    """The distribution of scipy.stats.zipf, with its parameters.

    Args:
        a: SciPy's a.
        loc: The shift.
    """
    def __init__(self, *, a: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    a: Any
    loc: Any

class ScipyZipfian(_ScipyDiscrete):
    """The distribution of scipy.stats.zipfian, with its parameters.

    Args:
        a: SciPy's a.
        n: SciPy's n.
        loc: The shift.
    """
    def __init__(self, *, a: _Number, n: _Number, loc: _Number = 0, method: Literal["auto", "inversion"] = 'auto') -> None: ...
    a: Any
    n: Any
    loc: Any

class SkewNormal(_SkewNormal):
    """A bell curve that leans to one side (Azzalini, 1985). loc is not its mean.

    Args:
        loc: The location, which moves the distribution.
        scale: The spread, which stretches the distribution about loc.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
        shape: The slant: 0 is the normal, and above 0 the right tail is longer.
    """
    @overload
    def __init__(self, *, loc: _Number = 0.0, scale: _Number = 1.0, shape: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact", "characterization"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], shape: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact", "characterization"] | Mapping[str, Any] = 'auto') -> None: ...

class Sphere(_Sphere):
    """A uniform direction: a point on the surface of the unit sphere.

    Args:
        dimension: The number of coordinates: 2 for a circle.
    """
    def __init__(self, *, dimension: _Number, method: Literal["auto", "inversion", "ziggurat"] = 'auto') -> None: ...

class Stable(_Stable):
    """The limit of sums of heavy-tailed terms: extreme returns, impulsive noise, Lévy flights.

    Args:
        alpha: The smaller, the heavier the tails.
        beta: The skew, to the right if above 0.
        loc: The location, which moves the distribution.
        scale: The spread.
    """
    def __init__(self, *, alpha: _Number, beta: _Number = 0.0, loc: _Number = 0.0, scale: _Number = 1.0, method: Literal["auto", "inversion", "characterization"] = 'auto') -> None: ...

class StudentT(_StudentT):
    """A bell curve with heavy tails: a normal whose spread is itself uncertain.

    Args:
        df: The degrees of freedom. The fewer, the heavier the tails.
        loc: The centre.
        scale: The spread, which is less than the sd.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, df: _Number | _List[_Number], loc: _Number | _List[_Number] = 0.0, scale: _Number | _List[_Number] = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact", "polar", "characterization"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, df: _Number | _List[_Number], quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact", "polar", "characterization"] | Mapping[str, Any] = 'auto') -> None: ...

class Subset(_Subset):
    """k different items of 0..size-1 or of `values`, in the order drawn.

    Args:
        size: The number of items. Left out, values or weights give it.
        k: How many are drawn. Left out, it is all of them.
        weights: The weight of each item. One of 0 is never drawn.
        values: A number or a text for each item, which gives the size.
    """
    def __init__(self, *, size: _Number | None = None, k: _Number | None = None, weights: _List[_Number] | None = None, values: _List[_Number] | _List[str] | Mapping[Any, Any] | None = None, method: Literal["auto", "urn"] = 'auto') -> None: ...

class Sum(_Sum):
    """The total of independent draws: of several terms, or of `count` draws of one distribution.

    Args:
        terms: The distributions to add, one draw of each.
        of: The distribution of each term.
        count: The number of terms: an integer, or a distribution of counts.
    """
    @overload
    def __init__(self, *, terms: _List[_Distribution], method: Literal["auto", "table", "convolution"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, of: _Distribution, count: _Number | _Distribution, method: Literal["auto", "table", "convolution"] | Mapping[str, Any] = 'auto') -> None: ...

class ThreePoint(_ThreePoint):
    """An estimate from its least and most likely value and a high percentile, by default the 90th.

    Args:
        min: The smallest value.
        mode: The most likely value.
        high: The value that is not exceeded with probability p.
        p: The probability of a value up to high.
        shape: The weight of the mode.
    """
    def __init__(self, *, min: _Number | _List[_Number], mode: _Number | _List[_Number], high: _Number | _List[_Number], p: _Number | _List[_Number] = 0.9, shape: _Number | _List[_Number] = 3.0, method: Literal["auto", "inversion", "ufp", "ufp_exact", "characterization", "rejection"] | Mapping[str, Any] = 'auto') -> None: ...

class Triangular(_Triangular):
    """A density that rises in a straight line from min to mode, and falls in one to max.

    Args:
        min: The smallest value.
        mode: The most likely value.
        max: The largest value.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, min: _Number | _List[_Number], mode: _Number | _List[_Number], max: _Number | _List[_Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, mode: _Number | _List[_Number], quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Truncated(_Truncated):
    """Another distribution, given that its value lies between min and max.

    Args:
        of: A distribution of one number.
        min: The smallest value allowed.
        max: The largest value allowed.
    """
    def __init__(self, *, of: _Distribution, min: _Number | str | None = None, max: _Number | str | None = None, method: Literal["auto", "inversion", "ufp", "ufp_exact", "rejection"] | Mapping[str, Any] = 'auto') -> None: ...

class Uniform(_Uniform):
    """Every value from min up to max is equally likely. It never gives max itself.

    Args:
        min: The lower end.
        max: The upper end, which is never drawn.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, min: _Number | _List[_Number] = 0.0, max: _Number | _List[_Number] = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class VonMises(_VonMises):
    """An angle in radians, with a bell curve about its mean direction.

    Args:
        mean: The mean direction.
        kappa: The concentration: 0 is uniform, and 1 / sd^2 if large.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, mean: _Number = 0.0, kappa: _Number, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class WalleniusHypergeometric(_WalleniusHypergeometric):
    """The successes in a sample drawn one by one, each item in proportion to its weight.

    Args:
        population: The number of items.
        successes: How many of the items count as a success.
        draws: How many items are drawn.
        odds: The weight of a success over that of a failure.
    """
    def __init__(self, *, population: _Number | _List[_Number], successes: _Number | _List[_Number], draws: _Number | _List[_Number], odds: _Number | _List[_Number], method: Literal["auto", "inversion", "urn", "bisection"] = 'auto') -> None: ...

class Weibull(_Weibull):
    """A lifetime whose failure rate falls (shape below 1) or rises (above 1) with age.

    Args:
        shape: The exponent of the cumulative hazard.
        scale: The age by which 63.2% have failed.
        quantiles: Two values by their cumulative probability: {"0.1": 5, "0.9": 40}.
    """
    @overload
    def __init__(self, *, shape: _Number | _List[_Number], scale: _Number | _List[_Number] = 1.0, method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...
    @overload
    def __init__(self, *, quantiles: Mapping[Any, _Number], method: Literal["auto", "inversion", "ufp", "ufp_exact"] | Mapping[str, Any] = 'auto') -> None: ...

class Wishart(_Wishart):
    """A matrix of the sums of squares and products of `df` normal vectors of covariance `scale`.

    Args:
        df: The degrees of freedom. An integer below the size makes it singular.
        scale: The covariance matrix of the vectors, as a list of rows.
    """
    def __init__(self, *, df: _Number, scale: _List[_List[_Number | None]], method: Literal["auto", "bartlett"] = 'auto') -> None: ...

class Zipf(_Zipf):
    """A rank k, with a chance in proportion to k^-exponent: word counts, page hits, cache keys.

    Args:
        exponent: The larger it is, the more the first ranks dominate.
        max: The last rank, if any.
    """
    def __init__(self, *, exponent: _Number, max: _Number | None = None, method: Literal["auto", "inversion", "two_stage"] = 'auto') -> None: ...

"""What a description, a summary and a fit hold. A figure that does not exist is None."""

import math
from collections.abc import Iterable
from typing import Annotated, Any, Literal, TypeAlias

import numpy as np
from pydantic import BaseModel, ConfigDict, Field

from variate.validation.number import portable_integer

# Text, or a number. Integers from 2^53 up are decimal text.
Value: TypeAlias = int | float | str
ValueType: TypeAlias = Literal["real", "integer", "text"]
Warnings: TypeAlias = Annotated[
    list[str],
    Field(
        exclude_if=lambda warnings: not warnings,
        description="What is valid about the request, but probably not meant. Absent if none.",
    ),
]


def figure(number: Any) -> float | None:
    return float(number) if math.isfinite(number) else None


def value(number: Any) -> Value:
    plain: Value = number.item() if isinstance(number, np.generic | np.ndarray) else number
    return portable_integer(plain) if isinstance(plain, int) else plain


def by_probability(ps: Iterable[float], values: Iterable[Any]) -> dict[str, Any]:
    """Quantiles as a distribution's own `quantiles` parameter takes them."""
    return {repr(p).removesuffix(".0"): x for p, x in zip(ps, values, strict=True)}


class Reply(BaseModel):
    model_config = ConfigDict(
        frozen=True,
        allow_inf_nan=False,
        defer_build=True,
        json_schema_serialization_defaults_required=True,
    )


class Support(Reply):
    """Where the values lie. An infinite end is null."""

    min: Value | None
    max: Value | None


class Atoms(Reply):
    """Values that have a probability of their own."""

    x: list[Value]
    y: list[float]


class Curve(Reply):
    """A distribution as points to plot."""

    kind: Literal["density", "mass"] = Field(
        description="density: a line, with y for each unit of x. mass: a bar of height y at each x."
    )
    x: list[Value]
    y: list[float]
    scale: Literal["linear", "log"] = Field(
        default="linear",
        description="log: x is spaced geometrically, so plot x times y on a log axis.",
    )
    atoms: Atoms | None = Field(default=None, description="Point masses that a density leaves out.")
    outside: float = Field(description="The probability that is not shown.")


class Point(Reply):
    """A distribution's functions at one value. Null marks what is infinite or not known."""

    x: Value
    density: float | None = Field(description="For a discrete distribution, P(X = x).")
    cdf: float | None = Field(description="P(X <= x)")
    sf: float | None = Field(description="P(X > x)")


class Theory(Reply):
    """One number's distribution. Null marks what is undefined, infinite or not known."""

    name: str | None = None
    type: ValueType | None = None
    support: Support | None = None
    mean: float | None = None
    sd: float | None = None
    variance: float | None = None
    quantiles: dict[str, Value | None] | None = Field(
        default=None, description="For each probability p, the least x with P(X <= x) >= p."
    )
    points: list[Point] | None = Field(default=None, description="One for each value of `at`.")
    curve: Curve | None = None


class Description(Theory):
    """A distribution from theory. One of several columns has its figures in `columns`."""

    name: str
    parameters: dict[str, Any] = Field(description="Those given, the defaults, and those derived.")
    columns: list[Theory] | None = None


class Histogram(Reply):
    """Bin i counts edges[i] <= x < edges[i + 1]; the last bin also counts its upper edge, unless
    the edges were chosen for integers."""

    edges: list[Value]
    counts: list[int]
    below: int = Field(description="The draws below the first bin.")
    above: int = Field(description="The draws above the last bin.")


class Categories(Reply):
    """The most frequent texts, in falling order."""

    values: list[str]
    counts: list[int]
    other: int = Field(description="The draws of any other text.")


class Exceedance(Reply):
    """The share of the draws that are greater than a threshold."""

    threshold: Value
    probability: float
    error: float | None = Field(description="Its standard error. Null under a design.")


class TailMeans(Reply):
    """The means of the quantile function above and below a level."""

    level: float
    upper: float = Field(description="The mean of the greatest 1 - level of the draws (CVaR).")
    lower: float = Field(description="The mean of the rest.")


class Statistics(Reply):
    """One column's draws."""

    name: str | None = None
    type: ValueType | None = None
    mean: float | None = None
    mean_error: float | None = Field(
        default=None, description="The standard error of the mean. Null under a design."
    )
    sd: float | None = Field(default=None, description="With n - 1 as the divisor.")
    min: Value | None = None
    max: Value | None = None
    quantiles: dict[str, Value] | None = Field(
        default=None, description="Exact, from all the draws."
    )
    quantile_intervals: dict[str, list[Value | None]] | None = Field(
        default=None,
        description="A 95% [low, high] for each true quantile. Null under a design, and an end is "
        "null where there are too few draws to bound it.",
    )
    exceedance: list[Exceedance] | None = Field(default=None, description="For each threshold.")
    tail_means: list[TailMeans] | None = Field(default=None, description="For each tail level.")
    histogram: Histogram | None = None
    categories: Categories | None = None


class RankCorrelation(Reply):
    """Spearman's, of the first `rows` rows; null for a constant, and for text but dates."""

    rows: int
    matrix: list[list[float | None]]


class InputEffect(Reply):
    """How one input bears on the output. Null marks what does not exist or cannot be estimated."""

    name: str
    rank_correlation: float | None = Field(default=None, description="Spearman's.")
    low: float | None = Field(
        default=None, description="The output's mean where the input is in its lowest tenth."
    )
    high: float | None = Field(default=None, description="The same for its highest tenth.")
    first_order: float | None = Field(
        default=None, description="Var(E[output | input]) / Var(output)."
    )
    total: float | None = Field(
        default=None, description="Sobol's total index. Null for an input that depends on another."
    )


class Sensitivity(Reply):
    """The variables that draw and that an output depends on, largest `first_order` first."""

    output: str
    inputs: list[InputEffect]
    redrawn_rows: int = Field(description="The rows in which inputs were drawn again for `total`.")


class Summary(Statistics):
    """Draws as figures. Those of several columns are in `columns`."""

    recipe: dict[str, Any] = Field(description="Posted to /v1/sample, it gives the draws.")
    count: int
    exact: bool
    portable: bool
    state: str | None = Field(
        default=None, description="A sequential generator's state, if it was asked for."
    )
    columns: list[Statistics] | None = None
    rank_correlation: RankCorrelation | None = Field(
        default=None, description="Null for a long path, and for over 500 columns."
    )
    sensitivity: Sensitivity | None = None
    warnings: Warnings = []


class Fit(Reply):
    """A distribution with its maximum-likelihood parameters."""

    name: str
    distribution: dict[str, Any] = Field(description="Ready to be drawn, as it is.")
    log_likelihood: float
    aic: float
    bic: float
    ks: float = Field(description="The greatest distance between the CDFs of the data and the fit.")
    anderson_darling: float | None = Field(
        description="Null where it is infinite, as when a value lies at an end of the support."
    )


class Skipped(Reply):
    """A candidate that has no maximum-likelihood estimate for these data."""

    name: str
    reason: str


class Fits(Reply):
    """Distributions fitted to data, best AIC first."""

    count: int = Field(description="The values that were fitted.")
    missing: int = Field(description="The entries that were left out as missing.")
    fits: list[Fit]
    skipped: list[Skipped]
    histogram: Histogram = Field(description="Of the data, to plot the fits against.")
    warnings: Warnings = []

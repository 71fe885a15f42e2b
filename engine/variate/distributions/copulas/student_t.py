"""The Student t copula."""

import math
from dataclasses import replace
from typing import Any

from variate.distributions.continuous import student_t
from variate.distributions.continuous.chi_square import ChiSquare
from variate.distributions.copulas.elliptical import Elliptical
from variate.distributions.parameters import Parameterization, Positive, parameter
from variate.methods.composed.records import Coupling
from variate.methods.continuous.symmetric_cdf import SymmetricCdf
from variate.methods.core.density import LinearTransform
from variate.methods.inversion.from_density import invert_density
from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.numerics.elementary import exp, log, log1p
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.jit.intrinsics import sqrt
from variate.refusal import Refusal

# Beyond these the copula is its limit to every digit.
_FEWEST_DF, _MOST_DF = 1e-20, 1e30
# In y = asinh(t / sqrt(df)) the density is cosh(y)^-df. Past the first number that is an
# exponential to every digit, and by exp(-second) the tail is below the smallest uniform.
_EXPONENTIAL_FROM, _DEPTH = 20.0, 39.0


class StudentT(Elliptical):
    """Correlated normals under one uncertain scale, so that extremes tend to come together."""

    name = "student_t"
    other_names = ("t", "student", "students_t")
    aliases = {**Elliptical.aliases, "nu": "df", "dof": "df", "degrees_of_freedom": "df"}
    parameterizations = (Parameterization("df", "kendall"), Parameterization("df", "correlation"))

    df: Positive = parameter("The degrees of freedom. The fewer, the more joint extremes.", None)

    @classmethod
    def parse(cls, data: Any) -> "StudentT":
        if data.get("spearman") is not None:
            rule = "the student_t copula cannot be given by spearman: give kendall or correlation"
            raise Refusal(rule, "spearman")
        return super().parse(data)

    def row_time(self, size: int) -> float:
        return super().row_time(size) + 10 * size

    def coupling(self, size: int) -> Coupling:
        df = min(max(self.df, _FEWEST_DF), _MOST_DF)
        grown = portable.expm1(min(_DEPTH / df, _EXPONENTIAL_FROM))
        table_limit = portable.log1p(grown + math.sqrt(grown * (grown + 2)))
        cdf = SymmetricCdf(student_t.StudentT(df=df).density(), table_limit, df)
        # The chi-square variate stays in its coordinate, log(x / df), since x may underflow.
        in_logs = replace(ChiSquare(df=df).density(), transform=LinearTransform(portable.log(df)))
        normals, mixer = self.normals(size), invert_density(in_logs, -math.inf, math.inf)

        def couple(u: Floats) -> Floats:
            return cdf(_coordinate(normals(u), mixer.quantile(u[size])))

        return Coupling(couple, 1, self.row_time(size), 8 * size * size + cdf.nbytes + mixer.nbytes)


@elementwise
@inline
def _coordinate(z: float, log_chi_square: float) -> float:
    """asinh(z / sqrt(chi_square))"""
    ratio = abs(z) * exp(-0.5 * max(log_chi_square, -400.0))
    near = log1p(ratio + ratio * ratio / (1.0 + sqrt(1.0 + ratio * ratio)))
    size = near if log_chi_square > -400.0 else max(log(2.0 * abs(z)) - 0.5 * log_chi_square, 0.0)
    return -size if z < 0.0 else size

"""The chi-square law."""

from variate.distributions.continuous.gamma_family import GammaFamily, GammaSize
from variate.distributions.parameters import Positives, parameter


class ChiSquare(GammaFamily):
    """The sum of df squared standard normals."""

    name = "chi_square"
    other_names = ("chi_squared", "chi2", "chisq")
    aliases = {"k": "df"}
    example = {"df": 4}

    df: Positives = parameter("The degrees of freedom, which need not be whole.")

    def gamma_size(self) -> GammaSize:
        return GammaSize.of(self.numbers("df")[0] / 2, 2.0)

"""The chi-square distribution."""

import numpy as np

from variate.distributions.continuous.gamma_family import GammaFamily, GammaSize
from variate.distributions.method_spec import method
from variate.distributions.parameters import Positives, parameter
from variate.distributions.terms import count_terms
from variate.distributions.textbook import Textbook
from variate.methods.core.convolution import Convolution, exponential, squared_normal
from variate.methods.core.sampler import AttemptSampler

# Past this many degrees of freedom, the product is over ten times slower than rejection.
_LONGEST_PRODUCT_DF = 20


class ChiSquare(GammaFamily):
    """The sum of df squared standard normals."""

    name = "chi_square"
    other_names = ("chi_squared", "chi2", "chisq")
    aliases = {"k": "df"}
    example = {"df": 4}
    textbook = Textbook(
        density="x^(df / 2 - 1) * exp(-x / 2) / (2^(df / 2) * gamma(df / 2))",
        mean="df",
        variance="2 * df",
        scipy="stats.chi2(df)",
        r="rchisq(n, df)",
    )

    df: Positives = parameter("The degrees of freedom, which need not be an integer.")

    def gamma_size(self) -> GammaSize:
        return GammaSize.of(self.numbers("df")[0] / 2, 2.0)

    @method("convolution")
    def convolution(self) -> Convolution:
        """The sum of df squared normals."""
        return Convolution(squared_normal.bind(), count_terms(self, "df"))

    @method("characterization")
    def characterization(self) -> AttemptSampler:
        """Twice a gamma variate: for a small, even df, -2 log of a product of df / 2 uniforms."""
        (df,) = self.numbers("df")
        if np.all((df % 2 == 0) & (df <= _LONGEST_PRODUCT_DF)):
            return Convolution(exponential.bind(), df / 2, 2.0)
        return self.rejection()

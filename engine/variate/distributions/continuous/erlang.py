"""The Erlang distribution."""

from variate.distributions.continuous.gamma_family import GammaFamily, GammaSize
from variate.distributions.method_spec import method
from variate.distributions.parameters import (
    NonNegatives,
    Parameterization,
    PositiveCounts,
    Positives,
    parameter,
)
from variate.distributions.terms import count_terms
from variate.distributions.textbook import Textbook
from variate.methods.core.convolution import Convolution, exponential


class Erlang(GammaFamily):
    """The sum of several exponential stages: a gamma distribution with an integer shape."""

    name = "erlang"
    aliases = {"k": "shape", "stages": "shape"}
    parameterizations = (Parameterization("shape", scale=1.0), Parameterization("shape", "rate"))
    example = {"shape": 3, "rate": 0.5}
    textbook = Textbook(
        density="rate^shape * x^(shape - 1) * exp(-rate * x) / factorial(shape - 1)",
        mean="shape / rate",
        variance="shape / rate^2",
        scipy="stats.erlang(shape, scale=1 / rate)",
        r="rgamma(n, shape, rate)",
    )

    shape: PositiveCounts = parameter("The number of stages.")
    scale: NonNegatives = parameter("The mean of one stage.", None)
    rate: Positives = parameter("1 / scale.", None)

    def gamma_size(self) -> GammaSize:
        if self.rate is None:
            return GammaSize.of(*self.numbers("shape", "scale"))
        shape, rate = self.numbers("shape", "rate")
        return GammaSize.of(shape, rate=rate)

    @method("convolution")
    def convolution(self) -> Convolution:
        """The sum of the exponential stages."""
        stages = count_terms(self, "shape")
        return Convolution(exponential.bind(), stages, self.gamma_size().unit / stages)

"""The beta law."""

from variate.distributions.continuous.beta_family import BetaFamily
from variate.distributions.law import Interval
from variate.distributions.parameters import Positives, Reals, parameter, require_span
from variate.numerics.arrays import Numbers


class Beta(BetaFamily):
    """A proportion or probability, or any quantity between two bounds."""

    name = "beta"
    aliases = {"a": "alpha", "b": "beta", "shape1": "alpha", "shape2": "beta"}
    example = {"alpha": 2, "beta": 5}

    alpha: Positives = parameter("The shape that pulls the mass towards max.")
    beta: Positives = parameter("The shape that pulls the mass towards min.")
    min: Reals = parameter("The lower end.", 0.0)
    max: Reals = parameter("The upper end.", 1.0)

    def check(self) -> None:
        require_span(*self.support())

    def support(self) -> Interval:
        return Interval(*self.numbers("min", "max"))

    def shapes(self) -> tuple[Numbers, Numbers]:
        alpha, beta = self.numbers("alpha", "beta")
        return alpha, beta

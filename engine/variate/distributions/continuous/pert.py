"""The PERT distribution, in Vose's modified form."""

import numpy as np

from variate.distributions.base import Interval
from variate.distributions.continuous.beta_family import BetaFamily
from variate.distributions.parameters import NonNegatives, Reals, parameter, require_mode
from variate.distributions.textbook import Textbook
from variate.numerics.arrays import Numbers


class PertFamily(BetaFamily):
    """A beta distribution whose shapes come from a `mode` within the support, and a `shape`."""

    def shapes(self) -> tuple[Numbers, Numbers]:
        # Not by way of the mean, which is 0/0 for a central mode.
        (low, high), (mode, shape) = self.support(), self.numbers("mode", "shape")
        below, above = (np.fmax(side / (high - low), 0.0) for side in (mode - low, high - mode))
        return 1 + shape * below, 1 + shape * above

    def derived(self) -> dict[str, Numbers]:
        return dict(zip(("alpha", "beta"), self.shapes(), strict=True))


class Pert(PertFamily):
    """An estimate from its least, most likely and greatest value, smoother than the triangular."""

    name = "pert"
    other_names = ("modified_pert", "beta_pert")
    aliases = {"gamma": "shape", "lambda": "shape"}
    example = {"min": 5, "mode": 7, "max": 10}
    textbook = Textbook(
        density="z^(alpha - 1) * (1 - z)^(beta - 1) / B(alpha, beta) / (max - min)",
        mean="(min + shape * mode + max) / (shape + 2)",
        variance="(max - min)^2 * alpha * beta / (alpha + beta)^2 / (alpha + beta + 1)",
        where="z = (x - min) / (max - min); alpha = 1 + shape * (mode - min) / (max - min); beta "
        "= 2 + shape - alpha",
        scipy="stats.beta(alpha, beta, min, max - min)",
        r="min + (max - min) * rbeta(n, alpha, beta)",
    )

    min: Reals = parameter("The smallest value.")
    mode: Reals = parameter("The most likely value.")
    max: Reals = parameter("The largest value.")
    shape: NonNegatives = parameter(
        "The weight of the mode. At 0 the distribution is uniform.", 4.0
    )

    def check(self) -> None:
        require_mode(*self.numbers("min", "mode", "max"))

    def support(self) -> Interval:
        return Interval(*self.numbers("min", "max"))

"""The PERT distribution, in Vose's modified form."""

import numpy as np

from variate.distributions.continuous.beta_family import BetaFamily
from variate.distributions.continuous.by_mode import ByMode
from variate.distributions.parameters import NonNegatives, Reals, parameter, require
from variate.distributions.quantiles import TwoQuantiles, two_quantiles
from variate.distributions.textbook import Textbook
from variate.numerics.arrays import Floats, Numbers
from variate.numerics.incomplete_beta import beta_tails
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise

# This keeps the search for the ends accurate and short.
_MOST_SHAPE = 10_000


class PertFamily(BetaFamily):
    """A beta distribution whose shapes come from a `mode` within the support, and a `shape`."""

    def shapes(self) -> tuple[Numbers, Numbers]:
        # Not by way of the mean, which is 0/0 for a central mode.
        (low, high), (mode, shape) = self.support(), self.numbers("mode", "shape")
        below, above = (np.fmax(side / (high - low), 0.0) for side in (mode - low, high - mode))
        return 1 + shape * below, 1 + shape * above

    def derived(self) -> dict[str, Numbers]:
        return dict(zip(("alpha", "beta"), self.shapes(), strict=True))


class Pert(PertFamily, ByMode):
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

    min: Reals = parameter("The smallest value.", None)
    mode: Reals = parameter("The most likely value.")
    max: Reals = parameter("The largest value.", None)
    shape: NonNegatives = parameter(
        "The weight of the mode. At 0 the distribution is uniform.", 4.0
    )
    quantiles: TwoQuantiles = two_quantiles()

    def standard_quantiles(self, mode: float, levels: Floats) -> Floats:
        rule = "be at most {} with quantiles"
        require(self.shape <= _MOST_SHAPE, "shape", self.shape, rule, _MOST_SHAPE)
        return np.asarray(standard_quantile(levels, self.shape, mode, 0.0))

    def derived(self) -> dict[str, Numbers]:
        return ByMode.derived(self) | super().derived()


@elementwise
@inline
def standard_quantile(p: float, shape: float, fixed: float, share: float) -> float:
    """By bisection, the p-quantile x of the PERT on [0, 1] whose mode is fixed + share x."""
    below, above = 0.0, 1.0
    # The least quantile that is asked for is about 2^-53, and then has 53 bits to settle.
    for _ in range(110):
        x = 0.5 * (below + above)
        if x == below or x == above:  # noqa: SIM109 (a kernel)
            break
        mode = fixed + share * x
        lower, upper = beta_tails(x, 1.0 + shape * mode, 1.0 + shape * (1.0 - mode))
        short = lower < p if p < 0.5 else upper > 1.0 - p
        below, above = (x, above) if short else (below, x)
    return above

"""The Dirichlet distribution."""

from collections.abc import Iterator
from typing import Annotated

import numpy as np

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.continuous.beta import Beta
from variate.distributions.layout import Layout
from variate.distributions.method_spec import method
from variate.distributions.parameters import parameter
from variate.distributions.textbook import Textbook
from variate.distributions.weights import shares
from variate.methods.core.sampler import Sampler
from variate.methods.multivariate.dirichlet import dirichlet_sampler
from variate.runtime.budget import checkpoint
from variate.validation.number import Many, Number

# Each of the first few columns takes some tens of microseconds to set up.
_QUICK_COLUMNS = 16


class Dirichlet(Distribution):
    """Shares of a whole: a row of positive numbers that add up to 1.

    Use it for uncertain proportions, such as market shares or the probabilities of a multinomial.
    Large alphas keep the shares near their means, and tiny ones give nearly all to one column. It
    replaces NumPy's `dirichlet`.
    """

    name = "dirichlet"
    kind = "multivariate"
    aliases = {"alphas": "alpha", "concentration": "alpha"}
    example = {"alpha": [2, 3, 5]}
    textbook = Textbook(
        density="It is `gamma(a) prod(x[i]^(alpha[i] - 1) / gamma(alpha[i]))`, with `a = "
        "sum(alpha)`.",
        mean="`alpha[i] / a` in column `i`.",
        variance="`alpha[i] (a - alpha[i]) / (a^2 (a + 1))`.",
        scipy="stats.dirichlet(alpha)",
        r="extraDistr::rdirichlet(n, alpha)",
    )

    alpha: Annotated[Many, Number(gt=0, lists="only")] = parameter(
        "The concentration of each column. Its mean share is in proportion to this."
    )

    @property
    def layout(self) -> Layout:
        return Layout("real", (len(self.alpha),))

    def support(self) -> Interval:
        return Interval(
            np.full(len(self.alpha), float(len(self.alpha) == 1)), np.ones(len(self.alpha))
        )

    def effective_support(self) -> Interval:
        return self.support()

    def moments(self) -> Moments:
        alpha, (p, q) = self.alpha.array, shares(self.alpha.array)
        # The sum of the alphas may overflow where its root does not.
        root = np.hypot(1, np.sqrt(alpha.max()) / np.sqrt(p.max()))
        return Moments(p, np.sqrt(p * q) / root)

    def marginals(self) -> Iterator[Distribution | None]:
        alpha, (p, q) = self.alpha.array, shares(self.alpha.array)
        for own, others in zip(alpha, alpha.max() * (q / p.max()), strict=True):
            yield Beta(alpha=own, beta=others) if 0 < others < np.inf else None

    def auto(self) -> str:
        return "characterization"

    @method("characterization")
    def characterization(self) -> Sampler:
        """Independent gamma variates, each divided by their sum."""
        if len(self.alpha) > _QUICK_COLUMNS:
            checkpoint(slow=True)
        return dirichlet_sampler(self.alpha.array)

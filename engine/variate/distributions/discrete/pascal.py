"""The Pascal distribution."""

from variate.distributions.discrete.geometric import SMALL_P, Geometric
from variate.distributions.discrete.waiting import Wait, Waiting
from variate.distributions.method_spec import method
from variate.distributions.parameters import (
    PositiveCounts,
    SuccessRates,
    parameter,
    require_countable,
)
from variate.distributions.terms import count_terms
from variate.distributions.textbook import Textbook
from variate.methods.core.convolution import Convolution


class Pascal(Waiting):
    """The trials up to and including a given number of successes."""

    name = "pascal"
    aliases = {"r": "successes"}
    example = {"successes": 3, "p": 0.4}
    textbook = Textbook(
        density="choose(x - 1, successes - 1) * p^successes * (1 - p)^(x - successes)",
        mean="successes / p",
        variance="successes * (1 - p) / p^2",
        scipy="stats.nbinom(successes, p, loc=successes)",
        r="successes + rnbinom(n, successes, p)",
    )

    successes: PositiveCounts = parameter("The successes to wait for.")
    p: SuccessRates = parameter("The probability of success in each trial.")

    def check(self) -> None:
        require_countable(self.moments().mean, "p", *self.numbers("p"))

    def wait(self) -> Wait:
        successes, p = self.numbers("successes", "p")
        return Wait(successes * 1.0, (1 - p) / p, successes)

    @method("convolution")
    def convolution(self) -> Convolution:
        """The sum of the geometric waits for each success."""
        (p,) = self.numbers("p")
        self.needs("convolution", p >= SMALL_P, f"p to be at least {SMALL_P:.2g}", p)
        return Convolution(Geometric(p=self.p).inversion(), count_terms(self, "successes"))

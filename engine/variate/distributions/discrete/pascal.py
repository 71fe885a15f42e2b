"""The Pascal law."""

from variate.distributions.discrete.waiting import Wait, Waiting
from variate.distributions.parameters import (
    PositiveCounts,
    SuccessRates,
    parameter,
    require_countable,
)


class Pascal(Waiting):
    """The trials up to and including a given number of successes."""

    name = "pascal"
    aliases = {"r": "successes"}
    example = {"successes": 3, "p": 0.4}

    successes: PositiveCounts = parameter("The successes to wait for.")
    p: SuccessRates = parameter("The probability of success in each trial.")

    def check(self) -> None:
        require_countable(self.moments().mean, "p", *self.numbers("p"))

    def wait(self) -> Wait:
        successes, p = self.numbers("successes", "p")
        return Wait(successes * 1.0, (1 - p) / p, successes)

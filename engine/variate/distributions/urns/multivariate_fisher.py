"""Fisher's multivariate noncentral hypergeometric distribution."""

from variate.distributions.base import Moments
from variate.distributions.method_spec import method
from variate.distributions.textbook import Textbook
from variate.distributions.urns.colours import WeightedUrn
from variate.distributions.urns.moments import fisher_moments
from variate.methods.urns.conditional_tables import (
    MOST_COLOURS,
    MOST_ENTRIES,
    Colours,
    ConditionalTables,
    Windows,
)
from variate.methods.urns.fisher import FisherByRejection
from variate.methods.urns.tilting import Tilt
from variate.refusal import Refusal
from variate.runtime.lazy import lazy


class MultivariateFisher(WeightedUrn):
    """The count of each colour when balls are taken independently, given how many were taken.

    A ball's odds of being taken are in proportion to its weight. Use it for a table of counts with
    fixed margins and known odds ratios; if balls compete one after another, use
    `multivariate_wallenius`. It is exact at any size. NumPy and SciPy have no such distribution.
    """

    name = "multivariate_fisher"
    other_names = ("multivariate_fisher_hypergeometric",)
    textbook = Textbook(
        density="It is in proportion to `prod(choose(counts[i], x[i]) weights[i]^x[i])`.",
        mean="It has no closed form.",
        variance="It has no closed form.",
        scipy=None,
        r="t(BiasedUrn::rMFNCHypergeo(n, counts, draws, weights))",
    )

    @lazy
    def _tilt(self) -> Tilt:
        return Tilt.of(self.balls(), self.rates, self.draws)

    @lazy
    def _windows(self) -> Windows | None:
        return Windows.of(Colours.binomial(self.draws, self._tilt))

    def moments(self) -> Moments:
        return fisher_moments(self._tilt, self.draws)

    def auto(self) -> str:
        return "conditional" if self._windows else "rejection"

    @method("conditional")
    def conditional(self) -> ConditionalTables:
        """Each count from a table of its distribution given the earlier ones. For an urn of modest
        size."""
        if not self._windows:
            rule = f"needs at most {MOST_COLOURS} colours and {MOST_ENTRIES:,} table entries"
            raise Refusal(
                f"method 'conditional' {rule}, which this urn exceeds: use 'rejection'", "method"
            )
        return ConditionalTables(self._windows)

    @method("rejection")
    def rejection(self) -> FisherByRejection:
        """Independent binomial counts, conditioned on their sum. It needs no table."""
        return FisherByRejection(self._tilt, self.draws)

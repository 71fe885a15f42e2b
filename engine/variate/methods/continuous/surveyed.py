"""The CDF of a density that is only a formula, from the polynomials of its survey."""

from collections.abc import Callable, Sequence

import numpy as np

from variate.methods.cdf.base import EPSILON, Cdf, End, Tails
from variate.methods.cdf.inversion import invert_cdf
from variate.methods.continuous.readings import Formula
from variate.methods.continuous.survey import EXACT, FARTHEST, NoMass, survey
from variate.methods.core.density import LinearTransform
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.from_density import invert_fit
from variate.methods.inversion.quantile_fit import distinct, fit_on_edges
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats
from variate.numerics.newton_form import heights_at, integrals, lobatto_nodes
from variate.refusal import Refusal

# The fit of the quantile function leaves out tails that are lighter than this.
_FAINTEST = 2.0**-72
# It holds heights as floats, so their logs must not spread further than this.
_WIDEST_SPREAD = 600.0
_HALVINGS = np.ldexp(1.0, -np.arange(1, 70))


class Surveyed(Cdf):
    """`formula_on` gives the formula for any window, since a cut is surveyed afresh."""

    def __init__(
        self,
        formula_on: Callable[[float, float], Formula],
        low: End,
        high: End,
        marks: Sequence[float],
    ) -> None:
        self._formula_on, self._marks = formula_on, marks
        self._formula = formula_on(low, high)
        found = self._survey = survey(self._formula, low, high, marks)
        self._edges, self.error = found.edges, found.error
        self.depth = found.depth
        self.low = low if self._edges[0] == -FARTHEST else float(self._edges[0])
        self.high = high if self._edges[-1] == FARTHEST else float(self._edges[-1])
        with np.errstate(all="ignore"):
            masses = portable.exp(found.logs - found.logs.max())
            before, after = (np.cumsum(np.append(0.0, way)) for way in (masses, masses[::-1]))
            self._before, self._after = before / before[-1], after[::-1] / after[-1]
            self._log_total = float(found.logs.max() + portable.log(before[-1]))
            # The share of the mass that each piece would have if its polynomial were 1.
            self._boxes = masses / before[-1] / found.means
            self._boxes[masses == 0] = 0.0

    @property
    def log_total(self) -> float:
        return self._log_total

    def tails(self, x: Array) -> Tails:
        edges, found = self._edges, self._survey
        x = np.clip(x, edges[0], edges[-1])
        piece = np.searchsorted(edges[1:-1], x)
        low, high = edges[piece], edges[piece + 1]
        # From the nearer edge, so that a tail keeps its digits right up to a finite end.
        near = piece + (x - low > high - x)
        lengths = (x - edges[near]) / (high - low)
        part = self._boxes[piece] * integrals(found.nodes, found.terms, piece, lengths)
        below = np.clip(self._before[near] + part, *self._before[[piece, piece + 1]])
        above = np.clip(self._after[near] - part, *self._after[[piece + 1, piece]])
        return Tails(below, above, EPSILON * (8 * np.minimum(below, above) + self._boxes[piece]))

    def log_pdf(self, x: Floats) -> Floats:
        logs = self._formula(np.asarray(x, np.float64)) - self.log_total
        return np.where((x >= self.low) & (x <= self.high), logs, -np.inf)

    def breaks(self) -> Array:
        """A spike or a jump is where the pieces are at their narrowest."""
        widths = np.diff(self._edges)
        around = np.pad(widths, 1, constant_values=np.inf)
        narrowest = (widths < around[:-2] / 2) & (widths < 2 * around[2:])
        found = self._edges[:-1][narrowest & (self._before[1:] > 0) & (self._after[:-1] > 0)]
        points = np.unique(
            np.clip([self.low, *found, *self._marks, self.high], self.low, self.high)
        )
        return np.asarray(points[np.isfinite(points)])

    def cut(self, low: End, high: End) -> Cdf | None:
        if not max(low, self._edges[0]) < min(high, self._edges[-1]):
            return None
        try:
            return Surveyed(self._formula_on, low, high, self._marks)
        except NoMass:
            return None

    def _logs_on(self, edges: Floats) -> Floats:
        """At the nodes of pieces that each lie within one of the survey's. No node is rounded."""
        found = self._survey
        piece = np.searchsorted(self._edges[1:-1], edges[:-1], "right")
        low, width = self._edges[piece, None], np.diff(self._edges)[piece, None]
        at = (edges[:-1, None] - low) / width + np.diff(edges)[:, None] / width * lobatto_nodes()
        heights = heights_at(found.nodes, found.terms, piece, at)
        return np.asarray(portable.log(heights * (self._boxes[piece, None] / width)))

    def own_inverse(self) -> AttemptSampler | None:
        """None leaves the rare density that defeats this fit to the slower one, from `tails`."""
        some = np.flatnonzero((self._before[1:] > _FAINTEST) & (self._after[:-1] > _FAINTEST))
        low, high = self._edges[some, None], self._edges[some + 1, None]
        width, boxes = high - low, self._boxes[some]
        if np.ptp(portable.log(width[boxes > _FAINTEST])) > _WIDEST_SPREAD:
            return None
        # The log-odds run far towards the end of a piece that outweighs all beyond it.
        lower, upper = self._before[some] < boxes / 2**16, self._after[some + 1] < boxes / 2**16
        starts, ends = low[lower] + width[lower] * _HALVINGS, high[upper] - width[upper] * _HALVINGS
        edges = distinct(*map(np.ravel, (low, high, starts, ends, low + width / 2)))
        try:
            fit = fit_on_edges(edges, self._logs_on)
        except Refusal:
            return None
        return invert_fit(fit, LinearTransform(), self.low, self.high)

    def inverse(self) -> AttemptSampler:
        sampler = invert_cdf(self, "a simpler formula")
        sampler.exact = self.error <= EXACT
        return sampler
